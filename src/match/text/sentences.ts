// Splits a post or a claim into sentences, and text without punctuation into pieces of a sentence's length.
import { isAbbreviation } from '../../base/abbreviations';
import { allMatches } from '../../base/lists';
import { PASSAGES } from '../tuning';
import { SPOKEN_BREAKS } from './english';
import { type Token, tokenize } from './tokens';
import type { Vocabulary } from './vocabulary';

/** A sentence, or a piece of text that runs on without punctuation. */
export interface Sentence {
  start: number;
  end: number;
  /** The number of its line among those that are not empty. */
  paragraph: number;
  tokens: Token[];
  /** Its ends are guesses, so a quote need not keep to them. */
  runOn: boolean;
  /** It ends in a question mark, or is a piece of a sentence that does. */
  asks: boolean;
}

const BOUNDARY = /\n|[.!?…]["'”’)\]]{0,3}(?=\s)/g;
const ITEM_NUMBER = /^\s*\d{1,2}$/;
/** A sentence starts after the mark of its heading, list item or block quote. */
const LINE_MARK = /^(?:[-*•+]|>(?!\s+\d)|#{1,6}|\d{1,2}[.)])\s+/;

function splitRunOn(tokens: readonly Token[]): Token[][] {
  const pieces: Token[][] = [];
  let piece: Token[] = [];
  for (const token of tokens) {
    const long = token.end - (piece[0]?.start ?? token.end) > PASSAGES.longestQuote / 2;
    const pause = piece.length >= PASSAGES.shortestPiece && SPOKEN_BREAKS.has(token.plain);
    if (long || pause || piece.length >= PASSAGES.longestPiece) {
      pieces.push(piece);
      piece = [];
    }
    piece.push(token);
  }
  return [...pieces, piece];
}

export function splitSentences(text: string, vocabulary: Vocabulary): Sentence[] {
  const sentences: Sentence[] = [];
  let from = 0;
  let paragraph = 0;

  const add = (to: number): void => {
    const written = text.slice(from, to);
    const body = written.trim().replace(LINE_MARK, '');
    const end = from + written.trimEnd().length;
    const start = end - body.length;
    from = to;
    const tokens = tokenize(text, vocabulary, start, end);
    if (tokens.length === 0) return;
    const tail = body.slice(-4);
    const longest = /[.!?:]/.test(tail) ? PASSAGES.longestSentence : PASSAGES.longestUnpunctuated;
    const asks = tail.includes('?');
    if (tokens.length <= longest && body.length <= PASSAGES.longestQuote) {
      sentences.push({ start, end, paragraph, tokens, runOn: false, asks });
      return;
    }
    for (const piece of splitRunOn(tokens)) {
      const [first = start, last = end] = [piece[0]?.start, piece.at(-1)?.end];
      const asksHere = asks && end - last < PASSAGES.longestQuote / 2;
      sentences.push({ start: first, end: last, paragraph, tokens: piece, runOn: true, asks: asksHere });
    }
  };

  for (const { 0: mark, index } of allMatches(BOUNDARY, text)) {
    if (mark === '.' && (isAbbreviation(text, index) || ITEM_NUMBER.test(text.slice(from, index)))) continue;
    add(index + mark.length);
    if (mark === '\n' && sentences.at(-1)?.paragraph === paragraph) paragraph++;
  }
  add(text.length);
  return sentences;
}
