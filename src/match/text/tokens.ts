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

// Reading past the end would slow the scanner down for good.
const codeAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : 0);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  code < 128 ? (code | 32) >= 97 && (code | 32) <= 122 : LETTER.test(String.fromCharCode(code));
const isApostrophe = (code: number): boolean => code === 39 || code === 0x2019;

function endOfDigits(text: string, start: number): number {
  let end = start + 1;
  for (;;) {
    const code = codeAt(text, end);
    if (isDigit(code) || ((code === 44 || code === 46) && isDigit(codeAt(text, end + 1)))) end++;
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
  let joined: Token[] | undefined;
  let next = 0;
  let copied = 0;
  for (const index of starts) {
    const token = tokens[index];
    const read = index >= next ? readQuantity(tokens, index, text) : undefined;
    if (!token || !read) continue;
    next = read.next;
    token.quantity = read.quantity;
    token.term = read.quantity ? vocabulary.number(read.quantity.value) : NO_TERM;
    if (next === index + 1) continue;
    token.end = tokens[next - 1]?.end ?? token.end;
    joined ??= [];
    for (; copied <= index; copied++) joined.push(tokens[copied] ?? token);
    copied = next;
  }
  return joined ? joined.concat(tokens.slice(copied)) : tokens;
}

// A scanner and not a regular expression: the whole manual passes through here at start-up.
export function tokenize(text: string, vocabulary: Vocabulary, from = 0, to = text.length): Token[] {
  const tokens: Token[] = [];
  const numbers: number[] = [];
  for (let start = from, end: number; start < to; start = end) {
    let code = text.charCodeAt(start);
    end = start + 1;
    if (isLetter(code)) {
      let hash = code;
      for (; (code = codeAt(text, end)) > 32; end++) {
        if (!isLetter(code) && !(isApostrophe(code) && isLetter(codeAt(text, end + 1)))) break;
        hash = (Math.imul(hash, 31) + code) | 0;
      }
      if (code === 58 && text.startsWith('://', end)) {
        while (codeAt(text, end) > 32) end++;
        continue;
      }
      // Digits that end a name, as in "MP3", are part of it. After "v" or "x" they are a version or a factor.
      if (isDigit(code) && end - start > 1) end = endOfDigits(text, end);
      if (end - start > LONGEST_WORD) continue;
      const { plain, term, counts } = vocabulary.wordAt(text, start, end, hash);
      if (counts) numbers.push(tokens.length);
      tokens.push({ plain, term, start, end, quantity: undefined });
    } else if (isDigit(code) || code === 37) {
      if (code !== 37) end = endOfDigits(text, start);
      if (end - start > LONGEST_WORD) continue;
      if (code !== 37) numbers.push(tokens.length);
      tokens.push({ plain: text.slice(start, end), term: NO_TERM, start, end, quantity: undefined });
    }
  }
  return numbers.length > 0 ? joinNumbers(tokens, numbers, text, vocabulary) : tokens;
}

/** The distinct terms of some tokens, in order of first use. */
export function termsOf(tokens: readonly Token[]): number[] {
  const terms: number[] = [];
  for (const { term } of tokens) if (term !== NO_TERM && !terms.includes(term)) terms.push(term);
  return terms;
}
