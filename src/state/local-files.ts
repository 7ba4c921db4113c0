import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Files, Snapshot } from '../github/files';
import { readTextFile } from '../base/text-file';

const LIMIT_MB = 100;

/** Wraps a function that reads files, for a command that must never commit. */
export function readOnlyFiles(read: Snapshot['read']): Files {
  const commit = (): Promise<never> => Promise.reject(new Error('the state was opened for reading only'));
  return { snapshot: () => Promise.resolve({ read, commit }) };
}

/** Reads the state and the evidence from a checkout. */
export function localFiles(root: string): Files {
  return readOnlyFiles((path) =>
    Promise.resolve(resolve(root, path)).then((file) =>
      existsSync(file) ? readTextFile(file, 'Restore it from git history.', LIMIT_MB) : undefined,
    ),
  );
}
