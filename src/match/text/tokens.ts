import { readQuantity, type Quantity } from './read-number';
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
/** Up to this many, searching a list is quicker than making a set. */
const FEW_TOKENS = 100;
const LETTER = /[\p{L}\p{M}]/u;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  code < 128 ? (code | 32) >= 97 && (code | 32) <= 122 : LETTER.test(String.fromCharCode(code));
const isApostrophe = (code: number): boolean => code === 39 || code === 0x2019;

let scratch = Buffer.alloc(0);
let scratchCodes = new Uint16Array(0);

/** A text's character codes and two zeros, valid until the next call. They read far faster than a string's. */
function codesOf(text: string): Uint16Array {
  if (text.length + 2 > scratchCodes.length) {
    scratchCodes = new Uint16Array(2 * text.length + 1024);
    scratch = Buffer.from(scratchCodes.buffer);
  }
  scratch.write(text, 'utf16le');
  scratchCodes[text.length] = scratchCodes[text.length + 1] = 0;
  return scratchCodes;
}

function endOfDigits(codes: Uint16Array, start: number): number {
  let end = start + 1;
  for (;;) {
    const code = codes[end] ?? 0;
    if (isDigit(code) || ((code === 44 || code === 46) && isDigit(codes[end + 1] ?? 0))) end++;
    else return end;
  }
}

/** Joins each number's tokens into one. `starts` are the indexes where one may begin. */
function joinNumbers(
  tokens: Token[],
  starts: readonly number[],
  text: string,
  vocabulary: Vocabulary,
): Token[] {
  let next = 0;
  let joins = false;
  for (const index of starts) {
    const token = tokens[index];
    const read = index >= next ? readQuantity(tokens, index, text) : undefined;
    if (!token || !read) continue;
    next = read.next;
    token.quantity = read.quantity;
    token.term = read.quantity ? vocabulary.number(read.quantity.value) : NO_TERM;
    token.end = tokens[next - 1]?.end ?? token.end;
    joins ||= next > index + 1;
  }
  if (!joins) return tokens;
  // The later words of a number now lie inside its first token.
  let kept = 0;
  let reached = 0;
  for (const token of tokens) {
    if (token.start < reached) continue;
    tokens[kept++] = token;
    reached = token.end;
  }
  tokens.length = kept;
  return tokens;
}

// A scanner and not a regular expression: the whole manual passes through here at start-up.
export function tokenize(text: string, vocabulary: Vocabulary, from = 0, to = text.length): Token[] {
  const piece = text.slice(from, to);
  const codes = codesOf(piece);
  const tokens: Token[] = [];
  const numbers: number[] = [];
  for (let start = 0, end: number, { length } = piece; start < length; start = end) {
    let code = codes[start] ?? 0;
    end = start + 1;
    if (code === 32) continue;
    if (isLetter(code)) {
      // Most of a word is small ASCII letters, which need no other test.
      while ((code = codes[end] ?? 0) >= 97 && code <= 122) end++;
      for (; (code = codes[end] ?? 0) > 32; end++) {
        if (!isLetter(code) && !(isApostrophe(code) && isLetter(codes[end + 1] ?? 0))) break;
      }
      if (code === 58 && piece.startsWith('://', end)) {
        while ((codes[end] ?? 0) > 32) end++;
        continue;
      }
      // Digits that end a name, as in "MP3", are part of it. After "v" or "x" they are a version or a factor.
      if (isDigit(code) && end - start > 1) end = endOfDigits(codes, end);
      if (end - start > LONGEST_WORD) continue;
      const { plain, term, counts } = vocabulary.wordAt(piece, codes, start, end);
      if (counts) numbers.push(tokens.length);
      tokens.push({ plain, term, start: from + start, end: from + end, quantity: undefined });
    } else if (isDigit(code) || code === 37) {
      if (code !== 37) end = endOfDigits(codes, start);
      if (end - start > LONGEST_WORD) continue;
      if (code !== 37) numbers.push(tokens.length);
      const plain = piece.slice(start, end);
      tokens.push({ plain, term: NO_TERM, start: from + start, end: from + end, quantity: undefined });
    }
  }
  return numbers.length > 0 ? joinNumbers(tokens, numbers, text, vocabulary) : tokens;
}

/** The distinct terms of some tokens, in order of first use. */
export function termsOf(tokens: readonly Token[]): number[] {
  const terms: number[] = [];
  const seen = tokens.length > FEW_TOKENS ? new Set<number>() : undefined;
  for (const { term } of tokens) {
    if (term === NO_TERM || (seen ? seen.has(term) : terms.includes(term))) continue;
    seen?.add(term);
    terms.push(term);
  }
  return terms;
}
