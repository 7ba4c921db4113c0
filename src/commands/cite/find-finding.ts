// Finds the finding that a maintainer means by an id.
import { SetupError } from '../../base/errors';
import { shorten } from '../../base/safe-text';
import { isMatched } from '../../ledger/finding';
import { type Ledger, successorOf } from '../../ledger/ledger';
import { isRejected, rejectionOf } from '../../ledger/records';
import type { Finding } from '../../ledger/types';
import { bareId, unknownIdAdvice } from '../lookup';
import type { Workspace } from '../workspace';

/** A routed row stands for the finding that routing made of it, unless the row is itself still a match. */
export function resolveRouting(row: Finding, ledger: Ledger, issue: number | undefined): Finding {
  const routed = [...ledger.findings.values()].filter(({ routedFrom }) => routedFrom === row.id);
  const issues = [row, ...routed].flatMap(({ match }) => (match?.issue ? `#${match.issue}` : [])).join(', ');
  if (issue !== undefined) {
    const chosen = [row, ...routed].find(({ match }) => match?.issue === issue);
    if (chosen) return chosen;
    throw new SetupError(
      `The finding ${row.id} does not bear on #${issue}${issues && `, only on ${issues}`}. Reply "/monitor route ${row.id} #${issue}" on its digest first.`,
    );
  }
  if (isMatched(row) && !isRejected(ledger, row.id)) return row;
  const kept = routed.filter(({ id }) => !isRejected(ledger, id));
  if (kept.length > 1)
    throw new SetupError(`The finding ${row.id} bears on several issues (${issues}). Choose with --issue.`);
  return kept[0] ?? routed[0] ?? row;
}

/** Finds a finding by its id. A claim's id gives that claim's best finding. */
export async function findRow(typedId: string, workspace: Workspace): Promise<Finding> {
  const id = bareId(typedId).toLowerCase();
  const row = (await workspace.ledger()).findings.get(id);
  if (row) return row;
  const claim = (await workspace.standings()).get(id);
  if (claim?.best) return claim.best;
  throw new SetupError(
    claim
      ? `The claim ${id} is open: no finding supports or contradicts it. Give a finding's id.`
      : `Unknown id "${shorten(typedId, 40)}". ${unknownIdAdvice(workspace)}`,
  );
}

/** @throws SetupError for a finding that a maintainer rejected, or that its source no longer stands by */
export function refuseWithdrawn(finding: Finding, ledger: Ledger): void {
  const { id, superseded } = finding;
  const decision = rejectionOf(ledger, id);
  if (decision) {
    const what = decision.action === 'wrong' ? 'marked as wrong' : 'dismissed';
    throw new SetupError(
      `The finding ${id} was ${what} by ${decision.by}, so it is not cited. Cite another finding, or write the reference by hand.`,
    );
  }
  if (!superseded) return;
  const successor = successorOf(ledger, finding);
  const why = superseded.why === 'edit' ? 'its post was edited and no longer says so' : 'it was judged again';
  const next = successor.id === id ? 'Look for another source.' : `${successor.id} has taken its place.`;
  throw new SetupError(`The finding ${id} is superseded, since ${why}. ${next}`);
}
