// A cited page through the real programs. Each is skipped where it is not installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { planCitations } from '../../src/edit/cite';
import { tempFolder } from '../support/bundle';
import { edited, findingOf, FOOTNOTES, inMemory, settingsOf } from './support';

const ADDRESSES = [
  "https://forum.example/t/a--b---c/it's.../~x~/_y_?v=--z",
  'https://xn--bcher-kva.example/t/1',
  'https://video.example/@pilot/1?a=1&copy;b',
];
const AUTHOR = '{{ a }} {% b %} {{< c >}} <d> {e} *f* [g](h) \\i $j$ @k';
const PAGE = `# Tugs\n\n${ADDRESSES.map((_, index) => `Tug ${index} is slow *(unverified)*.\n`).join('\n')}`;

function citedPage(citation) {
  const manual = inMemory({ 'a.md': PAGE });
  const findings = manual.claims.map((claim, index) =>
    findingOf({ claim, issue: undefined, url: ADDRESSES[index], author: AUTHOR }),
  );
  return edited(PAGE, planCitations(findings, manual, settingsOf({ citation })).pages.get('a.md'));
}

const run = ([program, ...args], options) => spawnSync(program, args, { encoding: 'utf8', ...options });
const filter = (...command) => ({
  isThere: run(command, { input: '' }).status === 0,
  render: (input) => run(command, { input }).stdout,
});
const builder = (program, filesFor, args, output) => ({
  isThere: run([program, '--help']).status === 0,
  render(page) {
    const cwd = tempFolder(filesFor(page));
    expect(run([program, ...args], { cwd }).status).toBe(0);
    return readFileSync(join(cwd, output), 'utf8');
  },
});

const JEKYLL =
  'print Kramdown::Document.new(Liquid::Template.parse(STDIN.read).render, input: "GFM").to_html';
const MKDOCS = 'import markdown, sys; print(markdown.markdown(sys.stdin.read(), extensions=["extra"]))';
const RENDERERS = {
  pandoc: filter('pandoc', '--wrap=none'),
  'Liquid and kramdown': filter(
    'ruby',
    '-EUTF-8',
    '-rliquid',
    '-rkramdown',
    '-rkramdown-parser-gfm',
    '-e',
    JEKYLL,
  ),
  'Python-Markdown': filter('python3', '-c', MKDOCS),
  mdBook: builder(
    'mdbook',
    (page) => ({ 'book.toml': '', 'src/SUMMARY.md': '[A](a.md)', 'src/a.md': page }),
    ['build'],
    'book/a.html',
  ),
  Hugo: builder(
    'hugo',
    (page) => ({ 'config.toml': '', 'content/a.md': page, 'layouts/_default/single.html': '{{ .Content }}' }),
    [],
    'public/a/index.html',
  ),
};

const { unescapeAll } = new MarkdownIt().utils;
const decoded = (html) => html.replace(/&#?\w+;/g, unescapeAll).replace(/%[\dA-F]{2}/g, decodeURIComponent);

describe.each(Object.entries(RENDERERS))('%s', (_, { isThere, render }) => {
  it.skipIf(!isThere)('makes footnotes of the references, with outside text as it was written', () => {
    const html = render(citedPage(FOOTNOTES));
    expect(html).not.toContain('[^');
    expect(decoded(html.replace(/<[^>]*>/g, '')).split(AUTHOR)).toHaveLength(ADDRESSES.length + 1);
    const targets = [...html.matchAll(/href="([^"]*)"/g)].map(([, target]) => decoded(target));
    expect(targets).toEqual(expect.arrayContaining(ADDRESSES));
  });
});

it.for(['pandoc', 'Liquid and kramdown'])('an address in running text survives %s', (name, { skip }) => {
  skip(!RENDERERS[name].isThere);
  const shown = decoded(RENDERERS[name].render(citedPage({})).replace(/<[^>]*>/g, ''));
  expect(ADDRESSES.filter((address) => !shown.includes(address))).toEqual([]);
});

it('a footnote holds nothing that MDX takes for a tag or an expression', () => {
  expect(citedPage({ ...FOOTNOTES, post: '$author $detail' })).not.toMatch(/[<{}]/);
});
