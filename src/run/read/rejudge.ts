// Has the local models judge the cached text that they have not read. Look-back and the language model share its helpers.
import { counted } from '../../base/words';
import { isOfficial } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import { stillSays } from '../../ledger/rewording';
import type { Reader, Run } from '../context';
import { textKey } from '../text-cache';
import { type JudgedText, keepOrHold } from './intake';
import { matchItems } from './match-items';

const BATCH = 60;

export function* inBatches<Value>(values: Iterable<Value>, size: number): Generator<Value[]> {
  let batch: Value[] = [];
  for (const value of values) {
    if (batch.push(value) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Orders items for a model whose time or budget may run out: the official ones first, and then the newest. */
export function byJudgingOrder(one: Item, other: Item): number {
  return (
    Number(isOfficial(other)) - Number(isOfficial(one)) ||
    Date.parse(other.publishedAt) - Date.parse(one.publishedAt)
  );
}

/** Drops the findings on cached lines that their authors have since changed. */
export function withoutEditedQuotes<Entry extends JudgedText>(
  matched: readonly Entry[],
  presentTexts: ReadonlyMap<string, string>,
): Entry[] {
  return matched.map((each) => {
    const present = presentTexts.get(each.item.id);
    if (present === undefined) return each;
    return {
      ...each,
      found: each.found.filter(({ excerpt }) => !excerpt || stillSays(present, excerpt.quote)),
    };
  });
}

/** Has the local models read the cached text that only the words have read, for as long as they work. */
export async function rejudgeByMeaning(run: Run, reader: Reader): Promise<void> {
  if (!run.pipeline.isWorking || reader.llm.access) return;
  const { texts, presentTexts } = reader.cache.unjudged('meaning');
  let done = 0;
  // The texts that the models missed on their day come first, since they may still draw a comment.
  for (const origin of ['run', 'look-back'] as const) {
    const items = [...texts.values()]
      .flatMap(({ item, mark }) => ((mark?.status === 'run') === (origin === 'run') ? item : []))
      .sort(byJudgingOrder);
    for (const batch of inBatches(items, BATCH)) {
      const matched = (await matchItems(run, reader, batch, origin)).filter(
        ({ judge }) => judge === 'meaning',
      );
      // The words have already reported the news, and the models add none.
      const evidence = matched.map((each) => ({ ...each, found: each.found.filter(({ match }) => match) }));
      await keepOrHold(run, reader, withoutEditedQuotes(evidence, presentTexts), 'cache');
      for (const { item } of matched) reader.cache.mark('meaning', textKey(item), { status: 'read' });
      if (matched.length < batch.length) return;
      done += batch.length;
      reader.log.info(`Read again with the models: ${done} of ${counted(texts.size, 'cached text')}.`);
    }
  }
}
