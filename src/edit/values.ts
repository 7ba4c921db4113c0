// Tells when one value can take another's place with no rewording, which is all that a correction does by itself.
import { capitalize } from '../base/words';
import type { Conflict, Replacement } from '../ledger/types';
import { escapeRegExp } from '../manual/markers';
import { NUMBER_WORDS, SCALES } from '../base/quantity/number-words';

const DIGITS = String.raw`\d+(?:[.,]\d+)*`;
const COUNTING = `(?:${[...NUMBER_WORDS.keys(), ...SCALES.keys()].join('|')})\\b`;
const AMOUNT = String.raw`(?:${DIGITS}(?: ?(?:--?|–) ?${DIGITS})?(?:k\b)?|${COUNTING})(?:[ -]${COUNTING})*`;
const VALUE = new RegExp(String.raw`^(${AMOUNT})( ?%| per ?cent\b|x\b| times\b)?([ \u00a0-]?\p{L}+)?$`, 'iu');
const TIMES = new RegExp(`^(?:once|twice|${AMOUNT} times)$`, 'i');
const DURATION = /^(?:second|minute|hour|day|week|month|year)$/;

interface Value {
  amount: string;
  kind: 'percent' | 'factor' | 'plain';
  /** The word after it, in the singular. */
  unit: string | undefined;
}

function valueOf(spelled: string): Value | undefined {
  const [, amount, sign, unit] = VALUE.exec(spelled) ?? [];
  if (!amount) return undefined;
  const kind = sign ? (/%|cent/i.test(sign) ? 'percent' : 'factor') : 'plain';
  return { amount, kind, unit: unit?.replace(/^\P{L}|s$/gu, '').toLowerCase() };
}

/** The offsets at which a value stands whole: "5" is not in "15", "0.5", "5,000" or "5-10". */
export function offsetsOf(value: string, text: string): number[] {
  const whole = String.raw`(?<![\p{L}\d]|\d(?:[.,–/-]|--))${escapeRegExp(value)}(?!\d|(?:[.,–/-]|--)\d|(?<=\p{L})\p{L})`;
  return [...text.matchAll(new RegExp(whole, 'giu'))].map(({ index }) => index);
}

interface Mentioned {
  spelled: string;
  /** In digits. */
  value: string;
  before: string;
  after: string;
}

function numbersIn(text: string): Mentioned[] {
  const number = new RegExp(String.raw`(?<![\w.])(${DIGITS}|${COUNTING})( ?%|[ -]?\p{L}+)?`, 'giu');
  return [...text.matchAll(number)].map(({ 0: spelled, 1: amount = '', 2: after = '', index }) => ({
    spelled,
    value: String(NUMBER_WORDS.get(amount.toLowerCase()) ?? amount.replaceAll(',', '')),
    before: /\S+ ?$/.exec(text.slice(0, index))?.[0].toLowerCase() ?? '',
    after: after.trim().toLowerCase(),
  }));
}

/**
 * For a finding that has no conflict on record, as its words may not be stored: the one number that each side has
 * and the other lacks, where the same word stands beside both.
 */
export function conflictBetween(statement: string, quote: string): Conflict | undefined {
  const [ours, theirs] = [numbersIn(statement), numbersIn(quote)];
  const onlyIn = (some: Mentioned[], others: Mentioned[]): Mentioned[] =>
    some.filter(({ value }) => !others.some((other) => other.value === value));
  const [[old, ...moreOld], [fresh, ...moreFresh]] = [onlyIn(ours, theirs), onlyIn(theirs, ours)];
  if (!old || !fresh || moreOld.length + moreFresh.length > 0) return undefined;
  const isAlike = old.after ? old.after === fresh.after : old.before === fresh.before;
  return isAlike ? { manual: old.spelled, post: fresh.spelled } : undefined;
}

/** An edit of a statement's plain text. */
export interface Swap extends Replacement {
  offset: number;
  /** The whole values, with their units. */
  values: Replacement;
}

/** A new amount in the manual's way of writing the old one: digits for digits, and with its commas. */
function inStyleOf(old: string, fresh: string): string {
  if (!/^\d/.test(old)) return fresh;
  const inDigits = fresh.replace(new RegExp(`^\\p{L}+(?=$| (?:m|b|tr)illion$)`, 'iu'), (word) =>
    String(NUMBER_WORDS.get(word.toLowerCase()) ?? word),
  );
  return /\d,\d{3}/.test(old) && /^\d{4,15}$/.test(inDigits)
    ? Number(inDigits).toLocaleString('en')
    : inDigits;
}

/** What is taken out of the manual's value, from its start, and what is put in. */
function exchange({ manual, post }: Conflict, columns: string): [string, string] | undefined {
  if (TIMES.test(manual) && TIMES.test(post)) return [manual, post];
  const [old, fresh] = [valueOf(manual), valueOf(post)];
  if (!old || fresh?.kind !== old.kind) return undefined;
  const amount = inStyleOf(old.amount, fresh.amount);
  const isInColumns =
    old.unit === undefined &&
    columns
      .toLowerCase()
      .split(/s?\P{L}+/u)
      .includes(fresh.unit ?? '');
  const isOne = (value: Value): boolean => /^(?:1|one)$/i.test(value.amount);
  if (fresh.unit === undefined || isInColumns || (fresh.unit === old.unit && isOne(old) === isOne(fresh)))
    return [old.amount, amount];
  // "3 shields" and "2 layers" may count different things, and "a 180-day life" does not take "6 months".
  const isAlike = fresh.unit === old.unit || (DURATION.test(old.unit ?? '') && DURATION.test(fresh.unit));
  if (!isAlike || manual.charAt(old.amount.length) === '-') return undefined;
  return [manual, amount + post.slice(fresh.amount.length)];
}

/**
 * The edit that puts the post's value in the manual's place, where there is one and only one.
 * @param words a row with its column names, which may give its unit
 */
export function swapFor(
  { text, words = '' }: { text: string; words?: string | undefined },
  conflict: Conflict,
  quote: string,
): Swap | undefined {
  const { manual, post } = conflict;
  const [offset, ...again] = offsetsOf(manual, text);
  const [out, put] = exchange(conflict, words) ?? [];
  const isFragment = quote.includes(post) && offsetsOf(post, quote).length === 0;
  if (!out || !put || offset === undefined || again.length > 0 || isFragment) return undefined;
  const from = text.slice(offset, offset + out.length);
  const lower = put.replace(/^\p{L}/u, (letter) => letter.toLowerCase());
  const to = offset === 0 || /^\p{Lu}/u.test(from) ? capitalize(lower) : lower;
  const rest = text.slice(offset + out.length, offset + manual.length);
  return { offset, from, to, values: { from: from + rest, to: to + rest } };
}

/** Returns a statement with the quote's value in place of its own, where that is safe. */
export function replaceValue(
  text: string,
  quote: string,
  words?: string,
  stored?: Conflict,
): (Replacement & { values: Conflict }) | undefined {
  const conflict = stored ?? conflictBetween(text, quote);
  const swap = conflict && swapFor({ text, words }, conflict, quote);
  if (!swap) return undefined;
  return {
    from: text,
    to: text.slice(0, swap.offset) + swap.to + text.slice(swap.offset + swap.from.length),
    values: conflict,
  };
}
