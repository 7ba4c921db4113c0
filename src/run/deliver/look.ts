// What is already posted, as planning needs to know it. Nothing here writes.
import { addDays, dayOf } from '../../base/dates';
import { obstacleIn } from '../../github/errors';
import { digestKeyIn, rowIdsIn } from '../../render/markdown/digest';
import type { Run } from '../context';
import type { PostedDigest, PostedOnIssue, PostedOnIssues } from '../plan/types';

async function lookAtIssue(
  { repository: { issues }, openIssues }: Run,
  number: number,
): Promise<PostedOnIssue> {
  const listed = openIssues.get(number);
  const obstacle = listed ? (listed.locked ? 'locked' : undefined) : await issues.obstacle(number);
  if (obstacle === 'deleted' || obstacle === 'transferred') return { comments: [], obstacle };
  try {
    return { comments: (await issues.comments(number)).filter(({ own }) => own), obstacle };
  } catch (error) {
    if (!obstacleIn(error)) throw error;
    return { comments: [], obstacle: obstacleIn(error) };
  }
}

export async function lookAtIssues(
  run: Run,
  wanted: readonly { source: string; issue: number }[],
): Promise<PostedOnIssues> {
  const posted = new Map<number, PostedOnIssue>();
  for (const [issue, source] of new Map(wanted.map((each) => [each.issue, each.source]))) {
    const failure = `The comment on issue ${issue} waits for the next run`;
    const there = await run.results.attempt(source, failure, () => lookAtIssue(run, issue));
    if (there) posted.set(issue, there);
  }
  return posted;
}

/** The name that a source has now, given one that a digest's marker has. */
export function presentName({ config }: Run, name: string): string {
  return Object.entries(config.sources).find(([, { formerly }]) => formerly?.includes(name))?.[0] ?? name;
}

/** A source's digests, newest first, as far back as one could have a row of its outbox. */
export async function lookAtDigests(run: Run, source: string): Promise<PostedDigest[]> {
  const { findings, digestedThrough, reportDue } = run.outbox.section(source);
  // No row can be older than its post, and a digest is dated at most a week before it was posted. After a
  // backfill the state may be a new one, so every digest counts.
  const earliest = findings
    .filter(({ listed }) => listed === undefined)
    .map(({ excerpt, foundAt }) => dayOf(excerpt?.publishedAt ?? foundAt))
    .reduce((one, other) => (other < one ? other : one), digestedThrough ?? dayOf(run.world.now));
  const horizon = reportDue ? '' : dayOf(addDays(earliest, -7));
  const posted: PostedDigest[] = [];
  for await (const discussion of run.repository.discussions.list()) {
    const key = discussion.own ? digestKeyIn(discussion.body) : undefined;
    if (key?.kind === 'week' && key.day < horizon) break;
    if (!key || presentName(run, key.source) !== source) continue;
    const posts = [discussion, ...(await discussion.replies())].filter(({ own }) => own);
    const rows = new Set(posts.flatMap(({ body }) => rowIdsIn(body)));
    posted.push({ key: { ...key, source }, id: discussion.id, url: discussion.url, rows });
  }
  return posted;
}
