// This file is a three-way merge by lines, which keeps a user's edits when `init --update` renews a file.
import { isDeepStrictEqual } from 'node:util';
import { structuredPatch } from 'diff';

/** A hunk replaces the base text's lines from `start` up to `end` with `lines`. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

function diffHunks(base: string, changed: string): Hunk[] {
  const { hunks } = structuredPatch('', '', `${base}\n`, `${changed}\n`, '', '', { context: 0 });
  return hunks.map(({ oldStart, oldLines, lines }) => ({
    start: oldStart - 1,
    end: oldStart - 1 + oldLines,
    lines: lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1)),
  }));
}

const overlap = (one: Hunk, other: Hunk): boolean => one.start < other.end && other.start < one.end;

/** Applies the user's changes (`theirs`) and ours to `base`. In a conflict the user's lines win, and ours are `dropped`. */
export function merge(base: string, theirs: string, ours: string): { text: string; dropped: string[] } {
  const lines = base.split('\n');
  const edits = diffHunks(base, theirs);
  const updates = diffHunks(base, ours).filter(
    (hunk) => !edits.some((edit) => isDeepStrictEqual(edit, hunk)),
  );
  const conflicting = updates.filter((hunk) => edits.some((edit) => overlap(edit, hunk)));
  const hunks = [...updates.filter((hunk) => !conflicting.includes(hunk)), ...edits];
  // The last hunk is applied first, so that the earlier ones' line numbers stay right.
  hunks.sort((one, other) => other.start - one.start || other.end - one.end);
  for (const { start, end, lines: added } of hunks) lines.splice(start, end - start, ...added);
  const has = new Set(lines.map((line) => line.trim()));
  const dropped = conflicting
    .flatMap((hunk) => hunk.lines.map((line) => line.trim()))
    .filter((line) => !has.has(line));
  return { text: lines.join('\n'), dropped };
}
