import type { Candidate } from '../retrieve/candidates';
import { isChatter } from './chatter';
import { citesManual } from './citing';
import { otherEdition } from './editions';
import { doubtAbout } from '../stance/doubt';
import { evidenceTokens } from './passage';
import type { Reading } from '../retrieve/reading';
import { estimate, measure, pointsOf, type Signals } from './signals';
import { type Disagreement, disagreement } from '../stance/disagreement';
import type { Token } from '../text/tokens';
import { ADJUSTMENTS, SAME_WORDING, THRESHOLDS } from '../tuning';
import { hasSameWording, swappedName } from './same-wording';

/** A candidate after a quick look. */
export interface Prospect {
  candidate: Candidate;
  signals: Signals;
  sameWording: boolean;
  /** A closer look can only lower it. */
  score: number;
}

/** What a passage is worth as evidence on a claim. */
export interface Verdict extends Prospect {
  evidence: Token[];
  conflict: Disagreement | undefined;
  /** Why it is no evidence, whatever it shares. */
  refusal: string | undefined;
  bonuses: string[];
  penalties: string[];
}

const scoreOf = (signals: Signals, sameWording: boolean): number =>
  Math.max(pointsOf(signals), sameWording ? SAME_WORDING.score : 0);

export function glanceAt(candidate: Candidate, reading: Reading): Prospect {
  const signals = estimate(candidate, reading);
  const sameWording =
    signals.claimCovered >= SAME_WORDING.leastCovered && hasSameWording(candidate.target, candidate.window);
  return { candidate, signals, sameWording, score: scoreOf(signals, sameWording) };
}

/** Why a passage is no evidence at all, or else why a person should look at it before an issue hears of it. */
function objectionTo(verdict: Verdict, reading: Reading): { reason: string; fatal: boolean } | undefined {
  const { target, window, anchor } = verdict.candidate;
  if (citesManual(reading, window) || (verdict.sameWording && reading.hidesManualLink)) {
    return { reason: 'cites the manual', fatal: true };
  }
  const doubt = doubtAbout(reading, anchor, verdict.evidence, target);
  if (doubt) return { reason: `reads as ${doubt}`, fatal: doubt !== 'a guess' };
  if (reading.hidesManualLink) return { reason: 'the post links to the manual', fatal: false };
  const edition = otherEdition(reading, anchor, target.text);
  if (edition) return { reason: `about ${edition}`, fatal: false };
  const swap = verdict.score >= THRESHOLDS.medium ? swappedName(target, window, reading) : undefined;
  return swap && { reason: `about ${swap.post}, not ${swap.manual}`, fatal: false };
}

export function judge({ candidate, signals: estimated, sameWording }: Prospect, reading: Reading): Verdict {
  const { target, window, anchor } = candidate;
  const signals = measure(candidate, estimated, reading);
  const verdict: Verdict = {
    candidate,
    signals,
    sameWording,
    score: scoreOf(signals, sameWording),
    evidence: evidenceTokens(reading, window, target.own),
    conflict: undefined,
    refusal: undefined,
    bonuses: [],
    penalties: [],
  };
  if (verdict.score < THRESHOLDS.low) return verdict;

  if (!sameWording && isChatter(reading, anchor)) {
    verdict.score += ADJUSTMENTS.chatter;
    verdict.penalties.push('reads as a story or small talk');
  }
  const objection = objectionTo(verdict, reading);
  if (objection) {
    verdict.penalties.push(objection.reason);
    if (objection.fatal) verdict.refusal = objection.reason;
    else verdict.score = Math.min(verdict.score, THRESHOLDS.medium - 1);
  }
  // A weak match may be about something else, and then its other numbers are no conflict.
  if (verdict.score >= THRESHOLDS.stance) {
    const post = { text: reading.post.text, tokens: verdict.evidence };
    verdict.conflict = disagreement(target, post, reading.indexes.corpus);
  }
  return verdict;
}
