// Runs the entailment model on the shortlists.
import { splitSentences } from '../../../manual/sentences';
import { type Inference, type Models, type Pair, similarity } from '../../../models/types';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { Shortlist } from './shortlist';
import { type MeasuredPair, underHeadings } from './similarity';
import { NEAR, TRY_DENIAL } from './tuning';

export interface EntailmentScores {
  /** Whether the claim follows from the passage. */
  forward: Inference;
  /** Whether the passage's core follows from the claim. */
  backward: Inference;
  /**
   * The probability that the claim's denial follows from the passage. The model calls many a sentence on another
   * subject a contradiction, but it seldom goes this far for one.
   */
  refutes: number;
  /** How much nearer the core is to a sentence around the claim than to the claim. */
  rival: number;
}

export type EntailedPair = MeasuredPair & EntailmentScores;

const NEUTRAL: Inference = { entails: 0, contradicts: 0 };

/** Returns the claim's denial, without a label such as "Note:", which would make it ungrammatical. */
function denialOf({ marked }: IndexedClaim): string {
  const statement = marked.replace(/^[^:.]{1,45}: (?=(?:\S+ ){4})/, '');
  return `It is not true that ${statement.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}

async function rivalLead({ core, features, assessment }: MeasuredPair, models: Models): Promise<number> {
  const around = splitSentences(assessment.candidate.claim.context)
    .flatMap(({ text }) => text.trim().split('; '))
    .filter((text) => text.split(' ').length >= NEAR.leastRivalWords)
    .slice(0, NEAR.rivals);
  const vectors = await models.embed(around, { keep: true });
  return Math.max(0, ...vectors.map((other) => similarity(other, core.vector) - features.cosine));
}

/** Many posts go to the model together, so that it finds pairs of equal length to batch. */
export async function runEntailment(
  shortlists: readonly Shortlist[],
  models: Models,
): Promise<Shortlist<EntailmentScores>[]> {
  const all = shortlists.flatMap(({ parsed: { post }, claims }) =>
    claims.flatMap(({ claim, pairs }) =>
      pairs.map((pair) => ({
        pair: { ...pair, forward: NEUTRAL, backward: NEUTRAL, refutes: 0, rival: 0 },
        claim,
        passage: post.text.slice(pair.passage.start, pair.passage.end),
        core: post.text.slice(pair.core.start, pair.core.end),
      })),
    ),
  );
  const bothWays = await models.infer(
    all.flatMap(({ passage, core, claim }): Pair[] => [
      [passage, claim.marked],
      [underHeadings(claim), core],
    ]),
  );
  for (const { pair } of all) {
    [pair.forward = NEUTRAL, pair.backward = NEUTRAL] = bothWays.splice(0, 2);
    pair.rival = await rivalLead(pair, models);
  }
  const doubtful = all.filter(
    ({ pair }) => pair.forward.contradicts + pair.backward.contradicts >= TRY_DENIAL,
  );
  const denials = await models.infer(doubtful.map(({ passage, claim }) => [passage, denialOf(claim)]));
  for (const [index, { pair }] of doubtful.entries()) pair.refutes = denials[index]?.entails ?? 0;

  const entailed = all.map(({ pair }) => pair);
  return shortlists.map((shortlist) => ({
    ...shortlist,
    claims: shortlist.claims.map((listed) => ({ ...listed, pairs: entailed.splice(0, listed.pairs.length) })),
  }));
}
