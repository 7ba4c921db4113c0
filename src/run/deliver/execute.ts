// The executor, through which every planned write reaches GitHub. In a dry run each write is printed instead.
import { counted } from '../../base/words';
import { explainForbidden, obstacleIn } from '../../github/errors';
import { withHeldNotice } from '../../render/markdown/settle/pull-marks';
import type { Run } from '../context';
import type { Receipt } from '../outbox/transitions';
import type { Job, Write } from '../plan/types';
import type { Draft } from '../results';
import { type PullAnswer, push, writePull } from './execute-pull';

/** What GitHub has answered to a job's writes so far. */
interface WriteAnswers extends PullAnswer {
  number?: number;
  discussion?: string;
}

/** Returns undefined where the job must stop, because a person or another run has acted since it was planned. */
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
    case 'pull':
      return writePull(run, write, earlier);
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

function confirm(run: Run, { source = '', writes }: Job, planned: Receipt, answers: WriteAnswers): void {
  const { outbox, results, dryRun } = run;
  const receipt = withAnswers(planned, answers);
  outbox.apply(source, receipt);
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
      if (!obstacle || !job.ifObstructed)
        throw explainForbidden(
          error,
          write.kind === 'pull' || write.kind === 'hold' ? 'pull-requests' : 'issues',
        );
      log.warn(`${job.subject} is not written, as its place on GitHub is ${obstacle}.`);
      for (const receipt of job.ifObstructed(obstacle)) confirm(run, job, receipt, answers);
      return true;
    }
  }
  for (const receipt of job.receipts) confirm(run, job, receipt, answers);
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
