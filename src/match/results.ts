import type { Confidence } from '../ledger/types';
import { passageAt } from './quote';
import { quoteSpan, quotedWindow } from './judges/words/passage';
import { sharedWords } from './judges/words/shared-words';
import type { Assessment } from './judges/words/assessment';
import type { ParsedPost } from './retrieve/parsed-post';
import { triagePost } from './triage/triage';
import { THRESHOLDS } from './tuning';
import type { ClaimFilter, Match, NearClaim, Passage, PostResult, Reasons } from './types';

/** From this strength on, a signal is named among the reasons. */
const NOTABLE = { share: 0.5, lead: 0.7 };

const shownScore = ({ score }: Assessment): number => Math.max(0, Math.min(100, Math.floor(score)));

function confidenceOf({ score, rejection }: Assessment): Confidence | undefined {
  if (rejection || score < THRESHOLDS.low) return undefined;
  if (score < THRESHOLDS.medium) return 'low';
  return score < THRESHOLDS.high ? 'medium' : 'high';
}

function reasonsOf(verdict: Assessment, parsed: ParsedPost): Reasons {
  const { candidate, evidence, signals, sameWording } = verdict;
  const post = { text: parsed.post.text, tokens: evidence };
  const { terms, numbers } = sharedWords(post, candidate.claim.own, parsed.indexes.corpus);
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

function quote({ candidate, evidence, sameWording }: Assessment, parsed: ParsedPost): Passage {
  const window = sameWording ? candidate.window : quotedWindow(parsed, candidate.window);
  return passageAt(parsed, quoteSpan(parsed, window, evidence));
}

function matchesOf(verdict: Assessment, confidence: Confidence, parsed: ParsedPost): Match[] {
  const { conflict, stance } = verdict;
  const { issues, ref: claim } = verdict.candidate.claim;
  return issues.map((issue) => ({
    issue,
    claim,
    confidence,
    score: shownScore(verdict),
    stance: stance === 'supports' && confidence === 'low' ? 'unclear' : stance,
    ...(conflict && { conflict: { manual: conflict.manual, post: conflict.post } }),
    ...quote(verdict, parsed),
    sameWording: verdict.sameWording && !parsed.post.byDeveloper,
    reasons: reasonsOf(verdict, parsed),
  }));
}

/** Gives each verdict its confidence, if it is a match. Only the likeliest few Low ones are. */
function rate(verdicts: readonly Assessment[], parsed: ParsedPost): [Assessment, Confidence | undefined][] {
  let { room } = parsed;
  return verdicts.map((verdict) => {
    const confidence = confidenceOf(verdict);
    return [verdict, confidence === 'low' && room-- <= 0 ? undefined : confidence];
  });
}

/** @param verdicts best first */
export function resultOf(
  verdicts: readonly Assessment[],
  parsed: ParsedPost,
  only?: ClaimFilter,
): PostResult {
  const matches: Match[] = [];
  const taken = new Set<number>();
  for (const [verdict, confidence] of rate(verdicts, parsed)) {
    if (!confidence || (only && !only(verdict.candidate.claim.ref))) continue;
    matches.push(...matchesOf(verdict, confidence, parsed));
    if (confidence !== 'low') for (const { index } of verdict.candidate.window.sentences) taken.add(index);
  }
  const triage = only ? [] : triagePost(parsed, taken);
  const route = taken.size > 0 ? 'comment' : matches.length + triage.length > 0 ? 'triage' : 'skip';
  return { route, matches, triage };
}

function inWords({ rejection, score }: Assessment, confidence: Confidence | undefined): string {
  if (confidence === 'low') return `possible evidence: a comment needs a score of ${THRESHOLDS.medium}`;
  if (confidence) return 'draws a comment';
  if (rejection) return `no evidence: ${rejection}`;
  return score < THRESHOLDS.low
    ? `too weak: a match needs a score of ${THRESHOLDS.low}`
    : 'other claims are likelier';
}

export function nearClaims(verdicts: readonly Assessment[], parsed: ParsedPost, most: number): NearClaim[] {
  return rate(verdicts, parsed)
    .slice(0, most)
    .flatMap(([verdict, confidence]) =>
      verdict.candidate.claim.issues.map((issue) => ({
        issue,
        claim: verdict.candidate.claim.ref,
        quote: quote(verdict, parsed).quote,
        score: shownScore(verdict),
        ...(confidence && { confidence }),
        verdict: inWords(verdict, confidence),
        reasons: reasonsOf(verdict, parsed),
      })),
    )
    .slice(0, most);
}
