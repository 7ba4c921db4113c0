// Reads what ../data-blocks.ts wrote. That is the same release, writing into the same file, so it needs no schema.
import { inflateSync, strFromU8 } from 'fflate';
import { once } from '../../../base/once';
import { BLOCK_SIZES, type Details, type FindingRow, type Model } from '../view/model';

const blocksOf = (name: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`[data-block="${name}"]`),
];

// Shared by all blocks, since a browser is slow to give back the memory of dropped buffers.
let scratch = new Uint8Array();

function unpack(block: HTMLElement | undefined): unknown {
  const binary = atob(block?.textContent ?? '');
  const size = Number(block?.dataset.bytes);
  if (scratch.length < size + binary.length) scratch = new Uint8Array(2 * (size + binary.length));
  const packed = scratch.subarray(size, size + binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  return JSON.parse(strFromU8(inflateSync(packed, { out: scratch.subarray(0, size) })));
}

export function readModel(): Model {
  const details = blocksOf('details');
  const words = once(() => blocksOf('words').flatMap((block) => unpack(block) as string[]));
  return {
    ...(unpack(blocksOf('head')[0]) as Model),
    findings: blocksOf('rows').flatMap((block) => unpack(block) as FindingRow[]),
    detailsOf: ({ rank }) => {
      const near = unpack(details[Math.floor(rank / BLOCK_SIZES.details)]) as Details[];
      return near[rank % BLOCK_SIZES.details] as Details;
    },
    wordsOf: ({ rank }) => words()[rank] ?? '',
  };
}
