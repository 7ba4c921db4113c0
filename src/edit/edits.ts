// Works out the text of a page after a set of edits.
import { Lines } from '../manual/lines';
import type { Page } from '../manual/types';
import { isBlank } from './entries';
import { codeBlockAt } from './locate';
import type { Edit, Splice } from './types';

/** Counts the elements that two sequences share at their start, and then at their end. */
export function commonEnds<Value>(one: ArrayLike<Value>, other: ArrayLike<Value>): [number, number] {
  const most = Math.min(one.length, other.length);
  let [lead, tail] = [0, 0];
  while (lead < most && one[lead] === other[lead]) lead++;
  while (lead + tail < most && one[one.length - 1 - tail] === other[other.length - 1 - tail]) tail++;
  return [lead, tail];
}

function applySplices(source: string, splices: readonly Splice[]): string {
  let [result, copied] = ['', 0];
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(copied, start) + text;
    copied = Math.max(copied, end);
  }
  return result + source.slice(copied);
}

/**
 * Inserts a reference, with a space between it and a neighbour that would change its meaning. Markdown reads `[a][^1]`
 * and `[^1](` as links, `\[^1]` as plain text, and `[^1]:` at a line's start as the footnote itself.
 */
function insertReference(source: string, { start, text }: Splice): string {
  const [before, after] = [source.slice(0, start), source.slice(start)];
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const joinsLeft = text.startsWith('[') && /(?:(?<!\[\^[^\]]*)\]|\\)$/.test(line);
  const defines = /^[\s>*-]*$/.test(line) && after.startsWith(':');
  const joinsRight = text.endsWith(']') && (defines || /^(?:\(|\[(?!\^))/.test(after));
  return before + (joinsLeft ? ' ' : '') + text + (joinsRight ? ' ' : '') + after;
}

/** Places the references. Inside a code block one would show as code, so it goes on the line under the block. */
function placeReferences(page: Page, edits: readonly Edit[]): Splice[] {
  const lines = new Lines(page.source);
  const inline: Splice[] = [];
  const underCode = new Map<number, Set<string>>();
  for (const { at, text } of edits.flatMap(({ mentions = [] }) => mentions)) {
    const code = codeBlockAt(page, lines.lineAt(at) + 1);
    if (!code) inline.push({ start: at, end: at, text });
    else if (!lines.texts[code.last]?.includes(text.trim()))
      underCode.set(code.last, (underCode.get(code.last) ?? new Set<string>()).add(text.trim()));
  }
  const under = [...underCode].map(([last, references]) => {
    const indent = /^([ \t>]*)(?:```|~~~)/.exec(lines.texts[last - 1] ?? '')?.[1] ?? '';
    const gap = isBlank(lines.texts[last]) ? '' : `\n${indent.trimEnd()}`;
    const at = lines.endOf(last - 1);
    return { start: at, end: at, text: `\n${indent}${[...references].join(' ')}${gap}` };
  });
  return [...inline, ...under];
}

export function editedSource(page: Page, edits: readonly Edit[]): string {
  const splices = edits.flatMap((edit) => edit.splices);
  const offsetAfterSplices = (at: number): number => {
    const earlier = splices.filter(({ start, end }) => start < at || end === at);
    return applySplices(page.source.slice(0, at), earlier).length;
  };
  // The references go in last, when their neighbours are known, and from the end, so that no offset moves.
  return placeReferences(page, edits)
    .map((reference) => ({ ...reference, start: offsetAfterSplices(reference.start) }))
    .sort((one, other) => one.start - other.start)
    .reduceRight(insertReference, applySplices(page.source, splices));
}
