// Retries and paces the requests to GitHub.
import type { World } from '../base/world';
import { BudgetSpent } from './budget';
import { GitHubError, toGitHubError } from './errors';

const RETRIES = 3;
const LONGEST_WAIT_MS = 5 * 60 * 1000;
// GitHub asks for a minute or more after a limit that names no time. That is 30 times the default first wait.
const UNNAMED_LIMIT_FACTOR = 30;

export class Attempts {
  private hasWritten = false;
  /** A rate limit that is too long to wait out. It fails every later request of the run. */
  private longLimit: GitHubError | undefined;

  constructor(
    private readonly world: World,
    private readonly retryBaseMs: number,
    private readonly writeDelayMs: number,
  ) {}

  /** Makes a call, and tries it again after any failure but a refusal. */
  async retry<Value>(
    call: () => Promise<Value>,
    checkBudget: () => void,
    find?: () => Promise<Value | undefined>,
  ): Promise<Value> {
    const { world } = this;
    for (let retry = 0; ; retry++) {
      if (this.longLimit) throw this.longLimit;
      const found = await find?.();
      if (found !== undefined) return found;
      if (retry === 0) checkBudget();
      try {
        return await call();
      } catch (thrown) {
        if (thrown instanceof BudgetSpent) throw thrown;
        const error = toGitHubError(thrown, world.now);
        if (error.failure === 'refused' || retry === RETRIES) throw error;
        const factor = error.failure === 'limit' ? UNNAMED_LIMIT_FACTOR : 1;
        const wait = error.details.waitMs ?? this.retryBaseMs * factor * 2 ** retry;
        if (wait > LONGEST_WAIT_MS) {
          const message = `${error.message}, and asks for a wait of ${Math.ceil(wait / 60_000)} minutes`;
          throw (this.longLimit = new GitHubError(message, 'limit'));
        }
        world.log.info(`${error.message}. Trying again in ${wait / 1000} s.`);
        await world.sleep(wait);
      }
    }
  }

  /** Sends a write, with a pause after the last one. */
  async paced<Value>(send: () => Promise<Value>): Promise<Value> {
    if (this.hasWritten) await this.world.sleep(this.writeDelayMs);
    this.hasWritten = true;
    return send();
  }
}
