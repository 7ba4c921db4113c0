// Decides which findings are to change the manual: as a citation, a retraction, a correction or a version note.
import { groupBy } from '../../../base/lists';
import { compareVersions, isLaterPost, type PostedAt } from '../../../base/versions';
import { asSupportIfCorrected } from '../../../edit/by-hand';
import { planCorrections } from '../../../edit/correct';
import { isOfficial, isReadable, isSure } from '../../../ledger/finding';
import { type Ledger, successorOf } from '../../../ledger/ledger';
import { readyToCite, type StandingDetails, standingOf } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import { asCorrection } from '../../../ledger/urgency';
import { citedFinding } from '../../presenter';
import type { SeriesInputs, Series, WantedChange } from './types';

const MAX_DOUBTS = 10;

/** Lists the finding of each decision of one kind, so a finding that was named twice is listed twice. */
export function findingsNamedBy(ledger: Ledger, action: 'cite' | 'fix' | 'wrong'): Finding[] {
  return ledger.decisions.flatMap(
    (decision) => (decision.action === action && ledger.findings.get(decision.finding)) || [],
  );
}

/**
 * Returns a finding as it is cited. A contradiction supports its claim once a person has corrected the claim to what
 * it says. Checking that takes the finding's text, so it is done only where every source's run has that text.
 */
export function asCited(finding: Finding, ledger: Ledger): Finding {
  if (finding.outdated !== 'changed' || finding.withheld || !isReadable(finding)) return finding;
  return asSupportIfCorrected(finding, finding.match?.claim.text ?? '', ledger) ?? finding;
}

/** Returns the standing of a finding's claim, counting the finding as it is cited. */
export function standingWith(finding: Finding, ledger: Ledger, communityAuthors: number): StandingDetails {
  const others = ledger.evidenceOn(ledger.claimOf(finding)?.id ?? '').filter(({ id }) => id !== finding.id);
  return standingOf([finding, ...others], ledger, communityAuthors);
}

/**
 * Picks one finding for each claim. Those that a maintainer asked for or ticked come first, and then the ready
 * ones, best first.
 */
export function wantedCitations(
  { ledger, standings, state, ticked }: SeriesInputs,
  corrections: readonly WantedChange[],
): Pick<Series, 'wanted' | 'doubts'> {
  const claimIdOf = (finding: Finding): string | undefined => ledger.claimOf(finding)?.id;
  const asked = findingsNamedBy(ledger, 'cite');
  const declined = Object.entries(state.declined).flatMap(([id, asks]) => {
    const finding = ledger.findings.get(id);
    // Where one of two marked sentences on a line was cited, the other remains as the claim, and is not declined.
    const isAboutOtherText = finding?.outdated === 'changed' && finding.match?.stance !== 'contradicts';
    return finding && !isAboutOtherText ? { claim: claimIdOf(finding), asks } : [];
  });
  // A note leaves its claim as it is, so that claim may still be cited.
  const taken = new Set(corrections.map(({ finding }) => !finding.laterVersion && claimIdOf(finding)));
  const pick = (candidates: readonly Finding[]): WantedChange[] =>
    candidates.flatMap((finding) => {
      const claim = claimIdOf(finding);
      if (claim === undefined || taken.has(claim) || ledger.exclusionOf(finding)) return [];
      const asks = asked.filter((each) => claimIdOf(each) === claim).length;
      const isDeclined = declined.some((each) => each.claim === claim && each.asks >= asks);
      if (isDeclined || standings.get(claim)?.standing === 'disputed') return [];
      taken.add(claim);
      return { finding, asks };
    });
  const inDoubt = [...standings.values()].filter(({ doubt }) => doubt);
  const wanted = [
    ...pick(asked.map((finding) => asCited(successorOf(ledger, finding), ledger)).toReversed()),
    ...pick(
      inDoubt.flatMap(({ claim }) => ledger.evidenceOn(claim.id).filter(({ id }) => ticked.has(id))),
    ).map((each) => ({ ...each, isTicked: true })),
    ...pick(readyToCite(standings).map(({ best }) => best)),
  ];
  return { wanted, doubts: pick(inDoubt.flatMap(({ best }) => best ?? [])).slice(0, MAX_DOUBTS) };
}

/** Lists the findings that were called wrong after a pull request had them. Whether it was merged, the page shows. */
export function wantedRetractions({ ledger, state }: SeriesInputs): WantedChange[] {
  const proposed = Object.values(state.proposals).flatMap(({ built }) => built?.entries ?? []);
  const [wrong, fixes] = [findingsNamedBy(ledger, 'wrong'), findingsNamedBy(ledger, 'fix')];
  return [...new Set(wrong)].flatMap((finding) => {
    const { id, match } = finding;
    // A retraction ends in `fixed`, as a correction of the same finding does, so both commands count as asking.
    const asks = [...wrong, ...fixes].filter((each) => each === finding).length;
    const wasProposed =
      id in state.declined || id in state.fixed || proposed.some((entry) => entry.finding === id);
    return match?.claim.file && wasProposed && asks > (state.fixed[id] ?? 0) ? { finding, asks } : [];
  });
}

/**
 * Returns whether a correction that was asked for joins a rolling pull request, which collects changes until it is
 * merged. One that a person must word gets a pull request of its own, so that the rolling one stays ready to merge.
 * So does one whose text may not be stored, which the runs of other sources could not rebuild.
 */
export function isRolling(
  finding: Finding,
  { config, manual }: Pick<SeriesInputs, 'config' | 'manual'>,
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
  const dateOf = ({ excerpt }: Finding): string => excerpt?.publishedAt ?? '';
  return compareVersions(other.version ?? '', one.version ?? '') || dateOf(other).localeCompare(dateOf(one));
}

const postedAt = ({ version, excerpt }: Finding): PostedAt => ({
  version,
  publishedAt: excerpt?.publishedAt,
});

/** Lists the replacements that a language model is sure of. One player's word is not enough to change the manual. */
function sureCorrections({ ledger, standings, manual }: SeriesInputs): Finding[] {
  const statements = new Set(
    manual.sections.flatMap(({ file, statements: own }) => own.map(({ text }) => `${file} ${text}`)),
  );
  const stillApplies = (finding: Finding): boolean => {
    const { match, triage } = finding;
    if (!match)
      return (
        triage?.statement !== undefined && statements.has(`${triage.section.file} ${triage.statement.text}`)
      );
    const { standing, objections = [], supports = [] } = standings.get(match.claim.id ?? '') ?? {};
    // The standing heeds neither dates nor support beyond the manual's version, but either is a reason not to correct.
    if (supports.some((each) => isOfficial(each) && isLaterPost(postedAt(each), postedAt(finding))))
      return false;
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
    .filter(stillApplies)
    .sort(byNewest);
}

/** Lists the corrections that a maintainer asked for, and then a language model's, newest first. */
export function wantedCorrections(inputs: SeriesInputs): WantedChange[] {
  const { ledger, state, config } = inputs;
  const latest = (finding: Finding): Finding => asCorrection(successorOf(ledger, finding));
  const ended = Object.entries(state.fixed).flatMap(([id, asks]) => {
    const finding = ledger.findings.get(id);
    return finding ? { id: latest(finding).id, asks } : [];
  });
  const isWanted = ({ finding, asks }: WantedChange): boolean =>
    !ended.some((each) => each.id === finding.id && each.asks >= asks);
  const asked = [...groupBy(findingsNamedBy(ledger, 'fix'), (named) => latest(named).id).values()]
    .flatMap(([named, ...again]) =>
      named ? { finding: latest(named), asks: again.length + 1, askedAs: named.id } : [],
    )
    .filter((wanted) => isWanted(wanted) && !ledger.exclusionOf(wanted.finding))
    .sort((one, other) => byNewest(one.finding, other.finding));
  const unasked = config.settle.corrections
    ? sureCorrections(inputs).map((finding) => ({ finding, asks: 0 }))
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
