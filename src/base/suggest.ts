import { closest } from 'fastest-levenshtein';

/** Says that a word is not one of the known ones, and which of them is nearest. */
export function unknownWord(kind: string, word: string, known: readonly string[]): string {
  if (known.length === 0) return `unknown ${kind} "${word}"; there is none to choose from`;
  const nearest = closest(word.toLowerCase(), known);
  return `unknown ${kind} "${word}"; did you mean "${nearest}"? (known: ${known.join(', ')})`;
}
