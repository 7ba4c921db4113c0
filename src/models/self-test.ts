import type { World } from '../base/world';
import { modelsFolder } from './folder';
import { ModelProcess } from './process';
import { ModelsUnavailable } from './types';

const [PREMISE, DENIAL] = ['The ferry leaves at noon.', 'The ferry never leaves at noon.'];
const LEAST_PROBABILITY = 0.9;

/** Loads both models from their folder, and checks that they recognise a plain contradiction. It writes nothing. */
export async function selfTestModels(world: World): Promise<void> {
  const process = new ModelProcess(modelsFolder(world));
  const outputs: Float32Array[] = [];
  const keep = (_: number, values: Float32Array): number => outputs.push(values);
  try {
    await process.ask({ task: 'inference', inputs: [[PREMISE, DENIAL]] }, keep);
    await process.ask({ task: 'embedding', inputs: [[PREMISE]] }, keep);
  } finally {
    process.stop();
  }
  if (!((outputs[0]?.at(-1) ?? 0) > LEAST_PROBABILITY) || !outputs[1]?.every(Number.isFinite))
    throw new ModelsUnavailable('The models give wrong outputs on this machine. Set match.meaning to false.');
}
