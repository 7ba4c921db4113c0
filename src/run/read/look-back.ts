// Matches the text that earlier runs read again: against new or reworded claims, and with the local models.
import { shortHash } from '../../base/hash';
import { counted } from '../../base/words';
import { claimSubject, isMatched, isOfficial, subjectOf } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { Finding } from '../../ledger/types';
import type { ClaimFilter } from '../../match/types';
import type { Reader, Run } from '../context';
import { textKey } from '../text-cache';
import { keepOrHold } from './intake';
import { type MatchedItem, matchItems } from './match-items';

const BATCH = { words: 5000, meaning: 60 };

const hashOf = (subject: string): string => shortHash(8, subject);

function* inBatches<Value>(values: Iterable<Value>, size: number): Generator<Value[]> {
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

/** Matches all cached text against the claims with these hashes. */
async function matchCache(run: Run, reader: Reader, added: ReadonlySet<string>): Promise<MatchedItem[]> {
  const texts = new Set(
    run.matcher.claims.flatMap(({ issue, claim }) =>
      added.has(hashOf(claimSubject(issue, claim))) ? claim.text : [],
    ),
  );
  const isAdded: ClaimFilter = ({ text }) => texts.has(text);
  const matched: MatchedItem[] = [];
  let read = 0;
  for (const items of inBatches(reader.cache.items(), BATCH.words)) {
    for (const each of await matchItems(run, reader, items, 'look-back', isAdded)) {
      const found = each.found.filter((finding) => added.has(hashOf(subjectOf(finding))));
      if (found.length > 0) matched.push({ ...each, found });
    }
    read += items.length;
    if (items.length === BATCH.words) reader.log.info(`Look-back: ${read} read so far.`);
  }
  reader.log.info(
    `Look-back: matched ${counted(added.size, 'new claim')} against ${counted(read, 'cached text')}.`,
  );
  return matched;
}

/** Rebuilds as much of a finding's item as its quote holds. */
function quotedItem({ item, excerpt, authority, provisional }: Finding): Item[] {
  if (!excerpt) return [];
  const { quote, seconds } = excerpt;
  // A video's link opens one second before its words, so that second is added again.
  const timeline = seconds === undefined ? undefined : { offsets: [0], seconds: [seconds + 1] };
  return [{ ...excerpt, id: item, text: quote, authority, provisional, timeline }];
}

/** Matches the quotes of findings whose claim has changed its meaning. The cache did not have their text. */
async function matchOutdated(run: Run, reader: Reader): Promise<MatchedItem[]> {
  const ledger = await run.outbox.ledger();
  const queued = new Set([...reader.llm.posts.values()].map(({ itemId }) => itemId));
  const outdated = [...ledger.findings.values()].filter(
    (finding) =>
      finding.source === reader.name &&
      ledger.exclusionOf(finding) === 'changed' &&
      !queued.has(finding.item),
  );
  const withheld = [...new Set(outdated.flatMap(({ withheld, item }) => (withheld ? item : [])))];
  const reread = withheld.length > 0 ? ((await reader.source.reread?.(withheld)) ?? []) : [];
  const matched: MatchedItem[] = [];
  for (const finding of outdated) {
    const claim = ledger.claimOf(finding);
    const isItsClaim: ClaimFilter = ({ text, file }) => text === claim?.text && file === claim.file;
    // A Low finding stays Low, since a quote does not show whether its author's word may reach an issue unreviewed.
    const items = (
      finding.withheld ? reread.filter(({ id }) => id === finding.item) : quotedItem(finding)
    ).map((item) => (isMatched(finding) ? item : { ...item, triageOnly: true }));
    matched.push(...(await matchItems(run, reader, items, 'look-back', isItsClaim)));
  }
  return matched;
}

/** Matches the claims that are new or reworded since the last run against what was read before. */
export async function lookBack(run: Run, reader: Reader): Promise<void> {
  const current = new Set(run.matcher.claims.map(({ issue, claim }) => hashOf(claimSubject(issue, claim))));
  const seen = new Set(run.outbox.section(reader.name).claimsSeen?.split(' ') ?? current);
  const added = new Set([...current].filter((hash) => !seen.has(hash)));
  if (added.size > 0) {
    await keepOrHold(run, reader, await matchCache(run, reader, added), 'cache');
    await keepOrHold(run, reader, await matchOutdated(run, reader), 'finding');
  }
  run.outbox.updateSection(reader.name, () => ({ claimsSeen: [...current].sort().join(' ') }));
}

/** Has the local models read the cached text that only the words have read, for as long as they work. */
export async function rejudgeByMeaning(run: Run, reader: Reader): Promise<void> {
  if (!run.pipeline.isWorking || reader.llm.access) return;
  const texts = reader.cache.unjudged('meaning');
  let done = 0;
  // The texts that the models missed on their day come first, since they may still draw a comment.
  for (const origin of ['run', 'look-back'] as const) {
    const items = [...texts.values()]
      .flatMap(({ item, mark }) => ((mark?.status === 'run') === (origin === 'run') ? item : []))
      .sort(byJudgingOrder);
    for (const batch of inBatches(items, BATCH.meaning)) {
      const matched = (await matchItems(run, reader, batch, origin)).filter(
        ({ judge }) => judge === 'meaning',
      );
      // The words have already reported the news, and the models add none.
      const evidence = matched.map((each) => ({ ...each, found: each.found.filter(({ match }) => match) }));
      await keepOrHold(run, reader, evidence, 'cache');
      for (const { item } of matched) reader.cache.mark('meaning', textKey(item), { status: 'read' });
      if (matched.length < batch.length) return;
      done += batch.length;
      reader.log.info(`Read again with the models: ${done} of ${counted(texts.size, 'cached text')}.`);
    }
  }
}
