// The repository's files, by their paths from its root.
import { lstatSync, mkdirSync, readdirSync, readFileSync, type Stats, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../../base/errors';
import { decodeText } from '../../base/text-file';

function orNothing<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

const entryAt = (root: string, path: string): Stats | undefined =>
  orNothing(() => lstatSync(resolve(root, path)));

/** A link counts even where it leads nowhere, since writing would follow it. */
export function isTaken(root: string, path: string): boolean {
  return entryAt(root, path) !== undefined;
}

export function isPlainFile(root: string, path: string): boolean {
  return entryAt(root, path)?.isFile() ?? false;
}

export function textAt(root: string, path: string): string | undefined {
  return orNothing(() => decodeText(readFileSync(resolve(root, path))));
}

export function namesIn(root: string, folder: string): string[] {
  return orNothing(() => readdirSync(resolve(root, folder)).sort()) ?? [];
}

/** A file that is there keeps its line endings. */
export function writeText(root: string, path: string, text: string): void {
  const target = resolve(root, path);
  try {
    const usesCrlf = isTaken(root, path) && readFileSync(target).includes('\r\n');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, usesCrlf ? text.replaceAll('\n', '\r\n') : text);
  } catch (error) {
    throw new Error(
      `${path} cannot be written (${messageOf(error)}). Mend that, and run "init" again for the rest.`,
      {
        cause: error,
      },
    );
  }
}
