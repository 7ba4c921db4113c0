import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';
import { ROOT } from '../support/bundle';

const markdown = new MarkdownIt({ html: true });

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const tokensOf = (path) => markdown.parse(read(path), {});

export const EXAMPLES = readdirSync(join(ROOT, 'examples')).map((name) => `examples/${name}`);

/** The paths of the files in a folder and those below it, from the root. */
export const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(ROOT, join(parentPath, name)).replaceAll('\\', '/'));

/** Every page of the documentation, from the root. */
export const PAGES = [
  ...['.', 'bench', 'fixtures', ...EXAMPLES].map((folder) => join(folder, 'README.md')),
  'CONTRIBUTING.md',
  ...filesIn('docs'),
].filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)));

export const blocksOf = (path, language) =>
  tokensOf(path)
    .filter(({ type, info }) => type === 'fence' && info === language)
    .map(({ content }) => content);

/** Links, images, code spans and the like. */
export const inlinesOf = (path) => tokensOf(path).flatMap(({ children }) => children ?? []);

/** A page's block quotes, which show what the monitor posts. */
export const quotesOf = (path) =>
  read(path)
    .match(/(?:^>.*\n)+/gm)
    .map((quote) => quote.replace(/^> ?/gm, ''));

/** Checks that a real output has each line of an excerpt, in the same order. */
export function expectExcerpt(excerpt, output) {
  let rest = output;
  for (const line of excerpt.split('\n').filter((each) => each.trim() !== '')) {
    expect(rest).toContain(line);
    rest = rest.slice(rest.indexOf(line) + line.length);
  }
}
