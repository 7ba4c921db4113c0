// The only place where a planned write reaches GitHub. A dry run's repository prints it instead.
import { counted } from '../../base/words';
import { hasStatus, isRefusal, obstacleIn } from '../../github/errors';
import type { Repository } from '../../github/types';
import type { Run } from '../context';
import type { Receipt } from '../outbox/transitions';
import type { Job, Write } from '../plan/types';

/** What GitHub answered to a job's writes. */
interface Made {
  url?: string;
  number?: number;
  discussion?: string;
}

async function send({ issues, discussions }: Repository, write: Write, made: Made): Promise<Made> {
  switch (write.kind) {
    case 'comment':
      return { url: await issues.commentOnce(write.issue, write.marker, write.body) };
    case 'edit':
      await issues.editComment(write.comment, write.body);
      return made;
    case 'issue':
      return { number: await issues.openOnce(write.marker, write.title, write.body, write.label) };
    case 'discussion': {
      const { id, url } = await discussions.createOnce(write.marker, write.title, write.body);
      return { discussion: id, url };
    }
    case 'reply':
      await discussions.replyOnce(
        write.discussion ?? made.discussion ?? '',
        write.marker,
        write.body,
        write.thread,
      );
      return made;
  }
}

function completed(receipt: Receipt, { number, url }: Made): Receipt {
  if (receipt.kind === 'opened') return { ...receipt, number: receipt.number ?? number };
  return receipt.kind === 'posted' || receipt.kind === 'listed'
    ? { ...receipt, url: receipt.url ?? url }
    : receipt;
}

function confirm(
  { outbox, results, dryRun }: Run,
  { source, writes }: Job,
  planned: Receipt,
  made: Made,
): void {
  const receipt = completed(planned, made);
  outbox.apply(source, receipt);
  if (receipt.kind === 'posted' && made.url !== undefined) results.count(source, 'comments');
  if (receipt.kind === 'listed' && writes.length > 0 && receipt.url && !dryRun)
    results.noteDigest(source, receipt.url);
  if (receipt.kind === 'undeliverable') {
    const what = `${counted(receipt.findings.length, 'finding')}: ${receipt.findings.join(', ')}`;
    results.logOf(source).warn(`An issue is ${receipt.why}, so only the digest gets its ${what}.`);
  }
}

async function carryOutJob(run: Run, job: Job): Promise<true> {
  let made: Made = {};
  try {
    for (const write of job.writes) made = await send(run.repository, write, made);
  } catch (error) {
    const obstacle = obstacleIn(error);
    if (obstacle && job.ifObstructed) {
      for (const receipt of job.ifObstructed(obstacle)) confirm(run, job, receipt, made);
      return true;
    }
    if (!hasStatus(error, 403) || !isRefusal(error)) throw error;
    throw new Error(`${error.message}. Give the workflow "issues: write"`, { cause: error });
  }
  for (const receipt of job.receipts) confirm(run, job, receipt, made);
  if (job.note && !(run.dryRun && job.writes.length > 0))
    run.results.logOf(job.source).info(made.url ? `${job.note}: ${made.url}` : job.note);
  return true;
}

/** In order, until the budget is spent. One job's failure spares the others. Gives whether all were done. */
export async function carryOut(run: Run, jobs: readonly Job[]): Promise<boolean> {
  let isAllDone = true;
  for (const job of jobs) {
    const isDone =
      (job.writes.length === 0 || !run.results.isSpent) &&
      (await run.results.attempt(job.source, `${job.subject} waits for the next run`, () =>
        carryOutJob(run, job),
      ));
    isAllDone &&= isDone === true;
  }
  return isAllDone;
}
