import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { fetchByEnvironment } from '../../src/http/proxy';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';
import { startServer } from '../support/server';

/** Forwards plain requests, which all aim at loopback, and refuses every tunnel. */
async function startProxy(refusal = 'HTTP/1.1 403 Forbidden\r\n\r\n') {
  const seen = [];
  const note = ({ method, url, headers }) =>
    seen.push({ method, url, login: headers['proxy-authorization'] });
  const server = createServer((incoming, response) => {
    note(incoming);
    const { method, headers } = incoming;
    const onAnswer = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    incoming.pipe(request(incoming.url, { method, headers }, onAnswer));
  }).on('connect', (incoming, socket) => {
    note(incoming);
    socket.end(refusal);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { seen, host: `127.0.0.1:${server.address().port}` };
}

test("a run sends the forum's and GitHub's requests through the proxy, with its login", async () => {
  const proxy = await startProxy();
  const { forum, github, post, run, commentsOn } = await startForumScenario();
  const written = post(EVIDENCE[104]);
  forum.requests.length = 0;
  const env = { http_proxy: `http://runner:let%40me%20in@${proxy.host}` };
  expect(await run(march(4), [], { env })).toMatchObject({ code: 0 });
  expect(commentsOn(written)).toHaveLength(1);
  const sentTo = (origin) => proxy.seen.filter(({ url }) => url.startsWith(`${origin}/`));
  expect(sentTo(forum.url)).toHaveLength(forum.requests.length);
  expect(sentTo(new URL(github.env.GITHUB_API_URL).origin).map(({ method }) => method)).toContain('POST');
  expect(new Set(proxy.seen.map(({ login }) => atob(login.slice(6))))).toEqual(new Set(['runner:let@me in']));
});

test('NO_PROXY exempts a host, a port or a range, and each scheme has its own variable', async () => {
  const proxy = await startProxy();
  const { url } = await startServer(() => ({ body: 'here' }));
  const { port } = new URL(url);
  const isProxied = async (env, address = url) => {
    proxy.seen.length = 0;
    expect(await (await fetchByEnvironment({ HTTP_PROXY: proxy.host, ...env })(address)).text()).toBe('here');
    return proxy.seen.length > 0;
  };
  for (const list of ['*', 'a.example, 127.0.0.1', `127.0.0.1:${port}`, '127.0.0.0/8']) {
    expect([list, await isProxied({ no_proxy: list })]).toEqual([list, false]);
  }
  for (const list of ['', ',', '0.1', '127.0.0.1:1', '10.0.0.0/8', '127.0.0.0/99', '::1']) {
    expect([list, await isProxied({ NO_PROXY: list })]).toEqual([list, true]);
  }
  expect(await isProxied({ NO_PROXY: '*.LOCALHOST' }, `http://localhost:${port}`)).toBe(false);
  expect(await isProxied({ http_proxy: '' })).toBe(true);
  expect(await isProxied({ HTTP_PROXY: '', HTTPS_PROXY: proxy.host })).toBe(false);
});

test('https asks for a tunnel, and a failure names the proxy but not its password', async () => {
  const proxy = await startProxy();
  const address = `https://${proxy.host}/`;
  const failure = await fetchByEnvironment({ HTTPS_PROXY: `me:hush@${proxy.host}` })(address).catch(String);
  expect(proxy.seen).toMatchObject([{ method: 'CONNECT', url: proxy.host }]);
  expect(failure).toMatch(/through the proxy 127\S+ that HTTPS_PROXY names: .*403/);
  expect(failure).not.toContain('hush');
  await expect(fetchByEnvironment({ HTTPS_PROXY: `socks5://${proxy.host}` })(address)).rejects.toThrow(
    'HTTPS_PROXY is no http or https address',
  );
});

test('a proxy that hangs up is asked once', async () => {
  const proxy = await startProxy('');
  await expect(fetchByEnvironment({ HTTPS_PROXY: proxy.host })(`https://${proxy.host}/`)).rejects.toThrow(
    'proxy',
  );
  expect(proxy.seen).toHaveLength(1);
});
