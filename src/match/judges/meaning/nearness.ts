// Finds the pairs of passage and claim that are near in words or in meaning, and measures how near.
import { type Models, similarity } from '../../../models/types';
import { addTo } from '../../retrieve/synonyms';
import type { OpenClaim, Pair, Span, Study, Weighed } from '../../study';
import { PASSAGES } from '../../tuning';
import { NEAR } from './limits';

export interface Nearness {
  /** The words' score, in tens. */
  words: number;
  /** The passage's cosine with the claim, and with the claim under its headings. */
  cosine: number;
  placed: number;
  /** How much nearer the passage is to another claim. */
  behind: number;
  /** The cosine of the post's title and start with the claim under its headings. */
  topic: number;
  longPost: number;
}

export interface NearPair {
  weighed: Weighed;
  nearness: Nearness;
  /** Its sentence that is nearest to the claim. */
  core: Span & { vector: Float32Array };
}

export interface ClaimVectors {
  alone: Float32Array[];
  placed: Float32Array[];
}

const SECTION_NUMBER = /^[A-Z]?[\d.]*\d\.?\s+/;

/** A claim often leaves its subject to the page's title and the nearest heading. */
export function underHeadings({ headings, marked }: OpenClaim): string {
  const named = [...new Set([...headings.slice(0, 1), ...headings.slice(-1)])];
  return [...named.map((heading) => heading.replace(SECTION_NUMBER, '')), marked].join('. ');
}

export async function embedClaims(claims: readonly OpenClaim[], models: Models): Promise<ClaimVectors> {
  const texts = [...claims.map(({ marked }) => marked), ...claims.map(underHeadings)];
  const vectors = await models.embed(texts, { keep: true });
  return { alone: vectors.slice(0, claims.length), placed: vectors.slice(claims.length) };
}

/** Each sentence, and each with the next one of its paragraph. */
function passagesOf({ sentences }: Study): (Span & { isWhole: boolean })[] {
  return sentences.flatMap(({ start, end, paragraph, runOn }, index) => {
    const next = sentences[index + 1];
    const joins = next?.paragraph === paragraph && next.end - start <= PASSAGES.longestQuote;
    const alone = { start, end, isWhole: !runOn };
    return joins ? [alone, { start, end: next.end, isWhole: runOn }] : [alone];
  });
}

/** Each passage's nearest claims, but for one claim only its nearest passages, however long the post. */
function nearestPairs(passages: readonly (Span & { placed: Float32Array })[]): Pair[] {
  const nearest = <Entry extends { cosine: number }>(entries: Entry[], most: number): Entry[] =>
    entries.sort((one, other) => other.cosine - one.cosine).slice(0, most);
  const byClaim = new Map<number, (Pair & { cosine: number })[]>();
  for (const { start, end, placed } of passages) {
    const near = Array.from(placed, (cosine, claim) => ({ claim, start, end, cosine })).filter(
      ({ cosine }) => cosine >= NEAR.leastCosine,
    );
    for (const pair of nearest(near, NEAR.claimsPerPassage)) addTo(byClaim, pair.claim, pair);
  }
  return [...byClaim.values()].flatMap((pairs) => nearest(pairs, NEAR.passagesPerClaim));
}

/** @param byWords the pairs that words found */
export async function nearPairs(
  study: Study,
  byWords: readonly Pair[],
  claims: ClaimVectors,
  models: Models,
): Promise<NearPair[]> {
  const { title, text } = study.post;
  const spans = passagesOf(study);
  if (spans.length === 0 || claims.alone.length === 0) return [];
  const [topic = new Float32Array(), ...vectors] = await models.embed([
    `${title}. ${text.slice(0, NEAR.topicCharacters)}`,
    ...spans.map(({ start, end }) => text.slice(start, end)),
  ]);
  const passages = spans.map((span, index) => {
    const vector = vectors[index] ?? topic;
    const placed = Float32Array.from(claims.placed, (claim) => similarity(vector, claim));
    return { ...span, vector, placed, nearest: placed.reduce((one, other) => Math.max(one, other), 0) };
  });
  const pairs = new Map<string, Pair>(
    [...byWords, ...nearestPairs(passages)].map((pair) => [[pair.claim, pair.start, pair.end].join(), pair]),
  );

  return [...pairs.values()].flatMap((pair) => {
    const [alone = topic, placed = topic] = [claims.alone[pair.claim], claims.placed[pair.claim]];
    const inside = passages
      .filter(({ start, end }) => start >= pair.start && end <= pair.end)
      .map((passage) => ({ passage, cosine: similarity(passage.vector, alone) }))
      .sort((one, other) => other.cosine - one.cosine);
    const [best] = inside;
    if (!best) return [];
    const weighed = study.weigh(pair);
    const cosinePlaced = best.passage.placed[pair.claim] ?? 0;
    const nearness = {
      words: weighed.score / 10,
      cosine: best.cosine,
      placed: cosinePlaced,
      behind: best.passage.nearest - cosinePlaced,
      topic: similarity(topic, placed),
      longPost: Math.log10(study.sentences.length),
    };
    const { start, end, vector } = (inside.find(({ passage }) => passage.isWhole) ?? best).passage;
    return [{ weighed, nearness, core: { start, end, vector } }];
  });
}
