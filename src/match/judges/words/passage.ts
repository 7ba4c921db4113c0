// Chooses the words of a post that are read as evidence, and those that are quoted.
import { NEGATIONS } from '../../../base/stop-words';
import type { Span } from '../../../manual/types';
import type { ParsedPost, ParsedSentence, Window } from '../../retrieve/parsed-post';
import { spanOf, type TokenSpan } from '../../text/span';
import type { Token } from '../../text/tokens';
import { NO_TERM } from '../../text/vocabulary';
import { PASSAGES } from '../../tuning';

const LEADING_WORDS = new Set(['a', 'an', 'the', 'if', 'when', 'any', 'you', 'up', ...NEGATIONS]);
const POINTING_BACK =
  /^(?:(?:also|however|so|but|and),? )?(?:this|that|these|those|they|their|it|its|for example|for instance|instead)\b/i;

/**
 * Returns a window's tokens. In text without punctuation it returns the stretch that is densest in shared terms,
 * since a video's link opens at the start of the quote.
 */
export function evidenceIn(parsed: ParsedPost, window: Window, shared: ReadonlySet<number>): TokenSpan {
  const { sentences } = window;
  const opensAnywhere = sentences[0]?.runOn;
  const endsAnywhere = sentences.at(-1)?.runOn;
  if (!opensAnywhere && !endsAnywhere) return window.span;
  const beside = (index: number): Token[] => {
    const piece = index >= 0 ? parsed.sentences[index] : undefined;
    return piece?.runOn && sentences.some(({ paragraph }) => paragraph === piece.paragraph)
      ? piece.tokens
      : [];
  };
  const before = opensAnywhere ? beside(window.first - 1).slice(-PASSAGES.spokenTrail) : [];
  const tokens = before.concat(
    window.tokens,
    endsAnywhere ? beside(window.last + 1).slice(0, PASSAGES.spokenTrail) : [],
  );
  const positions = tokens.flatMap(({ term }, index) => (shared.has(term) ? [index] : []));
  const repeats = (index: number): boolean =>
    positions.some((other) => other !== index && tokens[other]?.term === tokens[index]?.term);
  const isOutlier = (edge = 0, inner = edge): boolean =>
    Math.abs(edge - inner) > (repeats(edge) ? PASSAGES.longestGap / 2 : PASSAGES.longestGap);
  while (positions.length > 2 && isOutlier(positions[0], positions[1])) positions.shift();
  while (positions.length > 2 && isOutlier(positions.at(-1), positions.at(-2))) positions.pop();
  let first = opensAnywhere ? (positions[0] ?? 0) : 0;
  while (first > 0 && (LEADING_WORDS.has(tokens[first - 1]?.plain ?? '') || tokens[first - 1]?.quantity))
    first--;
  const end = endsAnywhere ? (positions.at(-1) ?? tokens.length) + 1 + PASSAGES.spokenTrail : undefined;
  return spanOf(parsed.post.text, tokens.slice(first, end));
}

/** Adds the sentence before, where the passage opens with a word that points back to it. */
export function quotedWindow(parsed: ParsedPost, window: Window): Window {
  const [opening] = window.sentences;
  const before = window.first > 0 ? parsed.sentences[window.first - 1] : undefined;
  if (!opening || !before || before.paragraph !== opening.paragraph) return window;
  if (opening.runOn || before.runOn || before.asks) return window;
  const fits = window.end - before.start <= PASSAGES.longestQuote;
  return fits && POINTING_BACK.test(parsed.textAt(opening))
    ? parsed.window(window.first - 1, window.last)
    : window;
}

/** Speech has no full stop to end on, so it goes on for a few words more. */
function endOfSpeech(parsed: ParsedPost, closing: ParsedSentence, last: Token, limit: number): number {
  const later = parsed
    .around(closing, 1)
    .filter(({ paragraph, runOn }) => runOn && paragraph === closing.paragraph)
    .flatMap(({ tokens }) => tokens.filter(({ start, end }) => start > last.start && end <= limit))
    .slice(0, PASSAGES.spokenTail - PASSAGES.spokenTrail);
  while (later.at(-1)?.term === NO_TERM) later.pop();
  return (later.at(-1) ?? last).end;
}

/**
 * Returns the part of the post to quote for a window.
 * @param tokens say where the quote starts and ends in text without punctuation
 * @param reach an offset before or after the window, up to which the quote goes if that fits
 */
export function quoteSpan(
  parsed: ParsedPost,
  window: Window,
  tokens: readonly Token[],
  reach?: number,
): Span {
  const [opening, closing, last] = [window.sentences[0], window.sentences.at(-1), tokens.at(-1)];
  const start = (opening?.runOn ? tokens[0]?.start : opening?.start) ?? 0;
  const limit = start + PASSAGES.longestQuote;
  const end = closing?.runOn && last ? endOfSpeech(parsed, closing, last, limit) : (closing?.end ?? start);
  const wider = { start: Math.min(start, reach ?? start), end: Math.max(end, reach ?? end) };
  return wider.end - wider.start <= PASSAGES.longestQuote ? wider : { start, end: Math.min(end, limit) };
}
