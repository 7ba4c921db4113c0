// Everything that must be on disk before a model can run.
import { totalmem } from 'node:os';
import { messageOf } from '../base/errors';
import type { World } from '../base/world';
import { download, megabytes } from './download';
import { type Condition, conditionOf, modelsFolder, nameOf, pathOf } from './folder';
import { MODEL_FILES, RUNTIME } from './pins';
import { installRuntime, MACHINE, runtimeCondition, runtimeName } from './runtime';
import { ModelsUnavailable } from './types';

const LEAST_MEMORY = 1_800_000_000;
const GO_WITHOUT = 'Use another machine, or set match.meaning to false.';

interface Part {
  name: string;
  condition: () => Promise<Condition>;
  fetch: (signal: AbortSignal) => Promise<void>;
}

/** The models' files and their runtime, once it is known that this machine can run them. */
function partsOf(world: World): Part[] {
  if (!Object.hasOwn(RUNTIME.machines, MACHINE))
    throw new ModelsUnavailable(`ONNX Runtime has no build for ${MACHINE}. ${GO_WITHOUT}`);
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  if (memory < LEAST_MEMORY) {
    throw new ModelsUnavailable(
      `The models need ${megabytes(LEAST_MEMORY)} of memory, and there are ${megabytes(memory)}. ${GO_WITHOUT}`,
    );
  }
  const folder = modelsFolder(world);
  return [
    ...MODEL_FILES.map((file): Part => ({
      name: nameOf(file),
      condition: () => conditionOf(pathOf(folder, file), file),
      fetch: (signal) => download(file, pathOf(folder, file), world, signal),
    })),
    {
      name: runtimeName(RUNTIME),
      condition: () => runtimeCondition(folder, RUNTIME),
      fetch: (signal) => installRuntime(folder, RUNTIME, world, signal),
    },
  ];
}

/** The first part that is not what was pinned, as a phrase such as "NAME is damaged in FOLDER". */
export async function firstFlaw(world: World): Promise<{ condition: Condition; phrase: string } | undefined> {
  for (const part of partsOf(world)) {
    const condition = await part.condition();
    if (condition !== 'sound')
      return { condition, phrase: `${part.name} is ${condition} in ${modelsFolder(world)}` };
  }
  return undefined;
}

export async function requireModels(world: World): Promise<void> {
  const flaw = await firstFlaw(world);
  if (flaw) throw new ModelsUnavailable(`${flaw.phrase}. Fetch it with "aurora-monitor models".`);
}

/** Checks every part by its hash, and fetches those that are missing or damaged. */
export async function supplyModels(world: World, signal = new AbortController().signal): Promise<void> {
  for (const part of partsOf(world)) {
    try {
      const condition = await part.condition();
      if (condition === 'damaged') world.log.warn(`${part.name} is damaged, so it is fetched again.`);
      if (condition !== 'sound') await part.fetch(signal);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof ModelsUnavailable) throw error;
      throw new ModelsUnavailable(
        `${part.name} cannot be kept on disk (${messageOf(error)}). Set AURORA_MONITOR_MODELS to a folder that can be written and has room.`,
      );
    }
  }
}
