import { groupBy } from '../../base/lists';
import { reconcile } from '../../ledger/reconcile';
import { isMatched } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import { isRejected, type Records } from '../../ledger/records';
import { hasWordsOf } from '../../ledger/rewording';
import type { Finding, JudgeName } from '../../ledger/types';
import { categoryOf, verdictOf } from '../../render/markdown/wording';
import { findingSchema } from '../../state/format';
import type { Reader, Run } from '../context';
import { withBestTriage } from '../outbox/section';
import { cancelled } from '../outbox/transitions';
import type { TextSource } from '../llm-queue';
import { goesToModel, type MatchedItem } from './match-items';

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

/** Puts one source's new findings into its outbox, after reconciling them with those on record. */
export class Intake {
  private readonly listed = { week: new Map<string, Finding>(), backfill: new Map<string, Finding>() };

  constructor(
    private readonly run: Run,
    readonly reader: Reader,
  ) {}

  /** Exempts entries from `max_triage` that already have a row on GitHub, which the state may not know of yet. */
  keepPostedRows(kind: 'week' | 'backfill', findings: readonly Finding[]): void {
    for (const finding of findings) this.listed[kind].set(finding.id, finding);
  }

  /** Keeps the findings, except that those on a post for the language model are held back until it has judged. */
  async take(matched: readonly MatchedItem[], from: TextSource): Promise<void> {
    const { reader, run } = this;
    const final = matched.filter(({ item }) => run.onlyEstimates || !goesToModel(reader, item));
    for (const { item, found, origin } of matched)
      if (goesToModel(reader, item)) reader.llm.add(item, run.onlyEstimates ? [] : found, origin, from);
    await this.keep(final, from);
  }

  /** @param from says where the text came from. Any but the source's may have been edited since. */
  async keep(matched: readonly JudgedText[], from: TextSource): Promise<void> {
    const isPresentText = from === 'source';
    const { outbox, config } = this.run;
    const { name } = this.reader;
    const relevant = matched.filter(
      ({ item, found, judge }) =>
        found.length > 0 || judge === 'llm' || (isPresentText && item.wholeText !== undefined),
    );
    if (relevant.length === 0) return;
    const [records, { withCurrentPlace }] = [await outbox.records(), await outbox.claimIndex()];
    const ids = new Set(relevant.map(({ item }) => item.id));
    const own = [...records.findings.values()].filter(({ source, item }) => source === name && ids.has(item));
    const byItem = groupBy(own.map(withCurrentPlace), ({ item }) => item);
    const record = {
      isTaken: (id: string) => records.findings.has(id),
      isRejected: (id: string) => isRejected(records, id),
      isWrong: (id: string) =>
        records.decisions.some(({ finding, action }) => finding === id && action === 'wrong'),
    };

    const kept: Finding[] = [];
    for (const { item, found, judge } of relevant) {
      const earlier = byItem.get(item.id) ?? [];
      const wholeText = isPresentText ? (item.wholeText ?? item.text) : undefined;
      const { added, changed } = reconcile(
        {
          found: found.map(withCurrentPlace),
          earlier,
          wholeText,
          provisional: item.provisional,
          judgedBy: judge === 'llm' ? judge : undefined,
        },
        record,
      );
      for (const finding of added.filter(({ listed }) => listed !== '')) this.noteNew(finding);
      const before = new Map(earlier.map((finding) => [finding.id, finding]));
      const revised = changed
        .filter((finding) => !this.isBeyondModel(finding, item.text, records))
        .flatMap((finding) => this.revised(finding, before.get(finding.id) ?? finding));
      for (const finding of [...added, ...revised]) {
        before.set(finding.id, finding);
        records.findings.set(finding.id, finding);
        kept.push(finding);
      }
      byItem.set(item.id, [...before.values()]);
    }
    outbox.apply(name, { kind: 'keep', findings: kept });
    for (const kind of ['week', 'backfill'] as const)
      outbox.advance(name, (section) =>
        withBestTriage(section, kind, config.digest.max_triage, this.listed[kind]),
      );
  }

  /**
   * Whether a finding would be superseded by the model's silence, though the model had no say in it. It saw only
   * this text of the item, and only the claims of open issues, and a maintainer's decision outranks it.
   */
  private isBeyondModel(
    { id, superseded, excerpt, match }: Finding,
    text: string,
    { decisions }: Records,
  ): boolean {
    if (superseded?.why !== 'judgement' || superseded.by !== undefined) return false;
    return (
      (excerpt !== undefined && !hasWordsOf(text, excerpt.quote)) ||
      (match?.issue !== undefined && !this.run.openIssues.has(match.issue)) ||
      decisions.some(({ finding }) => finding === id)
    );
  }

  private noteNew(finding: Finding): void {
    this.run.results.count(this.reader.name, isMatched(finding) ? 'matched' : 'triaged');
    this.reader.log.info(logLine(finding));
  }

  /** Logs a change to an earlier finding and returns its new form, or nothing where it is as it was. */
  private revised(finding: Finding, before: Finding): Finding[] {
    const { name, log, mode } = this.reader;
    const { id, item, superseded, comment, match } = finding;
    // A backfill meets such entries again after the state was deleted.
    if (mode === 'backfill' && finding.listed !== undefined) this.keepPostedRows('backfill', [finding]);
    if (storedForm(finding) === storedForm(before)) return [];
    log.info(
      `${item}: ${id} is ${superseded ? 'superseded' : 'updated'}${superseded?.by ? ` by ${superseded.by}` : ''}.`,
    );
    if (!superseded) return [finding];
    // A comment that is still due may have been posted by a run that crashed.
    if (superseded.why === 'edit' && comment && match?.issue !== undefined)
      this.run.outbox.apply(name, {
        kind: 'withdraw',
        withdrawal: { finding: id, issue: match.issue, why: 'edited' },
      });
    return [cancelled(finding)];
  }
}
