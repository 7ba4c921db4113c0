// The search matches whole words, whatever their case, accents and punctuation.
import { memoize } from '../../../base/once';
import type { ClaimRow, FindingDetails, FindingRow, PageModel, SectionRow } from './model';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
/** A word is one character of a script without spaces, or letters and digits with any apostrophe or number's marks. */
const WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’](?!s\b)(?=\p{L})|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d))))+`,
  'giu',
);
/** Matches an issue or a page. A page's name counts only whole, or each word in it would find all of its claims. */
const NAME = /^\(?(#\d+|[^"]+\.mdx?)(?::\d+)?\W*$/i;
/** A shorter word with an "s" is often another word. */
const SHORTEST_WITH_PLURAL = 4;
const PLAIN = /^[a-z\d]+$/;
const MAX_TERMS = 30;

function normalize(word: string): string {
  const lower = word.toLowerCase();
  const plain = PLAIN.test(lower) ? lower : lower.normalize('NFKD').replace(/[\p{M},'’]/gu, '');
  return plain.length > SHORTEST_WITH_PLURAL && plain.endsWith('s') && !plain.endsWith('ss')
    ? plain.slice(0, -1)
    : plain;
}

/** Joins the normalized words, each with a space on both sides. */
function spaced(texts: readonly (string | undefined)[]): string {
  return ['', ...(texts.join(' ').match(WORD) ?? []).map(normalize), ''].join(' ');
}

export function wordsOfFinding(details: FindingDetails): string {
  const { id, otherIds, verdict, post, statement, conflict, notes, copies } = details;
  return spaced([
    ...[id, ...otherIds, verdict, statement?.text, conflict?.manual, conflict?.post],
    ...[details.judgedBy, details.why, details.replacement],
    ...[post?.quote, post?.author.label, post?.day, post?.title.label, post?.board],
    ...notes.map(({ label }) => label),
    ...copies.flatMap((copy) => [copy.id, copy.credit.label]),
  ]);
}

const wordsOfPlace = memoize((row: ClaimRow | SectionRow): string => {
  const page = row.place?.label.replace(/:\d+$/, '').toLowerCase() ?? '';
  if (!('text' in row)) return `${spaced([row.heading])}${page} `;
  const issues = row.issues.map(({ label }) => label);
  return `${spaced([row.id, row.text, row.heading, ...issues])}${[page, ...issues].join(' ')} `;
});

/** Tests whether a row's own words contain a term. */
export function hasTerm(row: SectionRow | FindingRow, term: string, model: PageModel): boolean {
  return ('rank' in row ? model.wordsOf(row) : wordsOfPlace(row)).includes(term);
}

/**
 * Splits a query into runs of words to look for. A term that is no whole word anywhere on the page, as while it is
 * being typed, or that ends in `*`, finds the words that begin with it.
 */
export function termsOf(query: string, model: PageModel): string[] {
  const { claims, sections, findings } = model;
  const isFound = (term: string): boolean =>
    [claims, sections, findings].some((rows) => rows.some((row) => hasTerm(row, term, model)));
  const typed = query.replace(/[“”„]/g, '"').match(/"[^"]+"|issue\s*#?\d+\b[^\s"]*|[^\s"]+/gi) ?? [];
  return typed.slice(0, MAX_TERMS).flatMap((piece) => {
    const name = NAME.exec(piece.replace(/^issue\s*#?(?=\d)/i, '#'))?.[1];
    if (name) return ` ${name.slice(name.lastIndexOf('/') + 1).toLowerCase()} `;
    const whole = spaced([piece]);
    if (whole.trim() === '') return [];
    return piece.startsWith('"') || (!piece.endsWith('*') && isFound(whole)) ? whole : whole.trimEnd();
  });
}

/** Finds the terms in a text, in order and without overlap. */
export function hitsIn(text: string, terms: readonly string[]): { start: number; end: number }[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    word: normalize(word),
    start: index,
    end: index + word.length,
  }));
  const lengths = terms.map((term) => term.trim().split(' ').length);
  const hits: { start: number; end: number }[] = [];
  for (const [position, { start }] of words.entries()) {
    const ends = terms.map((term, index) => {
      const run = words.slice(position, position + (lengths[index] ?? 1));
      const sign = term.startsWith(' #') && text[start - 1] === '#' ? '#' : '';
      const isHit = ` ${sign}${run.map(({ word }) => word).join(' ')} `.startsWith(term);
      return isHit ? (run.at(-1)?.end ?? 0) : 0;
    });
    const end = Math.max(...ends);
    if (end > 0 && start >= (hits.at(-1)?.end ?? 0)) hits.push({ start, end });
  }
  return hits;
}
