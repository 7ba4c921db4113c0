import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tokenize } from '../../src/match/text/tokens';
import { Vocabulary } from '../../src/match/text/vocabulary';
import { versionIn } from '../../src/match/text/versions';
import { FARLIGHT, matcherFor } from './support';

const RUNS = { seed: 7, numRuns: 60 };
const valuesIn = (text) => tokenize(text, new Vocabulary()).flatMap(({ quantity }) => quantity?.value ?? []);

it.each([
  ['10k km, 10,000 km, ten thousand km, 10 thousand', [10_000, 10_000, 10_000, 10_000]],
  ['1.5m or 1.5 million or one point five million', [1.5e6, 1.5e6, 1.5e6]],
  ['5%, five percent, 5 per cent', [5, 5, 5]],
  ['half, a quarter, three quarters', [50, 25, 75]],
  ['two hundred and fifty-five', [255]],
  ['0,5 and 0.5', [0.5, 0.5]],
  ['one, two', [1, 2]],
  ['v2.7, 2.7.1, section 4.2, MP3 and https://example.test/12', []],
])('reads the numbers in "%s"', (text, values) => {
  expect(valuesIn(text)).toEqual(values);
});

it('reads any number the same with or without its commas', () => {
  fc.assert(
    fc.property(fc.nat(2e9), (value) => {
      expect(valuesIn(`${value} or ${value.toLocaleString('en-US')}`)).toEqual([value, value]);
    }),
    RUNS,
  );
});

it.each([
  ['armour', 'armor'],
  ['stabilised', 'stabilizing'],
  ['centres', 'center'],
  ['defence', 'defenses'],
  ['ship’s', 'SHIPS'],
  ['built', 'building'],
])('takes "%s" for "%s"', (one, other) => {
  const [first, second] = tokenize(`${one} ${other}`, new Vocabulary());
  expect(first.term).toBe(second.term);
});

it('forgives a typo, but keeps two words of the manual apart', () => {
  const vocabulary = new Vocabulary();
  const [ferrite, ferrate] = tokenize('ferrite ferrate', vocabulary);
  vocabulary.acceptTyposOf(['ferrite']);
  expect(tokenize('ferite ferrate', vocabulary).map(({ term }) => term)).toEqual([
    ferrite.term,
    ferrate.term,
  ]);
  expect(ferrite.term).not.toBe(ferrate.term);
});

it.each([
  ['v2.10 replaces v2.9', '2.10'],
  ['Running 2.7.1.', '2.7.1'],
  ['since 3.2 you can', '3.2'],
  ['in three point oh they do', '3.0'],
  ['after moving over to 2.8.', '2.8'],
  ['done in 2.5 days at 1.5x', undefined],
  ['raised from 1.5 to 2.5.', undefined],
  ['see section 12.3.4', undefined],
  ['The viewer needs runtime version 2.6.0 to open a file.', undefined],
  ['v1.2 requires at least Lua 5.4.1', '1.2'],
  ['With driver v31.0 it crashes since 1.4.', '1.4'],
  ['You need at least version 2.6.0 for this.', '2.6.0'],
  ['Tugs need fuel since 2.6.', '2.6'],
])('finds the version in "%s"', (text, version) => {
  expect(versionIn(text)).toBe(version);
});

it('tells apart words that differ only after their tenth letter', () => {
  const words = 'supercharge supercharger supercharged Supercharger señor senior';
  const plain = tokenize(words, new Vocabulary()).map((token) => token.plain);
  expect(plain).toEqual(words.toLowerCase().replace('ñ', 'n').split(' '));
});

it('matches the same after a post with tens of thousands of new terms', () => {
  const farlight = matcherFor(FARLIGHT);
  const { text } = farlight.claims[0].claim;
  const before = farlight.match(text);
  farlight.match(Array.from({ length: 40_000 }, (_, index) => `${10_000 + index} coins.`).join('\n'));
  expect(before.route).toBe('comment');
  expect(farlight.match(text)).toEqual(before);
});

it('quotes any post word for word, and answers the same whatever came before', () => {
  const [used, fresh] = [matcherFor(FARLIGHT), () => matcherFor(FARLIGHT)];
  const pieces = used.claims.flatMap(({ claim }) => [claim.text, ...claim.text.split(' ')]);
  const piece = fc.oneof(
    fc.constantFrom(...pieces),
    fc.constantFrom('.', '\n', '?', '12%', 'not', 'v2.0', '-'.repeat(700)),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), (words) => {
      const text = words.join(' ');
      const result = used.match(text);
      for (const { quote, start, score } of [...result.matches, ...result.triage]) {
        expect(text.slice(start, start + quote.length)).toBe(quote);
        expect(quote.length > 0 && quote.length <= 600 && score >= 0 && score <= 100).toBe(true);
      }
      expect(result).toEqual(fresh().match(text));
    }),
    RUNS,
  );
});
