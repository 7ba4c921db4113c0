import { learn } from './knowledge';
import { passageOf } from './passage';
import { Reading } from './reading';
import { sharedWords } from './shared-words';
import { triagePost } from './triage';
import { LOW_MATCHES, THRESHOLDS } from './tuning';
import type { Confidence, Match, Matcher, MatcherInput, NearClaim, PostResult, Reasons } from './types';
import { judgePost, type Verdict } from './verdicts';

const shownScore = ({ score }: Verdict): number => Math.max(0, Math.min(100, Math.floor(score)));

function confidenceOf({ score, refusal }: Verdict): Confidence | undefined {
  if (refusal || score < THRESHOLDS.low) return undefined;
  if (score < THRESHOLDS.medium) return 'low';
  return score < THRESHOLDS.high ? 'medium' : 'high';
}

function reasonsOf({ target, evidence, bonuses, penalties }: Verdict, reading: Reading): Reasons {
  const post = { text: reading.post.text, tokens: evidence };
  return {
    ...sharedWords(post, (term) => target.own.has(term), reading.knowledge.corpus),
    bonuses,
    penalties,
  };
}

function matchesOf(verdict: Verdict, confidence: Confidence, reading: Reading): Match[] {
  const { target, window, evidence, conflict: found } = verdict;
  const agreed = confidence === 'low' ? 'unclear' : 'supports';
  return target.issues.map((issue) => ({
    issue,
    claim: target.claim,
    confidence,
    score: shownScore(verdict),
    stance: found ? 'contradicts' : agreed,
    ...(found && { conflict: { manual: found.manual, post: found.post } }),
    ...passageOf(reading, window, evidence),
    sameWording: verdict.sameWording && !reading.post.byDeveloper,
    reasons: reasonsOf(verdict, reading),
  }));
}

/** Every verdict, with its confidence if it is a match. Only the likeliest few Low ones are. */
function rate(reading: Reading): [Verdict, Confidence | undefined][] {
  let room = LOW_MATCHES.perPost + Math.floor(reading.post.text.length / LOW_MATCHES.oneMorePerCharacters);
  return judgePost(reading).map((verdict) => {
    const confidence = confidenceOf(verdict);
    return [verdict, confidence === 'low' && room-- <= 0 ? undefined : confidence];
  });
}

function matchPost(reading: Reading): PostResult {
  const matches: Match[] = [];
  const taken = new Set<number>();
  for (const [verdict, confidence] of rate(reading)) {
    if (!confidence) continue;
    matches.push(...matchesOf(verdict, confidence, reading));
    if (confidence !== 'low') for (const { index } of verdict.window.sentences) taken.add(index);
  }
  const triage = triagePost(reading, taken);
  const route = taken.size > 0 ? 'comment' : matches.length + triage.length > 0 ? 'triage' : 'skip';
  return { route, matches, triage };
}

function inWords(verdict: Verdict, confidence: Confidence | undefined): string {
  if (confidence === 'low') return `possible evidence: a comment needs a score of ${THRESHOLDS.medium}`;
  if (confidence) return 'draws a comment';
  if (verdict.refusal) return `no evidence: ${verdict.refusal}`;
  return verdict.score < THRESHOLDS.low
    ? `shares too little: a match needs a score of ${THRESHOLDS.low}`
    : 'other claims are likelier';
}

function explainPost(reading: Reading, most: number): NearClaim[] {
  return rate(reading)
    .sort(([one], [other]) => other.score - one.score)
    .slice(0, most)
    .flatMap(([verdict, confidence]) =>
      verdict.target.issues.map((issue) => ({
        issue,
        claim: verdict.target.claim,
        quote: passageOf(reading, verdict.window, verdict.evidence).quote,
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
  const knowledge = learn(input);
  return {
    claims: knowledge.targets.all.flatMap(({ claim, issues }) => issues.map((issue) => ({ issue, claim }))),
    match: (post) => matchPost(new Reading(post, knowledge)),
    explain: (post, most) => explainPost(new Reading(post, knowledge), most),
  };
}
