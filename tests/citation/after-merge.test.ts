// Version notes, and what becomes of a citation once people have edited its page. All statements are invented.
import { describe, expect, it } from 'vitest';
import { findCitation, planMarkerReturns } from '../../src/edit/undo';
import { planVersionNotes } from '../../src/edit/version-note';
import { edited, findingOf, FOOTNOTES, inMemory, settingsOf } from './support';

const settings = settingsOf({ citation: FOOTNOTES });
const { url } = findingOf();
const ENTRIES = `\n\n[^1]: Another post, https://forum.example/t/8\n\n[^2]: The post, ${url}\n`;
const CITED = { file: 'a.md', claim: 'A tug tows five barges.', url, label: '3' };

describe('a citation on the merged page', () => {
  const labelIn = (text, changes) =>
    findCitation(inMemory({ 'a.md': text + ENTRIES }), settings, { ...CITED, ...changes })?.label;

  it.each([
    ['A tug tows five barges [^2].', '2'],
    ['Docks leak. One tug tows **five** barges.[^1][^2] It is slow.', '2'],
    ['A tug tows five barges [^1].', undefined],
    ['A tug tows five barges. Docks leak [^2].', undefined],
    ['Docks leak.[^2] A tug tows five barges.', undefined],
    ['Docks leak [^2].', undefined],
    ['A tug tows five barges [^2] *(unverified — #7)*.', undefined],
    ['A tug tows five barges *(unverified)*. A tug tows five boats [^2].', undefined],
  ])('of %j has the label %s', (text, label) => expect(labelIn(text)).toBe(label));

  it('is found under a table and under a code block', () => {
    const table = '| Ship | Crew |\n| - | - |\n| Tug | 5 |\n| Barge | 2 |\n\n[^2]';
    expect(labelIn(table, { claim: 'Ship: Tug, Crew: 5; Ship: Barge, Crew: 2' })).toBe('2');
    for (const gap of ['\n', '\n\n'])
      expect(labelIn(`~~~\nv = 4\nd = 2\n~~~${gap}[^2]`, { claim: 'v = 4' })).toBe('2');
  });

  it("is found without the post's address, by the proposed label first", () => {
    const text = 'A tug tows five barges [^1] [^2].';
    expect(['1', '9'].map((label) => labelIn(text, { url: undefined, label }))).toEqual(['1', '2']);
  });
});

describe('taking a citation back', () => {
  const restore = (page, requests = [CITED], own = settings) => {
    const findings = requests.map(({ file, claim }) => findingOf({ claim: { file, text: claim } }));
    const { pages, refused } = planMarkerReturns(findings, inMemory({ 'a.md': page }, own), own);
    return refused[0]?.why ?? edited(page, pages.get('a.md'));
  };

  it("puts the marker back in the manual's style, and removes the entry", () => {
    expect(restore(`A tug tows five barges [^2]. Docks leak *(unverified)*.${ENTRIES}`)).toBe(
      'A tug tows five barges *(unverified #7)*. Docks leak *(unverified)*.\n\n[^1]: Another post, https://forum.example/t/8\n',
    );
  });

  it('keeps the entry until its last citation goes', () => {
    const page = `A tug tows five barges [^2]. Docks leak [^2].${ENTRIES}`;
    expect(restore(page)).toContain(`Docks leak [^2].${ENTRIES}`);
    expect(restore(page, [CITED, { ...CITED, claim: 'Docks leak.' }])).not.toContain('[^2]');
  });

  it.each(['TODO:', '<!-- TODO -->', '[citation needed]'])(
    'makes a claim again with the marker %s',
    (marker) => {
      const own = settingsOf({ manual: { markers: [marker] }, citation: FOOTNOTES });
      const page = restore(`A tug tows five barges [^2]. Docks leak.${ENTRIES}`, [CITED], own);
      expect(inMemory({ 'a.md': page }, own).claims).toMatchObject([{ text: CITED.claim, issues: [7] }]);
    },
  );

  it('refuses where the citation is gone', () => {
    expect(restore(`A tug tows five barges.${ENTRIES}`)).toContain('no longer has that citation');
  });
});

describe('a version note', () => {
  function note(page, changes = {}) {
    const manual = inMemory({ 'a.md': page });
    const { text, line, markdown } = manual.sections[0].statements.find((each) => each.text.includes('5'));
    const finding = findingOf({
      claim: { text: '' },
      stance: undefined,
      section: { file: 'a.md', statement: { text, line } },
      judge: 'llm',
      replacement: { from: markdown, to: markdown.replace('5', '6') },
      version: '3.0',
      ...changes,
    });
    const { pages, refused } = planVersionNotes([finding, { ...finding, quote: 'Again.' }], manual, settings);
    return refused.length === 1 ? edited(page, pages.get('a.md')) : refused[0].why;
  }

  it.each([
    ['Tugs tow **5** barges. They\nare slow.\n', '\n> **v3.0+:** Tugs tow **6** barges. [^1]\n'],
    ['- Tugs tow 5 barges\n- Docks leak\n', '\n> **v3.0+:** Tugs tow 6 barges [^1]\n'],
    ['| Ship | Crew |\n| - | - |\n| Tug | 5 |\n| Barge | 2 |\n', '\n> **v3.0+:** Ship: Tug, Crew: 6 [^1]\n'],
    ['| Ship | Use | Crew |\n| - | - | - |\n| `Tug` | | 5 |\n', '\n> **v3.0+:** Ship: `Tug`, Crew: 6 [^1]\n'],
    [
      'With **5** tugs:\n\n| Ship | Crew |\n| - | - |\n| Tug | 2 |\n',
      '\n> **v3.0+:** The line that introduces this becomes "With **6** tugs". [^1]\n',
    ],
    ['~~~\nv = 5 * m\n\nd = 2\n~~~\n', '\n> **v3.0+:** `v = 6 * m` [^1]\n'],
    ['!!! tip\n    Tugs tow 5 barges.\n', '\n    > **v3.0+:** Tugs tow 6 barges. [^1]\n'],
    ['> **v2.0+:** Tugs tow 5 barges.\n', '\n> **v3.0+:** Tugs tow 6 barges. [^1]\n'],
  ])('follows the whole block, once: %j', (block, added) => {
    const noted = note(`${block}\nMore text.\n`);
    expect(noted.split('\n[^1]: ')[0]).toBe(`${block}${added}\nMore text.\n`);
    expect(note(noted)).toContain('has a note for v3.0 already');
  });

  it('gives only the rows that change of a marked table', () => {
    const page =
      'Crews *(unverified)*:\n\n| Ship | Crew |\n| - | - |\n| Tug | 5 |\n| Ark | 9 |\n| Barge | 5 |\n';
    const [claim] = inMemory({ 'a.md': page }).claims;
    const replacement = { from: claim.markdown, to: claim.markdown.replaceAll('5', '6') };
    expect(note(page, { claim, replacement, stance: 'contradicts', section: undefined })).toContain(
      `${page}\n> **v3.0+:** Ship: Tug, Crew: 6; Ship: Barge, Crew: 6 [^1]\n`,
    );
  });

  it('is added again for another version', () => {
    expect(note(note('Tugs tow 5 barges.\n'), { version: '3.1' }).match(/v3\.\d\+/g)).toHaveLength(2);
  });

  it("gives the source's words where there is no replacement, unless they may not be stored", () => {
    const unworded = { replacement: undefined, quote: 'Tugs *push*.' };
    expect(note('Tugs tow 5 barges.\n', unworded)).toContain('> **v3.0+:** "Tugs &#42;push&#42;." [^1]');
    expect(note('Tugs tow 5 barges.\n', { ...unworded, withheld: true })).toContain('may not be stored');
  });
});
