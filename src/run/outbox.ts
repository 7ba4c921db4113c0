import { byImportance, isDelivered, isMatched, type Readable, subjectOf } from '../ledger/finding';
import { categoryOf } from '../render/markdown/digest-tables';
import { verdictOf } from '../render/markdown/wording';
import type { Tally } from '../ledger/progress';
import type { Finding } from '../ledger/types';
import type { ActiveSource, Run } from './context';

/** The counts of the digest or report that a finding of this origin goes into. */
export function tallyFor({ section }: ActiveSource, origin: Finding['origin']): Tally {
  return origin === 'backfill' ? section.tallies.backfill : section.tallies.week;
}

/** Plain text. */
export function describeFinding(finding: Finding): string {
  const { match, triage } = finding;
  if (!match)
    return `${categoryOf(finding)} for ${triage?.section.file ?? ''}, "${triage?.section.heading ?? ''}"`;
  const claim = `the claim ${match.claim.file ? `at ${match.claim.file}:${match.claim.line ?? 1}` : 'in the issue'}`;
  return isMatched(finding)
    ? `${match.confidence} match with ${claim}, ${verdictOf(finding)}`
    : `possible evidence for ${claim}`;
}

function logFinding({ log }: ActiveSource, finding: Readable): void {
  const route = finding.comment ? 'comment' : isMatched(finding) ? 'matched' : 'triage';
  const issue = finding.match ? ` (issue ${finding.match.issue})` : '';
  // A workflow's log is kept, so it is no place for the words of a source whose text may not be stored.
  const why = finding.withheld ? '' : `; ${finding.excerpt.why ?? ''}`;
  log.info(
    `${finding.item}: ${route} ${finding.id}: ${describeFinding(finding)}${issue}, score ${finding.score}${why}`,
  );
}

/** Only the best triage entries wait for a digest, so that the state stays small. The rest are counted. */
function trimTriage(run: Run, active: ActiveSource, origin: Finding['origin']): void {
  const tally = tallyFor(active, origin);
  const waiting = active.section.findings.filter(
    (finding) =>
      !isMatched(finding) && finding.listed === undefined && tallyFor(active, finding.origin) === tally,
  );
  // What was listed before keeps its place, or a repeated backfill would report the entries that it beat.
  const ranked = [...waiting, ...active.metAgain].sort(byImportance);
  const surplus = new Set(
    ranked.slice(run.config.digest.max_triage).filter(({ listed }) => listed === undefined),
  );
  tally.unlisted += surplus.size;
  active.section.findings = active.section.findings.filter((finding) => !surplus.has(finding));
}

/** Puts findings into the outbox, but for those on record and the pairs that a maintainer has called wrong. */
export async function admit(run: Run, active: ActiveSource, found: readonly Readable[]): Promise<void> {
  const origin = found[0]?.origin;
  if (!origin) return;
  const { findings: known, decisions } = await run.store.records();
  const pairOf = (finding: Finding): string => `${finding.source} ${finding.item} ${subjectOf(finding)}`;
  const wrongPairs = new Set(
    decisions
      .filter((decision) => decision.action === 'wrong')
      .flatMap((decision) => known.get(decision.finding) ?? [])
      .map(pairOf),
  );
  for (const finding of found) {
    const earlier = known.get(finding.id);
    if (origin === 'backfill' && earlier?.listed !== undefined && !isMatched(finding))
      active.metAgain.push({ ...finding, listed: earlier.listed });
    if (earlier || wrongPairs.has(pairOf(finding))) continue;
    known.set(finding.id, finding);
    active.section.findings.push(finding);
    active.result[isMatched(finding) ? 'matched' : 'triaged']++;
    logFinding(active, finding);
  }
  trimTriage(run, active, origin);
}

/** Moves what is fully delivered from the outbox to the evidence. */
export function archive(run: Run, { section }: ActiveSource): void {
  for (const finding of section.findings.filter(isDelivered))
    run.store.append({ ...finding, type: 'finding' });
  section.findings = section.findings.filter((finding) => !isDelivered(finding));
}
