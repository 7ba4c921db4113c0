// Shares the budget for GitHub among the kinds of work, so that no kind can starve another.
import { DAY_MS } from '../../base/dates';
import type { Run } from '../context';
import type { IssueTask, Job } from '../plan/types';
import { execute } from './execute';
import { readIssue } from './situation';

/** One turn's work: a job that is ready, or a task that is planned once its issue has been read. */
export type Step = Job | IssueTask;

async function jobsOf(run: Run, step: Step): Promise<Job[]> {
  if (!('plan' in step)) return [step];
  const failure = `The comment on issue ${step.issue} waits for the next run`;
  const plan = async (): Promise<Job[]> => step.plan(await readIssue(run, step.issue));
  return (await run.results.attempt(step.source, failure, plan)) ?? [];
}

/** The work of one kind, as steps. */
export class Queue {
  /** How much of the budget this queue has used. */
  cost = 0;
  /** How many of its steps had all their jobs done. */
  completed = 0;
  isEmpty = false;

  constructor(
    private readonly steps: Iterator<Step> | AsyncIterator<Step>,
    private readonly source?: string,
    private readonly failure = 'The outbox waits for the next run',
  ) {}

  async takeStep(run: Run): Promise<void> {
    const { budget } = run.repository;
    const before = budget.cost;
    const step = await run.results.attempt(this.source, this.failure, async () => this.steps.next());
    if (!step || step.done) this.isEmpty = true;
    else if (await execute(run, await jobsOf(run, step.value))) this.completed++;
    this.cost += budget.cost - before;
  }
}

/**
 * Gives each turn to the queue that has used the least, and among equals to the first.
 * @param fraction the part of the remaining budget after which no step is begun
 */
export async function takeTurns(run: Run, queues: readonly Queue[], fraction = 1): Promise<void> {
  const { budget } = run.repository;
  const isShareUsed = budget.share(fraction);
  while (!budget.whySpent && !isShareUsed()) {
    const [queue] = queues.filter(({ isEmpty }) => !isEmpty).sort((one, other) => one.cost - other.cost);
    if (!queue) return;
    await queue.takeStep(run);
  }
}

/** Runs work that cannot take turns on half of the remaining budget, and reports it if that was too little. */
export async function withinHalfBudget<Value>(
  run: Run,
  kind: string,
  work: () => Promise<Value>,
): Promise<Value> {
  const { value, refusal } = await run.repository.budget.limitToHalf(work);
  if (refusal) run.results.leaveUndone({ kind, reason: refusal });
  return value;
}

/** Picks at most `most` values: the urgent ones first, and then the others in turn by the day, so that none is left out. */
export function pickInTurn<Value>(
  values: readonly Value[],
  isUrgent: (value: Value) => boolean,
  most: number,
  now: Date,
): Value[] {
  const others = values.filter((value) => !isUrgent(value));
  const start = (Math.floor(now.getTime() / DAY_MS) * most) % (others.length || 1);
  return [...values.filter(isUrgent), ...others.slice(start), ...others.slice(0, start)].slice(0, most);
}
