// What each command does to one row. All of it is safe to repeat, since a run can die before it answers.
import {
  findingId,
  isDue,
  isMatched,
  isReadable,
  type MatchedFinding,
  passageHashOf,
  type Readable,
} from '../../ledger/finding';
import { renderIssue } from '../../render/markdown/issue';
import type { ActiveSource, Run } from '../context';
import { restoreText } from '../restore';
import { withdraw } from '../withdraw';
import { findingSchema } from '../../state/format';
import type { Decision, Finding } from '../../ledger/types';
import { isRejected, type Records, rejectsRouted } from '../../ledger/records';

const NEAREST_CLAIMS = 50;

export interface Result {
  /** Markdown. It is asked for after the run's comments, so that it can tell what became of one. */
  answer: () => string;
  /** Absent where the command was declined. */
  decided?: Pick<Decision, 'issue'>;
}

interface Request {
  run: Run;
  active: ActiveSource;
  records: Records;
  row: Finding;
  issue: number | undefined;
}

const declined = (why: string): Result => ({ answer: () => why });
export const DROPPED = declined('it was dropped for good, so nothing is posted.');
const DELETED = declined('its words were deleted at the source, so there is nothing to post.');

async function withText({ run, active, row }: Request): Promise<Readable | undefined> {
  await restoreText(run, active, [row]);
  return isReadable(row) ? row : undefined;
}

/** Puts a finding into the outbox for a comment, unless it has one. */
function queue({ active: { section }, records }: Request, finding: MatchedFinding): Result {
  const known = records.findings.get(finding.id);
  if (isRejected(records, finding.id)) return DROPPED;
  const isUnderway = known?.comment?.status === 'posted' || known?.comment?.status === 'due';
  const queued: Finding = isUnderway
    ? known
    : { ...findingSchema.parse(finding), copyOf: undefined, comment: { status: 'due' } };
  if (!isUnderway) section.findings = [...section.findings.filter(({ id }) => id !== finding.id), queued];
  const { issue } = finding.match;
  const answer = (): string => {
    const { comment } = queued;
    if (comment?.status === 'posted') return `posted on #${issue}.`;
    if (comment?.status === 'undeliverable') return `not posted, as #${issue} is ${comment.why}.`;
    return comment ? `waits in the outbox for #${issue}.` : 'not posted, as it was then dropped.';
  };
  return { answer, decided: { issue } };
}

/** The claim of an issue that a row is most likely about. */
function claimOn(
  { matcher }: Run,
  row: Readable,
  issue: number,
  issueTitle: string,
): MatchedFinding['match']['claim'] {
  const post = {
    title: row.excerpt.title,
    text: row.excerpt.quote,
    byDeveloper: row.authority === 'developer',
  };
  const onIssue = matcher.claims.filter((claim) => claim.issue === issue);
  const likely = [
    ...(row.match ? [row.match, ...(row.match.others ?? [])] : []),
    ...matcher.explain(post, NEAREST_CLAIMS),
  ];
  const found =
    likely.find((near) => near.issue === issue) ?? (onIssue.length === 1 ? onIssue[0] : undefined);
  return found
    ? { text: found.claim.text, file: found.claim.file, line: found.claim.line }
    : { text: issueTitle };
}

async function route(request: Request): Promise<Result> {
  const { run, issue = 0 } = request;
  const target = run.openIssues.get(issue) ?? (await run.repository.issues.get(issue));
  if (!target) return declined(`there is no issue ${issue}.`);
  if (!target.open || target.locked)
    return declined(`#${issue} is ${target.open ? 'locked' : 'closed'}. Open it, and reply again.`);
  const row = await withText(request);
  if (!row) return DELETED;
  if (isMatched(row) && row.match.issue === issue) {
    // As the run's own finding, a copy would only be set aside again.
    return queue(request, row.copyOf ? { ...row, origin: 'decision' } : row);
  }

  const claim = claimOn(run, row, issue, target.title);
  const isOwnClaim = row.match?.claim.text === claim.text;
  const match = {
    issue,
    claim,
    confidence: 'medium',
    stance: isOwnClaim && row.match ? row.match.stance : 'unclear',
  } as const;
  const id = findingId({ ...row, match }, passageHashOf(row));
  return queue(request, {
    ...row,
    id,
    match,
    triage: undefined,
    origin: 'decision',
    routedFrom: id === row.id ? undefined : row.id,
    // It has its row already, under the id that the maintainer named.
    listed: id === row.id ? row.listed : (row.listed ?? ''),
    excerpt: isOwnClaim ? row.excerpt : { ...row.excerpt, why: undefined, conflict: undefined },
  });
}

async function accept(request: Request): Promise<Result> {
  const { match } = request.row;
  return match
    ? route({ ...request, issue: match.issue })
    : declined('it has no issue of its own. Use `/monitor route ID #N` or `/monitor issue ID`.');
}

async function openIssue(request: Request): Promise<Result> {
  if (isMatched(request.row)) return declined(`it already belongs to #${request.row.match.issue}.`);
  const row = await withText(request);
  if (!row) return DELETED;
  const { marker, title, body } = renderIssue(row, request.active.presenter);
  const earlier = request.records.decisions.find(
    ({ finding, action }) => finding === row.id && action === 'issue',
  );
  const issue = earlier?.issue ?? (await request.run.repository.issues.openOnce(marker, title, body));
  return { answer: () => `opened as #${issue}.`, decided: { issue } };
}

/** Stops the comments and the row that a rejected finding still waits for. Gives all the findings rejected. */
function cancel({ records, row }: Request, action: 'dismiss' | 'wrong'): Finding[] {
  const family = [...records.findings.values()].filter(
    ({ id, routedFrom }) => id === row.id || (routedFrom === row.id && rejectsRouted(action, row)),
  );
  for (const finding of family) {
    if (isDue(finding)) finding.comment = undefined;
    finding.listed ??= '';
  }
  return family;
}

function dismiss(request: Request): Promise<Result> {
  const isPosted = cancel(request, 'dismiss').some(({ comment }) => comment?.status === 'posted');
  const answer = isPosted
    ? 'dismissed. Its comment stays; `/monitor wrong ID` withdraws that.'
    : 'dismissed.';
  return Promise.resolve({ answer: () => answer, decided: {} });
}

async function markWrong(request: Request): Promise<Result> {
  let isWithdrawn = false;
  for (const finding of cancel(request, 'wrong')) {
    const reason = 'A maintainer marked this match as wrong.';
    isWithdrawn = (await withdraw(request.run.repository.issues, finding, reason)) || isWithdrawn;
  }
  const answer = `${isWithdrawn ? 'its comment is withdrawn' : 'marked as wrong'}, and it will not be raised again.`;
  return { answer: () => answer, decided: {} };
}

export const ACT: Record<Decision['action'], (request: Request) => Promise<Result>> = {
  issue: openIssue,
  cite: () => Promise.resolve(declined('use `aurora-monitor cite` in a checkout.')),
  fix: () => Promise.resolve(declined('correct the page in a checkout.')),
  route,
  accept,
  dismiss,
  wrong: markWrong,
};
