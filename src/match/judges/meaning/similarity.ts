// Finds the pairs of passage and claim that are near in words or in meaning, and measures how near they are.
import type { Span } from '../../../manual/types';
import { type Models, similarity } from '../../../models/types';
import type { Retrieval } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { addTo } from '../../../base/lists';
import { PASSAGES, THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import { assessPassage } from './assess';
import { changesAfter } from './later-changes';
import { NEAR } from './tuning';

export interface SimilarityFeatures {
  /** The words' score, divided by ten. */
  words: number;
  /** The passage's cosine with the claim. */
  cosine: number;
  /** The passage's cosine with the claim under its headings. */
  cosineWithHeadings: number;
  /** How much nearer the passage is to another claim. */
  behind: number;
  /** The cosine of the post's title and opening with the claim under its headings. */
  topic: number;
  longPost: number;
}

/** A passage and a claim, as the words and the embeddings see them. */
export interface MeasuredPair {
  passage: Span;
  assessment: Assessment;
  features: SimilarityFeatures;
  /** The sentence of the passage that is nearest to the claim. */
  core: Span & { vector: Float32Array };
}

/** Each claim's vectors, by its index. */
export interface ClaimVectors {
  alone: Float32Array[];
  withHeadings: Float32Array[];
}

interface EmbeddedPassage extends Span {
  isWholeSentence: boolean;
  vector: Float32Array;
  /** Its cosine with each claim under its headings, and the greatest of these. */
  cosines: Float32Array;
  bestCosine: number;
}

type Pairing = Span & { claim: IndexedClaim };

const SECTION_NUMBER = /^[A-Z]?[\d.]*\d\.?\s+/;

/** Puts the page's title and the nearest heading before a claim, which often leaves its subject to them. */
export function underHeadings({ headings, marked }: IndexedClaim): string {
  const named = [...new Set([...headings.slice(0, 1), ...headings.slice(-1)])];
  return [...named.map((heading) => heading.replace(SECTION_NUMBER, '')), marked].join('. ');
}

export async function embedClaims(claims: readonly IndexedClaim[], models: Models): Promise<ClaimVectors> {
  const texts = [...claims.map(({ marked }) => marked), ...claims.map(underHeadings)];
  const vectors = await models.embed(texts, { keep: true });
  return { alone: vectors.slice(0, claims.length), withHeadings: vectors.slice(claims.length) };
}

/** Returns each sentence alone, and each with the next one of its paragraph. */
function passagesOf({ sentences }: ParsedPost): (Span & { isWholeSentence: boolean })[] {
  return sentences.flatMap(({ start, end, paragraph, runOn }, index) => {
    const next = sentences[index + 1];
    const joins = next?.paragraph === paragraph && next.end - start <= PASSAGES.longestQuote;
    const alone = { start, end, isWholeSentence: !runOn };
    return joins ? [alone, { start, end: next.end, isWholeSentence: runOn }] : [alone];
  });
}

/** Pairs each passage with its nearest claims. A claim keeps only its nearest passages, however long the post. */
function pairingsByMeaning(passages: readonly EmbeddedPassage[], claims: readonly IndexedClaim[]): Pairing[] {
  const nearest = <Entry extends { cosine: number }>(entries: Entry[], limit: number): Entry[] =>
    entries.sort((one, other) => other.cosine - one.cosine).slice(0, limit);
  const byClaim = new Map<IndexedClaim, (Pairing & { cosine: number })[]>();
  for (const { start, end, cosines } of passages) {
    const near = claims
      .map((claim) => ({ claim, start, end, cosine: cosines[claim.index] ?? 0 }))
      .filter(({ cosine }) => cosine >= NEAR.leastCosine);
    for (const pairing of nearest(near, NEAR.claimsPerPassage)) addTo(byClaim, pairing.claim, pairing);
  }
  return [...byClaim.values()].flatMap((pairings) => nearest(pairings, NEAR.passagesPerClaim));
}

/** Returns the retrieved candidates, the words' deciding passages, and the changes that follow the likely ones. */
function pairingsByWords({ parsed, candidates }: Retrieval, byWords: readonly Assessment[]): Pairing[] {
  const found = [...candidates, ...byWords.map(({ candidate }) => candidate)];
  const changes = byWords
    .filter(({ score }) => score >= THRESHOLDS.low)
    .flatMap(({ candidate: { claim, window } }) =>
      changesAfter(window, parsed).map((change) => ({ claim, window: change })),
    );
  return [...found, ...changes].map(({ claim, window: { start, end } }) => ({ claim, start, end }));
}

/** @param byWords the words' deciding passage for each claim that comes near the post */
export async function measurePairs(
  retrieval: Retrieval,
  byWords: readonly Assessment[],
  vectorsOf: ClaimVectors,
  models: Models,
): Promise<MeasuredPair[]> {
  const { parsed } = retrieval;
  const { title, text } = parsed.post;
  const claims = parsed.indexes.claims.all;
  const spans = passagesOf(parsed);
  if (spans.length === 0 || claims.length === 0) return [];
  const [topic = new Float32Array(), ...vectors] = await models.embed([
    `${title}. ${text.slice(0, NEAR.topicCharacters)}`,
    ...spans.map(({ start, end }) => text.slice(start, end)),
  ]);
  const passages = spans.map((span, index): EmbeddedPassage => {
    const vector = vectors[index] ?? topic;
    const cosines = Float32Array.from(vectorsOf.withHeadings, (claim) => similarity(vector, claim));
    return { ...span, vector, cosines, bestCosine: cosines.reduce((one, other) => Math.max(one, other), 0) };
  });
  const pairings = [...pairingsByWords(retrieval, byWords), ...pairingsByMeaning(passages, claims)];
  const distinct = new Map(pairings.map((each) => [[each.claim.index, each.start, each.end].join(), each]));

  return [...distinct.values()].flatMap(({ claim, ...span }) => {
    const inside = passages
      .filter(({ start, end }) => start >= span.start && end <= span.end)
      .map((passage) => ({
        passage,
        cosine: similarity(passage.vector, vectorsOf.alone[claim.index] ?? topic),
      }))
      .sort((one, other) => other.cosine - one.cosine);
    const [best] = inside;
    if (!best) return [];
    const assessment = assessPassage(claim, span, parsed);
    const cosineWithHeadings = best.passage.cosines[claim.index] ?? 0;
    const features = {
      words: assessment.score / 10,
      cosine: best.cosine,
      cosineWithHeadings,
      behind: best.passage.bestCosine - cosineWithHeadings,
      topic: similarity(topic, vectorsOf.withHeadings[claim.index] ?? topic),
      longPost: Math.log10(parsed.sentences.length),
    };
    const { start, end, vector } = (inside.find(({ passage }) => passage.isWholeSentence) ?? best).passage;
    return [{ passage: assessment.candidate.window, assessment, features, core: { start, end, vector } }];
  });
}
