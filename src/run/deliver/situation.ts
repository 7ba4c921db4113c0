// Gathers what the planners need to know: the monitor's records, and what it has posted. Nothing here writes.
import { addDays, dayOf } from '../../base/dates';
import { obstacleIn } from '../../github/errors';
import { digestKeyIn, rowIdsIn } from '../../render/markdown/digest';
import type { SourceState } from '../../state/format';
import { openPullsIn } from '../../state/settle';
import type { Run } from '../context';
import type { PostedDigest, PostedOnIssue, Situation } from '../plan/types';

/** Returns the sections whose work this run delivers: its own sources', and those that no other run reads. */
export function sectionsToServe({ outbox, config, mode }: Run): Map<string, SourceState> {
  const isOrphan = (name: string): boolean => config.sources[name]?.enabled !== true;
  return new Map(
    [...outbox.sections].filter(
      ([name]) => outbox.ownsSection(name) || mode === 'commands' || isOrphan(name),
    ),
  );
}

export async function situationOf(run: Run): Promise<Situation> {
  const { config, manual, presenterFor } = run;
  const read = new Set(run.readers.map(({ name }) => name));
  const [ledger, sections] = [await run.outbox.ledger(), sectionsToServe(run)];
  const openPulls = openPullsIn(run.outbox.shared.settle);
  return { config, manual, presenterFor, now: run.world.now, ledger, sections, read, openPulls };
}

/** Reads the monitor's own comments on an issue, and why the issue takes no more, if it does not. */
export async function readIssue(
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

/** Returns a source's present name, given the one in a digest's marker. */
export function presentName({ config }: Run, name: string): string {
  return Object.entries(config.sources).find(([, { formerly }]) => formerly?.includes(name))?.[0] ?? name;
}

/** Reads a source's digests, newest first, as far back as one could hold a row that is in its outbox. */
export async function readDigests(run: Run, source: string): Promise<PostedDigest[]> {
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
