// Works out which lines of a page change when a claim is cited.
import type { Page, PlacedMarker } from '../../manual/types';
import type { LineEdit } from './types';

const THEMATIC_BREAK = /^ {0,3}([-*_])(?: *\1){2,} *$/;

function isBlank(line: string | undefined): boolean {
  return !line?.trim();
}

/** Puts the reference where the markers stood, in the lines that they span. */
function swapped(source: string, markers: readonly PlacedMarker[], inText: string): LineEdit {
  const start = source.lastIndexOf('\n', markers[0]?.start ?? 0) + 1;
  const lineEnd = source.indexOf('\n', markers.at(-1)?.end);
  const end = lineEnd < 0 ? source.length : lineEnd;
  let text = '';
  let from = start;
  for (const marker of markers) {
    const before = source.slice(from, marker.start);
    text += marker.inCode ? before.trimEnd() : before + inText;
    from = marker.end;
  }
  return {
    line: markers[0]?.line ?? 1,
    removed: source.slice(start, end).split('\n'),
    added: (text + source.slice(from, end)).split('\n'),
  };
}

/** Inside a block of code a reference would show as code, so it goes on the line under the block. */
export function markerEdits(page: Page, markers: readonly PlacedMarker[], inText: string): LineEdit[] {
  const swap = swapped(page.source, markers, inText);
  const code = page.codeBlocks.find(({ first, last }) => first <= swap.line && swap.line <= last);
  if (!code) return [swap];
  const lines = page.source.split('\n');
  const indent = /^([ \t>]*)(?:```|~~~)/.exec(lines[code.last - 1] ?? '')?.[1] ?? '';
  const gap = isBlank(lines[code.last]) ? [] : [indent.trimEnd()];
  return [swap, { line: code.last + 1, removed: [], added: [indent + inText, ...gap] }];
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

/** Adds an entry under the page's last one, spaced as they are. A page with no list gets one at its end. */
export function entryEdit(page: Page, entry: string, isEntry: RegExp, heading: string): LineEdit {
  const lines = page.source.split('\n');
  const limit = page.references?.last ?? lines.length;
  const [last, previous] = entryLines(page, isEntry).reverse();
  let after: number;
  let added = ['', entry];
  if (last === undefined) {
    const isText = (text: string): boolean =>
      !isBlank(text) && !(page.references && THEMATIC_BREAK.test(text));
    after = lines.slice(0, limit).findLastIndex(isText) + 1;
    if (!page.references) added = ['', `## ${heading}`, ...added];
  } else {
    // An entry runs on over the lines right under it, and over indented paragraphs.
    const runsOn = (index: number): boolean =>
      isBlank(lines[index])
        ? /^(?: {2,}|\t)\S/.test(lines[index + 1] ?? '')
        : !THEMATIC_BREAK.test(lines[index] ?? '');
    for (after = last + 1; after < limit && runsOn(after);) after++;
    if (previous !== undefined && !isBlank(lines[last - 1])) added = [entry];
  }
  return {
    line: after + 1,
    removed: [],
    added: isBlank(lines[after]) || added.length === 1 ? added : [...added, ''],
  };
}

/** A unified diff with no lines of context, as a manual's lines are whole paragraphs. */
export function diffOf(file: string, edits: readonly LineEdit[]): string {
  const range = (line: number, count: number): string => `${count === 0 ? line - 1 : line},${count}`;
  let shift = 0;
  const hunks = edits.flatMap(({ line, removed, added }) => {
    const header = `@@ -${range(line, removed.length)} +${range(line + shift, added.length)} @@`;
    shift += added.length - removed.length;
    return [header, ...removed.map((text) => `-${text}`), ...added.map((text) => `+${text}`)];
  });
  return [`--- a/${file}`, `+++ b/${file}`, ...hunks].join('\n');
}
