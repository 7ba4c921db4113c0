// All statements are invented.
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/apply';
import { planCitations } from '../../src/edit/cite';
import { closingComment } from '../../src/edit/closing';
import { planCorrection } from '../../src/edit/correct';
import { referencesToPaste } from '../../src/edit/reference';
import { SAVED_AS } from '../manual/support';
import { edited, findingOf, FOOTNOTES, inMemory, settingsOf, withoutLinks } from './support';

const mark = (issue) => `*(unverified — #${issue})*`;
const findingsOn = ({ claims }, changes) =>
  claims.map((claim, index) =>
    findingOf({ id: `f${index}`, claim, issue: claim.issues[0], version: undefined, quote: '', ...changes }),
  );
const settings = settingsOf({ citation: { ...FOOTNOTES, post: '$detail' } });

describe('citing several claims', () => {
  const PAGE = `Tugs crawl ${mark(7)}. Docks leak ${mark(8)}.\n\nCafés shut *(unverified)*.\n\n[^1]: Old\n`;

  it.each(Object.entries(SAVED_AS))(
    'numbers them in turn, two on a line too, in a page saved as %s',
    (_, save) => {
      const manual = inMemory({ 'a.md': PAGE });
      const linked = settingsOf({ citation: { ...FOOTNOTES, post: '$detail <$url>' } });
      const { pages } = planCitations(findingsOn(manual), manual, linked);
      const entries = ['Tugs crawl', 'Docks leak', 'Cafés shut'].map(
        (text, index) => `\n[^${index + 2}]: ${text} <https://forum.example/t/9/2>\n`,
      );
      expect(applyEdits(Buffer.from(save(PAGE)), pages.get('a.md'))).toEqual(
        Buffer.from(
          save(`Tugs crawl [^2]. Docks leak [^3].\n\nCafés shut [^4].\n\n[^1]: Old\n${entries.join('')}`),
        ),
      );
    },
  );

  it('frees an issue only with its last marker, and cites no claim twice', () => {
    const manual = inMemory({ 'a.md': PAGE, 'b.md': `Barges drift ${mark(7)}.\n` });
    const [tugs, docks, , barges] = findingsOn(manual);
    const some = planCitations([tugs, docks, { ...docks, id: 'again' }], manual, settings);
    expect(some).toMatchObject({ freed: [8], refused: [{ finding: { id: 'again' } }] });
    expect(some.citations[0].remaining).toEqual([{ file: 'b.md', line: 1 }]);
    expect(planCitations([tugs, barges], manual, settings).freed).toEqual([7]);
  });

  it('gives two pages of one section different ids, also to paste', () => {
    const manual = inMemory({ '2.1-a.md': `Tugs crawl ${mark(7)}.`, '2.1-b.md': `Docks leak ${mark(7)}.` });
    const [one, other] = findingsOn(manual);
    const { citations } = planCitations([one, other], manual, settingsOf());
    expect(citations.map(({ reference }) => reference.label)).toEqual(['1', '2']);
    const toPaste = referencesToPaste(manual, settingsOf().citation);
    expect([one, other, one].map((finding) => toPaste(finding).label)).toEqual(['1', '2', '1']);
  });

  it("words a table's claim with its column names, and cuts a long one between rows", () => {
    const rows = Array.from({ length: 12 }, (_, index) => `| Tug ${index} | ${index} km |\n`).join('');
    const page = `| Ship | Range |\n| - | - |\n${rows}\n${mark(7)}\n`;
    const manual = inMemory({ 'a.md': page });
    const { pages } = planCitations(findingsOn(manual), manual, settings);
    expect(withoutLinks(edited(page, pages.get('a.md')))).toMatch(
      /^\[\^1\]: Ship: Tug 0, Range: 0 km; .* km; and \d more$/m,
    );
  });

  it('names the commit in the credit', () => {
    const manual = inMemory({ 'a.md': PAGE });
    const { citation } = settingsOf({ citation: { closing: 'Verified in commit $commit. Source: $credit' } });
    const [cited] = planCitations(findingsOn(manual), manual, settings).citations;
    expect(closingComment({ ...cited, commit: 'abc1234' }, citation)).toMatch(
      /^Verified in commit abc1234\. Source: example/,
    );
  });
});

describe('each form of marker', () => {
  const markers = [
    'TODO:',
    '<!-- TODO -->',
    '[citation needed]',
    '(unverified)',
    ':::note To be verified',
    '!!! todo',
  ];
  const noted = settingsOf({ manual: { markers }, citation: { ...FOOTNOTES, post: '$url' } });
  const S = 'A tug hauls 40 tonnes';
  const ENTRY = '[^1]: [forum.example/t/9/2](https://forum.example/t/9/2)';
  const cite = (page) => {
    const manual = inMemory({ 'a.md': page }, noted);
    return edited(page, planCitations(findingsOn(manual), manual, noted).pages.get('a.md'));
  };
  const fix = (page, post) => {
    const manual = inMemory({ 'a.md': page }, noted);
    const [finding] = findingsOn(manual, { stance: 'contradicts', conflict: { manual: '40 tonnes', post } });
    return edited(page, planCorrection(finding, manual, noted).edits);
  };

  it.each([
    `${S}. TODO: confirm\n`,
    `${S}.\n\nTODO: confirm\n\n`,
    'TODO: confirm that a tug hauls 40 tonnes.\n',
    `<!-- TODO: verify -->\n${S}.`,
    `${S}.[citation needed]`,
    `:::note To be verified\n\n${S}.\n\n:::\n`,
    `:::note To be verified\n${S}.\n:::`,
    `!!! todo\n    ${S}.\n`,
  ])('leaves the statement and its footnote of %j', (page) => {
    const cited = `${S}.[^1]\n\n${ENTRY}`;
    expect(cite(page).trimEnd()).toBe(cited);
    expect(fix(page, '50 tonnes').trimEnd()).toBe(cited.replace('40', '50'));
    expect(cite(fix(page, 'not 40')).trimEnd().replace(' [^', '[^')).toBe(cited);
  });

  it.each([
    [`*(unverified)*: ${S}.`, `[^1] : ${S}.`],
    [`${S} *(unverified)*(or so).`, `${S} [^1] (or so).`],
  ])('leaves a footnote, and no link or definition, in %j', (page, cited) => {
    expect(cite(page)).toBe(`${cited}\n\n${ENTRY}`);
  });
});
