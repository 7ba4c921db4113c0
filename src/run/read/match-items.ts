import type { Readable } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { Finding } from '../../ledger/types';
import type { ClaimFilter } from '../../match/types';
import type { Reader, Run } from '../context';
import { findingsOf, postOf } from '../findings-of';

export interface MatchedItem {
  item: Item;
  found: Readable[];
}

export function mustWithhold({ source }: Reader, item: Item): boolean {
  return source.reread !== undefined && source.mayStore?.(item) !== true;
}

export async function matchItems(
  run: Run,
  reader: Reader,
  items: readonly Item[],
  origin: Finding['origin'],
  only?: ClaimFilter,
): Promise<MatchedItem[]> {
  const results = items.length > 0 ? await run.matcher.matchAll(items.map(postOf), only) : [];
  return items.map((item, index) => {
    const result = results[index];
    const discovery = {
      source: reader.name,
      // History that a later run reads goes into the week's digest, and never into a comment.
      origin: origin === 'run' && item.history ? 'look-back' : origin,
      now: run.world.now,
      withhold: mustWithhold(reader, item),
    };
    return { item, found: result ? findingsOf(item, result, discovery) : [] };
  });
}
