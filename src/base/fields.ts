// YAML files are read with every scalar as text, so that `2.10` and a 19-digit id arrive whole.
// These fields turn that text into values, in the spellings that people use.
import * as z from 'zod';
import { parseDay } from './dates';
import { unknownWord } from './suggest';

export function parseFlag(typed: string): boolean | undefined {
  if (/^\s*(?:true|yes|on)\s*$/i.test(typed)) return true;
  return /^\s*(?:false|no|off)\s*$/i.test(typed) ? false : undefined;
}

export const text = z.string().trim().min(1, 'must not be empty');

export const flag = z.preprocess(
  (value) => (typeof value === 'string' ? (parseFlag(value) ?? value) : value),
  z.boolean('must be true or false'),
);

export function wholeNumber(least = 0, most = 1_000_000_000): z.ZodType<number> {
  const problem = `must be a whole number from ${least} to ${most}`;
  return z.preprocess(
    (value) => (typeof value === 'string' && /^\s*\d+(\.0{1,2})?\s*$/.test(value) ? Number(value) : value),
    z.int(problem).min(least, problem).max(most, problem),
  );
}

/** An http or https address, without a closing slash. */
export const address = z
  .string()
  .trim()
  .pipe(z.url({ protocol: /^https?$/, error: 'must be an address that starts with https:// or http://' }))
  .transform((url) => url.replace(/\/$/, ''));

/** A path, with either kind of slash. */
export const filePath = text.transform((path) => path.replaceAll('\\', '/'));

/** A date, as YYYY-MM-DD. */
export const day = z.preprocess(
  (value) => (typeof value === 'string' ? (parseDay(value) ?? value) : value),
  z.iso.date('must be a date with one meaning; write it as YYYY-MM-DD'),
);

/** One of some lower-case words, typed in any letter case. */
export function oneOf<const Word extends string>(words: readonly [Word, ...Word[]]): z.ZodType<Word> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
    z.enum(words, `must be one of: ${words.join(', ')}`),
  );
}

/** A list, where a lone value stands for a list of one. */
export function listOf<Value>(entry: z.ZodType<Value>): z.ZodType<Value[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(entry));
}

/** A mapping that refuses unknown keys and suggests the nearest known one. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? unknownWord('key', issue.keys[0] ?? '', Object.keys(shape))
        : undefined,
  });
}
