// Chooses the claims and passages that are worth the entailment model's time.
import { groupBy } from '../../../base/lists';
import { isSameSpan, overlaps } from '../../../manual/spans';
import type { Span } from '../../../manual/types';
import type { Inference } from '../../../models/types';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import { changesAfter } from './later-changes';
import { logOdds, type Weights } from './logistic';
import type { MeasuredPair, SimilarityFeatures } from './similarity';
import { LATER_CHANGES, SHORTLIST } from './tuning';

export const NEUTRAL: Inference = { entails: 0, contradicts: 0 };

/** A pair on a shortlist. Its scores after `prior` are neutral until the entailment model has read it. */
export interface ListedPair extends MeasuredPair {
  /** The log-odds that the pair is evidence, by similarity alone. */
  prior: number;
  /** Whether the claim follows from the passage. */
  forward: Inference;
  /** Whether the passage's core follows from the claim. */
  backward: Inference;
  /**
   * The probability that the claim's denial follows from the passage. The model calls many a sentence on another
   * subject a contradiction, but it seldom goes this far for one.
   */
  refutes: number;
  /** How much nearer the core is to a sentence around the claim than to the claim. */
  rival: number;
}

/** One claim with its likeliest passages. */
export interface ListedClaim {
  claim: IndexedClaim;
  /** The passage that the words alone would let decide. */
  byWords: Assessment | undefined;
  pairs: ListedPair[];
}

export interface Shortlist {
  parsed: ParsedPost;
  /** The words' assessment of every claim that comes near, listed or not. */
  byWords: Assessment[];
  claims: ListedClaim[];
}

/** What the words would comment on, or show as a contradiction, is read whatever the embeddings say. */
function mustRead({ score, stance }: Assessment): boolean {
  return score >= (stance === 'contradicts' ? THRESHOLDS.low : THRESHOLDS.medium);
}

function choosePairs(
  ranked: ListedPair[],
  byWords: Assessment | undefined,
  parsed: ParsedPost,
): ListedPair[] {
  const isLikely = (ranked[0]?.prior ?? 0) >= SHORTLIST.readFurther;
  const limit = isLikely ? SHORTLIST.passages : 1;
  const chosen: ListedPair[] = [];
  for (const pair of ranked.filter(({ prior }) => prior >= SHORTLIST.read)) {
    if (chosen.length < limit && !chosen.some(({ core }) => overlaps(core, pair.passage))) chosen.push(pair);
  }
  if (!byWords) return chosen;
  const { window } = byWords.candidate;
  const pairsAt = (span: Span): ListedPair[] => ranked.filter(({ passage }) => isSameSpan(passage, span));
  const deciding = mustRead(byWords) ? pairsAt(window) : [];
  const changes = (isLikely ? changesAfter(window, parsed) : [])
    .flatMap(pairsAt)
    .filter(({ features }) => features.cosine >= LATER_CHANGES.leastCosine);
  return [...new Set([...chosen, ...deciding, ...changes])];
}

/** A passage that was rejected, such as a question, is not listed: the model would take it for a statement. */
export function shortlistOf(
  parsed: ParsedPost,
  pairs: readonly MeasuredPair[],
  assessments: readonly Assessment[],
  weights: Weights<SimilarityFeatures>,
): ListedClaim[] {
  const unread = { forward: NEUTRAL, backward: NEUTRAL, refutes: 0, rival: 0 };
  const ranked = pairs
    .filter(({ assessment }) => !assessment.rejection)
    .map((pair) => ({ ...pair, ...unread, prior: logOdds(weights, pair.features) }))
    .sort((one, other) => other.prior - one.prior);
  const byClaim = groupBy(ranked, ({ assessment }) => assessment.candidate.claim);
  const further = parsed.sentences.length / SHORTLIST.sentencesPerFurtherClaim;
  const limit = Math.min(SHORTLIST.most, SHORTLIST.least + further);
  return [...byClaim].flatMap(([claim, ofClaim], rank) => {
    const byWords = assessments.find(({ candidate }) => candidate.claim === claim);
    const chosen =
      rank < limit || (byWords && mustRead(byWords)) ? choosePairs(ofClaim, byWords, parsed) : [];
    return chosen.length > 0 ? [{ claim, byWords, pairs: chosen }] : [];
  });
}
