// Decides which findings are to be cited, and which citations are to be taken back.
import { isReadable } from '../../../ledger/finding';
import { type Ledger, successorOf } from '../../../ledger/ledger';
import { type StandingDetails, readyToCite, standingOf } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import { asSupportIfCorrected } from '../../../edit/by-hand';
import type { Evidence, Series, Wanted } from './types';

const MAX_DOUBTS = 10;

/** Lists the finding of each decision of one kind, so a finding that was named twice is listed twice. */
export function askedFor(ledger: Ledger, action: 'cite' | 'fix' | 'wrong'): Finding[] {
  return ledger.decisions.flatMap(
    (decision) => (decision.action === action && ledger.findings.get(decision.finding)) || [],
  );
}

/**
 * Returns a finding as it is cited. A contradiction supports its claim once a person has corrected the claim to what
 * it says. Checking that takes the finding's text, so it is done only where every source's job has that text.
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
  { ledger, standings, state, ticked }: Evidence,
  corrections: readonly Wanted[],
): Pick<Series, 'wanted' | 'doubts'> {
  const claimIdOf = (finding: Finding): string | undefined => ledger.claimOf(finding)?.id;
  const asked = askedFor(ledger, 'cite');
  const declined = Object.entries(state.declined).flatMap(([id, asks]) => {
    const finding = ledger.findings.get(id);
    // Where one of two marked sentences on a line was cited, the other remains as the claim, and is not declined.
    const isAboutOtherText = finding?.outdated === 'changed' && finding.match?.stance !== 'contradicts';
    return finding && !isAboutOtherText ? { claim: claimIdOf(finding), asks } : [];
  });
  // A note leaves its claim as it is, so that claim may still be cited.
  const taken = new Set(corrections.map(({ finding }) => !finding.laterVersion && claimIdOf(finding)));
  const pick = (candidates: readonly Finding[]): Wanted[] =>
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
export function wantedRetractions({ ledger, state }: Evidence): Wanted[] {
  const proposed = Object.values(state.proposals).flatMap(({ built }) => built?.entries ?? []);
  const [wrong, fixes] = [askedFor(ledger, 'wrong'), askedFor(ledger, 'fix')];
  return [...new Set(wrong)].flatMap((finding) => {
    const { id, match } = finding;
    // A retraction ends in `fixed`, as a correction of the same finding does, so both commands count as asking.
    const asks = [...wrong, ...fixes].filter((each) => each === finding).length;
    const wasProposed =
      id in state.declined || id in state.fixed || proposed.some((entry) => entry.finding === id);
    return match?.claim.file && wasProposed && asks > (state.fixed[id] ?? 0) ? { finding, asks } : [];
  });
}
