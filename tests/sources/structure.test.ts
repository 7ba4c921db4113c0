import { describe, expect, it } from 'vitest';
import { shortHash } from '../../src/base/hash';
import { discord } from '../../src/sources/discord';
import { discourse } from '../../src/sources/discourse';
import { feed } from '../../src/sources/feed';
import { renderBbcode } from '../../src/sources/shared/bbcode';
import { lineHash } from '../../src/sources/shared/changed-lines';
import { htmlText } from '../../src/sources/shared/html-text';
import { smf } from '../../src/sources/smf';
import { DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { startDiscourse } from '../support/discourse';
import { startFeed } from '../support/feed';
import { fullReaderOf } from '../support/full-reader';
import { readerOf } from '../support/reading';
import { startSmf } from '../support/smf';

const div = (name, inner) => `<div class="bb_${name}">${inner}</div>`;

it.each([
  [
    '<h3>Gone</h3><ol><li><p>One</p><p>More</p><ul><li>Two</li></ul></li></ol>End',
    '### Gone\n- One\n  More\n  - Two\nEnd',
  ],
  ['<ul><li>One</li><ul><li>Two</li></ul><li><s>Three</s></li></ul>', '- One\n  - Two'],
  [
    '<table><tr><th></th><th>Old</th></tr><tr><td rowspan=2>Tug</td><td>1</td></tr><tr><td>2</td></tr></table>',
    '| Old\nTug | 1\n| 2',
  ],
  ['<table><tr><td colspan=2>Tug</td><td>1</td></tr></table>', 'Tug | | 1'],
  [div('h2', 'Tugs') + div('table_tr', div('table_td', 'a') + div('table_td', 'b')), '## Tugs\na | b'],
  ['Tows <span class="bb_strike">4</span><b style="TEXT-DECORATION: LINE-THROUGH">5</b> 6', 'Tows 6'],
  ['<span class="s">"a string"</span>', '"a string"'],
  ['[h1]Tugs[/h1][list][*]Tow [S]4[/S] [b]6[/b][list][*]hulls[/list][/list]', '# Tugs\n- Tow 6\n  - hulls'],
  ['<p>[strike]Old.</p><p>Older.[/strike]New.</p>', 'New.'],
  ['[quote="x"]Theirs[/quote][img]https://a.example/b.png[/img][color=red]Mine[/color]\nToo', 'Mine\nToo'],
  ['[table][tr][th]Old[/th][th]New[/th][/tr][tr][td]1[/td][td]2[/td][/tr][/table]', 'Old | New\n1 | 2'],
  ['cost[i] is [i]low[/i] [WIP] <code>[b]x[/b]</code>', 'cost[i] is low [WIP] [b]x[/b]'],
])('the text of %j keeps its structure, without what is struck out', (html, text) => {
  expect(htmlText(renderBbcode(html), 'https://site.example/').text).toBe(text);
});

describe('a watched post', () => {
  const cooked =
    '<h2>Removed</h2><ul><li>Tolls:<ul><li>On tugs.</li></ul></li></ul><p>- Typed [b]dash[/b].</p>';

  async function setUp() {
    const forum = await startDiscourse();
    forum.addPost({ cooked, title: 'v2.10 Changes', username: 'dev' });
    const reader = readerOf(discourse, { url: forum.url, watch_topics: [1], developers: { dev: 'Dev' } });
    expect((await reader.backfill()).items).toMatchObject([{ version: '2.10' }]);
    return { forum, reader };
  }

  it('does not look edited against the hashes of release 1.1', async () => {
    const { reader } = await setUp();
    const lines = ['Removed', 'Tolls:', 'On tugs.', '- Typed [b]dash[/b].'];
    reader.cursor.topics[1].lines[1] = lines.map(lineHash).join(' ');
    expect((await reader.run()).items).toEqual([]);
  });

  it('gives a new line with the heading and lead-in above it', async () => {
    const { forum, reader } = await setUp();
    forum.editPost(1, { cooked: cooked.replace('</li>', '</li><li>On barges.</li>') });
    expect((await reader.run()).texts).toEqual(['## Removed\n- Tolls:\n  - On barges.']);
  });

  it('on SMF is reported once when it is deleted, and not when it moves to another board', async () => {
    const forum = await startSmf();
    const [, deleted, moved] = forum.addPosts(4);
    const reader = readerOf(smf, { url: forum.url, watch_topics: [1], boards: ['1'] });
    await reader.backfill();
    Object.assign(deleted, { hidden: true });
    Object.assign(moved, { board: 2 });
    expect((await reader.run()).items).toMatchObject([{ id: '2', wholeText: '' }]);
    expect((await reader.run()).items).toEqual([]);
  });
});

describe('a feed entry', () => {
  it('keeps the identity that release 1.1 gave it', async () => {
    const site = await startFeed();
    const { title, author, text } = site.addEntry({ text: '[h2]Tugs[/h2][list][*]Tow.[/list]' });
    const reader = readerOf(feed, { url: site.feedUrl });
    expect((await reader.backfill()).texts).toEqual(['## Tugs\n- Tow.']);
    expect(reader.cursor.entries[0]).toContain(shortHash(12, title, author, text));
  });

  it.each([
    ['v3.0.0-beta.1', '/a', 'community', '3.0.0-beta.1'],
    ['Patch 1.10 is out', '/a', 'community', '1.10'],
    ['Kiln 2025.1', '/a', 'changelog', '2025.1'],
    ['Faster on Node 20.1', '/releases/tag/%40kiln%2Fcore%401.4', 'changelog', '1.4'],
    ['2.5 ton missiles', '/a', 'changelog', undefined],
    ['Missile 2.5', '/a', 'wiki', undefined],
  ])('titled %j at %s has its version', async (title, link, authority, version) => {
    const site = await startFeed();
    site.addEntry({ title, link });
    const { items } = await readerOf(feed, { url: site.feedUrl, authority }).backfill();
    expect(items.map((item) => item.version)).toEqual([version]);
  });
});

it("a Discord message's embeds are read, but never credited to the member who linked them", async () => {
  const server = await startDiscord();
  const embeds = [
    { title: 'Patch', description: 'Tugs tow ~~4~~ 6.', fields: [{ name: 'Removed', value: '- Tolls' }] },
  ];
  for (const fields of [
    { text: '', webhook_id: '5' },
    { text: 'https://a.example/' },
    { text: 'Mine https://a.example/' },
  ])
    server.addMessage({ flaggedBy: [PILOT], embeds, ...fields });
  const embedded = '# Patch\nTugs tow 6.\n## Removed\n- Tolls';
  expect((await fullReaderOf(discord, server.config(), { env: DISCORD_ENV }).run()).items).toMatchObject([
    { text: embedded, linkOnly: true, triageOnly: true },
    { text: `https://a.example/\n${embedded}`, linkOnly: true, triageOnly: true },
    { text: 'Mine https://a.example/', author: 'example_pilot' },
  ]);
});
