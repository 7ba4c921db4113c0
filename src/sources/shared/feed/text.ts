// Reads a feed's titles, bodies and names, whatever they are labelled as and however often they were escaped.
import { decodeText } from '../../../base/text-file';
import { decodeEntities, htmlText, MAX_HTML_CHARACTERS, tidyLines } from '../html-text';
import { elementsIn, textOf, type XmlElement } from './tree';

const LONGEST_NAME = 300;

/** Real HTML may leave these tags unclosed. */
const HTML_TAGS = new Set(
  (
    'a b big blockquote body br caption center code col dd del div dl dt em font h1 h2 h3 h4 h5 h6 head hr html i img ' +
    'input li ol option p pre s script small span strike strong style sub sup table tbody td tfoot th thead tr u ul wbr'
  ).split(' '),
);

const isHtmlTag = (name: string): boolean => HTML_TAGS.has(name.toLowerCase());

const looksLikeHtml = (text: string): boolean => /<\/\w+>|<br ?\/?>|<p>|<img /i.test(text);

export function escapeMarkup(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** Keeps words in angle brackets, such as "List<int>", that a browser would hide as an unknown tag. */
export function escapeUnknownTags(html: string): string {
  const closed = new Set(Array.from(html.matchAll(/<\/([a-z]\w*)/gi), ([, name = '']) => name.toLowerCase()));
  return html
    .replace(/<(?=[a-z][^<>="]*(?:<|$))/gi, '&lt;')
    .replace(/<([a-z][a-z\d]{0,30})(?: [^<>=/]{0,100})?>/gi, (tag, name: string) =>
      isHtmlTag(name) || closed.has(name.toLowerCase()) ? tag : escapeMarkup(tag),
    );
}

/** Cuts huge text. The result is still too long for `htmlText`, so the entry is refused and not shortened. */
const capped = (text: string): string => text.slice(0, 2 * MAX_HTML_CHARACTERS);

/** Returns the markup inside a title or body. Text between real tags is text, unless it is escaped HTML itself. */
function innerHtml(element: XmlElement, isXhtml: boolean): string {
  const isText = isXhtml || !looksLikeHtml(textOf(element) ?? '');
  const parts = element.children.map((child) => {
    if (typeof child === 'string') return isText ? escapeMarkup(capped(child)) : child;
    const { name, attributes, isClosed } = child;
    const written = Object.entries(attributes)
      .filter(([key]) => /^(?!xmlns)[a-z_][\w.:-]*$/i.test(key))
      .map(([key, value]) => (value ? ` ${key}="${escapeMarkup(capped(value))}"` : ` ${key}`));
    const end = isClosed || (isHtmlTag(name) && name !== 'br') ? `</${name}>` : '';
    return `<${name}${written.join('')}>${innerHtml(child, isXhtml || child.isXhtml)}${end}`;
  });
  return capped(parts.join(''));
}

/**
 * Returns a title or a body as HTML.
 * @param byDefault what the element holds if it has no `type`. In `lines`, each line break counts.
 */
export function asHtml(element: XmlElement, byDefault: 'html' | 'text' | 'lines'): string {
  const own = capped(textOf(element) ?? '');
  const isXhtml = /xhtml/i.test(element.attributes.type ?? '') || element.isXhtml;
  // Feeds often label escaped HTML as "xhtml".
  const isInline = elementsIn(element).length > 0 || (isXhtml && !looksLikeHtml(own));
  // `mode` is Atom 0.3's name for an encoding.
  const { type = '', mode = '' } = isInline ? { type: 'html' } : element.attributes;
  if (/^(?:image|audio|video|application)\/(?!.*(?:html|xml|octet))/i.test(type)) return '';

  const given = isInline ? innerHtml(element, isXhtml).trim() : own;
  const isEncoded = mode.toLowerCase() === 'base64' || /octet-stream/i.test(type);
  const text = isEncoded ? decodeText(Buffer.from(given, 'base64')) : given;
  const isEscapedTwice = !text.includes('<') && /^\s*&lt;(?:p|div)\b/i.test(text);
  if (isEscapedTwice) return decodeEntities(text);
  // Many feeds send HTML without saying so.
  const isHtml = type ? /html/i.test(type) : byDefault === 'html' || looksLikeHtml(text);
  if (isHtml) return escapeUnknownTags(text);
  return escapeMarkup(decodeEntities(text)).replace(byDefault === 'lines' ? /\n/g : /\n[ \t\r]*\n/g, '<br>');
}

export function asLine(element: XmlElement): string {
  return (htmlText(asHtml(element, 'text'), element.base, false)?.text ?? '').replaceAll('\n', ' ');
}

const EMAIL = /(?:mailto:)?[^\s@<([,]+@[^\s@]+\.[^\s>)\],]+/g;

/** Reads an RSS author's name. It drops the email address before or after it, which is not ours to publish. */
export function nameIn(given: string): string | undefined {
  const typed = decodeEntities(given.slice(0, LONGEST_NAME));
  const text = tidyLines(typed.replace(/<\/?[a-z]+(?: [^<>@]*)?>|\n/gi, ' '));
  const rest = text.replace(EMAIL, '');
  const name =
    rest === text
      ? text.replace(/ (?:\(\s*\)|<\s*>|\[\s*\])$/, '')
      : rest.replace(/\(\s*\)|<\s*>|\[\s*\]/g, '').replace(/^[\s,:|–-]+|[\s,:|–-]+$/g, '');
  return name.replace(/^\((.*)\)$|^"(.*)"$/, '$1$2').trim() || undefined;
}
