// Turns what the words and the models say of a claim into one ruling.
import type { Stance } from '../../../ledger/types';
import type { Ruling, Span, Study, Weighed } from '../../study';
import { THRESHOLDS } from '../../tuning';
import {
  alarmFeatures,
  clashOf,
  entailmentOf,
  evidenceFeatures,
  type Fitted,
  informalityOf,
} from './features';
import type { Heard } from './hearing';
import { ALARM, EVIDENCE, INFERENCE, INFORMAL, SAME_SUBJECT } from './limits';
import { chanceOf, logOdds } from './linear';
import { sequelsOf } from './sequels';
import { type Case, isSameSpan } from './short-list';
import { summaryOf } from './summary';

interface Rated extends Heard {
  /** Log-odds. */
  evidence: number;
  /** A chance. */
  alarm: number;
}

function scoreOf(evidence: number): number {
  const share = (evidence - EVIDENCE.low) / (EVIDENCE.medium - EVIDENCE.low);
  return THRESHOLDS.low + share * (THRESHOLDS.medium - THRESHOLDS.low);
}

const most = (passages: readonly Rated[], key: 'evidence' | 'alarm'): Rated =>
  passages.reduce((one, other) => (other[key] > one[key] ? other : one));

function ruling(passage: Rated, score: number, stance: Stance, penalties: string[] = []): Ruling {
  const { claim, start, end, conflict } = passage.weighed;
  const shown = stance === 'contradicts' ? conflict : undefined;
  return {
    claim,
    start,
    end,
    score,
    stance,
    conflict: shown,
    penalties,
    summary: summaryOf(passage, stance),
  };
}

/** The models may fill in what words find missing, but never overrule a doubt of theirs about a value or a change. */
function isBorneOut({ weighed, forward, backward }: Heard, { byWords }: Case<Heard>): boolean {
  const follows =
    forward.entails >= INFERENCE.sure ||
    (backward.entails >= INFERENCE.sure && weighed.signals.numbersMissing === 0);
  return [weighed, byWords ?? weighed].every(
    ({ stance, partial }) => stance === 'supports' || (partial && follows),
  );
}

/**
 * A small fitted chance alone would show mostly sentences on another subject, so the model must also be firm: it finds
 * the claim's denial in the passage, or, in informal words, which it reads best, a contradiction both ways round.
 */
function isObjection(passage: Rated, study: Study): boolean {
  const { evidence, alarm, refutes, nearness, backward } = passage;
  if (evidence < EVIDENCE.lowContradiction) return false;
  const isRefuted =
    alarm >= ALARM.faint && refutes >= INFERENCE.likely && backward.contradicts >= INFERENCE.possible;
  const isDenied = informalityOf(study) >= INFORMAL && clashOf(passage) >= INFERENCE.sure;
  const isOnSubject = nearness.cosine >= SAME_SUBJECT || alarm >= ALARM.backed;
  return alarm >= ALARM.shown || ((isRefuted || isDenied) && isOnSubject);
}

/** A later sentence that announces a change need share few words with the claim, if the model is firm that it ends it. */
function isRevision(passage: Rated, sequels: readonly Span[]): boolean {
  const { weighed, forward, backward, refutes } = passage;
  const isFirm =
    forward.contradicts >= INFERENCE.sure &&
    (backward.contradicts >= INFERENCE.sure || refutes >= INFERENCE.likely);
  return isFirm && sequels.some((sequel) => isSameSpan(sequel, weighed));
}

function contradictionIn(
  passages: readonly Rated[],
  byWords: Weighed | undefined,
  study: Study,
): Ruling | undefined {
  const { evidence } = most(passages, 'evidence');
  const shown = Math.max(scoreOf(evidence), THRESHOLDS.low);
  const scoreFor = ({ alarm }: Rated): number =>
    alarm >= ALARM.named ? shown : Math.min(shown, THRESHOLDS.medium - 1);

  // Words are better with numbers, and can name both values. Their conflict stands unless the models see none.
  const decider = passages.find(({ weighed }) => isSameSpan(weighed, byWords));
  const isConflict = byWords?.stance === 'contradicts' && byWords.score >= THRESHOLDS.low;
  if (decider && isConflict && decider.alarm >= ALARM.least && entailmentOf(decider) < INFERENCE.likely) {
    const isNamed = byWords.score >= THRESHOLDS.medium && evidence >= EVIDENCE.wordsConflict;
    const score = isNamed ? Math.max(shown, THRESHOLDS.medium) : scoreFor(decider);
    return { ...ruling(decider, score, 'contradicts'), conflict: byWords.conflict };
  }
  const sequels = byWords && evidence >= EVIDENCE.medium ? sequelsOf(byWords, study) : [];
  const objections = passages.filter(
    (passage) => isObjection(passage, study) || isRevision(passage, sequels),
  );
  const objection = objections.length > 0 ? most(objections, 'alarm') : undefined;
  return objection && ruling(objection, scoreFor(objection), 'contradicts');
}

export function ruleOn(heard: Case<Heard>, study: Study, weights: Fitted): Ruling {
  const passages = heard.passages.map((passage): Rated => {
    const evidence = logOdds(weights.evidence, evidenceFeatures(passage, heard, study));
    return {
      ...passage,
      evidence,
      alarm: chanceOf(logOdds(weights.alarm, alarmFeatures(passage, heard, study, evidence))),
    };
  });
  const contradiction = contradictionIn(passages, heard.byWords, study);
  if (contradiction) return contradiction;

  const best = most(passages, 'evidence');
  const decider = passages.find(({ weighed }) => isSameSpan(weighed, heard.byWords)) ?? best;
  const score = scoreOf(best.evidence);
  if (most(passages, 'alarm').alarm >= ALARM.doubted || clashOf(decider) >= INFERENCE.sure)
    return ruling(decider, score, 'unclear', ['it may disagree with the claim']);
  const support = [decider, best].find((passage) => isBorneOut(passage, heard));
  return ruling(support ?? decider, score, support ? 'supports' : 'unclear');
}
