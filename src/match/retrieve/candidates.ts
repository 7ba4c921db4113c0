// Retrieval pairs a post's passages with the statements that they may bear on. It aims to miss nothing, and it
// decides nothing.
import { overlaps } from '../../manual/spans';
import type { Span } from '../../manual/types';
import { PASSAGES, SEARCH } from '../tuning';
import type { Post } from '../types';
import type { IndexedClaim } from './claim-index';
import type { Indexes } from './indexes';
import { ParsedPost, type ParsedSentence, type Window } from './parsed-post';

/** A passage that is worth scoring against a claim. */
export interface Candidate {
  claim: IndexedClaim;
  /** The sentence that shares most with the claim. */
  anchor: ParsedSentence;
  window: Window;
}

/** A post with its candidates, which is what a judge is given. */
export interface Retrieval {
  parsed: ParsedPost;
  candidates: Candidate[];
}

/** A claim that the index returned for one sentence. */
interface ClaimHit {
  claim: IndexedClaim;
  anchor: ParsedSentence;
  rank: number;
  /** Whether the sentence has most of the claim. */
  coversMost: boolean;
}

/** The sentences that may join a window are this far from its ends, in the order in which they are tried. */
const STEPS = [-1, 1, -2, 2];

/** Adds up how much of each claim, its headings and its context is in the title or in the text around a sentence. */
function tallyTopic(parsed: ParsedPost, from: number): void {
  const { corpus, claims } = parsed.indexes;
  const margin = SEARCH.topicSentences / 2;
  const around = parsed.sentences.slice(Math.max(0, from - margin), from + 3 * margin);
  const seen = new Set<number>();
  claims.byTopic.startQuery();
  for (const { terms } of [parsed.title.credits, ...around]) {
    for (const term of terms) {
      const weight = corpus.weight(term);
      if (weight < SEARCH.leastTopicWeight || seen.has(term)) continue;
      seen.add(term);
      claims.byTopic.add(term, weight);
    }
  }
}

/** Returns each sentence's likeliest claims, by the terms that they share with it and with the text around it. */
function searchClaims(parsed: ParsedPost): ClaimHit[] {
  const { corpus, claims } = parsed.indexes;
  const { byTerm, byTopic, ranks, termScales, topicScales } = claims;
  const addTerm = (credit: number, term: number): void => byTerm.add(term, credit * corpus.weight(term));
  const hits: ClaimHit[] = [];
  for (const anchor of parsed.sentences) {
    if (anchor.index % SEARCH.topicSentences === 0) tallyTopic(parsed, anchor.index);
    byTerm.startQuery();
    anchor.credits.forEach(addTerm);
    for (let at = 0; at < byTerm.found; at++) {
      const index = byTerm.touched[at] ?? 0;
      const sum = byTerm.sums[index] ?? 0;
      const rank = sum * (termScales[index] ?? 0) + (byTopic.sums[index] ?? 0) * (topicScales[index] ?? 0);
      ranks[index] = sum < SEARCH.leastSharedWeight ? 0 : rank;
    }
    for (const index of byTerm.best(SEARCH.claimsPerSentence, ranks)) {
      const claim = claims.all[index];
      if (!claim) continue;
      const coversMost = (byTerm.sums[index] ?? 0) / claim.leastWeight >= SEARCH.mostlyCovered;
      hits.push({ claim, anchor, rank: ranks[index] ?? 0, coversMost });
    }
  }
  return hits;
}

/** Keeps the best few sentences for the post's likeliest claims, and for any claim that a sentence mostly covers. */
function bestHits(parsed: ParsedPost): ClaimHit[] {
  const further = parsed.sentences.length / SEARCH.sentencesPerFurtherClaim;
  const limit = Math.min(SEARCH.mostClaims, SEARCH.claimsPerPost + further);
  const counts = new Map<IndexedClaim, number>();
  return searchClaims(parsed)
    .sort((one, other) => other.rank - one.rank)
    .filter(({ claim, coversMost }) => {
      const count = counts.get(claim) ?? 0;
      const hasRoom = count === 0 ? counts.size < limit : count < SEARCH.anchorsPerClaim;
      if (!hasRoom && (!coversMost || count >= SEARCH.mostAnchorsPerClaim)) return false;
      counts.set(claim, count + 1);
      return true;
    });
}

/** Returns a window with the neighbouring sentence that adds most of the claim, if any adds enough. */
function extend(window: Window, claim: IndexedClaim, limit: number, parsed: ParsedPost): Window | undefined {
  const { sentences, indexes } = parsed;
  const { first, last, credits } = window;
  const missing = claim.terms.filter((term) => !credits.has(term));
  let best: number | undefined;
  let bestGain = PASSAGES.leastGain;
  for (const step of STEPS) {
    const added = (step < 0 ? first : last) + step;
    const from = Math.min(first, added);
    const to = Math.max(last, added);
    const sentence = added >= 0 && added < sentences.length ? sentences[added] : undefined;
    if (!sentence || to - from >= limit) continue;
    if ((sentences[to]?.end ?? 0) - (sentences[from]?.start ?? 0) > PASSAGES.longestQuote) continue;
    const gain = indexes.corpus.sharedWeight(missing, sentence.credits) / Math.abs(step);
    if (gain < bestGain) continue;
    best = added;
    bestGain = gain;
  }
  return best === undefined ? undefined : parsed.window(Math.min(first, best), Math.max(last, best));
}

/** Adds the anchor alone as a candidate, and then each wider window that has more of the claim. */
function addCandidates(
  all: Candidate[],
  claim: IndexedClaim,
  anchor: ParsedSentence,
  parsed: ParsedPost,
): void {
  // A long claim that is read aloud runs over more pieces than a passage usually may.
  const pieces = Math.min(PASSAGES.mostPieces, 2 + claim.tokens.length / PASSAGES.shortestPiece);
  const limit = Math.max(PASSAGES.mostSentences, anchor.runOn ? pieces : 0);
  let window: Window | undefined = parsed.window(anchor.index, anchor.index);
  for (; window; window = extend(window, claim, limit, parsed)) all.push({ claim, anchor, window });
}

/** Parses a post, and finds the passages that share enough words with a claim to be worth judging. */
export function retrieve(post: Post, indexes: Indexes): Retrieval {
  const parsed = new ParsedPost(post, indexes);
  const candidates: Candidate[] = [];
  for (const { claim, anchor } of bestHits(parsed)) addCandidates(candidates, claim, anchor, parsed);
  return { parsed, candidates };
}

/** Returns every candidate that a claim could have, if no other claim took its place. */
export function candidatesFor(claim: IndexedClaim, parsed: ParsedPost): Candidate[] {
  const candidates: Candidate[] = [];
  for (const anchor of parsed.sentences) {
    // The margin allows for the search's adding the weights up in another order.
    const shared = parsed.indexes.corpus.sharedWeight(claim.terms, anchor.credits) + 1e-9;
    if (shared >= SEARCH.leastSharedWeight) addCandidates(candidates, claim, anchor, parsed);
  }
  return candidates;
}

/** Returns the one of some sentences that shares most with a claim. */
export function closestSentence(
  sentences: readonly ParsedSentence[],
  claim: IndexedClaim,
  { indexes }: ParsedPost,
): ParsedSentence | undefined {
  if (sentences.length === 1) return sentences[0];
  const shared = sentences.map(({ credits }) => indexes.corpus.sharedWeight(claim.terms, credits));
  return sentences[shared.indexOf(Math.max(...shared))];
}

/** Makes a candidate of the sentences that a span of the post touches. */
export function candidateAt(claim: IndexedClaim, span: Span, parsed: ParsedPost): Candidate {
  const touched = parsed.sentences.filter((sentence) => overlaps(sentence, span));
  const anchor = closestSentence(touched, claim, parsed);
  if (!anchor) throw new RangeError(`The post has no words from ${span.start} to ${span.end}.`);
  const window = parsed.window((touched[0] ?? anchor).index, (touched.at(-1) ?? anchor).index);
  return { claim, anchor, window };
}
