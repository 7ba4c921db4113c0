// Shares the budget for GitHub among the kinds of work, so that no kind can starve another.
import type { Run } from '../context';
import type { Job } from '../plan/types';
import { execute } from './execute';

/** The work of one kind, as steps. Taking a step may read what is posted, and gives the jobs planned from that. */
export class Queue {
  /** How much of the budget this queue has used. */
  cost = 0;
  /** How many of its steps had all their jobs done. */
  completed = 0;
  isEmpty = false;

  constructor(
    private readonly steps: Iterator<Job[]> | AsyncIterator<Job[]>,
    private readonly source?: string,
    private readonly failure = 'The outbox waits for the next run',
  ) {}

  async takeStep(run: Run): Promise<void> {
    const { budget } = run.repository;
    const before = budget.cost;
    const step = await run.results.attempt(this.source, this.failure, async () => this.steps.next());
    if (!step || step.done) this.isEmpty = true;
    else if (await execute(run, step.value)) this.completed++;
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
export async function withinShare<Value>(run: Run, kind: string, work: () => Promise<Value>): Promise<Value> {
  const { value, refusal } = await run.repository.budget.limitToHalf(work);
  if (refusal) run.results.leaveUndone({ kind, reason: refusal });
  return value;
}
