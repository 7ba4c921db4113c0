import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadManual } from '../../src/manual/load';
import { createMatcher } from '../../src/match/matcher';
import { MeaningJudge } from '../../src/match/judges/meaning/judge';
import FITTED from '../../src/match/judges/meaning/weights.json';
import { Pipeline } from '../../src/match/pipeline';
import { configSchema } from '../../src/run/config/schema';
import { PARAPHRASED, scriptedModels } from '../models/scripted';
import { cli, jsonLines, ROOT, tempFolder } from '../support/bundle';
import { EVIDENCE } from '../support/scenario';
import { startServer } from '../support/server';
import { FARLIGHT, matchByWords } from './support';

const settings = configSchema.parse({});
const issues = Object.keys(EVIDENCE).map((number) => ({ number: Number(number), title: '', body: '' }));
const words = createMatcher({ manual: loadManual(FARLIGHT, settings.manual), issues, settings });
const postOf = (text) => ({ title: '', text, byDeveloper: false });

const pipelineWith = (models, warn) =>
  new Pipeline(words.indexes, [new MeaningJudge(words.indexes, models)], warn);

async function matchWith(models, texts, { only, warn = expect.unreachable } = {}) {
  const matched = [];
  for await (const each of pipelineWith(models, warn).matchEach(texts, postOf, only)) matched.push(each);
  return matched;
}

const firstMatch = async (text, read) => (await matchWith(scriptedModels(read), [text]))[0].result.matches[0];

describe('with scripted models', () => {
  test("keeps an official post's removal of a claim's subject at Low, though the models see nothing in it", async () => {
    const models = scriptedModels(() => ({ entails: 0, contradicts: 0 }));
    const findsNothing = { ...FITTED, evidence: { ...FITTED.evidence, base: -100 } };
    const pipeline = new Pipeline(words.indexes, [new MeaningJudge(words.indexes, models, findsNothing)]);
    const text = 'The map no longer has abandoned mines, so their maintenance window is gone.';
    const matchesOf = async (official) => {
      const toPost = () => ({ ...postOf(text), official });
      for await (const { result } of pipeline.matchEach([text], toPost)) return result.matches;
    };
    expect(await matchesOf(false)).toEqual([]);
    expect(await matchesOf(true)).toMatchObject([{ issue: 107, confidence: 'low', stance: 'unclear' }]);
  });

  test('finds a contradiction that words miss, and says why in a sentence', async () => {
    expect(matchByWords(words, postOf(PARAPHRASED.contradiction)).route).not.toBe('comment');
    expect(await firstMatch(PARAPHRASED.contradiction)).toMatchObject({
      issue: 107,
      stance: 'contradicts',
      confidence: expect.stringMatching(/high|medium/),
      quote: PARAPHRASED.contradiction,
      reasons: { summary: expect.stringContaining('cannot both be true') },
    });
  });

  test('finds a contradiction in a sentence that reports a question and then announces a change', async () => {
    const read = () => ({ entails: 0, contradicts: 0.99 });
    const reported = 'Players were wondering why survey probes last so long';
    expect(await firstMatch(`${reported}, so they now expire after 90 days.`, read)).toMatchObject({
      issue: 104,
      stance: 'contradicts',
      confidence: expect.stringMatching(/high|medium/),
      judge: 'meaning',
    });
    for (const rest of [
      'and whether they now expire after 90 days',
      ', so I hope they now expire after 90 days',
    ])
      expect(await firstMatch(`${reported} ${rest}.`, read)).toBeUndefined();
  });

  test.each([
    ['another value', 'Survey probes expire after 90 days and cannot be recovered by their launcher.'],
    [
      'an old state',
      'Fixed a bug where survey probes expire after 180 days and cannot be recovered by their launcher.',
    ],
    ['another unit', EVIDENCE[104].replace('days', 'hours')],
    ['a replaced value', EVIDENCE[104].replace('180', '180 → 90')],
    ['a withdrawn rule', `## Removed\n- ${EVIDENCE[104]}`],
    ['half of the claim', 'Survey probes expire after 180 days.'],
    ['a question', 'Do survey probes expire after 180 days, and can their launcher recover them?'],
  ])('does not let the model turn %s into support', async (_, text) => {
    expect((await firstMatch(text, () => ({ entails: 0.99, contradicts: 0 })))?.stance).not.toBe('supports');
  });

  test('does not call it support where words agree and the model sees a contradiction', async () => {
    expect((await firstMatch(EVIDENCE[104], () => ({ entails: 0.99, contradicts: 0 }))).stance).toBe(
      'supports',
    );
    expect((await firstMatch(EVIDENCE[104], () => ({ entails: 0, contradicts: 0.99 }))).stance).not.toBe(
      'supports',
    );
  });

  test('quotes the later sentence that changes a rule in other words', async () => {
    const change = 'From now on a probe keeps going for good.';
    const read = (pair) =>
      pair.includes(change) ? { entails: 0, contradicts: 0.99 } : { entails: 0.99, contradicts: 0 };
    const { stance, quote } = await firstMatch(`${EVIDENCE[104]} I never liked it. ${change}`, read);
    expect([stance, quote]).toEqual(['contradicts', change]);
  });

  test('gives a post the same result in any batch', async () => {
    const texts = [...Object.values(PARAPHRASED), '', ...Object.values(EVIDENCE)];
    const alone = await Promise.all(texts.map((text) => matchWith(scriptedModels(), [text])));
    expect((await matchWith(scriptedModels(), texts.toReversed())).toReversed()).toEqual(alone.flat());
  });

  test('a look back for one claim asks the models nothing about unrelated posts', async () => {
    const models = scriptedModels();
    const only = ({ text }) => text.includes('Survey probes');
    const matched = await matchWith(models, ['The weather was fine for the picnic.', EVIDENCE[104]], {
      only,
    });
    expect(matched.map(({ result }) => result.matches.map(({ issue }) => issue))).toEqual([[], [104]]);
    expect(models.asked.join()).not.toContain('picnic');
  });

  test('keeps what the models read before they failed, goes on by words, and warns once', async () => {
    const models = scriptedModels();
    const warnings = [];
    const pipeline = pipelineWith(models, (message) => warnings.push(message));
    const judges = [];
    for await (const each of pipeline.matchEach(Array(130).fill(EVIDENCE[104]), postOf)) {
      models.fault = 'Time is up.';
      expect(each.result.route).toBe('comment');
      judges.push(each.judge);
    }
    expect([judges.length, judges[0], judges.at(-1)]).toEqual([130, 'meaning', 'words']);
    expect(warnings).toEqual(['Going on by words alone. Time is up.']);
  });
});

test('without models, the key warns, the flag fails, and neither fetches unasked', async () => {
  const hub = await startServer(() => ({ status: 404 }));
  const cwd = tempFolder({
    'items.jsonl': JSON.stringify({ id: 'p1', text: EVIDENCE[104] }),
    'on.yaml': 'match: { meaning: yes }',
  });
  const options = { cwd, env: { HF_ENDPOINT: hub.url, AURORA_MONITOR_MODELS: join(cwd, 'models') } };
  const files = ['--manual', FARLIGHT, '--issues', join(ROOT, 'fixtures/issues.json')];
  const match = (...flags) => cli(['match', ...files, '--items', 'items.jsonl', '--json', ...flags], options);

  const { stdout } = await match();
  expect(jsonLines(stdout)[0].route).toBe('comment');
  expect(await match('--config', 'on.yaml', '--no-meaning')).toMatchObject({ code: 0, stdout });
  expect((await cli(['doctor', '--config', 'on.yaml'], options)).stdout).toMatch(
    /^warning +models: .* is missing/m,
  );
  expect(hub.requests).toEqual([]);

  const warning = expect.stringMatching(/warning: Going on by words alone.*answered 404/);
  expect(await match('--config', 'on.yaml')).toMatchObject({ code: 0, stdout, stderr: warning });
  const refusal = { code: 2, stdout: '', stderr: expect.stringMatching(/error: .*answered 404/) };
  expect(await match('--meaning')).toMatchObject(refusal);
  expect(await cli(['explain', EVIDENCE[104], ...files, '--meaning'], options)).toMatchObject(refusal);
  expect(await cli(['models'], options)).toMatchObject(refusal);
});
