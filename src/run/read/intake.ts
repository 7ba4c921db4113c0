// Puts a source's new findings into its outbox, after reconciling them with those on record.
import { groupBy, uniqueById } from '../../base/lists';
import { isMatched } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import { reconcile } from '../../ledger/reconcile';
import type { Records } from '../../ledger/records';
import { hasWordsOf, stillSays } from '../../ledger/rewording';
import { type Finding, findingSchema, type JudgeName } from '../../ledger/types';
import { categoryOf, verdictOf } from '../../render/markdown/wording';
import type { Reader, Run } from '../context';
import type { TextSource } from '../llm-queue';
import { withBestTriage } from '../outbox/section';
import { withDeliveryCancelled } from '../outbox/transitions';
import { goesToLlm, type MatchedItem } from './match-items';

/** The findings on one text of an item. */
export interface JudgedText {
  item: Pick<Item, 'id' | 'text' | 'wholeText' | 'provisional'>;
  found: readonly Finding[];
  judge?: JudgeName;
}

/** Describes a finding in one line of plain text. */
export function describeFinding(finding: Finding): string {
  const { match, triage } = finding;
  if (!match)
    return `${categoryOf(finding)} for ${triage?.section.file ?? ''}, "${triage?.section.heading ?? ''}"`;
  const claim = `the claim ${match.claim.file ? `at ${match.claim.file}:${match.claim.line ?? 1}` : 'in the issue'}`;
  return isMatched(finding)
    ? `${match.confidence} match with ${claim}, ${verdictOf(finding)}`
    : `${categoryOf({ ...finding, triage: undefined })} for ${claim}`;
}

function logLine(finding: Finding): string {
  const route = finding.comment ? 'comment' : isMatched(finding) ? 'matched' : 'triage';
  const issue = finding.match?.issue === undefined ? '' : ` (issue ${finding.match.issue})`;
  // A workflow's log is kept, so it is no place for the words of a source whose text may not be stored.
  const why = finding.withheld ? '' : `; ${finding.excerpt?.why ?? ''}`;
  return `${finding.item}: ${route} ${finding.id}: ${describeFinding(finding)}${issue}, score ${finding.score}${why}`;
}

const storedForm = (finding: Finding): string => JSON.stringify(findingSchema.parse(finding));

/**
 * Whether a finding must stay although the language model did not repeat it. The model saw only this text of the
 * item and only the claims of open issues, and a maintainer's decision outranks it.
 */
function isExemptFromLlm(run: Run, finding: Finding, text: string, { decisions }: Records): boolean {
  const { id, superseded, excerpt, match } = finding;
  if (superseded?.why !== 'judgement' || superseded.by !== undefined) return false;
  return (
    (excerpt !== undefined && !hasWordsOf(text, excerpt.quote)) ||
    (match?.issue !== undefined && !run.openIssues.has(match.issue)) ||
    decisions.some((decision) => decision.finding === id)
  );
}

/** Logs a change to an earlier finding and returns its new form, or nothing where it is as it was. */
function revise({ outbox }: Run, reader: Reader, finding: Finding, before: Finding): Finding[] {
  const { id, item, superseded } = finding;
  // After the state was deleted, a backfill finds entries again that already have a digest row.
  if (reader.mode === 'backfill' && finding.listed !== undefined) reader.postedRows.backfill.set(id, finding);
  if (storedForm(finding) === storedForm(before)) return [];
  const successor = superseded?.by ? ` by ${superseded.by}` : '';
  reader.log.info(`${item}: ${id} is ${superseded ? 'superseded' : 'updated'}${successor}.`);
  if (superseded?.why === 'edit') outbox.withdraw(reader.name, finding, 'edited');
  return [superseded ? withDeliveryCancelled(finding) : finding];
}

/** Leaves out the findings on cached lines that their author has since changed. */
function stillSaid({ cache }: Reader, { item, found }: JudgedText, from: TextSource): readonly Finding[] {
  const present = from === 'cache' && found.length > 0 ? cache.presentText(item.id) : undefined;
  return found.filter(
    ({ excerpt }) => present === undefined || !excerpt || stillSays(present, excerpt.quote),
  );
}

/**
 * Compares new findings with the earlier ones on the same items, and puts the new and changed ones in the outbox.
 * @param from where the text was read. Text from anywhere but its source may have been edited since.
 */
export async function keepFindings(
  run: Run,
  reader: Reader,
  judged: readonly JudgedText[],
  from: TextSource,
): Promise<void> {
  const isPresentText = from === 'source';
  const { outbox, config, results } = run;
  const { name, log, postedRows } = reader;
  const relevant = judged.filter(
    ({ item, found, judge }) =>
      found.length > 0 || judge === 'llm' || (isPresentText && item.wholeText !== undefined),
  );
  if (relevant.length === 0) return;
  const [records, { withCurrentPlace }] = [await outbox.records(), await outbox.claimResolver()];
  const ids = new Set(relevant.map(({ item }) => item.id));
  const own = [...records.findings.values()].filter(({ source, item }) => source === name && ids.has(item));
  const byItem = groupBy(own.map(withCurrentPlace), ({ item }) => item);

  const kept: Finding[] = [];
  for (const text of relevant) {
    const { item, judge } = text;
    const found = stillSaid(reader, text, from).map(withCurrentPlace);
    const earlier = byItem.get(item.id) ?? [];
    const wholeText = isPresentText ? (item.wholeText ?? item.text) : undefined;
    const { added, changed } = reconcile({ ...item, found, earlier, wholeText, judge }, records);
    for (const finding of added.filter(({ listed }) => listed !== '')) {
      results.count(name, isMatched(finding) ? 'matched' : 'triaged');
      log.info(logLine(finding));
    }
    const revised = changed
      .filter((finding) => !isExemptFromLlm(run, finding, item.text, records))
      .flatMap((finding) =>
        revise(run, reader, finding, earlier.find(({ id }) => id === finding.id) ?? finding),
      );
    for (const finding of [...added, ...revised]) records.findings.set(finding.id, finding);
    kept.push(...added, ...revised);
    byItem.set(item.id, uniqueById([...earlier, ...added, ...revised]));
  }
  outbox.apply(name, { kind: 'keep', findings: kept });
  for (const kind of ['week', 'backfill'] as const)
    outbox.updateSection(name, (section) =>
      withBestTriage(section, kind, config.digest.max_triage, postedRows[kind]),
    );
}

/** Keeps the findings, except that those on a post for the language model are held back until it has judged. */
export async function keepOrHold(
  run: Run,
  reader: Reader,
  matched: readonly MatchedItem[],
  from: TextSource,
): Promise<void> {
  const isHeld = ({ item }: MatchedItem): boolean => goesToLlm(reader, item);
  for (const each of matched.filter(isHeld))
    reader.llm.add(each.item, run.onlyEstimates ? [] : stillSaid(reader, each, from), each.origin, from);
  const final = matched.filter((each) => run.onlyEstimates || !isHeld(each));
  await keepFindings(run, reader, final, from);
}
