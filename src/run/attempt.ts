import { messageOf, SetupError } from '../base/errors';
import { sentence } from '../base/words';
import type { ActiveSource } from './context';

export function fail(active: ActiveSource, message: string): void {
  active.result.status = 'failed';
  if (active.result.messages.includes(message)) return;
  active.result.messages.push(message);
  active.log.error(message);
}

/** Runs one step. Its failure is reported and fails the run, but spares the other steps. */
export async function attempt(
  active: ActiveSource,
  failure: string,
  step: () => Promise<unknown>,
): Promise<void> {
  try {
    await step();
  } catch (error) {
    if (error instanceof SetupError) throw error;
    fail(active, `${failure}: ${sentence(messageOf(error))}`);
  }
}
