// Works out which lines of a page change when claims are cited.
import { FILE_HEADERS_ONLY, formatPatch } from 'diff';
import { escapeRegExp } from '../manual/markers';
import type { Page, Span } from '../manual/types';
import type { LineEdit } from './types';

const THEMATIC_BREAK = /^ {0,3}([-*_])(?: *\1){2,} *$/;

/** Text that takes the place of a span of a page's source. */
export interface Splice extends Span {
  text: string;
}

/** A reference's place in the text. */
export interface Mention {
  at: number;
  inText: string;
}

/** All that changes on one page. Offsets are those of the page before any change. */
export interface PageChange {
  splices: Splice[];
  mentions: Mention[];
  entries: string[];
}

function isBlank(line: string | undefined): boolean {
  return !line?.trim();
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

function withoutUnchanged({ line, removed, added }: LineEdit): LineEdit {
  const most = Math.min(removed.length, added.length);
  let [lead, tail] = [0, 0];
  while (lead < most && removed[lead] === added[lead]) lead++;
  while (lead + tail < most && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  const changed = (lines: string[]): string[] => lines.slice(lead, lines.length - tail);
  return { line: line + lead, removed: changed(removed), added: changed(added) };
}

/** Widens splices to whole lines. Those that share a line make one edit. */
function lineEdits(source: string, splices: readonly Splice[]): LineEdit[] {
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

/** Markdown reads `[^1](` as a link, and `[^1]:` at a line's start as the footnote itself. */
function keptApart(line: string, { text }: Splice): string {
  if (!text.endsWith(']')) return line;
  const reference = escapeRegExp(text.trim());
  return line.replace(
    new RegExp(String.raw`${reference}(?=\(|\[(?!\^))|^[\s>*-]*${reference}(?=:)`, 'g'),
    '$& ',
  );
}

/** Inside a block of code a reference would show as code, so it goes on the line under the block. */
function mentionEdits(page: Page, { splices, mentions }: PageChange): LineEdit[] {
  const lines = page.source.split('\n');
  const inline: Splice[] = [];
  const underCode = new Map<number, Set<string>>();
  for (const { at, inText } of mentions) {
    const line = lineAt(page.source, at);
    const code = page.codeBlocks.find(({ first, last }) => first <= line && line <= last);
    if (code) underCode.set(code.last, (underCode.get(code.last) ?? new Set<string>()).add(inText));
    else inline.push({ start: at, end: at, text: inText });
  }
  const under = [...underCode].map(([last, inTexts]) => {
    const indent = /^([ \t>]*)(?:```|~~~)/.exec(lines[last - 1] ?? '')?.[1] ?? '';
    const gap = isBlank(lines[last]) ? [] : [indent.trimEnd()];
    const references = [...inTexts].map((inText) => inText.trim()).join(' ');
    return { line: last + 1, removed: [], added: [indent + references, ...gap] };
  });
  const edits = lineEdits(page.source, [...inline, ...splices]).map((edit) => ({
    ...edit,
    added: edit.added.map((text) => inline.reduce(keptApart, text)),
  }));
  return [...edits, ...under];
}

/** The lines, from 0, on which the page's entries start. Examples in code are none. */
export function entryLines(page: Page, isEntry: RegExp): number[] {
  const { first, last } = page.references ?? { first: 1, last: Infinity };
  return page.source.split('\n').flatMap((text, index) => {
    const line = index + 1;
    if (line < first || line > last || !isEntry.test(text)) return [];
    return page.codeBlocks.some((code) => code.first <= line && line <= code.last) ? [] : index;
  });
}

/** Adds entries under the page's last one, spaced as they are. A page with no list gets one at its end. */
function entriesEdit(page: Page, entries: string[], isEntry: RegExp, heading: string | undefined): LineEdit {
  const lines = page.source.split('\n');
  const limit = page.references?.last ?? lines.length;
  const [last, previous] = entryLines(page, isEntry).reverse();
  let after: number;
  let added = entries.flatMap((entry) => ['', entry]);
  if (last === undefined) {
    const isText = (text: string): boolean =>
      !isBlank(text) && !(page.references && THEMATIC_BREAK.test(text));
    after = lines.slice(0, limit).findLastIndex(isText) + 1;
    if (!page.references && heading) added = ['', `## ${heading}`, ...added];
  } else {
    // An entry runs on over the lines right under it, and over indented paragraphs.
    const runsOn = (index: number): boolean =>
      isBlank(lines[index])
        ? /^(?: {2,}|\t)\S/.test(lines[index + 1] ?? '')
        : !THEMATIC_BREAK.test(lines[index] ?? '');
    for (after = last + 1; after < limit && runsOn(after);) after++;
    if (previous !== undefined && !isBlank(lines[last - 1])) added = entries;
  }
  return {
    line: after + 1,
    removed: [],
    added: isBlank(lines[after]) || added === entries ? added : [...added, ''],
  };
}

/** Where a page ends with a note that goes, new lines follow what is left of it. */
function below(edits: readonly LineEdit[], insertion: LineEdit, page: Page): LineEdit {
  const above = edits.find(
    ({ line, removed }) => line < insertion.line && insertion.line <= line + removed.length,
  );
  if (!above) return insertion;
  const lineAbove = above.added.at(-1) ?? page.source.split('\n')[above.line - 2];
  const added =
    isBlank(lineAbove) && isBlank(insertion.added[0]) ? insertion.added.slice(1) : insertion.added;
  return { line: above.line + above.removed.length, removed: [], added };
}

/**
 * In the order of their lines.
 * @param heading for a new list of references, if it takes one
 */
export function editsOf(
  page: Page,
  change: PageChange,
  isEntry: RegExp,
  heading: string | undefined,
): LineEdit[] {
  const edits = mentionEdits(page, change);
  if (change.entries.length > 0)
    edits.push(below(edits, entriesEdit(page, change.entries, isEntry, heading), page));
  return edits.sort((one, other) => one.line - other.line || one.removed.length - other.removed.length);
}

/** A unified diff with no lines of context, as a manual's lines are whole paragraphs. */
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
