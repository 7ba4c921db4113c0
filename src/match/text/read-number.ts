import { NUMBER_WORDS, SCALES } from '../../base/number-words';
import { FRACTIONS, HALVES, MULTIPLES, SCALE_SUFFIXES } from './english';
import type { Token } from './tokens';

export interface Quantity {
  /** Scaled: 10000 for "10k". A share is in percent: 25 for "a quarter". */
  value: number;
  /** Any other unit is the word that follows. */
  kind: 'percent' | 'factor' | 'plain';
}

interface Reading {
  /** Absent for digits that measure nothing, such as a version or a section's number. */
  quantity: Quantity | undefined;
  /** The index of the first token after it. */
  next: number;
}

interface Amount {
  value: number;
  next: number;
}

const LABELS: ReadonlySet<string> = new Set(['v', 'version', 'section', 'chapter', 'appendix', 'figure']);
const GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

function valueOfDigits(digits: string): number {
  if (!digits.includes(',')) return Number(digits);
  return Number(GROUPED.test(digits) ? digits.replaceAll(',', '') : digits.replace(',', '.'));
}

/** The word at an index, unless punctuation parts it from the one before. */
function joined(tokens: readonly Token[], index: number, text: string): string {
  const token = tokens.at(index);
  if (!token) return '';
  const gap = text.slice(tokens[index - 1]?.end ?? 0, token.start);
  return gap === ' ' || gap === '-' || gap.trim() === '' ? token.plain : '';
}

/** Reads "two hundred and fifty thousand" or "one point five", or the scale words after `digits`. */
function readWords(tokens: readonly Token[], first: number, text: string, digits?: number): Amount {
  let total = 0;
  let group = digits ?? 0;
  let room = digits === undefined ? 100 : 0;
  let next = digits === undefined ? first : first + 1;
  for (; ; next++) {
    const word = next === first ? (tokens[next]?.plain ?? '') : joined(tokens, next, text);
    const small = NUMBER_WORDS.get(word);
    const scale = SCALES.get(word);
    if (small !== undefined && small < room) {
      group += small;
      room = small >= 20 ? 10 : 0;
    } else if (scale === 100 && group < 100) {
      group = (group || 1) * scale;
      room = 100;
    } else if (scale && scale > 100 && (group > 0 || total === 0)) {
      total += (group || 1) * scale;
      group = 0;
      room = 100;
    } else if (word === 'point' && digits === undefined && Number.isInteger(group)) {
      let decimals = '';
      for (let digit; (digit = NUMBER_WORDS.get(joined(tokens, next + 1, text))) !== undefined; next++) {
        decimals += String(digit);
      }
      if (!decimals) break;
      group += Number(`0.${decimals}`);
      room = 0;
    } else if (word !== 'and' || room < 100 || !NUMBER_WORDS.has(joined(tokens, next + 1, text))) break;
  }
  return { value: total + group, next };
}

function withKind(amount: Amount, tokens: readonly Token[], text: string, afterTimes: boolean): Reading {
  const value = Number.isInteger(amount.value) ? amount.value : Number(amount.value.toPrecision(12));
  const { next } = amount;
  const word = joined(tokens, next, text);
  const fraction = FRACTIONS.get(word);
  if (fraction) return { quantity: { value: value * fraction, kind: 'percent' }, next: next + 1 };
  if (word === '%' || word === 'percent') return { quantity: { value, kind: 'percent' }, next: next + 1 };
  if (word === 'per' && joined(tokens, next + 1, text) === 'cent') {
    return { quantity: { value, kind: 'percent' }, next: next + 2 };
  }
  if (word === 'times' || (word === 'x' && tokens[next]?.start === tokens[next - 1]?.end)) {
    return { quantity: { value, kind: 'factor' }, next: next + 1 };
  }
  return { quantity: { value, kind: afterTimes ? 'factor' : 'plain' }, next };
}

function readDigits(tokens: readonly Token[], index: number, token: Token, text: string): Reading {
  const before = index > 0 ? tokens[index - 1] : undefined;
  const digits = valueOfDigits(token.plain);
  if (!Number.isFinite(digits) || LABELS.has(before?.plain ?? '')) {
    return { quantity: undefined, next: index + 1 };
  }
  const after = tokens.at(index + 1);
  const suffix = after?.start === token.end ? SCALE_SUFFIXES.get(after.plain) : undefined;
  const plain = { value: digits * (suffix ?? 1), next: index + (suffix ? 2 : 1) };
  const amount = after && SCALES.has(after.plain) ? readWords(tokens, index, text, digits) : plain;
  return withKind(amount, tokens, text, before?.plain === 'x' && before.end === token.start);
}

/** Reads the number that starts with some digits or a counting word. */
export function readQuantity(tokens: readonly Token[], index: number, text: string): Reading | undefined {
  const token = tokens[index];
  if (!token) return undefined;
  const { plain } = token;
  const code = plain.charCodeAt(0);
  if (code >= 48 && code <= 57) return readDigits(tokens, index, token, text);
  const next = index + 1;
  if (HALVES.has(plain)) return { quantity: { value: 50, kind: 'percent' }, next };
  const multiple = MULTIPLES.get(plain);
  // Elsewhere "once" means "as soon as".
  if (multiple === 1 && !['per', 'a', 'every', 'each'].includes(tokens[next]?.plain ?? '')) return undefined;
  if (multiple) return { quantity: { value: multiple, kind: 'factor' }, next };
  const fraction = FRACTIONS.get(plain);
  if (!fraction) return withKind(readWords(tokens, index, text), tokens, text, false);
  return tokens[index - 1]?.plain === 'a'
    ? { quantity: { value: fraction, kind: 'percent' }, next }
    : undefined;
}
