import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';

/** The lines of the common text from `start` up to `end`, and what takes their place. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

function hunksOf(base: string[], changed: string): Hunk[] {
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

/** Both sets of changes to one text. Where both changed a line theirs stands, and ours is among the `dropped`. */
export function merge(base: string, theirs: string, ours: string): { text: string; dropped: string[] } {
  const lines = base.split('\n');
  const edits = hunksOf(lines, theirs);
  const news = hunksOf(lines, ours).filter((hunk) => !edits.some((edit) => isDeepStrictEqual(edit, hunk)));
  const clashing = news.filter((hunk) => edits.some((edit) => overlap(edit, hunk)));
  const hunks = [...news.filter((hunk) => !clashing.includes(hunk)), ...edits];
  for (const { start, end, lines: added } of hunks.sort(
    (one, other) => other.start - one.start || other.end - one.end,
  ))
    lines.splice(start, end - start, ...added);
  const has = new Set(lines.map((line) => line.trim()));
  const dropped = clashing
    .flatMap((hunk) => hunk.lines.map((line) => line.trim()))
    .filter((line) => !has.has(line));
  return { text: lines.join('\n'), dropped };
}
