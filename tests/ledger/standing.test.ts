// All names and statements are invented.
import { describe, expect, it } from 'vitest';
import { authorPrint, linkFingerprint, sketchOf } from '../../src/ledger/fingerprint';
import { buildLedger } from '../../src/ledger/ledger';
import { readyToCite, standingsOf } from '../../src/ledger/standing';
import { manualFrom } from '../../src/manual/load';
import { manualSettings } from '../../src/manual/settings';

const [TUG, DOCK] = ['A tug tows 5 barges.', 'Docks leak in winter.'];
const manual = manualFrom(
  [['a.md', `${TUG} *(unverified — #7)*\n\n${DOCK} *(unverified — #7)*\n`]],
  manualSettings.parse({}),
);
const WORDS = [
  'Mine pulled 5 barges and no more.',
  'The limit on tows turned out to be 5.',
  'With 5 in tow the order is greyed out.',
];

function said(index, changes) {
  const { by = `pilot_${index}`, words = WORDS[index], on = TUG, hidden, url, ...rest } = changes;
  const { stance = 'supports', confidence = 'medium', sameWording, ...own } = rest;
  const link = url ?? `https://forum.example/${index}`;
  const publishedAt = `2026-03-0${index + 1}T00:00:00Z`;
  const prints = {
    sketch: sketchOf(words),
    link: linkFingerprint(link),
    author: by ? authorPrint(by) : undefined,
  };
  return {
    id: `f${index}`,
    source: hidden ?? 'forum',
    item: String(index),
    foundAt: publishedAt,
    authority: 'community',
    score: 70,
    match: { issue: 7, claim: { text: on, file: 'a.md' }, confidence, stance, sameWording },
    ...(hidden ? { withheld: prints } : { excerpt: { quote: words, author: by, url: link, publishedAt } }),
    ...own,
  };
}

function standings(posts, { needed = 2, ...decided } = {}) {
  const findings = new Map(posts.map((post, index) => [`f${index}`, said(index, post)]));
  const decisions = Object.entries(decided).map(([finding, action]) => ({ finding, action }));
  return standingsOf(buildLedger(manual, { findings, decisions, claims: [] }), needed);
}
const standing = (...args) => [...standings(...args).values()][0];

const DEVELOPER = { authority: 'developer' };
const AGAINST = { stance: 'contradicts' };
const LATER = { laterVersion: true, version: '3.0' };

describe("a claim's standing", () => {
  it.each([
    ['open', 'No evidence counts for it yet.', []],
    ['open', '1 finding bears on it, with no clear support.', [{ ...DEVELOPER, stance: 'unclear' }]],
    ['weak', 'Supported by 1 author, of the 2 that it takes.', [{}]],
    ['weak', 'Supported by 1 author, of the 2 that it takes.', [{ authority: 'wiki' }]],
    ['weak', "Supported only in the manual's own words, which may be a copy.", [{ sameWording: true }]],
    ['ready', 'Supported by 2 independent authors.', [{}, {}]],
    ['ready', 'Supported by a changelog.', [{ authority: 'changelog', sameWording: true }]],
    [
      'ready',
      'Supported by a developer. It outweighs 1 contradiction of lower authority.',
      [DEVELOPER, AGAINST],
    ],
    ['disputed', 'Contradicted by a community author.', [{ ...AGAINST, sameWording: true }]],
    ['disputed', 'Contradicted by a community author.', [AGAINST, { authority: 'wiki', sameWording: true }]],
    [
      'disputed',
      'Contradicted by a community author, against support of the same authority.',
      [{}, {}, AGAINST],
    ],
    [
      'disputed',
      'Contradicted by a developer, against the support of a community author.',
      [{}, { ...DEVELOPER, ...AGAINST }],
    ],
    ['disputed', 'Contradicted by a community author.', [AGAINST, { ...DEVELOPER, ...AGAINST, ...LATER }]],
    ['changed', 'Contradicted for v3.0 by a developer.', [{ ...DEVELOPER, ...AGAINST, ...LATER }]],
  ])('is %s: %s', (name, reason, posts) => expect(standing(posts)).toMatchObject({ standing: name, reason }));

  it('takes as many authors as are configured', () => {
    expect(standing([{}], { needed: 1 }).standing).toBe('ready');
    expect(standing([{}, {}], { needed: 3 }).standing).toBe('weak');
    expect(standing([{ sameWording: true }], { needed: 1 }).standing).toBe('weak');
  });

  it.each([
    ['weak', 'one author twice', [{ by: 'ann' }, { by: 'Ann' }]],
    ['weak', 'one author on two sites', [{ by: 'star.gazer' }, { by: 'StarGazer', source: 'videos' }]],
    ['weak', 'one author, once known by a hash', [{ by: 'ann_b' }, { by: 'u/Ann-B', hidden: 'reddit' }]],
    [
      'weak',
      'one author known by hashes',
      [
        { by: 'u/ann', hidden: 'reddit' },
        { by: 'ann', hidden: 'chat' },
      ],
    ],
    [
      'weak',
      'two unknown authors',
      [
        { by: '', hidden: 'reddit' },
        { by: '', hidden: 'chat' },
      ],
    ],
    ['weak', 'an unknown and a known author on one site', [{ by: '', hidden: 'chat' }, { hidden: 'chat' }]],
    ['weak', "another's words", [{}, { words: `Yes. ${WORDS[0]}` }]],
    ['weak', "another's words, known by a hash", [{}, { words: WORDS[0], hidden: 'reddit' }]],
    ['weak', "a copy of an author's second post", [{ by: 'ann' }, { by: 'ann' }, { words: WORDS[1] }]],
    ['weak', 'one post under two names', [{}, { url: 'https://forum.example/0/', source: 'inbox' }]],
    ['weak', "the manual's words", [{}, { sameWording: true }]],
    ['weak', 'a Low match', [{}, { confidence: 'low' }]],
    ['weak', 'a superseded finding', [{}, { superseded: { why: 'edit' } }]],
    ['weak', 'a finding on another number', [{}, { on: 'A tug tows 6 barges.' }]],
    ['ready', 'two authors known by hashes', [{ hidden: 'reddit' }, { hidden: 'reddit' }]],
    ['ready', 'a copier who later speaks for themselves', [{}, { by: 'bo', words: WORDS[0] }, { by: 'bo' }]],
  ])('is %s with %s', (name, _, posts) => expect(standing(posts).standing).toBe(name));

  it("follows the maintainers' decisions", () => {
    expect(standing([{}, { confidence: 'low' }], { f1: 'accept' }).standing).toBe('ready');
    expect(standing([{ ...DEVELOPER, stance: 'unclear' }], { f0: 'cite' }).standing).toBe('ready');
    expect(standing([{}, {}, AGAINST], { f2: 'wrong' }).standing).toBe('ready');
    expect(standing([DEVELOPER, { copyOf: 'f0' }], { f0: 'dismiss' }).standing).toBe('open');
  });

  it('credits the highest authority, for the present version, and never a copy', () => {
    expect(standing([{ score: 99 }, { ...DEVELOPER, ...LATER, score: 99 }, DEVELOPER]).best.id).toBe('f2');
    expect(standing([{}, { words: WORDS[0], score: 99 }]).best.id).toBe('f0');
  });

  it('puts the best of the ready claims first', () => {
    const ready = readyToCite(standings([{}, {}, { ...DEVELOPER, on: DOCK }]));
    expect(ready.map(({ claim }) => claim.text)).toEqual([DOCK, TUG]);
  });
});
