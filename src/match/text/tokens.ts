import { readQuantity, type Quantity } from './quantities';
import { NO_TERM, type Vocabulary } from './vocabulary';

/** A word, or a number with all the words that spell it. */
export interface Token {
  plain: string;
  term: number;
  start: number;
  end: number;
  quantity: Quantity | undefined;
}

const LONGEST_WORD = 40;
const LETTER = /[\p{L}\p{M}]/u;
const ADDRESS = /:\/\/\S*/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  code < 128 ? (code | 32) >= 97 && (code | 32) <= 122 : code > 0 && LETTER.test(String.fromCharCode(code));
const isApostrophe = (code: number): boolean => code === 39 || code === 0x2019;

function endOfWord(text: string, start: number): number {
  let end = start + 1;
  for (;;) {
    const code = text.charCodeAt(end);
    if (isLetter(code) || (isApostrophe(code) && isLetter(text.charCodeAt(end + 1)))) end++;
    else return end;
  }
}

function endOfDigits(text: string, start: number): number {
  let end = start + 1;
  for (;;) {
    const code = text.charCodeAt(end);
    if (isDigit(code) || ((code === 44 || code === 46) && isDigit(text.charCodeAt(end + 1)))) end++;
    else return end;
  }
}

// A scanner and not a regular expression: the whole manual passes through here at start-up.
function scan(text: string, from: number, to: number, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  for (let start = from, end: number; start < to; start = end) {
    const code = text.charCodeAt(start);
    if (isLetter(code)) {
      end = endOfWord(text, start);
      if (text.charCodeAt(end) === 58) {
        ADDRESS.lastIndex = end;
        if (ADDRESS.test(text)) {
          end = ADDRESS.lastIndex;
          continue;
        }
      }
      // Digits that end a name, as in "MP3", are part of it. After "v" or "x" they are a version or a factor.
      if (end - start > 1 && isDigit(text.charCodeAt(end))) end = endOfDigits(text, end);
      if (end - start > LONGEST_WORD) continue;
      const { plain, term } = vocabulary.word(text.slice(start, end));
      tokens.push({ plain, term, start, end, quantity: undefined });
    } else if (isDigit(code) || code === 37) {
      end = code === 37 ? start + 1 : endOfDigits(text, start);
      if (end - start > LONGEST_WORD) continue;
      tokens.push({ plain: text.slice(start, end), term: NO_TERM, start, end, quantity: undefined });
    } else end = start + 1;
  }
  return tokens;
}

export function tokenize(text: string, vocabulary: Vocabulary, from = 0, to = text.length): Token[] {
  const scanned = scan(text, from, to, vocabulary);
  const tokens: Token[] = [];
  for (let index = 0; index < scanned.length; index++) {
    const token = scanned[index];
    if (!token) break;
    const read = readQuantity(scanned, index, text);
    if (read) {
      index = read.next - 1;
      token.end = scanned[index]?.end ?? token.end;
      token.quantity = read.quantity;
      token.term = read.quantity ? vocabulary.number(read.quantity.value) : NO_TERM;
    } else if (token.plain.length === 1) token.term = NO_TERM;
    tokens.push(token);
  }
  return tokens;
}

/** The distinct terms of some tokens, in order of first use. */
export function termsOf(tokens: readonly Token[]): number[] {
  const terms = new Set<number>();
  for (const { term } of tokens) if (term !== NO_TERM) terms.add(term);
  return [...terms];
}
