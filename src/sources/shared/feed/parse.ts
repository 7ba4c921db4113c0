import { expectOk, HttpError, isHtml, shownUrl } from '../../../http/responses';
import type { HttpResponse } from '../../../http/types';
import { absoluteLink } from '../html-text';
import { parseTimestamp } from '../timestamp';
import { ENTRIES, FIELDS, TEXT_FIELDS } from './names';
import { asHtml, asLine, nameIn } from './text';
import {
  childOf,
  childrenOf,
  elementsIn,
  FeedError,
  feedStart,
  NO_FEED,
  readTree,
  textOf,
  type XmlElement,
} from './tree';

const MAX_AUTHORS = 5;
const NEXT_ENTRY = /<\/(?:item|entry)>\s{0,200}<(?:item|entry)[\s>]/g;

export interface FeedEntry {
  id: string | undefined;
  title: string;
  /** An absolute http or https address. */
  link: string | undefined;
  /** The fullest body given, as HTML. */
  html: string;
  author: string | undefined;
  /** The dates are in ISO 8601. */
  published: string | undefined;
  updated: string | undefined;
  /** The entry's element, for the fields that only some software writes. */
  element: XmlElement;
}

export interface Feed {
  format: 'atom' | 'rss';
  title: string;
  /** The site's address. */
  link: string | undefined;
  author: string | undefined;
  entries: FeedEntry[];
  /** The number of further entries that seem to lie inside a comment or CDATA section, which may lack its end. */
  swallowed: number;
}

/** Finds entries anywhere: after the channel's end, in a wrapper, or in an entry that was closed too late. */
function entriesIn(element: XmlElement): XmlElement[] {
  return elementsIn(element).flatMap((child) => {
    if (ENTRIES.has(child.name)) {
      const isWord = ENTRIES.has(element.name) && elementsIn(child).length === 0;
      return isWord ? [] : [child, ...entriesIn(child)];
    }
    return TEXT_FIELDS.has(child.name) || ENTRIES.has(element.name) ? [] : entriesIn(child);
  });
}

/** Returns an entry with the groups in which a video's feed keeps its title and description. */
const withMedia = (entry: XmlElement): XmlElement[] => [
  entry,
  ...childrenOf(entry, 'media:group', 'media:content'),
];

function titleOf(element: XmlElement): string {
  const titles = withMedia(element).flatMap((each) => childrenOf(each, ...FIELDS.title));
  return titles.map(asLine).find(Boolean) ?? '';
}

/** Returns all the authors from the first kind of element that names one. */
function authorOf(element: XmlElement | undefined): string | undefined {
  const lists = [
    childrenOf(element, 'author').map((author) => childOf(author, 'name')),
    ...FIELDS.author.map((name) => childrenOf(element, name)),
  ];
  return lists
    .map((list) => new Set(list.slice(0, MAX_AUTHORS).flatMap((each) => nameIn(textOf(each) ?? '') ?? [])))
    .map((names) => [...names].join(', '))
    .find(Boolean);
}

/** RSS's own link goes before one borrowed from Atom, and a web page before another form of the entry. */
const linkRank = (link: XmlElement): number =>
  textOf(link) ? 0 : /html/i.test(link.attributes.type ?? 'html') ? 1 : 2;

function linkOf(element: XmlElement): string | undefined {
  const links = childrenOf(element, 'link')
    .filter((link) => (link.attributes.rel ?? 'alternate').toLowerCase() === 'alternate')
    .sort((first, second) => linkRank(first) - linkRank(second))
    .map((link) => absoluteLink(link.attributes.href ?? textOf(link), link.base));
  return links.find(Boolean);
}

/** Returns an entry's id as its link, if the id is a web address. */
function permalinkOf(entry: XmlElement): string | undefined {
  const [guid] = childrenOf(entry, 'guid', 'id');
  const ids = [
    guid?.attributes.isPermaLink === 'false' ? undefined : textOf(guid),
    entry.attributes['rdf:about'],
  ];
  return ids
    .map((id = '') => (/^https?:/i.test(id) ? absoluteLink(id, entry.base) : undefined))
    .find(Boolean);
}

/** Returns the first body that has words in it, since the fullest one can be only a picture. */
function htmlOf(entry: XmlElement, isAtom: boolean): string {
  const bodies = withMedia(entry)
    .flatMap((each) => childrenOf(each, ...FIELDS.body))
    .map((body) => asHtml(body, body.name === 'media:description' ? 'lines' : isAtom ? 'text' : 'html'));
  const hasWords = (html: string): boolean =>
    /[\p{L}\p{N}]/u.test(html.replace(/<[^<>]*>|&#?\w{1,10};/g, ''));
  return bodies.find(hasWords) ?? bodies.find(Boolean) ?? '';
}

const dateIn = (elements: readonly XmlElement[]): string | undefined =>
  elements.map((date) => parseTimestamp(textOf(date))).find(Boolean);

/** Reads RSS 0.9 to 2.0 or Atom, also where it is not well-formed. Throws a `FeedError` for anything else. */
export function parseFeed(text: string, url: string): Feed {
  const root = readTree(text, url);
  const isAtom = root.name === 'feed';
  const head = childOf(root, 'channel') ?? root;
  const entries = entriesIn(root);
  if (!isAtom && head === root && entries.length === 0) throw new FeedError(NO_FEED);
  const written = (text.match(NEXT_ENTRY) ?? []).length + 1;
  return {
    format: isAtom ? 'atom' : 'rss',
    title: titleOf(head),
    link: linkOf(head),
    author: authorOf(head),
    swallowed: written > 1 ? Math.max(0, written - entries.length) : 0,
    entries: entries.map((element) => ({
      id: (isAtom ? undefined : textOf(childOf(element, 'guid'))) ?? textOf(childOf(element, 'id')),
      title: titleOf(element),
      link: linkOf(element) ?? permalinkOf(element),
      html: htmlOf(element, isAtom),
      author: authorOf(element) ?? authorOf(childOf(element, 'source')),
      published: dateIn(childrenOf(element, ...FIELDS.published)),
      updated: dateIn(childrenOf(element, ...FIELDS.updated)),
      element,
    })),
  };
}

/** Checks for a web page. A feed that follows a server's HTML warning begins like one, but is not one. */
export const isWebPage = (response: HttpResponse): boolean =>
  isHtml(response) && feedStart(response.text) === undefined;

/** Parses the feed in a successful response. Throws an `HttpError`, with cause and cure, for anything else. */
export async function readFeed<Parsed>(
  response: HttpResponse,
  parse: (text: string, url: string) => Parsed | Promise<Parsed>,
): Promise<Parsed> {
  const { text, url, status } = expectOk(response);
  try {
    if (text.trim() === '') throw new FeedError('an empty answer in place of a feed');
    if (isWebPage(response)) throw new FeedError('an HTML page in place of a feed');
    return await parse(text, url);
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    throw new HttpError(
      `${shownUrl(url)} sent ${error.message}. The next run tries again; if it lasts, check that this is the feed's own address.`,
      status,
    );
  }
}
