import { Parser } from 'htmlparser2';
import { repairMojibake } from './mojibake';
import { type HtmlElement, type Role, roleOf } from './markup-roles';
import { TableColumns } from './structure';

export const MAX_HTML_DEPTH = 200;
export const MAX_HTML_CHARACTERS = 2_000_000;
const MAX_LINKS = 200;
/** An address may hold a pair of round brackets, but does not end in the punctuation of its sentence. */
const BARE_LINK = /https?:\/\/(?:[^\s<>"|()]|\([^\s<>"()]{0,200}\)){1,2000}(?<![.,;:!?\]'*])/gi;

export interface AuthorText {
  /** One line for each paragraph, list item or table row. */
  text: string;
  /** Absolute http and https addresses, each once. */
  links: string[];
}

const BLOCKS = new Set(
  'p div br hr li ul ol dl dt dd table caption pre h1 h2 h3 h4 h5 h6 details summary section article aside header footer figure blockquote'.split(
    ' ',
  ),
);

export function absoluteLink(href: string | undefined, base: string): string | undefined {
  const url = href?.trim() ? URL.parse(href.trim(), base) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

/** Returns the addresses that are typed out in plain text. */
export function bareLinks(text: string): string[] {
  return (text.match(BARE_LINK) ?? []).filter((link) => URL.canParse(link));
}

/** Repairs mojibake, collapses white space, and drops control characters and empty lines. */
export function tidyLines(text: string): string {
  return repairMojibake(text)
    .split('\n')
    .map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean)
    .join('\n');
}

/** Decodes the entities in a title or a name. Angle brackets stay as they are. */
export function decodeEntities(text: string): string {
  let decoded = '';
  new Parser({ ontext: (part) => (decoded += part) }).end(text.replaceAll('<', '&lt;'));
  return decoded;
}

/** This stands in for a picture, because one between two words, such as an emoji, separates them. */
const PICTURE = '\ufffc';
const PICTURES_IN_A_WORD = /(?<=[\p{L}\p{N}.,!?])\ufffc+(?=[\p{L}\p{N}])/gu;

/** Writes a superscript as plain text. Ten cubed must not read as 103, nor a footnote's number as a power. */
function superscriptText(text: string, before: string, isLink = false): string {
  const mark = text.trim();
  if (/^(?:\[[^[\]]{1,30}\] ?)+$|^[*†‡]+$/.test(mark) || (isLink && /^[\w,() ]{1,8}$/.test(mark))) return '';
  // After a word or a stop, a number is a footnote's. But a word may be squared or cubed.
  const follows = /^[23]$/.test(mark) ? /[.,;:!?]$/ : /[.,;:!?]$|\p{L}{4}/u;
  if (/^\d{1,2}$/.test(mark) && follows.test(before.slice(-4))) return '';
  const isPower = /\d$/.test(before.slice(-1)) && !/^(?:st|nd|rd|th|)$/i.test(mark);
  return isPower ? `^${text}` : text;
}

/** Matches the lines of a diff that others replace. They are left out, as struck text is. */
const REPLACED_LINES = /(?:^-.*\n){1,50}(?=\+)/gm;

class TooDeep extends Error {}

/** This noncharacter ends the prefix of a line while the text is being collected. */
const PREFIX_END = '\ufdd0';

/** Joins the non-empty lines. A list item whose first line is empty passes its bullet on to its next line. */
function markedText(collected: string): string {
  const lines: string[] = [];
  let bullet = '';
  for (const line of collected.split('\n')) {
    const end = line.indexOf(PREFIX_END);
    const [prefix, text] = [line.slice(0, Math.max(end, 0)), tidyLines(line.slice(end + 1))];
    if (text) lines.push((prefix === ' '.repeat(bullet.length) ? bullet : prefix) + text);
    if (text || prefix.endsWith('- ')) bullet = text ? '' : prefix;
  }
  return lines.join('\n');
}

/** Steam writes its headings and tables as `div`s with classes. Returns the element that one stands for. */
function steamElement(classes: readonly string[]): string | undefined {
  return classes.map((each) => /^bb_(?:table_)?(h[1-6]|t[rhd])$/.exec(each)?.[1]).find(Boolean);
}

/** Returns the list depth and prefix inside an element, and the prefix of its first line. */
function outlineOf(name: string, { listDepth = 0, prefix = '' }: Scope): Scope & { firstPrefix: string } {
  const heading = /^h[1-6]$/.test(name) ? `${'#'.repeat(Number(name[1]))} ` : undefined;
  if (name === 'li') {
    const indent = '  '.repeat(Math.max(0, listDepth - 1));
    return { listDepth, prefix: `${indent}  `, firstPrefix: `${indent}- ` };
  }
  const isList = name === 'ul' || name === 'ol';
  return { listDepth: listDepth + Number(isList), prefix: heading ?? prefix, firstPrefix: heading ?? prefix };
}

/** The state inside an open element. */
interface Scope {
  role?: Role | undefined;
  inCell?: boolean;
  inLink?: boolean;
  preformatted?: boolean;
  /** The index of the part at which the code of a diff begins. */
  diffStart?: number | undefined;
  /** True for a link to a place in a page, and for a `sup` that holds a link or stands in such a link. */
  isFootnote?: boolean;
  /** The text that its end adds. */
  separator?: string;
  listDepth?: number;
  /** The indent or heading mark of the lines inside it. */
  prefix?: string;
  /** The index of the part at which a `sup`'s text begins. */
  superscriptStart?: number | undefined;
}

function separatorOf({ name, classes }: HtmlElement, outer: Scope): string {
  if (outer.role) return '';
  // A wiki's diff has a changed paragraph in each cell, and SMF's code blocks have no `pre` around them.
  if (name === 'tr' || classes.includes('diff-addedline')) return '\n';
  if (BLOCKS.has(name) || classes.includes('bbc_code')) return outer.inCell ? ' ' : '\n';
  return '';
}

/**
 * Returns the author's own words in some HTML, without quotes, previews, struck text or captions. Returns undefined for
 * HTML that is past `MAX_HTML_DEPTH` or `MAX_HTML_CHARACTERS`.
 * @param hasMarks false leaves out the marks of headings and lists
 */
export function htmlText(html: string, baseUrl: string, hasMarks = true): AuthorText | undefined {
  if (html.length > MAX_HTML_CHARACTERS) return undefined;
  const parts: string[] = [];
  const links = new Set<string>();
  // Only text outside links is searched for addresses, since a link's label may be its address cut short.
  const unlinked: string[] = [];
  const scopes: Scope[] = [];
  const columns = new TableColumns();
  let previewNeedsLink = false;

  const parser = new Parser({
    onopentag(tag, attributes: HtmlElement['attributes']) {
      if (scopes.length >= MAX_HTML_DEPTH) throw new TooDeep();
      unlinked.push(' ');
      const outer = scopes.at(-1) ?? {};
      const classes = attributes.class?.split(/\s+/) ?? [];
      const name = (hasMarks ? steamElement(classes) : undefined) ?? tag;
      const element = { name, attributes, classes };
      const role = outer.role ?? roleOf(element);
      const isCell = name === 'td' || name === 'th';
      const separator = separatorOf(element, outer);
      const { firstPrefix, ...outline } = outlineOf(name, outer);
      const withPrefix = (prefix = ''): string =>
        hasMarks && separator === '\n' ? `\n${prefix}${PREFIX_END}` : separator;
      scopes.push({
        ...outline,
        role,
        separator: withPrefix(outer.prefix),
        isFootnote: name === 'a' ? attributes.href?.includes('#') : name === 'sup' && outer.isFootnote,
        superscriptStart: name === 'sup' && !role ? parts.length : undefined,
        inCell: isCell || outer.inCell === true,
        inLink: name === 'a' || outer.inLink === true,
        preformatted: name === 'pre' || outer.preformatted === true,
        diffStart: classes.some((each) => /^lang(?:uage)?-diff$/.test(each)) ? parts.length : undefined,
      });

      if (!outer.role) {
        previewNeedsLink = role === 'preview';
        if (name === 'tr') columns.startRow();
        if (separator) parts.push(withPrefix(firstPrefix));
        if (!role && isCell && !separator) parts.push(columns.startCell(hasMarks ? attributes : {}));
        if (name === 'img') parts.push(PICTURE);
        if (outer.superscriptStart !== undefined && name === 'a') outer.isFootnote = true;
      }
      if (role && !previewNeedsLink) return;
      const href = name === 'iframe' ? attributes.src : (attributes['data-onebox-src'] ?? attributes.href);
      const link = href?.startsWith('#') ? undefined : absoluteLink(href, baseUrl);
      if (!link) return;
      links.add(link);
      previewNeedsLink = false;
    },
    ontext(given) {
      const text = given.replaceAll(PREFIX_END, '');
      const scope = scopes.at(-1) ?? {};
      if (!scope.role) parts.push(scope.preformatted && !scope.inCell ? text : text.replaceAll('\n', ' '));
      if (!scope.role && !scope.inLink) unlinked.push(text);
    },
    onclosetag() {
      unlinked.push(' ');
      const { separator, superscriptStart, diffStart, isFootnote } = scopes.pop() ?? {};
      if (superscriptStart !== undefined) {
        const text = parts.splice(superscriptStart).join('');
        parts.push(superscriptText(text, parts.at(-1) ?? '', isFootnote));
      }
      if (diffStart !== undefined) parts.push(parts.splice(diffStart).join('').replace(REPLACED_LINES, ''));
      if (separator) parts.push(separator);
    },
  });
  try {
    parser.end(html);
  } catch (error) {
    if (error instanceof TooDeep) return undefined;
    throw error;
  }
  for (const link of bareLinks(unlinked.join(''))) links.add(link);
  const collected = parts.join('').replace(PICTURES_IN_A_WORD, ' ').replaceAll(PICTURE, '');
  return { text: markedText(collected), links: [...links].slice(0, MAX_LINKS) };
}
