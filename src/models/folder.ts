// Finds the folder of the models and their runtime, and checks its files against their pinned hashes.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { World } from '../base/world';
import type { PinnedFile } from './pins';

export type FileStatus = 'intact' | 'missing' | 'damaged';

const READ_BYTES = 1 << 20;

/** Returns the folder that a variable names. It expands a leading `~`, which a workflow's `env` does not. */
export function folderNamedBy(variable: string, { env, cwd }: World): string | undefined {
  const named = env[variable]?.trim();
  return named ? resolve(cwd, named.replace(/^~(?=$|[\\/])/, homedir())) : undefined;
}

export function modelsFolder(world: World): string {
  const caches = folderNamedBy('XDG_CACHE_HOME', world) ?? join(homedir(), '.cache');
  return folderNamedBy('AURORA_MONITOR_MODELS', world) ?? join(caches, 'aurora-monitor', 'models');
}

export const nameOf = ({ model, path }: PinnedFile): string => `${model}/${path}`;

export const pathOf = (folder: string, file: PinnedFile): string => join(folder, nameOf(file));

export async function fileDigest(path: string, algorithm = 'sha256'): Promise<Buffer> {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES }))
    hash.update(chunk as Buffer);
  return hash.digest();
}

/** Hashes the names and contents of all files in a folder, except hidden ones such as `.DS_Store`. */
export async function folderDigest(folder: string): Promise<string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => !/(^|\/)\./.test(name) && statSync(join(folder, name)).isFile());
  const hash = createHash('sha256');
  for (const name of names.sort()) hash.update(name).update(await fileDigest(join(folder, name)));
  return hash.digest('hex');
}

export async function checkFile(path: string, { bytes, sha256 }: PinnedFile): Promise<FileStatus> {
  if (!existsSync(path)) return 'missing';
  const isIntact = statSync(path).size === bytes && (await fileDigest(path)).toString('hex') === sha256;
  return isIntact ? 'intact' : 'damaged';
}
