import * as z from 'zod';
import { expectOk, HttpError, isHtml, shownUrl } from '../../../http/responses';
import type { HttpResponse } from '../../../http/types';
import { ENTRY_FIELDS, FIELDS, HEAD_FIELDS } from './names';
import { asHtml, asLine, type LabelledText, nameIn } from './text';
import { FeedError, feedStart, NO_FEED } from './tree';
import { repairFeed, safeName } from './repair';
import { absoluteLink } from '../html-text';
import { parseTimestamp } from '../timestamp';

const MAX_AUTHORS = 5;
const NEXT_ENTRY = /<\/(?:item|entry)>\s{0,200}<(?:item|entry)[\s>]/g;

/** An element: its attributes under `$`, its text under `_`, and its children in lists by name. */
export type XmlNode = string | Record<string, unknown>;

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
  /** The entry's element, for `childOf`. It has the fields above, `category`, and any `extraFields`. */
  node: XmlNode;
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

const xmlNode = z.union([z.string(), z.record(z.string(), z.unknown())]);
const xmlNodes = z.array(xmlNode).catch([]);
const xmlAttributes = z.record(z.string(), z.string()).catch({});

function childrenOf(node: XmlNode | undefined, name: string): XmlNode[] {
  const children = typeof node === 'object' ? node[safeName(name)] : undefined;
  return children === undefined ? [] : xmlNodes.parse(children);
}

/** Returns the first element down a path of names, such as `childOf(entry.node, 'author', 'uri')`. */
export function childOf(node: XmlNode | undefined, ...path: string[]): XmlNode | undefined {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], node);
}

/** Returns an element's text, unless it is blank. */
export function textOf(node: XmlNode | undefined): string | undefined {
  const text = typeof node === 'object' ? node._ : node;
  return typeof text === 'string' && text.trim() !== '' ? text.trim() : undefined;
}

export function attributeOf(node: XmlNode | undefined, name: string): string | undefined {
  return typeof node === 'object' ? xmlAttributes.parse(node.$ ?? {})[name] : undefined;
}

const allOf = (node: XmlNode | undefined, names: readonly string[]): XmlNode[] =>
  names.flatMap((name) => childrenOf(node, name));

function labelled(node: XmlNode): LabelledText {
  return { text: textOf(node) ?? '', type: attributeOf(node, 'type'), mode: attributeOf(node, 'mode') };
}

/** Returns an entry with the groups in which a video's feed keeps its title and description. */
const withMedia = (node: XmlNode): XmlNode[] => [node, ...allOf(node, ['media:group', 'media:content'])];

function titleOf(node: XmlNode, base: string): string {
  const title = withMedia(node)
    .flatMap((each) => allOf(each, FIELDS.title))
    .find(textOf);
  return title ? asLine(labelled(title), base) : '';
}

/** Returns all the authors from the first kind of element that names one. */
function authorOf(node: XmlNode | undefined): string | undefined {
  const lists = [
    childrenOf(node, 'author').map((author) => childOf(author, 'name')),
    ...FIELDS.author.map((name) => childrenOf(node, name)),
  ];
  return lists
    .map((list) => new Set(list.slice(0, MAX_AUTHORS).flatMap((each) => nameIn(textOf(each) ?? '') ?? [])))
    .map((names) => [...names].join(', '))
    .find(Boolean);
}

/** RSS's own link goes before one borrowed from Atom, and a web page before another form of the entry. */
const linkRank = (link: XmlNode): number =>
  textOf(link) ? 0 : /html/i.test(attributeOf(link, 'type') ?? 'html') ? 1 : 2;

function linkOf(node: XmlNode, base: string, about?: string): string | undefined {
  const links = childrenOf(node, 'link')
    .filter((link) => (attributeOf(link, 'rel') ?? 'alternate').toLowerCase() === 'alternate')
    .sort((first, second) => linkRank(first) - linkRank(second))
    .map((link) =>
      absoluteLink(attributeOf(link, 'href') ?? textOf(link), attributeOf(link, 'xml:base') ?? base),
    );
  const guid = childOf(node, 'guid') ?? childOf(node, 'id');
  const ids = [attributeOf(guid, 'isPermaLink') === 'false' ? undefined : textOf(guid), about];
  return [
    ...links,
    ...ids.map((id) => (/^https?:/i.test(id ?? '') ? absoluteLink(id, base) : undefined)),
  ].find(Boolean);
}

/** Returns the first body that has words in it, since the fullest one can be only a picture. */
function htmlOf(node: XmlNode, format: Feed['format']): string {
  let wordless = '';
  for (const holder of withMedia(node)) {
    for (const name of FIELDS.body) {
      const byDefault = name === 'media:description' ? 'lines' : format === 'atom' ? 'text' : 'html';
      for (const body of childrenOf(holder, name)) {
        const html = asHtml(labelled(body), byDefault);
        if (/[\p{L}\p{N}]/u.test(html.replace(/<[^<>]*>|&#?\w{1,10};/g, ''))) return html;
        wordless ||= html;
      }
    }
  }
  return wordless;
}

const dateOf = (node: XmlNode, names: readonly string[]): string | undefined =>
  allOf(node, names)
    .map((date) => parseTimestamp(textOf(date)))
    .find(Boolean);

const word = z.string().trim().min(1).optional().catch(undefined);

/** The ids that rss-parser reads by itself. */
const parsedIds = z.object({ guid: word, id: word, 'rdf:about': word });

/** Asks rss-parser for elements as they are, under names that it will not overwrite. */
function customFields(names: readonly string[]): never[] {
  // rss-parser's types lack this form for a feed's own fields, though it handles them like an item's.
  return names.map((name) => [safeName(name), `kept:${name}`, { keepArray: true }]) as never[];
}

function customFieldsOf(parsed: object, names: readonly string[]): XmlNode {
  const fields = new Map<string, unknown>(Object.entries(parsed));
  return Object.fromEntries(names.map((name) => [safeName(name), fields.get(`kept:${name}`)]));
}

/** Reads RSS 0.9 to 2.0 or Atom. Throws a `FeedError` for anything else. */
export async function parseFeed(
  text: string,
  url: string,
  extraFields: readonly string[] = [],
): Promise<Feed> {
  const { xml, format } = repairFeed(text, url);
  const entryFields = [...ENTRY_FIELDS, ...extraFields];
  // The parser is loaded on demand, to keep the start of other commands short.
  const { default: RssParser } = await import('rss-parser');
  const parser = new RssParser({
    customFields: { feed: customFields(HEAD_FIELDS), item: customFields(entryFields) },
    // Keeps an element with nothing in it, such as an empty feed, from being taken for a missing one.
    xml2js: { emptyTag: () => ({}) },
  });
  const parsed = await parser.parseString(xml).catch(() => {
    throw new FeedError(NO_FEED);
  });

  const head = customFieldsOf(parsed, HEAD_FIELDS);
  const written = (text.match(NEXT_ENTRY) ?? []).length + 1;
  return {
    format,
    title: titleOf(head, url),
    link: linkOf(head, url),
    author: authorOf(head),
    swallowed: written > 1 ? Math.max(0, written - parsed.items.length) : 0,
    entries: parsed.items.map((item) => {
      const { guid, id, 'rdf:about': about } = parsedIds.parse(item);
      const node = customFieldsOf(item, entryFields);
      return {
        id: guid ?? id ?? textOf(childOf(node, 'id')),
        title: titleOf(node, url),
        link: linkOf(node, url, about),
        html: htmlOf(node, format),
        author: authorOf(node) ?? authorOf(childOf(node, 'source')),
        published: dateOf(node, FIELDS.published),
        updated: dateOf(node, FIELDS.updated),
        node,
      };
    }),
  };
}

/** Checks for a web page. A feed that follows a server's HTML warning begins like one, but is not one. */
export const isWebPage = (response: HttpResponse): boolean =>
  isHtml(response) && feedStart(response.text) === undefined;

/** Parses the feed in a successful response. Throws an `HttpError`, with cause and cure, for anything else. */
export async function readFeed(response: HttpResponse, extraFields: readonly string[] = []): Promise<Feed> {
  const { text, url, status } = expectOk(response);
  try {
    if (text.trim() === '') throw new FeedError('an empty answer in place of a feed');
    if (isWebPage(response)) throw new FeedError('an HTML page in place of a feed');
    return await parseFeed(text, url, extraFields);
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    throw new HttpError(
      `${shownUrl(url)} sent ${error.message}. The next run tries again; if it lasts, check that this is the feed's own address.`,
      status,
    );
  }
}
