// The executor's two writes that take several requests. A run may die after any request, and the next continues.
import { isRefusal } from '../../github/errors';
import { PULLS_SETTING } from '../../github/pulls';
import { rewrittenPull, stamped } from '../../render/markdown/settle/pull-marks';
import { FORM_BODY } from '../../render/markdown/settle/pull-request';
import { commit } from '../commit';
import type { Run } from '../context';
import { pushed } from '../outbox/settle';
import type { PullWrite, PushWrite } from '../plan/types';

export interface PullAnswer {
  /** The commit that was pushed. */
  head?: string;
  /** What a dry run would have pushed. */
  diff?: string;
  url?: string;
}

async function moveBranch(
  run: Run,
  { branch, from, pull, build, ...write }: PushWrite,
): Promise<string | undefined> {
  const { branches, pulls } = run.repository;
  const head = await branches.draft(`${branch}-draft`, write.commit);
  // The commit's id is stored before the branch moves, so that no run takes it for a person's commit.
  run.outbox.apply('', { kind: 'proposed', branch, changes: { next: { ...build, head } } });
  if (!(await commit(run)) || !run.outbox.holdsSettlePlan) return undefined;
  if (pull !== undefined && (await pulls.get(pull))?.state !== 'open') return undefined;
  if (!(await branches.move(branch, from, head))) return undefined;
  run.outbox.apply('', pushed(branch, { ...build, head }));
  return head;
}

/** Says what to do about a push that GitHub refused. Git allows no branch "a/b" beside a branch "a". */
async function cureForPush({ repository }: Run, branch: string): Promise<string> {
  for (const { index } of branch.matchAll(/\//g)) {
    const parent = branch.slice(0, index);
    if (await repository.branches.head(parent))
      return `The branch "${parent}" exists, so git allows no "${branch}". Set settle.branch to a name such as ${parent}-pulls/citations`;
  }
  return `Give the workflow "contents: write", and see that no rule protects "${branch}" or "${branch}-draft"`;
}

export async function push(run: Run, write: PushWrite): Promise<PullAnswer | undefined> {
  const head = await moveBranch(run, write).catch(async (error: unknown) => {
    if (!isRefusal(error)) throw error;
    throw new Error(`${error.message}. ${await cureForPush(run, write.branch)}`, { cause: error });
  });
  if (head) return { head };
  run.world.log.info(`"${write.branch}" or its pull request changed meanwhile, so the next run looks again.`);
  return undefined;
}

async function openPull(run: Run, write: PullWrite, head: string): Promise<PullAnswer | undefined> {
  const { branch, title } = write;
  const { pulls } = run.repository;
  try {
    const { number, url } = await pulls.openOnce(branch, { title, body: stamped(write, head) });
    run.outbox.apply('', { kind: 'proposed', branch, changes: { open: { number, url }, form: undefined } });
    return { url };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const form = pulls.formUrl(branch, { title, body: FORM_BODY });
    run.outbox.apply('', { kind: 'proposed', branch, changes: { open: undefined, form } });
    if (!/not permitted to create/i.test(error.message)) throw error;
    run.world.log.warn(
      `The branch "${branch}" is pushed, but this repository does not let Actions open a pull request. Switch on ${PULLS_SETTING}, or open it yourself: ${form}`,
    );
    return undefined;
  }
}

export async function writePull(
  run: Run,
  write: PullWrite,
  { head = write.head }: PullAnswer,
): Promise<PullAnswer | undefined> {
  const { pull } = write;
  if (!pull) return openPull(run, write, head);
  const isUpdated = await run.repository.pulls.update(pull.number, (present) => ({
    ...rewrittenPull(present, pull.body, write, head),
    ...(write.closes && { state: 'closed' }),
  }));
  return isUpdated ? { url: pull.url } : undefined;
}
