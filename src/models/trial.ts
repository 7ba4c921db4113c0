import type { World } from '../base/world';
import { modelsFolder } from './folder';
import { ModelProcess } from './process';
import { ModelsUnavailable } from './types';

const [SAID, DENIED] = ['The ferry leaves at noon.', 'The ferry never leaves at noon.'];
const SURE = 0.9;

/** Loads both models from their folder, and sees that a plain contradiction is read as one. Writes nothing. */
export async function tryModels(world: World): Promise<void> {
  const process = new ModelProcess(modelsFolder(world));
  const answers: Float32Array[] = [];
  try {
    await process.ask({ job: 'inference', inputs: [[SAID, DENIED]] }, (_, values) => answers.push(values));
    await process.ask({ job: 'embedding', inputs: [[SAID]] }, (_, values) => answers.push(values));
  } finally {
    process.stop();
  }
  if (!((answers[0]?.at(-1) ?? 0) > SURE) || !answers[1]?.every(Number.isFinite))
    throw new ModelsUnavailable('The models give wrong answers on this machine. Set match.meaning to false.');
}
