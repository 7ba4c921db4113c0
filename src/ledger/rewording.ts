// Compares two texts: whether one is a light rewording of the other, and whether they still give the same values.
import { distance } from 'fastest-levenshtein';
import { NUMBER_WORDS } from '../base/quantity/number-words';

/** From this share of common words on, one text is a light rewording of the other. */
export const LIGHT_REWORDING = 0.7;

/** Number words up to this are read as digits. Claims' ids are hashed from the words, so it must not change. */
const LARGEST_COUNT = 20;
const AMOUNT =
  /^(?:-?\d.*|%|(?:thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|[mb]illion|dozen|half|halv(?:e|es|ed)|once|twice|(?:doubl|tripl)(?:e|es|ed)|quarter|first|second|third|(?:four|fif|six|seven|eigh|nin|ten)th|last)$/;
const UNIT = /^(?:second|minute|hour|day|week|month|year|km|kg|ton|tonne|metre|meter|mile)s?$/;
const RATES = new Map(
  Object.entries({
    hourly: 'hour',
    daily: 'day',
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
    annually: 'year',
  }),
);
/** After a number, letters with no vowel are its unit or its scale, as in "50k" or "3 MW". */
const SYMBOL = /^[b-df-hj-np-tv-xz]{1,4}$/;
const NEGATION = /^(?:no|not|never|cannot|none|nothing|neither|nor|without|unless|except|\w+n't)$/;
/** Each pattern is one direction. Swapping a word for one of another direction reverses a statement. */
const OPPOSITES = [
  /^(?:increas|rais|ris|gain)(?:e|es|ed|ing|s)?$|^(?:more|higher|greater|above|larger|longer|faster|maximum|most)$/,
  /^(?:decreas|reduc|lower|fall|los)(?:e|es|ed|ing|s)?$|^(?:less|fewer|below|smaller|shorter|slower|minimum|least)$/,
  /^before$/,
  /^after$/,
];
const SHORTEST_MISSPELT = 4;
const NEGATING_PREFIX = /^(?:un|non|in|im|dis)/;

export function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replaceAll('’', "'")
    .replaceAll('−', '-')
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(/\bper ?cent\b/g, '%');
  const words = plain.match(/(?:(?<![\p{L}\d])-)?\d+(?:\.\d+)*|%|\p{L}+(?:'\p{L}+)?/gu) ?? [];
  return words.map((word) =>
    (NUMBER_WORDS.get(word) ?? NaN) <= LARGEST_COUNT ? String(NUMBER_WORDS.get(word)) : word,
  );
}

/** Returns the share of their words that two texts have in common. */
export function similarity(left: readonly string[], right: readonly string[]): number {
  return sortedSimilarity(left.toSorted(), right.toSorted());
}

/** Does the same for lists that are already sorted, which is much quicker where each is compared many times. */
export function sortedSimilarity<Word>(left: ArrayLike<Word>, right: ArrayLike<Word>): number {
  let shared = 0;
  for (let one = 0, other = 0; one < left.length && other < right.length;) {
    const word = left[one] as Word;
    const otherWord = right[other] as Word;
    if (word <= otherWord) one++;
    if (word >= otherWord) other++;
    if (word === otherWord) shared++;
  }
  return (2 * shared) / (left.length + right.length || 1);
}

/** Returns the share of a statement's words that another text has too. */
export function wordCoverage(statement: string, text: string): number {
  return coverage(wordsOf(statement), wordsOf(text));
}

/** Does the same for texts that are already split into words. */
export function coverage(statement: readonly string[], text: readonly string[]): number {
  const present = new Set(text);
  return statement.filter((word) => present.has(word)).length / (statement.length || 1);
}

/** Returns a text's numbers, units and negations, in their order. */
export function valuesOf(words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    if (NEGATION.test(word)) return 'not';
    if (UNIT.test(word)) return word.replace(/s$/, '');
    if (SYMBOL.test(word) && /\d$/.test(words[index - 1] ?? '')) return word;
    return AMOUNT.test(word) ? word : (RATES.get(word) ?? []);
  });
}

function isReversed(left: readonly string[], right: readonly string[]): boolean {
  const directions = (words: readonly string[]): number[] =>
    words.map((word) => OPPOSITES.findIndex((row) => row.test(word))).filter((row) => row >= 0);
  const [one, other] = [directions(left), directions(right)];
  const negates = (words: readonly string[], plain: readonly string[]): boolean =>
    words.some((word) => {
      const root = word.replace(NEGATING_PREFIX, '');
      return root.length > 3 && !plain.includes(word) && plain.includes(root) && !words.includes(root);
    });
  return (
    (one.length > 0 && other.length > 0 && one.join() !== other.join()) ||
    negates(left, right) ||
    negates(right, left)
  );
}

function isTypoOf(typed: string, word: string): boolean {
  const letters = (each: string): string => each.split('').sort().join('');
  return distance(typed, word) <= 1 || letters(typed) === letters(word);
}

/** Corrects the units that are misspelt in these words and spelt right in the other text. */
function respelled(words: readonly string[], other: readonly string[]): string[] {
  const units = other.filter((word) => UNIT.test(word) && word.length >= SHORTEST_MISSPELT);
  const isNew = (word: string): boolean => !UNIT.test(word) && !other.includes(word);
  return words.map((word) => (isNew(word) ? (units.find((unit) => isTypoOf(word, unit)) ?? word) : word));
}

/** Whether two texts agree in every number, unit, negation and direction. */
export function hasSameValues(left: string, right: string): boolean {
  if (left === right) return true;
  const [one, other] = [wordsOf(left), wordsOf(right)];
  const hasSame = valuesOf(respelled(one, other)).join(' ') === valuesOf(respelled(other, one)).join(' ');
  return hasSame && !isReversed(one, other);
}

/** Whether a text has a passage word for word, whatever the case and the punctuation. */
export function hasWordsOf(text: string, passage: string): boolean {
  return ` ${wordsOf(text).join(' ')} `.includes(` ${wordsOf(passage).join(' ')} `);
}

/** Whether a text still has a passage. A few words may differ, but no value. */
export function stillSays(text: string, passage: string): boolean {
  // A number at either end may have gained digits.
  if (text.includes(passage) && !/^\d|\d\.?$/.test(passage)) return true;
  if (hasWordsOf(text, passage)) return true;
  const lines = text.split('\n').map(wordsOf);
  return passage.split('\n').every((part) => {
    const words = wordsOf(part);
    const fits = (stretch: string[]): boolean =>
      similarity(words, stretch) >= LIGHT_REWORDING && hasSameValues(words.join(' '), stretch.join(' '));
    // A line may hold more sentences than were quoted, so the passage is compared with each stretch of its length.
    const stretchesOf = (line: string[]): string[][] =>
      line.length <= words.length + 2
        ? [line]
        : line.slice(words.length - 1).map((_, start) => line.slice(start, start + words.length));
    const near = lines.filter((line) => coverage(words, line) >= LIGHT_REWORDING);
    return words.length === 0 || near.flatMap(stretchesOf).some(fits);
  });
}
