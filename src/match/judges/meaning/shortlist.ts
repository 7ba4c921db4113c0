// Chooses the claims and passages that are worth the entailment model's time.
import { isSameSpan, overlaps } from '../../../manual/spans';
import type { Span } from '../../../manual/types';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { addTo } from '../../../base/lists';
import { THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import { changesAfter } from './later-changes';
import { logOdds, type Weights } from './logistic';
import type { MeasuredPair, SimilarityFeatures } from './similarity';
import { LATER_CHANGES, SHORTLIST } from './tuning';

/** One claim with its likeliest passages. `Scores` is what the entailment model has added to each. */
export interface ListedClaim<Scores = unknown> {
  claim: IndexedClaim;
  /** The passage that the words alone would let decide. */
  byWords: Assessment | undefined;
  pairs: (MeasuredPair & Scores)[];
}

export interface Shortlist<Scores = unknown> {
  parsed: ParsedPost;
  /** The words' assessment of every claim that comes near, listed or not. */
  byWords: Assessment[];
  claims: ListedClaim<Scores>[];
}

/** `prior` is the log-odds that the pair is evidence, by similarity alone. */
type RankedPair = MeasuredPair & { prior: number };

/** What the words would comment on, or show as a contradiction, is read whatever the embeddings say. */
function mustRead({ score, stance }: Assessment): boolean {
  return score >= (stance === 'contradicts' ? THRESHOLDS.low : THRESHOLDS.medium);
}

function choosePairs(
  ranked: RankedPair[],
  byWords: Assessment | undefined,
  parsed: ParsedPost,
): RankedPair[] {
  const isLikely = (ranked[0]?.prior ?? 0) >= SHORTLIST.readFurther;
  const limit = isLikely ? SHORTLIST.passages : 1;
  const chosen: RankedPair[] = [];
  for (const pair of ranked.filter(({ prior }) => prior >= SHORTLIST.read)) {
    if (chosen.length < limit && !chosen.some(({ core }) => overlaps(core, pair.passage))) chosen.push(pair);
  }
  if (!byWords) return chosen;
  const { window } = byWords.candidate;
  const pairsAt = (span: Span): RankedPair[] => ranked.filter(({ passage }) => isSameSpan(passage, span));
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
  const ranked = pairs
    .filter(({ assessment }) => !assessment.rejection)
    .map((pair) => ({ ...pair, prior: logOdds(weights, pair.features) }))
    .sort((one, other) => other.prior - one.prior);
  const byClaim = new Map<IndexedClaim, RankedPair[]>();
  for (const pair of ranked) addTo(byClaim, pair.assessment.candidate.claim, pair);
  const further = parsed.sentences.length / SHORTLIST.sentencesPerFurtherClaim;
  const limit = Math.min(SHORTLIST.most, SHORTLIST.least + further);
  return [...byClaim].flatMap(([claim, ofClaim], rank) => {
    const byWords = assessments.find(({ candidate }) => candidate.claim === claim);
    const chosen =
      rank < limit || (byWords && mustRead(byWords)) ? choosePairs(ofClaim, byWords, parsed) : [];
    return chosen.length > 0 ? [{ claim, byWords, pairs: chosen }] : [];
  });
}
