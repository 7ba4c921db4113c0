import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createLanguageModel } from '../../../src/models/llm/client';
import { llmSettings } from '../../../src/models/llm/settings';
import { cli, tempFolder } from '../../support/bundle';
import { worldWith } from '../support';

const { LLAMA_DIR = '', LLAMA_THREADS = '2' } = process.env;
const KEY = 'key-of-the-ferry-company';
let server, settings;

beforeAll(async () => {
  const args = [
    '--model',
    join(LLAMA_DIR, 'model.gguf'),
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--api-key',
    KEY,
  ];
  const sizes = ['--ctx-size', '4096', '--parallel', '1', '--threads', LLAMA_THREADS, '--seed', '1'];
  server = spawn(join(LLAMA_DIR, 'env/bin/llama-server'), [...args, ...sizes], {
    env: { OMP_NUM_THREADS: LLAMA_THREADS },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const url = await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      const address = /server is listening on (http:\S+)/.exec((log += text))?.[1];
      if (address) resolve(`${address}/v1`);
    });
    server.on('error', reject).on('exit', () => reject(new Error(log)));
  });
  // So small a model may repeat itself until the limit.
  settings = { url, model: 'SmolLM2-135M-Instruct', concurrency: 1, max_answer_tokens: 150 };
});

afterAll(() => server?.kill());

const open = (key) =>
  createLanguageModel(llmSettings.parse(settings), worldWith({ AURORA_MONITOR_LLM_KEY: key }));
const QUESTION = {
  instructions: 'Say whether the text is about a ferry.',
  input: { text: 'The ferry leaves at noon.' },
  answerSchema: {
    type: 'object',
    properties: { ferry: { type: 'boolean' } },
    required: ['ferry'],
    additionalProperties: false,
  },
};

test('the server answers in the schema, and reports its tokens', async () => {
  const model = open(KEY);
  expect(await model.ask(QUESTION, (json) => json)).toEqual({ ferry: expect.any(Boolean) });
  expect(model.tokensSpent).toBeGreaterThan(30);
});

test('a wrong key is named as the cause', async () => {
  await expect(open('another-key').ask(QUESTION, (json) => json)).rejects.toMatchObject({
    kind: 'wrong-key',
  });
});

test('doctor fails the model, and says that the context is too short', async () => {
  const cwd = tempFolder({ 'aurora-monitor/config.yaml': JSON.stringify({ match: { llm: settings } }) });
  const nowhere = 'http://127.0.0.1:9';
  const env = { AURORA_MONITOR_LLM_KEY: KEY, GITHUB_API_URL: nowhere, GITHUB_GRAPHQL_URL: nowhere };
  const { checks } = JSON.parse((await cli(['doctor', '--json'], { cwd, env })).stdout);
  const [exam, long] = ['language model', 'long prompts'].map((name) =>
    checks.find((each) => each.name === name),
  );
  expect(exam).toMatchObject({ status: 'failed', cure: expect.stringContaining('too weak') });
  // The judge's own schema is accepted and followed, wherever the model stops in time.
  expect(exam.places.join()).not.toContain('invalid-answer');
  expect(long).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('cannot take a prompt of this length'),
    cure: expect.stringContaining('--ctx-size'),
  });
});
