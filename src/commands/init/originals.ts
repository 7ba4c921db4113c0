// The record of originals holds what `init` wrote, so that `--update` can distinguish a user's edits from older text.
import * as z from 'zod';
import { SetupError } from '../../base/errors';
import { shortHash } from '../../base/hash';
import { readTextIfAny } from './disk';

export const ORIGINALS_PATH = '.github/aurora-monitor-originals.json';

const ABOUT = 'Written by "aurora-monitor init". With it, "init --update" keeps your edits to these files.';

/** The record maps each file's key to its lines, or to its hash if the file is generated. */
const filesSchema = z.record(z.string(), z.union([z.string(), z.array(z.string())]));

export type Originals = z.infer<typeof filesSchema>;

export const hashOf = (text: string): string => shortHash(16, text);

export function readOriginals(root: string): Originals {
  const text = readTextIfAny(root, ORIGINALS_PATH);
  try {
    return text === undefined ? {} : z.object({ files: filesSchema }).parse(JSON.parse(text)).files;
  } catch {
    throw new SetupError(
      `${ORIGINALS_PATH} is damaged. Restore it from git, or delete it. Nothing was written.`,
    );
  }
}

export function originalsText(files: Originals): string {
  const sorted = Object.entries(files).sort(([one], [other]) => (one < other ? -1 : 1));
  return `${JSON.stringify({ about: ABOUT, files: Object.fromEntries(sorted) }, undefined, 2)}\n`;
}
