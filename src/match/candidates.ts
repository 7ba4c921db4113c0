import { keepBest } from './corpus';
import type { Reading, ReadSentence, Window } from './reading';
import type { Target } from './targets';
import { PASSAGES, SEARCH } from './tuning';

/** A passage that is worth scoring against a claim. */
export interface Candidate {
  target: Target;
  /** The sentence that shares most with the claim. */
  anchor: ReadSentence;
  window: Window;
}

interface Place {
  target: Target;
  anchor: ReadSentence;
  promise: number;
}

const promiseOf = ({ promise }: Place): number => promise;

/** How much of each claim, its headings and its context the title and the text around a sentence have. */
function topicFit(reading: Reading, from: number): Float64Array {
  const { corpus, targets } = reading.knowledge;
  const fit = new Float64Array(targets.all.length);
  const margin = SEARCH.topicSentences / 2;
  const terms = new Set(reading.title.offers.keys());
  for (const sentence of reading.sentences.slice(Math.max(0, from - margin), from + 3 * margin)) {
    for (const term of sentence.terms) terms.add(term);
  }
  for (const term of terms) {
    const weight = corpus.weight(term);
    for (const { index } of targets.byTopic.get(term) ?? []) fit[index] = (fit[index] ?? 0) + weight;
  }
  return fit;
}

function promisingPlaces(reading: Reading): Place[] {
  const { corpus, targets } = reading.knowledge;
  const sums = new Float64Array(targets.all.length);
  const byTarget = new Map<Target, Place[]>();
  let topic = topicFit(reading, 0);
  for (const anchor of reading.sentences) {
    if (anchor.index > 0 && anchor.index % SEARCH.topicSentences === 0)
      topic = topicFit(reading, anchor.index);
    const touched: Target[] = [];
    anchor.offers.forEach((credit, term) => {
      const weight = credit * corpus.weight(term);
      for (const target of targets.byTerm.get(term) ?? []) {
        const sum = sums[target.index] ?? 0;
        if (sum === 0) touched.push(target);
        sums[target.index] = sum + weight;
      }
    });
    const best: Place[] = [];
    for (const target of touched) {
      const shared = sums[target.index] ?? 0;
      sums[target.index] = 0;
      if (shared < SEARCH.leastSharedWeight) continue;
      const promise =
        shared / Math.sqrt(target.weight + 1) +
        (topic[target.index] ?? 0) / Math.sqrt(target.weight + target.aroundWeight + 1);
      keepBest(best, { target, anchor, promise }, SEARCH.claimsPerSentence, promiseOf);
    }
    for (const place of best) {
      const places = byTarget.get(place.target) ?? [];
      keepBest(places, place, SEARCH.placesPerClaim, promiseOf);
      byTarget.set(place.target, places);
    }
  }
  return [...byTarget.values()].flat();
}

/** The anchor alone, then with each neighbouring sentence that adds enough of the claim. */
function windowsAround({ target, anchor }: Place, reading: Reading): Window[] {
  const { sentences, knowledge } = reading;
  let window = reading.window(anchor.index, anchor.index);
  const windows = [window];
  for (;;) {
    const { first, last, offers } = window;
    const missing = target.terms.filter((term) => !offers.has(term));
    let best: { from: number; to: number; gain: number } | undefined;
    for (const added of [first - 1, last + 1, first - 2, last + 2]) {
      const [from, to] = [Math.min(first, added), Math.max(last, added)];
      const sentence = added >= 0 ? sentences[added] : undefined;
      if (!sentence || to - from >= PASSAGES.mostSentences) continue;
      if ((sentences[to]?.end ?? 0) - (sentences[from]?.start ?? 0) > PASSAGES.longestQuote) continue;
      const gain = knowledge.corpus.sharedWeight(missing, sentence.offers) / (to - from - (last - first));
      if (gain >= (best?.gain ?? PASSAGES.leastGain)) best = { from, to, gain };
    }
    if (!best) return windows;
    window = reading.window(best.from, best.to);
    windows.push(window);
  }
}

export function findCandidates(reading: Reading): Candidate[] {
  return promisingPlaces(reading).flatMap((place) =>
    windowsAround(place, reading).map((window) => ({ target: place.target, anchor: place.anchor, window })),
  );
}
