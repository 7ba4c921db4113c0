// Checks and downloads everything that must be on disk before a local model can run.
import { totalmem } from 'node:os';
import { messageOf } from '../base/errors';
import type { World } from '../base/world';
import { download, megabytes } from './download';
import { type FileStatus, checkFile, modelsFolder, nameOf, pathOf } from './folder';
import { MODEL_FILES, RUNTIME } from './pins';
import { installRuntime, MACHINE, checkRuntime, runtimeName } from './runtime';
import { ModelsUnavailable } from './types';

const LEAST_MEMORY = 1_800_000_000;
const CURE = 'Use another machine, or set match.meaning to false.';

/** A model's file, or the runtime. */
interface Component {
  name: string;
  check: () => Promise<FileStatus>;
  fetch: (signal: AbortSignal) => Promise<void>;
}

/** Lists the models' files and their runtime. It throws if this machine cannot run them. */
function listComponents(world: World): Component[] {
  if (!Object.hasOwn(RUNTIME.machines, MACHINE))
    throw new ModelsUnavailable(`ONNX Runtime has no build for ${MACHINE}. ${CURE}`);
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  if (memory < LEAST_MEMORY) {
    throw new ModelsUnavailable(
      `The models need ${megabytes(LEAST_MEMORY)} of memory, and there are ${megabytes(memory)}. ${CURE}`,
    );
  }
  const folder = modelsFolder(world);
  return [
    ...MODEL_FILES.map((file): Component => ({
      name: nameOf(file),
      check: () => checkFile(pathOf(folder, file), file),
      fetch: (signal) => download(file, pathOf(folder, file), world, signal),
    })),
    {
      name: runtimeName(RUNTIME),
      check: () => checkRuntime(folder, RUNTIME),
      fetch: (signal) => installRuntime(folder, RUNTIME, world, signal),
    },
  ];
}

/** Finds the first component that is missing or damaged. `phrase` reads like "NAME is damaged in FOLDER". */
export async function findBadComponent(
  world: World,
): Promise<{ status: FileStatus; phrase: string } | undefined> {
  for (const component of listComponents(world)) {
    const status = await component.check();
    if (status !== 'intact')
      return { status, phrase: `${component.name} is ${status} in ${modelsFolder(world)}` };
  }
  return undefined;
}

export async function requireModels(world: World): Promise<void> {
  const bad = await findBadComponent(world);
  if (bad) throw new ModelsUnavailable(`${bad.phrase}. Fetch it with "aurora-monitor models".`);
}

/** Checks every component by its hash, and fetches those that are missing or damaged. */
export async function installModels(world: World, signal = new AbortController().signal): Promise<void> {
  for (const component of listComponents(world)) {
    try {
      const status = await component.check();
      if (status === 'damaged') world.log.warn(`${component.name} is damaged, so it is fetched again.`);
      if (status !== 'intact') await component.fetch(signal);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof ModelsUnavailable) throw error;
      throw new ModelsUnavailable(
        `${component.name} cannot be kept on disk (${messageOf(error)}). Set AURORA_MONITOR_MODELS to a folder that can be written and has room.`,
      );
    }
  }
}
