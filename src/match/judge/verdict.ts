import type { Conflict, Stance } from '../../ledger/types';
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
  stance: Stance;
  conflict: (Conflict & Partial<Disagreement>) | undefined;
  /** Why it is no evidence, whatever it shares. */
  refusal: string | undefined;
  /** Why a person should look at it before an issue hears of it. */
  reservation: string | undefined;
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

/** A close look at a passage: its signals, what speaks against it, and its stance. */
export function examine({ candidate, signals: estimated, sameWording }: Prospect, reading: Reading): Verdict {
  const { target, window, anchor } = candidate;
  const signals = measure(candidate, estimated, reading);
  const evidence = evidenceTokens(reading, window, target.own);
  const conflict = disagreement(
    target,
    { text: reading.post.text, tokens: evidence },
    reading.indexes.corpus,
  );
  const verdict: Verdict = {
    candidate,
    signals,
    sameWording,
    score: scoreOf(signals, sameWording),
    evidence,
    stance: conflict ? 'contradicts' : 'supports',
    conflict,
    refusal: undefined,
    reservation: undefined,
    bonuses: [],
    penalties: [],
  };
  if (!sameWording && isChatter(reading, anchor)) {
    verdict.score += ADJUSTMENTS.chatter;
    verdict.penalties.push('reads as a story or small talk');
  }
  const objection = objectionTo(verdict, reading);
  if (objection) {
    verdict.penalties.push(objection.reason);
    verdict[objection.fatal ? 'refusal' : 'reservation'] = objection.reason;
  }
  return verdict;
}

/** Keeps a verdict with a reservation from drawing a comment. */
export function holdBack(verdict: Verdict): void {
  if (verdict.reservation) verdict.score = Math.min(verdict.score, THRESHOLDS.medium - 1);
}

/** The verdict by words alone. */
export function judge(prospect: Prospect, reading: Reading): Verdict {
  const verdict = examine(prospect, reading);
  holdBack(verdict);
  // A weak match may be about something else, and then its other numbers are no conflict.
  return verdict.score < THRESHOLDS.stance ? { ...verdict, stance: 'unclear', conflict: undefined } : verdict;
}
