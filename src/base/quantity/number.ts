// Reads one number, in digits or in words. The tokenizer calls this for every number of the manual, so it must be quick.
import { FRACTIONS, HALVES, MULTIPLES, NUMBER_WORDS, SCALE_SUFFIXES, SCALES } from './number-words';

/** A number without its sign and unit. */
export interface Amount {
  /** The value is scaled: 10000 for "10k". A share is in percent: 25 for "a quarter". */
  value: number;
  kind: 'percent' | 'factor' | 'plain';
  /** The offset after its last digit or word. */
  end: number;
}

/** The digits after these words name something, and measure nothing. */
export const NUMBER_LABELS: ReadonlySet<string> = new Set(
  'v version section chapter appendix figure'.split(' '),
);

// The groups are limited, or a long row of three-digit numbers would be read again from each of them.
const SEPARATED = String.raw`[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f'’_]\d{3}){1,4}(?:[.,]\d+)?(?!\d|[.,]\d|-\p{L})`;
/** The digits of one number, with their separators: "25,000", "30 000", "3,5" or ".5". */
export const NUMERAL = String.raw`${SEPARATED}|\.?\d+(?:[.,]\d+)*`;

const DIGITS = new RegExp(NUMERAL, 'uy');
const NEXT_WORD = /(?:-|\s*)(%|\p{L}+)/uy;
const COMMA_GROUPS = /^[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3})+(?:\.\d+)?$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(?:(?:\.\d{3}){2,}|(?:\.\d{3})+,\d+)$/;

/** Returns NaN for digits that are no one number, such as "2.4.1". */
export function valueOfNumeral(numeral: string): number {
  const value = Number(numeral);
  if (!Number.isNaN(value)) return value;
  if (COMMA_GROUPS.test(numeral)) return Number(numeral.replaceAll(',', ''));
  return Number(numeral.replace(POINT_GROUPS.test(numeral) ? /\./g : /[^\d.,]/g, '').replace(',', '.'));
}

/** The next word in lower case, and its end. The word is empty where punctuation comes first. */
function wordAfter(text: string, offset: number): [word: string, end: number] {
  NEXT_WORD.lastIndex = offset;
  const word = NEXT_WORD.exec(text)?.[1];
  return word ? [word.toLowerCase(), NEXT_WORD.lastIndex] : ['', offset];
}

/** Reads "two hundred and fifty thousand" or "one point five", or the scale words that follow `digits`. */
function readWords(text: string, start: number, digits?: number): [value: number, end: number] {
  let [total, group, end] = [0, digits ?? 0, start];
  // The next word must be worth less than this: "twenty" may be followed by "five", but not by "twelve".
  let limit = digits === undefined ? 100 : 0;
  for (;;) {
    const [word, after] = wordAfter(text, end);
    const [small, scale] = [NUMBER_WORDS.get(word), SCALES.get(word)];
    let next = after;
    if (small !== undefined && small < limit) [group, limit] = [group + small, small >= 20 ? 10 : 0];
    else if (scale === 100 && group < 100) [group, limit] = [(group || 1) * scale, 100];
    else if (scale && scale > 100 && (group > 0 || total === 0))
      [total, group, limit] = [total + (group || 1) * scale, 0, 100];
    else if (word === 'point' && digits === undefined && Number.isInteger(group)) {
      let decimals = '';
      for (let digit; NUMBER_WORDS.has((digit = wordAfter(text, next))[0]); next = digit[1])
        decimals += String(NUMBER_WORDS.get(digit[0]));
      if (!decimals) break;
      [group, limit] = [group + Number(`0.${decimals}`), 0];
    } else if (word !== 'and' || limit < 100 || !NUMBER_WORDS.has(wordAfter(text, after)[0])) break;
    end = next;
  }
  return [total + group, end];
}

/** Reads the "%", "times", "and a half" or "quarters" that follows a number. */
function withKind(text: string, scaled: number, end: number, [word, after] = wordAfter(text, end)): Amount {
  const value = Number.isInteger(scaled) ? scaled : Number(scaled.toPrecision(12));
  if (word === 'and' && text.startsWith(' a half', after))
    return withKind(text, value + 0.5, after + ' a half'.length);
  const fraction = FRACTIONS.get(word);
  if (fraction) return { value: value * fraction, kind: 'percent', end: after };
  if (word === '%' || word === 'percent') return { value, kind: 'percent', end: after };
  if (word === 'per' && text.startsWith(' cent', after) && wordAfter(text, after)[0] === 'cent')
    return { value, kind: 'percent', end: after + ' cent'.length };
  const isFactor = word === 'times' || (word === 'x' && after === end + 1);
  return isFactor ? { value, kind: 'factor', end: after } : { value, kind: 'plain', end };
}

/** Reads a number that starts with a digit or a point. Its value is NaN where the digits are no one number. */
export function readDigits(text: string, start: number): Amount {
  DIGITS.lastIndex = start;
  const numeral = DIGITS.exec(text)?.[0] ?? '';
  const [value, end] = [valueOfNumeral(numeral), start + numeral.length];
  if (Number.isNaN(value)) return { value, kind: 'plain', end };
  const next = wordAfter(text, end);
  const [word, after] = next;
  const suffix = after === end + word.length ? SCALE_SUFFIXES.get(word) : undefined;
  const amount = suffix
    ? withKind(text, value * suffix, after)
    : SCALES.has(word)
      ? withKind(text, ...readWords(text, end, value))
      : withKind(text, value, end, next);
  if (amount.kind === 'plain' && text.charAt(start - 1).toLowerCase() === 'x') amount.kind = 'factor';
  return amount;
}

/** Reads a number that starts with one of the `COUNTING_WORDS`, unless the word means something else there. */
export function readNumberWords(text: string, start: number): Amount | undefined {
  const [word, end] = wordAfter(text, start);
  if (HALVES.has(word)) return { value: 50, kind: 'percent', end };
  const multiple = MULTIPLES.get(word);
  // Elsewhere "once" means "as soon as".
  if (multiple === 1 && !/^(?:per|a|every|each)$/.test(wordAfter(text, end)[0])) return undefined;
  if (multiple) return { value: multiple, kind: 'factor', end };
  const fraction = FRACTIONS.get(word);
  if (!fraction) return withKind(text, ...readWords(text, start));
  const followsArticle = /\ba $/i.test(text.slice(Math.max(0, start - 3), start));
  return followsArticle ? { value: fraction, kind: 'percent', end } : undefined;
}
