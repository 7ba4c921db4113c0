import type { Span } from '../../manual/types';
import type { Post } from '../types';
import type { Indexes } from './indexes';
import { ParsedPost, type ParsedSentence, type Window } from './parsed-post';
import { measureContext, type ContextSignals, sharesEnough } from '../judges/words/signals';
import type { Tally } from './tally';
import type { IndexedClaim } from './claim-index';
import { PASSAGES, SEARCH } from '../tuning';

/** A passage that is worth scoring against a claim. */
export interface Candidate {
  claim: IndexedClaim;
  /** The sentence that shares most with the claim. */
  anchor: ParsedSentence;
  window: Window;
  context: ContextSignals;
}

/** A post with its candidates, which is what a judge is given. */
export interface Retrieval {
  parsed: ParsedPost;
  candidates: Candidate[];
}

interface Place {
  claim: IndexedClaim;
  anchor: ParsedSentence;
  promise: number;
  /** The share of the claim that the anchor has. */
  covered: number;
}

/** Adds up how much of each claim, its headings and its context the title and the text near a sentence have. */
function takeTopic(topic: Tally, parsed: ParsedPost, from: number): void {
  const { corpus, claims } = parsed.indexes;
  const margin = SEARCH.topicSentences / 2;
  const terms = new Set(parsed.title.credits.keys());
  for (const sentence of parsed.sentences.slice(Math.max(0, from - margin), from + 3 * margin)) {
    for (const term of sentence.terms) terms.add(term);
  }
  topic.clear();
  for (const term of terms) {
    const weight = corpus.weight(term);
    if (weight >= SEARCH.leastTopicWeight) topic.add(claims.byTopic.of(term), weight);
  }
}

function placesInPost(parsed: ParsedPost): Place[] {
  const { corpus, claims } = parsed.indexes;
  const { shared, topic, termScales, topicScales } = claims;
  const promiseOf = (index: number, sum: number): number =>
    sum < SEARCH.leastSharedWeight
      ? 0
      : sum * (termScales[index] ?? 0) + (topic.sums[index] ?? 0) * (topicScales[index] ?? 0);
  const places: Place[] = [];
  for (const anchor of parsed.sentences) {
    if (anchor.index % SEARCH.topicSentences === 0) takeTopic(topic, parsed, anchor.index);
    shared.clear();
    anchor.credits.forEach((credit, term) =>
      shared.add(claims.byTerm.of(term), credit * corpus.weight(term)),
    );
    for (const { index, rank } of shared.best(SEARCH.claimsPerSentence, promiseOf)) {
      const claim = claims.all[index];
      if (claim)
        places.push({
          claim,
          anchor,
          promise: rank,
          covered: (shared.sums[index] ?? 0) / claim.leastWeight,
        });
    }
  }
  return places;
}

/** The best few places for the post's likeliest claims, and for any claim that a sentence mostly covers. */
function promisingPlaces(parsed: ParsedPost): Place[] {
  const further = parsed.sentences.length / SEARCH.sentencesPerFurtherClaim;
  const most = Math.min(SEARCH.mostClaims, SEARCH.claimsPerPost + further);
  const counts = new Map<IndexedClaim, number>();
  return placesInPost(parsed)
    .sort((one, other) => other.promise - one.promise)
    .filter(({ claim, covered }) => {
      const count = counts.get(claim);
      const hasRoom = count === undefined ? counts.size < most : count < SEARCH.placesPerClaim;
      if (!hasRoom && (covered < SEARCH.mostlyCovered || (count ?? 0) >= SEARCH.mostPlacesPerClaim))
        return false;
      counts.set(claim, (count ?? 0) + 1);
      return true;
    });
}

/** The anchor alone, then with each neighbouring sentence that adds enough of the claim. */
function windowsAround(claim: IndexedClaim, anchor: ParsedSentence, parsed: ParsedPost): Window[] {
  const { sentences, indexes } = parsed;
  let window = parsed.window(anchor.index, anchor.index);
  const windows = [window];
  // A long claim, read aloud, runs over more pieces than a passage usually may.
  const spoken = Math.min(PASSAGES.mostPieces, 2 + claim.tokens.length / PASSAGES.shortestPiece);
  const most = Math.max(PASSAGES.mostSentences, anchor.runOn ? spoken : 0);
  for (;;) {
    const { first, last, credits } = window;
    const missing = claim.terms.filter((term) => parsed.uses(term) > 0 && !credits.has(term));
    let best: { from: number; to: number; gain: number } | undefined;
    for (const added of [first - 1, last + 1, first - 2, last + 2]) {
      const [from, to] = [Math.min(first, added), Math.max(last, added)];
      const sentence = added >= 0 ? sentences[added] : undefined;
      if (!sentence || to - from >= most) continue;
      if ((sentences[to]?.end ?? 0) - (sentences[from]?.start ?? 0) > PASSAGES.longestQuote) continue;
      const gain = indexes.corpus.sharedWeight(missing, sentence.credits) / (to - from - (last - first));
      if (gain >= (best?.gain ?? PASSAGES.leastGain)) best = { from, to, gain };
    }
    if (!best) return windows;
    window = parsed.window(best.from, best.to);
    windows.push(window);
  }
}

function candidatesAt({ claim, anchor }: Pick<Place, 'claim' | 'anchor'>, parsed: ParsedPost): Candidate[] {
  const context = measureContext(claim, anchor, parsed);
  return windowsAround(claim, anchor, parsed).map((window) => ({ claim, anchor, window, context }));
}

/** Parses a post, and finds the passages that share enough words with a claim to be worth judging. */
export function retrieve(post: Post, indexes: Indexes): Retrieval {
  const parsed = new ParsedPost(post, indexes);
  return { parsed, candidates: promisingPlaces(parsed).flatMap((place) => candidatesAt(place, parsed)) };
}

/** Every candidate that a claim could have, if no other claim took its place. */
export function candidatesFor(claim: IndexedClaim, parsed: ParsedPost): Candidate[] {
  return parsed.sentences
    .filter(({ credits }) => sharesEnough(claim, credits, parsed.indexes))
    .flatMap((anchor) => candidatesAt({ claim, anchor }, parsed));
}

/** The one of some sentences that shares most with a claim. */
export function closestSentence(
  sentences: readonly ParsedSentence[],
  claim: IndexedClaim,
  { indexes }: ParsedPost,
): ParsedSentence | undefined {
  const shared = sentences.map(({ credits }) => indexes.corpus.sharedWeight(claim.terms, credits));
  return sentences[shared.indexOf(Math.max(...shared))];
}

/** The sentences that a stretch of the text touches, as a candidate for a claim. */
export function candidateAt(claim: IndexedClaim, { start, end }: Span, parsed: ParsedPost): Candidate {
  const touched = parsed.sentences.filter((sentence) => sentence.start < end && start < sentence.end);
  const anchor = closestSentence(touched, claim, parsed);
  if (!anchor) throw new RangeError(`The post has no words from ${start} to ${end}.`);
  const window = parsed.window((touched[0] ?? anchor).index, (touched.at(-1) ?? anchor).index);
  return { claim, anchor, window, context: measureContext(claim, anchor, parsed) };
}
