// Writes a new value in the way that the manual wrote the old one.
import { capitalize } from '../words';
import { NUMERAL, valueOfNumeral } from './number';
import { NUMBER_WORDS } from './number-words';
import type { Quantity } from './read';

const SIGN = /^(?:[-−–+]|minus |negative )/i;
const TIMES = /^(?:once|twice|.+ times)$/i;

/** Writes a number with the separators and the decimal places of another. */
function numeralLike(model: string, value: number): string {
  const modelValue = valueOfNumeral(model);
  const separator =
    modelValue >= 1000 ? (/^\d{1,3}(\D)\d{2,3}/.exec(model)?.[1] ?? '') : value >= 10_000 ? ',' : '';
  const [, point = separator === '.' ? ',' : '.', decimals = ''] =
    /([.,])(\d+)$/.exec(separator ? model.replaceAll(separator, '') : model) ?? [];
  const minimumFractionDigits = decimals.endsWith('0') ? Math.min(decimals.length, 12) : 0;
  const written = value
    .toLocaleString('en', { minimumFractionDigits, maximumFractionDigits: 12 })
    .replace(/[,.]/g, (mark) => (mark === ',' ? separator : point));
  return model.startsWith('.') ? written.replace(/^0(?=\.)/, '') : written;
}

function inWords(old: Quantity, fresh: Quantity): string | undefined {
  if (TIMES.test(old.written) && TIMES.test(fresh.written)) return fresh.written.toLowerCase();
  // No number can take the place of "half" or "doubles" without rewording.
  if (old.kind !== 'plain') return undefined;
  return (
    [...NUMBER_WORDS].find(([, value]) => value === fresh.value)?.[0] ?? fresh.value.toLocaleString('en')
  );
}

/** Returns the number of `fresh` as it would be written in the place of `old`, without a unit. */
export function writeLike(old: Quantity, fresh: Quantity): string | undefined {
  if (Number.isNaN(old.value)) return fresh.written;
  if (!/\d/.test(old.written)) {
    const words = inWords(old, fresh);
    return words && /^\p{Lu}/u.test(old.written) ? capitalize(words) : words;
  }
  const olds = [old.value, old.upTo];
  const values = [fresh.value, fresh.upTo];
  const digits = old.written.replace(SIGN, '').replace(new RegExp(NUMERAL, 'gu'), (numeral) => {
    // The scale stays, so that "25 million" becomes "10 million".
    const scale = Math.abs(olds.shift() ?? 0) / valueOfNumeral(numeral) || 1;
    return numeralLike(numeral, Math.abs(values.shift() ?? 0) / scale);
  });
  const oldSign = SIGN.exec(old.written)?.[0] ?? '';
  if (fresh.value < 0) return (old.value < 0 ? oldSign : '-') + digits;
  return (oldSign === '+' || (oldSign && fresh.written.startsWith('+')) ? '+' : '') + digits;
}
