import { type Candidate, closestSentence } from '../../retrieve/candidates';
import { isChatter } from './chatter';
import { citesManual } from './citing';
import { otherEdition } from './editions';
import { announcesChange, oldStatesOf } from './stance/change';
import { spell } from './stance/side';
import { type Doubt, doubtAbout } from './stance/doubt';
import { evidenceTokens } from './passage';
import type { Reading } from '../../retrieve/reading';
import { estimate, pointsOf, type Signals, withNumbers, withRivals } from './signals';
import { type Position, positionOf, unclear } from './stance/stance';
import { fitsSibling, missesMarked, namesSubject } from './same-thing';
import type { Token } from '../../text/tokens';
import { ADJUSTMENTS, SAME_WORDING, THRESHOLDS } from '../../tuning';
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
export interface Verdict extends Prospect, Position {
  evidence: Token[];
  /** Why it is no evidence, whatever it shares. */
  refusal: string | undefined;
  /** Why a person should look at it before an issue hears of it. */
  reservation: string | undefined;
  /** Its reservation is that it speaks of another thing, so it contradicts nothing. */
  isElsewhere: boolean;
  summary?: string | undefined;
  bonuses: string[];
  penalties: string[];
}

export const ABOUT_SIBLING = 'about a neighbouring statement';

const scoreOf = (signals: Signals, sameWording: boolean): number =>
  Math.max(pointsOf(signals), sameWording ? SAME_WORDING.score : 0);

export function glanceAt(candidate: Candidate, reading: Reading): Prospect {
  const signals = estimate(candidate, reading);
  const sameWording =
    signals.claimCovered >= SAME_WORDING.leastCovered && hasSameWording(candidate.target, candidate.window);
  return { candidate, signals, sameWording, score: scoreOf(signals, sameWording) };
}

function refusalOf(
  { candidate, sameWording }: Verdict,
  doubt: Doubt | undefined,
  reading: Reading,
): string | undefined {
  if (citesManual(reading, candidate.window) || (sameWording && reading.hidesManualLink))
    return 'cites the manual';
  if (doubt && doubt !== 'a guess') return `reads as ${doubt}`;
  return fitsSibling(candidate, reading) ? ABOUT_SIBLING : undefined;
}

/** What a passage is about, where that is not the claim's own subject. */
function otherSubject({ candidate, score }: Verdict, reading: Reading): string | undefined {
  const { target, window, anchor } = candidate;
  const edition = otherEdition(reading, anchor, target.text);
  if (edition) return edition;
  if (missesMarked(target, [window], reading)) return 'another sentence than the marked one';
  const swap = score >= THRESHOLDS.medium ? swappedName(target, window, reading) : undefined;
  return swap && `${swap.post}, not ${swap.manual}`;
}

/** A close look at a passage: its signals and what speaks against it. Its stance is taken apart, as few need one. */
export const examine = (prospect: Prospect, reading: Reading): Verdict => {
  const { candidate, signals } = prospect;
  return verdictWith(
    withNumbers(candidate, withRivals(candidate, signals, reading), reading),
    prospect,
    reading,
  );
};

/** As `examine`, but gives up as soon as the passage is seen to score less than some points. */
export function examineFor(least: number, prospect: Prospect, reading: Reading): Verdict | undefined {
  const { candidate, sameWording } = prospect;
  const rivalled = withRivals(candidate, prospect.signals, reading);
  if (scoreOf(rivalled, sameWording) < least) return undefined;
  const signals = withNumbers(candidate, rivalled, reading);
  return scoreOf(signals, sameWording) < least ? undefined : verdictWith(signals, prospect, reading);
}

function verdictWith(signals: Signals, { candidate, sameWording }: Prospect, reading: Reading): Verdict {
  const { target, window, anchor } = candidate;
  const evidence = evidenceTokens(reading, window, target.own);
  const verdict: Verdict = {
    candidate,
    signals,
    sameWording,
    score: scoreOf(signals, sameWording),
    evidence,
    stance: 'unclear',
    refusal: undefined,
    reservation: undefined,
    isElsewhere: false,
    bonuses: [],
    penalties: [],
  };
  if (!sameWording && isChatter(reading, anchor)) {
    verdict.score += ADJUSTMENTS.chatter;
    verdict.penalties.push('reads as a story or small talk');
  }
  const isAsked =
    window.sentences.some(({ asks }) => asks) && closestSentence(window.sentences, target, reading)?.asks;
  const doubt = isAsked ? 'a question' : doubtAbout(reading, anchor, evidence, target);
  verdict.refusal = refusalOf(verdict, doubt, reading);
  const other = verdict.refusal ? undefined : otherSubject(verdict, reading);
  verdict.isElsewhere = other !== undefined;
  if (other) verdict.reservation = `about ${other}`;
  else if (doubt === 'a guess') verdict.reservation = `reads as ${doubt}`;
  else if (reading.hidesManualLink) verdict.reservation = 'the post links to the manual';
  const objection = verdict.refusal ?? verdict.reservation;
  if (objection) verdict.penalties.push(objection);
  return verdict;
}

/** Keeps a verdict with a reservation from drawing a comment. */
export function holdBack(verdict: Verdict): void {
  if (verdict.reservation) verdict.score = Math.min(verdict.score, THRESHOLDS.medium - 1);
}

/** Adds what the passage says of the claim's marked sentence. */
export function takeStance(verdict: Verdict, reading: Reading): Verdict {
  const passage = { text: reading.post.text, tokens: verdict.evidence };
  const { candidate } = verdict;
  const position = positionOf(candidate.target.focus, passage, reading.indexes);
  const { conflict, stance } = position;
  // Stray words of several sentences do not add up to the marked one.
  if (
    stance === 'supports' &&
    !candidate.anchor.runOn &&
    missesMarked(candidate.target, candidate.window.sentences, reading)
  )
    return { ...verdict, ...unclear('it says little of the marked sentence') };
  const isSure = (): boolean =>
    verdict.score >= THRESHOLDS.medium || announcesChange(spell(passage)) || oldStatesOf(passage).length > 0;
  const isOtherThing =
    conflict && (verdict.isElsewhere || !namesSubject(candidate, conflict, isSure(), reading));
  return {
    ...verdict,
    ...(isOtherThing ? unclear(`its "${conflict.post}" may be about something else`) : position),
  };
}
