// All statements are invented.
import { describe, expect, it } from 'vitest';
import { nowAgrees } from '../../src/edit/by-hand';
import { planCitations } from '../../src/edit/cite';
import { closingComment } from '../../src/edit/closing';
import { planCorrection } from '../../src/edit/correct';
import { edited, findingOf, FOOTNOTES, inMemory, settingsOf, withoutLinks } from './support';

const M = '*(unverified — #7)*';
const settings = settingsOf({ citation: { ...FOOTNOTES, post: '$detail' } });

function correct(page, changes, others = {}) {
  const manual = inMemory({ 'a.md': page, ...others });
  const about = changes.section
    ? { claim: { file: 'a.md', text: '' }, stance: undefined, issue: undefined }
    : {};
  const finding = findingOf({
    claim: manual.claims[0],
    stance: 'contradicts',
    version: undefined,
    quote: 'Not so.',
    ...about,
    ...changes,
  });
  const correction = planCorrection(finding, manual, settings);
  return { ...correction, page: withoutLinks(edited(page, correction.edits)) };
}
const between = (manual, post) => ({ conflict: { manual, post } });

describe('correcting a claim', () => {
  it.each([
    ['A tug docks in 120 seconds (2 minutes)', true],
    ['A tug docks in **120** seconds (about two minutes)', true],
    ['A tug docks in 120 seconds (see part 2)', false],
  ])('warns where the old value is given again in other terms: %s', (claim, isWarned) => {
    const { replaced, warnings } = correct(`${claim} ${M}.\n`, between('120 seconds', '30 seconds'));
    expect(replaced.to).toBe('30 seconds');
    expect(warnings.some((warning) => warning.includes('minutes)'))).toBe(isWarned);
  });

  it.each([
    ['Tugs lose 15% of 150 tons', '15%', '40 percent', 'Tugs lose 40% of 150 tons'],
    ['Three tugs tow a barge', 'Three tugs', 'two tugs', 'Two tugs tow a barge'],
    ['It takes three tugs', 'three tugs', 'Two', 'It takes two tugs'],
    ['A tug lasts **180** days', '180 days', '90 days', 'A tug lasts **90** days'],
    ['A tug lasts 180 days', '180 days', '1 year', 'A tug lasts 1 year'],
    ['A tug fires once a day', 'once', 'four times', 'A tug fires four times a day'],
    ['Barges to tugs are 4:1', '4', 'three', 'Barges to tugs are 3:1'],
    ['A tug costs 5,000 credits', '5,000 credits', '12000 credits', 'A tug costs 12,000 credits'],
    ['A tug takes 1 barge', '1 barge', '3 barges', 'A tug takes 3 barges'],
    [
      'A [tug](5-tugs.md) tows 5,000 t or 5 barges',
      '5 barges',
      '6 barges',
      'A [tug](5-tugs.md) tows 5,000 t or 6 barges',
    ],
    [
      'Docks hold 5 barges. Tugs tow\n5 barges',
      '5 barges',
      '2-4 barges',
      'Docks hold 5 barges. Tugs tow\n2-4 barges',
    ],
  ])('replaces the value in "%s"', (before, old, fresh, after) => {
    const { page, freed } = correct(`${before} ${M}.\n`, between(old, fresh));
    expect(page.split('\n\n')[0]).toBe(`${after} [^1].`);
    expect(freed).toEqual([7]);
  });

  it.each([
    ['A tug cannot dock', 'cannot dock', 'can dock'],
    ['A tug tows 5 barges', '5 barges', 'not 5 barges'],
    ['A tug tows 5 barges', '5 barges', '900 tons'],
    ['A tug loses 50% of its speed', '50%', '2x'],
    ['A tug tows 5 barges, or pushes 5 barges', '5 barges', '6 barges'],
    ['A tug has a 180-day life', '180-day', '1 year'],
  ])('leaves "%s" (%s, %s) to be worded', (before, old, fresh) => {
    const { page, replaced, freed } = correct(`${before} ${M}.\n`, between(old, fresh));
    expect([page, replaced, freed]).toEqual([`${before} [^1] ${M}.\n\n[^1]: "Not so."\n`, undefined, []]);
  });

  it('adds no second reference where it left one', () => {
    const linked = settingsOf({ citation: FOOTNOTES });
    const findingOn = (manual, stance) => findingOf({ claim: manual.claims[0], stance });
    const first = `A tug cannot dock ${M}.\n`;
    const page = edited(
      first,
      planCorrection(
        findingOn(inMemory({ 'a.md': first }), 'contradicts'),
        inMemory({ 'a.md': first }),
        linked,
      ).edits,
    );
    const manual = inMemory({ 'a.md': page });
    expect(() => planCorrection(findingOn(manual, 'contradicts'), manual, linked)).toThrow('already cites');
    const { pages } = planCitations([findingOn(manual, 'supports')], manual, linked);
    expect(edited(page, pages.get('a.md'))).toBe(page.replace(` ${M}`, ''));
  });

  it('words the entry and the credit from the corrected row', () => {
    const table = `| Ship | 5 days out | Crew |\n| - | - | - |\n| Tug | 9 km | 5 ${M} |\n`;
    const correction = correct(table, between('5', '8'));
    expect(correction.page).toContain(
      '| Tug | 9 km | 8 [^1] |\n\n[^1]: Ship: Tug, 5 days out: 9 km, Crew: 8\n',
    );
    expect(closingComment(correction, settings.citation)).toMatch(
      /^Verified: .*Crew: 8\n[^]*Corrected from 5 to 8\./,
    );
  });

  it('finds the values by itself where none are stored, and keeps unstored words out of the page', () => {
    const hidden = { withheld: true, quote: 'Mine tows eight barges, honest.' };
    expect(correct(`A tug tows 5 barges ${M}.\n`, hidden).page).toBe(
      'A tug tows 8 barges [^1].\n\n[^1]: A tug tows 8 barges\n',
    );
    expect(correct(`A tug tows nothing ${M}.\n`, hidden).page).toContain('[^1]: see the message\n');
  });

  it('lists the other places that give the old value for the same thing', () => {
    const other = 'Each tug tows 5 barges.\n\nA tug tows 15 barges.\n\nThe dock holds 5 barges.\n';
    const { elsewhere } = correct(`A tug tows 5 barges ${M}.\n`, between('5 barges', '6 barges'), {
      'b.md': other,
    });
    expect(elsewhere).toEqual([{ file: 'b.md', line: 1, text: 'Each tug tows 5 barges.' }]);
  });

  it('refuses a finding that agrees', () => {
    expect(() => correct(`A tug is slow ${M}.\n`, { stance: 'supports' })).toThrow('nothing to correct');
  });
});

it.each([
  ['Tugs tow 5 barges', '5 barges', '6 barges', 'Tugs tow six barges', true],
  ['Tugs tow 5 barges', '5 barges', '6 barges', 'Tugs tow 7 barges', false],
  ['Tugs tow 5 barges', '5 barges', 'not 5 barges', 'Tugs tow many barges', true],
  ['Tugs cannot dock', 'cannot dock', 'can dock', 'Tugs may dock', true],
  ['Tugs cannot dock', 'cannot dock', 'can dock', 'Tugs never dock', false],
  ['Tugs dock inside', 'inside', 'outside', 'Tugs dock outside', true],
])('"%s" (%s, %s) by hand to "%s" agrees: %s', (judged, old, fresh, present, agrees) => {
  expect(nowAgrees({ excerpt: between(old, fresh) }, judged, present)).toBe(agrees);
});

describe('correcting verified text', () => {
  const PAGE = '# Tugs\n\nA dock costs 12 credits. A tug costs **12 credits** (a [day](d.md)). It is slow.\n';
  const FIXED = PAGE.replace('**12 credits** (a [day](d.md))', '**45 credits** (a [day](d.md)) [^1]');
  const section = { file: 'a.md', heading: 'Tugs' };
  const statement = { text: 'A tug costs 12 credits (a day).', line: 3 };

  it.each([
    ['on record', { section: { ...section, statement }, ...between('12 credits', '45 credits') }],
    ['found from the quote', { section, quote: 'A tug costs 45 credits a day.' }],
  ])('changes only the sentence %s', (_, finding) => {
    expect(correct(PAGE, finding).page).toBe(`${FIXED}\n[^1]: A tug costs 45 credits (a day)\n`);
  });

  it('takes the unit of a row from its column', () => {
    const table = '# Tugs\n\n| Ship | Range (km) |\n| - | - |\n| Tug | 12.5 |\n';
    const row = { section: { ...section, statement: { text: 'Tug | 12.5', line: 5 } } };
    expect(correct(table, { ...row, ...between('12.5', '12 km') }).page).toContain(
      '| Tug | 12 [^1] |\n\n[^1]: Ship: Tug, Range (km): 12\n',
    );
    expect(correct(table, { ...row, ...between('12.5', '12 miles') }).replaced).toBeUndefined();
    expect(correct(table, { ...row, ...between('12.5', '1'), quote: 'It is 1/4.' }).replaced).toBeUndefined();
  });

  it("leaves a neighbour's number alone where the sentence on record is gone", () => {
    const { page } = correct('# Tugs\n\nA dock costs 12 credits (a day).\n', {
      section: { ...section, statement },
      ...between('12 credits', '45 credits'),
    });
    expect(page).toContain('A dock costs 12 credits');
  });

  it('refuses where the sentence is gone', () => {
    expect(() => correct('# Tugs\n\nDocks leak.\n', { section: { ...section, statement } })).toThrow(
      'is not in a.md',
    );
  });
});
