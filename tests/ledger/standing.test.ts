// All names and statements are invented.
import { describe, expect, it } from 'vitest';
import { authorFingerprint, linkFingerprint, sketchOf } from '../../src/ledger/fingerprint';
import { buildLedger } from '../../src/ledger/ledger';
import { readyToCite, standingsOf } from '../../src/ledger/standing';
import { manualFrom } from '../../src/manual/load';
import { manualSettings } from '../../src/manual/settings';

const [TUG, DOCK, CRANE] = ['A tug tows 5 barges.', 'Docks leak in winter.', 'A crane lifts 9 tons.'];
const manual = manualFrom(
  [
    [
      'a.md',
      `${TUG} *(unverified — #7)*\n\n${DOCK} *(unverified — #7 -- could not be confirmed in a test)*\n\n${CRANE} *(unverified — #7 -- it may lift less when wet)*\n`,
    ],
  ],
  manualSettings.parse({}),
);
const WORDS = [
  'Mine pulled 5 barges and no more.',
  'The limit on tows turned out to be 5.',
  'With 5 in tow the order is greyed out.',
];

function said(index, changes) {
  const { by = `pilot_${index}`, words = WORDS[index], on = TUG, hidden, url, ...rest } = changes;
  const { stance = 'supports', confidence = 'medium', sameWording, partial, ...own } = rest;
  const link = url ?? `https://forum.example/${index}`;
  const publishedAt = `2026-03-0${index + 1}T00:00:00Z`;
  const prints = {
    sketch: sketchOf(words),
    link: linkFingerprint(link),
    author: by ? authorFingerprint(by) : undefined,
  };
  return {
    id: `f${index}`,
    source: hidden ?? 'forum',
    item: String(index),
    foundAt: publishedAt,
    authority: 'community',
    score: 70,
    match: { issue: 7, claim: { text: on, file: 'a.md' }, confidence, stance, sameWording, partial },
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

describe('the newest version wins', () => {
  const post = (version, more = {}) => ({ ...DEVELOPER, version, ...more });
  const CHANGELOG = { authority: 'changelog' };
  const LOW = { confidence: 'low', stance: 'unclear' };
  const PART = { stance: 'unclear', partial: true };

  it.each([
    ['ready', 'newer support of lower authority', [post('1.9', AGAINST), post('1.10', CHANGELOG)]],
    ['ready', 'a release after its candidate', [post('2.0.0-rc.1', AGAINST), post('2.0.0')]],
    [
      'disputed',
      'a newer contradiction of lower authority',
      [post('1.9'), post('2.5', { ...CHANGELOG, ...AGAINST })],
    ],
    ['disputed', 'both for one version', [post('2.5'), post('2.5.0', AGAINST)]],
    [
      'disputed',
      "support only for a later version than the manual's",
      [post('2.5', AGAINST), post('3.0', LATER)],
    ],
    ['disputed', "a player's newer support", [post('1.9', AGAINST), { version: '2.5' }]],
    ['ready', "a player's newer contradiction", [post('1.9'), { version: '2.5', ...AGAINST }]],
    ['ready', 'an older Low finding', [post('2.5'), post('1.9', LOW)]],
    ['ready', 'a newer Low support', [post('1.9'), post('2.5', { confidence: 'low' })]],
    ['ready', 'whole support beside a part', [post('2.5', PART), post('2.5', CHANGELOG)]],
  ])('is %s with %s', (name, _, posts) => expect(standing(posts).standing).toBe(name));

  it('says which version decided, and lists no overruled contradiction', () => {
    expect(standing([post('1.9'), post('2.5', { ...CHANGELOG, ...AGAINST })]).reason).toBe(
      'Contradicted for v2.5 by a changelog, which overrules the support for v1.9.',
    );
    expect(standing([post('1.0'), post('1.9', AGAINST), post('2.5', CHANGELOG)])).toMatchObject({
      standing: 'ready',
      reason: 'Supported by a changelog. It overrules 1 contradiction about an older version.',
      best: { id: 'f2' },
      objections: [],
    });
  });

  it.each([
    ['a Low finding', post('2.5', LOW), 'v2.5 bears on it without supporting it'],
    ['a later changelog', post('3.0', { ...CHANGELOG, ...AGAINST, ...LATER }), 'v3.0 may contradict it'],
  ])('is in doubt after %s, until that is dismissed or newer support comes', (_, later, words) => {
    expect(standing([post('1.0'), later])).toMatchObject({
      standing: 'weak',
      best: { id: 'f0' },
      doubt: {
        kind: 'later post',
        reason: `The support is for v1.0, and an official post for ${words}.`,
        finding: { id: 'f1' },
      },
    });
    expect(standing([post('1.0'), later], { f1: 'dismiss' }).standing).toBe('ready');
    expect(
      standing([post('1.0', { score: 99 }), later, post('3.1', { ...CHANGELOG, laterVersion: true })]),
    ).toMatchObject({
      standing: 'ready',
      best: { id: 'f2' },
    });
  });

  it.each([PART, { stance: 'unclear', judge: 'llm' }])(
    'is in doubt on a partial quote, even if cited',
    (part) => {
      const inDoubt = { standing: 'weak', best: { id: 'f0' }, doubt: { kind: 'partial quote' } };
      expect(standing([post('2.5', part)])).toMatchObject(inDoubt);
      expect(standing([post('2.5', part)], { f0: 'cite' })).toMatchObject(inDoubt);
      expect(standing([part, part])).toMatchObject({
        standing: 'weak',
        reason: 'Supported only in part, by a community author.',
        doubt: undefined,
      });
    },
  );

  it('is in doubt where the remark doubts the statement, and not where it says why it is unchecked', () => {
    const [, dock, crane] = standings([post('2.5', { on: DOCK }), post('2.5', { on: CRANE })]).values();
    expect(dock.standing).toBe('ready');
    expect(crane).toMatchObject({ standing: 'weak', doubt: { kind: 'remark' } });
  });
});

it.each([
  ['2.0', true, 'changed'],
  ['3.0', true, 'disputed'],
  ['2.0', undefined, 'changed'],
])(
  'a manual of version %s decides whether v3.0 is later, though %s is stored',
  (version, laterVersion, expected) => {
    const today = manualFrom([['a.md', `${TUG} *(unverified — #7)*\n`]], manualSettings.parse({ version }));
    const findings = new Map([['f0', said(0, { ...DEVELOPER, ...AGAINST, version: '3.0', laterVersion })]]);
    const [{ standing }] = standingsOf(
      buildLedger(today, { findings, decisions: [], claims: [] }),
      2,
    ).values();
    expect(standing).toBe(expected);
  },
);
