// Queries and updates on a source's section of the state. An update returns a new section.
import { addDays, dayOf, lastSunday } from '../../base/dates';
import { canCastDoubt } from '../../ledger/doubt';
import { isMatched } from '../../ledger/finding';
import type { Tally } from '../../ledger/progress';
import type { Finding } from '../../ledger/types';
import { byUrgency, isFirmConflict } from '../../ledger/urgency';
import type { DigestKey } from '../../render/markdown/digest';
import type { SourceState } from '../../state/format';

type DigestKind = DigestKey['kind'];

/** Lists the digests that are due. One stays due until it is recorded, so a missed Sunday is made up later. */
export function dueDigests(name: string, section: SourceState, now: Date): DigestKey[] {
  const { reportDue, digestedThrough } = section;
  const sunday = lastSunday(now);
  return [
    ...(reportDue ? [{ source: name, kind: 'backfill', day: reportDue } as const] : []),
    ...(digestedThrough && digestedThrough < sunday
      ? [{ source: name, kind: 'week', day: sunday } as const]
      : []),
  ];
}

/** Returns the findings that wait for a row in the backfill's report, or in the week's digest. */
export function pendingFor({ findings, reportDue, backfilling }: SourceState, kind: DigestKind): Finding[] {
  const isForReport = ({ origin }: Finding): boolean =>
    origin === 'backfill' && (reportDue !== undefined || backfilling === true);
  return findings.filter(
    (finding) => finding.listed === undefined && isForReport(finding) === (kind === 'backfill'),
  );
}

/** Pulls back the future dates that a run with a wrong clock has left, since they would delay every digest. */
export function withDatesUpTo(section: SourceState, now: Date): SourceState {
  const [today, tomorrow] = [dayOf(now), dayOf(addDays(now, 1))];
  const pulledBack = (day: string | undefined): string | undefined =>
    day !== undefined && day > tomorrow ? today : day;
  const { digestedThrough, reportDue, health } = section;
  const startedOn = pulledBack(section.startedOn) ?? today;
  // This week's digest becomes due again. If it is posted already, its marker shows that.
  const lastSure = [lastSunday(addDays(now, -7)), lastSunday(new Date(startedOn))].sort().at(-1);
  return {
    ...section,
    startedOn,
    digestedThrough: digestedThrough !== undefined && digestedThrough > tomorrow ? lastSure : digestedThrough,
    reportDue: pulledBack(reportDue),
    health: {
      ...health,
      lastSuccess: pulledBack(health.lastSuccess),
      failingSince: pulledBack(health.failingSince),
    },
  };
}

/** Adds to the counts of the next digest or report. */
export function withTally(
  section: SourceState,
  kind: DigestKind,
  counts: Partial<Tally>,
  sign: 1 | -1 = 1,
): SourceState {
  const tally = { ...section.tallies[kind] };
  for (const key of Object.keys(tally) as (keyof Tally)[])
    tally[key] = Math.max(0, tally[key] + sign * (counts[key] ?? 0));
  return { ...section, tallies: { ...section.tallies, [kind]: tally } };
}

/**
 * Keeps only the best triage entries for a digest, so that the state stays small, and counts the rest.
 * @param listed entries that have a row already. They keep their place, or a repeated backfill would report
 * the entries that they beat
 */
export function withBestTriage(
  section: SourceState,
  kind: DigestKind,
  most: number,
  listed: ReadonlyMap<string, Finding>,
): SourceState {
  const waiting = pendingFor(section, kind).filter(({ id }) => !listed.has(id));
  const ranked = [...waiting, ...listed.values()]
    .filter((finding) => !isMatched(finding) && !isFirmConflict(finding))
    .sort(byUrgency);
  const surplus = new Set(ranked.slice(most).filter(({ id }) => !listed.has(id)));
  if (surplus.size === 0) return section;
  // The standing needs a later official post even where the digest has no room for it.
  const findings = section.findings.flatMap((finding) => {
    if (!surplus.has(finding)) return finding;
    return canCastDoubt(finding) ? { ...finding, listed: '' } : [];
  });
  return withTally({ ...section, findings }, kind, { unlisted: surplus.size });
}

/** Ends a backfill and makes its report due. A repeated backfill gets a report only if it has rows for one. */
export function afterBackfill(section: SourceState, now: Date): SourceState {
  const hasReport = section.digestedThrough === undefined || pendingFor(section, 'backfill').length > 0;
  return {
    ...section,
    backfilling: undefined,
    reportDue: section.reportDue ?? (hasReport ? dayOf(now) : undefined),
    digestedThrough: section.digestedThrough ?? lastSunday(now),
  };
}

/** Returns the findings that wait for an issue of their own, because a reply asked for one. */
export function awaitingIssue({ requests = [] }: SourceState): string[] {
  return requests.flatMap(({ lines }) => lines.flatMap(({ awaits, id }) => (awaits === 'issue' && id) || []));
}
