import { groupBy } from '../../ledger/finding';
import type { Manual } from '../../manual/types';
import { capitalize } from '../../base/words';
import { type Entry, inPageOrder } from './entries';

export interface Chapter {
  /** Its folder or page. */
  key: string;
  title: string;
  entries: Entry[];
}

const NO_PAGE = '(issues)';

/** How many folders hold every page of the manual, as `docs/` often does. */
function sharedDepth(files: readonly string[]): number {
  const paths = files.map((file) => file.split('/').slice(0, -1));
  const [first = []] = paths;
  const differs = first.findIndex((folder, depth) => paths.some((path) => path[depth] !== folder));
  return differs < 0 ? first.length : differs;
}

/** A chapter is a top folder of the manual, or a page that is in none. */
export function chaptersOf(manual: Manual, entries: readonly Entry[]): Chapter[] {
  const depth = sharedDepth(manual.pages.map(({ file }) => file)) + 1;
  const keyOf = ({ file }: Entry): string => file?.split('/').slice(0, depth).join('/') ?? NO_PAGE;
  const titleOf = (key: string): string => {
    if (key === NO_PAGE) return 'Stated in an issue';
    const fronts = [key, `${key}/index.md`, `${key}/README.md`];
    const front = manual.sections.find(({ file, heading }) => heading !== '' && fronts.includes(file));
    const name = key.slice(key.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
    return front?.heading ?? capitalize(name.replace(/[-_]+/g, ' '));
  };
  return [...groupBy(entries, keyOf)]
    .map(([key, own]) => ({ key, title: titleOf(key), entries: own }))
    .sort(
      (left, right) =>
        Number(left.key === NO_PAGE) - Number(right.key === NO_PAGE) || inPageOrder(left.key, right.key),
    );
}
