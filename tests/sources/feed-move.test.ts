import { describe, expect, test } from 'vitest';
import { shortHash } from '../../src/base/hash';
import { feed } from '../../src/sources/feed';
import { startFeed } from '../support/feed';
import { readerOf } from '../support/reading';
import { march } from '../support/scenario';

const textOf = (day) => `Tug ${day} tows hulls. It needs ${day} pilots.`;

async function setUp(footer = '') {
  const site = await startFeed();
  for (const day of [2, 3, 4]) site.addEntry({ text: textOf(day) + footer, at: march(day), day });
  const reader = readerOf(feed, { url: site.feedUrl });
  return { site, reader, ids: (await reader.backfill()).ids };
}

function move(site, change) {
  for (const entry of site.entries) {
    Object.assign(entry, { guid: `post-${entry.day}`, link: `/new/${entry.day}` }, change(entry));
  }
}

/** As 1.0 wrote it. */
function asReleased({ validators, entries, lines }) {
  return { validators, lines, entries: entries.map((line) => line.split(' ', 3).join(' ')) };
}

const footed = ({ day, title }) => ({ text: `${textOf(day)}\nThe post ${title} appeared first on Tug Log.` });

describe('a feed that moves', () => {
  test.each([
    ['nothing else changed', '', () => ({})],
    ['a footer', '', footed],
    ['another footer', '\nSent by Old Log.', footed],
    [
      'another footer in the same line',
      ' Sent by Old Log.',
      ({ day }) => ({ text: `${textOf(day)} Read on.` }),
    ],
    ['new dates and authors', '', (entry) => ({ ...footed(entry), at: march(6), author: 'Editor' })],
    [
      'new titles and another zone',
      '',
      (entry) => ({ ...footed({ ...entry, title: 'News' }), title: 'News', at: march(entry.day, 3) }),
    ],
    ['summaries', '', ({ day }) => ({ text: `Tug ${day} tows hulls. […]` })],
    ["each other's guids", '', (entry) => ({ ...footed(entry), guid: `entry-${(entry.day % 3) + 1}` })],
    ['a footer, just after an upgrade', '\nSent by Old Log.', footed, asReleased],
    ['a footer in the line, after an upgrade', '', ({ text }) => ({ text: `${text} Read on.` }), asReleased],
  ])('with %s repeats nothing, says so, and keeps its ids', async (_name, footer, change, stored) => {
    const { site, reader, ids } = await setUp(footer);
    if (stored) reader.cursor = stored(reader.cursor);
    move(site, change);
    site.addEntry({ text: 'Truly new.', at: march(7), guid: 'post-7' });
    const moved = await reader.run();
    expect(moved).toMatchObject({ texts: ['Truly new.'], warnings: [expect.stringContaining('have moved')] });
    expect(moved.items[0].history).toBeUndefined();
    expect(JSON.stringify(reader.sections())).toContain('3 known entries');

    Object.assign(site.entries[1], { text: `${site.entries[1].text}\nAdded.`, at: march(8) });
    const edited = await reader.run();
    expect(edited).toMatchObject({ ids: [ids[0]], texts: ['Added.'], warnings: [] });
    expect(edited.items[0].history).toBeUndefined();
  });

  test('gives older entries and further paragraphs as history', async () => {
    const { site, reader, ids } = await setUp();
    move(site, footed);
    site.entries[0].text += '\nThe rest of the story.';
    site.addEntry({ text: 'Long ago.', at: march(1) });
    expect((await reader.run()).items).toMatchObject([
      { id: ids[0], text: 'The rest of the story.', history: true },
      { text: 'Long ago.', history: true },
    ]);
  });
});

test('new entries in the same mould are no move, and no edits of those whose guids they take', async () => {
  const site = await startFeed();
  const reader = readerOf(feed, { url: site.feedUrl });
  const ids = [];
  for (const hour of [0, 6, 12]) {
    site.entries = [];
    site.addEntry({ title: 'Status', text: `All is well. It is ${hour}.`, at: march(2, hour) });
    expect(await reader.run()).toMatchObject({ texts: [`All is well. It is ${hour}.`], warnings: [] });
  }
  for (const day of [3, 4]) {
    site.entries = [];
    site.addEntry({ guid: 'latest', at: march(day) });
    ids.push(...(await reader.run()).ids);
  }
  expect(new Set(ids).size).toBe(2);
});

test('an entry that 1.0 knew by a link with a tracking parameter keeps its id', async () => {
  const site = await startFeed();
  site.addEntry({ guid: null, link: '/a?ref=feed', text: 'Corrected.' });
  const id = shortHash(12, `${new URL(site.url).host}/a?ref=feed`);
  const reader = readerOf(feed, { url: site.feedUrl });
  reader.cursor = { validators: { of: '' }, entries: [`${id} place words`], lines: { [id]: 'line' } };
  expect(await reader.run()).toMatchObject({ ids: [id], texts: ['Corrected.'], warnings: [] });
});
