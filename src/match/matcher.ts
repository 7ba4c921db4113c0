import { buildIndexes } from './retrieve/indexes';
import { sieveFor } from './judges/words/sieve';
import { type OpenClaim, Study } from './study';
import type { ClaimFilter, Matcher, MatcherInput, Post, PostResult } from './types';

/** The matcher that needs no model, with what a further stage builds on. */
export interface WordMatcher extends Matcher {
  /** Each claim once. A `Pair` names one by its place here. */
  openClaims: readonly OpenClaim[];
  study: (post: Post) => Study;
  /** A quick test that is false only for a post that matches none of some claims by words. */
  sieve: (only: ClaimFilter) => (post: Post) => boolean;
}

/** Indexes the manual and its open claims once. What it then says of a post depends on that post alone. */
export function createMatcher(input: MatcherInput): WordMatcher {
  const indexes = buildIndexes(input);
  const { all } = indexes.claims;
  const study = (post: Post): Study => new Study(post, indexes);
  const sieve: WordMatcher['sieve'] = (only) =>
    sieveFor(
      all.filter(({ ref }) => only(ref)),
      indexes,
    );
  return {
    claims: all.flatMap(({ ref, issues }) => issues.map((issue) => ({ issue, claim: ref }))),
    openClaims: all.map(({ ref, marked, headings, context }) => ({ claim: ref, marked, headings, context })),
    study,
    sieve,
    match: (post) => study(post).conclude(),
    matchAll: (posts, only) => {
      const mayMatch = only ? sieve(only) : () => true;
      return Promise.resolve(
        posts.map((post): PostResult =>
          mayMatch(post) ? study(post).conclude(undefined, only) : { route: 'skip', matches: [], triage: [] },
        ),
      );
    },
    explain: (post, most) => study(post).explain(most),
  };
}
