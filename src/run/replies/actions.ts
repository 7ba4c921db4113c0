// Defines what each command does to one finding. A handler only records intents, and is safe to repeat.
import {
  findingId,
  isDue,
  isMatched,
  isReadable,
  type MatchedFinding,
  passageHashOf,
} from '../../ledger/finding';
import { type Ledger, successorOf } from '../../ledger/ledger';
import { isRejected, rejectsRouted } from '../../ledger/records';
import type { ClaimRef, Decision, Finding } from '../../ledger/types';
import type { AnswerLine } from '../../state/format';
import type { Run } from '../context';
import { withDeliveryCancelled } from '../outbox/transitions';
import { settleAnswer } from '../plan/settle/answer';
import { NOT_AGAIN } from '../plan/withdrawals';
import { restoreText, WORDS_DELETED } from '../restore';

const NEAREST_CLAIMS = 50;

interface ActionResult {
  line: Omit<AnswerLine, 'id'>;
  /** The decision to record. It is absent if the command was declined, or if it is recorded later. */
  decided?: Pick<Decision, 'issue'>;
}

interface ActionRequest {
  run: Run;
  ledger: Ledger;
  /** The name of the state section that holds the reply until it is answered. */
  section: string;
  row: Finding;
  issue: number | undefined;
}

const declined = (text: string): ActionResult => ({ line: { text } });
export const DROPPED = declined('it was dropped for good, so nothing is posted.');

/** Declines a command on a row that no longer matches the manual or its post, and says why. */
function whyStale(ledger: Ledger, row: Finding, isForItsClaim: boolean): ActionResult | undefined {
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

/** Returns the row with its quote, or undefined if that was deleted. A source outside this run restores it later. */
async function withText({ run, row }: ActionRequest): Promise<Finding | undefined> {
  const reader = run.readers.find(({ name }) => name === row.source);
  return reader ? (await restoreText(run, reader, [row])).find(isReadable) : row;
}

/** Saves a finding in its source's outbox, or in the reply's if the source's section was lost. */
function keep({ run, section }: ActionRequest, finding: Finding): void {
  const home = run.outbox.sections.has(finding.source) ? finding.source : section;
  run.outbox.apply(home, { kind: 'keep', findings: [finding] });
}

/** Makes a finding's comment due, even if it was posted: only GitHub knows whether that comment is still there. */
function queue(request: ActionRequest, finding: MatchedFinding): ActionResult {
  const { ledger, row } = request;
  if (isRejected(ledger, finding.id)) return DROPPED;
  const known = ledger.findings.get(finding.id);
  keep(request, { ...(known?.comment ? known : finding), copyOf: undefined, comment: { status: 'due' } });
  const line = { awaits: 'comment', of: finding.id === row.id ? undefined : finding.id } as const;
  return { line, decided: { issue: finding.match.issue } };
}

/** Returns the claim on an issue that a row is most likely about. */
function claimOn({ matcher }: Run, row: Finding, issue: number, issueTitle: string): ClaimRef {
  const { title = '', quote = '' } = row.excerpt ?? {};
  const post = { title, text: quote, byDeveloper: row.authority === 'developer' };
  const onIssue = matcher.claims.filter((claim) => claim.issue === issue);
  const likely = [
    ...(row.match && !row.outdated ? [row.match] : []),
    ...(row.match?.others ?? []),
    ...matcher.nearestClaims(post, NEAREST_CLAIMS),
  ];
  const found =
    likely.find((near) => near.issue === issue) ?? (onIssue.length === 1 ? onIssue[0] : undefined);
  // A claim that names no issue is still the row's claim on the issue that a maintainer gives it.
  const own = row.match?.issue === undefined && !row.outdated ? row.match?.claim : undefined;
  return found?.claim ?? own ?? { text: issueTitle };
}

async function route(request: ActionRequest): Promise<ActionResult> {
  const { run, ledger, issue = 0 } = request;
  const stale = whyStale(ledger, request.row, request.row.match?.issue === issue);
  if (stale) return stale;
  const target = run.openIssues.get(issue) ?? (await run.repository.issues.get(issue));
  if (!target) return declined(`there is no issue ${issue}.`);
  if (!target.open || target.locked)
    return declined(`#${issue} is ${target.open ? 'locked' : 'closed'}. Open it, and reply again.`);
  const row = await withText(request);
  if (!row) return declined(WORDS_DELETED);
  if (isMatched(row) && row.match.issue === issue) {
    // A copy is marked as the maintainer's decision, or the run would suppress it again as a duplicate.
    return queue(request, row.copyOf ? { ...row, origin: 'decision' } : row);
  }

  const claim = claimOn(run, row, issue, target.title);
  const isOwnClaim = row.match?.claim.text === claim.text;
  const stance = isOwnClaim && row.match ? row.match.stance : 'unclear';
  const match = { issue, claim, confidence: 'medium', stance } as const;
  const id =
    isOwnClaim && row.match?.issue === issue ? row.id : findingId({ ...row, match }, passageHashOf(row));
  const routed = (await run.outbox.claimResolver()).withCurrentPlace({
    ...row,
    id,
    match,
    triage: undefined,
    outdated: undefined,
    origin: 'decision',
    routedFrom: id === row.id ? undefined : row.id,
    // The finding already has a digest row, under the id that the maintainer named.
    listed: id === row.id ? row.listed : (row.listed ?? ''),
    excerpt:
      isOwnClaim || !row.excerpt ? row.excerpt : { ...row.excerpt, why: undefined, conflict: undefined },
  });
  return queue(request, { ...routed, match: { ...match, claim: routed.match?.claim ?? claim } });
}

async function accept(request: ActionRequest): Promise<ActionResult> {
  const issue = request.row.match?.issue;
  return issue === undefined
    ? declined('it has no issue of its own. Use `/monitor route ID #N` or `/monitor issue ID`.')
    : route({ ...request, issue });
}

async function openIssue(request: ActionRequest): Promise<ActionResult> {
  const { row, ledger } = request;
  if (isMatched(row) && row.match.issue !== undefined)
    return declined(`it already belongs to #${row.match.issue}.`);
  const stale = whyStale(ledger, row, !row.triage);
  if (stale) return stale;
  return (await withText(request)) ? { line: { awaits: 'issue' } } : declined(WORDS_DELETED);
}

/** Cancels the pending comments and digest row of a rejected finding. Returns all the findings that it rejects. */
function cancel(request: ActionRequest, action: 'dismiss' | 'wrong'): Finding[] {
  const { ledger, row } = request;
  const related = [...ledger.findings.values()].filter(
    ({ id, routedFrom }) => id === row.id || (routedFrom === row.id && rejectsRouted(action, row)),
  );
  for (const finding of related)
    if (isDue(finding) || finding.listed === undefined) keep(request, withDeliveryCancelled(finding));
  return related;
}

function dismiss(request: ActionRequest): ActionResult {
  const isPosted = cancel(request, 'dismiss').some(({ comment }) => comment?.status === 'posted');
  const text = isPosted ? 'dismissed. Its comment stays; `/monitor wrong ID` withdraws that.' : 'dismissed.';
  return { line: { text }, decided: {} };
}

function markWrong(request: ActionRequest): ActionResult {
  // The comment is looked up on GitHub even if the state knows of none, because the state may have been reset.
  const withdrawals = cancel(request, 'wrong').flatMap((finding) =>
    isMatched(finding) && finding.match.issue !== undefined
      ? ({ finding: finding.id, issue: finding.match.issue, why: 'wrong' } as const)
      : [],
  );
  for (const withdrawal of withdrawals)
    request.run.outbox.apply(request.section, { kind: 'withdraw', withdrawal });
  const of = withdrawals.at(-1)?.finding;
  const line =
    of === undefined ? { text: `marked as wrong, ${NOT_AGAIN}` } : ({ awaits: 'withdrawal', of } as const);
  return { line, decided: {} };
}

/** Only records the decision, because pull requests are planned from the ledger. */
async function propose(action: 'cite' | 'fix', request: ActionRequest): Promise<ActionResult> {
  const { run, ledger } = request;
  const stale = whyStale(ledger, request.row, false);
  if (stale) return stale;
  const row = await withText(request);
  if (!row) return declined(WORDS_DELETED);
  const { ok, text } = settleAnswer(action, row, { ...run, ledger });
  return ok ? { line: { text }, decided: {} } : declined(text);
}

export const ACTION_HANDLERS: Record<
  Decision['action'],
  (request: ActionRequest) => ActionResult | Promise<ActionResult>
> = {
  issue: openIssue,
  route,
  accept,
  dismiss,
  wrong: markWrong,
  cite: (request) => propose('cite', request),
  fix: (request) => propose('fix', request),
};
