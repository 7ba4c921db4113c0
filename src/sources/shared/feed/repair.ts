// rss-parser refuses a whole feed for one bare "&" or one bad date, knows elements only by their usual prefixes and
// places, has no limits, reorders XHTML bodies and runs slow expressions over others. So it gets a repaired copy.
import { ENTRIES, HEAD_FIELDS, TEXT_FIELDS } from './names';
import { escapeMarkup, isHtmlTag, looksLikeHtml } from './text';
import { elementsIn, FeedError, NO_FEED, readTree, type XmlElement } from './tree';
import { MAX_HTML_CHARACTERS } from '../html-text';

/** This limits the repaired XML, in which one "&" can become nine characters. */
const MAX_CHARACTERS = 32_000_000;
const MAX_ATTRIBUTES = 50;

/** These elements are renamed, because rss-parser would throw on them or run its slow expressions over them. */
const RENAMED = new Set('content content:encoded description summary link published updated'.split(' '));
const XML_NAME = /^[a-z_][\w.:-]*$/i;

/** Returns the name under which rss-parser passes an element on untouched. */
export function safeName(name: string): string {
  return RENAMED.has(name) ? `raw-${name}` : name;
}

const isUsable = (name: string): boolean => XML_NAME.test(name) && !(name in Object.prototype);

/** Cuts huge text. The result is still too long for `htmlText`, so the entry is refused and not shortened. */
const capped = (text: string): string => text.slice(0, 2 * MAX_HTML_CHARACTERS);

function attributesOf(attributes: XmlElement['attributes']): [string, string][] {
  return Object.entries(attributes)
    .slice(0, MAX_ATTRIBUTES)
    .filter(([name]) => isUsable(name) && !name.startsWith('xmlns'))
    .map(([name, value]) => [name, escapeMarkup(capped(value))]);
}

const ownText = ({ children }: XmlElement): string =>
  capped(children.filter((child) => typeof child === 'string').join(''));

/** Returns the markup inside a title or body. Text between real tags is text, unless it is escaped HTML itself. */
function innerHtml(element: XmlElement, isXhtml: boolean): string {
  const isText = isXhtml || !looksLikeHtml(ownText(element));
  const parts = element.children.map((child) => {
    if (typeof child === 'string') return isText ? escapeMarkup(capped(child)) : child;
    const { name, attributes, isClosed } = child;
    const written = attributesOf(attributes).map(([key, value]) =>
      value ? ` ${key}="${value}"` : ` ${key}`,
    );
    const needsEnd = isClosed || (isHtmlTag(name) && name !== 'br');
    return `<${name}${written.join('')}>${innerHtml(child, isXhtml || child.isXhtml)}${needsEnd ? `</${name}>` : ''}`;
  });
  return capped(parts.join(''));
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

class XmlWriter {
  readonly output: string[] = [];
  private size = 0;

  write(text: string): void {
    this.size += text.length;
    if (this.size > MAX_CHARACTERS) throw new FeedError(`XML that expands past ${MAX_CHARACTERS} characters`);
    this.output.push(text);
  }

  fields(parent: XmlElement): void {
    for (const child of elementsIn(parent))
      if (isUsable(child.name) && !ENTRIES.has(child.name)) this.field(child);
  }

  field(element: XmlElement): void {
    const { name, base } = element;
    const attributes = { ...element.attributes, ...(name === 'link' && { 'xml:base': base }) };
    const hasMarkup = elementsIn(element).length > 0;
    const isXhtml = /xhtml/i.test(element.attributes.type ?? '') || element.isXhtml;
    // Feeds often label escaped HTML as "xhtml".
    const isInline = TEXT_FIELDS.has(name) && (hasMarkup || (isXhtml && !looksLikeHtml(ownText(element))));
    const written = attributesOf(isInline ? { type: 'html' } : attributes);
    this.write(`<${safeName(name)}${written.map(([key, value]) => ` ${key}="${value}"`).join('')}>`);
    this.write(escapeMarkup(isInline ? innerHtml(element, isXhtml) : ownText(element)));
    if (!isInline) this.fields(element);
    this.write(`</${safeName(name)}>`);
  }
}

/** Rewrites a feed as well-formed Atom or RSS 2.0. Throws a `FeedError` unless it is whole and within the limits. */
export function repairFeed(text: string, url: string): { xml: string; format: 'atom' | 'rss' } {
  const root = readTree(text, url);
  const isAtom = root.name === 'feed';
  const head = isAtom ? root : elementsIn(root).find(({ name }) => name === 'channel');
  const entries = entriesIn(root);
  if (!head && entries.length === 0) throw new FeedError(NO_FEED);

  const writer = new XmlWriter();
  const entryName = isAtom ? 'entry' : 'item';
  writer.write(isAtom ? '<feed>' : '<rss version="2.0"><channel>');
  for (const field of elementsIn(head ?? root)) if (HEAD_FIELDS.includes(field.name)) writer.field(field);
  for (const entry of entries) {
    const about = entry.attributes['rdf:about'];
    writer.write(`<${entryName}${about ? ` rdf:about="${escapeMarkup(capped(about))}"` : ''}>`);
    writer.fields(entry);
    writer.write(`</${entryName}>`);
  }
  writer.write(isAtom ? '</feed>' : '</channel></rss>');
  return { xml: writer.output.join(''), format: isAtom ? 'atom' : 'rss' };
}
