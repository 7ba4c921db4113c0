import type { Replacement } from '../../../ledger/types';
import { type Candidate, closestSentence } from '../../retrieve/candidates';
import { isChatter } from './chatter';
import { citesManual } from '../../cites-manual';
import { otherEdition } from './editions';
import { type Doubt, doubtAbout } from './stance/doubt';
import { evidenceTokens } from './passage';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { estimate, pointsOf, type Signals, withNumbers, withRivals } from './signals';
import type { Position } from './stance/stance';
import { fitsSibling, missesMarked } from './same-thing';
import type { Token } from '../../text/tokens';
import { ADJUSTMENTS, SAME_WORDING, THRESHOLDS } from '../../tuning';
import { hasSameWording, swappedName } from './same-wording';

/** A candidate after a quick look. */
export interface ScoredCandidate {
  candidate: Candidate;
  signals: Signals;
  sameWording: boolean;
  /** A closer look can only lower it. */
  score: number;
}

/** What a passage is worth as evidence on a claim. */
export interface Assessment extends ScoredCandidate, Position {
  evidence: Token[];
  /** Why it is no evidence, whatever it shares. */
  rejection: string | undefined;
  /** Why a person should look at it before an issue hears of it. */
  caveat: string | undefined;
  /** Its reservation is that it speaks of another thing, so it contradicts nothing. */
  isOtherSubject: boolean;
  replacement?: Replacement | undefined;
  summary?: string | undefined;
  bonuses: string[];
  penalties: string[];
}

export const ABOUT_SIBLING = 'about a neighbouring statement';

const scoreOf = (signals: Signals, sameWording: boolean): number =>
  Math.max(pointsOf(signals), sameWording ? SAME_WORDING.score : 0);

export function quickScore(candidate: Candidate, parsed: ParsedPost): ScoredCandidate {
  const signals = estimate(candidate, parsed);
  const sameWording =
    signals.claimCovered >= SAME_WORDING.leastCovered && hasSameWording(candidate.claim, candidate.window);
  return { candidate, signals, sameWording, score: scoreOf(signals, sameWording) };
}

function rejectionOf(
  { candidate, sameWording }: Assessment,
  doubt: Doubt | undefined,
  parsed: ParsedPost,
): string | undefined {
  if (citesManual(parsed, candidate.window) || (sameWording && parsed.hidesManualLink))
    return 'cites the manual';
  if (doubt && doubt !== 'a guess') return `reads as ${doubt}`;
  return fitsSibling(candidate, parsed) ? ABOUT_SIBLING : undefined;
}

/** What a passage is about, where that is not the claim's own subject. */
function otherSubject({ candidate, score }: Assessment, parsed: ParsedPost): string | undefined {
  const { claim, window, anchor } = candidate;
  const edition = otherEdition(parsed, anchor, claim.text);
  if (edition) return edition;
  if (missesMarked(claim, [window], parsed)) return 'another sentence than the marked one';
  const swap = score >= THRESHOLDS.medium ? swappedName(claim, window, parsed) : undefined;
  return swap && `${swap.post}, not ${swap.manual}`;
}

/**
 * Measures all the signals of a passage, and finds what speaks against it. `addStance` is a separate step,
 * because few passages need it.
 * @param isAsserted skips the search for a question, a wish or a guess
 */
export function fullScore(scored: ScoredCandidate, parsed: ParsedPost, isAsserted = false): Assessment {
  const { candidate } = scored;
  const signals = withNumbers(candidate, withRivals(candidate, scored.signals, parsed), parsed);
  return assessmentWith(signals, scored, parsed, isAsserted);
}

/** As `examine`, but gives up as soon as the passage is seen to score less than some points. */
export function fullScoreIfAtLeast(
  least: number,
  scored: ScoredCandidate,
  parsed: ParsedPost,
): Assessment | undefined {
  const { candidate, sameWording } = scored;
  const rivalled = withRivals(candidate, scored.signals, parsed);
  if (scoreOf(rivalled, sameWording) < least) return undefined;
  const signals = withNumbers(candidate, rivalled, parsed);
  return scoreOf(signals, sameWording) < least ? undefined : assessmentWith(signals, scored, parsed);
}

function assessmentWith(
  signals: Signals,
  { candidate, sameWording }: ScoredCandidate,
  parsed: ParsedPost,
  isAsserted = false,
): Assessment {
  const { claim, window, anchor } = candidate;
  const evidence = evidenceTokens(parsed, window, claim.own);
  const assessment: Assessment = {
    candidate,
    signals,
    sameWording,
    score: scoreOf(signals, sameWording),
    evidence,
    stance: 'unclear',
    rejection: undefined,
    caveat: undefined,
    isOtherSubject: false,
    bonuses: [],
    penalties: [],
  };
  if (!sameWording && isChatter(parsed, anchor)) {
    assessment.score += ADJUSTMENTS.chatter;
    assessment.penalties.push('reads as a story or small talk');
  }
  const isAsked =
    window.sentences.some(({ asks }) => asks) && closestSentence(window.sentences, claim, parsed)?.asks;
  const doubt = isAsked ? 'a question' : isAsserted ? undefined : doubtAbout(parsed, anchor, evidence, claim);
  assessment.rejection = rejectionOf(assessment, doubt, parsed);
  const other = assessment.rejection ? undefined : otherSubject(assessment, parsed);
  assessment.isOtherSubject = other !== undefined;
  if (other) assessment.caveat = `about ${other}`;
  else if (doubt === 'a guess') assessment.caveat = `reads as ${doubt}`;
  else if (parsed.hidesManualLink) assessment.caveat = 'the post links to the manual';
  const objection = assessment.rejection ?? assessment.caveat;
  if (objection) assessment.penalties.push(objection);
  return assessment;
}

/** Keeps a verdict with a reservation from drawing a comment. */
export function applyCaveat(assessment: Assessment): void {
  if (assessment.caveat) assessment.score = Math.min(assessment.score, THRESHOLDS.medium - 1);
}
