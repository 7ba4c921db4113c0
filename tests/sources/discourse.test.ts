import { describe, expect, test } from 'vitest';
import { discourse } from '../../src/sources/discourse';
import { startDiscourse } from '../support/discourse';
import { FAULTS } from '../support/faults';
import { readerOf } from '../support/reading';

async function setUp(config = {}, options = {}) {
  const forum = await startDiscourse(options);
  const developers = { Example_Dev: 'Example Developer' };
  return { forum, reader: readerOf(discourse, { url: forum.url, developers, ...config }) };
}

const sorted = (ids) => ids.map(Number).sort((a, b) => a - b);
const idsOf = (posts) => posts.map(({ id }) => id);
const onPage = (number, fault) => {
  let first;
  return (request, response) => {
    if (request.url.pathname !== '/posts.json') return undefined;
    first ??= new Map();
    if (!first.has(request.url.search)) first.set(request.url.search, first.size + 1);
    return first.get(request.url.search) === number ? fault(request, response) : undefined;
  };
};

describe('a post', () => {
  test('carries its credit, also on a forum under a sub-path', async () => {
    const { forum, reader } = await setUp({}, { path: '/community' });
    forum.addPost({
      username: 'example_dev',
      topic: 9,
      title: 'Drives',
      cooked: '<p>See <a href="/community/t/3">this</a>.</p>',
    });
    expect((await reader.backfill()).items).toEqual([
      {
        id: '1',
        title: 'Drives',
        text: 'See this.',
        links: [`${forum.url}/t/3`],
        author: 'Example Developer',
        authority: 'developer',
        url: `${forum.url}/t/topic-9/9/1`,
        parentUrl: `${forum.url}/t/topic-9/9`,
        publishedAt: '2026-03-01T12:00:00.000Z',
        board: 'General',
        priority: 0,
      },
    ]);
    expect(forum.paths()[0]).toBe('/robots.txt');
  });

  test("is not the developer's by display name or by staff rank", async () => {
    const { forum, reader } = await setUp();
    forum.addPost({ username: 'example_dev2', name: 'Example Developer', staff: true, admin: true });
    forum.addPost({ username: 'constructor' });
    expect((await reader.backfill()).items).toMatchObject([
      { author: 'constructor', authority: 'community' },
      { author: 'example_dev2', authority: 'community' },
    ]);
  });

  test('is skipped when deleted, and counted once when malformed', async () => {
    const { forum, reader } = await setUp();
    await reader.backfill();
    forum.addPost({ user_deleted: true });
    const broken = forum.addPost({ cooked: null });
    forum.addPost({ cooked: '<div>'.repeat(5000) });
    forum.addPost();
    expect(await reader.run()).toMatchObject({ ids: ['4'], malformed: 2 });
    expect(await reader.run()).toMatchObject({ ids: [], malformed: 0 });
    forum.editPost(broken.id, { text: 'Whole again.' });
    expect((await reader.run()).texts).toEqual(['Whole again.']);
  });
});

describe('paging', () => {
  test('reads 2,000 new posts once each, and keeps a small cursor', async () => {
    const { forum, reader } = await setUp();
    forum.addPosts(300);
    expect((await reader.backfill()).ids).toHaveLength(300);
    const added = forum.addPosts(2000);
    expect(sorted((await reader.run()).ids)).toEqual(idsOf(added));
    forum.requests.length = 0;
    expect((await reader.run()).ids).toEqual([]);
    expect(forum.paths().filter((path) => path.startsWith('/posts.json'))).toHaveLength(4);
    expect(reader.cursor.seen).toEqual({ floor: 2100, ids: '2101-2300', malformed: '' });
  });

  test.each(Object.keys(FAULTS))('loses and repeats nothing after a fault on page 2: %s', async (name) => {
    const { forum, reader } = await setUp();
    forum.addPosts(10);
    await reader.backfill();
    const added = forum.addPosts(120);
    forum.fault = onPage(2, FAULTS[name]);
    if (name === 'hang') reader.timeout = 700;
    const failed = await reader.run();
    expect(failed.error).toContain('/posts.json');
    forum.fault = undefined;
    reader.timeout = 20_000;
    added.push(...forum.addPosts(5));
    expect(sorted([...failed.ids, ...(await reader.run()).ids])).toEqual(idsOf(added));
  });

  test('goes on next run past the page cap, without skipping the gap', async () => {
    const { forum, reader } = await setUp({ max_pages: '2' });
    await reader.backfill();
    const added = forum.addPosts(420);
    const runs = [];
    for (let day = 0; day < 8; day++) {
      runs.push(await reader.run());
      if (day < 3) added.push(...forum.addPosts(7));
    }
    expect(runs[0]).toMatchObject({ unfinished: true, scanned: 100 });
    expect(runs.at(-1).unfinished).toBe(false);
    expect(sorted(runs.flatMap(({ ids }) => ids))).toEqual(idsOf(added));
  });

  test('finds a post that turns up late below the cursor', async () => {
    const { forum, reader } = await setUp();
    forum.addPosts(400);
    await reader.backfill();
    const late = forum.addPost({ hidden: true });
    forum.addPosts(180);
    await reader.run();
    late.hidden = false;
    expect((await reader.run()).ids).toEqual([String(late.id)]);
    expect((await reader.run()).ids).toEqual([]);
  });

  test('gives no old post again when the newest ones are deleted', async () => {
    const { forum, reader } = await setUp();
    forum.addPosts(300);
    forum.addPosts(250, { topic: 2 });
    await reader.backfill();
    forum.topics.delete(2);
    expect(await reader.run()).toMatchObject({
      ids: [],
      warnings: [expect.stringContaining('newest post has id 300')],
    });
  });

  test('reads only the newest posts when there is no cursor', async () => {
    const { forum, reader } = await setUp();
    forum.addPosts(600);
    expect((await reader.run()).ids).toHaveLength(200);
  });

  test('ends on a server that ignores "before"', async () => {
    const { forum, reader } = await setUp();
    const post = forum.addPost({ id: 70 });
    forum.fault = ({ url }) => url.pathname === '/posts.json' && { json: { latest_posts: [post] } };
    expect((await reader.backfill()).ids).toEqual(['70']);
    expect((await reader.run()).ids).toEqual([]);
  });
});

describe('a backfill', () => {
  test('resumes, leaves later posts to steady state, and is empty the second time', async () => {
    const { forum, reader } = await setUp({ watch_topics: ['1'] });
    const history = forum.addPosts(330);
    forum.fault = onPage(4, FAULTS.unavailable);
    const first = await reader.backfill();
    expect(first.ids).toHaveLength(150);
    forum.fault = undefined;
    const later = forum.addPosts(3, { at: '2026-03-05' });
    expect(sorted([...first.ids, ...(await reader.backfill()).ids])).toEqual(idsOf(history));
    expect((await reader.backfill()).ids).toEqual([]);
    expect(sorted((await reader.run()).ids)).toEqual(idsOf(later));
  });

  test('has no page cap unless one is set', async () => {
    const { forum, reader } = await setUp();
    const post = forum.addPost();
    forum.fault = ({ url }) => {
      const id = Number(url.searchParams.get('before') ?? 511) - 1;
      return url.pathname === '/posts.json' && { json: { latest_posts: id > 0 ? [{ ...post, id }] : [] } };
    };
    expect(await reader.backfill()).toMatchObject({ scanned: 510, unfinished: false });
  });

  test('says when the page cap stopped it', async () => {
    const { forum, reader } = await setUp({ max_pages: 2 });
    forum.addPosts(120);
    expect(await reader.backfill()).toMatchObject({ scanned: 100, unfinished: true });
    expect(await reader.backfill()).toMatchObject({ scanned: 20, unfinished: false });
  });
});

describe('a watched topic', () => {
  test('gives only new or changed lines, dated by the edit, on any of its pages', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7] });
    forum.addPosts(44, { topic: 7 });
    const post = forum.addPost({ topic: 7, text: `Kept, as it's "old"\nRange is 5\nDropped` });
    forum.addPosts(300);
    expect((await reader.backfill()).ids).toHaveLength(345);
    forum.editPost(post.id, { text: 'Added\nKept, as it’s “old”\nRange is 6', at: '2026-03-07T10:00:00Z' });
    expect((await reader.run()).items).toMatchObject([
      {
        id: '45',
        text: 'Added\nRange is 6',
        wholeText: 'Added\nKept, as it’s “old”\nRange is 6',
        publishedAt: '2026-03-07T10:00:00.000Z',
        url: forum.permalink(post),
      },
    ]);
    expect((await reader.run()).ids).toEqual([]);
  });

  test('tells of removed lines, but not of moved ones', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7] });
    const { id } = forum.addPost({ topic: 7, text: 'One\nTwo\nThree' });
    await reader.backfill();
    const after = async (text) => (forum.editPost(id, { text }), (await reader.run()).items);
    expect(await after('Three\nOne\nTwo')).toEqual([]);
    expect(await after('Three\nTwo')).toMatchObject([{ id: '1', text: '', wholeText: 'Three\nTwo' }]);
    expect(await after('')).toMatchObject([{ id: '1', text: '', wholeText: '' }]);
  });

  test('gives a new reply once, whether the list or the topic shows it first', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7] });
    forum.addPost({ topic: 7 });
    await reader.backfill();
    forum.addPost({ topic: 7 });
    forum.fault = ({ url }) => void (url.pathname === '/t/7.json' && forum.addPost({ topic: 7 }));
    expect((await reader.run()).ids).toEqual(['2', '3']);
    forum.fault = undefined;
    expect((await reader.run()).ids).toEqual([]);
  });

  test('is read although it is unlisted', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7] });
    forum.addPost({ topic: 7 });
    forum.topics.get(7).unlisted = true;
    expect((await reader.backfill()).ids).toEqual(['1']);
    forum.addPost({ topic: 7 });
    expect((await reader.run()).ids).toEqual(['2']);
  });

  test('brings none of its old lines when it is newly configured, and leaves the state when taken out', async () => {
    const { forum, reader } = await setUp();
    const post = forum.addPost({ topic: 7, text: 'Old' });
    forum.addPosts(300);
    await reader.backfill();
    reader.config.watch_topics = [7];
    expect((await reader.run()).ids).toEqual([]);
    forum.editPost(post.id, { text: 'Old\nNew' });
    expect((await reader.run()).texts).toEqual(['New']);
    reader.config.watch_topics = [];
    await reader.run();
    expect(reader.cursor.topics).toEqual({});
  });

  test('is a warning when gone, and a failure that spares the others when down', async () => {
    const { forum, reader } = await setUp({ watch_topics: [5, 6, 7] });
    forum.addPost({ topic: 6 });
    const post = forum.addPost({ topic: 7 });
    const backfill = await reader.backfill();
    expect(backfill.error).toBeUndefined();
    expect(backfill.warnings).toEqual([expect.stringContaining('topic 5 was not found')]);
    forum.fault = ({ url }) => url.pathname === '/t/6.json' && FAULTS.unavailable();
    forum.editPost(post.id, { text: 'New' });
    expect(await reader.run()).toMatchObject({ texts: ['New'], error: expect.stringContaining('HTTP 503') });
  });

  test('that is deleted takes back each of its posts once, but not one that was moved out first', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7] });
    forum.addPost({ topic: 1 });
    const [, , moved] = forum.addPosts(3, { topic: 7 });
    await reader.backfill();
    forum.removePost(moved, 1);
    forum.removeTopic(7);
    const taken = { text: '', wholeText: '' };
    expect((await reader.run()).items).toMatchObject([
      { id: '2', ...taken },
      { id: '3', ...taken },
    ]);
    expect(await reader.run()).toMatchObject({
      ids: [],
      warnings: [expect.stringContaining('topic 7 was not found')],
    });
  });

  const notFound = { status: 404, json: { error_type: 'not_found' } };
  const closed = { status: 403, json: { error_type: 'invalid_access' } };
  const blocked = { status: 403, body: 'Crawler is not allowed!' };
  const loginWall = { status: 403, json: { error_type: 'not_logged_in' } };

  test.each([
    ['a block', blocked, blocked, 'blocked the monitor'],
    ['a login wall', loginWall, loginWall, 'asks for a login'],
    ['an outage', FAULTS.unavailable(), FAULTS.unavailable(), 'HTTP 503'],
    ["a proxy's 404", { status: 404, body: 'Not Found' }, notFound, undefined],
    ['a private topic', closed, closed, undefined],
    ['a private topic that is called missing', notFound, closed, undefined],
    ['a block that begins in between', notFound, blocked, 'blocked the monitor'],
  ])('is not taken for deleted by %s', async (_what, ofTopic, ofPost, failure) => {
    const { forum, reader } = await setUp({ watch_topics: [7], overlap_posts: 0 });
    forum.addPosts(2, { topic: 7 });
    await reader.backfill();
    forum.fault = ({ url }) => ({ t: ofTopic, posts: ofPost })[url.pathname.split('/')[1]];
    const { items, error } = await reader.run();
    expect([items, error]).toEqual([[], failure && expect.stringContaining(failure)]);
    forum.fault = undefined;
    expect((await reader.run()).items).toEqual([]);
  });

  test('is not taken for deleted while the forum has lost its newest posts', async () => {
    const { forum, reader } = await setUp({ watch_topics: [7], overlap_posts: 2 });
    forum.addPost({ topic: 1 });
    forum.addPosts(5, { topic: 7 });
    await reader.backfill();
    forum.removeTopic(7);
    expect((await reader.run()).items).toEqual([]);
  });

  test("is found by a developer's authorship and its title", async () => {
    const { forum, reader } = await setUp();
    await reader.backfill();
    const posts = [
      forum.addPost({ topic: 2, username: 'example_dev', title: 'v1.5 Patch Notes' }),
      forum.addPost({ topic: 2, username: 'example_dev' }),
      forum.addPost({ topic: 3, title: 'My changes list' }),
      forum.addPost({ topic: 3, username: 'example_dev' }),
      forum.addPost({ topic: 4, username: 'example_dev', title: 'On holiday' }),
    ];
    expect((await reader.run()).ids).toHaveLength(5);
    for (const { id } of posts) forum.editPost(id, { text: 'New' });
    expect((await reader.run()).ids).toEqual(['1', '2']);
  });

  test('keeps the cursor bounded, however many and long the changes lists', async () => {
    const { forum, reader } = await setUp();
    const text = Array.from({ length: 2000 }, (_, line) => `Change ${line}`).join('\n');
    for (let topic = 1; topic <= 7; topic++)
      forum.addPosts(3, { topic, text, username: 'example_dev', title: 'Changelog' });
    expect((await reader.backfill()).ids).toHaveLength(21);
    expect(Object.keys(reader.cursor.topics)).toEqual(['3', '4', '5', '6', '7']);
    expect(JSON.stringify(reader.cursor).length).toBeLessThan(230_000);
    const next = await reader.run();
    expect(next.ids).toEqual([]);
    expect(next.warnings[0]).toContain('past the limit');
  });
});

describe('boards and keywords', () => {
  const categories = [
    { id: 1, name: 'General', slug: 'general' },
    { id: 2, name: 'Mechanics', slug: 'mechanics' },
    { id: 3, name: 'Bug Reports', slug: 'bugs' },
    { id: 4, name: 'Old Bugs', slug: 'old', parent_category_id: 3 },
  ];

  test('choose what is read and its priority', async () => {
    const { forum, reader } = await setUp({ boards: ['bug reports', '2'], keywords: ['test'] });
    forum.categories = categories;
    for (const { id } of categories)
      forum.addPost({ topic: id, category: id, text: id === 3 ? 'Tested.' : 'Latest.' });
    expect((await reader.backfill()).items.map(({ board, priority }) => [board, priority])).toEqual([
      ['Old Bugs', 10],
      ['Bug Reports', 15],
      ['Mechanics', 5],
    ]);
    reader.config.boards = [];
    expect((await reader.run()).ids).toEqual([]);
  });

  test('a misspelt board fails the source before anything is marked as seen', async () => {
    const { forum, reader } = await setUp({ boards: 'Mechanic' });
    forum.categories = categories;
    forum.addPost();
    expect((await reader.backfill()).error).toContain('did you mean "Mechanics"');
    expect(reader.cursor).toBeUndefined();
  });

  test('posts are read without the categories when those decide nothing', async () => {
    const { forum, reader } = await setUp();
    forum.addPost();
    forum.fault = ({ url }) => url.pathname === '/site.json' && FAULTS.unavailable();
    expect((await reader.backfill()).ids).toEqual(['1']);
  });
});

test.each([
  ['an HTML page in place of JSON', FAULTS.html],
  ['HTTP 403', FAULTS.forbidden],
  ['blocked the monitor', () => ({ status: 403, body: 'Crawler is not allowed!' })],
  ['asks for a login', () => ({ status: 403, json: { error_type: 'not_logged_in' } })],
  ['unexpected shape', () => ({ json: { posts: [] } })],
  ['None of the 6 posts', () => ({ json: { latest_posts: [9, 8, 7, 6, 5, 4].map((id) => ({ id })) } })],
])('fails with "%s" and moves no cursor', async (words, fault) => {
  const { forum, reader } = await setUp();
  forum.addPost();
  await reader.backfill();
  const cursor = reader.cursor;
  forum.fault = onPage(1, fault);
  expect((await reader.run()).error).toContain(words);
  expect(reader.cursor).toBe(cursor);
  await expect(reader.check()).rejects.toThrow(words);
});
