import * as z from 'zod';
import { expectOk, HttpError, isHtml, shownUrl } from '../../http/responses';
import type { HttpResponse } from '../../http/types';
import { escapeMarkup, FeedError, shieldedName, tidyFeedXml } from './feed-xml';
import { absoluteLink, decodeEntities, ownWords, tidyLines } from './html-text';
import { isoMoment } from './moment';

/** An element: its attributes under `$`, its text under `_`, and its children in lists by name. */
export type XmlNode = string | Record<string, unknown>;

export interface FeedEntry {
  id: string | undefined;
  title: string;
  /** Absolute, and http or https. */
  link: string | undefined;
  /** The fullest body given, as HTML. */
  html: string;
  author: string | undefined;
  /** ISO 8601. */
  published: string | undefined;
  updated: string | undefined;
  /** For `childOf`: it has the elements above, `category`, and those asked for as `extraFields`. */
  node: XmlNode;
}

export interface Feed {
  format: 'atom' | 'rss';
  title: string;
  /** The site's address. */
  link: string | undefined;
  author: string | undefined;
  entries: FeedEntry[];
}

const xmlNode = z.union([z.string(), z.record(z.string(), z.unknown())]);
const xmlNodes = z.array(xmlNode).catch([]);
const xmlAttributes = z.record(z.string(), z.string()).catch({});

function childrenOf(node: XmlNode | undefined, name: string): XmlNode[] {
  const children = typeof node === 'object' ? node[shieldedName(name)] : undefined;
  return children === undefined ? [] : xmlNodes.parse(children);
}

/** The first element down a path of names, such as `childOf(entry.node, 'author', 'uri')`. */
export function childOf(node: XmlNode | undefined, ...path: string[]): XmlNode | undefined {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], node);
}

/** An element's text, unless it is blank. */
export function textOf(node: XmlNode | undefined): string | undefined {
  const text = typeof node === 'object' ? node._ : node;
  return typeof text === 'string' && text.trim() !== '' ? text.trim() : undefined;
}

export function attributeOf(node: XmlNode | undefined, name: string): string | undefined {
  return typeof node === 'object' ? xmlAttributes.parse(node.$ ?? {})[name] : undefined;
}

function firstText(node: XmlNode, ...names: string[]): string | undefined {
  return names.map((name) => textOf(childOf(node, name))).find(Boolean);
}

const oneLine = (text: string): string => tidyLines(text.replaceAll('\n', ' '));

function titleOf(node: XmlNode, base: string): string {
  const title = firstText(node, 'title', 'dc:title') ?? '';
  const isMarkup = attributeOf(childOf(node, 'title'), 'type')?.includes('html');
  return oneLine(isMarkup ? (ownWords(title, base)?.text ?? '') : decodeEntities(title));
}

function authorOf(node: XmlNode): string | undefined {
  const given = textOf(childOf(node, 'author', 'name')) ?? firstText(node, 'dc:creator', 'author') ?? '';
  // RSS gives "address (Name)". An email address is not ours to publish.
  const name = oneLine(decodeEntities(given).slice(0, 300))
    .replace(/<?[^\s@<(]+@[^\s@]+\.[^\s>)]+>?/g, '')
    .trim()
    .replace(/^\((.*)\)$/, '$1');
  return name || undefined;
}

function linkOf(node: XmlNode, base: string): string | undefined {
  const links = childrenOf(node, 'link')
    .filter((link) => (attributeOf(link, 'rel') ?? 'alternate') === 'alternate')
    .map((link) => attributeOf(link, 'href') ?? textOf(link));
  const guid = childOf(node, 'guid') ?? childOf(node, 'id');
  if (attributeOf(guid, 'isPermaLink') !== 'false' && /^https?:/i.test(textOf(guid) ?? '')) {
    links.push(textOf(guid));
  }
  return links.map((link) => absoluteLink(link, base)).find(Boolean);
}

function htmlOf(node: XmlNode, format: Feed['format']): string {
  const body = ['content:encoded', 'content', 'description', 'summary']
    .map((name) => childOf(node, name))
    .find(textOf);
  const text = textOf(body) ?? '';
  const type = attributeOf(body, 'type');
  // Atom's default is plain text, but many feeds send HTML without saying so.
  const plain = type ? !type.includes('html') : format === 'atom' && !/<\/\w+>|<br ?\/?>/.test(text);
  return plain ? escapeMarkup(text).replace(/\n[ \t\r]*\n/g, '<br>') : text;
}

const FEED_FIELDS = ['title', 'author', 'link'];
const ENTRY_FIELDS = (
  'id guid title dc:title link author dc:creator category content:encoded content description summary ' +
  'published pubDate dc:date issued updated modified'
).split(' ');

/** Asks rss-parser for elements as they are, under names that it will not overwrite. */
function wanted(names: readonly string[]): never[] {
  // Its types lack this form for a feed's own fields, which it handles like an item's.
  return names.map((name) => [shieldedName(name), `kept:${name}`, { keepArray: true }]) as never[];
}

function keptFrom(parsed: object, names: readonly string[]): XmlNode {
  const fields = new Map<string, unknown>(Object.entries(parsed));
  return Object.fromEntries(names.map((name) => [shieldedName(name), fields.get(`kept:${name}`)]));
}

/** Reads RSS 0.9 to 2.0 or Atom. Throws a `FeedError` for anything else. */
export async function parseFeed(
  xml: string,
  url: string,
  extraFields: readonly string[] = [],
): Promise<Feed> {
  const tidy = tidyFeedXml(xml);
  const entryFields = [...ENTRY_FIELDS, ...extraFields];
  // Loaded only now, to keep the start of other commands short.
  const { default: RssParser } = await import('rss-parser');
  const parser = new RssParser({
    defaultRSS: 2,
    customFields: { feed: wanted(FEED_FIELDS), item: wanted(entryFields) },
    // Keeps an element with nothing in it, such as an empty feed, from being taken for a missing one.
    xml2js: { emptyTag: () => ({}) },
  });
  const parsed = await parser.parseString(tidy).catch(() => {
    throw new FeedError('something that is no RSS or Atom feed');
  });

  const format = tidy.startsWith('<feed') ? 'atom' : 'rss';
  const head = keptFrom(parsed, FEED_FIELDS);
  const base = absoluteLink(/^<[^>]* xml:base="([^"]*)"/.exec(tidy)?.[1], url) ?? url;
  return {
    format,
    title: titleOf(head, base),
    link: linkOf(head, base),
    author: authorOf(head),
    entries: parsed.items.map((item) => {
      const node = keptFrom(item, entryFields);
      return {
        id: firstText(node, 'id', 'guid'),
        title: titleOf(node, base),
        link: linkOf(node, base),
        html: htmlOf(node, format),
        author: authorOf(node),
        published: isoMoment(firstText(node, 'published', 'pubDate', 'dc:date', 'issued')),
        updated: isoMoment(firstText(node, 'updated', 'modified')),
        node,
      };
    }),
  };
}

/** The feed in a successful answer. Throws an `HttpError`, with cause and cure, for anything else. */
export async function readFeed(response: HttpResponse, extraFields: readonly string[] = []): Promise<Feed> {
  const { text, url, status } = expectOk(response);
  try {
    if (text.trim() === '') throw new FeedError('an empty answer in place of a feed');
    if (isHtml(response)) throw new FeedError('an HTML page in place of a feed');
    return await parseFeed(text, url, extraFields);
  } catch (error) {
    if (!(error instanceof FeedError)) throw error;
    throw new HttpError(
      `${shownUrl(url)} sent ${error.message}. The next run tries again; if it lasts, check that this is the feed's own address.`,
      status,
    );
  }
}
