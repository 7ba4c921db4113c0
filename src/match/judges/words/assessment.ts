// Scores one candidate by its words: first quickly, and then in full if it may matter.
import { type Candidate, closestSentence } from '../../retrieve/candidates';
import type { ParsedPost } from '../../retrieve/parsed-post';
import type { TokenSpan } from '../../text/span';
import { ADJUSTMENTS, SAME_WORDING, THRESHOLDS } from '../../tuning';
import { isChatter } from './chatter';
import { otherEdition } from './editions';
import { evidenceIn } from './passage';
import { fitsSibling, missesMarked } from './same-thing';
import { hasSameWording, swappedName } from './same-wording';
import {
  measureContext,
  measureNumbers,
  measureRivals,
  pointsOf,
  quickSignals,
  type Signals,
} from './signals';
import { doubtAbout, type NonAssertion } from './stance/doubt';
import type { StanceResult } from './stance/stance';

export interface ScoredCandidate {
  candidate: Candidate;
  signals: Signals;
  sameWording: boolean;
  /** The full score can only be lower than the quick one. */
  score: number;
}

/** What a passage is worth as evidence on a claim. A judge turns the deciding one into its verdict. */
export interface Assessment extends ScoredCandidate, StanceResult {
  /** The tokens to quote. */
  evidence: TokenSpan;
  /** Why it is no evidence, whatever it shares with the claim. */
  rejection: string | undefined;
  /** Why it may not draw a comment until a person has looked at it. */
  caveat: string | undefined;
  /** Its caveat is that it speaks of another thing, so it contradicts nothing. */
  isOtherSubject: boolean;
  summary?: string | undefined;
  bonuses: string[];
  penalties: string[];
}

export const ABOUT_SIBLING = 'about a neighbouring statement';

export const scoreOf = (signals: Signals, sameWording: boolean): number =>
  Math.max(pointsOf(signals), sameWording ? SAME_WORDING.score : 0);

/** @param context the candidates around one anchor have the same context, which a caller may therefore reuse */
export function quickScore(
  candidate: Candidate,
  parsed: ParsedPost,
  context = measureContext(candidate.claim, candidate.anchor.index, parsed),
): ScoredCandidate {
  const signals = quickSignals(candidate, context, parsed);
  const sameWording =
    signals.claimCovered >= SAME_WORDING.leastCovered && hasSameWording(candidate.claim, candidate.window);
  return { candidate, signals, sameWording, score: scoreOf(signals, sameWording) };
}

function rejectionOf(
  { candidate, sameWording }: ScoredCandidate,
  parsed: ParsedPost,
  doubt?: NonAssertion,
): string | undefined {
  if (parsed.citesManual(candidate.window) || (sameWording && parsed.hidesManualLink))
    return 'cites the manual';
  if (doubt && doubt !== 'a guess') return `reads as ${doubt}`;
  return fitsSibling(candidate, parsed) ? ABOUT_SIBLING : undefined;
}

/** Returns what a passage is about, where that is not the claim's own subject. */
function otherSubject(
  { claim, window, anchor }: Candidate,
  score: number,
  parsed: ParsedPost,
): string | undefined {
  const edition = otherEdition(parsed, anchor, claim.text);
  if (edition) return edition;
  if (missesMarked(claim, [window], parsed)) return 'another sentence than the marked one';
  return score >= THRESHOLDS.medium ? swappedName(claim, window, parsed) : undefined;
}

/** Finds what speaks against a passage whose signals are all measured. */
export function assess(scored: ScoredCandidate, parsed: ParsedPost, isAsserted = false): Assessment {
  const { candidate, signals, sameWording } = scored;
  const { claim, window, anchor } = candidate;
  const evidence = evidenceIn(parsed, window, claim.own);
  const isStory = !sameWording && isChatter(parsed, anchor);
  const score = scoreOf(signals, sameWording) + (isStory ? ADJUSTMENTS.chatter : 0);
  let doubt: NonAssertion | undefined;
  if (closestSentence(window.sentences, claim, parsed)?.asks) doubt = 'a question';
  else if (!isAsserted) doubt = doubtAbout(parsed, anchor, evidence.tokens, claim.span);
  const rejection = rejectionOf(scored, parsed, doubt);
  const other = rejection ? undefined : otherSubject(candidate, score, parsed);
  let caveat: string | undefined;
  if (other) caveat = `about ${other}`;
  else if (doubt === 'a guess') caveat = `reads as ${doubt}`;
  else if (parsed.hidesManualLink) caveat = 'the post links to the manual';
  const penalties = isStory ? ['reads as a story or small talk'] : [];
  const objection = rejection ?? caveat;
  if (objection) penalties.push(objection);
  return {
    candidate,
    signals,
    sameWording,
    score,
    evidence,
    stance: 'unclear',
    rejection,
    caveat,
    isOtherSubject: other !== undefined,
    bonuses: [],
    penalties,
  };
}

/**
 * Measures the rest of a candidate's signals, and finds what speaks against it. `addStance` is a separate step,
 * because few passages need it.
 * @param isAsserted skips the search for a question, a wish or a guess
 */
export function fullScore(scored: ScoredCandidate, parsed: ParsedPost, isAsserted = false): Assessment {
  measureRivals(scored.signals, scored.candidate, parsed);
  measureNumbers(scored.signals, scored.candidate);
  return assess(scored, parsed, isAsserted);
}

/** Keeps an assessment with a caveat from drawing a comment. */
export function applyCaveat(assessment: Assessment): void {
  if (assessment.caveat) assessment.score = Math.min(assessment.score, THRESHOLDS.medium - 1);
}
