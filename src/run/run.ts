import { answer, type Handled, takeDecisions } from './replies/replies';
import { messageOf } from '../base/errors';
import { isDue } from '../ledger/finding';
import type { Draft } from '../github/dry-run';
import type { World } from '../base/world';
import { acknowledge } from './acknowledge';
import { attempt, fail } from './attempt';
import { postComments } from './comments';
import type { ActiveSource, Run, SourceResult } from './context';
import { finishDigests, keepUndelivered, postDigests } from './digests';
import { lookBack } from './look-back';
import { archive } from './outbox';
import { prepare, type RunOptions } from './prepare';
import { readSource } from './read';
import { save } from './save';

export interface RunResult {
  ok: boolean;
  scanned: number;
  matched: number;
  triaged: number;
  digestUrl: string;
  sources: SourceResult[];
  /** What a dry run would have posted. */
  drafts: Draft[];
  /** Digests that were due and could not be posted. They stay pending. */
  undelivered: Draft[];
}

const DIGEST_WAITS = 'The digest waits for the next run';

async function checkDiscussions(run: Run): Promise<boolean> {
  try {
    await run.repository.discussions.check();
    return true;
  } catch (error) {
    for (const active of run.sources) fail(active, messageOf(error));
    return false;
  }
}

/** The stages in order. Nothing new is posted until it is committed to the outbox. */
async function runStages(run: Run): Promise<void> {
  const isSteady = run.mode === 'steady-state';
  const hasDiscussions = await checkDiscussions(run);
  const replies = new Map<ActiveSource, Handled[]>();

  for (const active of run.sources) {
    const handled: Handled[] = [];
    replies.set(active, handled);
    // Comments need the evidence. Reading it now stops a run with a corrupt file before any write.
    if (active.section.findings.some(isDue))
      await attempt(active, 'The evidence could not be read', () => run.store.records());
    if (hasDiscussions) await attempt(active, DIGEST_WAITS, () => finishDigests(run, active));
    if (hasDiscussions && isSteady) {
      await attempt(active, 'Replies wait for the next run', () => takeDecisions(run, active, handled));
    }
    await attempt(active, 'The look-back waits for the next run', () => lookBack(run, active));
    await attempt(active, 'The reading goes on in the next run', () => readSource(run, active));
  }
  if (!(await save(run))) return;

  if (isSteady) await postComments(run);
  for (const [active, handled] of replies) {
    await attempt(active, 'The source was not told of its items', () => acknowledge(run, active));
    for (const reply of handled)
      await attempt(active, 'An answer waits for the next run', () => answer(run, active, reply));
    if (hasDiscussions) await attempt(active, DIGEST_WAITS, () => postDigests(run, active));
    await attempt(active, DIGEST_WAITS, () => keepUndelivered(run, active));
    archive(run, active);
  }
  await save(run);
}

/** One run of the monitor. Throws a `SetupError` for a wrong set-up, and an `Error` where GitHub cannot be read. */
export async function runMonitor(world: World, options: RunOptions): Promise<RunResult> {
  const drafts: Draft[] = [];
  const { run, results } = await prepare(world, options, drafts);
  if (run) await runStages(run);
  for (const { result, section } of run?.sources ?? [])
    result.waiting = section.findings.filter(isDue).length;
  const total = (count: 'scanned' | 'matched' | 'triaged'): number =>
    results.reduce((sum, result) => sum + result[count], 0);
  return {
    ok: results.every(({ status }) => status !== 'failed'),
    scanned: total('scanned'),
    matched: total('matched'),
    triaged: total('triaged'),
    digestUrl: results.findLast(({ digestUrl }) => digestUrl)?.digestUrl ?? '',
    sources: results,
    drafts,
    undelivered: run?.undelivered ?? [],
  };
}
