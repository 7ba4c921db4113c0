// This file reads what ../data-blocks.ts wrote. Both are in one page from one release, so no schema is needed.
import { inflateSync, strFromU8 } from 'fflate';
import { once } from '../../../base/once';
import { BLOCK_SIZES, type FindingDetails, type FindingRow, type PageModel } from '../view/model';

const blocksOf = (name: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`[data-block="${name}"]`),
];

// All blocks share this buffer, since a browser is slow to give back the memory of dropped buffers.
let scratch = new Uint8Array();

function unpack(block: HTMLElement | undefined): unknown {
  const binary = atob(block?.textContent ?? '');
  const size = Number(block?.dataset.bytes);
  if (scratch.length < size + binary.length) scratch = new Uint8Array(2 * (size + binary.length));
  const packed = scratch.subarray(size, size + binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  return JSON.parse(strFromU8(inflateSync(packed, { out: scratch.subarray(0, size) })));
}

export function readModel(): PageModel {
  const details = blocksOf('details');
  const words = once(() => blocksOf('words').flatMap((block) => unpack(block) as string[]));
  return {
    ...(unpack(blocksOf('head')[0]) as PageModel),
    findings: blocksOf('rows').flatMap((block) => unpack(block) as FindingRow[]),
    detailsOf: ({ rank }) => {
      const near = unpack(details[Math.floor(rank / BLOCK_SIZES.details)]) as FindingDetails[];
      return near[rank % BLOCK_SIZES.details] as FindingDetails;
    },
    wordsOf: ({ rank }) => words()[rank] ?? '',
  };
}
