// Reads a page's list of references, adds entries to it, and extends those that it has.
import { oneLine } from '../base/safe-text';
import { plainText } from '../manual/inline';
import { Lines } from '../manual/lines';
import { escapeRegExp } from '../manual/markers';
import type { LineRange, Manual, Page } from '../manual/types';
import { codeBlockAt } from './locate';
import { manualUrl } from './manual-text';
import { entryPattern } from './numbering';
import { type CitationSettings, usesFootnotes, fill } from './settings';
import type { EditSettings, Reference, Splice } from './types';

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

/** Tests whether an entry links to a post. A longer address with the same start is another post's. */
export function linksTo({ entry }: Reference, url: string): boolean {
  const address = manualUrl(url);
  return address !== undefined && new RegExp(`${escapeRegExp(address)}(?![\\w/%=&#?-]|\\.\\w)`).test(entry);
}

/** Returns all that an entry says, as plain text. */
export function entryText({ source }: Page, { first, last }: LineRange): string {
  const lines = source.split('\n').slice(first - 1, last);
  return oneLine(plainText(lines.join('\n')));
}

/** Adds text at the end of an entry's first paragraph. A person may have written the entry, so nothing in it changes. */
export function extendEntry(
  { source }: Page,
  { first, last }: LineRange,
  text: string,
  { entry: form }: CitationSettings,
): Splice {
  const lines = new Lines(source);
  const start = lines.startOf(first - 1);
  const [paragraph = ''] = source.slice(start, lines.endOf(last - 1)).split(/\n\s*\n/);
  // The text goes before a hard break, and before whatever the form has after its source, such as a closing tag.
  const closing = escapeRegExp(form.split('$source')[1]?.trim() ?? '');
  const at = start + paragraph.search(new RegExp(String.raw`\s*(?:${closing})?[\s\\]*$`));
  return { start: at, end: at, text: ` — also ${text}` };
}

/** Returns a page's source with entries under its last one, spaced as those are. A page with no list gets one at its end. */
export function appendEntries(
  page: Page,
  entries: string[],
  { pages }: Manual,
  settings: EditSettings,
): string {
  const lines = page.source.split('\n');
  const [last, previous] = listReferences(page, settings.citation).reverse();
  const isText = (text: string): boolean => !isBlank(text) && !(page.references && THEMATIC_BREAK.test(text));
  const after = last?.last ?? lines.slice(0, page.references?.last).findLastIndex(isText) + 1;
  const isTight = last && previous && last.first === last.last && !isBlank(lines[last.first - 2]);
  // Site generators move footnotes to the foot of the page, which would leave a heading with nothing under it.
  const isHeaded = !usesFootnotes(settings.citation) || pages.some(({ references }) => references);
  const heading = settings.manual.reference_headings[0] ?? 'References';
  const title = !last && !page.references && isHeaded ? [`## ${heading}`] : [];
  const spaced = [...title, ...entries].flatMap((line) => ['', line]);
  const added = isTight ? entries : isBlank(lines[after]) ? spaced : [...spaced, ''];
  return lines.toSpliced(after, 0, ...added).join('\n');
}
