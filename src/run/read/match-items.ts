import type { Readable } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { Finding } from '../../ledger/types';
import type { ClaimFilter } from '../../match/types';
import type { Reader, Run } from '../context';
import { findingsOf, postOf } from '../findings-of';

export interface MatchedItem {
  item: Item;
  found: Readable[];
  byMeaning?: boolean;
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
  const matched: MatchedItem[] = [];
  for await (const { entry: item, result, judge } of run.stage.matchEach(items, postOf, only)) {
    const discovery = {
      source: reader.name,
      // History that a later run reads goes into the week's digest, and never into a comment.
      origin: origin === 'run' && item.history ? 'look-back' : origin,
      now: run.world.now,
      withhold: mustWithhold(reader, item),
    };
    matched.push({ item, found: findingsOf(item, result, discovery), byMeaning: judge === 'meaning' });
  }
  return matched;
}
