import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { download } from '../../src/models/download';
import { tempFolder } from '../support/bundle';
import { startServer } from '../support/server';
import { digest, worldWith } from './support';

const BYTES = Buffer.from(Array.from({ length: 1000 }, (_, index) => index % 251));
const FILE = { model: 'example/tiny', commit: 'abc', path: 'w.bin', bytes: 1000, sha256: digest(BYTES) };

const whole = () => ({ body: BYTES });
const rest = ({ headers }) =>
  headers.range ? { status: 206, body: BYTES.subarray(Number(/\d+/.exec(headers.range))) } : whole();
const cutOff = (_, response) => {
  response.writeHead(200, { 'content-length': BYTES.length });
  response.write(BYTES.subarray(0, 400), () => setTimeout(() => response.destroy(), 100));
};

/** The hub gives these answers in turn, and then the last one for good. */
async function fetchFrom(answers, { left, env, signal = new AbortController().signal } = {}) {
  const hub = await startServer((...call) => (answers.length > 1 ? answers.shift() : answers[0])(...call));
  const world = worldWith({ HF_ENDPOINT: `${hub.url}/`, GITHUB_TOKEN: 'ghs_invented', ...env });
  const folder = tempFolder();
  const path = join(folder, 'w.bin');
  if (left) writeFileSync(`${path}.part`, left);
  const error = await download(FILE, path, world, signal).catch((thrown) => thrown);
  const isIntact = existsSync(path) && readFileSync(path).equals(BYTES);
  return { ...world, requests: hub.requests, error, isIntact, files: readdirSync(folder) };
}

test('asks HF_ENDPOINT for the pinned commit, follows its redirect and sends no token', async () => {
  const { requests, isIntact, files } = await fetchFrom([
    () => ({ status: 302, headers: { location: '/cdn' } }),
    whole,
  ]);
  expect(requests.map(({ url }) => url.pathname)).toEqual(['/example/tiny/resolve/abc/w.bin', '/cdn']);
  expect(requests[0].headers['user-agent']).toMatch(/^aurora-monitor\//);
  expect(JSON.stringify(requests.map(({ headers }) => headers))).not.toContain('ghs_invented');
  expect([isIntact, files]).toEqual([true, ['w.bin']]);
});

test('sends HF_TOKEN to the hub, and not to the store that it redirects to', async () => {
  const store = await startServer(whole);
  const redirect = () => ({ status: 302, headers: { location: store.url } });
  const { requests, isIntact } = await fetchFrom([redirect], { env: { HF_TOKEN: 'hf_invented\n' } });
  const sent = [...requests, ...store.requests].map(({ headers }) => headers.authorization);
  expect([sent, isIntact]).toEqual([['Bearer hf_invented', undefined], true]);
});

test('names HF_TOKEN when the hub refuses it', async () => {
  const { error } = await fetchFrom([() => ({ status: 401 })], { env: { HF_TOKEN: 'hf_invented' } });
  expect(error.message).toContain('did not accept HF_TOKEN');
});

test('goes on where a download was cut off, and shows how far it is', async () => {
  const { requests, isIntact, lines } = await fetchFrom([cutOff, rest]);
  expect(requests.map(({ headers }) => headers.range)).toEqual([undefined, 'bytes=400-']);
  expect(lines).toContain('Fetching example/tiny/w.bin: 40% of 1 MB.');
  expect(isIntact).toBe(true);
});

test.each([
  ['a sound start', BYTES.subarray(0, 300), rest, 1],
  ['a sound start, from a hub that ignores ranges', BYTES.subarray(0, 300), whole, 1],
  ['a damaged start', Buffer.alloc(300), rest, 2],
  ['too much', Buffer.alloc(2000), rest, 1],
  ['all of it', BYTES, rest, 0],
])('completes a file where an earlier run left %s', async (_, left, answer, count) => {
  const { requests, isIntact } = await fetchFrom([answer], { left });
  expect([isIntact, requests.length]).toEqual([true, count]);
});

test('backs off on 429, for as long as the hub asks', async () => {
  const limited = (headers) => () => ({ status: 429, headers });
  const { waits, isIntact } = await fetchFrom([
    limited(),
    limited(),
    limited({ 'retry-after': '7' }),
    limited({ ratelimit: '"resolvers";r=0;t=42' }),
    whole,
  ]);
  expect([waits, isIntact]).toEqual([[5000, 20_000, 7000, 42_000], true]);
});

test.each([
  ['429 for good', () => ({ status: 429 }), 'answered 429', 5],
  [
    'a wait of a day',
    () => ({ status: 429, headers: { 'retry-after': '86400' } }),
    'a wait of 1440 minutes',
    1,
  ],
  ['503', () => ({ status: 503 }), 'answered 503', 3],
  ['404', () => ({ status: 404 }), 'answered 404', 1],
  ['other bytes', () => ({ body: Buffer.alloc(1000) }), 'does not have the pinned hash', 1],
  ['a login page', () => ({ body: '<html>Sign in</html>' }), 'does not have the pinned hash', 1],
  ['too many bytes', () => ({ body: Buffer.concat([BYTES, BYTES]) }), 'does not have the pinned hash', 1],
])('gives up on %s, with the cause and no file', async (_, answer, cause, count) => {
  const { error, files, requests } = await fetchFrom([answer]);
  expect(error.message).toContain(cause);
  expect(error.message).toContain('AURORA_MONITOR_MODELS');
  expect([files, requests.length]).toEqual([[], count]);
});

test('stops waiting for a silent hub when it is told to', async () => {
  const { error, waits } = await fetchFrom([() => undefined], { signal: AbortSignal.timeout(50) });
  expect([error.name, waits]).toEqual(['TimeoutError', []]);
});
