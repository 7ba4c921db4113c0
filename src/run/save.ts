import { messageOf } from '../base/errors';
import { fail } from './attempt';
import { sentence } from '../base/words';
import type { Run } from './context';

/** Commits the state, then caches the text that it accounts for. False, and a failed run, where it cannot. */
export async function save(run: Run): Promise<boolean> {
  try {
    await run.store.save();
  } catch (error) {
    const message = `The state could not be committed: ${sentence(messageOf(error))} Nothing is lost; the next run takes up from the last commit.`;
    for (const active of run.sources) fail(active, message);
    return false;
  }
  for (const { cache, log } of run.sources) {
    try {
      cache.flush(run.world.now);
    } catch (error) {
      log.warn(
        `The cache could not be written, so look-back will miss this text: ${messageOf(error)}. Check cache.path.`,
      );
    }
  }
  return true;
}
