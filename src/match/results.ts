import type { Confidence } from '../ledger/types';
import { passageOf, quotedWindow } from './judges/words/passage';
import { sharedWords } from './judges/words/shared-words';
import type { Verdict } from './judges/words/verdict';
import type { Reading } from './retrieve/reading';
import { triagePost } from './triage/triage';
import { THRESHOLDS } from './tuning';
import type { ClaimFilter, Match, NearClaim, Passage, PostResult, Reasons } from './types';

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
  if (verdict.gap) penalties.push(verdict.gap);
  else if (signals.numbersMissing > 0) penalties.push("none of the claim's numbers");
  if (signals.betterExplained >= NOTABLE.lead && !sameWording)
    penalties.push('another statement of the manual fits better');
  return {
    ...(verdict.summary && { summary: verdict.summary }),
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
  const { conflict, stance } = verdict;
  const { issues, claim } = verdict.candidate.target;
  return issues.map((issue) => ({
    issue,
    claim,
    confidence,
    score: shownScore(verdict),
    stance: stance === 'supports' && confidence === 'low' ? 'unclear' : stance,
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

/** @param verdicts best first */
export function resultOf(verdicts: readonly Verdict[], reading: Reading, only?: ClaimFilter): PostResult {
  const matches: Match[] = [];
  const taken = new Set<number>();
  for (const [verdict, confidence] of rate(verdicts, reading)) {
    if (!confidence || (only && !only(verdict.candidate.target.claim))) continue;
    matches.push(...matchesOf(verdict, confidence, reading));
    if (confidence !== 'low') for (const { index } of verdict.candidate.window.sentences) taken.add(index);
  }
  const triage = only ? [] : triagePost(reading, taken);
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

export function nearClaims(verdicts: readonly Verdict[], reading: Reading, most: number): NearClaim[] {
  return rate(verdicts, reading)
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
