// The judge that needs no model. It scores shared words, and takes a stance by rules.
import { type Candidate, candidatesFor, type Retrieval } from '../../retrieve/candidates';
import type { Indexes } from '../../retrieve/indexes';
import { ParsedPost } from '../../retrieve/parsed-post';
import { SEARCH } from '../../tuning';
import type { ClaimFilter, Post } from '../../types';
import type { Judge, Judgement, JudgeOptions } from '../judge';
import { quickScore } from './assessment';
import { assessClaims, minimumPoints } from './ranking';
import { judgementOf } from './verdicts';

export function judgeByWords(retrieval: Retrieval, options: JudgeOptions): Judgement {
  const assessments = assessClaims(retrieval, options.withNearMisses ?? false);
  return judgementOf(assessments, retrieval.parsed, 'words', options);
}

export const wordsJudge: Judge = {
  name: 'words',
  judge: (posts, options) => Promise.resolve(posts.map((retrieval) => judgeByWords(retrieval, options))),
};

/**
 * Returns a test that is false only for a post that cannot match any of some claims by words. A look-back matches a
 * few claims against a great many posts, and this rules out most at a small part of the cost.
 */
export function prefilterFor(only: ClaimFilter, indexes: Indexes): (post: Post) => boolean {
  const claims = indexes.claims.all.filter(({ ref }) => only(ref));
  if (claims.length > SEARCH.mostPrefiltered) return () => true;
  return (post) => {
    const parsed = new ParsedPost(post, indexes);
    const mayMatch = (candidate: Candidate): boolean =>
      quickScore(candidate, parsed).score >= minimumPoints(post);
    return claims.some((claim) => candidatesFor(claim, parsed).some(mayMatch));
  };
}
