// Look-back matches a few claims against a great many posts. This rules out most posts at a small part of the cost.
import { type Candidate, candidatesFor } from '../../retrieve/candidates';
import type { Indexes } from '../../retrieve/indexes';
import { ParsedPost } from '../../retrieve/parsed-post';
import { SEARCH } from '../../tuning';
import type { ClaimFilter, Post } from '../../types';
import { quickScore } from './assessment';
import { minimumPoints } from './ranking';

/** Returns a test that is false only for a post that cannot match any of some claims by words. */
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
