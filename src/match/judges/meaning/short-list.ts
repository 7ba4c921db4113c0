// Chooses the passages and claims that are worth the inference model's time.
import { addTo } from '../../retrieve/synonyms';
import type { Span, Study, Weighed } from '../../study';
import { THRESHOLDS } from '../../tuning';
import { SEQUELS, SHORT_LIST } from './limits';
import { logOdds, type Weights } from './linear';
import type { Nearness, NearPair } from './nearness';
import { sequelsOf } from './sequels';

export interface Listed extends NearPair {
  /** The log-odds of evidence, by nearness alone. */
  prior: number;
}

/** One claim, with what words alone would rule on it and its likeliest passages. */
export interface Case<Passage = Listed> {
  claim: number;
  byWords: Weighed | undefined;
  passages: Passage[];
}

export const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

export const isSameSpan = (one: Span, other: Span | undefined): boolean =>
  one.start === other?.start && one.end === other.end;

/** What words would comment on, or show as a contradiction, is read whatever the embeddings say. */
function isPressing({ score, stance }: Weighed): boolean {
  return score >= (stance === 'contradicts' ? THRESHOLDS.low : THRESHOLDS.medium);
}

function choosePassages(likeliest: readonly Listed[], byWords: Weighed | undefined, study: Study): Listed[] {
  const isLikely = (likeliest[0]?.prior ?? 0) >= SHORT_LIST.readFurther;
  const most = isLikely ? SHORT_LIST.passages : 1;
  const chosen: Listed[] = [];
  for (const pair of likeliest.filter(({ prior }) => prior >= SHORT_LIST.read)) {
    if (chosen.length < most && !chosen.some(({ core }) => overlaps(core, pair.weighed))) chosen.push(pair);
  }
  const at = (span: Span): Listed[] => likeliest.filter(({ weighed }) => isSameSpan(weighed, span));
  const decider = byWords && isPressing(byWords) ? at(byWords) : [];
  const sequels = byWords && isLikely ? sequelsOf(byWords, study).flatMap(at) : [];
  return [
    ...new Set([
      ...chosen,
      ...decider,
      ...sequels.filter(({ nearness }) => nearness.cosine >= SEQUELS.leastCosine),
    ]),
  ];
}

/** A question, or a passage that cites the manual, is settled by its words and never listed. */
export function shortList(
  study: Study,
  pairs: readonly NearPair[],
  rulings: readonly Weighed[],
  weights: Weights<Nearness>,
): Case[] {
  const likeliest = pairs
    .filter(({ weighed }) => !weighed.rejection)
    .map((pair) => ({ ...pair, prior: logOdds(weights, pair.nearness) }))
    .sort((one, other) => other.prior - one.prior);
  const byClaim = new Map<number, Listed[]>();
  for (const pair of likeliest) addTo(byClaim, pair.weighed.claim, pair);
  const further = study.sentences.length / SHORT_LIST.sentencesPerFurtherClaim;
  const room = Math.min(SHORT_LIST.most, SHORT_LIST.least + further);
  return [...byClaim].flatMap(([claim, listed], rank) => {
    const byWords = rulings.find((ruling) => ruling.claim === claim);
    const passages =
      rank < room || (byWords && isPressing(byWords)) ? choosePassages(listed, byWords, study) : [];
    return passages.length > 0 ? [{ claim, byWords, passages }] : [];
  });
}
