// Finds where a claim or a sentence stands in its page's source. Which claim a finding means is the ledger's to say.
import { plainText } from '../manual/inline';
import type { Manual, Page, PlacedMarker, Span } from '../manual/types';
import { lineAt } from './edits';
import type { CitedFinding } from './types';

export interface Marked {
  page: Page;
  /** The claim's markers that the finding settles. */
  markers: [PlacedMarker, ...PlacedMarker[]];
}

const WORD = /[\p{L}\p{N}]+/gu;
// What a page's source holds and its reader does not see as words.
const UNSEEN =
  /\]\([^\s()]{0,500}\)|\\hyper\w+\{[^{}\n]{0,200}\}\{[^{}\n]{0,200}\}|\[\^[^\]\s]{1,100}\]|<\/?[a-z][^<>\n]{0,500}>|&#?\w{1,30};|\{[{%][^\n]{0,300}?[}%]\}/gi;

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(WORD));
}

/** The share of a statement's words that the quote has too. */
export function closeness(statement: string, quote: string): number {
  const [words, quoted] = [[...wordsOf(statement)], wordsOf(quote)];
  return words.filter((word) => quoted.has(word)).length / (words.length || 1);
}

/** Two marked sentences on a line are one claim, of which a quote settles the one that it is nearer to. */
export function markersOf({ claim, issue, quote }: CitedFinding, manual: Manual): Marked | undefined {
  const page = manual.pages.find(({ file }) => file === claim.file);
  const all = (page?.markers ?? []).filter(
    (marker) => marker.claim?.text === claim.text && marker.claim.line === claim.line,
  );
  // The claim may have moved to another issue since its comment was posted.
  const onIssue = all.filter(({ issues }) => issue !== undefined && issues.includes(issue));
  const [nearest, ...others] = (onIssue.length > 0 ? onIssue : all).sort(
    (one, other) => closeness(other.covers, quote) - closeness(one.covers, quote),
  );
  if (!page || !nearest) return undefined;
  return { page, markers: [nearest, ...others.filter(({ covers }) => covers === nearest.covers)] };
}

/** A word of a statement: where it starts in the plain text, and its place in the source. */
export interface PlacedWord extends Span {
  offset: number;
}

/** The words of a statement in the source: the tightest run of them that is nearest to a line. */
export function placeWords(page: Page, text: string, line: number): PlacedWord[] {
  const blank = (unseen: string): string => ' '.repeat(unseen.length);
  const inMarker = (at: number): boolean =>
    page.markers.some(({ cuts }) => cuts.some(({ start, end }) => start <= at && at < end));
  const seen = [...page.source.replace(UNSEEN, blank).matchAll(WORD)].filter(({ index }) => !inMarker(index));
  const wanted = [...text.matchAll(WORD)];

  const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
  const runFrom = (first: number): PlacedWord[] => {
    const run: PlacedWord[] = [];
    for (const { 0: word, index: start } of seen.slice(first, first + 2 * wanted.length + 20)) {
      const next = wanted[run.length];
      if (next && isSame(word, next[0])) run.push({ offset: next.index, start, end: start + word.length });
    }
    return run;
  };
  const runs = seen.flatMap(([word], index) => {
    const run = isSame(word, wanted[0]?.[0] ?? '') ? runFrom(index) : [];
    const [start, end] = [run[0]?.start, run.at(-1)?.end];
    if (run.length < wanted.length || start === undefined || end === undefined) return [];
    const distance = Math.max(0, lineAt(page.source, start) - line, line - lineAt(page.source, end));
    // A looser run that starts earlier on the same line, or reaches over from another, holds other sentences.
    return { run, cost: end - start + distance * (text.length / 4) };
  });
  return runs.sort((one, other) => one.cost - other.cost)[0]?.run ?? [];
}

/** Where a reference follows a statement whose last word ends at `end`: past what closes, before what ends it. */
export function endOfStatement(source: string, end: number): number {
  const closing = /^(?:\]\([^\s()]*\)|<\/\w+>|[%°)\]*_`"”’]|[.!?](?=[)*_`"”’]))*/.exec(
    source.slice(end, end + 600),
  );
  return end + (closing?.[0].length ?? 0);
}

/** A verified row with its column names, as a claim has them in `words`. */
export function rowWords(page: Page, { line, text }: { line: number; text: string }): string | undefined {
  const above = page.source.split('\n').slice(0, line - 1);
  const header = above[above.findLastIndex((row) => !row.includes('|')) + 1] ?? '';
  const columns = header
    .replace(/^[\s>]*\||\|\s*$/g, '')
    .split('|')
    .map((name) => plainText(name.trim()));
  const cells = text.split(' | ');
  if (cells.length < 2 || cells.length !== columns.length) return undefined;
  return cells.map((cell, index) => (columns[index] ? `${columns[index]}: ${cell}` : cell)).join(', ');
}
