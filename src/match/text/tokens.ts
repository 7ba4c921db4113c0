import { type Amount, NUMBER_LABELS, readDigits, readNumberWords } from '../../base/quantity/number';
import { NO_TERM, type Vocabulary } from './vocabulary';

/** A word, or a number with all the words that spell it. */
export interface Token {
  /** Its first word in lower case, without apostrophes or accents. */
  plain: string;
  /** The id of its stem or of its value, or `NO_TERM` for a stop word. */
  term: number;
  start: number;
  end: number;
  quantity: Amount | undefined;
  isNegation: boolean;
}

const LONGEST_WORD = 40;
/** Up to this many tokens, searching a list is quicker than making a set. */
const FEW_TOKENS = 100;
const LETTER = /[\p{L}\p{M}]/u;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  code < 128 ? (code | 32) >= 97 && (code | 32) <= 122 : LETTER.test(String.fromCharCode(code));
const isFraction = (code: number): boolean =>
  (code >= 0xbc && code <= 0xbe) || (code >= 0x2150 && code <= 0x215e);
const isApostrophe = (code: number): boolean => code === 39 || code === 0x2019;

let scratch = Buffer.alloc(0);
let scratchCodes = new Uint16Array(0);

/** Returns a text's character codes and two zeros, valid until the next call. They read far faster than a string's. */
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

/** Splits a text into tokens. This is a scanner and not a regular expression, because the whole manual passes through it. */
export function tokenize(text: string, vocabulary: Vocabulary, from = 0, to = text.length): Token[] {
  const piece = text.slice(from, to);
  const codes = codesOf(piece);
  const tokens: Token[] = [];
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
      const { plain, term, isNumberWord, isNegation } = vocabulary.wordAt(piece, codes, start, end);
      const quantity = isNumberWord ? readNumberWords(piece, start) : undefined;
      if (quantity) end = Math.max(end, quantity.end);
      const id = quantity ? vocabulary.number(quantity.value) : term;
      tokens.push({ plain, term: id, start: from + start, end: from + end, quantity, isNegation });
    } else if (isDigit(code)) {
      end = endOfDigits(codes, start);
      if (end - start > LONGEST_WORD) continue;
      const plain = piece.slice(start, end);
      // The point of ".5" belongs to the number, and that of "v.5" or "…5" does not.
      if (codes[start - 1] === 46 && /^[\s(=+-]?$/.test(piece.charAt(start - 2))) start--;
      const amount = NUMBER_LABELS.has(tokens.at(-1)?.plain ?? '') ? undefined : readDigits(piece, start);
      const quantity = Number.isFinite(amount?.value) ? amount : undefined;
      if (quantity) end = quantity.end;
      const term = quantity ? vocabulary.number(quantity.value) : NO_TERM;
      tokens.push({ plain, term, start: from + start, end: from + end, quantity, isNegation: false });
    } else if (isFraction(code)) {
      const plain = piece.charAt(start).normalize('NFKD');
      tokens.push({
        plain,
        term: NO_TERM,
        start: from + start,
        end: from + end,
        quantity: undefined,
        isNegation: false,
      });
    }
  }
  return tokens;
}

/** Returns the distinct terms of some tokens, in order of first use. */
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

/** Whether a token is neither a stop word nor a number. */
export const isWord = ({ term, quantity }: Token): boolean => term !== NO_TERM && !quantity;

/** Returns the distinct terms of some tokens, without those of numbers. */
export const wordTermsOf = (tokens: readonly Token[]): number[] => termsOf(tokens.filter(isWord));

export const hasNumber = ({ tokens }: { tokens: readonly Token[] }): boolean =>
  tokens.some(({ quantity }) => quantity);

/** Whether a token is a number, or digits that are none, such as a version's. Digits sort before letters. */
export const mayBeValue = ({ quantity, plain }: Token): boolean => quantity !== undefined || plain < 'a';
