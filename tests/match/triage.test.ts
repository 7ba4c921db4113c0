// All posts here are invented, as is the manual in fixtures/manual.
import { expect, it } from 'vitest';
import { FARLIGHT, issuesIn, matcherFor, matcherOfPage } from './support';

const farlight = matcherFor(FARLIGHT, { manual: { version: '1.4.0', terms: ['Farlight'] } });

it.each([
  ['correction', '2.1.2 Fuel', 'A fuel tank holds 60,000 litres.'],
  ['correction', '3.1.1 Nebulae', 'Shields can be raised inside a nebula.'],
  ['version change', '4.1.1 Growth', 'In v2.0 a hydroponic farm feeds 15,000 settlers.'],
  [
    'expanded detail',
    '4.1.1 Growth',
    'A hydroponic farm only feeds its settlers while the colony has spare power.',
  ],
])('files a %s under %s', (category, heading, text) => {
  expect(farlight.match(text)).toMatchObject({
    route: 'triage',
    triage: [{ category, section: { heading }, quote: text }],
  });
});

it('files a topic that the manual lacks as new coverage', () => {
  const text = 'Farlight has wormholes. Each wormhole lets one tanker through every hour.';
  expect(farlight.match(text, { title: 'Wormholes in Farlight' }).triage).toMatchObject([
    { category: 'new coverage' },
  ]);
});

it('takes a changed version for a later one when the manual names none', () => {
  const { triage } = matcherFor(FARLIGHT).match('Since v2.0 a hydroponic farm feeds 15,000 settlers.');
  expect(triage).toMatchObject([{ category: 'version change', laterVersion: false }]);
});

it.each([
  'A fuel tank holds 50,000 litres.',
  'Hydroponic farms feed 10k settlers.',
  'How many settlers does a hydroponic farm feed on a cold planet?',
  'My new keyboard came today, and the cat has already slept on it.',
  '',
])('skips: %s', (text) => {
  expect(farlight.match(text).route).toBe('skip');
});

it('gives one post both a comment and triage entries, a correction first', () => {
  const lines = [
    '- Dense nebulae halve the range of passive thermal sensors',
    '- A hydroponic farm only feeds its settlers while the colony has spare power',
    '- A fuel tank holds 60,000 litres',
  ];
  const result = farlight.match(lines.join('\n'));
  expect(issuesIn(result)).toEqual([103]);
  expect(result.triage.map(({ category }) => category)).toEqual(['correction', 'expanded detail']);
  expect(result.triage[0].conflict).toEqual({ manual: '50,000 litres', post: '60,000 litres' });
});

const WORKS = `# Works

## Kilns

A kiln bakes 40 bricks a day, and burns one cart of peat for each batch.
Kilns stop in frost, and start again on the first mild morning.
A cracked kiln must be relined with clay before it is lit again.

## Foundries

Staff of each building:

- Bronze foundry (250,000)

## Pumps

A large bilge pump has a flow rate of 15,000 litres per hour.

A small bilge pump has a flow rate of 10,000 litres per hour.

## Harbours

A harbour crane lifts 30 tons at a time. Prior to v1.2, a harbour tug towed 6 barges at once.
`;
const works = () => matcherOfPage(WORKS, { manual: { version: '1.4.0', terms: ['kiln'] } });
const triageOf = (text, title = '') => works().match(text, { title, byDeveloper: true }).triage;
const GLAZE = 'Each kiln can glaze 12 roof tiles with salt between batches.';

it.each([
  `For example, ${GLAZE}`,
  `For example, take mine. ${GLAZE}`,
  `Previously, ${GLAZE}`,
  'At some point each kiln may glaze 12 roof tiles with salt between batches.',
  'This is intended to let each kiln glaze 12 roof tiles with salt between batches.',
  'Fixed a bug where each kiln glazed 12 roof tiles with salt between batches.',
])('takes a plan, a reason, history or an example for no news: %s', (text) => {
  expect(triageOf(GLAZE)).toHaveLength(1);
  expect(triageOf(text)).toEqual([]);
});

it('finds no news in an odd sentence of a note that the manual was written from', () => {
  const odd = 'The old kiln hands always liked a warm corner.';
  const note = `${WORKS.split('\n').slice(4, 7).join(' ')} ${odd}`;
  expect(triageOf(odd, 'Kilns')).toHaveLength(1);
  expect(triageOf(note, 'Kilns')).toEqual([]);
});

it('finds the one new line in a long list of known ones', () => {
  const known = Array(40).fill(
    '- A kiln now bakes 40 bricks a day, and burns one cart of peat for each batch',
  );
  const line = 'Kilns glaze roof tiles with salt';
  expect(triageOf([...known, `- ${line}`].join('\n'), 'Kilns')).toMatchObject([{ quote: line }]);
});

it('lets a later version through where it only denies the manual’s words', () => {
  expect(triageOf('Kilns no longer stop in frost.', 'v2.0 changes')).toMatchObject([
    { category: 'version change' },
  ]);
});

it('ranks the developer above a player, and a rule with a number above a remark', () => {
  const scoreOf = (text, byDeveloper) => works().match(text, { title: 'Kilns', byDeveloper }).triage[0].score;
  const rule = 'A kiln bakes bricks only if 3 stokers sleep beside its chimney.';
  expect(scoreOf(rule, true)).toBeGreaterThan(scoreOf(rule, false));
  expect(scoreOf(rule, true)).toBeGreaterThan(scoreOf('Stokers sleep beside the kiln chimney.', true));
});

it.each([
  ['A harbour crane lifts 45 tons at a time.', '45 tons'],
  ['I tried my harbour crane today. It lifts 45 tons, not the 30 that people say.', '45 tons'],
])('gives a correction the manual’s sentence, its line and both values: %s', (text, post) => {
  expect(triageOf(text)[0]).toMatchObject({
    category: 'correction',
    statement: { text: 'A harbour crane lifts 30 tons at a time.', line: 23 },
    conflict: { manual: '30 tons', post },
  });
});

it.each([
  ['another quantity of the same thing', 'Bronze foundries now produce one million castings per year.'],
  ['a sibling’s value', 'This large looking bilge pump has a flow rate of 10,000 litres per hour.'],
  ['the manual’s history', 'A harbour tug tows 9 barges at once.'],
  ['a number that the manual never gave', 'A harbour crane needs 7 riggers, not 5.'],
])('makes no correction from %s', (_, text) => {
  expect(triageOf(text).map(({ category }) => category)).not.toContain('correction');
});
