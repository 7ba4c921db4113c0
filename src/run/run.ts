// The stages of one run: read, plan, commit, deliver, and commit again.
import { messageOf } from '../base/errors';
import type { World } from '../base/world';
import { explainForbidden } from '../github/errors';
import { isDue } from '../ledger/finding';
import { commit } from './commit';
import { opensPulls } from './config/schema';
import type { Reader, Run } from './context';
import { deliver } from './deliver/deliver';
import { DIGEST_WAITS, digestsToPost, undeliveredDigest } from './deliver/digests';
import { execute } from './deliver/execute';
import { withinHalfBudget } from './deliver/schedule';
import { readSettleSituation } from './deliver/settle-situation';
import { readDigests, sectionsToServe } from './deliver/situation';
import { pendingFor } from './outbox/section';
import { planSettling } from './plan/settle/plan';
import { kindOfBranch } from './plan/settle/series';
import type { SettlePlan } from './plan/settle/types';
import { prepare, type RunOptions } from './prepare';
import { lookBack, rejudgeByMeaning } from './read/look-back';
import { recordMeaningFailure } from './read/notices';
import { readSource } from './read/source';
import { judgeWaitingPosts } from './read/waiting-posts';
import { takeReplies } from './replies/replies';
import { restoreDueText } from './restore';
import type { Draft, SourceResult, Undone } from './results';

export interface RunResult {
  ok: boolean;
  scanned: number;
  matched: number;
  triaged: number;
  digestUrl: string;
  pullRequestUrl: string;
  sources: SourceResult[];
  /** What a dry run would have posted. */
  drafts: Draft[];
  /** Digests that were due and could not be posted. They stay pending. */
  undelivered: Draft[];
  /** The work that this run leaves to a later one. */
  undone: Undone[];
}

const JUDGING_WAITS = 'The language model goes on in the next run';
const READING_WAITS = 'The reading goes on in the next run';

/** Returns whether digests can be posted, and reports why if they cannot. */
function checkDiscussions(run: Run): boolean {
  try {
    run.repository.discussions.findCategory();
    return true;
  } catch (error) {
    // A dry run is the natural first try, before the repository is set up, and it posts no digest anyway.
    if (run.dryRun) run.world.log.warn(messageOf(error));
    else run.results.fail(undefined, messageOf(error));
    return false;
  }
}

/** A crashed run may have posted digest rows without saving the state. This exempts them from `max_triage`. */
async function keepPostedRows(run: Run, { name, postedRows }: Reader): Promise<void> {
  const posted = await readDigests(run, name);
  for (const kind of ['week', 'backfill'] as const)
    for (const finding of pendingFor(run.outbox.section(name), kind))
      if (posted.some(({ rows }) => rows.has(finding.id))) postedRows[kind].set(finding.id, finding);
}

/** Reads and matches the sources. It writes nothing but commits of the state. */
async function readSources(run: Run, hasDiscussions: boolean): Promise<void> {
  const { outbox, results } = run;
  await results.attempt(undefined, 'The claims could not be put on record', () => outbox.recordClaims());
  // Reading the evidence now stops a run with a corrupt file before any write.
  const hasDueWork = [...sectionsToServe(run)].some(
    ([name, { findings }]) => findings.some(isDue) || digestsToPost(run, name).length > 0,
  );
  if (hasDueWork) await results.attempt(undefined, 'The evidence could not be read', () => outbox.records());

  const read: Reader[] = [];
  for (const reader of run.readers) {
    const { name } = reader;
    if (!(await results.attempt(name, READING_WAITS, () => reader.llm.load().then(() => true)))) continue;
    read.push(reader);
    if (hasDiscussions && digestsToPost(run, name).length > 0)
      await results.attempt(name, DIGEST_WAITS, () => keepPostedRows(run, reader));
    await results.attempt(name, 'The look-back waits for the next run', () => lookBack(run, reader));
    await results.attempt(name, READING_WAITS, () => readSource(run, reader));
  }
  // The models' time is limited, so old posts are judged again only after every source's new ones.
  await results.attempt(undefined, JUDGING_WAITS, () => judgeWaitingPosts(run, read));
  for (const reader of read) {
    await results.attempt(reader.name, READING_WAITS, () => rejudgeByMeaning(run, reader));
    recordMeaningFailure(run, reader);
  }
}

/** Plans the pull requests, credits and checklists, and puts the plan's state in the outbox for the next commit. */
async function planSettleWork(run: Run): Promise<SettlePlan | undefined> {
  if (run.mode === 'backfill' || !(opensPulls(run.config) || run.config.settle.checklists)) return undefined;
  return run.results.attempt(undefined, 'Settling claims waits for the next run', async () => {
    const situation = await readSettleSituation(run).catch((error: unknown) => {
      throw explainForbidden(error, 'pull-requests');
    });
    const plan = planSettling(situation);
    for (const warning of plan.warnings) run.world.log.warn(warning);
    run.outbox.setSettlePlan(plan.state);
    return plan;
  });
}

/** Opens an issue for a submission that has none yet, and reads it as a post. Returns false if a commit fails. */
async function fileSubmissions(run: Run): Promise<boolean> {
  for (const reader of run.readers) {
    const issue = reader.source.issueToOpen?.();
    if (!issue) continue;
    const [source, subject] = [reader.name, 'The issue for what was sent in'];
    if (!(await execute(run, [{ source, subject, writes: [{ kind: 'issue', ...issue }], receipts: [] }]))) {
      run.results.fail(
        source,
        'What was sent in is not filed, and no other run will see it. Run this job again.',
      );
      continue;
    }
    await run.results.attempt(reader.name, READING_WAITS, () => readSource(run, reader));
    if (!(await commit(run))) return false;
  }
  return true;
}

/**
 * Runs the stages in order, and returns the digests that could not be posted. Nothing is posted before the state
 * that asks for it is committed, so a crash loses nothing.
 */
async function runStages(run: Run): Promise<Draft[]> {
  const { readers, results, outbox } = run;
  const hasDiscussions = checkDiscussions(run);
  await withinHalfBudget(run, 'posts to read', () => readSources(run, hasDiscussions));
  if (run.mode !== 'backfill') await withinHalfBudget(run, 'replies', () => takeReplies(run, hasDiscussions));
  await withinHalfBudget(run, 'posts to read again', async () => {
    for (const reader of readers)
      await results.attempt(reader.name, READING_WAITS, () => restoreDueText(run, reader));
  });
  const settle = await withinHalfBudget(run, 'pull requests', () => planSettleWork(run));
  if (!(await commit(run)) || !(await fileSubmissions(run))) return [];
  await deliver(run, hasDiscussions ? readers : [], settle);

  const undelivered: Draft[] = [];
  for (const reader of readers) {
    const drafts = await results.attempt(reader.name, DIGEST_WAITS, () => undeliveredDigest(run, reader));
    undelivered.push(...(drafts ?? []));
  }
  outbox.archive();
  await commit(run);
  return undelivered;
}

/** Returns the address of the open pull request of citations, or else that of another. */
function pullRequestUrl({ outbox, config, mode }: Run): string | undefined {
  if (mode === 'backfill' || !opensPulls(config)) return undefined;
  const { proposals = {} } = outbox.shared.settle ?? {};
  const open = Object.entries(proposals).filter(([, proposal]) => proposal.open);
  return (open.find(([branch]) => kindOfBranch(branch) === 'citations') ?? open[0])?.[1].open?.url;
}

/** Runs the monitor once. Throws a `SetupError` for a wrong set-up, and an `Error` where GitHub cannot be read. */
export async function runMonitor(world: World, options: RunOptions): Promise<RunResult> {
  const { run, results } = await prepare(world, options);
  const undelivered = run ? await runStages(run).finally(() => run.pipeline.close()) : [];
  for (const { name } of results.active)
    results.count(name, 'waiting', run?.outbox.section(name).findings.filter(isDue).length ?? 0);
  const isPull = ({ kind }: Draft): number => Number(kind === 'pull-request');
  return {
    ok: results.all.every(({ status }) => status !== 'failed'),
    scanned: results.total('scanned'),
    matched: results.total('matched'),
    triaged: results.total('triaged'),
    digestUrl: results.all.findLast(({ digestUrl }) => digestUrl)?.digestUrl ?? '',
    pullRequestUrl: (run && pullRequestUrl(run)) ?? '',
    sources: results.all,
    drafts: results.drafts.toSorted((one, other) => isPull(one) - isPull(other)),
    undelivered,
    undone: results.undone,
  };
}
