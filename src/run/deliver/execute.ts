// The executor, through which every planned write reaches GitHub. In a dry run each write is printed instead.
import { counted } from '../../base/words';
import { explainForbidden, isRefusal, obstacleIn } from '../../github/errors';
import { type Pull, PULLS_SETTING } from '../../github/pulls';
import { rewrittenPull, stamped, withHeldNotice } from '../../render/markdown/settle/pull-marks';
import { FORM_BODY } from '../../render/markdown/settle/pull-request';
import { commit } from '../commit';
import type { Run } from '../context';
import { isSettleReceipt, pushReceipt, type Receipt } from '../outbox/transitions';
import type { Job, PullWrite, PushWrite, Write } from '../plan/types';
import type { Draft } from '../results';

/** What GitHub has answered to a job's writes so far. */
interface WriteAnswers {
  url?: string;
  /** The number of a new issue, and the id of a new Discussion. */
  number?: number;
  discussion?: string;
  /** The commit that was pushed, or the changes that a dry run would have pushed. */
  head?: string;
  diff?: string;
}

/**
 * Makes a commit, moves the branch to it and returns its id, or undefined if someone else acted first. A run may die
 * after any of these requests, and the next continues.
 */
async function moveBranch(
  run: Run,
  { branch, from, pull, build, ...write }: PushWrite,
): Promise<string | undefined> {
  const { branches, pulls } = run.repository;
  const head = await branches.draft(`${branch}-draft`, write.commit);
  // The commit's id is stored before the branch moves, so that no run takes it for a person's commit.
  run.outbox.applySettle({ kind: 'proposed', branch, changes: { next: { ...build, head } } });
  if (!(await commit(run)) || !run.outbox.holdsSettlePlan) return undefined;
  if (pull !== undefined && (await pulls.get(pull))?.state !== 'open') return undefined;
  if (!(await branches.move(branch, from, head))) return undefined;
  run.outbox.applySettle(pushReceipt(branch, { ...build, head }));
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

async function push(run: Run, write: PushWrite): Promise<WriteAnswers | undefined> {
  const head = await moveBranch(run, write).catch(async (error: unknown) => {
    if (!isRefusal(error)) throw error;
    throw new Error(`${error.message}. ${await cureForPush(run, write.branch)}`, { cause: error });
  });
  if (head) return { head };
  run.world.log.info(`"${write.branch}" or its pull request changed meanwhile, so the next run looks again.`);
  return undefined;
}

async function openPull(run: Run, write: PullWrite, head: string): Promise<WriteAnswers | undefined> {
  const { branch, title } = write;
  const { pulls } = run.repository;
  try {
    const { number, url } = await pulls.openOnce(branch, { title, body: stamped(write, head) });
    run.outbox.applySettle({ kind: 'proposed', branch, changes: { open: { number, url }, form: undefined } });
    return { url };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const form = pulls.formUrl(branch, { title, body: FORM_BODY });
    run.outbox.applySettle({ kind: 'proposed', branch, changes: { open: undefined, form } });
    if (!/not permitted to create/i.test(error.message)) throw error;
    run.world.log.warn(
      `The branch "${branch}" is pushed, but this repository does not let Actions open a pull request. Switch on ${PULLS_SETTING}, or open it yourself: ${form}`,
    );
    return undefined;
  }
}

async function updatePull(
  { repository }: Run,
  write: PullWrite,
  pull: Pull,
  head: string,
): Promise<WriteAnswers | undefined> {
  const isUpdated = await repository.pulls.update(pull.number, (present) => ({
    ...rewrittenPull(present, pull.body, write, head),
    ...(write.closes && { state: 'closed' }),
  }));
  return isUpdated ? { url: pull.url } : undefined;
}

/** Sends one write. Returns undefined if a person or another run has acted since the planning, so the job must stop. */
async function send(run: Run, write: Write, earlier: WriteAnswers): Promise<WriteAnswers | undefined> {
  const { issues, discussions, pulls } = run.repository;
  switch (write.kind) {
    case 'comment':
      return { url: await issues.commentOnce(write.issue, write.marker, write.body) };
    case 'edit':
      await issues.editComment(write.comment, write.body);
      return earlier;
    case 'issue':
      return { number: await issues.openOnce(write.marker, write.title, write.body, write.label) };
    case 'discussion': {
      const { id, url } = await discussions.createOnce(write.marker, write.title, write.body);
      return { discussion: id, url };
    }
    case 'reply': {
      const discussion = write.discussion ?? earlier.discussion ?? '';
      await discussions.replyOnce(discussion, write.marker, write.body, write.thread);
      return earlier;
    }
    case 'push':
      return push(run, write);
    case 'pull': {
      const head = earlier.head ?? write.head;
      return write.pull ? updatePull(run, write, write.pull, head) : openPull(run, write, head);
    }
    case 'hold':
      await pulls.update(write.pull, ({ body }) => ({ body: withHeldNotice(body) }));
      return earlier;
  }
}

/** Takes the place of `send` in a dry run. It keeps the write as a draft, and makes up GitHub's answer. */
function preview({ results: { drafts } }: Run, write: Write, earlier: WriteAnswers): WriteAnswers {
  if (write.kind === 'push') return { diff: write.commit.diff };
  if (write.kind === 'hold') return earlier;
  if (write.kind === 'pull') {
    const changes = earlier.diff
      ? `\n\nOn the branch ${write.branch}:\n\n\`\`\`diff\n${earlier.diff}\n\`\`\``
      : '';
    drafts.push({ kind: 'pull-request', title: write.title, body: write.body + changes });
    return {};
  }
  const { kind, issue, title, body }: Draft = write;
  drafts.push({ kind, issue, title, body });
  return kind === 'edit' ? earlier : { url: '', number: 0 };
}

/** Fills in the parts of a receipt that only GitHub's answers could give. */
function withAnswers(receipt: Receipt, { number, url }: WriteAnswers): Receipt {
  if (receipt.kind === 'opened') return { ...receipt, number: receipt.number ?? number };
  return receipt.kind === 'posted' || receipt.kind === 'listed'
    ? { ...receipt, url: receipt.url ?? url }
    : receipt;
}

function recordReceipt(
  run: Run,
  { source = '', writes }: Job,
  planned: Receipt,
  answers: WriteAnswers,
): void {
  const { outbox, results, dryRun } = run;
  const receipt = withAnswers(planned, answers);
  if (isSettleReceipt(receipt)) outbox.applySettle(receipt);
  else outbox.apply(source, receipt);
  if (receipt.kind === 'posted' && answers.url !== undefined) results.count(source, 'comments');
  if (receipt.kind === 'listed' && writes.length > 0 && receipt.url && !dryRun)
    results.note(source, { digestUrl: receipt.url });
  if (receipt.kind === 'undeliverable') {
    const what = `${counted(receipt.findings.length, 'finding')}: ${receipt.findings.join(', ')}`;
    results.logOf(source).warn(`An issue is ${receipt.why}, so only the digest gets its ${what}.`);
  }
}

async function executeJob(run: Run, job: Job): Promise<boolean> {
  const log = run.results.logOf(job.source);
  let answers: WriteAnswers = {};
  for (const write of job.writes) {
    try {
      const next = run.dryRun ? preview(run, write, answers) : await send(run, write, answers);
      if (!next) return false;
      answers = next;
    } catch (error) {
      const obstacle = obstacleIn(error);
      const permission = write.kind === 'pull' || write.kind === 'hold' ? 'pull-requests' : 'issues';
      if (!obstacle || !job.ifObstructed) throw explainForbidden(error, permission);
      log.warn(`${job.subject} is not written, as its place on GitHub is ${obstacle}.`);
      for (const receipt of job.ifObstructed(obstacle)) recordReceipt(run, job, receipt, answers);
      return true;
    }
  }
  for (const receipt of job.receipts) recordReceipt(run, job, receipt, answers);
  if (job.note && !(run.dryRun && job.writes.length > 0))
    log.info(answers.url ? `${job.note}: ${answers.url}` : job.note);
  return true;
}

/** Executes jobs in order. One job's failure does not stop the others. Returns whether all were done. */
export async function execute(run: Run, jobs: readonly Job[]): Promise<boolean> {
  let isAllDone = true;
  for (const job of jobs) {
    const failure = `${job.subject} waits for the next run`;
    if (!(await run.results.attempt(job.source, failure, () => executeJob(run, job)))) isAllDone = false;
  }
  return isAllDone;
}
