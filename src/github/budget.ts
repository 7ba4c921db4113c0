// A token's hourly limits are shared by every workflow of the repository, so one run takes only a part.

/** What is left of GitHub's own allowance for the commits that end a run. */
const RESERVE = 25;

/** The run has done its share. It is no failure: the next run goes on. */
export class BudgetSpent extends Error {}

export class Budget {
  private requests = 0;
  private writes = 0;
  private isNearLimit = false;

  constructor(private readonly limits: { max_requests: number; max_writes: number }) {}

  countRequest(): void {
    this.requests++;
  }

  /** Takes note of what GitHub says is left. */
  heed({ ok, headers }: Response): void {
    const remaining = headers.get('x-ratelimit-remaining');
    if (ok && remaining !== null && Number(remaining) < RESERVE) this.isNearLimit = true;
  }

  /** @throws BudgetSpent */
  allow(kind: 'read' | 'write'): void {
    if (this.isNearLimit) throw new BudgetSpent("The token's hourly limit is nearly used up");
    if (this.requests >= this.limits.max_requests)
      throw new BudgetSpent('The run has made as many requests as github.max_requests allows');
    if (kind === 'write' && this.writes++ >= this.limits.max_writes)
      throw new BudgetSpent('The run has made as many writes as github.max_writes allows');
  }
}
