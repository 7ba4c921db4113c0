// Tells when one value can take another's place with no rewording, which is all that a correction does by itself.
import { capitalize } from '../../base/words';
import type { Conflict } from '../../ledger/types';
import { escapeRegExp } from '../../manual/markers';
import { NUMBER_WORDS, SCALES } from '../../match/text/english';
import type { Replacement } from './types';

const DIGITS = String.raw`\d+(?:[.,]\d+)*`;
const COUNTING = `(?:${[...NUMBER_WORDS.keys(), ...SCALES.keys()].join('|')})\\b`;
const AMOUNT = String.raw`(?:${DIGITS}(?: ?(?:--?|–) ?${DIGITS})?(?:k\b)?|${COUNTING})(?:[ -]${COUNTING})*`;
const VALUE = new RegExp(String.raw`^(${AMOUNT})( ?%| per ?cent\b|x\b| times\b)?([ \u00a0-]?\p{L}+)?$`, 'iu');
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

export function isValue(spelled: string): boolean {
  return valueOf(spelled) !== undefined;
}

/** The offsets at which a value stands whole: "5" is not in "15", "0.5", "5,000" or "5-10". */
export function offsetsOf(value: string, text: string): number[] {
  const whole = String.raw`(?<![\p{L}\d]|\d(?:[.,–/-]|--))${escapeRegExp(value)}(?!\d|(?:[.,–/-]|--)\d|(?<=\p{L})\p{L})`;
  return [...text.matchAll(new RegExp(whole, 'giu'))].map(({ index }) => index);
}

/** The one number that each side has and the other lacks, where the same word stands beside both. */
export function conflictBetween(statement: string, quote: string): Conflict | undefined {
  const numbersIn = (text: string): { spelled: string; digits: string; before: string; after: string }[] =>
    [...text.matchAll(new RegExp(String.raw`(?<![\w.])(${DIGITS})( ?%|[ -]?\p{L}+)?`, 'gu'))].map(
      ({ 0: spelled, 1: digits = '', 2: after = '', index }) => ({
        spelled,
        digits: digits.replaceAll(',', ''),
        before: /\S+ ?$/.exec(text.slice(0, index))?.[0].toLowerCase() ?? '',
        after: after.trim().toLowerCase(),
      }),
    );
  const [ours, theirs] = [numbersIn(statement), numbersIn(quote)];
  const [[old, ...moreOld], [fresh, ...moreFresh]] = [
    ours.filter(({ digits }) => !theirs.some((their) => their.digits === digits)),
    theirs.filter(({ digits }) => !ours.some((our) => our.digits === digits)),
  ];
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

/** The edit that puts the post's value in the manual's place, where there is one and only one. */
export function swapFor(statement: string, { manual, post }: Conflict): Swap | undefined {
  const [old, fresh] = [valueOf(manual), valueOf(post)];
  const [offset, ...again] = offsetsOf(manual, statement);
  if (!old || fresh?.kind !== old.kind || offset === undefined || again.length > 0) return undefined;
  const areDurations = DURATION.test(old.unit ?? '') && DURATION.test(fresh.unit ?? '');
  // "3 shields" and "2 layers" may count different things.
  if (fresh.unit !== undefined && fresh.unit !== old.unit && !areDurations) return undefined;

  const isOne = ({ amount }: Value): boolean => /^(?:1|one)$/i.test(amount);
  const unitChanges = fresh.unit !== undefined && (fresh.unit !== old.unit || isOne(old) !== isOne(fresh));
  // "A 180-day life" does not take "6 months".
  if (unitChanges && manual.charAt(old.amount.length) === '-') return undefined;
  const [length, typed] = unitChanges ? [manual.length, post] : [old.amount.length, fresh.amount];
  const from = statement.slice(offset, offset + length);
  const lower = typed.replace(/^\p{L}/u, (letter) => letter.toLowerCase());
  const to = offset === 0 || /^\p{Lu}/u.test(from) ? capitalize(lower) : lower;
  const rest = statement.slice(offset + length, offset + manual.length);
  return { offset, from, to, values: { from: from + rest, to: to + rest } };
}
