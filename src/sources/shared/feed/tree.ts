// Reads a feed's XML as forgivingly as a browser reads HTML, within limits. No entity is ever expanded.
import { Parser } from 'htmlparser2';
import { absoluteLink } from '../html-text';
import { ENTRIES, ENTRY_FIELDS, knownName, type Namespaces, namespacesIn, USUAL_NAMESPACES } from './names';

const MAX_DEPTH = 100;
const MAX_ELEMENTS = 200_000;
const LONGEST_BASE = 2000;

/** Its message completes the sentence "The address sent …". */
export class FeedError extends Error {}

export const NO_FEED = 'something that is no RSS or Atom feed';

export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: (XmlElement | string)[];
  isXhtml: boolean;
  /** It has an end tag of its own. */
  isClosed: boolean;
  /** The base of its relative addresses, from `xml:base`. */
  base: string;
  namespaces: Namespaces;
}

export const elementsIn = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => typeof child !== 'string');

/** Returns the children that have one of these names, in the order of the names. */
export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const children = parent ? elementsIn(parent) : [];
  return names.flatMap((name) => children.filter((child) => child.name === name));
}

/** Returns the first element down a path of names, such as `childOf(entry, 'author', 'uri')`. */
export function childOf(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => childrenOf(parent, name)[0], element);
}

/** Returns the text that stands directly in an element, unless it is blank. */
export function textOf(element: XmlElement | undefined): string | undefined {
  const parts = element?.children.filter((child) => typeof child === 'string');
  return parts?.join('').trim() || undefined;
}

const COMMENT_OR_START = /<!--[^]*?(?:-->|$)|<(html|body)[\s>]|<(?:[\w.-]{1,40}:)?(rss|feed|rdf)[\s/>]/gi;

/** Returns where the feed begins, past whatever a server printed before it, or undefined for a web page. */
export function feedStart(text: string): number | undefined {
  for (const { 1: page, 2: root, index } of text.matchAll(COMMENT_OR_START)) {
    if (root) return index;
    if (page) break;
  }
  return undefined;
}

const CDATA_OR_BARE_BRACKET = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?![a-z_/!?])|<(?=[a-z][^<>="]*<)/gi;

/** Escapes a bare "<". Otherwise "in <5 days" would open a tag, and swallow the rest of its sentence. */
const escapeBareBrackets = (xml: string): string =>
  xml.replace(CDATA_OR_BARE_BRACKET, (found) => (found === '<' ? '&lt;' : found));

const VOID_IN_HTML = /^(?:br|hr|img|wbr)$/i;

class FeedTagParser extends Parser {
  protected override isVoidElement(name: string): boolean {
    return VOID_IN_HTML.test(name);
  }
}

/** An element that was never closed has swallowed its later siblings. Takes them out of it. */
function swallowedBy(element: XmlElement): XmlElement['children'] {
  if (element.name === 'channel') return [];
  const isSibling = ({ name }: XmlElement): boolean =>
    ENTRIES.has(name) || (!ENTRIES.has(element.name) && ENTRY_FIELDS.includes(name));
  const first = element.children.findIndex((child) => typeof child !== 'string' && isSibling(child));
  return first < 0 ? [] : element.children.splice(first);
}

/** Returns the root, with whatever follows its end as further children. Throws a `FeedError` if there is none. */
export function readTree(text: string, url: string): XmlElement {
  const start = feedStart(text);
  if (start === undefined) throw new FeedError(NO_FEED);
  if (/<!ENTITY/i.test(text.slice(0, start))) {
    throw new FeedError('XML that declares entities, which are not expanded');
  }
  const open: XmlElement[] = [];
  const roots: XmlElement[] = [];
  let elements = 0;

  new FeedTagParser(
    {
      onopentag(written, attributes) {
        if (++elements > MAX_ELEMENTS) throw new FeedError(`XML of over ${MAX_ELEMENTS} elements`);
        if (open.length >= MAX_DEPTH) throw new FeedError(`XML nested over ${MAX_DEPTH} levels deep`);
        const parent = open.at(-1) ?? roots[0];
        const namespaces = namespacesIn(attributes, parent?.namespaces ?? USUAL_NAMESPACES);
        const outerBase = parent?.base ?? url;
        const base = absoluteLink(attributes['xml:base'], outerBase)?.slice(0, LONGEST_BASE) ?? outerBase;
        const element = {
          ...knownName(written, namespaces),
          attributes,
          children: [],
          isClosed: false,
          base,
          namespaces,
        };
        (parent?.children ?? roots).push(element);
        open.push(element);
      },
      ontext: (part) => open.at(-1)?.children.push(part),
      onclosetag(_name, isImplied) {
        const element = open.pop();
        const parent = open.at(-1);
        if (!element) return;
        element.isClosed = !isImplied || !parent;
        if (!element.isClosed) for (const sibling of swallowedBy(element)) parent?.children.push(sibling);
      },
    },
    { xmlMode: true },
  ).write(escapeBareBrackets(text.slice(start)));

  const [root] = roots;
  if (!root?.isClosed) throw new FeedError('a feed that is cut off');
  return root;
}
