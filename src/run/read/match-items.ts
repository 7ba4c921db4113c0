import type { Readable } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { Finding, JudgeName } from '../../ledger/types';
import { Pipeline } from '../../match/pipeline';
import type { ClaimFilter } from '../../match/types';
import type { Reader, Run } from '../context';
import { type Discovery, findingsOf, postOf } from '../findings-of';

/** An item that has been through the matcher, with its findings, if any, and the judge that made them. */
export interface MatchedItem {
  item: Item;
  found: Readable[];
  judge: JudgeName;
  origin: Finding['origin'];
}

/** Whether an item's text may not be stored, as with Reddit and Discord. */
export function mustWithhold({ source }: Reader, item: Item): boolean {
  return source.reread !== undefined && source.mayStore?.(item) !== true;
}

/**
 * Whether the language model is to judge an item. A source whose text is all withheld sends it only if
 * `match.llm.sources` names the source. One that withholds only some items never sends those.
 */
export function goesToLlm(reader: Reader, item: Item): boolean {
  return reader.llm.access?.isWithheld === mustWithhold(reader, item);
}

export function discoveryOf(
  { world }: Run,
  reader: Reader,
  item: Item,
  origin: Finding['origin'],
): Discovery {
  return { source: reader.name, origin, now: world.now, withhold: mustWithhold(reader, item) };
}

/** Turns items into findings. With `only`, it returns just the matches with those claims. */
export async function matchItems(
  run: Run,
  reader: Reader,
  items: readonly Item[],
  origin: Finding['origin'],
  only?: ClaimFilter,
): Promise<MatchedItem[]> {
  const matched: MatchedItem[] = [];
  // The language model judges this source's posts later, so the local models are not loaded for them.
  const pipeline = reader.llm.access ? new Pipeline(run.matcher.indexes, [], reader.log.warn) : run.pipeline;
  for await (const { entry: item, result, judge } of pipeline.matchEach(items, postOf, only)) {
    // History that a later run reads goes into the week's digest, and never into a comment.
    const discovery = discoveryOf(run, reader, item, origin === 'run' && item.history ? 'look-back' : origin);
    matched.push({ item, found: findingsOf(item, result, discovery), judge, origin: discovery.origin });
  }
  return matched;
}
