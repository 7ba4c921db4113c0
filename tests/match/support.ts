import { join } from 'node:path';
import { judgeByWords } from '../../src/match/judges/words/judge';
import { resultOf } from '../../src/match/results';
import { retrieve } from '../../src/match/retrieve/candidates';
import { configSchema } from '../../src/run/config/schema';
import { loadManual } from '../../src/manual/load';
import { createMatcher } from '../../src/match/matcher';
import { ROOT, tempFolder } from '../support/bundle';

const issuesOf = (manual) =>
  [...new Set(manual.claims.flatMap(({ issues }) => issues))].map((number) => ({
    number,
    title: '',
    body: '',
  }));

/** Returns what a `Pipeline` with no model yields for a post, without the wait. */
export function matchByWords({ indexes }, post) {
  const retrieval = retrieve(post, indexes);
  return resultOf(judgeByWords(retrieval, {}), retrieval.parsed);
}

/** A matcher for a manual's folder, with every marked issue open unless `issues` says otherwise. */
export function matcherFor(folder, config = {}, issues = undefined) {
  const settings = configSchema.parse(config);
  const manual = loadManual(folder, settings.manual);
  const matcher = createMatcher({ manual, issues: issues ?? issuesOf(manual), settings });
  const asPost = (text, more) => ({ title: '', text, byDeveloper: false, ...more });
  return {
    matcher,
    claims: matcher.claims,
    match: (text, more = {}) => matchByWords(matcher, asPost(text, more)),
    explain: (text, most) => matcher.nearestClaims(asPost(text), most),
  };
}

export const FARLIGHT = join(ROOT, 'fixtures/manual');

export const matcherOfPage = (page, config, issues) =>
  matcherFor(tempFolder({ 'page.md': page }), config, issues);

export const commented = ({ matches }) => matches.filter(({ confidence }) => confidence !== 'low');

export const issuesIn = (result) => commented(result).map(({ issue }) => issue);

export const CHAT =
  'so welcome back everyone today we carry on with the campaign and um i have had a coffee so we should be fine okay let me just move this window over here and ';
