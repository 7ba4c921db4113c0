import { listOf, text } from '../../base/fields';

const BOARD_POINTS = 10;
const KEYWORD_POINTS = 5;
const KEYWORDS_COUNTED = 2;

export const keywordsKey = listOf(text)
  .default([])
  .describe('Words that raise the rank of a post in triage. They never filter.');

function spaced(words: string): string {
  return ` ${words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#+]+/gu, ' ')
    .trim()}`;
}

/** How many of the phrases begin a word of the text, so that "bug" finds "bugs" but not "debug". */
export function phrasesIn(words: string, phrases: readonly string[]): number {
  if (phrases.length === 0) return 0;
  const searched = spaced(words);
  return phrases.map(spaced).filter((phrase) => phrase !== ' ' && searched.includes(phrase)).length;
}

export function keywordPoints(words: string, keywords: readonly string[]): number {
  return KEYWORD_POINTS * Math.min(KEYWORDS_COUNTED, phrasesIn(words, keywords));
}

/** `rank` is the board's place in the configured list from 0, or -1. */
export function boardPoints(rank: number, boards: readonly string[]): number {
  return rank < 0 ? 0 : Math.round((BOARD_POINTS * (boards.length - rank)) / boards.length);
}
