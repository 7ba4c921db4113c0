import type { Candidate } from './candidates';
import type { Reading } from './reading';
import { POINTS } from './tuning';

export type Signal = Exclude<keyof typeof POINTS, 'base'>;

/** How strongly each signal is present, mostly from 0 to 1. */
export type Signals = Record<Signal, number>;

export const SIGNALS = Object.keys(POINTS).filter((name) => name !== 'base') as Signal[];

export function pointsOf(signals: Signals): number {
  return SIGNALS.reduce((sum, name) => sum + POINTS[name] * signals[name], POINTS.base);
}

export function measure({ target, anchor, window }: Candidate, reading: Reading): Signals {
  const { corpus } = reading.knowledge;
  const { offers } = window;
  const nearby = (terms: readonly number[]): number => {
    let sum = 0;
    for (const term of terms) sum += corpus.weight(term) * reading.nearness(term, window);
    return sum;
  };
  const shared = corpus.sharedWeight(target.terms, offers);
  const weight = corpus.weightOf(window.terms);

  let partCovered = 0;
  for (const part of target.parts) {
    partCovered = Math.max(partCovered, corpus.sharedWeight(part.terms, offers) / (part.weight + 1));
  }
  let phrases = 0;
  for (const pair of new Set(window.sentences.flatMap(({ pairs }) => pairs)))
    phrases += target.pairs.get(pair) ?? 0;

  let numbers = 0;
  let allNumbers = 0;
  for (const { quantity, term } of target.tokens) {
    if (!quantity) continue;
    allNumbers += corpus.weight(term);
    numbers += corpus.weight(term) * (offers.get(term) ?? 0);
  }
  let keyWordMissing = 0;
  for (const term of target.terms) {
    keyWordMissing = Math.max(keyWordMissing, corpus.weight(term) * (1 - reading.nearness(term, window)));
  }
  const own =
    corpus.sharedWeight(target.terms, anchor.offers) /
    Math.sqrt(corpus.weightOf(anchor.terms) * target.weight);
  return {
    sharedWords: Math.log1p(shared),
    claimCovered: shared / target.weight,
    partCovered,
    passageExplained: Math.min(1, shared / weight),
    phrases: Math.log1p(phrases),
    numbers: Math.log1p(numbers),
    numbersMissing: allNumbers > 0 && numbers === 0 ? 1 : 0,
    keyWordMissing,
    nearbyWords: nearby(target.terms) / target.weight,
    sameTopic: nearby(target.headingTerms) / (corpus.weightOf(target.headingTerms) + 1),
    sameContext: nearby(target.contextTerms) / (corpus.weightOf(target.contextTerms) + 3),
    betterExplained: Math.max(0, (reading.hits(anchor)[0]?.similarity ?? 0) - own),
    extraSentences: window.last - window.first,
  };
}
