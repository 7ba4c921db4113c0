import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { manualFrom } from '../../src/manual/load';
import { manualSettings } from '../../src/manual/settings';
import { unusedWordsIn } from '../../src/manual/unused-words';
import { surveyMarkers } from '../../src/manual/survey';

const settings = manualSettings.parse({
  markers: [
    ...['(TODO: …)', 'TODO:', 'FIXME:', '<!-- TODO -->', '[citation needed: GH-1]', 'Unverified:'],
    ...['(unverified)', ':::warning To be verified', '!!! todo'],
  ],
});
const read = (page, file = 'page.md') => manualFrom([[file, page]], settings);
const textsOf = (page, file?) => read(page, file).claims.map(({ text }) => text);

/** The page once its first marker is cited. */
function cited(page) {
  const [{ cuts, referenceAt }] = read(page).pages[0].markers;
  const isKept = (offset) => !cuts.some(({ start, end }) => start <= offset && offset < end);
  const pieces = `${page} `
    .split('')
    .map((sign, at) => (at === referenceAt ? '[^1]' : '') + (isKept(at) ? sign : ''));
  return pieces.join('').slice(0, -1);
}

const S = 'A tug hauls 40 tonnes';
const FENCE = '```';
const TABLE = '| Ship | Speed |\n| --- | --- |\n';

describe('a note claims its statement, and citing leaves the statement alone', () => {
  it.each([
    [`${S} (TODO: check this).`, `${S}[^1].`],
    [`${S}. *(TODO: is it true of old tugs?)* It is red.`, `${S}.[^1] It is red.`],
    [`${S} (TODO).`, `${S}[^1].`],
    [`${S}. TODO: confirm this, e.g. in port. It is red.`, `${S}.[^1] It is red.`],
    [`${S}. TODO: confirm. Or was it 50? It is red.`, `${S}.[^1] It is red.`],
    [`${S} - FIXME: may be wrong.`, `${S}[^1].`],
    [`${S}. **TODO:** verify`, `${S}.[^1]`],
    [`${S}. _TODO: verify. Really._ It is red.`, `${S}.[^1] It is red.`],
    [`${S}. [FIXME: source?]`, `${S}.[^1]`],
    [`${S}. TODO(ann): measure it`, `${S}.[^1]`],
    [`${S}. TODO: update it, as it may have changed`, `${S}.[^1]`],
    [`${S}. TODO: in winter too`, `${S}.[^1]`],
    [`[^a]: Docks leak.\n[^b]: ${S} (TODO: verify).`, `[^a]: Docks leak.\n[^b]: ${S}[^1].`],
    [`${S}. TODO confirm`, `${S}.[^1]`],
    [`${S}.\nTODO: confirm this with the\nHarbour Office\nIt is red.`, `${S}.[^1]\nIt is red.`],
    [`${S}.\n\nTODO: confirm this. It was weighed once.\n\nDocks leak.`, `${S}.[^1]\n\nDocks leak.`],
    [`${S}.\n\n> **TODO**: confirm\n`, `${S}.[^1]\n`],
    [`Docks leak.\n\nTODO: verify the following\n\n${S}.`, `Docks leak.\n\n${S}.[^1]`],
    [`# Tugs\n\nFIXME: untested\n\n${S}.`, `# Tugs\n\n${S}.[^1]`],
    [`${S}. <!-- TODO: verify -->`, `${S}.[^1]`],
    [`${S}. {/* TODO: verify */}`, `${S}.[^1]`],
    [`${S}.\n\n[//]: # (TODO: verify)\n`, `${S}.[^1]\n`],
    [`Docks leak.\n\n<!--\n  TODO: needs a source\n-->\n${S}.`, `Docks leak.\n\n${S}.[^1]`],
    [`- ${S}.\n  - TODO: check\n- Docks leak.`, `- ${S}.[^1]\n- Docks leak.`],
    [`${S}.<sup>\\[*citation needed*\\]</sup>`, `${S}.[^1]`],
    [`${S}.[[citation needed]]`, `${S}.[^1]`],
    [`${S}.[[citation needed]](https://example.org/style)`, `${S}.[^1]`],
    [`${S}. FIXME: wrong, 4 tonnes must be added`, `${S}.[^1]`],
    [`> **Unverified:** ${S}.`, `> ${S}.[^1]`],
    [
      `Docks leak.\n\n:::warning TO BE VERIFIED\n\n${S}.\n\n:::\n\nMore.`,
      `Docks leak.\n\n${S}.[^1]\n\nMore.`,
    ],
    [`Docks leak.\n:::caution[⚠️ To be verified]\n${S}.\n:::\nMore.`, `Docks leak.\n\n${S}.[^1]\n\nMore.`],
    [`!!! warning "To be verified"\n\n    ${S}.\n\nMore.`, `${S}.[^1]\n\nMore.`],
    [`=== "Old"\n\n    ??? note "To be verified"\n        ${S}.`, `=== "Old"\n\n    ${S}.[^1]`],
    [`!!! todo\n\t${S}.`, `${S}.[^1]`],
    [`> [!WARNING] To be verified\n> ${S}.`, `${S}.[^1]`],
    [`> [!WARNING]\n> **To be verified**\n>\n> ${S}.`, `${S}.[^1]`],
    [`> **To be verified**\n> ${S}.`, `${S}.[^1]`],
    [`${FENCE}admonish warning title="To be verified"\n${S}.\n${FENCE}\n`, `${S}.[^1]\n`],
    [`/// warning | To be verified\n${S}.\n///\n`, `${S}.[^1]\n`],
    [`<Aside type="caution"\n  title="To be verified">\n  ${S}.\n</Aside>\n`, `${S}.[^1]\n`],
    [`{{% notice warning "To be verified" %}}\n${S}.\n{{% /notice %}}\n`, `${S}.[^1]\n`],
    [`{: .warning-title }\n> To be verified\n>\n> ${S}.`, `${S}.[^1]`],
    [`${S}.\n\n!!! todo\n    Verify the load.\n\nDocks leak.`, `${S}.[^1]\n\nDocks leak.`],
    [`${S}.\n\n:::note TODO\n\nConfirm this.\n\n:::\n`, `${S}.[^1]\n`],
    [`${S}. TODO: use a real scale to confirm`, `${S}.[^1]`],
    [`${S}. TODO: take measurements`, `${S}.[^1]`],
    [`${S}. TODO: this needs to be verified`, `${S}.[^1]`],
    [`{{< tab "Old" >}} ${S}. TODO: verify {{< /tab >}}`, `{{< tab "Old" >}} ${S}.[^1] {{< /tab >}}`],
    [`${S}. TODO: verify {: .note }`, `${S}.[^1] {: .note }`],
    [`${S}.\n{: .note }\n<!-- TODO: verify -->\n`, `${S}.[^1]\n{: .note }\n`],
    [`${S}.\n{: .note }\n\nTODO: verify\n`, `${S}.[^1]\n{: .note }\n`],
    [`!!! note "Loads (unverified)"\n    ${S}.`, `!!! note "Loads"\n    ${S}.[^1]`],
  ])('%j', (page, after) => {
    expect(textsOf(page)).toEqual([`${S}.`]);
    expect(cited(page)).toBe(after);
  });

  it.each([`| Tug | 4 TODO: measure |`, `| Tug | 4 | <!-- TODO: check -->`])('in the row %j', (row) => {
    expect(textsOf(TABLE + row)).toEqual(['Tug | 4']);
    expect(cited(TABLE + row)).toBe(`${TABLE}| Tug | 4[^1] |`);
  });

  it('is the claim itself where it states what no text beside it does', () => {
    const page = 'Docks leak.\n\nTODO: confirm that a tug hauls 40 tonnes.';
    expect(textsOf(page)).toEqual([`${S}.`]);
    expect(textsOf(page.replace('Docks leak', 'Tugs move 40 tonnes'))).toEqual(['Tugs move 40 tonnes.']);
  });

  it("is the claim itself in an admonition too, without the request's words", () => {
    const page = 'Docks leak.\n\n:::note TODO\nCheck whether a tug hauls 40 tonnes.\n:::';
    expect(textsOf(page)).toEqual([`${S}.`]);
    expect(cited(page)).toBe('Docks leak.\n\na tug hauls 40 tonnes.[^1]');
    expect(textsOf('!!! todo\n    Test mode takes 4 hours.')).toEqual(['Test mode takes 4 hours.']);
  });

  it.each([
    `${S} (TODO: check this\n    in port).`,
    `${S}. <!-- TODO:\n    check -->`,
    `${S}. TODO: verify\n\n    ${FENCE}yaml\n    # TODO: check\n    load: 40\n    ${FENCE}`,
  ])('keeps the rest of an indented body after a note of several lines: %j', (note) => {
    const page = `=== "Old"\n\n    ${note}\n\n    Docks leak. TODO: verify\n\nBarges sink. TODO: verify`;
    expect(textsOf(page)).toEqual([`${S}.`, 'Docks leak.', 'Barges sink.']);
  });

  it('names issues in every form', () => {
    const page = `${S}. TODO(#3): check\n\n${S}.[citation needed: GH-4]\n\n:::note To be verified (#5)\n${S}.\n:::`;
    expect(read(page).claims).toMatchObject([
      { line: 1, issues: [3], remark: 'check' },
      { line: 3, issues: [4] },
      { line: 5, issues: [5] },
    ]);
  });
});

describe("a marker's word that yields no claim is listed, with the reason", () => {
  it.each([
    [`${S}. TODO: add a diagram`, 'work to do'],
    [`${S} (TODO: link to the docks' page).`, 'work to do'],
    [`${S}.\n\nTODO: document how to verify a load`, 'work to do'],
    [`${S}. <!-- TODO: check the spelling -->`, 'work to do'],
    [`${S}.\n\nFIXME: should we move this section?`, 'work to do'],
    [`${S}.\n\nTODO: barges`, 'work to do'],
    [`${S}. TODO: this section is too long`, 'work to do'],
    [`${S}. TODO: it would be nice to have a chart`, 'work to do'],
    [`${S}. TODO: needs rewording`, 'work to do'],
    [`${S}. TODO: this needs to be expanded`, 'work to do'],
    [`${S}. TODO: table of loads`, 'work to do'],
    [`${S}. TODO: does this go in another chapter?`, 'work to do'],
    [`{% include note.html content="${S}. TODO: confirm." %}`, 'no statement to mark'],
    ['- Barges (TODO)', 'work to do'],
    [`${TABLE}| Tug | TODO: measure |`, 'work to do'],
    ['!!! todo\n    Write 2 more pages.', 'work to do'],
    [`${S}.\n\n${FENCE}js\nload = 40 // TODO: verify\n${FENCE}`, 'in code'],
    [`${FENCE}md\n:::note To be verified\n${S}.\n:::\n${FENCE}`, 'in code'],
    ['Write `TODO: confirm` after a guess.', 'in code'],
    [`${S}.[^1]\n\n[^1]: A rumour (unverified)`, 'on a reference'],
    ['# Tugs\n\nTODO: verify', 'no statement to mark'],
    ['# Tugs\n\n[citation needed]: style.md', 'not in the form of a marker'],
    ['The TODO list is kept on 2 boards.', 'not in the form of a marker'],
    ['Sign in first (unverified users cannot post).', 'not in the form of a marker'],
    ['See [citation needed](style.md).', 'not in the form of a marker'],
    [`:::note\n${S}, yet to be verified.\n:::`, 'not in the form of a marker'],
  ])('%j', (page, reason) => {
    const manual = read(page);
    expect(manual.claims).toEqual([]);
    expect(unusedWordsIn(manual, settings)).toMatchObject([{ file: 'page.md', reason }]);
  });
});

describe("a generator's syntax is no part of a claim", () => {
  const C = `${S} *(unverified — #7)*.`;
  it.each([
    `!!! tip "Loads"\n\n    Docks leak.\n\n    ${C}`,
    `- Ships\n\n    !!! note\n        ${C}`,
    `::::tabs\n:::tip[Loads]\n${C}\n:::\n::::\nDocks leak.`,
    `:::tip ${C} :::`,
    `::: harbour.tugs\n\n${C}`,
    `> [!tip]- Loads\n> ${C}`,
    `> [!NOTE] ${C}`,
    `${FENCE}{note}\n${C}\n${FENCE}`,
    `{{< tabs >}}\n  {{< tab "Old" >}}\n    ${C}\n  {{< /tab >}}\n{{< /tabs >}}`,
    `{% hint style="info" %}\n${C}\n{% endhint %}`,
    `{% comment %}\n${C}\n{% endcomment %}\n${C}`,
    `{{#include intro.md}}\n${C.replace('tug', '[tug]({{< ref "a b.md" >}})')}`,
    C.replace('tug', '[tug]({{ site.baseurl }}/tugs)'),
    C.replace('tug', '[tug]({% link tugs.md %})'),
    `import Tabs from '@theme/Tabs';\n\n<Tabs values={[\n  { label: 'a' }]}>\n  <TabItem value="a">\n    ${C}\n  </TabItem>\n</Tabs>`,
    `{/* ${C} */}\n\n${C.replace('tug', '<Term id={1}>tug</Term>')}`,
  ])('%j', (page) => {
    const line = page.split('\n').findLastIndex((text) => text.includes('#7')) + 1;
    expect(read(page).claims).toMatchObject([{ text: `${S}.`, issues: [7], line }]);
  });

  it('but stays in code, and an indent is code only outside MDX', () => {
    expect(textsOf(`Write \`{{ load }}\` *(unverified)*.`)).toEqual(['Write {{ load }}.']);
    expect([textsOf(`    ${C}`), textsOf(`    ${C}`, 'page.mdx')]).toEqual([[], [`${S}.`]]);
  });

  it("and a tab's title is its context", () => {
    expect(read(`=== "Old"\n\n    ${C}\n\n=== "New"\n\n    ${C}`).claims).toMatchObject([
      { context: 'Old' },
      { context: 'New' },
    ]);
  });
});

it('gives ordered cuts that spare every other word, on any page', () => {
  const pieces = [
    ...[' TODO: verify. ', '(TODO: check)', '<!-- TODO: check -->', '\n:::note To be verified\n', '\n:::\n'],
    ...[
      '\n!!! todo\n    ',
      '\n> [!NOTE] To be verified\n> ',
      'Kept 12. ',
      'Kept 12. ',
      '\n',
      '\n\n',
      '- ',
      '> ',
      '# ',
      '    ',
      FENCE,
    ],
  ];
  let markers = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }), (parts) => {
      const source = parts.join('');
      const manual = read(source);
      expect(JSON.stringify([manual.claims, manual.sections])).not.toContain('\u2983');
      for (const { cuts, referenceAt } of manual.pages[0].markers) {
        const edges = cuts.flatMap(({ start, end }) => [start, end]);
        expect(edges).toEqual(edges.toSorted((one, other) => one - other));
        expect(cuts.filter(({ start, end }) => start < referenceAt && referenceAt < end)).toEqual([]);
        expect(cuts.map(({ start, end }) => source.slice(start, end)).join()).not.toContain('Kept');
        markers++;
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(markers).toBeGreaterThan(300);
});

it.each([[[{ TODO: 'x' }]], [[['citation needed']]], [[{}]], [['???']]])(
  'refuses the forms %j',
  (markers) => {
    expect(manualSettings.safeParse({ markers }).error.issues[0].message).toContain('"TODO:"');
  },
);

describe('a task word in ordinary prose', () => {
  const markers = ['(TO DO)', '(TODO)', '[TODO]', '<!-- TO DO -->', 'TO DO:', '(CHECK)', '(FIX ME)'];
  const claimsIn = (aside) =>
    manualFrom([['page.md', `A tug tows 5 barges ${aside}.`]], manualSettings.parse({ markers })).claims;

  it.each([
    '(to do this for one fleet, there is the flag -f)',
    '(To do so it is enough to wait 2 days)',
    '*(all there is to do is wait)*',
    '(to\ndo that, it is docked first)',
    '(to do this, see #4)',
    '(todo lists are kept in 2 files)',
    '(check the log for all 5 of them)',
    '<!-- to do this in 2 steps, it is split -->',
  ])('is no marker: %s', (aside) => {
    expect(claimsIn(aside)).toEqual([]);
    expect(surveyMarkers([['page.md', `A tug tows 5 barges ${aside}.`]]).forms).toEqual([]);
  });

  it.each([
    '(to do: is it 5?)',
    '(TO DO is it 5?)',
    '(todo verify)',
    '(to do)',
    '(check this)',
    '(to do #4)',
  ])('differs from the note %s', (note) => expect(claimsIn(note)).toHaveLength(1));
});
