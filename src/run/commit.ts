import { messageOf } from '../base/errors';
import { sentence } from '../base/words';
import type { Run } from './context';

/** Commits the state, then writes the text cache. If the commit fails, it fails the run and returns false. */
export async function commit(run: Run): Promise<boolean> {
  try {
    if (!run.dryRun) await run.outbox.save();
  } catch (error) {
    run.results.fail(
      undefined,
      `The state could not be committed: ${sentence(messageOf(error))} Nothing is lost; the next run takes up from the last commit.`,
    );
    return false;
  }
  for (const { cache, log } of run.readers) {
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
