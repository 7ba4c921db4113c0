// The page carries its model as deflated JSON in base 64, which browser/read-model.ts reads. Years of evidence must
// take little memory, so the data is cut into small blocks that are unpacked only when they are needed.
import { deflateRawSync } from 'node:zlib';
import { type Content, tag, trusted } from './view/markup';
import { BLOCK_SIZES, type PageModel } from './view/model';

function block(name: string, value: unknown): Content {
  const json = Buffer.from(JSON.stringify(value));
  const attributes = { type: 'application/octet-stream', 'data-block': name, 'data-bytes': json.length };
  return tag('script', attributes, trusted(deflateRawSync(json).toString('base64')));
}

export function dataBlocks({ findings, detailsOf, wordsOf, ...head }: PageModel): Content {
  const blocks = (name: keyof typeof BLOCK_SIZES, values: readonly unknown[]): Content => {
    const size = BLOCK_SIZES[name];
    return Array.from({ length: Math.ceil(values.length / size) }, (_, index) =>
      block(name, values.slice(index * size, (index + 1) * size)),
    );
  };
  return [
    block('head', head),
    blocks('rows', findings),
    blocks('details', findings.map(detailsOf)),
    blocks('words', findings.map(wordsOf)),
  ];
}
