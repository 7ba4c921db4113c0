import MarkdownIt, { type Env } from 'markdown-it';
import { replaceTokens } from './markers';
import type { Marker } from './types';

const parser = new MarkdownIt({ html: true });
// Addresses are thrown away, so the work of checking and encoding them is saved.
parser.normalizeLink = (address) => address;
parser.validateLink = () => true;

/** What points to a source or steers a site's generator, and is no part of a statement. */
const APPARATUS = new RegExp(
  ` ?(?:${[
    String.raw`\\hyper(?:link|target)\{[^{}\n]{0,200}\}\{[^{}\n]{0,200}\}`,
    String.raw`\\(?:cite[pt]?|label|index|footnote)\{[^{}\n]{0,500}\}`,
    String.raw`\\(?:newpage|pagebreak|clearpage)\b`,
    String.raw`\[\^[^\][\s]{1,100}\]`,
    String.raw`\[\\?\[[\w.-]{1,20}\\?\]\]\([^\s()]{0,200}\)`,
    String.raw`<sup>(?:\[|<a )[^\n]{0,200}?</sup>`,
    String.raw`\{[:#][^{}\n]{0,200}\}`,
    String.raw`\{%[^{}\n]{0,200}%\}`,
    String.raw`^\[![A-Z]{1,12}\]`,
  ].join('|')})`,
  'g',
);
const MAY_HOLD_APPARATUS = /[\\{]|\[[\^[!]|<sup>/;
const MARKUP = /[*`[<\\]|~~|&#?\w{1,30};|(?<![a-z\d])_|_(?![a-z\d])/i;
const SIMPLE_BOLD = /(?<=^|[ (])\*\*(?! )([^*\n]{1,200})(?<! )\*\*(?=$|[ .,:;)])/g;

/** A marker that a sentence talks about, as in "claims marked (unverified) need a source". */
const MENTION = /\b(?:mark|label|tagg|flagg)l?ed (?:with |as )?$/i;

function isMention(marker: Marker, before: string): boolean {
  return marker.issues.length === 0 && MENTION.test(before);
}

function parsed(markdown: string, markers: readonly Marker[], env: Env): string {
  let text = '';
  for (const token of parser.parseInline(markdown, env)[0]?.children ?? []) {
    if (token.type === 'text') text += token.content;
    else if (token.type === 'code_inline') text += replaceTokens(token.content, markers, ({ raw }) => raw);
    else if (token.type.endsWith('break')) text += '\n';
    else if (token.type === 'html_inline' && /^<br\b/i.test(token.content)) text += ' ';
    else if (token.type === 'html_inline' && token.content === '<sup>') text += '^';
  }
  return text;
}

/**
 * Inline Markdown as plain text, with its line breaks and the tokens of the markers that are in use.
 * @param env the page's link definitions, from the block parser
 */
export function plainText(markdown: string, markers: readonly Marker[] = [], env: Env = {}): string {
  let text = MAY_HOLD_APPARATUS.test(markdown) ? markdown.replace(APPARATUS, '') : markdown;
  if (MARKUP.test(text)) {
    // Most markup is a bold label, which needs no parser.
    const unbolded = text.replace(SIMPLE_BOLD, '$1');
    text = MARKUP.test(unbolded) ? parsed(text, markers, env) : unbolded;
  }
  return replaceTokens(text, markers, (marker, token, offset) =>
    isMention(marker, text.slice(Math.max(0, offset - 20), offset)) ? plainText(marker.raw) : token,
  );
}
