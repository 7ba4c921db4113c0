// The manual and the posts are invented, and so are the vectors.
import { expect, it } from 'vitest';
import { loadManual } from '../../src/manual/load';
import { createMatcher } from '../../src/match/matcher';
import { MeaningJudge } from '../../src/match/judges/meaning/judge';
import { Pipeline } from '../../src/match/pipeline';
import { configSchema } from '../../src/run/config/schema';
import { FARLIGHT } from './support';

const settings = configSchema.parse({ manual: { version: '1.4.0' } });
const matcher = createMatcher({ manual: loadManual(FARLIGHT, settings.manual), issues: [], settings });
const NEWS = 'A hydroponic farm only feeds its settlers while the colony has spare power.';

/** Sifts a post with models to which its sentences have one cosine with all of the manual's. */
async function sift(text, cosine) {
  const kept = [];
  const embed = async (texts, { keep } = {}) => {
    if (keep) kept.push(...texts);
    return texts.map(() => Float32Array.from(keep ? [1, 0] : [cosine, Math.sqrt(1 - cosine ** 2)]));
  };
  const judge = new MeaningJudge(matcher.indexes, { embed, infer: async () => [] });
  const pipeline = new Pipeline(matcher.indexes, [judge], expect.unreachable);
  const { result } = await pipeline.explain({ title: '', text, byDeveloper: true }, 1);
  return { ...result, kept };
}

it('drops what the manual has in other words, and keeps the vectors of the manual alone', async () => {
  expect(await sift(NEWS, 0.9)).toMatchObject({ route: 'skip', triage: [] });
  const { route, triage, kept } = await sift(NEWS, 0.5);
  expect([route, triage.length]).toEqual(['triage', 1]);
  expect(kept).toContain('A hydroponic farm feeds 10,000 settlers.');
  expect(kept).not.toContain(NEWS);
});

it.each(['A fuel tank holds 60,000 litres.', 'In v2.0 a hydroponic farm feeds 15,000 settlers.'])(
  'keeps a changed value, however alike it reads: %s',
  async (text) => {
    expect((await sift(text, 1)).triage).toHaveLength(1);
  },
);
