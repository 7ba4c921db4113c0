// This file is a three-way merge by lines, which keeps a user's edits when `init --update` renews a file.
import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';

/** A hunk replaces the base text's lines from `start` up to `end` with `lines`. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

function diffHunks(base: string[], changed: string): Hunk[] {
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(base, changed.split('\n'))) {
    if (added || removed) {
      if (hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, lines: [] });
      const hunk = hunks.at(-1);
      if (hunk && added) hunk.lines.push(...value);
      else if (hunk) hunk.end += value.length;
    }
    if (!added) at += value.length;
  }
  return hunks;
}

const overlap = (one: Hunk, other: Hunk): boolean => one.start < other.end && other.start < one.end;

/** Applies the user's changes (`theirs`) and ours to `base`. In a conflict the user's lines win, and ours are `dropped`. */
export function merge(base: string, theirs: string, ours: string): { text: string; dropped: string[] } {
  const lines = base.split('\n');
  const edits = diffHunks(lines, theirs);
  const updates = diffHunks(lines, ours).filter(
    (hunk) => !edits.some((edit) => isDeepStrictEqual(edit, hunk)),
  );
  const conflicting = updates.filter((hunk) => edits.some((edit) => overlap(edit, hunk)));
  const hunks = [...updates.filter((hunk) => !conflicting.includes(hunk)), ...edits];
  for (const { start, end, lines: added } of hunks.sort(
    (one, other) => other.start - one.start || other.end - one.end,
  ))
    lines.splice(start, end - start, ...added);
  const has = new Set(lines.map((line) => line.trim()));
  const dropped = conflicting
    .flatMap((hunk) => hunk.lines.map((line) => line.trim()))
    .filter((line) => !has.has(line));
  return { text: lines.join('\n'), dropped };
}
