import { judgeByWords } from './judges/words/judge';
import { nearClaims, resultOf } from './results';
import { retrieve } from './retrieve/candidates';
import { buildIndexes, type Indexes } from './retrieve/indexes';
import type { Match, MatcherInput, NearClaim, Post, PostResult } from './types';

/** The indexed manual, and matching by words alone. `Pipeline` adds the judges that need a model. */
export interface Matcher {
  indexes: Indexes;
  /** Every claim that can match, once for each of its open issues, or once if it names none. */
  claims: readonly Pick<Match, 'issue' | 'claim'>[];
  match: (post: Post) => PostResult;
  /** Returns the claims nearest to a post, best first, including those that fall short. */
  explain: (post: Post, limit: number) => NearClaim[];
}

/** Indexes the manual and its open claims once. A post's result then depends on that post alone. */
export function createMatcher(input: MatcherInput): Matcher {
  const indexes = buildIndexes(input);
  return {
    indexes,
    claims: indexes.claims.all.flatMap(({ ref, issues }) => issues.map((issue) => ({ issue, claim: ref }))),
    match(post) {
      const retrieval = retrieve(post, indexes);
      return resultOf(judgeByWords(retrieval, {}), retrieval.parsed);
    },
    explain(post, limit) {
      const retrieval = retrieve(post, indexes);
      return nearClaims(judgeByWords(retrieval, { withNearMisses: true }), retrieval.parsed, limit);
    },
  };
}
