// All posts here are invented, as is the manual in fixtures/manual.
import { expect, it } from 'vitest';
import { FARLIGHT, issuesIn, matcherFor } from './support';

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
