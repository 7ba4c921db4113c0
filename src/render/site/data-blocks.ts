// The model as the page carries it, for browser/read-model.ts: JSON, deflated, in base 64. Years of evidence must stay
// light, so it goes in small blocks, which are cheap for a browser to parse and are unpacked only when they are needed.
import { deflateRawSync } from 'node:zlib';
import { type Content, tag, trusted } from './view/markup';
import { BLOCK_SIZES, type Model } from './view/model';

function block(name: string, value: unknown): Content {
  const json = Buffer.from(JSON.stringify(value));
  const attributes = { type: 'application/octet-stream', 'data-block': name, 'data-bytes': json.length };
  return tag('script', attributes, trusted(deflateRawSync(json).toString('base64')));
}

export function dataBlocks({ findings, detailsOf, wordsOf, ...head }: Model): Content {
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
