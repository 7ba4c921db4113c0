// Retrieval pairs a post's passages with the statements that they may bear on. It aims to miss nothing, and it
// decides nothing.
import { flatMap } from '../../base/lists';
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

/** The sentences that may join a window are this far from its ends, in the order in which they are tried. */
const STEPS = [-1, 1, -2, 2];

/** Keeps the best few sentences for the post's likeliest claims, and for any claim that a sentence mostly covers. */
function bestAnchors({ title, sentences, indexes: { claims } }: ParsedPost): Omit<Candidate, 'window'>[] {
  const margin = SEARCH.topicSentences / 2;
  const hits = flatMap(sentences, (anchor) => {
    if (anchor.index % SEARCH.topicSentences === 0) {
      const around = sentences.slice(Math.max(0, anchor.index - margin), anchor.index + 3 * margin);
      claims.setTopic(title.credits.terms.concat(...around.map(({ terms }) => terms)));
    }
    return flatMap(claims.search(anchor.credits), ({ document, rank, sum }) => {
      const claim = claims.all[document];
      return claim ? [{ claim, anchor, rank, shared: sum }] : [];
    });
  });
  const further = sentences.length / SEARCH.sentencesPerFurtherClaim;
  const limit = Math.min(SEARCH.mostClaims, SEARCH.claimsPerPost + further);
  const counts = new Map<IndexedClaim, number>();
  return hits
    .sort((one, other) => other.rank - one.rank)
    .filter(({ claim, shared }) => {
      const count = counts.get(claim) ?? 0;
      const hasRoom = count === 0 ? counts.size < limit : count < SEARCH.anchorsPerClaim;
      const coversMost = shared / claim.leastWeight >= SEARCH.mostlyCovered;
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

/** Returns the anchor alone as a candidate, and then each wider window that has more of the claim. */
function candidatesAround(claim: IndexedClaim, anchor: ParsedSentence, parsed: ParsedPost): Candidate[] {
  const all: Candidate[] = [];
  // A long claim that is read aloud runs over more pieces than a passage usually may.
  const pieces = Math.min(PASSAGES.mostPieces, 2 + claim.tokens.length / PASSAGES.shortestPiece);
  const limit = Math.max(PASSAGES.mostSentences, anchor.runOn ? pieces : 0);
  let window: Window | undefined = parsed.window(anchor.index, anchor.index);
  for (; window; window = extend(window, claim, limit, parsed)) all.push({ claim, anchor, window });
  return all;
}

/** Parses a post, and finds the passages that share enough words with a claim to be worth judging. */
export function retrieve(post: Post, indexes: Indexes): Retrieval {
  const parsed = new ParsedPost(post, indexes);
  const candidates = flatMap(bestAnchors(parsed), ({ claim, anchor }) =>
    candidatesAround(claim, anchor, parsed),
  );
  return { parsed, candidates };
}

/** Returns every candidate that a claim could have, if no other claim took its place. */
export function candidatesFor(claim: IndexedClaim, parsed: ParsedPost): Candidate[] {
  return flatMap(parsed.sentences, (anchor) => {
    // The margin allows for the search's adding the weights up in another order.
    const shared = parsed.indexes.corpus.sharedWeight(claim.terms, anchor.credits) + 1e-9;
    return shared >= SEARCH.leastSharedWeight ? candidatesAround(claim, anchor, parsed) : [];
  });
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
