// Reads a page's list of references, and adds entries to it.
import { escapeRegExp } from '../manual/markers';
import type { LineRange, Page } from '../manual/types';
import { codeBlockAt } from './locate';
import { manualUrl } from './manual-text';
import { entryPattern } from './numbering';
import type { CitationSettings } from './settings';
import { fill } from './template';
import type { LineEdit, Reference } from './types';

const THEMATIC_BREAK = /^ {0,3}([-*_])(?: *\1){2,} *$/;
const OPENS_BLOCK = /^(?:#+ |```|~~~|<[a-z!/])/;

/** A reference that a page has already, with the lines of its entry. */
export type ListedReference = Reference & LineRange;

export function isBlank(line: string | undefined): boolean {
  return !line?.trim();
}

/** Lists a page's references in their order. Examples in code blocks are left out. */
export function listReferences(page: Page, settings: CitationSettings): ListedReference[] {
  const { first, last } = page.references ?? { first: 1, last: Infinity };
  const [lines, pattern] = [page.source.split('\n').slice(0, last), entryPattern(settings)];
  // An entry runs on over the lines right under it, and over indented blocks after any number of blank lines.
  const lastLineOf = (line: number): number => {
    let end = line;
    for (let index = line; index < lines.length; index++) {
      const text = lines[index] ?? '';
      if (isBlank(text)) continue;
      const isLazy = index === end && ![pattern, THEMATIC_BREAK, OPENS_BLOCK].some((each) => each.test(text));
      if (!isLazy && !/^(?: {2}|\t)/.test(text)) break;
      end = index + 1;
    }
    return end;
  };
  return lines.flatMap((entry, index) => {
    const groups = index + 1 >= first && pattern.exec(entry)?.groups;
    if (!groups || codeBlockAt(page, index + 1)) return [];
    const { number = '', label = number, section = '' } = groups;
    const inText = fill(settings.in_text, { section, number: number || label, label });
    return { label, entry, inText, first: index + 1, last: lastLineOf(index + 1) };
  });
}

/** Lists the references of a page that link to a post. A longer address with the same start is another post's. */
export function referencesTo(page: Page, url: string, settings: CitationSettings): ListedReference[] {
  const address = manualUrl(url);
  if (!address) return [];
  const whole = new RegExp(`${escapeRegExp(address)}(?![\\w/%=&#?-]|\\.\\w)`);
  return listReferences(page, settings).filter(({ entry }) => whole.test(entry));
}

/**
 * Adds entries under the page's last one, spaced as those are. A page with no list gets one at its end.
 * @param heading the heading for a new list, if it takes one
 */
export function appendEntries(
  page: Page,
  entries: string[],
  settings: CitationSettings,
  heading: string | undefined,
): LineEdit {
  const lines = page.source.split('\n');
  const [last, previous] = listReferences(page, settings).reverse();
  const isText = (text: string): boolean => !isBlank(text) && !(page.references && THEMATIC_BREAK.test(text));
  const after = last?.last ?? lines.slice(0, page.references?.last).findLastIndex(isText) + 1;
  const isTight = last && previous && last.first === last.last && !isBlank(lines[last.first - 2]);
  const title = !last && !page.references && heading ? [`## ${heading}`] : [];
  const spaced = [...title, ...entries].flatMap((line) => ['', line]);
  const added = isTight ? entries : isBlank(lines[after]) ? spaced : [...spaced, ''];
  return { line: after + 1, removed: [], added };
}
