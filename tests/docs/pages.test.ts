import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle';
import { filesIn, inlinesOf, PAGES, read, tokensOf } from './support';

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const tokens = tokensOf(page);
  return tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
}

function leadsSomewhere(page, address) {
  const [path, anchor] = decodeURI(address).split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
}

test.each(PAGES)('the relative links of %s lead to a file and its heading', (page) => {
  const addresses = inlinesOf(page).flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
  const relative = addresses.filter((address) => !/^[a-z]+:/.test(address));
  expect(relative.filter((address) => !leadsSomewhere(page, address))).toEqual([]);
});

const OWN_PATH = /^(?:src|tests|bench|scripts)\/[\w./-]*$/;

test.each(PAGES)('each path of the source that %s names exists', (page) => {
  const words = inlinesOf(page).flatMap(({ type, content }) =>
    type === 'code_inline' ? content.split(' ') : [],
  );
  // An example's page may name a path of its own manual.
  const exists = (path) => [ROOT, join(ROOT, dirname(page))].some((folder) => existsSync(join(folder, path)));
  expect(words.filter((word) => OWN_PATH.test(word) && !exists(word))).toEqual([]);
});

test('each name that the docs place in a source file is declared there', () => {
  const places = PAGES.flatMap((page) => [...read(page).matchAll(/`(\w+)` in `(src\/[\w./-]+\.ts)`/g)]);
  const isDeclared = ([, name, path]) =>
    new RegExp(`\\b(?:function\\*?|class|interface|type|const) ${name}\\b`).test(read(path));
  expect(places.length).toBeGreaterThan(0);
  expect(places.filter((place) => !isDeclared(place)).map(([words]) => words)).toEqual([]);
});

test('each page of the docs that the code or the shipped files name exists', () => {
  const files = ['src', 'scripts', 'bench', 'aurora-monitor', '.github'].flatMap(filesIn);
  const named = [...files, 'action.yml'].flatMap((file) =>
    (read(file).match(/(?<![\w/])docs\/[\w/-]+\.md/g) ?? []).map((page) => ({ file, page })),
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter(({ page }) => !PAGES.includes(page))).toEqual([]);
});

test('docs/ has under 18,000 words', () => {
  const text = PAGES.filter((page) => page.startsWith('docs/'))
    .map(read)
    .join('\n');
  // The lines and bars that draw a table are not words.
  const words = text.replace(/^\| *-.*|\|/gm, '').match(/\S+/g);
  expect(words.length).toBeLessThan(18_000);
});
