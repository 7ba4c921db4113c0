// rss-parser refuses a whole feed for one bare "&" or one bad date, has no limits, reorders XHTML bodies and runs
// slow expressions over others. So a feed is first rewritten as well-formed XML that avoids all of that.
import { Parser } from 'htmlparser2';
import { MAX_HTML_CHARACTERS } from './html-text';

export const MAX_XML_DEPTH = 100;
export const MAX_XML_ELEMENTS = 200_000;
/** Of the rewritten XML, in which one "&" can become nine characters. */
const MAX_CHARACTERS = 32_000_000;
const MAX_ATTRIBUTES = 50;

/** Completes the sentence "The address sent …". */
export class FeedError extends Error {}

const ROOTS = new Set(['rss', 'feed', 'rdf:RDF']);
/** Stray text in these, or outside the root, is dropped. */
const CONTAINERS = new Set([...ROOTS, 'channel', 'item', 'entry']);
const TEXTS = new Set(['title', 'description', 'summary', 'content', 'content:encoded']);
const SHIELDED = new Set([...TEXTS, 'link', 'guid', 'id', 'published', 'updated', 'image']);
const XML_NAME = /^[a-z_][\w.:-]*$/i;

/** The name under which rss-parser passes an element on untouched. */
export function shieldedName(name: string): string {
  return SHIELDED.has(name) ? `raw-${name}` : name;
}

export function escapeMarkup(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** What is cut here is still too long for `ownWords`, so the entry is refused, not shortened. */
const capped = (text: string): string => text.slice(0, 2 * MAX_HTML_CHARACTERS);

function openingTag(name: string, attributes: Record<string, string>): string {
  const written = Object.keys(attributes)
    .slice(0, MAX_ATTRIBUTES)
    .filter((key) => XML_NAME.test(key) && !(key in Object.prototype) && !key.startsWith('xmlns'))
    .map((key) => ` ${key}="${escapeMarkup(capped(attributes[key] ?? ''))}"`);
  return `<${name}${written.join('')}>`;
}

/** Throws a `FeedError` for anything but a whole feed within the limits. No entity is ever expanded. */
export function tidyFeedXml(xml: string): string {
  const output: string[] = [];
  const open: string[] = [];
  let elements = 0;
  // Inside a title or body, whose markup is passed on as text.
  let body: { depth: number; xhtml: boolean } | undefined;
  let size = 0;
  const write = (text: string): void => {
    size += text.length;
    if (size > MAX_CHARACTERS) throw new FeedError(`XML that expands past ${MAX_CHARACTERS} characters`);
    output.push(text);
  };
  const hasEnded = (): boolean => elements > 0 && open.length === 0;

  const parser = new Parser(
    {
      onprocessinginstruction(_name, data) {
        if (/!ENTITY/i.test(data)) throw new FeedError('XML that declares entities, which are not expanded');
      },
      onopentag(name, attributes) {
        if (hasEnded()) return;
        if (elements === 0 && !ROOTS.has(name)) throw new FeedError('something that is no RSS or Atom feed');
        if (++elements > MAX_XML_ELEMENTS) throw new FeedError(`XML of over ${MAX_XML_ELEMENTS} elements`);
        if (open.length >= MAX_XML_DEPTH) throw new FeedError(`XML nested over ${MAX_XML_DEPTH} levels deep`);
        if (body) {
          open.push(name.replace(/^xhtml:/, ''));
          write(escapeMarkup(openingTag(open.at(-1) ?? name, attributes)));
          return;
        }
        open.push(XML_NAME.test(name) && !(name in Object.prototype) ? shieldedName(name) : 'unknown');
        write(openingTag(open.at(-1) ?? name, attributes));
        if (TEXTS.has(name)) body = { depth: open.length, xhtml: attributes.type === 'xhtml' };
      },
      ontext(text) {
        if (!body && CONTAINERS.has(open.at(-1) ?? 'feed')) return;
        write(escapeMarkup(body?.xhtml ? capped(escapeMarkup(capped(text))) : capped(text)));
      },
      onclosetag() {
        if (open.length === body?.depth) body = undefined;
        const name = open.pop();
        if (name !== undefined) write(body ? escapeMarkup(`</${name}>`) : `</${name}>`);
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (elements === 0) throw new FeedError('something that is no RSS or Atom feed');
  if (!hasEnded()) throw new FeedError('a feed that is cut off');
  return output.join('');
}
