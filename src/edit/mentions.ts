// Finds the references that a statement carries.
import { Lines } from '../manual/lines';
import { escapeRegExp } from '../manual/markers';
import type { Page, Span, Statement } from '../manual/types';
import { type ListedReference, listReferences } from './entries';
import { codeBlockAt, locateStatement, tokenizeSource } from './locate';
import type { CitationSettings } from './settings';

/** A reference that is more characters than this from a statement is not the statement's. */
const MAX_DISTANCE = 2000;

/** A reference where it stands in a page's text. */
export interface ReferenceMention extends Span {
  reference: ListedReference;
  /** How often the page's text holds that reference. */
  count: number;
}

/** Returns the spans where a statement's references may start: in it, or beside it or its code block with no word between. */
function placesIn(page: Page, lines: Lines, { text, line }: Statement): Span[] {
  const tokens = locateStatement(page, text, line)?.flatMap(({ source }) => source ?? []) ?? [];
  const [first, last, code] = [tokens[0], tokens.at(-1), codeBlockAt(page, line)];
  if (!first || !last) return [];
  const nextWord = (from: number): number =>
    tokenizeSource(page.source.slice(from, from + MAX_DISTANCE), from).find(({ kind }) => kind === 'word')
      ?.start ?? from + MAX_DISTANCE;
  // A reference before the statement counts only at the start of its line, where no other statement can own it.
  const lineStart = page.source.lastIndexOf('\n', first.start) + 1;
  return [
    { start: lineStart, end: nextWord(lineStart) },
    { start: first.start, end: nextWord(code ? lines.endOf(code.last - 1) : last.end) },
  ];
}

/** Returns the first mention of each reference that some statements carry, in the order of the page's entries. */
export function mentionsOn(
  page: Page,
  statements: readonly Statement[],
  settings: CitationSettings,
): ReferenceMention[] {
  const [lines, listed] = [new Lines(page.source), listReferences(page, settings)];
  const places = statements.flatMap((statement) => placesIn(page, lines, statement));
  const entryLines = new Set(listed.map(({ first }) => first));
  return listed.flatMap((reference) => {
    const offsets = [...page.source.matchAll(new RegExp(escapeRegExp(reference.inText), 'g'))]
      .map(({ index }) => index)
      .filter((at) => !entryLines.has(lines.lineAt(at) + 1));
    const start = offsets.find((at) => places.some((place) => place.start <= at && at <= place.end));
    return start === undefined
      ? []
      : { reference, start, end: start + reference.inText.length, count: offsets.length };
  });
}
