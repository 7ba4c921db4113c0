// What each command does to one row. It only records intents, and is safe to repeat.
import { findingId, isDue, isMatched, type MatchedFinding, passageHashOf } from '../../ledger/finding';
import { type Ledger, successorOf } from '../../ledger/ledger';
import { isRejected, rejectsRouted } from '../../ledger/records';
import type { ClaimRef, Decision, Finding } from '../../ledger/types';
import type { AnswerLine } from '../../state/format';
import type { Run } from '../context';
import { cancelled } from '../outbox/transitions';
import { NOT_AGAIN } from '../plan/withdrawals';
import { restoreText } from '../restore';
import { settleAnswer } from '../settle/answer';

const NEAREST_CLAIMS = 50;

export interface Result {
  line: Omit<AnswerLine, 'id'>;
  /** Absent where the command was declined, or goes on record later. */
  decided?: Pick<Decision, 'issue'>;
}

export interface Order {
  run: Run;
  ledger: Ledger;
  /** The section that holds the reply until it is answered. */
  desk: string;
  row: Finding;
  issue: number | undefined;
}

export const WORDS_DELETED = 'its words were deleted at the source, so there is nothing to post.';

const declined = (text: string): Result => ({ line: { text } });
export const DROPPED = declined('it was dropped for good, so nothing is posted.');

/** Why a row is no longer true to the manual or to its post. */
export function whyStale(ledger: Ledger, row: Finding, isForItsClaim: boolean): Result | undefined {
  if (row.superseded) {
    const { id } = successorOf(ledger, row);
    const cause =
      row.superseded.why === 'edit' ? 'its post has since been edited' : 'it has since been judged again';
    return declined(`not done, as ${cause}${id === row.id ? '' : `; see \`${id}\``}.`);
  }
  if (!row.outdated || !isForItsClaim) return undefined;
  return declined(
    row.outdated === 'gone'
      ? 'not posted, as its claim is no longer in the manual: it was removed or settled.'
      : 'not posted, as a number or a negation of its claim has changed since it was judged.',
  );
}

/** Nothing where its words are gone. Where its source is not read in this run, they wait for one that does. */
async function withText({ run, row }: Order): Promise<Finding | undefined> {
  const reader = run.readers.find(({ name }) => name === row.source);
  return reader ? (await restoreText(run, reader, [row])).readable[0] : row;
}

/** The outbox of a finding's source. One whose section was lost has none, and uses the reply's. */
function keep({ run, desk }: Order, finding: Finding): void {
  const home = run.outbox.sections.has(finding.source) ? finding.source : desk;
  run.outbox.apply(home, { kind: 'keep', findings: [finding] });
}

/** Makes a finding due for its comment. Only GitHub knows whether one that was posted is still there. */
function queue(order: Order, finding: MatchedFinding): Result {
  const { ledger, row } = order;
  if (isRejected(ledger, finding.id)) return DROPPED;
  const known = ledger.findings.get(finding.id);
  keep(order, { ...(known?.comment ? known : finding), copyOf: undefined, comment: { status: 'due' } });
  const line = { awaits: 'comment', of: finding.id === row.id ? undefined : finding.id } as const;
  return { line, decided: { issue: finding.match.issue } };
}

/** The claim of an issue that a row is most likely about. */
async function claimOn({ matcher }: Run, row: Finding, issue: number, issueTitle: string): Promise<ClaimRef> {
  const { title = '', quote = '' } = row.excerpt ?? {};
  const post = { title, text: quote, byDeveloper: row.authority === 'developer' };
  const onIssue = matcher.claims.filter((claim) => claim.issue === issue);
  const likely = [
    ...(row.match && !row.outdated ? [row.match] : []),
    ...(row.match?.others ?? []),
    ...(await Promise.resolve(matcher.explain(post, NEAREST_CLAIMS))),
  ];
  const found =
    likely.find((near) => near.issue === issue) ?? (onIssue.length === 1 ? onIssue[0] : undefined);
  // A claim that names no issue is still the row's claim on the issue that a maintainer gives it.
  const own = row.match?.issue === undefined && !row.outdated ? row.match?.claim : undefined;
  return found?.claim ?? own ?? { text: issueTitle };
}

async function route(order: Order): Promise<Result> {
  const { run, ledger, issue = 0 } = order;
  const stale = whyStale(ledger, order.row, order.row.match?.issue === issue);
  if (stale) return stale;
  const target = run.openIssues.get(issue) ?? (await run.repository.issues.get(issue));
  if (!target) return declined(`there is no issue ${issue}.`);
  if (!target.open || target.locked)
    return declined(`#${issue} is ${target.open ? 'locked' : 'closed'}. Open it, and reply again.`);
  const row = await withText(order);
  if (!row) return declined(WORDS_DELETED);
  if (isMatched(row) && row.match.issue === issue) {
    // As the run's own finding, a copy would only be set aside again.
    return queue(order, row.copyOf ? { ...row, origin: 'decision' } : row);
  }

  const claim = await claimOn(run, row, issue, target.title);
  const isOwnClaim = row.match?.claim.text === claim.text;
  const stance = isOwnClaim && row.match ? row.match.stance : 'unclear';
  const match = { issue, claim, confidence: 'medium', stance } as const;
  const id =
    isOwnClaim && row.match?.issue === issue ? row.id : findingId({ ...row, match }, passageHashOf(row));
  const routed = (await run.outbox.claimIndex()).asItStands({
    ...row,
    id,
    match,
    triage: undefined,
    outdated: undefined,
    origin: 'decision',
    routedFrom: id === row.id ? undefined : row.id,
    // It has its row already, under the id that the maintainer named.
    listed: id === row.id ? row.listed : (row.listed ?? ''),
    excerpt:
      isOwnClaim || !row.excerpt ? row.excerpt : { ...row.excerpt, why: undefined, conflict: undefined },
  });
  return queue(order, { ...routed, match: { ...match, claim: routed.match?.claim ?? claim } });
}

async function accept(order: Order): Promise<Result> {
  const issue = order.row.match?.issue;
  return issue === undefined
    ? declined('it has no issue of its own. Use `/monitor route ID #N` or `/monitor issue ID`.')
    : route({ ...order, issue });
}

async function openIssue(order: Order): Promise<Result> {
  const { row, ledger } = order;
  if (isMatched(row) && row.match.issue !== undefined)
    return declined(`it already belongs to #${row.match.issue}.`);
  const stale = whyStale(ledger, row, !row.triage);
  if (stale) return stale;
  return (await withText(order)) ? { line: { awaits: 'issue' } } : declined(WORDS_DELETED);
}

/** Stops the comments and the row that a rejected finding still waits for. Gives all the findings rejected. */
function cancel(order: Order, action: 'dismiss' | 'wrong'): Finding[] {
  const { ledger, row } = order;
  const family = [...ledger.findings.values()].filter(
    ({ id, routedFrom }) => id === row.id || (routedFrom === row.id && rejectsRouted(action, row)),
  );
  for (const finding of family)
    if (isDue(finding) || finding.listed === undefined) keep(order, cancelled(finding));
  return family;
}

function dismiss(order: Order): Promise<Result> {
  const isPosted = cancel(order, 'dismiss').some(({ comment }) => comment?.status === 'posted');
  const text = isPosted ? 'dismissed. Its comment stays; `/monitor wrong ID` withdraws that.' : 'dismissed.';
  return Promise.resolve({ line: { text }, decided: {} });
}

function markWrong(order: Order): Promise<Result> {
  // GitHub is asked even where the state knows of no comment, since that state may be a new one.
  const withdrawals = cancel(order, 'wrong').flatMap((finding) =>
    isMatched(finding) && finding.match.issue !== undefined
      ? ({ finding: finding.id, issue: finding.match.issue, why: 'wrong' } as const)
      : [],
  );
  for (const withdrawal of withdrawals) order.run.outbox.apply(order.desk, { kind: 'withdraw', withdrawal });
  const of = withdrawals.at(-1)?.finding;
  const line =
    of === undefined ? { text: `marked as wrong, ${NOT_AGAIN}` } : ({ awaits: 'withdrawal', of } as const);
  return Promise.resolve({ line, decided: {} });
}

/** The decision is all that it takes: the pull requests are planned from the ledger. */
async function propose(action: 'cite' | 'fix', order: Order): Promise<Result> {
  const { run, ledger } = order;
  const stale = whyStale(ledger, order.row, false);
  if (stale) return stale;
  const row = await withText(order);
  if (!row) return declined(WORDS_DELETED);
  const { ok, text } = settleAnswer(action, row, { ...run, ledger });
  return ok ? { line: { text }, decided: {} } : declined(text);
}

export const ACT: Record<Decision['action'], (order: Order) => Promise<Result>> = {
  issue: openIssue,
  route,
  accept,
  dismiss,
  wrong: markWrong,
  cite: (order) => propose('cite', order),
  fix: (order) => propose('fix', order),
};
