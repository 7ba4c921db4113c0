// Finds a page's admonitions, tabs and components. Lines count from 0 here.
import { closerOf, type Opener, openerOf } from './openers';

export interface Container extends Opener {
  first: number;
  /** The body runs from `bodyStart` up to, but not including, `bodyEnd`. */
  bodyStart: number;
  bodyEnd: number;
  /** The line at `bodyEnd` closes it. */
  isClosed: boolean;
}

const MAX_DEPTH = 20;
const MAX_TAG_LINES = 30;
const MAX_OPENER_LENGTH = 2000;
const UNFINISHED_TAG = /^(?:<[A-Z][\w.]*(?:\s|$)|\{\{[<%]|\{%)/;

/** Returns a line's indent and quote signs. */
export function marginOf(line: string): string {
  return /^[ \t>]*/.exec(line)?.[0] ?? '';
}

export function isBlank(line = ''): boolean {
  return marginOf(line).length >= line.trimEnd().length;
}

const quoteDepth = (line = ''): number => marginOf(line).split('>').length - 1;

export function opensQuote(lines: readonly string[], at: number): boolean {
  return quoteDepth(lines[at]) > quoteDepth(lines[at - 1]);
}

function indentOf(line: string): number {
  return /^[ \t]*/.exec(line)?.[0].replaceAll('\t', '    ').length ?? 0;
}

/** Returns the first line from `from` on that does not pass the test. */
export function runEnd(lines: readonly string[], from: number, passes: (line: string) => boolean): number {
  let end = from;
  while (end < lines.length && passes(lines[end] ?? '')) end++;
  return end;
}

/** Returns how far a body is indented beyond its opener. */
export function bodyIndent(lines: readonly string[], { first, bodyStart, bodyEnd, ends }: Container): number {
  const indents = lines.slice(bodyStart, bodyEnd).flatMap((line) => (isBlank(line) ? [] : indentOf(line)));
  const least = indents.reduce((one, other) => Math.min(one, other), indents[0] ?? 0);
  return Math.max(0, Math.min(least - indentOf(lines[first] ?? ''), ends === 'indent' ? 4 : Infinity));
}

/** Returns where a body ends, judging by its opener alone. A container that is never closed holds the next paragraph. */
export function bodyEndOf(
  lines: readonly string[],
  first: number,
  from: number,
  ends: Opener['ends'],
): number {
  const opening = lines[first] ?? '';
  if (ends === 'at once') return from;
  if (ends === 'closer')
    return runEnd(lines, runEnd(lines, from, isBlank), (line) => !isBlank(line) && !openerOf(line.trim()));
  const margin = marginOf(opening).trimEnd();
  let end = runEnd(lines, from, (line) =>
    ends === 'quote'
      ? margin !== '' && line.startsWith(margin)
      : line.trim() === '' || indentOf(line) > indentOf(opening),
  );
  while (end > from && lines[end - 1]?.trim() === '') end--;
  return end;
}

/** Returns the opener that starts on a line, and the line after it. A tag's attributes may take several lines. */
function openerAt(lines: readonly string[], first: number, start: string): [Opener, number] | undefined {
  let text = start;
  for (let next = first + 1; text.length < MAX_OPENER_LENGTH; next++) {
    const opener = openerOf(text);
    if (opener) return [opener, next];
    const more = lines[next]?.trim();
    if (!more || next - first > MAX_TAG_LINES || !UNFINISHED_TAG.test(text)) break;
    text += ` ${more}`;
  }
  return undefined;
}

/** Returns the containers in order, the closers that close nothing, and the lines inside fenced code. */
export function containersIn(lines: readonly string[]): {
  containers: Container[];
  looseClosers: number[];
  code: Set<number>;
} {
  const found = { containers: [] as Container[], looseClosers: [] as number[], code: new Set<number>() };
  let open: Container[] = [];
  let fence: string | undefined;
  let fenceDepth = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const text = line.slice(marginOf(line).length).trimEnd();
    // Code in a block quote ends with the quote.
    if (fence && quoteDepth(line) >= fenceDepth) {
      found.code.add(at);
      if (text.startsWith(fence) && closerOf(text)) fence = undefined;
      continue;
    }
    [fence, fenceDepth] = [undefined, quoteDepth(line)];
    const key = closerOf(text);
    const depth = open.findLastIndex((container) => container.key === key);
    const closed = open[depth];
    if (closed) {
      Object.assign(closed, { bodyEnd: at, isClosed: true });
      open = open.slice(0, depth);
      continue;
    }
    const [opener, bodyStart = 0] = (key === undefined && openerAt(lines, at, text)) || [];
    if (opener && (opener.ends !== 'quote' || opensQuote(lines, at))) {
      const bodyEnd = bodyEndOf(lines, at, bodyStart, opener.ends);
      const container = { ...opener, first: at, bodyStart, bodyEnd, isClosed: false };
      found.containers.push(container);
      if (opener.ends === 'closer') open = [...open.slice(1 - MAX_DEPTH), container];
      at = bodyStart - 1;
      continue;
    }
    fence = /^(?:[-*+] +|\d+\. +)?(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[1];
    if (!fence && key !== undefined) found.looseClosers.push(at);
  }
  return found;
}
