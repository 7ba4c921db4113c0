import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import Parser from 'rss-parser';
import { describe, expect, it } from 'vitest';
import { sourceOf, tag } from '../../src/render/site/view/markup';
import { writeFiles } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import {
  checkout,
  claimOf,
  decision,
  finding,
  FORUM,
  HOSTILE,
  hostileFinding,
  idOf,
  section,
} from './support';

const { findAll, textContent } = DomUtils;
const select = (within, test) => findAll(test, within.children);
const named = (within, name) => select(within, (element) => element.name === name);
const ofClass = (within, name) => select(within, ({ attribs }) => attribs.class?.split(' ').includes(name));

/** The page as it reads where no script runs. */
function readPage(html) {
  const document = parseDocument(html);
  const byId = (id) => select(document, ({ attribs }) => attribs.id === id)[0];
  const cards = ofClass(document, 'claim')
    .map(({ parent }) => parent)
    .map((card) => ({
      status: card.parent.attribs.id,
      text: textContent(ofClass(card, 'claim')),
      findings: ofClass(card, 'finding').map(({ attribs }) => attribs.id.replace('finding-', '')),
    }));
  return {
    document,
    cards,
    text: (id) => textContent(byId(id)),
    links: (id) => named(byId(id), 'a').map(({ attribs }) => attribs.href),
    rows: (id) =>
      named(byId(id), 'tr')
        .slice(1)
        .map((row) => row.children.map((cell) => textContent(cell))),
    shown: cards.flatMap(({ findings }) => findings),
    cardOf: (name) => cards.find(({ findings }) => findings.includes(idOf(name))),
  };
}

const pageOf = async (place) => readPage((await place.report()).html);
const feedOf = async (place, ...args) => new Parser().parseString((await place.report(...args)).xml);
const against = { match: { stance: 'contradicts' } };
const low = { match: { confidence: 'low', stance: 'contradicts' } };

describe('the page', () => {
  it('puts contradictions first, among the claims and within one', async () => {
    const page = await pageOf(
      checkout([
        finding('agrees', 101),
        finding('also agrees', 107, { score: 99 }),
        finding('objects', 107, against),
        finding('later', 103, { ...against, version: '2.0', laterVersion: true }),
        finding('confirms', 104, { authority: 'developer' }),
      ]),
    );
    expect(page.cards.map(({ status }) => status).join(' ')).toBe(
      'disputed changed ready weak open open open open',
    );
    expect(page.text('weak')).toContain('Supported by 1 author, of the 2 that it takes.');
    expect(page.cards[0].findings).toEqual([idOf('objects'), idOf('also agrees')]);
    expect(page.text(`finding-${idOf('later')}`)).toContain('Changed in v2.0');
  });

  it('credits a quote, and links to its moment in a video', async () => {
    const excerpt = {
      url: 'https://video.example/watch?v=a',
      parentUrl: 'https://video.example/c',
      seconds: 75,
    };
    const page = await pageOf(checkout([finding('video', 104, { excerpt })]));
    expect(page.text(`finding-${idOf('video')}`)).toContain(
      'example_pilot, 2026-03-09, in An example topic at 1:15 · Forum · authority: community, level 5',
    );
    expect(page.links(`finding-${idOf('video')}`)).toEqual([excerpt.parentUrl, `${excerpt.url}&t=75s`]);
    expect(page.links('weak')).toEqual(
      expect.arrayContaining([
        'https://github.com/example/manual/blob/HEAD/manual/3.1-sensors.md?plain=1#L13',
        'https://github.com/example/manual/issues/104',
      ]),
    );
  });

  it('leaves out what was dismissed or wrong, with its copies and what was routed from it', async () => {
    const { html, xml, data } = await checkout([
      ...['kept', 'dismissed', 'wrong'].map((name) => finding(name, 101)),
      finding('copy', 101, { copyOf: idOf('wrong') }),
      finding('routed', 102, { routedFrom: idOf('dismissed'), origin: 'decision' }),
      decision('dismissed', 'dismiss'),
      decision('wrong', 'wrong'),
    ]).report();
    expect(readPage(html).shown).toEqual([idOf('kept')]);
    expect(data).toContain(idOf('kept'));
    for (const name of ['dismissed', 'wrong', 'copy', 'routed'])
      expect(html + xml + data).not.toContain(idOf(name));
  });

  it('folds copies into their original, and keeps one whose original is gone', async () => {
    const page = await pageOf(
      checkout([
        finding('original', 101),
        finding('copy', 101, { copyOf: idOf('original'), excerpt: { author: 'example_echo' } }),
        finding('second hand', 101, { copyOf: idOf('copy') }),
        finding('orphan', 102, { copyOf: idOf('deleted') }),
        finding('told first', 103, { excerpt: { quote: EVIDENCE[103] } }),
        finding('better source', 103, { authority: 'developer', excerpt: { quote: EVIDENCE[103] } }),
      ]),
    );
    expect(page.shown).toEqual(['better source', 'original', 'orphan'].map(idOf));
    expect(page.text(`finding-${idOf('original')}`)).toMatch(/Also seen: example_echo, .*; example_pilot/);
  });

  it('shows a routed row once, and a passage once on a claim with two issues', async () => {
    const place = checkout([
      finding('row'),
      finding('routed', 105, { routedFrom: idOf('row'), origin: 'decision' }),
      finding('twice', 103, { score: 80 }),
      { ...finding('twice', 103, { match: { issue: 104 } }), id: idOf('again') },
    ]);
    place.edit('3.1-sensors.md', '#103', '#103, #104');
    expect((await pageOf(place)).shown).toEqual(['twice', 'routed'].map(idOf));
  });

  it('shows the evidence on a claim that names no issue, and none that an edit has superseded', async () => {
    const place = checkout([
      finding('untracked', 103, { match: { issue: undefined } }),
      finding('outworn', 104, { superseded: { why: 'edit' } }),
    ]);
    place.edit('3.1-sensors.md', ' — #103', '');
    const page = await pageOf(place);
    expect(page.shown).toEqual([idOf('untracked')]);
    expect(page.cardOf('untracked').status).toBe('weak');
  });

  it('counts a Low match for no coverage', async () => {
    const page = await pageOf(checkout([finding('weak', 101, low), finding('firm', 103)]));
    expect(page.cardOf('weak').status).toBe('open');
    expect(page.rows('coverage').map(([chapter, , share]) => `${chapter}: ${share}`)).toEqual([
      '2.1 Engines: 0 of 3',
      '3.1 Sensors: 1 of 2',
      '4.1 Colonies: 0 of 3',
    ]);
  });

  it('does not count a claim with a High finding under "No evidence yet"', async () => {
    const page = await pageOf(
      checkout([finding('bears', 101, { match: { confidence: 'high', stance: 'unclear' } })]),
    );
    expect(page.cardOf('bears').status).toBe('unclear');
    expect(['to-unclear', 'to-open'].map(page.text)).toEqual(['1 No clear side', '7 No evidence yet']);
    expect(page.rows('coverage')[0][2]).toBe('1 of 3');
  });

  it("says on a ready claim's fold that a finding in it may differ", async () => {
    const page = await pageOf(
      checkout([
        finding('confirms', 103, { authority: 'developer' }),
        finding('differs', 103, low),
        finding('vague', 103, { match: { confidence: 'low', stance: 'unclear' } }),
      ]),
    );
    expect(page.text('ready')).toContain('1 finding in support, 2 of low confidence, of which 1 may differ');
  });

  it('ranks conflicts by words by their score, as possible evidence that may differ', async () => {
    const excerpt = { conflict: { manual: '4', post: 'not the 4' } };
    const { section } = finding('any').triage;
    const triage = { category: 'correction', section, statement: { text: 'There are 4.', line: 7 } };
    const page = await pageOf(
      checkout([
        finding('denies', 101, { ...low, excerpt, score: 30 }),
        finding('corrects', undefined, { triage, excerpt, score: 40 }),
        finding('news', undefined, { score: 50 }),
      ]),
    );
    expect(page.text('waiting')).toMatch(
      /Quote news[^]*Possible evidence that may differ\nQuote corrects[^]*Possible evidence that may differ · Low confidence\nQuote denies/,
    );
    expect(page.text('lists')).not.toContain('not the 4');
  });

  it("gives a language model's name, its reason and its replacement as text", async () => {
    const excerpt = {
      why: 'It says <b>double</b>.',
      replacement: { from: 'Old.', to: 'They [double](x) it.' },
    };
    const { html, xml } = await checkout([
      finding('judged', 103, { ...against, judge: 'llm', model: 'example-large', excerpt }),
      finding('by words', 101, { judge: 'words', excerpt: { why: 'Shared terms.' } }),
    ]).report();
    const { items } = await new Parser().parseString(xml);
    for (const source of [html, items.map(({ content }) => content).join('')]) {
      const text = textContent(parseDocument(source));
      expect(text).toContain('Judged by example-large: It says <b>double</b>.');
      expect(text).toContain('They [double](x) it.');
      expect(text).not.toContain('Shared terms.');
    }
  });

  it('shows a finding that has no digest row only where it casts doubt, and never as waiting', async () => {
    const official = (name, issue, version, fields) =>
      finding(name, issue, { authority: 'developer', version, ...fields });
    const unlisted = { match: { confidence: 'low', stance: 'unclear' }, listed: '' };
    const comment = { status: 'posted', url: 'https://github.com/example/manual/issues/103#issuecomment-1' };
    const { html, data } = await checkout([
      official('supports', 103, '1.2', { comment }),
      official('newer', 103, '1.3', unlisted),
      official('older', 103, '1.1', unlisted),
      official('elsewhere', 105, '1.3', unlisted),
    ]).report();
    const page = readPage(html);
    expect(page.shown).toEqual(['supports', 'newer'].map(idOf));
    expect(page.cardOf('newer').status).toBe('weak');
    expect(page.text('lists')).not.toContain('Waiting for a decision');
    expect(data).not.toContain(idOf('elsewhere'));
  });

  it('takes the folders under a common one for chapters, in the order of their numbers', async () => {
    const place = checkout([]);
    rmSync(join(place.cwd, 'manual'), { recursive: true });
    const text = '# Page\n\nTugs are slow (unverified #1).\n';
    writeFiles(join(place.cwd, 'manual/docs'), {
      '10-deep-space/a.md': text,
      '2-ships/index.md': '# 2. Ships\n\nAn overview.\n',
      '2-ships/a.md': text,
      '2-ships/small/b.md': text,
    });
    expect((await pageOf(place)).rows('coverage').map(([chapter, , share]) => [chapter, share])).toEqual([
      ['2. Ships', '0 of 2'],
      ['10 deep space', '0 of 1'],
    ]);
  });

  it('counts findings by the week that ends on Sunday, empty weeks too', async () => {
    const page = await pageOf(
      checkout([
        finding('sunday', 101, { ...against, foundAt: march(8, 23) }),
        finding('weak', 102, { ...low, foundAt: march(2, 0) }),
        finding('monday', 103, { foundAt: march(16, 0) }),
      ]),
    );
    expect(page.rows('weeks').slice(0, 3)).toEqual([
      ['2026-03-22', '0', '1', '0'],
      ['2026-03-15', '0', '0', '0'],
      ['2026-03-08', '1', '0', '1'],
    ]);
  });

  it('links to text that is not stored, and neither names nor quotes who has not agreed', async () => {
    const withheld = { start: 0, length: 9, hash: 'aa', sketch: 'abc/', link: 'bb' };
    const comment = { status: 'posted', url: 'https://github.com/example/manual/issues/105#issuecomment-1' };
    const listed = 'https://github.com/example/manual/discussions/9';
    const secrets = {
      quote: 'private',
      author: 'private',
      title: 'private',
      notes: ['private'],
      why: 'private',
    };
    const excerpt = {
      ...secrets,
      conflict: { manual: '1', post: 'private' },
      replacement: { from: 'a', to: 'private' },
      linkOnly: true,
    };
    const { html, xml, data } = await checkout([
      finding('commented', 105, { withheld, comment, listed }),
      finding('listed', 106, { withheld, listed }),
      finding('unwilling', 107, { excerpt, judge: 'llm' }),
    ]).report();
    const firstLink = (name) => readPage(html).links(`finding-${idOf(name)}`)[0];
    expect(['commented', 'listed', 'unwilling'].map(firstLink)).toEqual([
      comment.url,
      listed,
      `https://forum.example/t/${idOf('unwilling')}`,
    ]);
    expect(html + xml + data).not.toContain('private');
  });

  it.each([
    ['given another value', 'halve', 'double'],
    ['left without its marker', '*(unverified — #103)*', ''],
    ['replaced by another on its line and issue', EVIDENCE[103].slice(0, -1), 'Comets are cold'],
  ])('keeps the evidence of a claim that was %s apart', async (_, from, to) => {
    const place = checkout([finding('old', 103)]);
    place.edit('3.1-sensors.md', from, to);
    const page = await pageOf(place);
    expect(page.cardOf('old')).toMatchObject({ status: 'former', text: claimOf(103).text });
    expect(page.cards.filter(({ status }) => status === 'weak')).toEqual([]);
    expect(page.text('former')).not.toContain('has since been cited');
  });

  it('follows a claim to another line, to a renamed page and through a light rewording', async () => {
    const place = checkout([finding('moved', 103), finding('renamed', 105)]);
    place.edit('3.1-sensors.md', '\n', '\n\nA new paragraph.\n');
    place.edit('3.1-sensors.md', 'Dense', 'Thick');
    renameSync(join(place.cwd, 'manual/4.1-colonies.md'), join(place.cwd, 'manual/5.1-colonies.md'));
    expect((await pageOf(place)).text('weak')).toMatch(/3\.1-sensors\.md:9[^]*5\.1-colonies\.md:9/);
  });

  it("tells each source's health", async () => {
    const health = { lastSuccess: '2026-03-02', failingSince: '2026-03-03', reason: 'It answered 403.' };
    const sections = {
      fine: section('discourse'),
      broken: section('discourse', { health }),
      quiet: section('discourse', { health: { lastSuccess: '2026-03-17' } }),
      ahead: section('discourse', { digestedThrough: '2027-03-14' }),
      begun: section('discourse', { digestedThrough: undefined }),
      gone: section('discourse'),
    };
    const names = ['fine', 'broken', 'quiet', 'ahead', 'begun', 'fresh'];
    const sources = {
      ...Object.fromEntries(names.map((name) => [name, FORUM])),
      off: { ...FORUM, enabled: false },
    };
    const { document } = await pageOf(checkout([], { sources, sections }));
    expect(textContent(named(document, 'summary')[0])).toContain('Broken Failing since 2026-03-03');
    expect(named(ofClass(document, 'health')[0], 'li').map((row) => textContent(row))).toEqual([
      'Fine Working Last read on 2026-03-20.',
      'Broken Failing since 2026-03-03 Last read on 2026-03-02. It answered 403.',
      'Quiet Silent for 3 days No run has read it since 2026-03-17. Check that its workflow is switched on.',
      expect.stringMatching(/^Ahead Dated in the future .*2027-03-14/),
      'Begun Backfill unfinished Run the backfill again to go on.',
      'Fresh Not started No run has read it yet.',
      'Off Off Never read in full.',
      'Gone Removed Last read on 2026-03-20.',
    ]);
  });
});

describe('the feed', () => {
  it('holds the newest hundred matches, under ids that last', async () => {
    const many = Array.from({ length: 101 }, (_, hour) =>
      finding(`n${hour}`, 101, { foundAt: march(2, hour) }),
    );
    const place = checkout([...many, finding('weak', 102, low), finding('aside')]);
    const feed = await feedOf(place, '--url', 'https://pages.example/evidence/index.html');
    expect(feed.feedUrl).toBe('https://pages.example/evidence/feed.xml');
    expect(feed.items[0]).toMatchObject({
      title: `Supports: ${EVIDENCE[101]}`,
      author: 'example_pilot',
      link: `https://forum.example/t/${idOf('n100')}`,
      isoDate: march(2, 100),
      id: expect.stringMatching(/^urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
      content: expect.stringContaining('Quote n100.'),
    });
    const ids = feed.items.map(({ id }) => id);
    expect(new Set(ids).size).toBe(100);
    expect((await feedOf(place, '--title', 'Renamed')).items.map(({ id }) => id)).toEqual(ids);
  });

  it('keeps the ids of release 1.0 through a renaming of the repository', async () => {
    const postedIn = (name) => ({
      status: 'posted',
      url: `https://github.com/${name}/issues/101#issuecomment-1`,
    });
    const before = [finding('first', 101, { comment: postedIn('example/manual') }), finding('untold', 103)];
    const idsIn = async (lines, repository) => {
      const place = checkout(lines);
      place.env.GITHUB_REPOSITORY = repository;
      return [...(await place.report()).xml.matchAll(/<id>(.*?)<\/id>/g)].map(([, id]) => id).sort();
    };
    // The feed's and its two entries', as release 1.0 wrote them for example/manual.
    const released = [
      'urn:uuid:6dbbbf55-3787-85f4-84b8-39c4fcbfcd5a',
      'urn:uuid:e0039c8b-f7d5-8b1d-8613-fe0eaec86a88',
      'urn:uuid:f25cef78-d633-8e8e-80b6-961959ee92f7',
    ];
    expect(await idsIn(before, 'example/manual')).toEqual(released);
    const later = finding('later', 104, { foundAt: march(12), comment: postedIn('new-owner/handbook') });
    expect(await idsIn([later, ...before], 'new-owner/handbook')).toEqual(expect.arrayContaining(released));
  });
});

describe('outside text', () => {
  const NOT_XML = /[^\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

  it('stays text in the page and the feed', async () => {
    const { html, xml } = await checkout([hostileFinding()]).report('--title', HOSTILE);
    const feed = await new Parser().parseString(xml);
    expect(feed.title).toBe(HOSTILE);
    expect(html + xml).not.toMatch(NOT_XML);
    for (const [source, scripts] of [
      [html, 1],
      [feed.items[0].content, 0],
    ]) {
      const document = parseDocument(source);
      expect(textContent(named(document, 'blockquote'))).toContain(HOSTILE);
      expect([
        ...named(document, 'script').filter(({ attribs }) => !attribs['data-block']),
        ...named(document, 'img'),
      ]).toHaveLength(scripts);
      const attributes = select(document, () => true).flatMap(({ attribs }) => Object.keys(attribs));
      expect(attributes.filter((name) => name.startsWith('on'))).toEqual([]);
      for (const { attribs } of named(document, 'a')) expect(attribs.href).toMatch(/^(https:|#|feed\.xml$)/);
    }
  });

  it('never makes markup, whatever it holds', () => {
    const pieces = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(...'<>"&\0\uffff\udc00', '</p>', ']]>'),
    );
    const property = fc.property(fc.array(pieces), (parts) => {
      const source = sourceOf(tag('p', { title: parts.join('') }, parts.join('')));
      const elements = select(parseDocument(source), () => true);
      expect(source).not.toMatch(NOT_XML);
      expect(elements.map(({ attribs }) => attribs)).toEqual([{ title: textContent(elements) }]);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the command', () => {
  it('gives a page and a feed before the first run', async () => {
    const place = checkout([]);
    rmSync(join(place.cwd, 'aurora-monitor/state.json'));
    const page = await pageOf(place);
    expect(page.cards.map(({ status }) => status)).toEqual(Array(8).fill('open'));
    expect(page.text('weeks')).toContain('Nothing has been found yet.');
    expect(await feedOf(place)).toMatchObject({ items: [], lastBuildDate: march(20) });
  });

  it.each([
    [[], '--out'],
    [['--out', ' '], '--out is empty'],
    [['--out', 'site', '--url', 'pages.example'], 'is no address'],
    [['--out', 'manual/glossary.md'], 'Name another folder with --out'],
    [['--out', 'own'], 'is not from an earlier report'],
  ])('refuses %j and writes nothing', async (args, message) => {
    const place = checkout([]);
    writeFiles(place.cwd, { 'own/index.html': 'A home page' });
    expect(await place.command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(place.read('own/index.html')).toBe('A home page');
    expect(['site', 'own/feed.xml'].filter((path) => existsSync(join(place.cwd, path)))).toEqual([]);
  });

  it('shows what runs have committed to GitHub, and an issue that no marker names', async () => {
    const forum = await startDiscourse();
    const scenario = await startScenario({ sources: { forum: { type: 'discourse', url: forum.url } } });
    await scenario.backfill(march(2));
    forum.addPost({ text: `I tested this. ${EVIDENCE[103]}`, at: march(3) });
    await scenario.run(march(4));
    writeFiles(scenario.cwd, { 'manual/4.1-colonies.md': '# Colonies\n\nThey grow.\n' });
    expect(await scenario.command(['report', '--out', 'site', '--now', march(4)])).toMatchObject({ code: 0 });

    const page = readPage(readFileSync(join(scenario.cwd, 'site/index.html'), 'utf8'));
    expect(page.cards[0]).toMatchObject({ status: 'weak', text: EVIDENCE[103] });
    expect(page.links('weak')).toContainEqual(expect.stringMatching(/issues\/103#issuecomment/));
    expect(page.links('open')).toContain('https://github.example/owner/manual/issues/107');
  });

  it("keeps the evidence of an issue's own claim apart once the issue is retitled or closed", async () => {
    const issues = [201, 202].map((number) => ({
      number,
      title: `Title ${number}`,
      body: '',
      state: 'open',
      labels: [{ name: 'unverified' }],
    }));
    const scenario = await startScenario({ sources: { forum: FORUM }, issues });
    const stated = (name, issue, text) =>
      JSON.stringify(finding(name, 101, { match: { issue, claim: { text } } }));
    const lines = [
      stated('same', 201, 'Title 201\nIts body'),
      stated('retitled', 202, 'Old'),
      stated('closed', 203, 'Title 203'),
    ];
    writeFiles(scenario.cwd, {
      'aurora-monitor/state.json': '{"version":1,"sources":{}}',
      'aurora-monitor/evidence/2026.jsonl': lines.join('\n'),
    });
    await scenario.command(['report', '--out', 'site', '--now', march(20)]);
    const page = readPage(readFileSync(join(scenario.cwd, 'site/index.html'), 'utf8'));
    expect(['same', 'retitled', 'closed'].map((name) => page.cardOf(name).status)).toEqual([
      'weak',
      'former',
      'former',
    ]);
  });
});
