// These functions read and write the repository's files, by paths relative to its root.
import { lstatSync, mkdirSync, readdirSync, readFileSync, type Stats, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ignoringErrors, messageOf } from '../../base/errors';
import { decodeText } from '../../base/text-file';

const statsOf = (root: string, path: string): Stats | undefined =>
  ignoringErrors(() => lstatSync(resolve(root, path)));

/** A broken symbolic link counts as existing, because writing to it would create its target. */
export function exists(root: string, path: string): boolean {
  return statsOf(root, path) !== undefined;
}

export function isPlainFile(root: string, path: string): boolean {
  return statsOf(root, path)?.isFile() ?? false;
}

export function readTextIfAny(root: string, path: string): string | undefined {
  return ignoringErrors(() => decodeText(readFileSync(resolve(root, path))));
}

export function listFolder(root: string, folder: string): string[] {
  return ignoringErrors(() => readdirSync(resolve(root, folder)).sort()) ?? [];
}

/** Writes a text file. An existing file keeps its line endings. */
export function writeText(root: string, path: string, text: string): void {
  const target = resolve(root, path);
  try {
    const usesCrlf = exists(root, path) && readFileSync(target).includes('\r\n');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, usesCrlf ? text.replaceAll('\n', '\r\n') : text);
  } catch (error) {
    const cause = `${path} cannot be written (${messageOf(error)}).`;
    throw new Error(`${cause} Fix that, and run "init" again for the rest.`, { cause: error });
  }
}
