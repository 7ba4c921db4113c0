import { shortHash } from '../../base/hash';
import { counted } from '../../base/words';
import { claimSubject, subjectOf } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import { stillSays } from '../../ledger/rewording';
import type { Finding } from '../../ledger/types';
import type { Reader, Run } from '../context';
import type { Intake } from './intake';
import { type MatchedItem, matchItems } from './match-items';

const BATCH = 5000;

const hashOf = (subject: string): string => shortHash(8, subject);

function* inBatches(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

async function matchCache(run: Run, reader: Reader, added: ReadonlySet<string>): Promise<MatchedItem[]> {
  const texts = new Set(
    run.matcher.claims.flatMap(({ issue, claim }) =>
      added.has(hashOf(claimSubject(issue, claim))) ? claim.text : [],
    ),
  );
  const matched: MatchedItem[] = [];
  const presentTexts = new Map<string, string>();
  let read = 0;
  for (const items of inBatches(reader.cache.items())) {
    for (const { item, found } of await matchItems(run, reader, items, 'look-back', ({ text }) =>
      texts.has(text),
    )) {
      if (item.wholeText !== undefined) presentTexts.set(item.id, item.wholeText);
      const wanted = found.filter((finding) => added.has(hashOf(subjectOf(finding))));
      if (wanted.length > 0) matched.push({ item, found: wanted });
    }
    read += items.length;
    if (items.length === BATCH) reader.log.info(`Look-back: ${read} read so far.`);
  }
  reader.log.info(
    `Look-back: matched ${counted(added.size, 'new claim')} against ${counted(read, 'cached text')}.`,
  );
  // The cache also holds lines that their authors have since changed.
  return matched.map(({ item, found }) => ({
    item,
    found: found.filter(({ excerpt }) => stillSays(presentTexts.get(item.id) ?? item.text, excerpt.quote)),
  }));
}

/** As much of a finding's item as its quote holds. */
function quotedItem({ item, excerpt, authority, provisional }: Finding): Item[] {
  if (!excerpt) return [];
  const { quote, seconds } = excerpt;
  // A link opens a second before its words.
  const timeline = seconds === undefined ? undefined : { offsets: [0], seconds: [seconds + 1] };
  return [{ ...excerpt, id: item, text: quote, authority, provisional, timeline }];
}

/** Judges the evidence again whose claim now says something else, where the cache did not have its text. */
async function judgeAgain(run: Run, reader: Reader, intake: Intake): Promise<void> {
  const ledger = await run.outbox.ledger();
  const outdated = [...ledger.findings.values()].filter(
    (finding) => finding.source === reader.name && ledger.exclusionOf(finding) === 'changed',
  );
  const withheld = [...new Set(outdated.flatMap(({ withheld, item }) => (withheld ? item : [])))];
  const reread = withheld.length > 0 ? ((await reader.source.reread?.(withheld)) ?? []) : [];
  for (const finding of outdated) {
    const items = finding.withheld ? reread.filter(({ id }) => id === finding.item) : quotedItem(finding);
    const claim = ledger.claimOf(finding);
    const matched = await matchItems(
      run,
      reader,
      items,
      'look-back',
      ({ text, file }) => text === claim?.text && file === claim.file,
    );
    // A quote does not show that its author was one whose word may not reach an issue unreviewed.
    const wasLow = finding.match?.confidence === 'low';
    await intake.take(
      matched.map(({ item, found }) => ({
        item,
        found: found.map((each) =>
          wasLow && each.match ? { ...each, match: { ...each.match, confidence: 'low' } } : each,
        ),
      })),
      false,
    );
  }
}

/** Matches the claims that are new or reworded since the last run against what was read before. */
export async function lookBack(run: Run, reader: Reader, intake: Intake): Promise<void> {
  const current = new Set(run.matcher.claims.map(({ issue, claim }) => hashOf(claimSubject(issue, claim))));
  const seen = new Set(run.outbox.section(reader.name).claimsSeen?.split(' ') ?? current);
  const added = new Set([...current].filter((hash) => !seen.has(hash)));
  if (added.size > 0) {
    await intake.take(await matchCache(run, reader, added), false);
    await judgeAgain(run, reader, intake);
  }
  run.outbox.advance(reader.name, (section) => ({ ...section, claimsSeen: [...current].sort().join(' ') }));
}
