// What became of each source in one run.
import { messageOf, SetupError } from '../base/errors';
import { type Log, prefixed } from '../base/log';
import { sentence } from '../base/words';
import { BudgetSpent } from '../github/budget';

export interface SourceResult {
  name: string;
  /** `off` and `needs-backfill` did nothing, and are no failure. */
  status: 'ok' | 'failed' | 'off' | 'needs-backfill';
  scanned: number;
  matched: number;
  triaged: number;
  comments: number;
  /** Findings whose comment is still in the outbox. */
  waiting: number;
  digestUrl?: string;
  /** Why it failed, is off or waits. */
  messages: string[];
}

type Count = 'scanned' | 'matched' | 'triaged' | 'comments' | 'waiting';

export class Results {
  readonly all: SourceResult[] = [];
  /** Once the budget is spent, there is no use in planning more. */
  isSpent = false;

  constructor(private readonly log: Log) {}

  add(name: string, status: SourceResult['status'], message?: string): void {
    const counts = { scanned: 0, matched: 0, triaged: 0, comments: 0, waiting: 0 };
    this.all.push({ name, ...counts, status, messages: message === undefined ? [] : [message] });
    if (message !== undefined) this.logOf(name).warn(status === 'off' ? `Off. ${message}` : message);
  }

  /** Those that take part in the run. */
  get active(): SourceResult[] {
    return this.all.filter(({ status }) => status === 'ok' || status === 'failed');
  }

  logOf(name: string): Log {
    return prefixed(this.log, name);
  }

  count(name: string, what: Count, amount = 1): void {
    for (const result of this.of(name)) result[what] += amount;
  }

  total(what: Count): number {
    return this.all.reduce((sum, result) => sum + result[what], 0);
  }

  noteDigest(name: string, url: string): void {
    for (const result of this.of(name)) result.digestUrl = url;
  }

  /** With no name, it fails every source. */
  fail(name: string | undefined, message: string): void {
    for (const result of name === undefined ? this.active : this.of(name)) {
      result.status = 'failed';
      if (result.messages.includes(message)) continue;
      result.messages.push(message);
      this.logOf(name ?? result.name).error(message);
    }
  }

  /** Runs one step. Its failure is reported and fails the run, but spares the other steps. */
  async attempt<Value>(
    name: string | undefined,
    failure: string,
    step: () => Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await step();
    } catch (error) {
      if (error instanceof SetupError) throw error;
      if (!(error instanceof BudgetSpent)) this.fail(name, `${failure}: ${sentence(messageOf(error))}`);
      else if (!this.isSpent) this.noteSpent(`${error.message}. The rest waits for the next run.`);
      return undefined;
    }
  }

  private noteSpent(message: string): void {
    this.isSpent = true;
    this.log.info(message);
    this.active[0]?.messages.push(message);
  }

  /** Work for a source outside the run, such as a command on its finding, counts for the first within it. */
  private of(name: string): SourceResult[] {
    const own = this.active.filter((result) => result.name === name);
    return own.length > 0 ? own : this.active.slice(0, 1);
  }
}
