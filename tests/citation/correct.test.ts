// All statements are invented.
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/apply';
import { nowAgrees } from '../../src/edit/by-hand';
import { planCitations } from '../../src/edit/cite';
import { closingComment } from '../../src/render/markdown/credit';
import { planCorrections } from '../../src/edit/correct';
import { SAVED_AS } from '../manual/support';
import { edited, findingOf, FOOTNOTES, inMemory, planCorrection, settingsOf, withoutLinks } from './support';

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

const byModel = (from, to) => ({ judge: 'llm', replacement: { from, to } });
const byWords = (from, to) => ({ judge: 'words', replacement: { from, to } });

describe('applying a replacement', () => {
  it.each([
    [
      'A tug lasts **180** days',
      byWords('A tug lasts 180 days', 'A tug lasts 1 year'),
      'A tug lasts **1** year',
    ],
    [
      'It idles at -40 degrees',
      byWords('It idles at -40 degrees', 'It idles at 5 degrees'),
      'It idles at 5 degrees',
    ],
    [
      'A [tug](5-tugs.md) tows 5 barges',
      byWords('A tug tows 5 barges', 'A tug tows 6 barges'),
      'A [tug](5-tugs.md) tows 6 barges',
    ],
    ['Old tugs tow 5. Tugs tow 5', byWords('Tugs tow 5', 'Tugs tow 6'), 'Old tugs tow 5. Tugs tow 6'],
    [
      '`Tug`s tow 5 &amp; push 2',
      byWords('Tugs tow 5 & push 2', 'Tugs tow 5 & push 3'),
      '`Tug`s tow 5 &amp; push 3',
    ],
    [
      '> Tugs tow\n> 5 barges',
      byWords('Tugs tow 5 barges', 'Tugs tow 2-4 barges'),
      '> Tugs tow\n> 2-4 barges',
    ],
    [
      'Tugs[^a] tow 5[^b] barges',
      byModel('Tugs tow 5 barges', 'Two tugs tow 6 small barges'),
      'Two tugs[^a] tow 6 small[^b] barges',
    ],
    [
      'Tugs tow\nonly small barges',
      byModel('Tugs tow only small barges', 'Tugs tow barges'),
      'Tugs tow\nbarges',
    ],
    [
      '1. Call `tow()` on\n   **one** tug',
      byModel('Call `tow()` on\n**one** tug', 'Call `pull()` on **any** idle tug'),
      '1. Call `pull()` on\n   **any** idle tug',
    ],
    [
      'Tugs tow ([see](a.md "A")) barges',
      byModel('Tugs tow ([see](a.md "A")) barges', 'Tugs push barges'),
      'Tugs push barges',
    ],
  ])('changes only the words that differ in %j', (before, finding, after) => {
    const { page, freed } = correct(`${before} ${M}.\n`, finding);
    expect(page.split('\n\n')[0]).toBe(`${after} [^1].`);
    expect(freed).toEqual([7]);
  });

  it("keeps a row's padding and a code line's indent", () => {
    const table = `| Ship | Crew |\n| - | - |\n| **Tug**   | 5 ${M} |\n`;
    expect(correct(table, byModel('| **Tug** | 5 |', '| **Tug** | 8 |')).page).toContain(
      '| **Tug**   | 8 [^1] |',
    );
    const code = `~~~\n  v  = a[i][j] * 2 * m ${M}\n~~~\n`;
    const { page, corrected } = correct(code, byModel('v  = a[i][j] * 2 * m', 'v = (a[i][k] * 3) * m'));
    expect(page).toContain('~~~\n  v  = (a[i][k] * 3) * m\n~~~\n[^1]\n');
    expect(corrected).toBe('v = (a[i][k] * 3) * m');
  });

  it.each(Object.entries(SAVED_AS))('changes no other byte of a page saved as %s', (_, save) => {
    const page = `Café tugs tow\n5 barges ${M}.\n`;
    const { edits, reference } = correct(page, byWords('Café tugs tow 5 barges.', 'Café tugs tow 6 barges.'));
    expect(applyEdits(Buffer.from(save(page)), edits)).toEqual(
      Buffer.from(save(`Café tugs tow\n6 barges [^1].\n\n${reference.entry}\n`)),
    );
  });

  it.each([
    ['there is none', { judge: 'llm', quote: 'A tug tows 6 barges.' }],
    ['the statement has changed since', byModel('A tug never tows 5 barges.', 'A tug never tows 6 barges.')],
    ['it adds a link', byModel('A tug tows 5 barges.', 'A tug tows [6](https://x.example) barges.')],
    ['it would start a list', byModel('A tug tows 5 barges.', '- A tug tows 6 barges.')],
    ['it would add a marker', byModel('A tug tows 5 barges.', 'A tug (unverified) tows 6 barges.')],
  ])('leaves the sentence and its marker to a person where %s', (_, finding) => {
    const { page, replaced, freed } = correct(`A tug tows 5 barges ${M}.\n`, finding);
    expect([page.split('\n')[0], replaced, freed]).toEqual([`A tug tows 5 barges [^1] ${M}.`, undefined, []]);
  });

  it('keeps the marker of a table of which one row is corrected', () => {
    const table = `| Ship | Crew |\n| - | - |\n| Tug | 5 |\n| Barge | 2 |\n\n${M}\n`;
    const { page, freed } = correct(table, byModel('| Tug | 5 |', '| Tug | 8 |'));
    expect(page).toContain(`| Tug | 8 |\n| Barge | 2 |\n\n[^1] ${M}`);
    expect(freed).toEqual([]);
  });

  it('changes one cell of a marked table that a note parts from its lead-in', () => {
    const rows = Array.from({ length: 27 }, (_, index) => `| Tug ${index} | ${index + 100} |`);
    const before = `Crews are as follows ${M}:\n\n> A note.\n\n| Ship | Crew |\n| - | - |\n${rows.join('\n')}\n`;
    const { markdown } = inMemory({ 'a.md': before }).claims[0];
    const finding = byModel(markdown, markdown.replace('120', '8'));
    expect(correct(before, finding).page).toBe(
      `${before.replace('120', '8').replace(M, `[^1] ${M}`)}\n[^1]: "Not so."\n`,
    );
    expect(correct(before, finding)).toMatchObject({
      claim: 'Ship: Tug 20, Crew: 120',
      corrected: 'Ship: Tug 20, Crew: 8',
    });
    expect(correct(before.replace('103', '7'), finding).replaced).toBeUndefined();
  });

  it('points out the references that were given for the old wording, and no others', () => {
    const entries = '\n\n[^1]: One\n\n[^2]: Two\n';
    const kept = (page, from, to) =>
      correct(page + entries, byModel(from, to)).warnings.flatMap(
        (text) => /keeps reference (\d)/.exec(text)?.[1] ?? [],
      );
    expect(kept(`Docks leak [^1]. Tugs tow 5 [^2] ${M}.`, 'Tugs tow 5.', 'Tugs tow 6.')).toEqual(['2']);
    expect(kept(`Tugs tow 5 ${M}. Docks leak [^1].`, 'Tugs tow 5.', 'Tugs tow 6.')).toEqual([]);
    const table = `| Ship | Crew |\n| - | - |\n| Tug | 5 [^1] |\n| Barge | 2 [^2] |\n\n${M}`;
    expect(kept(table, '| Tug | 5 |', '| Tug | 8 |')).toEqual(['1']);
  });

  it('makes several corrections at once, of which the earlier wins on the same statement', () => {
    const page = 'Tugs tow 5 barges. Docks hold 9 tugs.\n';
    const on = (id, text, to) =>
      findingOf({
        id,
        section: { file: 'a.md', statement: { text, line: 1 } },
        claim: { text: '' },
        stance: undefined,
        ...byModel(text, to),
      });
    const { pages, refused } = planCorrections(
      [
        on('a', 'Tugs tow 5 barges.', 'Tugs tow 6 barges.'),
        on('b', 'Tugs tow 5 barges.', 'Tugs push 5 barges.'),
        on('c', 'Docks hold 9 tugs.', 'Docks hold 9 tugs at most.'),
        on('d', 'Docks hold 9 tugs.', 'Docks hold <b>9</b> tugs.'),
      ],
      inMemory({ 'a.md': page }),
      settings,
    );
    expect(edited(page, pages.get('a.md'))).toMatch(
      /^Tugs tow 6 barges \[\^1]. Docks hold 9 tugs at most \[\^1].\n\n.*\n$/,
    );
    expect(refused.map(({ finding }) => finding.id)).toEqual(['b', 'd']);
  });
});

describe('correcting a claim from a finding that has only its conflict', () => {
  it('replaces the value, and names both with their unit', () => {
    const finding = { ...between('180 days', '90 days'), quote: 'A tug lasts 90 days.' };
    const { page, replaced } = correct(`A tug lasts **180** days ${M}.\n`, finding);
    expect(page).toBe('A tug lasts **90** days [^1].\n\n[^1]: "A tug lasts 90 days."\n');
    expect(replaced).toEqual({ from: '180 days', to: '90 days' });
  });

  it('leaves a denial to be worded', () => {
    const { page, replaced } = correct(`A tug cannot dock ${M}.\n`, between('cannot dock', 'can dock'));
    expect([page, replaced]).toEqual([`A tug cannot dock [^1] ${M}.\n\n[^1]: "Not so."\n`, undefined]);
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

  it('words the credit from the corrected row', () => {
    const table = `| Ship | 5 days out | Crew |\n| - | - | - |\n| Tug | 9 km | 5 ${M} |\n`;
    const correction = correct(table, byWords('Tug | 9 km | 5', 'Tug | 9 km | 8'));
    expect(correction.page).toContain('| Tug | 9 km | 8 [^1] |\n');
    expect(closingComment(correction, settings.citation)).toMatch(
      /^Verified: .*Crew: 8\n[^]*Corrected from 5 to 8\./,
    );
  });

  it('finds the values by itself where none are stored, and keeps unstored words out of the page', () => {
    const hidden = { withheld: true, quote: 'A tug tows eight barges, honest.' };
    expect(correct(`A tug tows 5 barges ${M}.\n`, hidden).page).toBe(
      'A tug tows 8 barges [^1].\n\n[^1]: see the message\n',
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
  const PAGE =
    '# Tugs\n\nA dock costs 12 credits. A tug costs **12 credits** (in [port](d.md)). It is slow.\n';
  const FIXED = PAGE.replace('**12 credits** (in [port](d.md))', '**45 credits** (in [port](d.md)) [^1]');
  const section = { file: 'a.md', heading: 'Tugs' };
  const statement = { text: 'A tug costs 12 credits (in port).', line: 3 };

  it.each([
    [
      'on record',
      {
        section: { ...section, statement },
        quote: 'A tug costs 45 credits in port.',
        ...between('12 credits', '45 credits'),
      },
    ],
    ['found from the quote', { section, quote: 'A tug costs 45 credits in port.' }],
  ])('changes only the sentence %s', (_, finding) => {
    const reworded = byWords(statement.text, statement.text.replace('12', '45'));
    expect(correct(PAGE, { ...finding, ...reworded }).page).toBe(
      `${FIXED}\n[^1]: "A tug costs 45 credits in port."\n`,
    );
  });

  it('takes the unit of a row from its column', () => {
    const table = '# Tugs\n\n| Ship | Range (km) |\n| - | - |\n| Tug | 12.5 |\n';
    const row = { section: { ...section, statement: { text: 'Tug | 12.5', line: 5 } } };
    expect(
      correct(table, { ...row, ...between('12.5', '12 km'), quote: 'The range of a tug is 12 km.' }).page,
    ).toContain('| Tug | 12 [^1] |\n');
    expect(
      correct(table, { ...row, ...between('12.5', '12 miles'), quote: 'The range of a tug is 12 miles.' })
        .replaced,
    ).toBeUndefined();
    expect(correct(table, { ...row, ...between('12.5', '1'), quote: 'It is 1/4.' }).replaced).toBeUndefined();
  });

  it("leaves a neighbour's number alone where the sentence on record is gone", () => {
    const { page } = correct('# Tugs\n\nA dock costs 12 credits (in port).\n', {
      section: { ...section, statement },
      ...between('12 credits', '45 credits'),
      quote: 'A tug costs 45 credits in port.',
    });
    expect(page).toContain('A dock costs 12 credits');
  });

  it('refuses where the sentence is gone', () => {
    expect(() => correct('# Tugs\n\nDocks leak.\n', { section: { ...section, statement } })).toThrow(
      'is not in a.md',
    );
  });
});
