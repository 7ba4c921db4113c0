import { byMerit, type Copies, indexCopies } from '../ledger/copies';
import {
  groupBy,
  inReadingOrder,
  isDue,
  isMatched,
  isReadable,
  type MatchedFinding,
  type Readable,
} from '../ledger/finding';
import { hasStatus, isRefusal } from '../github/errors';
import type { Comment } from '../github/types';
import { dayOf } from '../base/dates';
import {
  findingIdsIn,
  findingMarker,
  renderComment,
  renderFinding,
  replaceFinding,
} from '../render/markdown/comment';
import { markersIn } from '../base/markers';
import { counted } from '../base/words';
import type { Finding } from '../ledger/types';
import { isRejected } from '../ledger/records';
import { attempt } from './attempt';
import type { ActiveSource, Run } from './context';
import { refresh } from './refresh';

type Obstacle = 'closed' | 'locked' | 'deleted';

export async function copiesOnRecord(run: Run): Promise<Copies> {
  const records = await run.store.records();
  return indexCopies(records.findings.values(), Object.keys(run.config.sources), (id) =>
    isRejected(records, id),
  );
}

async function obstacleOf(run: Run, number: number): Promise<Obstacle | undefined> {
  const issue = run.openIssues.get(number) ?? (await run.repository.issues.get(number));
  if (!issue) return 'deleted';
  return issue.open ? (issue.locked ? 'locked' : undefined) : 'closed';
}

/** The monitor's comments on an issue, by the id of each finding that they hold. */
async function postedOn(run: Run, issue: number): Promise<Map<string, Comment>> {
  const own = (await run.repository.issues.comments(issue)).filter((comment) => comment.own);
  return new Map(own.flatMap((comment) => findingIdsIn(comment.body).map((id) => [id, comment] as const)));
}

/** Deals with a finding that repeats another. False where it needs a comment of its own. */
async function settleCopy(
  run: Run,
  active: ActiveSource,
  finding: Readable<MatchedFinding>,
  copies: Copies,
): Promise<boolean> {
  // What a maintainer accepted or routed is posted as asked.
  const twins = finding.origin === 'run' ? copies.twinsOf(finding) : [];
  if (twins.length === 0) return false;
  const posted = await postedOn(run, finding.match.issue ?? 0);
  const told = twins.find((twin) => posted.has(twin.id));
  const comment = told && posted.get(told.id);
  const isWithdrawn = told && comment && markersIn(comment.body, 'withdrawn').includes(told.id);
  const original = told && (isWithdrawn || byMerit(told, finding) <= 0) ? told : copies.originalOf(finding);
  if (original) {
    finding.copyOf = original.id;
    finding.comment = undefined;
    active.log.info(`${finding.id} repeats ${original.id}, so it gets no comment of its own.`);
    return true;
  }
  if (told && comment) {
    const part = renderFinding(finding, active.presenter, copies.agreeing(finding));
    await run.repository.issues.editComment(comment.id, replaceFinding(comment.body, told.id, part));
    finding.comment = { status: 'posted', url: comment.url };
    active.log.info(`${finding.id} is the better source of ${told.id}, and takes its place in the comment.`);
    return true;
  }
  // A job beside this one may be posting the lesser copy right now. The next run gives its comment the credit.
  return twins.some(
    (twin) =>
      isDue(twin) &&
      dayOf(twin.foundAt) === dayOf(run.world.now) &&
      !run.sources.some(({ name }) => name === twin.source),
  );
}

async function commentOn(
  run: Run,
  active: ActiveSource,
  issue: number,
  due: MatchedFinding[],
  copies: Copies,
): Promise<void> {
  const posted = await postedOn(run, issue);
  for (const finding of due) {
    const comment = posted.get(finding.id);
    if (comment) finding.comment = { status: 'posted', url: comment.url };
  }
  const obstacle = await obstacleOf(run, issue);
  if (obstacle) {
    divert(active, issue, due, obstacle);
    return;
  }

  const fresh: Readable<MatchedFinding>[] = [];
  for (const finding of inReadingOrder(due.filter(isDue).filter(isReadable))) {
    if (!(await settleCopy(run, active, finding, copies))) fresh.push(finding);
  }
  if (!fresh[0]) return;
  const { body, count } = renderComment(fresh, active.presenter, copies.agreeing);
  const url = await run.repository.issues.commentOnce(issue, findingMarker(fresh[0].id), body);
  for (const finding of fresh.slice(0, count)) finding.comment = { status: 'posted', url };
  active.result.comments++;
  if (!run.dryRun) active.log.info(`Commented on issue ${issue} with ${counted(count, 'finding')}: ${url}`);
}

function divert(active: ActiveSource, issue: number, findings: readonly Finding[], why: Obstacle): void {
  const due = findings.filter(isDue);
  for (const finding of due) finding.comment = { status: 'undeliverable', why };
  if (due.length > 0)
    active.log.warn(
      `Issue ${issue} is ${why}, so only the digest gets its ${counted(due.length, 'finding')}.`,
    );
}

/** Posts one comment for each issue and source, the longest-waiting first, up to the run's cap. */
export async function postComments(run: Run): Promise<void> {
  for (const active of run.sources) await refresh(run, active, active.section.findings.filter(isDue));
  const queue = run.sources
    .flatMap((active) =>
      [
        ...groupBy(active.section.findings.filter(isDue).filter(isMatched), ({ match }) => match.issue ?? 0),
      ].map(([issue, due]) => ({
        active,
        issue,
        due,
        since: due.reduce((oldest, { foundAt }) => Math.min(oldest, Date.parse(foundAt)), Infinity),
      })),
    )
    .sort((left, right) => left.since - right.since);

  let copies: Copies | undefined;
  for (const { active, issue, due } of queue) {
    if (run.sources.reduce((sum, { result }) => sum + result.comments, 0) >= run.config.github.max_comments) {
      run.world.log.info(
        'The run has posted as many comments as github.max_comments allows. The rest wait in the outbox.',
      );
      return;
    }
    await attempt(active, `The comment on issue ${issue} waits for the next run`, async () => {
      try {
        await commentOn(run, active, issue, due, (copies ??= await copiesOnRecord(run)));
      } catch (error) {
        if (isRefusal(error) && /\blocked\b/i.test(error.message)) divert(active, issue, due, 'locked');
        else if (hasStatus(error, 404, 410)) divert(active, issue, due, 'deleted');
        else if (hasStatus(error, 403) && isRefusal(error))
          throw new Error(`${error.message}. Give the workflow "issues: write"`, { cause: error });
        else throw error;
      }
    });
  }
}
