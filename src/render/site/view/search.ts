// Search by whole words, whatever their case, accents and punctuation.
import type { ClaimRow, Details, FindingRow, Model, SectionRow } from './model';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
/** A sign of a script without spaces; or letters and digits, through an apostrophe or a number's own marks. */
const WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’](?!s\b)(?=\p{L})|(?<=\d)(?:\.(?=\d)|,(?=\d{3}(?!\d))))+`,
  'giu',
);
/** An issue or a page. A page's name counts only as a whole, or all of its claims would be hits for each word in it. */
const NAME = /^\(?(#\d+|[^"]+\.mdx?)(?::\d+)?\W*$/i;
/** A shorter word with an "s" is often another word. */
const SHORTEST_WITH_PLURAL = 4;
const PLAIN = /^[a-z\d]+$/;
const MOST_TERMS = 30;

function folded(word: string): string {
  const lower = word.toLowerCase();
  const plain = PLAIN.test(lower) ? lower : lower.normalize('NFKD').replace(/[\p{M},'’]/gu, '');
  return plain.length > SHORTEST_WITH_PLURAL && plain.endsWith('s') && !plain.endsWith('ss')
    ? plain.slice(0, -1)
    : plain;
}

/** The words, each with a space on both sides. */
function spaced(texts: readonly (string | undefined)[]): string {
  return ['', ...(texts.join(' ').match(WORD) ?? []).map(folded), ''].join(' ');
}

/** What search looks through in a finding. */
export function wordsOfFinding(details: Details): string {
  const { id, otherIds = [], verdict, post, statement, conflict, notes, copies = [] } = details;
  return spaced([
    ...[id, ...otherIds, verdict, statement?.text, conflict?.manual, conflict?.post],
    ...[post?.quote, post?.author.label, post?.day, post?.title.label, post?.board],
    ...notes.map(({ label }) => label),
    ...copies.flatMap((copy) => [copy.id, copy.credit.label]),
  ]);
}

function wordsOfPlace(row: ClaimRow | SectionRow): string {
  const page = row.place?.label.replace(/:\d+$/, '').toLowerCase() ?? '';
  if (!('text' in row)) return `${spaced([row.heading])}${page} `;
  const issues = row.issues.map(({ label }) => label);
  return `${spaced([row.id, row.text, row.heading, ...issues])}${[page, ...issues].join(' ')} `;
}

const placeWords = new WeakMap<SectionRow, string>();

/** Whether a row's own words hold a term. */
export function holds(row: SectionRow | FindingRow, term: string, model: Model): boolean {
  if ('rank' in row) return model.wordsOf(row).includes(term);
  if (!placeWords.has(row)) placeWords.set(row, wordsOfPlace(row));
  return placeWords.get(row)?.includes(term) === true;
}

/**
 * What was typed, as runs of words to look for. A term that is no whole word anywhere on the page, as while it is
 * being typed, or that ends in `*`, finds the words that begin with it.
 */
export function termsOf(query: string, model: Model): string[] {
  const { claims, sections, findings } = model;
  const isFound = (term: string): boolean =>
    [claims, sections, findings].some((rows) => rows.some((row) => holds(row, term, model)));
  const typed = query.replace(/[“”„]/g, '"').match(/"[^"]+"|[^\s"]+/g) ?? [];
  return typed.slice(0, MOST_TERMS).flatMap((piece) => {
    const name = NAME.exec(piece)?.[1];
    if (name) return ` ${name.slice(name.lastIndexOf('/') + 1).toLowerCase()} `;
    const whole = spaced([piece]);
    if (whole.trim() === '') return [];
    return piece.startsWith('"') || (!piece.endsWith('*') && isFound(whole)) ? whole : whole.trimEnd();
  });
}

/** Where the terms stand in a text, in order and without overlap. */
export function hitsIn(text: string, terms: readonly string[]): { start: number; end: number }[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    word: folded(word),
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
