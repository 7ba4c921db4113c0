// Which findings belong in a pull request.
import { posix } from 'node:path';
import { isReadable } from '../../ledger/finding';
import { type Ledger, successorOf } from '../../ledger/ledger';
import { type Assessment, readyToCite, standingOf } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import { asCorrection } from '../../ledger/urgency';
import { asBorneOut } from '../../edit/by-hand';
import type { Config } from '../config/schema';
import type { Seen, Wanted } from './types';

type Evidence = Pick<Seen, 'ledger' | 'standings' | 'state'>;

/** Beside the rolling pull request's, since git allows no branch below another. */
export function fixBranch({ settle }: Config, id: string): string {
  return posix.join(posix.dirname(settle.branch), `fix-${id}`);
}

function askedFor(ledger: Ledger, action: 'cite' | 'fix'): Finding[] {
  return ledger.decisions.flatMap(
    (decision) => (decision.action === action && ledger.findings.get(decision.finding)) || [],
  );
}

/** How often `/monitor fix` was said of each finding, by the id that it was said of. */
export function wantedFixes({ ledger, state }: Evidence): (Wanted & { id: string })[] {
  const asked = askedFor(ledger, 'fix');
  const subjects = new Set<string>();
  return [...new Set(asked)].flatMap((named) => {
    const asks = asked.filter((each) => each === named).length;
    const finding = asCorrection(successorOf(ledger, named));
    const subject = ledger.claimOf(finding)?.id ?? finding.id;
    if (asks <= (state.fixed[named.id] ?? 0) || ledger.exclusionOf(finding) || subjects.has(subject))
      return [];
    subjects.add(subject);
    return { id: named.id, finding, asks };
  });
}

/**
 * A finding as it is cited: one whose claim was corrected by hand to what it says now supports it. That takes its
 * words, which the job of every source must have.
 */
export function asCited(finding: Finding, ledger: Ledger): Finding {
  if (finding.outdated !== 'changed' || finding.withheld || !isReadable(finding)) return finding;
  return asBorneOut(finding, finding.match?.claim.text ?? '', ledger) ?? finding;
}

/** The standing of a finding's claim, with the finding as it is cited. */
export function standingWith(finding: Finding, ledger: Ledger, communityAuthors: number): Assessment {
  const others = ledger.evidenceOn(ledger.claimOf(finding)?.id ?? '').filter(({ id }) => id !== finding.id);
  return standingOf([finding, ...others], ledger, communityAuthors);
}

/** One for each claim: those that a maintainer asked for, then the ready ones, best first. */
export function wantedCitations(evidence: Evidence): Wanted[] {
  const { ledger, standings, state } = evidence;
  const claimIdOf = (finding: Finding | undefined): string | undefined =>
    finding && ledger.claimOf(finding)?.id;
  const asked = askedFor(ledger, 'cite');
  const declined = Object.entries(state.declined).map(([id, asks]) => ({
    claim: claimIdOf(ledger.findings.get(id)),
    asks,
  }));
  const taken = new Set(wantedFixes(evidence).map(({ finding }) => claimIdOf(finding)));
  const candidates = [
    ...asked.map((finding) => asCited(successorOf(ledger, finding), ledger)).toReversed(),
    ...readyToCite(standings).map(({ best }) => best),
  ];
  return candidates.flatMap((finding) => {
    const claim = claimIdOf(finding);
    if (claim === undefined || taken.has(claim) || ledger.exclusionOf(finding)) return [];
    const asks = asked.filter((each) => claimIdOf(each) === claim).length;
    const isDeclined = declined.some((each) => each.claim === claim && each.asks >= asks);
    if (isDeclined || standings.get(claim)?.standing === 'disputed') return [];
    taken.add(claim);
    return { finding, asks };
  });
}
