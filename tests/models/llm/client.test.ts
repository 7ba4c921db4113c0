import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LlmClient } from '../../../src/models/llm/client';
import { Sender } from '../../../src/models/llm/sender';
import { llmSettings } from '../../../src/models/llm/settings';
import { tempFolder } from '../../support/bundle';
import { fault, FAULTS, startLanguageModel } from '../../support/llm';
import { startServer } from '../../support/server';
import { worldWith } from '../support';

const KEY = 'key-of-the-ferry-company';
const question = (text = 'The ferry leaves at noon.') => ({
  instructions: 'Answer in JSON.',
  input: { text },
  answerSchema: { type: 'object' },
});
const parse = (json) => {
  if (!('ok' in json)) throw new Error('no ok');
  return json.ok;
};
const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);

function open(settings, { env = {}, cwd = '/', cacheFolder } = {}) {
  const world = { ...worldWith({ PATH: process.env.PATH, AURORA_MONITOR_LLM_KEY: KEY, ...env }), cwd };
  return { world, model: new LlmClient(new Sender(llmSettings.parse(settings), world, true), cacheFolder) };
}

describe('an endpoint', () => {
  test('gets the key, the two messages, one token limit and a strict schema', async () => {
    const llm = await startLanguageModel(() => ({ ok: 1 }));
    const { model } = open(llm.settings);
    expect(await model.ask(question(), parse)).toBe(1);
    expect(llm.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
    expect(JSON.parse(llm.requests[0].body)).toEqual({
      model: 'stand-in',
      messages: [
        { role: 'system', content: 'Answer in JSON.' },
        { role: 'user', content: '{"text":"The ferry leaves at noon."}' },
      ],
      max_completion_tokens: 16000,
      response_format: {
        type: 'json_schema',
        json_schema: { name: 'answer', strict: true, schema: { type: 'object' } },
      },
    });
    expect(model.tokensSpent).toBe(15);
  });

  test('that refuses max_completion_tokens gets max_tokens', async () => {
    const refusal = fault({ status: 422, json: { detail: 'unknown field max_completion_tokens' } });
    const llm = await startLanguageModel((_, { body }) =>
      JSON.parse(body).max_tokens ? { ok: 1 } : refusal,
    );
    expect(await open(llm.settings).model.ask(question(), parse)).toBe(1);
    expect(llm.requests[1].body).not.toContain('max_completion_tokens');
  });

  test.each([
    '<think>Is it {"ok": 2}?</think>\n{"ok": 1}',
    'Is it {"ok": 2}?</think>{"ok": 1}',
    '```json\n{"ok": 1}\n```',
  ])('may answer %j', async (text) => {
    const llm = await startLanguageModel(() => text);
    expect(await open(llm.settings).model.ask(question(), parse)).toBe(1);
  });

  const error = (status, body, headers) => fault({ status, headers, json: { error: body } });
  const gemini = (detail) =>
    fault({ status: 429, json: [{ error: { message: 'Check your billing.', details: [detail] } }] });
  const finish = (finish_reason) => fault({ json: { choices: [{ finish_reason }] } });

  test.each([
    ['no-credit', 'all', FAULTS.noCredit],
    ['no-credit', 'all', error(402, { message: 'Pay first.' })],
    ['no-credit', 'all', error(200, { message: 'Pay first.', code: 402 })],
    ['no-credit', 'all', error(400, { message: 'You have reached your API usage limits.' })],
    ['no-credit', 'all', gemini({ quotaId: 'RequestsPerDayPerModel', retryDelay: '5s' })],
    ['wrong-key', 'all', FAULTS.wrongKey],
    ['wrong-key', 'all', error(400, { message: 'API key not valid.' })],
    ['rate-limit', 'all', error(429, { message: 'Tomorrow.' }, { 'retry-after': '80000' })],
    ['unreachable', 'all', error(404, 'no such model')],
    ['refused', 'question', FAULTS.refusal],
    ['refused', 'question', finish('content_filter: PROHIBITED_CONTENT')],
    ['refused', 'question', error(403, { message: 'Your input was flagged.' })],
    ['cut-off', 'question', FAULTS.cutOff],
    ['too-long', 'question', FAULTS.tooLong],
    ['invalid-answer', 'question', FAULTS.noJson],
    ['invalid-answer', 'question', { other: 1 }],
    ['invalid-answer', 'question', fault({ body: '<html>Welcome</html>' })],
    ['failed', 'question', finish('error')],
    ['failed', 'question', error(400, { message: 'Bad.' })],
  ])('fails with %s, for %s, without a retry (%#)', async (kind, scope, answer) => {
    const llm = await startLanguageModel(({ text }) => (text === 'other' ? { ok: 1 } : answer));
    const { model } = open(llm.settings, { cacheFolder: tempFolder() });
    expect(await failureOf(model.ask(question(), parse))).toMatchObject({ kind, scope });
    expect(model.isCached(question())).toBe(false);
    const next = await model.ask(question('other'), parse).catch((failure) => failure.kind);
    expect([next, llm.requests.length]).toEqual(scope === 'all' ? [kind, 1] : [1, 2]);
  });

  test('is waited for as long as it asks, or by a list of waits', async () => {
    const answers = [
      error(529, { message: 'Overloaded.' }),
      error(429, { message: 'Slow down.' }, { 'retry-after': '7' }),
      gemini({ retryDelay: '45.8s' }),
      error(200, { message: 'Slow down.', code: 429 }),
      { ok: 1 },
    ];
    const llm = await startLanguageModel(() => answers.shift());
    const { model, world } = open(llm.settings);
    expect(await model.ask(question(), parse)).toBe(1);
    expect(world.waits).toEqual([500, 7000, 45_800, 30_000]);
  });

  test('that closes a kept connection is asked again at once, and without a message', async () => {
    const choices = [{ message: { content: '{"ok": 1}' } }];
    const server = await startServer((_, response) =>
      server.requests.length === 2 ? void response.destroy() : { json: { choices } },
    );
    const { model, world } = open({ url: server.url, model: 'stand-in' });
    expect([await model.ask(question(), parse), await model.ask(question('other'), parse)]).toEqual([1, 1]);
    expect([server.requests.length, world.lines, world.waits]).toEqual([3, [], []]);
  });

  test('that fails on every question is given up', async () => {
    const llm = await startLanguageModel(() => FAULTS.serverError);
    const { model } = open({ ...llm.settings, concurrency: 1 });
    const asked = Array.from({ length: 20 }, (_, index) => failureOf(model.ask(question(`${index}`), parse)));
    expect((await Promise.all(asked)).at(-1)).toMatchObject({ kind: 'unreachable', scope: 'all' });
    expect(llm.requests).toHaveLength(8 * 3);
  });

  test('that is silent runs into the time limit', async () => {
    const llm = await startLanguageModel(() => new Promise(() => undefined));
    const { model } = open({ ...llm.settings, timeout_seconds: 1 });
    expect((await failureOf(model.ask(question(), parse))).message).toContain('did not answer in time');
  });

  test('that reads a part of the prompt is not believed', async () => {
    const choices = [{ message: { content: '{"ok": 1}' } }];
    const llm = await startLanguageModel(() => fault({ json: { choices, usage: { prompt_tokens: 2050 } } }));
    const failure = await failureOf(open(llm.settings).model.ask(question('ferry '.repeat(5000)), parse));
    expect(failure.message).toMatch(/read 2050 of about 8\d{3} tokens.*OLLAMA_CONTEXT_LENGTH/);
  });
});

describe('the key', () => {
  test('follows no redirect', async () => {
    const other = await startServer(() => ({ json: {} }));
    const llm = await startLanguageModel(() => fault({ status: 307, headers: { location: other.url } }));
    expect((await failureOf(open(llm.settings).model.ask(question(), parse))).message).toContain('redirect');
    expect(other.requests).toEqual([]);
  });

  test('is taken out of errors and answers that echo it', async () => {
    const message = `${'x'.repeat(150)} ${KEY}`;
    const answers = [{ ok: `by ${KEY}` }, fault({ status: 401, json: { error: { message } } })];
    const llm = await startLanguageModel(() => answers.shift());
    const { model } = open(llm.settings);
    expect(await model.ask(question(), parse)).toBe('by ***');
    expect((await failureOf(model.ask(question(), parse))).message).toContain('x ***');
  });

  test('is refused, and not shown, when it has a line break', async () => {
    const llm = await startLanguageModel();
    const { model } = open(llm.settings, { env: { AURORA_MONITOR_LLM_KEY: 'ferry\ncompany' } });
    expect((await failureOf(model.ask(question(), parse))).message).not.toContain('ferry');
    expect(llm.requests).toEqual([]);
  });
});

describe('cost', () => {
  test('an answer is paid for once for each question and model', async () => {
    const [llm, cacheFolder] = [await startLanguageModel(() => ({ ok: 1 })), tempFolder()];
    const ask = (settings, asked = question()) => open(settings, { cacheFolder }).model.ask(asked, parse);
    const { model } = open(llm.settings, { cacheFolder });
    await Promise.all([model.ask(question(), parse), model.ask(question(), parse)]);
    await ask(llm.settings);
    expect(llm.requests).toHaveLength(1);
    await ask({ ...llm.settings, model: 'other' });
    await ask(llm.settings, { ...question(), instructions: 'Other.' });
    expect(llm.requests).toHaveLength(3);
  });

  test.each(['{"ok', '{}'])('a cached answer that reads %s is asked for again', async (damaged) => {
    const [llm, cacheFolder] = [await startLanguageModel(() => ({ ok: 1 })), tempFolder()];
    const { model } = open(llm.settings, { cacheFolder });
    await model.ask(question(), parse);
    const folder = join(cacheFolder, '_answers');
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), damaged);
    expect([await model.ask(question(), parse), llm.requests.length]).toEqual([1, 2]);
  });

  test('a run whose time is up asks no more', async () => {
    const llm = await startLanguageModel(() => ({ ok: 1 }));
    const { model } = open({ ...llm.settings, max_minutes_per_run: 0 });
    expect(await model.ask(question('first'), parse)).toBe(1);
    expect((await failureOf(model.ask(question(), parse))).message).toContain('max_minutes_per_run');
  });

  test.each([
    [1, 1],
    [3500, 3],
  ])('a budget of %i tokens allows %i questions of 1,000', async (budget, allowed) => {
    const llm = await startLanguageModel(() => ({ ok: 1 }));
    const { model } = open({ ...llm.settings, max_tokens_per_run: budget });
    const asked = [...'abcdef'].map((letter) => model.ask(question(letter.repeat(3500)), parse));
    const results = await Promise.all(asked.map((each) => each.catch(({ kind }) => kind)));
    expect(results).toEqual([...Array(allowed).fill(1), ...Array(6 - allowed).fill('budget')]);
  });

  test('a few questions run at once', async () => {
    const held = [];
    const llm = await startLanguageModel(async () => {
      await new Promise((release) => held.push(release) % 3 === 0 && held.forEach((each) => each()));
      return { ok: held.length };
    });
    const { model } = open({ ...llm.settings, concurrency: 3 });
    const seen = await Promise.all([...'abcdef'].map((text) => model.ask(question(text), parse)));
    expect(seen).toEqual([3, 3, 3, 6, 6, 6]);
  });
});

describe('a command', () => {
  const node = (script) => ({ command: [process.execPath, '-e', script] });

  test('gets the question on standard input, an empty folder and only the named variables', async () => {
    const cwd = tempFolder({
      'judge.cjs': `const fs = require('fs');
        console.log(JSON.stringify({ ok: { input: fs.readFileSync(0, 'utf8'), args: process.argv.slice(2),
          names: Object.keys(process.env).sort(), folder: process.cwd(), files: fs.readdirSync('.') } }));`,
    });
    const settings = { command: [process.execPath, './judge.cjs', '$HOME; x', ''], env: ['WANTED'] };
    const { model } = open(settings, { cwd, env: { HOME: cwd, WANTED: '1', GITHUB_TOKEN: 'unwanted' } });
    const seen = await model.ask(question(), parse);
    expect(seen).toMatchObject({
      input: 'Answer in JSON.\n{"text":"The ferry leaves at noon."}\n',
      args: ['$HOME; x', ''],
      names: ['HOME', 'PATH', 'WANTED'],
      files: [],
    });
    expect(model.name).toBe('node judge.cjs');
    expect(existsSync(seen.folder)).toBe(false);
    expect(model.tokensSpent).toBeGreaterThan(0);
  });

  test.each([
    [{ command: 'no-such-program --flag' }, 'all', 'could not be started (ENOENT)'],
    [{ command: [import.meta.filename] }, 'all', 'chmod +x'],
    [{ ...node('setInterval(() => {}, 100)'), timeout_seconds: 1 }, 'question', 'did not answer in time'],
    [
      { ...node('console.error("bad", process.env.MY_VALUE); process.exit(3)'), env: ['MY_VALUE'] },
      'question',
      'exit code 3 (bad ***)',
    ],
  ])('says why it failed (%#)', async (settings, scope, words) => {
    const { model } = open(settings, { env: { MY_VALUE: 'token-of-mine' } });
    const failure = await failureOf(model.ask(question(), parse));
    expect(failure).toMatchObject({ scope, message: expect.stringContaining(words) });
  });
});

test.each([
  [{}, 'needs a url and a model'],
  [{ url: 'http://127.0.0.1:9' }, 'needs a url and a model'],
  [{ url: 'http://127.0.0.1:9', command: ['x'] }, 'not both'],
  [{ url: 'http://me:secret@127.0.0.1:9', model: 'm' }, 'must hold no key'],
  [{ command: [] }, 'must begin with a program'],
])('the settings %j are refused', (settings, words) => {
  expect(llmSettings.safeParse(settings).error.issues[0].message).toContain(words);
});
