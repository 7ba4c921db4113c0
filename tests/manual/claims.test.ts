import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pageReader } from '../../src/manual/page';
import { manualSettings } from '../../src/manual/settings';
import { claimsOf, SAVED_AS } from './support';

const M = '*(unverified — #7)*';
const FENCE = '```';
const textsOf = (page) => claimsOf(page).map(({ text }) => text);

describe('the forms of a marker', () => {
  it.each([
    ['*(unverified — #7)*', [7], ''],
    ['*(Unverified -- #7)*', [7], ''],
    ['_(unverified - #7)_', [7], ''],
    ['(unverified: #7)', [7], ''],
    ['*( unverified\u00a0—\t#7 )*', [7], ''],
    ['*(unverified — [#7](https://example.org/issues/7) -- needs a test)*', [7], 'needs a test'],
    ['*(unverified — [#7](https://example.org/issues/7), #8)*', [7, 8], ''],
    ['*(unverified — #7 and #8; unlike #9)*', [7, 8], 'unlike #9'],
    ['*(unverified — https://example.org/a2/issues/7)*', [7], ''],
    ['*(unverified — #7 — the table (row 3) differs)*', [7], 'the table (row 3) differs'],
    ['*(unverified — see [Tugs](tugs.md#12-tugs) and [this](#34))*', [], 'see Tugs and this'],
    ['*(exact rate unverified -- #7)*', [7], 'exact rate unverified'],
    ['*(unverified —\n#7)*', [7], ''],
    ['*(unverified — #7 — see a) above)*', [7], 'see a) above'],
    ['*(unverified — #7 — (sic)*', [7], '(sic'],
    ['*(unverified)*', [], ''],
  ])('reads %j', (marker, issues, remark) => {
    expect(claimsOf(`# Tugs\n\nA tug is slow ${marker}. It is cheap.`)).toMatchObject([
      { line: 3, text: 'A tug is slow.', issues, remark, headings: ['Tugs'], context: 'It is cheap.' },
    ]);
  });

  it.each([
    [{ open: '[', close: ']', word: 'citation needed', issue_prefix: 'GH-' }, '[Citation needed: GH-7]'],
    [{ open: '[', close: ']', word: 'check' }, '[check](https://example.org/issues/7)'],
    [{ open: '<!--', close: '-->', word: 'verify' }, '<!-- verify #7 -->'],
    [{ open: '{{', close: '}}', word: 'fact', issue_prefix: '|' }, '{{fact|7}}'],
    [{ open: '*(', close: ')*' }, M],
  ])('reads the configured form %j', (marker, typed) => {
    expect(claimsOf(`A tug is slow ${typed}.`, { marker })).toMatchObject([
      { text: 'A tug is slow.', issues: [7] },
    ]);
  });

  it.each([
    ['in a code span', `Write \`${M}\` after it.`],
    ['alone in a code block', `Write this:\n\n${FENCE}\n${M}\n${FENCE}`],
    ['in a sample of prose', `${FENCE}\nA tug is slow ${M}\n${FENCE}`],
    ['in a sample of Markdown', `${FENCE}markdown\nSpeed = 4 ${M}\n${FENCE}`],
    ['in a comment', `Text.\n\n<!--\nA tug is slow ${M}\n-->`],
    ['in front matter', `---\ntitle: Tugs ${M}\n---\nText.`],
    ['that is talked about', 'Claims marked *(unverified)* need a source.'],
    ['that is only the word', 'Much is unverified (and some of the unverified parts are wrong).'],
    ['on a reference', `Text.\n\n## References\n\n1. A rumour ${M}`],
  ])('makes no claim of one %s', (_, page) => expect(claimsOf(page)).toEqual([]));
});

describe('what a marker belongs to', () => {
  const TABLE = '| Ship | Speed |\n| --- | --- |\n| Tug | 4 |';
  it.each([
    [
      'the sentence that it follows',
      `One. It goes 2.5 km, e.g. Tugs do. ${M} Three.`,
      'It goes 2.5 km, e.g. Tugs do.',
    ],
    ['the sentence that it stands in', `One. Tugs ${M} are slow. Three.`, 'Tugs are slow.'],
    ['a sentence that is wrapped', `One. Tugs are\nslow ${M}. Three.`, 'Tugs are slow.'],
    ['a sentence before one in another script', `Tugs are slow ${M}. 예인선`, 'Tugs are slow.'],
    ['a list item', `- One\n- **Tugs:** Slow ${M}\n- Three`, 'Tugs: Slow'],
    ['a row', `${TABLE}\n| Barge ${M} | 2 |`, 'Barge | 2'],
    [
      'the list that it leads into',
      `One. Tugs are ${M}:\n\n- slow\n- cheap\n\nTwo.`,
      'Tugs are: slow; cheap',
    ],
    ['a nested list', `- Tugs are: ${M}\n  - slow\n  - cheap\n- Barges`, 'Tugs are: slow; cheap'],
    ['the table under its label', `**Speeds** ${M}\n\n${TABLE}`, 'Speeds; Ship | Speed; Tug | 4'],
    [
      'a table beyond a picture and a note',
      `Speeds ${M}:\n\n![a](a.png)\n\n> Note.\n\n${TABLE}`,
      'Speeds: Ship | Speed; Tug | 4',
    ],
    ['the formula that it leads into', `It is: ${M}\n${FENCE}\nv = a * t\n${FENCE}`, 'It is: v = a * t'],
    ['the formula above it', `${FENCE}\nv = a * t\n${FENCE}\n${M}\n\nNext.`, 'v = a * t'],
    ['the table above it', `${TABLE}\n\n${M}\n\nNext.`, 'Ship | Speed; Tug | 4'],
    ['the table right above it', `${TABLE}\n${M}`, 'Ship | Speed; Tug | 4'],
    ['the list right above it', `- slow\n- cheap\n${M}`, 'slow; cheap'],
    ['its line of a formula', `${FENCE}\nv = a * t ${M}\nd = v * t\n${FENCE}`, 'v = a * t'],
    ['a bold formula alone', `**v = a x t** ${M}\n\n- Other`, 'v = a x t'],
    ['a heading and its first block', `## Tugs ${M}\n\nThey are slow.\n\nMore.`, 'Tugs; They are slow.'],
    ['text inside HTML', `<details>\nTugs are slow ${M}\n</details>`, 'Tugs are slow'],
    [
      'a sentence that it is a word of',
      'The rate is *(unverified)* and may vary.',
      'The rate is unverified and may vary.',
    ],
  ])('is %s', (_, page, text) => expect(textsOf(page)).toEqual([text]));

  it('is free of markup and references', () => {
    const page = `> A [*big* tug](a.md)[^1] has \`Max_Load\` &amp; a\\_b \\hyperlink{ref-1-1}{[1]} ${M}.\n{: .note }`;
    expect(textsOf(page)).toEqual(['A big tug has Max_Load & a_b.']);
  });

  it('gives a row its columns and an item its lead-in as context', () => {
    const claims = claimsOf(`${TABLE.replace('4', `4 ${M}`)}\n\nTugs are:\n\n- slow ${M}`);
    expect(claims.map(({ context }) => context)).toEqual(['Ship | Speed', 'Tugs are:']);
  });

  it('makes one claim of the markers on a line that share their issues', () => {
    expect(claimsOf(`One ${M}. Two. Three ${M}. Four *(unverified — #8)*.`)).toMatchObject([
      { text: 'One. Three.', issues: [7] },
      { text: 'Four.', issues: [8] },
    ]);
  });
});

describe('any page', () => {
  const PAGE = `---\ntitle: Tugs\n---\n# Tugs\n\nA café tug\nis slow ${M}.\n`;
  it.each(Object.entries(SAVED_AS))('reads the same when saved as %s', (_, save) => {
    expect(claimsOf(save(PAGE))).toMatchObject([{ line: 7, text: 'A café tug is slow.', issues: [7] }]);
  });

  it("gives claims whose line holds their marker, and never leaks a marker's token", () => {
    const read = pageReader(manualSettings.parse({}));
    const pieces = [
      M,
      M,
      'Tug',
      ' ',
      '. ',
      '\n',
      '\n\n',
      '- ',
      '> ',
      '# ',
      '|',
      '|-|-|',
      FENCE,
      '`',
      '**',
      '(',
      ')',
      ':',
      ' = ',
      '<b>',
      '[',
      '](a)',
      '\u29830\u2984',
      '    ',
    ];
    let claims = 0;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (parts) => {
        const source = parts.join('');
        const manual = read('page.md', source);
        for (const { line } of manual.claims) expect(source.split('\n')[line - 1]).toContain(M);
        expect(JSON.stringify([manual.claims, manual.sections])).not.toContain('\u2983');
        for (const { markdown } of manual.sections.flatMap(({ statements }) => statements))
          expect(markdown).not.toContain('\u2983');
        claims += manual.claims.length;
      }),
      { seed: 1, numRuns: 1500 },
    );
    expect(claims).toBeGreaterThan(300);
  });
});
