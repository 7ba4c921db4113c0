import { expect, test } from 'vitest';
import { feed } from '../../src/sources/feed';
import { FAULTS } from '../support/faults';
import { startFeed } from '../support/feed';
import { readerOf } from '../support/reading';

async function setUp(config = {}) {
  const site = await startFeed();
  return { site, reader: readerOf(feed, { url: site.feedUrl, ...config }) };
}

test("gives a new entry once, with the feed's authority and an absolute link", async () => {
  const { site, reader } = await setUp({ authority: 'Wiki', keywords: 'drive' });
  site.addEntry();
  expect((await reader.backfill()).ids).toHaveLength(1);
  site.addEntry({ text: 'Drives overheat.' });
  expect((await reader.backfill()).ids).toEqual([]);
  expect((await reader.run()).items).toMatchObject([
    {
      title: 'Entry 2',
      text: 'Drives overheat.',
      author: 'example_editor',
      authority: 'wiki',
      url: `${site.url}/entries/2`,
      publishedAt: '2026-03-01T12:00:00.000Z',
      priority: 5,
    },
  ]);
});

test('asks conditionally, but not with the validators of another address', async () => {
  const { site, reader } = await setUp();
  site.addEntry();
  await reader.backfill();
  expect(await reader.run()).toEqual(expect.objectContaining({ ids: [], warnings: [] }));
  expect(site.requests.at(-1).headers).toMatchObject({
    'if-none-match': reader.cursor.validators.etag,
    'if-modified-since': 'Sun, 01 Mar 2026 12:00:00 GMT',
  });
  reader.config.url += '?limit=50';
  expect((await reader.run()).ids).toEqual([]);
  expect(site.requests.at(-1).headers['if-none-match']).toBeUndefined();
});

test.each([
  ['no guids', () => ({ guid: null })],
  ['one guid for all', () => ({ guid: 'same' })],
  ['new guids every day', (day, index) => ({ guid: `${day}-${index}` })],
  ['guids by position', (_day, index) => ({ guid: `item-${index}` })],
  ['new guids and dates every day', (day, index) => ({ guid: `${day}-${index}`, at: `2026-03-0${day}` })],
  ['no guids and one link for all', () => ({ guid: null, link: '/changes' })],
  [
    'no guids and tracking links',
    (day, _index, { title }) => ({ guid: null, link: `/${title}?utm_id=${day}` }),
  ],
  ['nothing but text', () => ({ guid: null, link: null, at: null, title: null, author: null })],
])('gives each entry once from a feed with %s', async (_name, rewrite) => {
  const { site, reader } = await setUp();
  for (let day = 1; day <= 5; day++) {
    const { text } = site.addEntry();
    site.entries.splice(3);
    site.entries.forEach((entry, index) => Object.assign(entry, rewrite(day, index, entry)));
    expect((await reader.run()).texts).toEqual([text]);
  }
});

test("gives an edit's new lines under the same id, also when the guid changed", async () => {
  const { site, reader } = await setUp();
  const entry = site.addEntry({ text: 'Old' });
  const { ids } = await reader.backfill();
  Object.assign(entry, { text: 'Old\nNew', guid: 'other' });
  expect((await reader.run()).items).toMatchObject([
    { id: ids[0], text: 'New', publishedAt: '2026-03-08T08:00:00.000Z' },
  ]);
});

test('gives a later entry that reuses the link of one long gone, but not one that merely comes back', async () => {
  const { site, reader } = await setUp();
  const first = site.addEntry({ guid: null, link: '/page' });
  const other = site.addEntry();
  await reader.backfill();
  site.entries = [];
  await reader.run();
  site.entries = [other, { ...first, text: 'Later.', at: '2026-03-07' }];
  expect((await reader.run()).texts).toEqual(['Later.']);
});

test('fills in what an entry lacks and says so, without showing a key in the address', async () => {
  const { site, reader } = await setUp();
  reader.config.url += '?key=not-for-print';
  site.addEntry({ link: null, at: 'yesterday', author: null });
  site.addEntry({ link: null, title: null, text: null });
  const result = await reader.run();
  expect(result).toMatchObject({
    malformed: 1,
    items: [{ author: 'Example Wiki', url: `${site.url}/`, publishedAt: '2026-03-08T08:00:00.000Z' }],
  });
  expect(result.items[0].notes).toHaveLength(2);
  expect(JSON.stringify([result, reader.cursor])).not.toContain('not-for-print');
});

test('counts an overlong entry as malformed, and reads the rest', async () => {
  const { site, reader } = await setUp();
  site.addEntry({ text: 'a'.repeat(5_000_000) });
  site.addEntry();
  expect(await reader.run()).toMatchObject({ texts: ['The text of entry 2.'], malformed: 1 });
});

test('keeps the cursor bounded, and warns when entries may have passed unread', async () => {
  const { site, reader } = await setUp();
  let result;
  for (let day = 0; day < 4; day++) {
    site.entries = [];
    for (let count = 0; count < 300; count++) site.addEntry();
    result = await reader.run();
  }
  expect(reader.cursor.entries).toHaveLength(800);
  expect(result.warnings[0]).toContain('All 300 entries of the feed are new');
});

test.each([
  ['an HTML page in place of a feed', FAULTS.html],
  ['HTTP 403', FAULTS.forbidden],
  ['no RSS or Atom feed', () => ({ json: { items: [] } })],
  ['an empty answer', () => ({ body: '' })],
  ['cut off', () => ({ body: '<rss version="2.0"><channel><item><title>One</title></item>' })],
])('fails with "%s" and loses nothing', async (words, fault) => {
  const { site, reader } = await setUp();
  await reader.backfill();
  site.addEntry();
  site.fault = ({ url }) => url.pathname === '/feed/' && fault();
  expect((await reader.run()).error).toContain(words);
  await expect(reader.check()).rejects.toThrow(words);
  site.fault = undefined;
  expect((await reader.run()).ids).toHaveLength(1);
});
