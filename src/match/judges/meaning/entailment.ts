// Runs the entailment model on the shortlists, and fills in the scores of their pairs.
import { splitSentences } from '../../../manual/sentences';
import { type Models, type Pair, similarity } from '../../../models/types';
import type { IndexedClaim } from '../../retrieve/claim-index';
import { type ListedPair, NEUTRAL, type Shortlist } from './shortlist';
import { underHeadings } from './similarity';
import { NEAR, TRY_DENIAL } from './tuning';

/** Returns the claim's denial, without a label such as "Note:", which would make it ungrammatical. */
function denialOf({ marked }: IndexedClaim): string {
  const statement = marked.replace(/^[^:.]{1,45}: (?=(?:\S+ ){4})/, '');
  return `It is not true that ${statement.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
}

async function rivalLead({ core, features, assessment }: ListedPair, models: Models): Promise<number> {
  const around = splitSentences(assessment.candidate.claim.context)
    .flatMap(({ text }) => text.trim().split('; '))
    .filter((text) => text.split(' ').length >= NEAR.leastRivalWords)
    .slice(0, NEAR.rivals);
  const vectors = await models.embed(around, { keep: true });
  return Math.max(0, ...vectors.map((other) => similarity(other, core.vector) - features.cosine));
}

/** Many posts go to the model together, so that it finds pairs of equal length to batch. */
export async function runEntailment(shortlists: readonly Shortlist[], models: Models): Promise<void> {
  const all = shortlists.flatMap(({ parsed, claims }) =>
    claims.flatMap(({ claim, pairs }) => pairs.map((pair) => ({ parsed, claim, pair }))),
  );
  const bothWays = await models.infer(
    all.flatMap(({ parsed, claim, pair }): Pair[] => [
      [parsed.textAt(pair.passage), claim.marked],
      [underHeadings(claim), parsed.textAt(pair.core)],
    ]),
  );
  for (const { pair } of all) {
    [pair.forward = NEUTRAL, pair.backward = NEUTRAL] = bothWays.splice(0, 2);
    pair.rival = await rivalLead(pair, models);
  }
  const doubtful = all.filter(
    ({ pair }) => pair.forward.contradicts + pair.backward.contradicts >= TRY_DENIAL,
  );
  const denials = await models.infer(
    doubtful.map(({ parsed, claim, pair }) => [parsed.textAt(pair.passage), denialOf(claim)]),
  );
  for (const [index, { pair }] of doubtful.entries()) pair.refutes = denials[index]?.entails ?? 0;
}
