import { describe, expect, test } from 'vitest';
import { smf } from '../../src/sources/smf';
import { FAULTS } from '../support/faults';
import { readerOf } from '../support/reading';
import { startSmf } from '../support/smf';

async function setUp(config = {}, options = {}) {
  const forum = await startSmf(options);
  return {
    forum,
    reader: readerOf(smf, { url: forum.url, developers: { 3: 'Example Developer' }, ...config }),
  };
}

const sorted = (ids) => ids.map(Number).sort((a, b) => a - b);
const idsOf = (posts) => posts.map(({ id }) => id);
const filler = 'Some words to fill the post. '.repeat(8);

describe.each(['2.0', '2.1'])('SMF %s', (version) => {
  test('gives a new post once, with its credit, in two requests', async () => {
    const { forum, reader } = await setUp({}, { version });
    forum.addPost({ board: 2 });
    await reader.backfill();
    const post = forum.addPost({ member: 3, author: 'dev', board: 2, text: 'Fixed.' });
    forum.requests.length = 0;
    expect((await reader.run()).items).toEqual([
      {
        id: '2',
        title: 'Topic 1',
        text: 'Fixed.',
        links: [],
        author: 'Example Developer',
        authority: 'developer',
        url: forum.permalink(post),
        parentUrl: `${forum.url}/index.php?topic=1.0`,
        publishedAt: post.at,
        board: 'Bugs & Fixes',
        priority: 0,
      },
    ]);
    expect(forum.paths()).toEqual(['/robots.txt', '/index.php?action=.xml;type=atom;limit=255']);
    expect((await reader.run()).ids).toEqual([]);
  });

  test.each([[['2', '1']], [['bugs & fixes', 'General']]])(
    'reads and ranks the boards %j',
    async (boards) => {
      const { forum, reader } = await setUp({ boards }, { version });
      forum.boards[3] = 'Chat';
      const addToEach = () => [1, 2, 3].map((board) => forum.addPost({ board, topic: board }));
      addToEach();
      expect((await reader.backfill()).ids).toEqual(['2', '1']);
      addToEach();
      expect((await reader.run()).items).toMatchObject([
        { id: '5', priority: 10 },
        { id: '4', priority: 5 },
      ]);
    },
  );

  test('a backfill takes older opening posts too, and says how far it got', async () => {
    const { forum, reader } = await setUp({}, { version });
    forum.addPosts(300);
    forum.addPost({ topic: 2 });
    const { ids } = await reader.backfill();
    expect(ids).toHaveLength(256);
    expect(ids.at(-1)).toBe('topic-1');
    expect(reader.sections()[0].entries[0].text).toContain('reached back to 2026-03-01');
    expect(reader.sections('2026-04-01')).toEqual([]);
  });
});

test('a backfill resumes board by board, and leaves later posts to steady state', async () => {
  const { forum, reader } = await setUp({ boards: [1, 2].map(String) });
  const history = [...forum.addPosts(200, { board: 2, topic: 2 }), ...forum.addPosts(200)];
  forum.fault = ({ url }) => url.search.includes('board=2') && FAULTS.unavailable();
  const first = await reader.backfill();
  expect(first.error).toContain('HTTP 503');
  forum.fault = undefined;
  const later = forum.addPost({ board: 2, topic: 3 });
  expect(sorted([...first.ids, ...(await reader.backfill()).ids])).toEqual(idsOf(history));
  expect((await reader.backfill()).ids).toEqual([]);
  expect((await reader.run()).ids).toEqual([String(later.id)]);
});

test('finds a late post, but takes no old one for new when the window slides back or a board is added', async () => {
  const { forum, reader } = await setUp({ boards: ['1'] });
  forum.addPosts(300);
  forum.addPost({ board: 2, topic: 2 });
  forum.addPost();
  await reader.backfill();
  const late = forum.addPost({ hidden: true });
  forum.addPost();
  await reader.run();
  late.hidden = false;
  for (const post of forum.posts.slice(200, 250)) post.hidden = true;
  expect((await reader.run()).ids).toEqual([String(late.id)]);
  reader.config.boards = ['1', '2'];
  expect((await reader.run()).ids).toEqual([]);
});

describe('when more posts came than the feed holds', () => {
  async function overflowed() {
    const { forum, reader } = await setUp();
    forum.addPost({ board: 2, topic: 2 });
    await reader.backfill();
    return { forum, reader, added: [...forum.addPosts(200, { board: 2, topic: 2 }), ...forum.addPosts(255)] };
  }

  test("warns, and reads each board's feed, losing nothing if one fails at first", async () => {
    const { forum, reader, added } = await overflowed();
    forum.fault = ({ url }) => url.search.includes('board=2') && FAULTS.unavailable();
    expect(await reader.run()).toMatchObject({ ids: [], error: expect.stringContaining('503') });
    forum.fault = undefined;
    const { ids, warnings } = await reader.run();
    expect(sorted(ids)).toEqual(idsOf(added));
    expect(warnings[0]).toContain('More than 255 posts');
    expect(reader.sections()[0].entries.at(-1).text).toContain('between messages 1 and 202');
  });

  test('goes on without a board that has been closed', async () => {
    const { forum, reader } = await overflowed();
    delete forum.boards[2];
    const { ids, warnings } = await reader.run();
    expect(ids).toHaveLength(255);
    expect(warnings[1]).toContain('Board 2 is left out');
  });
});

test("gives the changed lines of a watched topic and of a developer's changes list", async () => {
  const { forum, reader } = await setUp({ watch_topics: '1' });
  forum.addPost({ text: 'Old' });
  forum.addPost({ text: 'Old', topic: 2, member: 3, title: 'v2 Changes List' });
  forum.addPost({ text: 'Old', topic: 3, title: 'My changes list' });
  await reader.backfill();
  for (const id of [1, 2, 3]) forum.editPost(id, { text: 'Old\nNew' });
  const edit = { text: 'New', publishedAt: '2026-03-02T12:00:00.000Z' };
  expect((await reader.run()).items).toMatchObject([
    { id: '2', ...edit },
    { id: '1', ...edit },
  ]);
  reader.config.watch_topics = ['1', '3'];
  expect((await reader.run()).ids).toEqual([]);
});

test('a namesake of the developer is marked as such', async () => {
  const { forum, reader } = await setUp();
  forum.addPost({ author: 'Example Developer', member: null });
  forum.addPost({ author: 'example developer', member: 33 });
  expect((await reader.backfill()).items).toMatchObject([
    { author: 'example developer (member 33)', authority: 'community' },
    { author: 'Example Developer (guest)', authority: 'community' },
  ]);
});

test('a cut post is marked and loses its half number; one cut inside its quote is only linked', async () => {
  const { forum, reader } = await setUp();
  const quoteOnly = forum.addPost({ member: 3, html: `<blockquote>${filler}and so...</blockquote>` });
  forum.addPost({ text: `${filler}The range is 4,0...` });
  expect((await reader.backfill()).items).toMatchObject([
    { text: `${filler}The range is`, notes: [expect.stringContaining('cut short')] },
  ]);
  expect(reader.sections()[0].entries.at(-1).link.url).toBe(forum.permalink(quoteOnly));
});

test('a malformed post is counted once', async () => {
  const { forum, reader } = await setUp();
  await reader.backfill();
  forum.addPost({ at: 'never' });
  forum.addPost();
  expect(await reader.run()).toMatchObject({ ids: ['2'], malformed: 1 });
  expect(await reader.run()).toMatchObject({ ids: [], malformed: 0 });
});

test.each(['html', 'forbidden', 'cutBody', 'redirectLoop'])('%s fails and moves no cursor', async (name) => {
  const { forum, reader } = await setUp();
  await reader.backfill();
  forum.addPost();
  forum.fault = (request, response) =>
    request.url.pathname === '/index.php' && FAULTS[name](request, response);
  expect((await reader.run()).error).toContain('/index.php');
  forum.fault = undefined;
  expect((await reader.run()).ids).toEqual(['1']);
});

test('names a wrong board, and a developer given by name', async () => {
  const { forum, reader } = await setUp({ boards: ['1', '99'] });
  expect((await reader.backfill()).error).toContain('board 99 is unknown or private');
  reader.config.boards = ['Genral'];
  expect((await reader.run()).warnings[0]).toContain('no board named "Genral"');
  const settings = smf.settings.safeParse({ type: 'smf', url: forum.url, developers: { dev: 'Dev' } });
  expect(settings.error.issues[0].message).toContain('must be a member id');
});

test('takes the address of index.php for the forum', async () => {
  const { forum, reader } = await setUp();
  reader.config.url += '/index.php';
  forum.addPost();
  expect(await reader.check()).toBe('the newest post is from 2026-03-01');
  expect(forum.requests[1].url.pathname).toBe('/index.php');
});
