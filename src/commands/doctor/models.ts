import type { World } from '../../base/world';
import { modelsFolder } from '../../models/folder';
import { findBadComponent } from '../../models/install';
import { selfTestModels } from '../../models/self-test';
import { failed, type CheckResult, passed } from './result';

/** Checks the local models without downloading. Missing ones are no failure, since the first run gets them. */
export async function checkLocalModels(world: World): Promise<CheckResult> {
  const bad = await findBadComponent(world);
  if (bad?.status === 'damaged')
    return failed(`${bad.phrase}.`, 'Fetch it again with "aurora-monitor models".');
  if (bad) {
    const cure = 'The first run fetches what is missing. To do it now, run "aurora-monitor models".';
    return { status: 'warning', detail: `${bad.phrase}.`, cure };
  }
  await selfTestModels(world);
  return passed(`Those in ${modelsFolder(world)} have their pinned hashes, and they run.`);
}
