// Which findings belong in a pull request.
import { posix } from 'node:path';
import { type Ledger, successorOf } from '../../ledger/ledger';
import { readyToCite } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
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
    const finding = successorOf(ledger, named);
    const subject = ledger.claimOf(finding)?.id ?? finding.id;
    if (asks <= (state.fixed[named.id] ?? 0) || ledger.whyVoid(finding) || subjects.has(subject)) return [];
    subjects.add(subject);
    return { id: named.id, finding, asks };
  });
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
    ...asked.map((finding) => successorOf(ledger, finding)).toReversed(),
    ...readyToCite(standings).map(({ best }) => best),
  ];
  return candidates.flatMap((finding) => {
    const claim = claimIdOf(finding);
    if (claim === undefined || taken.has(claim) || ledger.whyVoid(finding)) return [];
    const asks = asked.filter((each) => claimIdOf(each) === claim).length;
    const isDeclined = declined.some((each) => each.claim === claim && each.asks >= asks);
    if (isDeclined || standings.get(claim)?.standing === 'disputed') return [];
    taken.add(claim);
    return { finding, asks };
  });
}
