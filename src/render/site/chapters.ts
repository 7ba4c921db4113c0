import type { Manual } from '../../manual/types';
import { capitalize } from '../../base/words';
import { inPageOrder } from './claims';

interface Chapters {
  /** Returns the folder or the page that is a file's chapter. */
  keyOf: (file: string | undefined) => string;
  /** Sorts chapters into the manual's order, and adds their titles. */
  titled: (keys: readonly string[]) => [key: string, title: string][];
}

const NO_PAGE = '(issues)';

/** Counts the folders that hold every page of the manual, as `docs/` often does. */
function sharedDepth(files: readonly string[]): number {
  const paths = files.map((file) => file.split('/').slice(0, -1));
  const [first = []] = paths;
  const differs = first.findIndex((folder, depth) => paths.some((path) => path[depth] !== folder));
  return differs < 0 ? first.length : differs;
}

/** A chapter is a top folder of the manual, or a page that is in none. */
export function chaptersOf(manual: Manual): Chapters {
  const depth = sharedDepth(manual.pages.map(({ file }) => file)) + 1;
  const titleOf = (key: string): string => {
    if (key === NO_PAGE) return 'Stated in an issue';
    const indexPages = [key, `${key}/index.md`, `${key}/README.md`];
    const first = manual.sections.find(({ file, heading }) => heading !== '' && indexPages.includes(file));
    const name = key.slice(key.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
    return first?.heading ?? capitalize(name.replace(/[-_]+/g, ' '));
  };
  return {
    keyOf: (file) => file?.split('/').slice(0, depth).join('/') ?? NO_PAGE,
    titled: (keys) =>
      [...new Set(keys)]
        .sort(
          (left, right) => Number(left === NO_PAGE) - Number(right === NO_PAGE) || inPageOrder(left, right),
        )
        .map((key) => [key, titleOf(key)]),
  };
}
