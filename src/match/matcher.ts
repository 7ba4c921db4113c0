import { buildIndexes } from './index/indexes';
import { passageOf, quotedWindow } from './judge/passage';
import { judgePost } from './judge/ranking';
import { Reading } from './retrieve/reading';
import { sharedWords } from './judge/shared-words';
import { triagePost } from './triage/triage';
import { THRESHOLDS } from './tuning';
import type { Match, Matcher, MatcherInput, NearClaim, Passage, PostResult, Reasons } from './types';
import type { Confidence } from '../ledger/types';
import type { Verdict } from './judge/verdict';

/** From this strength on, a signal is named among the reasons. */
const NOTABLE = { share: 0.5, lead: 0.7 };

const shownScore = ({ score }: Verdict): number => Math.max(0, Math.min(100, Math.floor(score)));

function confidenceOf({ score, refusal }: Verdict): Confidence | undefined {
  if (refusal || score < THRESHOLDS.low) return undefined;
  if (score < THRESHOLDS.medium) return 'low';
  return score < THRESHOLDS.high ? 'medium' : 'high';
}

function reasonsOf(verdict: Verdict, reading: Reading): Reasons {
  const { candidate, evidence, signals, sameWording } = verdict;
  const post = { text: reading.post.text, tokens: evidence };
  const { terms, numbers } = sharedWords(post, candidate.target.own, reading.indexes.corpus);
  const bonuses: string[] = [];
  if (sameWording) bonuses.push("nearly the claim's own words");
  else if (signals.claimCovered >= NOTABLE.share) bonuses.push("most of the claim's words");
  if (Math.max(signals.sameTitle, signals.sameHeadings) >= NOTABLE.share)
    bonuses.push("on its section's topic");
  const penalties: string[] = [];
  if (signals.numbersMissing > 0) penalties.push("none of the claim's numbers");
  if (signals.betterExplained >= NOTABLE.lead && !sameWording)
    penalties.push('another statement fits better');
  return {
    terms,
    numbers,
    bonuses: bonuses.concat(verdict.bonuses),
    penalties: penalties.concat(verdict.penalties),
  };
}

function quote({ candidate, evidence, sameWording }: Verdict, reading: Reading): Passage {
  return passageOf(
    reading,
    sameWording ? candidate.window : quotedWindow(reading, candidate.window),
    evidence,
  );
}

function matchesOf(verdict: Verdict, confidence: Confidence, reading: Reading): Match[] {
  const { conflict } = verdict;
  const { issues, claim } = verdict.candidate.target;
  const agreed = confidence === 'low' ? 'unclear' : 'supports';
  return issues.map((issue) => ({
    issue,
    claim,
    confidence,
    score: shownScore(verdict),
    stance: conflict ? 'contradicts' : agreed,
    ...(conflict && { conflict: { manual: conflict.manual, post: conflict.post } }),
    ...quote(verdict, reading),
    sameWording: verdict.sameWording && !reading.post.byDeveloper,
    reasons: reasonsOf(verdict, reading),
  }));
}

/** Gives each verdict its confidence, if it is a match. Only the likeliest few Low ones are. */
function rate(verdicts: readonly Verdict[], reading: Reading): [Verdict, Confidence | undefined][] {
  let { room } = reading;
  return verdicts.map((verdict) => {
    const confidence = confidenceOf(verdict);
    return [verdict, confidence === 'low' && room-- <= 0 ? undefined : confidence];
  });
}

function matchPost(reading: Reading): PostResult {
  const matches: Match[] = [];
  const taken = new Set<number>();
  for (const [verdict, confidence] of rate(judgePost(reading, reading.room), reading)) {
    if (!confidence) continue;
    matches.push(...matchesOf(verdict, confidence, reading));
    if (confidence !== 'low') for (const { index } of verdict.candidate.window.sentences) taken.add(index);
  }
  const triage = triagePost(reading, taken);
  const route = taken.size > 0 ? 'comment' : matches.length + triage.length > 0 ? 'triage' : 'skip';
  return { route, matches, triage };
}

function inWords({ refusal, score }: Verdict, confidence: Confidence | undefined): string {
  if (confidence === 'low') return `possible evidence: a comment needs a score of ${THRESHOLDS.medium}`;
  if (confidence) return 'draws a comment';
  if (refusal) return `no evidence: ${refusal}`;
  return score < THRESHOLDS.low
    ? `too weak: a match needs a score of ${THRESHOLDS.low}`
    : 'other claims are likelier';
}

function explainPost(reading: Reading, most: number): NearClaim[] {
  return rate(judgePost(reading, Infinity), reading)
    .slice(0, most)
    .flatMap(([verdict, confidence]) =>
      verdict.candidate.target.issues.map((issue) => ({
        issue,
        claim: verdict.candidate.target.claim,
        quote: quote(verdict, reading).quote,
        score: shownScore(verdict),
        ...(confidence && { confidence }),
        verdict: inWords(verdict, confidence),
        reasons: reasonsOf(verdict, reading),
      })),
    )
    .slice(0, most);
}

/** Indexes the manual and its open claims once. What it then says of a post depends on that post alone. */
export function createMatcher(input: MatcherInput): Matcher {
  const indexes = buildIndexes(input);
  return {
    claims: indexes.targets.all.flatMap(({ claim, issues }) => issues.map((issue) => ({ issue, claim }))),
    match: (post) => matchPost(new Reading(post, indexes)),
    matchAll: (posts, only) =>
      Promise.resolve(
        posts.map((post) => {
          const result = matchPost(new Reading(post, indexes));
          return only
            ? { ...result, matches: result.matches.filter(({ claim }) => only(claim)), triage: [] }
            : result;
        }),
      ),
    explain: (post, most) => explainPost(new Reading(post, indexes), most),
  };
}
