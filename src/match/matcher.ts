import { buildIndexes } from './index/indexes';
import { type OpenClaim, Study } from './study';
import type { Matcher, MatcherInput, Post } from './types';

/** The matcher that needs no model, with what a further stage builds on. */
export interface WordMatcher extends Matcher {
  /** Each claim once. A `Pair` names one by its place here. */
  openClaims: readonly OpenClaim[];
  study: (post: Post) => Study;
}

/** Indexes the manual and its open claims once. What it then says of a post depends on that post alone. */
export function createMatcher(input: MatcherInput): WordMatcher {
  const indexes = buildIndexes(input);
  const { all } = indexes.targets;
  const study = (post: Post): Study => new Study(post, indexes);
  return {
    claims: all.flatMap(({ claim, issues }) => issues.map((issue) => ({ issue, claim }))),
    openClaims: all.map(({ claim, marked, headings, context }) => ({ claim, marked, headings, context })),
    study,
    match: (post) => study(post).conclude(),
    matchAll: (posts, only) => Promise.resolve(posts.map((post) => study(post).conclude(undefined, only))),
    explain: (post, most) => study(post).explain(most),
  };
}
