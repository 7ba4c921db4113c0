import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf, SetupError } from '../base/errors';
import { pathTest } from './patterns';

const PAGE_NAME = /\.(md|markdown)$/i;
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

/** The manual's pages in reading order, relative to its folder. Symbolic links are not followed. */
export function listPages(folder: string, exclude: readonly string[]): string[] {
  const isExcluded = pathTest(exclude);
  const pagesIn = (prefix: string): string[] =>
    entriesOf(join(folder, prefix || '.')).flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (isExcluded(path)) return [];
      if (entry.isDirectory()) return pagesIn(`${path}/`);
      return entry.isFile() && PAGE_NAME.test(path) ? [path] : [];
    });
  const pages = pagesIn('');
  if (pages.length === 0) {
    throw new SetupError(
      `The manual's folder ${folder} holds no Markdown pages. ${CURE} Check manual.exclude too, and in a workflow that the repository is checked out.`,
    );
  }
  return pages.sort((one, other) => (sortKey(one) < sortKey(other) ? -1 : 1));
}
