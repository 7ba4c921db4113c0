// All statements are invented.
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/apply';
import { planCitations } from '../../src/edit/cite';
import { closingComment } from '../../src/render/markdown/credit';
import { referencesToPaste } from '../../src/edit/reference';
import { planMarkerReturns } from '../../src/edit/undo';
import { SAVED_AS } from '../manual/support';
import { edited, findingOf, FOOTNOTES, inMemory, planCorrection, settingsOf, withoutLinks } from './support';

const mark = (issue) => `*(unverified — #${issue})*`;
const findingsOn = ({ claims }, changes) =>
  claims.map((claim, index) =>
    findingOf({
      id: `f${index}`,
      claim,
      issue: claim.issues[0],
      version: undefined,
      quote: `Quote ${index}`,
      url: `https://forum.example/t/9/${index + 2}`,
      ...changes,
    }),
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
      const entries = [2, 3, 4].map(
        (number) => `\n[^${number}]: "Quote ${number - 2}" <https://forum.example/t/9/${number}>\n`,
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
    expect(some.changes[0].remaining).toEqual([{ file: 'b.md', line: 1 }]);
    expect(planCitations([tugs, barges], manual, settings).freed).toEqual([7]);
  });

  it('gives two pages of one section different ids, also to paste', () => {
    const manual = inMemory({ '2.1-a.md': `Tugs crawl ${mark(7)}.`, '2.1-b.md': `Docks leak ${mark(7)}.` });
    const [one, other] = findingsOn(manual);
    const { changes } = planCitations([one, other], manual, settingsOf());
    expect(changes.map(({ reference }) => reference.label)).toEqual(['1', '2']);
    const toPaste = referencesToPaste(manual, settingsOf().citation);
    expect([one, other, one].map((finding) => toPaste(finding).label)).toEqual(['1', '2', '1']);
  });

  it('keeps the longest quotes whole in an entry', () => {
    const manual = inMemory({ 'a.md': `Piers rot ${mark(9)}.\n\n${PAGE}` });
    const findings = findingsOn(manual, { url: 'https://forum.example/t/9' }).map((finding, index) => ({
      ...finding,
      quote: `${'Word '.repeat(118)}at last ${index}.`,
    }));
    const [{ reference }] = planCitations(findings, manual, settings).changes;
    expect(reference.entry).toMatch(/at last 0\. … Word.*at last 1\. … Word.*at last 3\."/);
  });

  it('gives one post one entry on a page, with each of its quotes', () => {
    const manual = inMemory({ 'a.md': PAGE });
    const [tugs, docks, cafes] = findingsOn(manual, { url: 'https://forum.example/t/9' });
    const { pages, changes } = planCitations([tugs, docks], manual, settings);
    const cited = edited(PAGE, pages.get('a.md'));
    expect(withoutLinks(cited)).toMatch(
      /^Tugs crawl \[\^2]. Docks leak \[\^2].[^]*\n\[\^2]: "Quote 0 … Quote 1"\n$/,
    );
    expect(cited).toContain(changes[0].reference.entry);

    const labelFor = (url) =>
      planCitations([{ ...cafes, url }], inMemory({ 'a.md': cited }), settings).changes[0].reference.label;
    expect(['', '/2', '1', '#p2', '.2'].map((end) => labelFor(tugs.url + end))).toEqual([
      '2',
      '3',
      '3',
      '3',
      '3',
    ]);
  });

  it('skips the labels that another pull request has reserved on that page', () => {
    const manual = inMemory({ 'a.md': PAGE, 'b.md': 'Text.' });
    const reserved = [
      { file: 'a.md', label: '3' },
      { file: 'b.md', label: '2' },
    ];
    const { changes } = planCitations(findingsOn(manual), manual, settings, { reserved });
    expect(changes.map(({ reference }) => reference.label)).toEqual(['2', '4', '5']);
  });

  it('names the commit in the credit', () => {
    const manual = inMemory({ 'a.md': PAGE });
    const { citation } = settingsOf({ citation: { closing: 'Verified in commit $commit. Source: $credit' } });
    const [cited] = planCitations(findingsOn(manual), manual, settings).changes;
    expect(closingComment({ ...cited, commit: 'abc1234' }, citation)).toMatch(
      /^Verified in commit abc1234\. Source: example/,
    );
  });
});

describe('citing a post that has an entry already', () => {
  const url = 'https://forum.example/t/9';
  const TEXT = `Tugs crawl [^1]. Docks leak ${mark(8)}.\n\n`;
  const CITED = 'Tugs crawl [^1]. Docks leak [^1].\n\n';
  const ENTRY = `[^1]: "Tugs *do* crawl" <${url}>`;
  function cite(page, changes = {}, own = settings) {
    const manual = inMemory({ 'a.md': page }, own);
    const plan = planCitations(findingsOn(manual, { url, quote: 'All docks leak', ...changes }), manual, own);
    expect(plan.refused).toEqual([]);
    return { page: edited(page, plan.pages.get('a.md')), ...plan.changes[0] };
  }

  it.each([
    [ENTRY, `${ENTRY} — also "All docks leak"`],
    [`${ENTRY}\n[^2]: Other\n`, `${ENTRY} — also "All docks leak"\n[^2]: Other\n`],
    [
      `${ENTRY}, which\nruns on.\n\n    More.\n`,
      `${ENTRY}, which\nruns on. — also "All docks leak"\n\n    More.\n`,
    ],
  ])('adds the new quote to %j', (before, after) => {
    const { page, reference } = cite(TEXT + before);
    expect([page, reference.entry]).toEqual([CITED + after, after.split('\n')[0]]);
  });

  it('escapes the quote, and keeps it inside the form', () => {
    const own = settingsOf({
      citation: { in_text: '[^$number]', entry: '[^$number]: <small>$source</small>' },
    });
    expect(cite(`${TEXT}[^1]: <small><${url}></small>\n`, { quote: '[Docks](x) leak' }, own).page).toBe(
      `${CITED}[^1]: <small><${url}> — also "&#91;Docks&#93;(x) leak"</small>\n`,
    );
  });

  it.each([{ quote: 'Tugs do crawl' }, { withheld: true }, { linkOnly: true }])(
    'adds nothing for %j',
    (changes) => {
      expect(cite(TEXT + ENTRY, changes).page).toBe(CITED + ENTRY);
    },
  );

  it('keeps the entry when one citation is taken back, and removes all of it with the last', () => {
    const { page } = cite(`${TEXT}${ENTRY}\n`);
    const without = (...texts) => {
      const findings = texts.map((text) => findingOf({ claim: { file: 'a.md', text }, url }));
      return edited(
        page,
        planMarkerReturns(findings, inMemory({ 'a.md': page }), settings).pages.get('a.md'),
      );
    };
    expect(without('Tugs crawl.')).toBe(page.replace('[^1]', '(unverified #7)'));
    expect(without('Docks leak.', 'Tugs crawl.')).toBe(
      'Tugs crawl (unverified #7). Docks leak (unverified #7).\n',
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
    const { pages, refused } = planCitations(findingsOn(manual), manual, noted);
    expect(refused, page).toEqual([]);
    return edited(page, pages.get('a.md'));
  };
  const fix = (page, post) => {
    const manual = inMemory({ 'a.md': page }, noted);
    const [finding] = findingsOn(manual, {
      stance: 'contradicts',
      replacement: post && {
        from: manual.claims[0].text,
        to: manual.claims[0].text.replace('40 tonnes', post),
      },
    });
    return edited(page, planCorrection(finding, manual, noted).edits);
  };

  it.each([
    `${S}. TODO: confirm\n`,
    `${S}.\n\nTODO: confirm\n\n`,
    'TODO: confirm that a tug hauls 40 tonnes.\n',
    `<!-- TODO: verify -->\n${S}.`,
    `${S}.[citation needed]`,
    `${S}. (unverified)`,
    `:::note To be verified\n\n${S}.\n\n:::\n`,
    `:::note To be verified\n${S}.\n:::`,
    `!!! todo\n    ${S}.\n`,
  ])('leaves the statement and its footnote of %j', (page) => {
    const cited = `${S}.[^1]\n\n${ENTRY}`;
    expect(cite(page).trimEnd()).toBe(cited);
    expect(fix(page, '50 tonnes').trimEnd()).toBe(cited.replace('40', '50'));
    expect(cite(fix(page, undefined)).trimEnd().replace(' [^', '[^')).toBe(cited);
  });

  it.each([
    [`*(unverified)*: ${S}.`, `[^1] : ${S}.`],
    [`${S} *(unverified)*(or so).`, `${S} [^1] (or so).`],
  ])('leaves a footnote, and no link or definition, in %j', (page, cited) => {
    expect(cite(page)).toBe(`${cited}\n\n${ENTRY}`);
  });
});
