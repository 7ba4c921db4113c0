// No edit may damage a page. All statements are invented.
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { describe, expect, it } from 'vitest';
import { planCitations } from '../../src/edit/cite';
import { edited, findingOf, FOOTNOTES, inMemory, settingsOf } from './support';

const M = '*(unverified — #7)*';
const settings = settingsOf({ citation: FOOTNOTES });

function cite(page, others = {}, changes = {}) {
  const manual = inMemory({ 'a.md': page, ...others });
  const { pages, refused } = planCitations(
    [findingOf({ claim: manual.claims[0], ...changes })],
    manual,
    settings,
  );
  return refused.length > 0 ? { why: refused[0].why, pages } : edited(page, pages.get('a.md'));
}

/** Lists a page's nodes as an independent parser of GitHub's Markdown reads them. */
function nodesOf(page) {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  return all(fromMarkdown(page, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }));
}
const count = (page, type) => nodesOf(page).filter((node) => node.type === type).length;

it.each([
  ['an HTML table', `<table>\n<tr><td>Tugs crawl ${M}</td></tr>\n</table>\n`, 'would not render'],
  ['the line under a tag', `<div class="tip">\nTugs crawl ${M}.\n</div>\n`, 'would not render'],
  ["a link's text", `See how [tugs crawl ${M}](tugs.md) at sea.\n`, 'would not render'],
  ['a code element', `Tugs crawl at <code>v = 4 ${M}</code> knots.\n`, 'would not render'],
  ['a formula', `$$\nv = 4 ${M}\n$$\n`, 'would not render'],
  ['a page whose last code block is open', `Tugs crawl ${M}.\n\n~~~\nv = 4\n`, 'entry would not render'],
  ['a page whose last comment is open', `Tugs crawl ${M}.\n\n<!-- old\n\ntext\n`, 'entry would not render'],
  [
    'a sentence that needs its marker as a word',
    'The speed of tugs is (unverified) and may vary.\n',
    'other text',
  ],
])('refuses to cite in %s', (_, page, cause) => {
  expect(cite(page)).toEqual({
    why: expect.stringMatching(`^a.md:\\d .*${cause}.*by hand`),
    pages: new Map(),
  });
});

it.each([
  `<details>\n\nTugs crawl ${M}.\n\n</details>\n`,
  `Tugs crawl in [port]${M}.\n\n[port]: port.md\n`,
  `Tugs crawl in [port][]${M}.\n\n[port]: port.md\n`,
  `Tugs crawl ${M}[in port].\n\n[in port]: port.md\n`,
  `Tugs crawl in ![port]${M}.\n\n[port]: port.png\n`,
])('cites with a footnote that renders, and keeps the links, in %j', (page) => {
  const cited = cite(page);
  expect(['footnoteReference', 'footnoteDefinition'].map((type) => count(cited, type))).toEqual([1, 1]);
  for (const type of ['linkReference', 'imageReference']) expect(count(cited, type)).toBe(count(page, type));
});

it.each([
  '[^1]: Timed.\n\n    ~~~\n    a = 1\n\n\n\n    b = 2\n    ~~~\n\n    The end.\n',
  '[^1]: Timed\nat sea.\n\n\n\tThe end.\n',
  '[^0]: Old.\n[^1]: Timed.\n\n    - The end.\n',
  '[^1]: The end.\n~~~\na = 1\n\nb = 2\n~~~\n',
])('puts the entry after the whole of the footnote %j', (footnotes) => {
  const page = `Docks leak.[^1]\n\nTugs crawl ${M}.\n\n${footnotes}`;
  const cited = cite(page);
  expect(cited).toContain('The end.\n\n[^2]: ');
  const code = (source) => nodesOf(source).flatMap((node) => (node.type === 'code' ? node.value : []));
  expect(code(cited)).toEqual(code(page));
});

describe('pages that are rendered as one', () => {
  const PART = 'Docks leak.[^4]\n\n[^4]: Seen.\n';
  it.each([
    '{{#include parts/b.md}}',
    '{{#include ../b.md:2:9}}',
    '--8<-- "parts/b.md"',
    '{% include_relative b.md %}',
    '{{% include "b.md" %}}',
    '{!b.md!}',
    '<!--@include: ./parts/b.md-->',
    '~~~{include} b.md\n~~~',
  ])('share their labels under %j', (directive) => {
    expect(cite(`Tugs crawl ${M}.\n\n${directive}\n`, { 'parts/b.md': PART })).toContain('crawl [^5].');
  });

  it('share them with the including page and its other parts', () => {
    const others = { 'all.md': '{{#include a.md}}\n{{#include b.md}}\n', 'b.md': PART };
    expect(cite(`Tugs crawl ${M}.\n`, others)).toContain('crawl [^5].');
    expect(cite(`Tugs crawl ${M}. This includes b.md too.\n`, { 'b.md': PART })).toContain('crawl [^1].');
  });

  it('keep clear of the labels of a part that is outside the manual', () => {
    expect(cite(`Tugs crawl ${M}.\n\n{{#include ../README.md}}\n`)).toContain('crawl [^101].');
  });
});
