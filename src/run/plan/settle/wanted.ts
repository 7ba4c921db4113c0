// Decides which findings belong in which pull request.
import { posix } from 'node:path';
import { isReadable } from '../../../ledger/finding';
import { type Ledger, successorOf } from '../../../ledger/ledger';
import { type Assessment, readyToCite, standingOf } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import { asCorrection } from '../../../ledger/urgency';
import { asSupportIfCorrected } from '../../../edit/by-hand';
import type { Evidence, Series, Wanted } from './types';

function askedFor(ledger: Ledger, action: 'cite' | 'fix'): Finding[] {
  return ledger.decisions.flatMap(
    (decision) => (decision.action === action && ledger.findings.get(decision.finding)) || [],
  );
}

/** Returns a series for each correction that a maintainer has asked for, and that is not merged or declined since. */
function fixSeries({ ledger, state, config }: Evidence): Series[] {
  const asked = askedFor(ledger, 'fix');
  const ended = Object.entries(state.fixed).flatMap(([id, asks]) => {
    const finding = ledger.findings.get(id);
    return finding ? { id: successorOf(ledger, finding).id, asks } : [];
  });
  const subjects = new Set<string>();
  return [...new Set(asked)].flatMap((named) => {
    const finding = asCorrection(successorOf(ledger, named));
    const asks = asked.filter((each) => successorOf(ledger, each).id === finding.id).length;
    const subject = ledger.claimOf(finding)?.id ?? finding.id;
    const isEnded = ended.some((each) => each.id === finding.id && each.asks >= asks);
    if (isEnded || ledger.exclusionOf(finding) || subjects.has(subject)) return [];
    subjects.add(subject);
    // The branch stands beside that of the citations, since git allows no branch below another.
    const branch = posix.join(posix.dirname(config.settle.branch), `fix-${named.id}`);
    return { kind: 'fix', branch, wanted: [{ finding, asks }] };
  });
}

export const isFixBranch = (name: string): boolean => /(?:^|\/)fix-[0-9a-f]{10}$/.test(name);

/**
 * Returns a finding as it is cited. A contradiction supports its claim once a person has corrected the claim to what
 * it says. Checking that takes the finding's text, so it is done only where every source's job has that text.
 */
export function asCited(finding: Finding, ledger: Ledger): Finding {
  if (finding.outdated !== 'changed' || finding.withheld || !isReadable(finding)) return finding;
  return asSupportIfCorrected(finding, finding.match?.claim.text ?? '', ledger) ?? finding;
}

/** Returns the standing of a finding's claim, counting the finding as it is cited. */
export function standingWith(finding: Finding, ledger: Ledger, communityAuthors: number): Assessment {
  const others = ledger.evidenceOn(ledger.claimOf(finding)?.id ?? '').filter(({ id }) => id !== finding.id);
  return standingOf([finding, ...others], ledger, communityAuthors);
}

/** Returns one finding for each claim: first those that a maintainer asked for, then the ready ones, best first. */
function wantedCitations({ ledger, standings, state }: Evidence, fixes: readonly Wanted[]): Wanted[] {
  const claimIdOf = (finding: Finding | undefined): string | undefined =>
    finding && ledger.claimOf(finding)?.id;
  const asked = askedFor(ledger, 'cite');
  const declined = Object.entries(state.declined).map(([id, asks]) => ({
    claim: claimIdOf(ledger.findings.get(id)),
    asks,
  }));
  const taken = new Set(fixes.map(({ finding }) => claimIdOf(finding)));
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

export function wantedSeries(evidence: Evidence): Series[] {
  const fixes = fixSeries(evidence);
  const wanted = wantedCitations(
    evidence,
    fixes.flatMap((series) => series.wanted),
  );
  return [{ kind: 'citations', branch: evidence.config.settle.branch, wanted }, ...fixes];
}
