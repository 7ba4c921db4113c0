// Finds where a claim or a statement stands in its page's source.
import { wordCoverage } from '../ledger/rewording';
import { REFERENCE_FORMS } from '../manual/inline';
import { Lines } from '../manual/lines';
import type { LineRange, Manual, Page, PlacedMarker, Span, Statement } from '../manual/types';
import type { CitedFinding } from './types';

/** Markup whose letters a reader does not see: references, link targets, tags, list numbers and fences. */
const HIDDEN = [
  ...REFERENCE_FORMS,
  String.raw`!\[[^\]\n]{0,500}\]\([^()\n]{0,500}\)|\]\((?:[^()\n]|\([^()\n]*\)){0,500}\)|\]\[[^\]\n^]{0,100}\]`,
  String.raw`<!--[^]{0,1000}?-->|</?[a-zA-Z][\w.-]*(?:\s[^<>\n]{0,500})?/?>|&#?\w{1,30};|\\[a-z]+`,
  String.raw`\{[{%][^\n]{0,300}?[}%]\}|(?<=^[ \t>]{0,40})(?:\d+[.)](?= )|(?:\x60{3}|~~~).*)`,
].join('|');
// A token's leading space takes in the quote signs of a new line.
const TOKEN = new RegExp(String.raw`((?:\n[ \t>]*|\s)*)(?:(${HIDDEN})|(\d+(?:[.,]\d+)*|\p{L}+)|(\S))`, 'gmu');
/** The most lines that a statement may lie from the line on record. */
const SEARCHED_LINES = 200;

/** A word, a number, a sign or a piece of hidden markup, with the white space before it. */
export interface SourceToken extends Span {
  text: string;
  space: string;
  kind: 'word' | 'sign' | 'hidden';
}

/** A token of a statement with its place in the page's source. A sign that the source does not spell has none. */
export interface LocatedToken extends SourceToken {
  source?: SourceToken;
}

export interface MarkedClaim {
  page: Page;
  /** The claim's markers that the finding settles. */
  markers: [PlacedMarker, ...PlacedMarker[]];
}

export function tokenizeSource(text: string, offset = 0): SourceToken[] {
  return [...text.trimEnd().matchAll(TOKEN)].map(
    ({ 0: whole, 1: space = '', 2: hidden, 3: word, index }) => ({
      text: whole.slice(space.length),
      space,
      kind: hidden ? 'hidden' : word ? 'word' : 'sign',
      start: offset + index + space.length,
      end: offset + index + whole.length,
    }),
  );
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

export function pageOf({ pages }: Manual, file: string | undefined): Page | undefined {
  return pages.find((page) => page.file === file);
}

export function statementsOn({ sections }: Pick<Manual, 'sections'>, file: string): Statement[] {
  return sections.flatMap((section) => (section.file === file ? section.statements : []));
}

export function codeBlockAt({ codeBlocks }: Page, line: number): LineRange | undefined {
  return codeBlocks.find(({ first, last }) => first <= line && line <= last);
}

/** Finds a claim's markers. Two marked sentences on a line are one claim, and a quote settles the more similar. */
export function findMarkers({ claim, issue, quote }: CitedFinding, manual: Manual): MarkedClaim | undefined {
  const page = pageOf(manual, claim.file);
  const all = (page?.markers ?? []).filter(
    (marker) => marker.claim?.text === claim.text && marker.claim.line === claim.line,
  );
  // The claim may have moved to another issue since its comment was posted.
  const onIssue = all.filter(({ issues }) => issue !== undefined && issues.includes(issue));
  const [nearest, ...others] = (onIssue.length > 0 ? onIssue : all).sort(
    (one, other) => wordCoverage(other.covers, quote) - wordCoverage(one.covers, quote),
  );
  if (!page || !nearest) return undefined;
  return { page, markers: [nearest, ...others.filter(({ covers }) => covers === nearest.covers)] };
}

function tokensNear({ source, markers }: Page, line: number): SourceToken[] {
  const lines = new Lines(source);
  const from = lines.startOf(Math.max(0, line - SEARCHED_LINES));
  const cuts = markers.flatMap((marker) => marker.cuts);
  return tokenizeSource(source.slice(from, lines.startOf(line + SEARCHED_LINES)), from).filter(
    (token) => !cuts.some(({ start, end }) => start <= token.start && token.start < end),
  );
}

/**
 * Finds a statement, given as plain text or as Markdown, in a page's source near a line. Its words must all be
 * there with no others between them, so a statement that has since been reworded is not found.
 */
export function locateStatement(page: Page, text: string, line: number): LocatedToken[] | undefined {
  const [source, statement] = [tokensNear(page, line), tokenizeSource(text.trim())];
  // The search goes by letters, because markup may split a word, as in "`Client`s".
  const lettersOf = (tokens: SourceToken[]): string =>
    tokens.map((token) => (token.kind === 'word' ? token.text : '')).join('');
  const owners = source.flatMap((token, index) => Array<number>(lettersOf([token]).length).fill(index));
  const [letters, wanted] = [lettersOf(source), lettersOf(statement)];

  let best: { at: number; cost: number } | undefined;
  // A note such as "TODO: confirm that tugs crawl" gives its claim a capital that the source lacks.
  for (const spelling of wanted ? new Set([wanted, wanted.charAt(0).toLowerCase() + wanted.slice(1)]) : []) {
    for (let at = letters.indexOf(spelling); at >= 0; at = letters.indexOf(spelling, at + 1)) {
      const [first = 0, last = 0] = [owners[at], owners[at + wanted.length - 1]];
      if (owners[at - 1] === first || owners[at + wanted.length] === last) continue;
      const [top = 0, bottom = 0] = [first, last].map((index) =>
        lineAt(page.source, source[index]?.start ?? 0),
      );
      // On one line, a whole sentence wins over the same words inside a longer one.
      const wordsBeside = [source[first - 1], source[last + 1]].filter((token) => token?.kind === 'word');
      const cost = 3 * Math.max(0, top - line, line - bottom) + wordsBeside.length;
      if (!best || cost < best.cost) best = { at, cost };
    }
  }
  return best && alignTokens(statement, source, owners.slice(best.at, best.at + wanted.length));
}

/**
 * Finds a text of several statements one line at a time. A note or a picture may stand between a claim's lead-in and
 * its table, and is no part of the claim. Every line must be there, and in its order.
 */
export function locateLines(page: Page, text: string, line: number): LocatedToken[] | undefined {
  const located: LocatedToken[] = [];
  for (const part of text.split('\n').filter((each) => each.trim())) {
    const end = located.findLast(({ source }) => source)?.source?.end;
    const [first, ...rest] = locateStatement(page, part, end ? lineAt(page.source, end) + 1 : line) ?? [];
    if (!first?.source || first.source.start < (end ?? 0)) return undefined;
    located.push({ ...first, space: end ? '\n' : '' }, ...rest);
  }
  return located;
}

/** @param owners for each letter of the statement, the index of the source's token that holds it */
function alignTokens(statement: SourceToken[], source: SourceToken[], owners: number[]): LocatedToken[] {
  const located: LocatedToken[] = statement.map((token) => ({ ...token }));
  // Each sign is paired with the nearest like it, on the way from a word to the next word in one direction.
  const alignSigns = (index: number, sourceIndex: number, step: 1 | -1): void => {
    let from = sourceIndex;
    for (let sign = located[index]; sign && sign.kind !== 'word'; sign = located[(index += step)]) {
      let at = from;
      while (source[at] && source[at]?.kind !== 'word' && source[at]?.text !== sign.text) at += step;
      if (source[at]?.text === sign.text) [sign.source, from] = [source[at], at + step];
    }
  };
  let letter = 0;
  located.forEach((token, index) => {
    if (token.kind !== 'word') return;
    const [first = 0, last = 0] = [owners[letter], owners[(letter += token.text.length) - 1]];
    const [opening, closing] = [source[first], source[last]];
    token.source = opening && closing && { ...opening, end: closing.end };
    alignSigns(index - 1, first - 1, -1);
    if (letter === owners.length) alignSigns(index + 1, last + 1, 1);
  });
  return located;
}

/** Returns the offset after the brackets, quotation marks and markup that close at `end`. */
export function skipClosingMarkup(source: string, end: number): number {
  const closing = /^(?:\]\([^\s()]*\)|\]\[[^\]^]*\]|<\/\w+>|[)\]*_`"”’]|[.!?](?=[)*_`"”’]))*/;
  return end + (closing.exec(source.slice(end, end + 600))?.[0].length ?? 0);
}

/** Returns the offset where a statement takes a reference: after its last word, and before its full stop. */
export function referenceOffset(page: Page, text: string, line: number): number | undefined {
  const last = locateStatement(page, text, line)?.findLast(
    (token) => token.source && !/^[.!?:;,|。]$/.test(token.text),
  );
  return last?.source && skipClosingMarkup(page.source, last.source.end);
}
