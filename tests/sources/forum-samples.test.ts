// Real responses, which are not ours to ship. SHARED_DIR names a folder with samples/discourse and samples/smf.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { discourse } from '../../src/sources/discourse';
import { feed } from '../../src/sources/feed';
import { smf } from '../../src/sources/smf';
import { readerOf } from '../support/reading';
import { startServer } from '../support/server';

const folder = (kind) => join(process.env.SHARED_DIR, 'samples', kind);
const NO_POSTS = { json: { latest_posts: [] } };

async function readerFor(type, config, answer) {
  const { url } = await startServer(({ url }) => answer(url) || { status: 404, body: '' });
  return readerOf(type, { url, ...config });
}

const byId = ({ items }) => Object.fromEntries(items.map((item) => [item.id, item]));

const latest = async (body) =>
  (await readerFor(discourse, {}, ({ pathname }) => pathname === '/posts.json' && { body })).backfill();

async function watchedTopic(body) {
  const answer = ({ pathname }) => ({ '/posts.json': NO_POSTS, '/t/1.json': { body } })[pathname];
  return (await readerFor(discourse, { watch_topics: [1] }, answer)).backfill();
}

async function underRobots(body) {
  const answer = ({ pathname }) => ({ '/posts.json': NO_POSTS, '/robots.txt': { body } })[pathname];
  return (await readerFor(discourse, { watch_topics: [1] }, answer)).backfill();
}

const asFeed = (count) => async (body) => {
  expect((await latest(body)).error).toContain('not JSON');
  const result = await (await readerFor(feed, {}, ({ pathname }) => pathname === '/' && { body })).backfill();
  expect(result).toMatchObject({ scanned: count, malformed: 0 });
};

const DISCOURSE = {
  async 'posts-2026.json'(body) {
    const result = await latest(body);
    expect(result).toMatchObject({ scanned: 46, malformed: 0 });
    const items = byId(result);
    for (const post of JSON.parse(body).latest_posts.filter(({ id }) => id in items)) {
      const item = items[post.id];
      expect(item).toMatchObject({
        author: post.username,
        title: post.topic_title,
        publishedAt: post.created_at,
      });
      expect(new URL(item.url).pathname).toBe(post.post_url);
      // Judged by the Markdown source, which the reader does not use.
      const typed = post.raw.replace(/\[quote[^]*?\[\/quote\]|^ *>.*|!\[[^\]]*\]/gm, ' ').toLowerCase();
      const words = item.text.toLowerCase().match(/[a-z]{4,}/g) ?? [];
      expect(words.filter((word) => !typed.includes(word))).toEqual([]);
    }
    expect(items[20211].text).toMatch(/^Depends a lot on the show/);
  },
  async 'posts-before-2020.json'(body) {
    expect((await latest(body)).ids).toEqual(['14', '10', '2']);
  },
  async 'topic-2026.json'(body) {
    const { items } = await watchedTopic(body);
    expect(items.map(({ text, links }) => [text.length, links.length])).toEqual([
      [34, 1],
      [0, 1],
      [0, 1],
    ]);
  },
  async 'topic-posts-2026.json'(body) {
    expect(await watchedTopic(body)).toMatchObject({ scanned: 20, malformed: 0 });
  },
  'posts-2026.rss': asFeed(46),
  'topic-2026.rss': asFeed(25),
  async 'robots-default-2024.txt'(body) {
    expect((await underRobots(body)).error).toBeUndefined();
  },
  async 'robots-allowlist-2024.txt'(body) {
    expect((await underRobots(body)).error).toContain('robots.txt does not allow');
  },
};

const smfReader = (answer) =>
  readerFor(
    smf,
    { developers: { 3: 'The Developer' } },
    (url) => url.pathname === '/index.php' && answer(url),
  );
const recent = async (body) => (await smfReader(() => ({ body }))).run();

const thirteenPosts = (isWhole) => async (body) => {
  const result = await recent(body);
  expect(result).toMatchObject({ scanned: 13, malformed: 0 });
  const items = byId(result);
  const developers = result.items.filter(({ authority }) => authority === 'developer').map(({ id }) => id);
  expect(developers).toEqual([
    '176316',
    '176311',
    '176310',
    '176306',
    ...(isWhole ? ['176305'] : []),
    '176303',
  ]);
  expect(items[176303].text).toMatch(/^No\. They only reload/);
  expect(items[176306].text).toContain('Ion | 10 | 000');
  expect(items[176308]).toMatchObject({
    author: 'Tin & Tallow',
    title: expect.stringContaining('< 10k & "armour"'),
  });
  expect(items[176309]).toMatchObject({
    author: 'Zoë Ångström',
    text: expect.stringMatching(/it['’]s €5 —/),
  });
  expect(items[176307].text).not.toMatch(/Select|400/);
  expect(items[176310].notes !== undefined).toBe(!isWhole);
  if (isWhole) expect(items[176304].text).toBe('That matches my test.\nAnd this line is mine again.');
  else expect(items[176304]).toBeUndefined();
};

const counts = (scanned) => async (body) =>
  expect(await recent(body)).toEqual(expect.objectContaining({ scanned, malformed: 0, warnings: [] }));
const refused = (words) => async (body) => expect((await recent(body)).error).toContain(words);

const SMF = {
  '2.0-atom.xml': thirteenPosts(false),
  '2.0-atom-latin1.xml': thirteenPosts(false),
  '2.0-atom-full.xml': thirteenPosts(true),
  '2.1-atom.xml': thirteenPosts(false),
  '2.1-atom-full.xml': thirteenPosts(true),
  '2.0-atom-255.xml': counts(255),
  '2.0-atom-topic-param.xml': (body) => counts(String(body).split('<entry>').length - 1)(body),
  '2.1-atom-posts-by-user.xml': counts(10),
  async '2.0-atom-empty.xml'(body) {
    const result = await recent(body);
    expect([result.ids, result.error]).toEqual([[], undefined]);
  },
  async '2.0-atom-control-char.xml'(body) {
    const { texts } = await recent(body);
    expect(texts[0]).toMatch(/word$/);
    expect(texts[1]).toBe('Pasted from a document: second line.');
  },
  async '2.0-atom-news.xml'(body) {
    const reader = await smfReader(({ search }) => ({ body: search.includes('sa=news') ? body : '<feed/>' }));
    const result = await reader.backfill();
    expect(result.scanned).toBe(String(body).split('<entry>').length - 1);
    expect(byId(result)['topic-13884'].authority).toBe('developer');
  },
  '2.0-rss.xml': refused('names no authors'),
  '2.0-rdf.xml': refused('names no authors'),
  '2.1-rss2.xml': refused('names no authors'),
  '2.0-smf.xml': refused('no RSS or Atom feed'),
  '2.1-smf.xml': refused('no RSS or Atom feed'),
  '2.0-feeds-disabled.txt': refused('feeds are switched off'),
  '2.0-guests-off.html': refused('guests need a login'),
  async '2.0-unknown-board.html'(body) {
    const reader = await smfReader(() => ({ body }));
    reader.config.boards = ['999'];
    expect((await reader.run()).error).toContain('board 999 is unknown or private');
  },
  async '2.0-database-down.html'(body) {
    const reader = await smfReader(() => ({ status: 503, headers: { 'retry-after': '3600' }, body }));
    expect((await reader.run()).error).toContain('HTTP 503: the site is down or failing (Retry-After: 3600)');
  },
};

describe.skipIf(!process.env.SHARED_DIR).each([
  ['discourse', DISCOURSE],
  ['smf', SMF],
])('the %s samples', (kind, checks) => {
  test('each have a check', () => {
    const files = readdirSync(folder(kind)).filter((file) => file !== 'README.md');
    expect(Object.keys(checks).sort()).toEqual(files.sort());
  });

  test.each(Object.keys(checks))('%s', (file) => checks[file](readFileSync(join(folder(kind), file))));
});
