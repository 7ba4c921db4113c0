// Works out which lines of a page change under a set of edits.
import { FILE_HEADERS_ONLY, formatPatch } from 'diff';
import { escapeRegExp } from '../manual/markers';
import type { Page } from '../manual/types';
import { applyEdits } from './apply';
import { isBlank } from './entries';
import { codeBlockAt, lineAt } from './locate';
import type { Edit, LineEdit, Splice } from './types';

/** Counts the elements that two sequences share at their start, and then at their end. */
export function commonEnds<Value>(one: ArrayLike<Value>, other: ArrayLike<Value>): [number, number] {
  const most = Math.min(one.length, other.length);
  let [lead, tail] = [0, 0];
  while (lead < most && one[lead] === other[lead]) lead++;
  while (lead + tail < most && one[one.length - 1 - tail] === other[other.length - 1 - tail]) tail++;
  return [lead, tail];
}

function withoutUnchanged({ line, removed, added }: LineEdit): LineEdit {
  const [lead, tail] = commonEnds(removed, added);
  const changed = (lines: string[]): string[] => lines.slice(lead, lines.length - tail);
  return { line: line + lead, removed: changed(removed), added: changed(added) };
}

/** Widens splices to whole lines. Those that share a line become one change. */
function widenToLines(source: string, splices: readonly Splice[]): LineEdit[] {
  const runs: (Splice & { copied: number })[] = [];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    let run = runs.at(-1);
    if (!run || start > run.end) {
      const lineStart = source.slice(0, start).lastIndexOf('\n') + 1;
      runs.push((run = { start: lineStart, end, text: '', copied: lineStart }));
    }
    run.text += source.slice(run.copied, start) + text;
    run.copied = Math.max(run.copied, end);
    run.end = `${source}\n`.indexOf('\n', run.copied);
  }
  return runs.map(({ start, end, text, copied }) =>
    withoutUnchanged({
      line: lineAt(source, start),
      removed: source.slice(start, end).split('\n'),
      added: (text + source.slice(copied, end)).split('\n'),
    }),
  );
}

/**
 * Puts a space between a reference and a neighbour that would change its meaning. Markdown reads `[a][^1]` and
 * `[^1](` as links, `\[^1]` as plain text, and `[^1]:` at a line's start as the footnote itself.
 */
function separateReference(line: string, { text }: Splice): string {
  const reference = escapeRegExp(text.trim());
  const joinsLeft = new RegExp(String.raw`(?<=(?<!\[\^[^\]]*)\]|\\)(?=\[)${reference}`, 'g');
  const joinsRight = new RegExp(
    String.raw`${reference}(?<=\])(?=\(|\[(?!\^))|^[\s>*-]*${reference}(?<=\])(?=:)`,
    'g',
  );
  return line.replace(joinsLeft, ' $&').replace(joinsRight, '$& ');
}

/** Inside a code block a reference would show as code, so it goes on the line under the block. */
function textChanges(page: Page, edits: readonly Edit[]): LineEdit[] {
  const lines = page.source.split('\n');
  const inline: Splice[] = [];
  const underCode = new Map<number, Set<string>>();
  for (const { at, text } of edits.flatMap(({ mentions = [] }) => mentions)) {
    const line = lineAt(page.source, at);
    const code = codeBlockAt(page, line);
    if (!code) inline.push({ start: at, end: at, text });
    else if (!lines[code.last]?.includes(text.trim()))
      underCode.set(code.last, (underCode.get(code.last) ?? new Set<string>()).add(text.trim()));
  }
  const under = [...underCode].map(([last, references]) => {
    const indent = /^([ \t>]*)(?:```|~~~)/.exec(lines[last - 1] ?? '')?.[1] ?? '';
    const gap = isBlank(lines[last]) ? [] : [indent.trimEnd()];
    return { line: last + 1, removed: [], added: [indent + [...references].join(' '), ...gap] };
  });
  const changes = widenToLines(page.source, [...edits.flatMap(({ splices }) => splices), ...inline]);
  for (const mention of inline) {
    const change = changes.findLast(({ line }) => line <= lineAt(page.source, mention.start));
    if (change) change.added = change.added.map((text) => separateReference(text, mention));
  }
  return [...changes, ...under];
}

/** Where a page ends with a note that is being removed, moves the new entries below what is left of the note. */
function moveBelowChanges(insertion: LineEdit, changes: readonly LineEdit[], page: Page): LineEdit {
  const above = changes.find(
    ({ line, removed }) => line < insertion.line && insertion.line <= line + removed.length,
  );
  if (!above) return insertion;
  const lineAbove = above.added.at(-1) ?? page.source.split('\n')[above.line - 2];
  const added =
    isBlank(lineAbove) && isBlank(insertion.added[0]) ? insertion.added.slice(1) : insertion.added;
  return { line: above.line + above.removed.length, removed: [], added };
}

/** Returns the lines that a page's edits and its new entries change, in the page's order. */
export function lineEditsOf(page: Page, edits: readonly Edit[], entries?: LineEdit): LineEdit[] {
  const changes = textChanges(page, edits);
  if (entries) changes.push(moveBelowChanges(entries, changes, page));
  return changes.sort((one, other) => one.line - other.line || one.removed.length - other.removed.length);
}

export function editedSource({ source }: Page, lines: readonly LineEdit[]): string {
  return applyEdits(Buffer.from(source), lines).toString();
}

/** Formats a unified diff. It has no lines of context, because a manual's lines are often whole paragraphs. */
export function diffOf(file: string, edits: readonly LineEdit[]): string {
  let shift = 0;
  const hunks = edits.map(({ line, removed, added }) => {
    const newStart = line + shift;
    shift += added.length - removed.length;
    const lines = [...removed.map((text) => `-${text}`), ...added.map((text) => `+${text}`)];
    return { oldStart: line, oldLines: removed.length, newStart, newLines: added.length, lines };
  });
  const names = {
    oldFileName: `a/${file}`,
    newFileName: `b/${file}`,
    oldHeader: undefined,
    newHeader: undefined,
  };
  return formatPatch({ ...names, hunks }, FILE_HEADERS_ONLY).replace(/\n$/, '');
}
