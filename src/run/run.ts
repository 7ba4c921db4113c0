import { messageOf } from '../base/errors';
import type { World } from '../base/world';
import type { Draft } from '../github/dry-run';
import { isDue } from '../ledger/finding';
import { commit } from './commit';
import type { Reader, Run } from './context';
import { carryOut } from './deliver/carry-out';
import {
  acknowledge,
  deliverAnswers,
  deliverComments,
  deliverDigests,
  deliverIssues,
  deliverWithdrawals,
  DIGEST_WAITS,
  type DigestOrder,
  owesDigest,
  sectionsToServe,
  undeliveredDigest,
} from './deliver/deliver';
import { lookAtDigests } from './deliver/look';
import { pendingFor } from './outbox/section';
import { prepare, type RunOptions } from './prepare';
import { Intake } from './read/intake';
import { lookBack } from './read/look-back';
import { noteFailure, readAgainByMeaning } from './read/meaning';
import { refresh } from './read/refresh';
import { readSource } from './read/source';
import { takeReplies } from './replies/replies';
import type { SourceResult } from './results';
import { Settling } from './settle/settling';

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
}

const READING_WAITS = 'The reading goes on in the next run';

async function checkDiscussions(run: Run): Promise<boolean> {
  try {
    await run.repository.discussions.check();
    return true;
  } catch (error) {
    run.results.fail(undefined, messageOf(error));
    return false;
  }
}

/** A dead run may have posted rows that the state does not know of. Today's entries must not push those out. */
async function spareListed(run: Run, { name }: Reader, intake: Intake): Promise<void> {
  const posted = await lookAtDigests(run, name);
  for (const kind of ['week', 'backfill'] as const) {
    const pending = pendingFor(run.outbox.section(name), kind);
    intake.spare(
      kind,
      pending.filter(({ id }) => posted.some(({ rows }) => rows.has(id))),
    );
  }
}

/** Everything that reads. It writes nothing but commits of the state. */
async function read(run: Run, hasDiscussions: boolean): Promise<void> {
  const { outbox, results } = run;
  await results.attempt(undefined, 'The claims could not be put on record', () => outbox.recordClaims());
  // Reading the evidence now stops a run with a corrupt file before any write.
  const owes = [...sectionsToServe(run)].some(
    ([name, { findings }]) => findings.some(isDue) || owesDigest(run, name),
  );
  if (owes) await results.attempt(undefined, 'The evidence could not be read', () => outbox.records());

  const readings = run.readers.map((reader) => ({
    reader,
    intake: new Intake(run, reader),
    before: outbox.section(reader.name),
  }));
  for (const { reader, intake } of readings) {
    const { name } = reader;
    if (hasDiscussions && owesDigest(run, name))
      await results.attempt(name, DIGEST_WAITS, () => spareListed(run, reader, intake));
    await results.attempt(name, 'The look-back waits for the next run', () => lookBack(run, reader, intake));
    await results.attempt(name, READING_WAITS, () => readSource(run, reader, intake));
  }
  // Every source's new posts have the first call on the models' time.
  for (const { reader, intake, before } of readings) {
    await results.attempt(reader.name, READING_WAITS, () => readAgainByMeaning(run, reader, intake));
    noteFailure(run, reader, before);
  }
  if (run.mode !== 'backfill') await takeReplies(run, hasDiscussions);
  for (const reader of run.readers)
    await results.attempt(reader.name, READING_WAITS, () => refresh(run, reader));
}

/** Opens the issues that sources need before they can read on, and reads those. False where a commit fails. */
async function readOn(run: Run): Promise<boolean> {
  for (const reader of run.readers) {
    const issue = reader.source.issueToOpen?.();
    if (!issue) continue;
    const [source, subject] = [reader.name, 'The issue for what was sent in'];
    if (!(await carryOut(run, [{ source, subject, writes: [{ kind: 'issue', ...issue }], receipts: [] }]))) {
      run.results.fail(
        source,
        'What was sent in is not filed, and no other run will see it. Run this job again.',
      );
      continue;
    }
    await run.results.attempt(reader.name, READING_WAITS, () =>
      readSource(run, reader, new Intake(run, reader)),
    );
    if (!(await commit(run))) return false;
  }
  return true;
}

/** The most valuable first, since the budget may end it anywhere. */
async function deliver(
  run: Run,
  digests: readonly DigestOrder[],
  settling: Settling | undefined,
): Promise<void> {
  const { results } = run;
  if (run.mode !== 'backfill') {
    await deliverWithdrawals(run);
    await deliverComments(run);
    await deliverAnswers(run);
    await settling?.deliverChanges();
  }
  for (const reader of run.readers)
    await results.attempt(reader.name, 'The source was not told of its items', () =>
      acknowledge(run, reader),
    );
  for (const order of digests) {
    const { name } = order.reader;
    const notices = settling?.noticesFor(name) ?? [];
    await results.attempt(name, DIGEST_WAITS, () => deliverDigests(run, { ...order, notices }));
  }
  if (run.mode !== 'backfill') {
    await deliverIssues(run);
    await deliverAnswers(run);
    await settling?.deliverChecklists();
  }
}

/** Read, commit, deliver, commit. Nothing is written to GitHub before its intent is committed. */
async function runStages(run: Run): Promise<{ undelivered?: Draft[]; settling?: Settling }> {
  const hasDiscussions = await checkDiscussions(run);
  const digests = run.readers.map((reader): DigestOrder => ({
    reader,
    before: run.outbox.section(reader.name),
    notices: [],
  }));
  await read(run, hasDiscussions);
  const settling = await Settling.plan(run);
  if (!(await commit(run)) || !(await readOn(run))) return {};
  await deliver(run, hasDiscussions ? digests : [], settling);

  const undelivered: Draft[] = [];
  for (const order of digests)
    undelivered.push(
      ...((await run.results.attempt(order.reader.name, DIGEST_WAITS, () => undeliveredDigest(run, order))) ??
        []),
    );
  run.outbox.archive();
  await commit(run);
  return { undelivered, settling };
}

/** One run of the monitor. Throws a `SetupError` for a wrong set-up, and an `Error` where GitHub cannot be read. */
export async function runMonitor(world: World, options: RunOptions): Promise<RunResult> {
  const drafts: Draft[] = [];
  const { run, results } = await prepare(world, options, drafts);
  const { undelivered = [], settling } = run ? await runStages(run).finally(() => run.stage.close()) : {};
  for (const { name } of results.active)
    results.count(name, 'waiting', run?.outbox.section(name).findings.filter(isDue).length ?? 0);
  return {
    ok: results.all.every(({ status }) => status !== 'failed'),
    scanned: results.total('scanned'),
    matched: results.total('matched'),
    triaged: results.total('triaged'),
    digestUrl: results.all.findLast(({ digestUrl }) => digestUrl)?.digestUrl ?? '',
    pullRequestUrl: settling?.pullRequestUrl ?? '',
    sources: results.all,
    drafts: [...drafts, ...(settling?.drafts ?? [])],
    undelivered,
  };
}
