// A token's hourly limits are shared by every workflow of the repository, so one run uses only a part of them.

/** The requests of GitHub's own allowance that are kept for the commits that end a run. */
const RESERVE = 25;

/** A request was not sent because it is over the budget. This is no failure: the next run continues. */
export class BudgetSpent extends Error {}

/** Counts a run's requests and writes, and refuses those that are over its limits. */
export class Budget {
  private requests = 0;
  private writes = 0;
  private isNearLimit = false;
  /** The limit of the step that `limitToHalf` is running, and why a request of that step was refused. */
  private step: { isShareUsed: () => boolean; refusal?: string } | undefined;

  constructor(private readonly limits: { max_requests: number; max_writes: number }) {}

  /** How much has been used, as the fraction of the requests plus the fraction of the writes. */
  get cost(): number {
    return this.requests / this.limits.max_requests + this.writes / this.limits.max_writes;
  }

  /** Why the run may write no more, or undefined while it may. */
  get whySpent(): string | undefined {
    if (this.writes < this.limits.max_writes) return this.whyNoRequests;
    return 'The run has made as many writes as github.max_writes allows';
  }

  private get whyNoRequests(): string | undefined {
    if (this.isNearLimit) return "The token's hourly limit is nearly used up";
    if (this.requests < this.limits.max_requests) return undefined;
    return 'The run has made as many requests as github.max_requests allows';
  }

  countRequest(): void {
    this.requests++;
  }

  /** Notes how many requests GitHub says are left. */
  readRateLimit({ ok, headers }: Response): void {
    const remaining = headers.get('x-ratelimit-remaining');
    if (ok && remaining !== null && Number(remaining) < RESERVE) this.isNearLimit = true;
  }

  /** Returns a check of whether this fraction of the requests, or of the writes, that are left has been used. */
  share(fraction: number): () => boolean {
    const lastRequest = this.requests + fraction * (this.limits.max_requests - this.requests);
    const lastWrite = this.writes + fraction * (this.limits.max_writes - this.writes);
    return () => this.requests >= lastRequest || this.writes >= lastWrite;
  }

  /** Runs a step on half of what is left. `refusal` says why a request of it was refused, if one was. */
  async limitToHalf<Value>(work: () => Promise<Value>): Promise<{ value: Value; refusal?: string }> {
    const step: Budget['step'] = { isShareUsed: this.share(1 / 2) };
    this.step = step;
    const value = await work().finally(() => (this.step = undefined));
    return { value, refusal: step.refusal };
  }

  /** @throws BudgetSpent */
  allow(kind: 'read' | 'write'): void {
    const overShare = this.step?.isShareUsed()
      ? 'This work has used its share of github.max_requests or github.max_writes'
      : undefined;
    const refusal = (kind === 'write' ? this.whySpent : this.whyNoRequests) ?? overShare;
    if (this.step) this.step.refusal ??= refusal;
    if (refusal) throw new BudgetSpent(refusal);
    if (kind === 'write') this.writes++;
  }
}
