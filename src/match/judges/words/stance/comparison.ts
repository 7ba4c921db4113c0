// Pairs the sentences of a passage with those of a claim, and measures how many words they share.
import { flatMap } from '../../../../base/lists';
import type { Indexes } from '../../../retrieve/indexes';
import { coreOf, memoizeBySpan, sentencesOf, type TokenSpan } from '../../../text/span';
import { isWord, termsOf, type Token, wordTermsOf } from '../../../text/tokens';
import { SUPPORT } from '../../../tuning';

/** The weight of each word, and which words stand for each other. */
export type Lexicon = Pick<Indexes, 'corpus' | 'synonyms'>;

export interface SentencePair {
  manual: TokenSpan;
  post: TokenSpan;
  /** The share of the manual's sentence that the post's has. */
  covered: number;
  /** The same share, lowered where the post's sentence says much else. */
  overlap: number;
  lexicon: Lexicon;
}

/** A long sentence may hold a whole claim among other things, so its length costs no more than this factor. */
const LEAST_LENGTH_FACTOR = 0.8;

export const termSetOf = memoizeBySpan(({ tokens }) => new Set(tokens.map(({ term }) => term)));
const wordTermsIn = memoizeBySpan(({ tokens }) => wordTermsOf(tokens));

/** Returns the share of some tokens' weight that a span has too, as they are or as synonyms. */
export function shareIn(tokens: readonly Token[], span: TokenSpan, { corpus, synonyms }: Lexicon): number {
  const [terms, has] = [termsOf(tokens), termSetOf(span)];
  return corpus.weightOf(terms.filter((term) => synonyms.isAmong(term, has))) / (corpus.weightOf(terms) || 1);
}

function pairOf(manual: TokenSpan, post: TokenSpan, lexicon: Lexicon): SentencePair {
  const core = coreOf(manual);
  const covered = shareIn(core.tokens.filter(isWord), post, lexicon);
  const ratio =
    lexicon.corpus.weightOf(wordTermsIn(core)) / (lexicon.corpus.weightOf(wordTermsIn(post)) || 1);
  const factor = Math.max(wordTermsIn(core).length > 3 ? LEAST_LENGTH_FACTOR : 0, Math.sqrt(ratio));
  return { manual, post, covered, overlap: Math.min(1, covered * factor), lexicon };
}

/** Pairs each sentence of a passage that has some of a claim with the claim's sentence that is most like it. */
export function pairSentences(claim: TokenSpan, passage: TokenSpan, lexicon: Lexicon): SentencePair[] {
  const closestFirst = (one: SentencePair, other: SentencePair): number => other.overlap - one.overlap;
  const closestTo = (post: TokenSpan): SentencePair[] =>
    sentencesOf(claim)
      .map((manual) => pairOf(manual, post, lexicon))
      .sort(closestFirst)
      .slice(0, 1);
  return flatMap(sentencesOf(passage), closestTo)
    .sort(closestFirst)
    .filter(({ covered }, rank) => rank === 0 || covered >= SUPPORT.comparedFrom);
}
