import type { Reading, ReadSentence, Window } from './reading';
import { measureSetting, type Setting, sharesEnough } from '../judges/words/signals';
import type { Tally } from './tally';
import type { Target } from './targets';
import { PASSAGES, SEARCH } from '../tuning';

/** A passage that is worth scoring against a claim. */
export interface Candidate {
  target: Target;
  /** The sentence that shares most with the claim. */
  anchor: ReadSentence;
  window: Window;
  setting: Setting;
}

interface Place {
  target: Target;
  anchor: ReadSentence;
  promise: number;
  /** The share of the claim that the anchor has. */
  covered: number;
}

/** Adds up how much of each claim, its headings and its context the title and the text near a sentence have. */
function takeTopic(topic: Tally, reading: Reading, from: number): void {
  const { corpus, targets } = reading.indexes;
  const margin = SEARCH.topicSentences / 2;
  const terms = new Set(reading.title.offers.keys());
  for (const sentence of reading.sentences.slice(Math.max(0, from - margin), from + 3 * margin)) {
    for (const term of sentence.terms) terms.add(term);
  }
  topic.clear();
  for (const term of terms) {
    const weight = corpus.weight(term);
    if (weight >= SEARCH.leastTopicWeight) topic.add(targets.byTopic.of(term), weight);
  }
}

function placesInPost(reading: Reading): Place[] {
  const { corpus, targets } = reading.indexes;
  const { shared, topic, termScales, topicScales } = targets;
  const promiseOf = (index: number, sum: number): number =>
    sum < SEARCH.leastSharedWeight
      ? 0
      : sum * (termScales[index] ?? 0) + (topic.sums[index] ?? 0) * (topicScales[index] ?? 0);
  const places: Place[] = [];
  for (const anchor of reading.sentences) {
    if (anchor.index % SEARCH.topicSentences === 0) takeTopic(topic, reading, anchor.index);
    shared.clear();
    anchor.offers.forEach((credit, term) =>
      shared.add(targets.byTerm.of(term), credit * corpus.weight(term)),
    );
    for (const { index, rank } of shared.best(SEARCH.claimsPerSentence, promiseOf)) {
      const target = targets.all[index];
      if (target)
        places.push({
          target,
          anchor,
          promise: rank,
          covered: (shared.sums[index] ?? 0) / target.leastWeight,
        });
    }
  }
  return places;
}

/** The best few places for the post's likeliest claims, and for any claim that a sentence mostly covers. */
function promisingPlaces(reading: Reading): Place[] {
  const further = reading.sentences.length / SEARCH.sentencesPerFurtherClaim;
  const most = Math.min(SEARCH.mostClaims, SEARCH.claimsPerPost + further);
  const counts = new Map<Target, number>();
  return placesInPost(reading)
    .sort((one, other) => other.promise - one.promise)
    .filter(({ target, covered }) => {
      const count = counts.get(target);
      const hasRoom = count === undefined ? counts.size < most : count < SEARCH.placesPerClaim;
      if (!hasRoom && (covered < SEARCH.mostlyCovered || (count ?? 0) >= SEARCH.mostPlacesPerClaim))
        return false;
      counts.set(target, (count ?? 0) + 1);
      return true;
    });
}

/** The anchor alone, then with each neighbouring sentence that adds enough of the claim. */
function windowsAround(target: Target, anchor: ReadSentence, reading: Reading): Window[] {
  const { sentences, indexes } = reading;
  let window = reading.window(anchor.index, anchor.index);
  const windows = [window];
  // A long claim, read aloud, runs over more pieces than a passage usually may.
  const spoken = Math.min(PASSAGES.mostPieces, 2 + target.tokens.length / PASSAGES.shortestPiece);
  const most = Math.max(PASSAGES.mostSentences, anchor.runOn ? spoken : 0);
  for (;;) {
    const { first, last, offers } = window;
    const missing = target.terms.filter((term) => reading.uses(term) > 0 && !offers.has(term));
    let best: { from: number; to: number; gain: number } | undefined;
    for (const added of [first - 1, last + 1, first - 2, last + 2]) {
      const [from, to] = [Math.min(first, added), Math.max(last, added)];
      const sentence = added >= 0 ? sentences[added] : undefined;
      if (!sentence || to - from >= most) continue;
      if ((sentences[to]?.end ?? 0) - (sentences[from]?.start ?? 0) > PASSAGES.longestQuote) continue;
      const gain = indexes.corpus.sharedWeight(missing, sentence.offers) / (to - from - (last - first));
      if (gain >= (best?.gain ?? PASSAGES.leastGain)) best = { from, to, gain };
    }
    if (!best) return windows;
    window = reading.window(best.from, best.to);
    windows.push(window);
  }
}

function candidatesAt({ target, anchor }: Pick<Place, 'target' | 'anchor'>, reading: Reading): Candidate[] {
  const setting = measureSetting(target, anchor, reading);
  return windowsAround(target, anchor, reading).map((window) => ({ target, anchor, window, setting }));
}

export const findCandidates = (reading: Reading): Candidate[] =>
  promisingPlaces(reading).flatMap((place) => candidatesAt(place, reading));

/** Every candidate that a claim could have, if no other claim took its place. */
export function candidatesFor(target: Target, reading: Reading): Candidate[] {
  return reading.sentences
    .filter(({ offers }) => sharesEnough(target, offers, reading.indexes))
    .flatMap((anchor) => candidatesAt({ target, anchor }, reading));
}

/** The one of some sentences that shares most with a claim. */
export function closestSentence(
  sentences: readonly ReadSentence[],
  target: Target,
  { indexes }: Reading,
): ReadSentence | undefined {
  const shared = sentences.map(({ offers }) => indexes.corpus.sharedWeight(target.terms, offers));
  return sentences[shared.indexOf(Math.max(...shared))];
}

/** The sentences that a stretch of the text touches, as a candidate for a claim. */
export function candidateAt(reading: Reading, claim: number, start: number, end: number): Candidate {
  const target = reading.indexes.targets.all[claim];
  const touched = reading.sentences.filter((sentence) => sentence.start < end && start < sentence.end);
  const anchor = target && closestSentence(touched, target, reading);
  if (!anchor) throw new RangeError(`No claim ${claim}, or no words from ${start} to ${end}.`);
  const window = reading.window((touched[0] ?? anchor).index, (touched.at(-1) ?? anchor).index);
  return { target, anchor, window, setting: measureSetting(target, anchor, reading) };
}
