// Decides which findings are to correct the manual, or to add a note about a later version.
import { groupBy } from '../../../base/lists';
import { compareVersions } from '../../../base/versions';
import { planCorrections } from '../../../edit/correct';
import { isNewer } from '../../../ledger/doubt';
import { isOfficial, isReadable, isSure } from '../../../ledger/finding';
import { successorOf } from '../../../ledger/ledger';
import type { Finding } from '../../../ledger/types';
import { asCorrection } from '../../../ledger/urgency';
import { citedFinding } from '../../presenter';
import type { Evidence, Wanted } from './types';
import { askedFor } from './wanted-citations';

/**
 * Returns whether a correction that was asked for joins a rolling pull request. One that a person must word gets a
 * pull request of its own, so that the rolling one stays ready to merge. So does one whose text may not be stored,
 * which the jobs of other sources could not rebuild.
 */
export function isRolling(
  finding: Finding,
  { config, manual }: Pick<Evidence, 'config' | 'manual'>,
): boolean {
  if (!config.settle.corrections || finding.withheld || !isReadable(finding)) return false;
  return (
    finding.laterVersion ??
    planCorrections([citedFinding(finding, config)], manual, config).refused.length === 0
  );
}

/** Identifies the statement that a finding corrects. Each later version has its own note on it. */
function targetKey({ match, triage, version, laterVersion, id }: Finding): string {
  const statement =
    match?.claim.id ?? (triage?.statement && `${triage.section.file} ${triage.statement.text}`);
  return `${statement ?? id} ${laterVersion ? (version ?? '') : ''}`;
}

/** Returns whether two findings with one key change the same text. A claim of several rows may get a change in each. */
function overlaps({ excerpt: one }: Finding, { excerpt: other }: Finding): boolean {
  return !one?.replacement || !other?.replacement || one.replacement.from === other.replacement.from;
}

/** Sorts the newest version first, and within a version the latest post. */
function byNewest(one: Finding, other: Finding): number {
  const postedAt = ({ excerpt }: Finding): string => excerpt?.publishedAt ?? '';
  return (
    compareVersions(other.version ?? '', one.version ?? '') || postedAt(other).localeCompare(postedAt(one))
  );
}

/** Lists the replacements that a language model is sure of. One player's word is not enough to change the manual. */
function sureCorrections({ ledger, standings, manual }: Evidence): Finding[] {
  const statements = new Set(
    manual.sections.flatMap(({ file, statements: own }) => own.map(({ text }) => `${file} ${text}`)),
  );
  const stands = (finding: Finding): boolean => {
    const { match, triage } = finding;
    if (!match)
      return (
        triage?.statement !== undefined && statements.has(`${triage.section.file} ${triage.statement.text}`)
      );
    const { standing, objections = [], supports = [] } = standings.get(match.claim.id ?? '') ?? {};
    // The standing heeds no support beyond the manual's version, but such a release still overrules an earlier one.
    if (supports.some((support) => isOfficial(support) && isNewer(support, finding))) return false;
    return (
      (standing === 'disputed' || standing === 'changed') && objections.some(({ id }) => id === finding.id)
    );
  };
  return [...ledger.findings.values()]
    .filter(
      (finding) =>
        isSure(finding) && isOfficial(finding) && !finding.withheld && !ledger.exclusionOf(finding),
    )
    .map(asCorrection)
    .filter(stands)
    .sort(byNewest);
}

/** Lists the corrections that a maintainer asked for, and then a language model's, newest first. */
export function wantedCorrections(evidence: Evidence): Wanted[] {
  const { ledger, state, config } = evidence;
  const latest = (finding: Finding): Finding => asCorrection(successorOf(ledger, finding));
  const ended = Object.entries(state.fixed).flatMap(([id, asks]) => {
    const finding = ledger.findings.get(id);
    return finding ? { id: latest(finding).id, asks } : [];
  });
  const isWanted = ({ finding, asks }: Wanted): boolean =>
    !ended.some((each) => each.id === finding.id && each.asks >= asks);
  const asked = [...groupBy(askedFor(ledger, 'fix'), (named) => latest(named).id).values()]
    .flatMap(([named, ...again]) =>
      named ? { finding: latest(named), asks: again.length + 1, askedAs: named.id } : [],
    )
    .filter((wanted) => isWanted(wanted) && !ledger.exclusionOf(wanted.finding))
    .sort((one, other) => byNewest(one.finding, other.finding));
  const unasked = config.settle.corrections
    ? sureCorrections(evidence).map((finding) => ({ finding, asks: 0 }))
    : [];

  // A newer finding also keeps an older one out where it was declined, or has no replacement: the older is stale.
  const winners = [...groupBy([...asked, ...unasked], ({ finding }) => targetKey(finding)).values()].flatMap(
    (rivals) =>
      rivals.filter(
        ({ finding }, index) => !rivals.slice(0, index).some((first) => overlaps(first.finding, finding)),
      ),
  );
  return winners.filter(
    (wanted) => wanted.asks > 0 || (isWanted(wanted) && wanted.finding.excerpt?.replacement),
  );
}
