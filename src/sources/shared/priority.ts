import { listOf, text } from '../../base/fields';

const KEYWORD_POINTS = 5;
const KEYWORDS_COUNTED = 2;

export const keywordsKey = listOf(text)
  .default([])
  .describe('Words that raise the rank of a post in triage. They never filter.');

function normalizeWords(words: string): string {
  return ` ${words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#+]+/gu, ' ')
    .trim()}`;
}

/** Counts the phrases that begin at a word of the text, so that "bug" finds "bugs" but not "debug". */
export function countPhrases(words: string, phrases: readonly string[]): number {
  if (phrases.length === 0) return 0;
  const searched = normalizeWords(words);
  return phrases.map(normalizeWords).filter((phrase) => phrase !== ' ' && searched.includes(phrase)).length;
}

export function keywordPoints(words: string, keywords: readonly string[]): number {
  return KEYWORD_POINTS * Math.min(KEYWORDS_COUNTED, countPhrases(words, keywords));
}
