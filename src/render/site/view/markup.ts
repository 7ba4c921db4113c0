// All text enters the page and the feed through this file, which escapes every string.
import type { Link } from './model';

/** Markup is HTML or XML that is ready to be written. */
export interface Markup {
  readonly source: string;
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** `true` writes a bare attribute, which only HTML has. `false` and `undefined` write none. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Escapes text. It also drops what XML forbids, and the characters that would reverse the text around them. */
function escape(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\u202a-\u202e\u2066-\u2069\p{Noncharacter_Code_Point}]/gu, '')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? '');
}

export function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (typeof content !== 'object') return escape(String(content));
  return 'source' in content ? content.source : content.map(sourceOf).join('');
}

/** Skips escaping. Use it for the program's own styles, script and encoded data, and never for outside text. */
export function trusted(source: string): Markup {
  return { source };
}

/** A template for markup that is mostly fixed. Its values are escaped, and its indentation is dropped. */
export function markup(fixed: TemplateStringsArray, ...values: Content[]): Markup {
  return { source: fixed.map((text, at) => text.replace(/\n +/g, '\n') + sourceOf(values[at])).join('') };
}

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return value === true ? ` ${key}` : ` ${key}="${escape(String(value))}"`;
  });
  return `<${name}${written.join('')}`;
}

export function tag(name: string, attributes: Attributes, ...children: Content[]): Markup {
  return { source: `${opening(name, attributes)}>${sourceOf(children)}</${name}>` };
}

export function emptyTag(name: string, attributes: Attributes): Markup {
  return { source: `${opening(name, attributes)}/>` };
}

/** Joins the parts that are not empty. */
export function joined(separator: string, parts: readonly Content[]): Content {
  return parts
    .filter((part) => part !== undefined && part !== false && part !== '')
    .map((part, index) => (index === 0 ? part : [separator, part]));
}

export function anchor({ label, url }: Link): Content {
  return url ? tag('a', { href: url }, label) : label;
}
