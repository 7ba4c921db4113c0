// Turns inline Markdown into plain text.
import type { Env } from 'markdown-it';
import { withoutInlineTags } from './dialect/common-mark';
import { replaceTokens } from './markers';
import { inlineTokens } from './parser';
import type { Marker } from './types';

export const CODE_SPAN = '``[^\\n]{1,500}?``|`[^`]{1,500}`';

/** Matches references, and directives to a site's generator. They are no part of a statement, except in a code span. */
export const REFERENCE_FORMS = [
  String.raw`\\hyper(?:link|target)\{[^{}\n]{0,200}\}\{[^{}\n]{0,200}\}`,
  String.raw`\\(?:cite[pt]?|label|index|footnote)\{[^{}\n]{0,500}\}`,
  String.raw`\\(?:newpage|pagebreak|clearpage)\b`,
  String.raw`\[\^[^\][\s]{1,100}\]`,
  String.raw`\[\\?\[[\w.-]{1,20}\\?\]\]\([^\s()]{0,200}\)`,
  String.raw`<sup>(?:\[|<a )[^\n]{0,200}?</sup>`,
  String.raw`\{[:#][^{}\n]{0,200}\}`,
];
const REFERENCE = new RegExp(`${CODE_SPAN}| ?(?:${REFERENCE_FORMS.join('|')})`, 'g');
const MAY_HOLD_REFERENCE = /[\\{]|\[[\^[]|<sup>/;
const MARKUP = /[*`[<\\]|~~|&#?\w{1,30};|_(?:(?![a-zA-Z\d])|(?<![a-zA-Z\d]_))/;
const SIMPLE_EMPHASIS = /(?<![^ (])(\*\*?)(?! )([^*\n]{1,200})(?<! )\1(?![^ .,:;)])/g;
const SIMPLE_LINK = /(?<![!\]])\[([^[\]\n]{1,200})\]\([\w./:#?=%&-]{1,300}\)/g;
const LONE_IMAGE = /^!\[[^[\]\n`<\\]{0,200}\]\([\w./:#?=%&-]{1,300}\)$/;

/** Matches the words before a marker that a sentence talks about, as in "claims marked (unverified) need a source". */
const MENTION = /\b(?:mark|label|tagg|flagg)l?ed (?:with |as )?$/i;
/** Matches the verb before a marker that is also a word of its sentence, as in "the rate is (unverified) and may vary". */
const COPULA = /\b(?:is|are|remains?) $/;

export function withoutReferences(markdown: string): string {
  if (!MAY_HOLD_REFERENCE.test(markdown)) return markdown;
  return markdown.replace(REFERENCE, (found) => (found.startsWith('`') ? found : ''));
}

/**
 * Returns what a reader sees of the marker whose token is at an offset. Usually that is nothing, so only the token
 * stays.
 */
export function shownFor(marker: Marker, token: string, offset: number, text: string): string {
  const before = text.slice(Math.max(0, offset - 20), offset);
  if (marker.issues.length > 0 || marker.form.shape === 'comment') return token;
  if (MENTION.test(before)) return plainText(marker.raw);
  return !marker.remark && COPULA.test(before) ? marker.raw.replace(/[^\p{L} ]/gu, '') + token : token;
}

function withoutSimpleMarkup(markdown: string): string {
  const text = markdown.includes('*') ? markdown.replace(SIMPLE_EMPHASIS, '$2') : markdown;
  return text.includes('](') ? text.replace(SIMPLE_LINK, '$1') : text;
}

function parseInline(markdown: string, markers: readonly Marker[], env: Env): string {
  let text = '';
  for (const token of inlineTokens(markdown, env)) {
    if (token.type === 'text' || token.type === 'text_special') text += token.content;
    else if (token.type === 'code_inline') text += replaceTokens(token.content, markers, ({ raw }) => raw);
    else if (token.type.endsWith('break')) text += '\n';
    else if (token.type === 'html_inline' && /^<br\b/i.test(token.content)) text += ' ';
    else if (token.type === 'html_inline' && token.content === '<sup>') text += '^';
  }
  return text;
}

/**
 * Returns inline Markdown as plain text. It keeps the line breaks, and the tokens of the markers that are in use.
 * @param env the page's link definitions, from the block parser
 */
export function plainText(markdown: string, markers: readonly Marker[] = [], env: Env = {}): string {
  let text = MAY_HOLD_REFERENCE.test(markdown) ? withoutReferences(withoutInlineTags(markdown)) : markdown;
  if (MARKUP.test(text)) {
    if (LONE_IMAGE.test(text)) return '';
    // Most markup is plain emphasis or a bare link, which needs no parser.
    const simplified = withoutSimpleMarkup(text);
    text = MARKUP.test(simplified) ? parseInline(text, markers, env) : simplified;
  }
  return replaceTokens(text, markers, shownFor);
}
