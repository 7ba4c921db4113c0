// Reads a feed's titles, bodies and names, whatever they are labelled as and however often they were escaped.
import { decodeText } from '../../../base/text-file';
import { decodeEntities, htmlText, tidyLines } from '../html-text';

const LONGEST_NAME = 300;

/** Real HTML may leave these tags unclosed. */
const HTML_TAGS = new Set(
  (
    'a b big blockquote body br caption center code col dd del div dl dt em font h1 h2 h3 h4 h5 h6 head hr html i img ' +
    'input li ol option p pre s script small span strike strong style sub sup table tbody td tfoot th thead tr u ul wbr'
  ).split(' '),
);

export const isHtmlTag = (name: string): boolean => HTML_TAGS.has(name.toLowerCase());

export const looksLikeHtml = (text: string): boolean => /<\/\w+>|<br ?\/?>|<p>|<img /i.test(text);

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

export interface LabelledText {
  text: string;
  /** The label, such as "html" or "text/plain". */
  type: string | undefined;
  /** Atom 0.3's name for an encoding. */
  mode: string | undefined;
}

/** What an element holds where it has no `type`. In `lines`, each line break counts. */
export type DefaultType = 'html' | 'text' | 'lines';

export function asHtml({ text: given, type, mode }: LabelledText, byDefault: DefaultType): string {
  if (/^(?:image|audio|video|application)\/(?!.*(?:html|xml|octet))/i.test(type ?? '')) return '';
  const isEncoded = mode?.toLowerCase() === 'base64' || /octet-stream/i.test(type ?? '');
  const text = isEncoded ? decodeText(Buffer.from(given, 'base64')) : given;
  const isEscapedTwice = !text.includes('<') && /^\s*&lt;(?:p|div)\b/i.test(text);
  if (isEscapedTwice) return decodeEntities(text);
  // Many feeds send HTML without saying so.
  const isHtml = type ? /html/i.test(type) : byDefault === 'html' || looksLikeHtml(text);
  if (isHtml) return escapeUnknownTags(text);
  return escapeMarkup(decodeEntities(text)).replace(byDefault === 'lines' ? /\n/g : /\n[ \t\r]*\n/g, '<br>');
}

export function asLine(text: LabelledText, base: string): string {
  return (htmlText(asHtml(text, 'text'), base, false)?.text ?? '').replaceAll('\n', ' ');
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
