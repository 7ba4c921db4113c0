// Retries and paces the requests to GitHub.
import type { World } from '../base/world';
import { type Budget, BudgetSpent } from './budget';
import { GitHubError, toGitHubError } from './errors';

const RETRIES = 3;
const LONGEST_WAIT_MS = 5 * 60 * 1000;
// GitHub asks for a minute or more after a limit that names no time. That is 30 times the default first wait.
const UNNAMED_LIMIT_FACTOR = 30;

/** The ways to send a request. Reads and writes are retried differently, and only writes are paced. */
export interface Attempts {
  /** Sends a read, and retries after any failure but a refusal. */
  read: <Value>(call: () => Promise<Value>) => Promise<Value>;
  /** Sends a write that is harmless to repeat. */
  write: <Value>(call: () => Promise<Value>) => Promise<Value>;
  /** Sends a write that must not happen twice. `find` looks for its result before every try. */
  writeOnce: <Value>(find: () => Promise<Value | undefined>, send: () => Promise<Value>) => Promise<Value>;
}

/** Returns attempts that keep to the budget, and unmetered ones, since a run must always be able to commit its state. */
export function createAttempts(
  world: World,
  { retryBaseMs, writeDelayMs, budget }: { retryBaseMs: number; writeDelayMs: number; budget: Budget },
): Attempts & { unmetered: Attempts } {
  let hasWritten = false;
  let longLimit: GitHubError | undefined;

  async function retrying<Value>(
    call: () => Promise<Value>,
    find?: () => Promise<Value | undefined>,
    allow?: () => void,
  ): Promise<Value> {
    for (let retry = 0; ; retry++) {
      if (longLimit) throw longLimit;
      const found = await find?.();
      if (found !== undefined) return found;
      if (retry === 0) allow?.();
      try {
        return await call();
      } catch (thrown) {
        if (thrown instanceof BudgetSpent) throw thrown;
        const error = toGitHubError(thrown, world.now);
        if (error.failure === 'refused' || retry === RETRIES) throw error;
        const factor = error.failure === 'limit' ? UNNAMED_LIMIT_FACTOR : 1;
        const wait = error.details.waitMs ?? retryBaseMs * factor * 2 ** retry;
        if (wait > LONGEST_WAIT_MS) {
          const minutes = Math.ceil(wait / 60_000);
          longLimit = new GitHubError(`${error.message}, and asks for a wait of ${minutes} minutes`, 'limit');
        } else {
          world.log.info(`${error.message}. Trying again in ${wait / 1000} s.`);
          await world.sleep(wait);
        }
      }
    }
  }

  const paced =
    <Value>(send: () => Promise<Value>) =>
    async (): Promise<Value> => {
      if (hasWritten) await world.sleep(writeDelayMs);
      hasWritten = true;
      return send();
    };

  const within = (limit?: Budget): Attempts => ({
    read: (call) => retrying(call, undefined, () => limit?.allow('read')),
    write: (call) => retrying(paced(call), undefined, () => limit?.allow('write')),
    writeOnce: (find, send) => retrying(paced(send), find, () => limit?.allow('write')),
  });
  return { ...within(budget), unmetered: within() };
}
