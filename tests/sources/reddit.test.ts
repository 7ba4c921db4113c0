import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reddit as type } from '../../src/sources/reddit';
import { listingSchema } from '../../src/sources/reddit/listing';
import { FAULTS } from '../support/faults';
import { fullReaderOf } from '../support/full-reader';
import { listingOf, REDDIT_ENV, REDDIT_TOKEN, startReddit } from '../support/reddit';
import { startServer } from '../support/server';

async function setUp(keys = {}, env = REDDIT_ENV) {
  const reddit = await startReddit();
  return { reddit, reader: fullReaderOf(type, reddit.config(keys), { env }) };
}

const on = (path, answer) => (request) => (request.url.pathname === path ? answer(request) : undefined);
const many = (count, add) => Array.from({ length: count }, add);

describe('reading', () => {
  it('gives posts and comments with their credit and links', async () => {
    const { reddit, reader } = await setUp({
      developers: { 'u/Farlight_Dev': 'Example Developer' },
      keywords: ['tested'],
    });
    const post = reddit.addPost({
      text: 'I tested [this](https://video.example/a).',
      url: 'https://video.example/b',
    });
    const reply = reddit.addComment(post, { author: 'farlight_dev', text: '> I tested\n\nThat is right.' });
    const { items } = await reader.run();
    expect(items).toEqual([
      {
        id: post.name,
        title: 'Musings of mine',
        text: 'Musings of mine\nI tested this.',
        author: 'u/example_pilot',
        authority: 'community',
        url: reddit.url + post.permalink,
        parentUrl: `${reddit.url}/r/farlight/comments/${post.id}/`,
        publishedAt: '2026-03-07T12:00:00.000Z',
        board: 'r/farlight',
        links: ['https://video.example/b', 'https://video.example/a'],
        priority: 5,
      },
      expect.objectContaining({
        title: 'Musings of mine',
        text: 'That is right.',
        author: 'Example Developer',
        authority: 'developer',
        url: reddit.url + reply.permalink,
      }),
    ]);
    expect(JSON.stringify(reader.cursor)).not.toMatch(/musings|pilot|tested|_dev/i);
  });

  it('signs in once, says who it is, and asks for nothing but the two listings', async () => {
    const { reddit, reader } = await setUp({ username: '/u/example_owner', subreddits: 'r/farlight' });
    await reader.run();
    expect(reddit.paths()).toEqual([
      '/api/v1/access_token',
      '/r/farlight/new?limit=100&raw_json=1',
      '/r/farlight/comments?limit=100&raw_json=1',
    ]);
    for (const { headers } of reddit.requests) {
      expect(headers['user-agent']).toMatch(/^node:aurora-monitor:[\d.]+ \(by \/u\/example_owner\)$/);
    }
  });

  it('reads each item once, over many pages and after the newest one was deleted', async () => {
    const { reddit, reader } = await setUp();
    const post = reddit.addPost({ at: '2025-01-01' });
    const old = many(250, () => reddit.addComment(post, { at: '2026-02-01' }));
    expect((await reader.backfill()).ids).toHaveLength(251);
    expect((await reader.backfill()).ids).toEqual([]);
    reddit.things.delete(old.at(-1).name);
    const fresh = many(230, () => reddit.addComment(post).name);
    expect((await reader.run()).ids).toEqual(fresh);
    const { cursor } = reader;
    expect((await reader.run()).ids).toEqual([]);
    expect(reader.cursor).toEqual(cursor);
    expect(cursor.listings['farlight/comments'].seen).toEqual(fresh.toSorted());
  });

  it('reads a post that moderators approve late, and one that follows a post from the future', async () => {
    const { reddit, reader } = await setUp();
    const held = reddit.addPost({ at: '2026-03-06', removed_by_category: 'moderator' });
    const future = reddit.addPost({ at: '2031-01-01' });
    expect((await reader.run()).ids).toEqual([future.name]);
    held.removed_by_category = null;
    const next = reddit.addPost({ at: '2026-03-08T09:00:00Z' });
    expect((await reader.run('2026-03-08T10:00:00Z')).ids).toEqual([held.name, next.name]);
  });

  it("leaves an added subreddit's history to a backfill", async () => {
    const { reddit, reader } = await setUp();
    const [old, recent] = [reddit.addPost({ at: '2026-02-28' }), reddit.addPost({ at: '2026-03-02' })];
    expect((await reader.run()).ids).toEqual([recent.name]);
    expect((await reader.backfill()).ids).toEqual([old.name]);
    expect((await reader.backfill()).ids).toEqual([]);
    expect((await reader.run()).ids).toEqual([]);
  });

  it('reports a gap where the listing ends before the last item read', async () => {
    const { reddit, reader } = await setUp();
    const post = reddit.addPost({ at: '2026-01-01' });
    reddit.addComment(post, { at: '2026-01-02' });
    await reader.backfill('2026-01-03');
    many(1001, () => reddit.addComment(post));
    const { ids, warnings } = await reader.run();
    expect(ids).toHaveLength(1000);
    expect(warnings).toEqual([
      expect.stringContaining('gap in r/farlight/comments from 2026-01-02 to 2026-03-07'),
    ]);
    expect(reader.sections()).toMatchObject([{ heading: 'Gaps' }]);
    await reader.run('2026-04-01');
    expect(reader.sections()).toEqual([]);
  });

  it('skips a flair and the comments under it, also on a post that has left the first page', async () => {
    const { reddit, reader } = await setUp({ skip_flairs: ["Captain's Log"] });
    const story = reddit.addPost({ at: '2025-01-01', link_flair_text: ':book: captain’s log' });
    many(100, () => reddit.addPost({ at: '2025-02-01' }));
    reddit.addPost({ link_flair_text: "Captain's Log" });
    reddit.addComment(story);
    const kept = reddit.addPost({ link_flair_text: 'Question' });
    expect(await reader.run()).toMatchObject({ ids: [kept.name], scanned: 3 });
  });

  it('skips what is deleted or removed, but not the replies beneath, and counts what cannot be read', async () => {
    const { reddit, reader } = await setUp();
    const post = reddit.delete(reddit.addPost());
    reddit.addComment(post, { text: '[removed]' });
    reddit.addComment(post, { text: '[ Removed by Reddit ]' });
    reddit.addComment(post, { author: '[deleted]' });
    reddit.addComment(post, { author: 'AutoModerator' });
    reddit.addComment(post, { body: 7 });
    const reply = reddit.addComment(post, { name: 't1_0a1b2c3d4e5f6' });
    expect(await reader.run()).toMatchObject({ ids: [reply.name], malformed: 1 });
    expect(await reader.run()).toMatchObject({ ids: [], malformed: 0 });
    reddit.addComment(post, { body: 7 });
    expect((await reader.run()).malformed).toBe(1);
  });

  it.each([
    ['farlight', 'other'],
    ['other', 'farlight'],
    ['elsewhere', 'farlight'],
  ])('folds a post in r/%s and its crossposts in r/%s into one item', async (home, away) => {
    const { reddit, reader } = await setUp({ subreddits: ['farlight', 'other'] });
    const original = reddit.addPost({ subreddit: home });
    const crosspost = () => reddit.addCrosspost(original, { subreddit: away, author: 'example_cadet' });
    crosspost();
    reddit.addCrosspost(original, { subreddit: away, crosspost_parent_list: [] });
    const { items } = await reader.run();
    expect(items).toMatchObject([
      { id: original.name, author: 'u/example_pilot', url: reddit.url + original.permalink },
    ]);
    crosspost();
    expect((await reader.run()).ids).toEqual([]);
  });
});

describe('reading again', () => {
  it('gives the same items, without the deleted ones', async () => {
    const { reddit, reader } = await setUp();
    const post = reddit.addPost();
    const comments = many(120, () => reddit.addComment(post));
    const { items, ids } = await reader.run();
    reddit.delete(comments.at(-1));
    reddit.things.delete(comments.at(-2).name);
    expect(await reader.reread(ids)).toEqual(items.slice(0, -2));
  });

  it.each([
    ['is down', FAULTS.unavailable, /503/],
    ['refuses', FAULTS.forbidden, /refused/],
    ['sends an unreadable item', () => ({ json: listingOf([{ name: 't3_a' }]) }), /cannot be read/],
  ])('takes nothing for deleted when Reddit %s', async (_name, fault, message) => {
    const { reddit, reader } = await setUp();
    reddit.addPost();
    const { ids } = await reader.run();
    reddit.fault = on('/api/info', fault);
    await expect(reader.reread(ids)).rejects.toThrow(message);
  });
});

describe('failing', () => {
  it('is off without credentials, and gives the closing dates', () => {
    expect(type.whyOff({}, { env: { REDDIT_CLIENT_ID: 'a', REDDIT_CLIENT_SECRET: ' ' } })).toMatch(
      /set REDDIT_CLIENT_SECRET\..*2027-01-12.*March 2027/,
    );
    expect(type.whyOff({}, { env: REDDIT_ENV })).toBeUndefined();
  });

  it('names wrong credentials without showing them, also in an answer of 200', async () => {
    const { reddit, reader } = await setUp(
      { subreddits: ['a', 'b'] },
      { ...REDDIT_ENV, REDDIT_CLIENT_SECRET: 'wrong-secret' },
    );
    expect((await reader.run()).error).toMatch(
      /^Reddit refused the credentials \(HTTP 401\)\. Check REDDIT_CLIENT_ID.*March 2027/,
    );
    expect(reddit.requests).toHaveLength(1);
    reddit.fault = () => ({ json: { error: 'invalid_grant' } });
    expect((await reader.run()).error).toContain('(invalid_grant)');
    reddit.fault = () => ({ json: { error: 'no such secret: wrong-secret' } });
    expect((await reader.run()).error).not.toContain('wrong-secret');
  });

  it.each([
    ['401', () => ({ status: 401, json: {} }), /refused.*401.*March 2027/],
    ['403', FAULTS.forbidden, /refused.*403.*March 2027/],
    ['a block page', FAULTS.html, /refused.*block page.*March 2027/],
    ['a login redirect', () => ({ status: 302, headers: { location: '/login/' } }), /refused.*login page/],
    ['404', () => ({ status: 404, json: {} }), /Check the name/],
    ['JSON that is no listing', () => ({ json: { data: {} } }), /unexpected shape/],
    ['a changed format', () => ({ json: listingOf(many(9, () => ({ name: 't3_a' }))) }), /format/],
  ])('fails on %s, with no retry, and loses nothing', async (_name, fault, message) => {
    const { reddit, reader } = await setUp();
    const post = reddit.addPost();
    reddit.fault = on('/r/farlight/new', fault);
    expect((await reader.run()).error).toMatch(message);
    expect(reddit.paths().filter((path) => path.startsWith('/r/'))).toHaveLength(1);
    expect(reader.cursor).toBeUndefined();
    reddit.fault = undefined;
    expect((await reader.run()).ids).toEqual([post.name]);
  });

  it('reads the other subreddits when one fails on a later page', async () => {
    const { reddit, reader } = await setUp({ subreddits: ['broken', 'farlight'] });
    many(150, () => reddit.addPost({ subreddit: 'broken' }));
    const post = reddit.addPost();
    reddit.fault = ({ url }) => url.searchParams.has('after') && FAULTS.unavailable();
    expect(await reader.backfill()).toMatchObject({
      ids: [post.name],
      error: expect.stringMatching(/broken.*503/),
    });
    reddit.fault = undefined;
    expect((await reader.backfill()).ids).toHaveLength(150);
  });

  it('reads the other subreddits when some are blocked, and gives the dates once', async () => {
    const { reddit, reader } = await setUp({ subreddits: ['shut1', 'shut2', 'farlight'] });
    const post = reddit.addPost();
    reddit.fault = ({ url }) => url.pathname.includes('shut') && FAULTS.html();
    const { ids, error } = await reader.run();
    expect(ids).toEqual([post.name]);
    expect(error.match(/shut\d|March 2027/g)).toEqual(['shut1', 'shut2', 'March 2027']);
  });

  it('carries no token to another host', async () => {
    const { reddit, reader } = await setUp();
    const other = await startServer(() => ({ status: 401, json: {} }));
    reddit.fault = on('/r/farlight/new', () => ({ status: 307, headers: { location: other.url } }));
    expect((await reader.run()).error).toContain('refused');
    expect(other.requests).toHaveLength(1);
    expect(JSON.stringify(other.requests)).not.toContain(REDDIT_TOKEN);
  });

  it('waits when the rate limit is used up, and gives up on a long wait', async () => {
    const { reddit, reader } = await setUp();
    reddit.headers = { 'x-ratelimit-remaining': '997.0', 'x-ratelimit-reset': '42' };
    await reader.run();
    expect(reader.world.waits).toEqual([]);
    reddit.headers['x-ratelimit-remaining'] = '0.0';
    await reader.run();
    expect(reader.world.waits).toEqual([42_000]);
    reddit.fault = on('/r/farlight/new', () => ({
      status: 429,
      headers: { 'x-ratelimit-reset': '4000' },
      body: '<html>',
    }));
    expect((await reader.run()).error).toMatch(/rate limit.*4000 s/);
  });
});

describe('the listing parser', () => {
  it('accounts for every entry, whatever its fields hold', () => {
    const good = { name: 't1_a', author: 'a', body: 'b', created_utc: 1 };
    const key = fc.constantFrom(...Object.keys(good), 'replies', 'permalink', 'crosspost_parent_list');
    const child = fc
      .dictionary(key, fc.jsonValue({ maxDepth: 2 }))
      .map((odd) => ({ kind: 't1', data: { ...good, ...odd } }));
    fc.assert(
      fc.property(fc.array(fc.oneof(child, fc.jsonValue())), (children) => {
        const { things, malformed } = listingSchema.parse({ data: { children } });
        expect(things.length + malformed.length).toBe(children.length);
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});

describe.skipIf(!process.env.SHARED_DIR)('recorded responses', () => {
  async function replay(file) {
    const { reddit, reader } = await setUp();
    const body = readFileSync(join(process.env.SHARED_DIR, 'samples/reddit', file));
    reddit.fault = on('/r/farlight/new', ({ url }) => (url.searchParams.has('after') ? undefined : { body }));
    return reader.backfill('2026-12-01');
  }

  it.each([
    ['listing-posts.json', 7],
    ['listing-comments.json', 6],
    ['comment-tree.json', 12],
    ['morechildren.json', 1],
    ['crosspost.json', 1],
  ])('reads %s', async (file, count) => {
    const { items, malformed, error } = await replay(file);
    expect([items.length, malformed, error]).toEqual([count, 0, undefined]);
    for (const { id, text, author, url } of items) {
      expect(text).not.toMatch(/^$|\[deleted\]|\]\(http|&amp;/);
      expect(author).toMatch(/^u\/user_\d+$/);
      expect(url).toMatch(new RegExp(`/r/\\w+/comments/(\\w+/\\w+/)?${id.slice(3)}/`));
    }
  });

  it("credits a crosspost to its original's author", async () => {
    expect((await replay('crosspost.json')).items).toMatchObject([{ id: 't3_6vx01b', author: 'u/user_026' }]);
  });

  it('refuses the RSS feed, which is for the feed type', async () => {
    expect((await replay('subreddit-new.rss.xml')).error).toContain('not JSON');
  });
});
