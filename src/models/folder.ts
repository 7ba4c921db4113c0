// Where the models and their runtime are kept, and whether they are what was pinned.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { World } from '../base/world';
import type { PinnedFile } from './pins';

export type Condition = 'sound' | 'missing' | 'damaged';

const READ_BYTES = 1 << 20;

/** A folder that the environment names. A workflow's `env` leaves a leading `~` as it is. */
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

/** One SHA-256 over the names and contents of all files in a folder, less hidden ones such as `.DS_Store`. */
export async function folderDigest(folder: string): Promise<string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => !/(^|\/)\./.test(name) && statSync(join(folder, name)).isFile());
  const hash = createHash('sha256');
  for (const name of names.sort()) hash.update(name).update(await fileDigest(join(folder, name)));
  return hash.digest('hex');
}

export async function conditionOf(path: string, { bytes, sha256 }: PinnedFile): Promise<Condition> {
  if (!existsSync(path)) return 'missing';
  const isSound = statSync(path).size === bytes && (await fileDigest(path)).toString('hex') === sha256;
  return isSound ? 'sound' : 'damaged';
}
