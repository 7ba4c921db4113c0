// All sentences are invented.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isOtherValue, isSameValue } from '../../src/base/quantity/compare';
import { readQuantities } from '../../src/base/quantity/read';
import { replaceValue } from '../../src/base/quantity/replace';

const pair = (one, other) => [one, other].map((text) => readQuantities(`It is ${text} here`)[0]);

it.each([
  ['12 000 crates', '12,000 crates'],
  ['12\u202f000', '12k'],
  ["1'200'000", '1.200.000'],
  ['1.234,5', '1,234.5'],
  ['.25 hours', '15 minutes'],
  ['7,5 km', '7500 metres'],
  ['+4%', 'four percent'],
  ['−8 °C', 'minus 8 °C'],
  ['half', '0.5'],
  ['three and a half hours', '210 minutes'],
  ['2¾', '2 3/4'],
  ['7 kW', '7000 watts'],
  ['45s', '45 seconds'],
  ['1.50 kg', '1.5 kg'],
  ['12 a year', '1 per month'],
  ['60 km/h', '60 kilometres an hour'],
  ['5-10%', 'between 5% and 10%'],
  ['v4.2', 'version 4.2.0'],
])('reads "%s" and "%s" as the same value', (one, other) => {
  expect(isSameValue(...pair(one, other))).toBe(true);
});

it.each([
  ['+4%', '-4%', true],
  ['4%', '–4%', false],
  ['45s', '45ms', true],
  ['45 min', '45 h', true],
  ['8 GB', '8 Gb', false],
  ['8 mW', '8 MW', false],
  ['8 GB', '8 GiB', false],
  ['8 °C', '8 °F', false],
  ['8 km', '8 km²', false],
  ['$8', '€8', false],
  ['8%', '8 tons', false],
  ['60 km/h', '60 km/s', true],
  ['4.2', '4.20', false],
  ['4.2 or later', '4.20 or later', true],
  ['1.8.2', '1.8.20', true],
  ['v2.0.0', 'v2.0.0-rc.1', true],
  ['5-10', '5-20', true],
  ['5-10', '5', false],
  ['4:1', '4:3', true],
  ['1e6', '1e9', true],
  ['2031-01-05', '2031-05-01', true],
])('reads "%s" and "%s" as not the same, and as surely different: %s', (one, other, differs) => {
  expect([isSameValue(...pair(one, other)), isOtherValue(...pair(one, other))]).toEqual([false, differs]);
});

it.each([
  ['< 6', '<'],
  ['<=6', '≤'],
  ['no more than 6', '≤'],
  ['max. 6', '≤'],
  ['6 tons or less', '≤'],
  ['over 6', '>'],
  ['≥ -6', '≥'],
  ['6+', '≥'],
  ['6 + 2', undefined],
])('reads the comparison in "%s"', (text, comparison) => {
  expect(readQuantities(text)[0].comparison).toBe(comparison);
});

it.each([
  '6 → 9',
  '6->9',
  '6 => 9',
  '6 > 9',
  'raised from 6 to 9',
  'raised to 9 from 6',
  '9 (was 6)',
  '9, up from 6',
  '9 instead of 6',
  'not 6 but 9',
])('reads 6 as the old value in "%s"', (text) => {
  const current = readQuantities(text).filter(({ role }) => role !== 'old');
  expect(current).toMatchObject([{ value: 9, comparison: undefined }]);
});

it.each([
  ['A barge holds 14,000 crates', 'A barge holds 18 500 crates.', 'A barge holds 18,500 crates'],
  ['A barge holds 14 000 crates', 'A barge now holds 18.5k crates.', 'A barge holds 18 500 crates'],
  ['A barge holds 14000 crates', 'A barge holds 18,500 crates.', 'A barge holds 18500 crates'],
  ['A port feeds 25 million people', 'A port feeds 10m people.', 'A port feeds 10 million people'],
  ['The lock opens in 1.5 hours', 'The lock opens in 4,5 hours.', 'The lock opens in 4.5 hours'],
  ['The lock opens in 0.5 hours', 'The lock opens in .75 hours.', 'The lock opens in 0.75 hours'],
  ['Brine freezes at -21 degrees', 'Brine freezes at 3 degrees.', 'Brine freezes at 3 degrees'],
  ['Brine freezes at 3 degrees', 'Brine freezes at −21 degrees.', 'Brine freezes at -21 degrees'],
  ['A pilot gives +5% speed', 'A pilot gives 8 percent speed.', 'A pilot gives +8% speed'],
  ['A pilot gives +5% speed', 'A pilot gives -5% speed.', 'A pilot gives -5% speed'],
  ['A tug loses 15% speed', 'A tug loses 15% → 20% speed.', 'A tug loses 20% speed'],
  ['A buoy lasts 180 days', 'Buoy life was raised from 180 to 200 days.', 'A buoy lasts 200 days'],
  ['A buoy lasts 180 days', 'A buoy lasts 1 year.', 'A buoy lasts 1 year'],
  ['The horn sounds for 20s', 'The horn sounds for 20ms.', 'The horn sounds for 20ms'],
  ['A tug takes 1 barge', 'A tug takes three barges.', 'A tug takes 3 barges'],
  ['Three tugs tow a barge', 'I found that 2 tugs tow a barge.', 'Two tugs tow a barge'],
  ['A tug fires once a day', 'A tug fires four times a day.', 'A tug fires four times a day'],
  ['A tug tows 2-4 barges', 'A tug tows 3 to 6 barges.', 'A tug tows 3-6 barges'],
  ['Charts need version 1.8.2', 'Charts need version 1.10.0.', 'Charts need version 1.10.0'],
  [
    'A tug tows 5 barges and needs 9 sailors',
    'A tug tows 6 barges, and needs nine sailors.',
    'A tug tows 6 barges and needs 9 sailors',
  ],
])('corrects "%s" from "%s"', (statement, quote, corrected) => {
  expect(replaceValue(statement, quote)).toMatchObject({ from: statement, to: corrected });
});

it.each([
  ['the same value', 'The lock opens in 0.5 hours', 'The lock opens in .5 hours.'],
  ['a formula', 'Toll = tonnage / 10,000', 'The toll is tonnage / 100.'],
  ['a formula in the quote', 'The toll is 40 coins', 'The toll is 5 coins x length.'],
  ['a dependent value', 'A tug docks in 120 seconds (2 minutes)', 'A tug docks in 30 seconds.'],
  ['a worked example', 'A crate weighs 5 kg, so ten weigh 50 kg', 'A crate weighs 6 kg.'],
  ['another subject', 'A tug tows 5 barges', 'A ferry tows 6 barges.'],
  ['a narrower subject', 'A tug tows 5 barges', 'A heavy tug tows 6 barges.'],
  ['a condition', 'A tug tows 5 barges', 'A tug tows 2 barges in a storm.'],
  ['a leading condition', 'A tug tows 5 barges', 'In winter, a tug tows 2 barges.'],
  ['a condition of its own', 'A tug tows 5 barges in a storm', 'A tug tows 8 barges.'],
  ['a condition on a change', 'A tug tows 5 barges', 'A tug tows 2 barges instead of 5 if it is damaged.'],
  ['another rank', 'A tier 1 crane lifts 40 crates', 'A tier 2 crane lifts 40 crates.'],
  ['a closing rank', 'A crane lifts 40 crates at level 1', 'A crane lifts 40 crates at level 2.'],
  ['another size', 'A 20-ton crane lifts 40 crates', 'A 30-ton crane lifts 40 crates.'],
  ['a vague value', 'A barge holds 900 crates', 'A barge holds roughly 700 crates.'],
  ['a choice', 'A barge holds 900 crates', 'A barge holds 700 crates or 5 lorries.'],
  ['another verb', 'A tug loses 15% speed', 'A tug gains 20% speed.'],
  ['a step for a value', 'The toll is 40 coins', 'The toll is raised by 5 coins.'],
  ['another unit', 'A tug tows 5 barges', 'A tug tows 900 tons.'],
  ['another rate', 'A pump moves 50 litres a day', 'A pump moves 9 litres an hour.'],
  ['a limit', 'A tug tows 5 barges', 'A tug tows up to 8 barges.'],
  ['a denial', 'A tug tows 5 barges', 'A tug never tows 8 barges.'],
  ['two candidates', 'A tug tows 5 barges', 'A tug tows 6 barges. A tug tows 7 barges.'],
  ['a doubtful point', 'A barge holds 900 crates', 'A barge holds 1.500 crates.'],
  ['an adjective', 'A buoy has a 180-day life', 'A buoy has a 1 year life.'],
  ['an article', 'A buoy has a 60-day life', 'A buoy has an 80-day life.'],
  ['a fraction in words', 'A refit costs half the price', 'A refit costs 10% of the price.'],
])('leaves a statement with %s to a person', (_, statement, quote) => {
  expect(replaceValue(statement, quote)).toBeUndefined();
});

it('reads a long row of three-digit numbers as finite values', () => {
  const values = readQuantities('100 '.repeat(500)).map(({ value }) => value);
  expect(Math.max(...values)).toBeLessThan(1e15);
});

it("takes a cell's subject and unit from its row and column", () => {
  const correct = (quote) => replaceValue('Tug | 12.5', quote, 'Ship: Tug, Range (km): 12.5')?.to;
  expect(correct('The range of a tug is 12 km.')).toBe('Tug | 12');
  expect(correct('The range of a tug is 12 miles.')).toBeUndefined();
  expect(correct('The width of a tug is 12 km.')).toBeUndefined();
});

it('writes any whole number so that it reads as the quote gave it', () => {
  const written = fc
    .tuple(fc.integer({ min: -2e7, max: 2e7 }), fc.constantFrom(',', ' ', '\u00a0', ''))
    .map(([value, separator]) => [value, value.toLocaleString('en').replaceAll(',', separator)]);
  fc.assert(
    fc.property(written, written, ([old, oldText], [fresh, freshText]) => {
      fc.pre(Math.abs(old) !== Math.abs(fresh));
      const { to } = replaceValue(
        `The gauge reads ${oldText} at dawn`,
        `The gauge reads ${freshText} at dawn.`,
      );
      expect(Number(to.replace(/[^\d-]/g, ''))).toBe(fresh);
    }),
    { seed: 3, numRuns: 200 },
  );
});
