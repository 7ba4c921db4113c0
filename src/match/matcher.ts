import { judgeByWords } from './judges/words/judge';
import { nearClaims } from './results';
import { retrieve } from './retrieve/candidates';
import { buildIndexes, type Indexes } from './retrieve/indexes';
import type { Match, MatcherInput, NearClaim, Post } from './types';

/** The indexed manual. A `Pipeline` matches posts against it. */
export interface Matcher {
  indexes: Indexes;
  /** Every claim that can match, once for each of its open issues, or once if it names none. */
  claims: readonly Pick<Match, 'issue' | 'claim'>[];
  /** Returns the claims nearest to a post by words alone, best first, including those that fall short. */
  nearestClaims: (post: Post, limit: number) => NearClaim[];
}

/** Indexes the manual and its open claims once. A post's result then depends on that post alone. */
export function createMatcher(input: MatcherInput): Matcher {
  const indexes = buildIndexes(input);
  return {
    indexes,
    claims: indexes.claims.all.flatMap(({ ref, issues }) => issues.map((issue) => ({ issue, claim: ref }))),
    nearestClaims(post, limit) {
      const retrieval = retrieve(post, indexes);
      return nearClaims(judgeByWords(retrieval, { withNearMisses: true }), retrieval.parsed, limit);
    },
  };
}
