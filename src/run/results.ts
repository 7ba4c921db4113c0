// Collects the outcome of one run: each source's counts and failures, and the work that is left undone.
import { messageOf, SetupError } from '../base/errors';
import { type Log, prefixed } from '../base/log';
import { sentence } from '../base/words';
import { BudgetSpent } from '../github/budget';

export interface SourceResult {
  name: string;
  /** A source that is `off` or `needs-backfill` did nothing, which is no failure. */
  status: 'ok' | 'failed' | 'off' | 'needs-backfill';
  scanned: number;
  matched: number;
  triaged: number;
  comments: number;
  /** The findings whose comment is still in the outbox. */
  waiting: number;
  digestUrl?: string;
  /** The language model's tokens: those that this run spent, or those that a backfill would spend. */
  tokens?: number;
  estimatedTokens?: number;
  /** Why the source failed, is off or waits. */
  messages: string[];
}

/** Work that a run leaves to a later one. */
export interface Undone {
  /** A plural noun, such as "comments". */
  kind: string;
  /** Absent where the run could not find out how much there is. */
  count?: number;
  reason: string;
}

/** Something that a run would have posted. */
export interface Draft {
  kind: 'comment' | 'edit' | 'issue' | 'discussion' | 'reply' | 'pull-request';
  issue?: number;
  title?: string;
  body: string;
}

type Count = 'scanned' | 'matched' | 'triaged' | 'comments' | 'waiting';

export class Results {
  readonly all: SourceResult[] = [];
  readonly undone: Undone[] = [];
  /** What a dry run would have posted. */
  readonly drafts: Draft[] = [];

  constructor(private readonly log: Log) {}

  add(name: string, status: SourceResult['status'], message?: string): void {
    const counts = { scanned: 0, matched: 0, triaged: 0, comments: 0, waiting: 0 };
    this.all.push({ name, ...counts, status, messages: message === undefined ? [] : [message] });
    if (message !== undefined) this.logOf(name).warn(status === 'off' ? `Off. ${message}` : message);
  }

  /** The sources that take part in the run. */
  get active(): SourceResult[] {
    return this.all.filter(({ status }) => status === 'ok' || status === 'failed');
  }

  logOf(name: string | undefined): Log {
    return name === undefined ? this.log : prefixed(this.log, name);
  }

  count(name: string, what: Count, amount = 1): void {
    for (const result of this.resultFor(name)) result[what] += amount;
  }

  total(what: Count): number {
    return this.all.reduce((sum, result) => sum + result[what], 0);
  }

  note(name: string, fields: Pick<SourceResult, 'digestUrl' | 'tokens' | 'estimatedTokens'>): void {
    for (const result of this.resultFor(name)) Object.assign(result, fields);
  }

  /** Marks a source as failed. With no name, it marks every source. */
  fail(name: string | undefined, message: string): void {
    for (const result of name === undefined ? this.active : this.resultFor(name)) {
      result.status = 'failed';
      if (result.messages.includes(message)) continue;
      result.messages.push(message);
      this.logOf(name ?? result.name).error(message);
    }
  }

  /** Reports undone work in the log and the JSON, and in the job summary as a message of the first source. */
  leaveUndone(work: Undone): void {
    const { kind, count, reason } = work;
    const message = `Left for a later run: ${kind}${count === undefined ? '' : ` (${count})`}. ${sentence(reason)}`;
    this.undone.push(work);
    this.log.warn(message);
    this.active[0]?.messages.push(message);
  }

  /**
   * Runs one step. Its failure is reported and fails the run, but the other steps go on. A step that the budget
   * stops has not failed, and whoever gave it its share reports what is left.
   */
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
      return undefined;
    }
  }

  /** Work for a source outside the run, such as a command on its finding, counts for the first source within it. */
  private resultFor(name: string): SourceResult[] {
    const own = this.active.filter((result) => result.name === name);
    return own.length > 0 ? own : this.active.slice(0, 1);
  }
}
