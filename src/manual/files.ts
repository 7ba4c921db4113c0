import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ignore from 'ignore';
import { codeOf, messageOf, SetupError } from '../base/errors';

const PAGE_NAME = /\.(md|mdx|markdown)$/i;
const CURE = 'Set manual.path (or --manual) to the folder that holds its Markdown pages.';

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const reasons: Record<string, string> = { ENOENT: 'does not exist', ENOTDIR: 'is a file' };
    const reason = reasons[codeOf(error) ?? ''] ?? `cannot be read (${messageOf(error)})`;
    throw new SetupError(`The manual's folder ${folder} ${reason}. ${CURE}`);
  }
}

/** Sorts 2.9 before 2.10, whatever the machine's locale. */
function sortKey(path: string): string {
  return path.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

/**
 * Turns a pattern into .gitignore's form. Only `*` is a wildcard, `./` anchors like `/`, and a closing slash is
 * ignored.
 */
function asGitignore(pattern: string): string {
  const steps = pattern.split('/').filter((step) => step !== '' && step !== '.');
  const anchor = pattern.slice(0, -1).includes('/') ? '/' : '**/';
  return steps.length === 0 ? '*' : anchor + steps.join('/').replace(/[?[]/g, '\\$&');
}

/** Returns a function that tests whether a pattern names a path or a folder above it, in any letter case. */
export function pathTest(patterns: readonly string[]): (path: string) => boolean {
  const rules = ignore({ allowRelativePaths: true }).add(patterns.map(asGitignore));
  return (path) => rules.ignores(path);
}

function skipTest(exclude: readonly string[]): (path: string) => boolean {
  const isExcluded = pathTest(exclude);
  return (path) => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path) || isExcluded(path);
}

function inReadingOrder(paths: readonly string[]): string[] {
  return paths
    .filter((path) => PAGE_NAME.test(path))
    .sort((one, other) => (sortKey(one) < sortKey(other) ? -1 : 1));
}

/** Returns those of some paths in the manual's folder that `listPages` would list. */
export function pagesAmong(paths: readonly string[], exclude: readonly string[]): string[] {
  const isSkipped = skipTest(exclude);
  return inReadingOrder(paths.filter((path) => !isSkipped(path)));
}

/** Lists the manual's pages in reading order, relative to its folder. Symbolic links are not followed. */
export function listPages(folder: string, exclude: readonly string[]): string[] {
  const isSkipped = skipTest(exclude);
  const filesIn = (prefix: string): string[] =>
    entriesOf(join(folder, prefix || '.')).flatMap((entry) => {
      const path = prefix + entry.name;
      if (isSkipped(path)) return [];
      if (entry.isDirectory()) return filesIn(`${path}/`);
      return entry.isFile() ? [path] : [];
    });
  const pages = inReadingOrder(filesIn(''));
  if (pages.length === 0) {
    throw new SetupError(
      `The manual's folder ${folder} holds no Markdown pages. ${CURE} Check manual.exclude too, and in a workflow that the repository is checked out.`,
    );
  }
  return pages;
}
