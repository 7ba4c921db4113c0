import type { World } from '../../base/world';
import { modelsFolder } from '../../models/folder';
import { firstFlaw } from '../../models/supply';
import { tryModels } from '../../models/trial';
import { failed, type Outcome, passed } from './check';

/** Fetches nothing. Models that are only missing are no failure, since the first run gets them. */
export async function modelsOutcome(world: World): Promise<Outcome> {
  const flaw = await firstFlaw(world);
  if (flaw?.condition === 'damaged')
    return failed(`${flaw.phrase}.`, 'Fetch it again with "aurora-monitor models".');
  if (flaw) {
    const cure = 'The first run fetches what is missing. To do it now, run "aurora-monitor models".';
    return { status: 'warning', detail: `${flaw.phrase}.`, cure };
  }
  await tryModels(world);
  return passed(`Those in ${modelsFolder(world)} have their pinned hashes, and they run.`);
}
