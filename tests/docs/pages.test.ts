import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle';
import { inlinesOf, PAGES, read, tokensOf } from './support';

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

/** The rows, by the name in their first cell, of the README's tables whose first column has this heading. */
function readmeRows(heading) {
  const tables = read('README.md').match(/(?:^\|.*\n)+/gm) ?? [];
  const rows = tables
    .filter((table) => new RegExp(`^\\|\\s*${heading}s?\\s*\\|`, 'i').test(table))
    .flatMap((table) => table.trim().split('\n').slice(2));
  return Object.fromEntries(rows.map((row) => [/`([^`]+)`/.exec(row)?.[1], row]));
}

test("the README's tables have the Action's inputs, their defaults and its outputs", () => {
  const { inputs, outputs } = load(read('action.yml'));
  const rows = readmeRows('Input');
  expect(Object.keys(rows).sort()).toEqual(Object.keys(inputs).sort());
  for (const [name, input] of Object.entries(inputs))
    expect(rows[name]).toContain(input.default.replace(/^\$\{\{ (.*) \}\}$/, '$1'));
  expect(Object.keys(readmeRows('Output')).sort()).toEqual(Object.keys(outputs).sort());
});
