import { gzipSync } from 'node:zlib';
import nock from 'nock';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createFetcher } from '../../src/http/fetcher';
import { VERSION } from '../../src/base/package-version';
import { FAULTS, startSite } from '../support/faults';
import { quietWorld } from '../support/reading';

// Importing nock intercepts every request; only the test that uses it wants that.
nock.restore();

const API = { robots: false };
const redirect = (location, status = 302) => ({ status, headers: { location } });

async function setUp(answer = () => ({ body: 'ok' }), settings = {}, env = {}) {
  const site = await startSite({}, answer);
  const world = quietWorld({ env });
  const { request } = createFetcher(world, {
    delay_ms: 10,
    retry_base_ms: 100,
    timeout_ms: 20_000,
    ...settings,
  });
  return { site, world, get: (path, options) => request(site.url + path, options), request };
}

test('says who it is, and paces its requests to each host', async () => {
  const env = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'example/manual' };
  const { site, world, get, request } = await setUp(undefined, {}, env);
  const other = await startSite({}, () => ({ body: '' }));
  await Promise.all([get('/a'), get('/b'), request(other.url, API)]);
  expect(site.paths()).toEqual(['/robots.txt', '/a', '/b']);
  expect(world.waits).toEqual([10, 10]);
  expect(site.requests[0].headers['user-agent']).toBe(
    `aurora-monitor/${VERSION} (+https://git.example/example/manual)`,
  );
});

describe('robots.txt', () => {
  test.each([
    ['User-agent: *\nDisallow: /t/*/*.rss', '/t/x/1.rss', false],
    ['User-agent: *\nDisallow: /t/*/*.rss', '/t/1.json', true],
    ['User-agent: *\nDisallow: /\nAllow: /posts.json$', '/posts.json', true],
    ['User-agent: *\nDisallow: /*action=', '/index.php?action=.xml', false],
    ['\ufeffUser-agent: Aurora-Monitor\r\nDisallow: /\r\n\r\nUser-agent: *\r\nAllow: /', '/a', false],
  ])('%j on %s allows: %s', async (robots, path, allowed) => {
    const { site, get } = await setUp();
    site.robots = robots;
    const outcome = await get(path).then(({ text }) => text, String);
    expect(outcome).toContain(allowed ? 'ok' : 'robots.txt does not allow');
    expect(site.paths().includes(path)).toBe(allowed);
  });

  test("governs a redirect, by the rules of the redirect's host", async () => {
    const other = await startSite({ robots: 'User-agent: *\nDisallow: /' }, () => ({ body: '' }));
    const { get } = await setUp(() => redirect(`${other.url}/a`));
    await expect(get('/a')).rejects.toThrow('robots.txt does not allow');
    expect(other.paths()).toEqual(['/robots.txt']);
  });

  test('allows nothing while it fails, and is not asked for again', async () => {
    const { site, get } = await setUp();
    site.fault = FAULTS.unavailable;
    await expect(get('/a')).rejects.toThrow('rules are unknown');
    await expect(get('/b')).rejects.toThrow('rules are unknown');
    expect(site.paths()).toEqual(Array(4).fill('/robots.txt'));
  });

  test.each([
    [5, [5000]],
    [3600, []],
  ])('has its Crawl-delay of %d s obeyed, or else nothing is read', async (seconds, waits) => {
    const { site, world, get } = await setUp();
    site.robots = `User-agent: *\nCrawl-delay: ${seconds}`;
    await get('/a').catch((error) => expect(error.message).toContain('Crawl-delay of 3600 s'));
    expect(world.waits).toEqual(waits);
    expect(site.paths().includes('/a')).toBe(waits.length > 0);
  });
});

describe('retries', () => {
  const date = 'Sun, 01 Mar 2026 12:00:00 GMT';

  test.each([
    [503, {}, [100, 200, 400]],
    [429, { 'retry-after': '7' }, [7000, 7000, 7000]],
    [429, { date, 'retry-after': 'Sun, 01 Mar 2026 12:00:09 GMT' }, [9000, 9000, 9000]],
    [429, { 'retry-after': '-1' }, [100, 200, 400]],
    [503, { 'retry-after': '3600' }, []],
    [403, {}, []],
  ])('after %d with %j wait %j', async (status, headers, waits) => {
    const { site, world, get } = await setUp(() => ({ status, headers, body: 'why' }));
    expect(await get('/a', API)).toMatchObject({ status, text: 'why' });
    expect(world.waits).toEqual(waits);
    expect(site.requests).toHaveLength(waits.length + 1);
  });

  test('leave a host alone once it has asked for a long pause', async () => {
    const { site, get } = await setUp(() => ({ status: 429, headers: { 'retry-after': '3600' } }));
    await get('/a', API);
    expect((await get('/b', API)).status).toBe(429);
    expect(site.paths()).toEqual(['/a']);
  });

  test('get past a network error, and name one that lasts without the key', async () => {
    const { site, world, get } = await setUp();
    nock.activate();
    onTestFinished(() => {
      nock.cleanAll();
      nock.restore();
    });
    const reset = Object.assign(new Error('reset while sending key=hidden-key'), { code: 'ECONNRESET' });
    nock(site.url).get('/a').twice().replyWithError(reset).get('/a').reply(200, 'third time');
    expect((await get('/a', API)).text).toBe('third time');

    world.logged.info.length = 0;
    nock(site.url).get('/b').query(true).times(4).replyWithError(reset);
    const message = await get('/b?key=hidden-key', API).catch(String);
    expect(message).toMatch(/\/b could not be reached \(ECONNRESET.*in 4 tries/);
    expect(message + world.logged.info.join()).not.toContain('hidden-key');
  });
});

describe('limits', () => {
  const stall = (_request, response) => {
    response.writeHead(200).write('start');
    return 'answered';
  };
  const bomb = () => ({
    headers: { 'content-encoding': 'gzip' },
    body: gzipSync(Buffer.alloc(17 * 2 ** 20)),
  });

  test.each([
    ['timed out after 100 ms', FAULTS.hang, 100],
    ['timed out after 150 ms', stall, 150],
    ['cut its answer off', FAULTS.cutBody, 20_000],
    ['limit of 16 MB', bomb, 20_000],
    ['redirects more than 5 times', FAULTS.redirectLoop, 20_000],
    ['no web address', () => redirect('ftp://127.0.0.1/a'), 20_000],
  ])('%s', async (words, fault, timeout_ms) => {
    const { site, get } = await setUp(undefined, { timeout_ms });
    site.fault = fault;
    await expect(get('/a', API)).rejects.toThrow(words);
  });
});

describe('secrets', () => {
  const headers = { Authorization: 'Bearer hidden-token', 'X-Custom': 'hidden', Accept: 'text/plain' };

  test('follow a redirect on the same host only', async () => {
    const other = await startSite({}, () => ({ body: 'moved' }));
    const { site, get } = await setUp(({ url }) => redirect(url.pathname === '/a' ? '/b' : `${other.url}/c`));
    expect(await get('/a', { ...API, headers })).toMatchObject({ text: 'moved', url: `${other.url}/c` });
    expect(site.requests[1].headers.authorization).toBe('Bearer hidden-token');
    expect(other.requests[0].headers.accept).toBe('text/plain');
    expect(JSON.stringify(other.requests[0].headers)).not.toContain('hidden');
  });

  test.each([
    ['query', '/a?key=hidden-key', {}],
    ['body', '/a', { method: 'POST', body: 'password=hidden' }],
  ])('in the %s stop a redirect to another host', async (_where, path, options) => {
    const other = await startSite({}, () => ({ body: '' }));
    const { get } = await setUp(({ url }) => redirect(`${other.url}/a${url.search}`, 307));
    const message = await get(path, { ...API, ...options }).catch(String);
    expect(message).toContain('credentials are never sent on');
    expect(message).not.toContain('hidden');
    expect(other.requests).toEqual([]);
  });

  test('stay out of the complaint about a bad header or address', async () => {
    const { site, get, request } = await setUp();
    const messages = [
      await get('/a', { headers: { authorization: 'hidden\ntoken' } }).catch(String),
      await request(site.url.replace('//', '//user:hidden@')).catch(String),
    ];
    expect(messages).toEqual([expect.stringContaining('line break'), expect.stringContaining('password')]);
    expect(messages.join()).not.toContain('hidden');
  });
});
