import type { Conflict } from '../../../../ledger/types';
import type { Indexes } from '../../../retrieve/indexes';
import { termsOf, type Token } from '../../../text/tokens';
import { CONFLICTS } from '../../../tuning';
import { coreOf, isWord, perSide, sentencesOf, type Side } from './side';

/** The worth of a word, and which words stand for each other. */
export type Language = Pick<Indexes, 'corpus' | 'synonyms'>;

/** A sentence of the manual, and one of a post. */
export interface Comparison {
  manual: Side;
  post: Side;
  /** From 0 to 1: how much of their weight the two share. */
  overlap: number;
  /** The share of the manual's sentence that the post's has. */
  covered: number;
  language: Language;
}

/** Where two sentences differ. One that is not `firm` only keeps a passage from supporting a claim. */
export interface Difference extends Conflict {
  about: 'number' | 'denial' | 'opposite' | 'change' | 'word';
  firm: boolean;
}

export const wordsOf = perSide(({ tokens }) => termsOf(tokens.filter(isWord)));
const termsIn = perSide(({ tokens }) => new Set(tokens.map(({ term }) => term)));

export const isAlike = (one: Token | undefined, other: Token | undefined, { synonyms }: Language): boolean =>
  one !== undefined && other !== undefined && synonyms.areAlike(one.term, other.term);

/** The share of some words' weight that a side has too, as they are or as synonyms. */
export function shareIn(words: readonly Token[], side: Side, { corpus, synonyms }: Language): number {
  const terms = termsOf(words);
  const has = termsIn(side);
  return corpus.weightOf(terms.filter((term) => synonyms.isAmong(term, has))) / (corpus.weightOf(terms) || 1);
}

function compare(manual: Side, post: Side, language: Language): Comparison {
  const { corpus } = language;
  const core = coreOf(manual);
  const words = core.tokens.filter(isWord);
  const covered = shareIn(words, post, language);
  const sizes = corpus.weightOf(wordsOf(core)) / (corpus.weightOf(wordsOf(post)) || 1);
  // A long sentence may hold a whole claim among other things.
  const least = words.length > CONFLICTS.reach ? CONFLICTS.heldWhole : 0;
  return {
    manual,
    post,
    covered,
    overlap: Math.min(1, covered * Math.max(least, Math.sqrt(sizes))),
    language,
  };
}

/** Each sentence of a post with the manual's sentence that is most like it, the closest first. */
export function compareSentences(manual: Side, post: Side, language: Language): Comparison[] {
  const closestFirst = (one: Comparison, other: Comparison): number => other.overlap - one.overlap;
  return sentencesOf(post)
    .flatMap((theirs) =>
      sentencesOf(manual)
        .map((ours) => compare(ours, theirs, language))
        .sort(closestFirst)
        .slice(0, 1),
    )
    .sort(closestFirst);
}
