// Stands in for the models, so that what is built on them can be tested without a download. The posts are invented.
import { ModelsUnavailable } from '../../src/models/types';

/** Each bears on a claim of fixtures/manual in words too far from the claim's for a comment. */
export const PARAPHRASED = {
  contradiction: 'An abandoned mine never caves in, however long you leave it unattended.',
  support: 'Inside a thick nebula your heat sensors only reach half as far.',
};

const SUBJECTS = [/nebula/i, /\bmines?\b/i, /probe/i, /\bion\b/i, /tanker/i];

function vectorOf(text) {
  const vector = new Float32Array(SUBJECTS.length + 1);
  const subject = SUBJECTS.findIndex((pattern) => pattern.test(text));
  if (subject >= 0) vector[subject] = 1;
  return vector;
}

function readingOf(pair) {
  const has = (text) => pair.some((side) => side.includes(text));
  if (has(PARAPHRASED.contradiction)) return { entails: 0, contradicts: 0.99 };
  return { entails: has(PARAPHRASED.support) || pair[0].includes(pair[1]) ? 0.99 : 0, contradicts: 0 };
}

/** @param read gives the inference model's answer to a pair */
export function scriptedModels(read = readingOf) {
  const models = {
    asked: [],
    /** Set it to make them fail. */
    fault: undefined,
    embed: (texts) => answer(texts, vectorOf),
    infer: (pairs) => answer(pairs, read),
    close: () => undefined,
  };
  async function answer(questions, answerTo) {
    if (questions.length > 0 && models.fault) throw new ModelsUnavailable(models.fault);
    models.asked.push(...questions);
    return questions.map(answerTo);
  }
  return models;
}
