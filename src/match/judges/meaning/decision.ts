// Decides one claim from what the words and the models say of its passages.
import type { Stance } from '../../../ledger/types';
import { isSameSpan } from '../../../manual/spans';
import type { Span } from '../../../manual/types';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import {
  contradictionFeatures,
  entailmentOf,
  evidenceFeatures,
  type FittedWeights,
  informalityOf,
  mutualContradictionOf,
} from './features';
import { changesAfter } from './later-changes';
import { logOdds, probabilityOf } from './logistic';
import type { ListedClaim, ListedPair } from './shortlist';
import { summaryOf } from './summary';
import { CONTRADICTION, ENTAILMENT, EVIDENCE, INFORMAL, SAME_SUBJECT } from './tuning';

interface ScoredPair extends ListedPair {
  evidenceLogOdds: number;
  contradictionProbability: number;
}

/** Puts the log-odds of evidence on the scale of `THRESHOLDS`. */
function scoreOf(evidenceLogOdds: number): number {
  const share = (evidenceLogOdds - EVIDENCE.low) / (EVIDENCE.medium - EVIDENCE.low);
  return THRESHOLDS.low + share * (THRESHOLDS.medium - THRESHOLDS.low);
}

const highest = (
  pairs: readonly ScoredPair[],
  key: 'evidenceLogOdds' | 'contradictionProbability',
): ScoredPair => pairs.reduce((one, other) => (other[key] > one[key] ? other : one));

/** Returns the pair's assessment with this judge's score and stance in place of the words'. */
function conclude(pair: ScoredPair, score: number, stance: Stance, penalties: string[] = []): Assessment {
  const { assessment } = pair;
  return {
    ...assessment,
    score,
    stance,
    conflict: stance === 'contradicts' ? assessment.conflict : undefined,
    gap: stance === 'unclear' ? assessment.gap : undefined,
    partial: assessment.partial === true && penalties.length === 0,
    summary: summaryOf(pair, stance),
    bonuses: [...assessment.bonuses],
    penalties: [...penalties, ...assessment.penalties],
  };
}

/** The models may fill in what the words find missing, but they never overrule a doubt about a value or a change. */
function isSupport({ assessment, forward, backward }: ScoredPair, byWords: Assessment | undefined): boolean {
  const isEntailed =
    forward.entails >= ENTAILMENT.sure ||
    (backward.entails >= ENTAILMENT.sure && assessment.signals.numbersMissing === 0);
  return [assessment, byWords ?? assessment].every(
    ({ stance, mayBeParaphrase }) => stance === 'supports' || (mayBeParaphrase && isEntailed),
  );
}

/**
 * A small fitted probability alone would show mostly sentences on another subject, so the model must also be firm.
 * It finds the claim's denial in the passage or, in informal text, which it reads best, a contradiction both ways.
 */
function isContradiction(pair: ScoredPair, parsed: ParsedPost): boolean {
  const { evidenceLogOdds, contradictionProbability: probability, refutes, features, backward } = pair;
  if (evidenceLogOdds < EVIDENCE.lowContradiction) return false;
  const isRefuted =
    probability >= CONTRADICTION.keepDenial &&
    refutes >= ENTAILMENT.likely &&
    backward.contradicts >= ENTAILMENT.possible;
  const isMutual = informalityOf(parsed) >= INFORMAL && mutualContradictionOf(pair) >= ENTAILMENT.sure;
  const isOnSubject = features.cosine >= SAME_SUBJECT || probability >= CONTRADICTION.anyCosine;
  return probability >= CONTRADICTION.low || ((isRefuted || isMutual) && isOnSubject);
}

/** A later sentence that announces a change may share few words with the claim, if the model is sure that it ends it. */
function isRevision({ passage, forward, backward, refutes }: ScoredPair, changes: readonly Span[]): boolean {
  const isFirm =
    forward.contradicts >= ENTAILMENT.sure &&
    (backward.contradicts >= ENTAILMENT.sure || refutes >= ENTAILMENT.likely);
  return isFirm && changes.some((change) => isSameSpan(change, passage));
}

function findContradiction(
  pairs: readonly ScoredPair[],
  byWords: Assessment | undefined,
  parsed: ParsedPost,
): Assessment | undefined {
  const { evidenceLogOdds } = highest(pairs, 'evidenceLogOdds');
  const bestScore = Math.max(scoreOf(evidenceLogOdds), THRESHOLDS.low);
  const scoreFor = ({ contradictionProbability }: ScoredPair): number =>
    contradictionProbability >= CONTRADICTION.comment
      ? bestScore
      : Math.min(bestScore, THRESHOLDS.medium - 1);

  // The words are better with numbers, and can name both values. Their conflict stands unless the models see none.
  const deciding = pairs.find(({ passage }) => isSameSpan(passage, byWords?.candidate.window));
  if (
    deciding &&
    byWords?.stance === 'contradicts' &&
    byWords.score >= THRESHOLDS.low &&
    deciding.contradictionProbability >= CONTRADICTION.keepConflict &&
    entailmentOf(deciding) < ENTAILMENT.likely
  ) {
    const drawsComment = byWords.score >= THRESHOLDS.medium && evidenceLogOdds >= EVIDENCE.wordsConflict;
    const score = drawsComment ? Math.max(bestScore, THRESHOLDS.medium) : scoreFor(deciding);
    const { conflict, replacement } = byWords;
    return { ...conclude(deciding, score, 'contradicts'), conflict, replacement };
  }
  const changes =
    byWords && evidenceLogOdds >= EVIDENCE.medium ? changesAfter(byWords.candidate.window, parsed) : [];
  const contradictions = pairs.filter((pair) => isContradiction(pair, parsed) || isRevision(pair, changes));
  if (contradictions.length === 0) return undefined;
  const likeliest = highest(contradictions, 'contradictionProbability');
  return conclude(likeliest, scoreFor(likeliest), 'contradicts');
}

/** Returns the passage that decides a claim, with its score and its stance. */
export function decideClaim(listed: ListedClaim, parsed: ParsedPost, weights: FittedWeights): Assessment {
  const { byWords } = listed;
  const pairs = listed.pairs.map((pair): ScoredPair => {
    const evidenceLogOdds = logOdds(weights.evidence, evidenceFeatures(pair, byWords, parsed));
    const features = contradictionFeatures(pair, byWords, parsed, evidenceLogOdds);
    const contradictionProbability = probabilityOf(logOdds(weights.contradiction, features));
    return { ...pair, evidenceLogOdds, contradictionProbability };
  });
  const contradiction = findContradiction(pairs, byWords, parsed);
  if (contradiction) return contradiction;

  const best = highest(pairs, 'evidenceLogOdds');
  const deciding = pairs.find(({ passage }) => isSameSpan(passage, byWords?.candidate.window)) ?? best;
  const score = scoreOf(best.evidenceLogOdds);
  const mayDisagree =
    pairs.some(({ contradictionProbability }) => contradictionProbability >= CONTRADICTION.noSupport) ||
    mutualContradictionOf(deciding) >= ENTAILMENT.sure;
  if (mayDisagree) return conclude(deciding, score, 'unclear', ['it may disagree with the claim']);
  const support = [deciding, best].find((pair) => isSupport(pair, byWords));
  return conclude(support ?? deciding, score, support ? 'supports' : 'unclear');
}
