// Turns what the words and the models say of a claim into one ruling.
import type { Stance } from '../../ledger/types';
import type { Ruling, Study, Weighed } from '../study';
import { THRESHOLDS } from '../tuning';
import { alarmFeatures, evidenceFeatures, type Fitted } from './features';
import type { Heard } from './hearing';
import { ALARM, EVIDENCE, SURE } from './limits';
import { chanceOf, logOdds } from './linear';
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
    forward.entails >= SURE || (backward.entails >= SURE && weighed.signals.numbersMissing === 0);
  return [weighed, byWords ?? weighed].every(
    ({ stance, partial }) => stance === 'supports' || (partial && follows),
  );
}

function contradictionIn(passages: readonly Rated[], byWords: Weighed | undefined): Ruling | undefined {
  const [{ evidence }, objection] = [most(passages, 'evidence'), most(passages, 'alarm')];
  const shown = Math.max(scoreOf(evidence), THRESHOLDS.low);
  const score = objection.alarm >= ALARM.named ? shown : Math.min(shown, THRESHOLDS.medium - 1);
  const decider = passages.find(({ weighed }) => isSameSpan(weighed, byWords));

  // Words are better with numbers, and can name both values. Their conflict stands unless the models see none.
  if (
    decider &&
    byWords?.stance === 'contradicts' &&
    byWords.score >= THRESHOLDS.low &&
    decider.alarm >= ALARM.least
  ) {
    const isNamed = byWords.score >= THRESHOLDS.medium && evidence >= EVIDENCE.wordsConflict;
    const kept = isNamed ? Math.max(shown, THRESHOLDS.medium) : score;
    return { ...ruling(decider, kept, 'contradicts'), conflict: byWords.conflict };
  }
  const isLikely = objection.alarm >= Math.max(ALARM.least, ALARM.ofEvidence * chanceOf(evidence));
  return isLikely ? ruling(objection, score, 'contradicts') : undefined;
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
  const contradiction = contradictionIn(passages, heard.byWords);
  if (contradiction) return contradiction;

  const best = most(passages, 'evidence');
  const decider = passages.find(({ weighed }) => isSameSpan(weighed, heard.byWords)) ?? best;
  const score = scoreOf(best.evidence);
  if (most(passages, 'alarm').alarm >= ALARM.doubted)
    return ruling(decider, score, 'unclear', ['it may disagree with the claim']);
  const support = [decider, best].find((passage) => isBorneOut(passage, heard));
  return ruling(support ?? decider, score, support ? 'supports' : 'unclear');
}
