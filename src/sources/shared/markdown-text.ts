import MarkdownIt, { type Token } from 'markdown-it';
import { type AuthorText, tidyLines } from './html-text';
import { joinMarkedLines, listIndent, type MarkedLine } from './structure';

/** In chat a single line break shows as one, where standard Markdown joins the lines. */
type MarkdownDialect = Record<'keepsLineBreaks', boolean>;

// HTML stays off: these services show a tag as it was typed.
const parser = new MarkdownIt({ html: false });

const BARE_LINK = /https?:\/\/[^\s<>"|]{1,2000}/gi;
const CLOSING_PUNCTUATION = /[.,;:!?)\]'*]{1,10}$/;
const ENDS_IN_OPERAND = /[\p{L}\p{N})%]$/u;
/** Matches a quote whose sign an editor escaped, so that the parser sees no block quote. */
const ESCAPED_QUOTE = /^> /;

/** Matches an escaped sign, code, or else a pair of marks with what stands between them. */
const MARKED_SPAN =
  /\\.|```[^]*?```|``[^\n]*?``|`[^`\n]*`|((?<!~)~~(?!~)|(?<![\w)])(?:\*\*|__))((?:\\[^]|[^\\])+?)\1/g;

/**
 * Markdown proper ignores marks with a space inside them, or around two paragraphs. Chat does not, and whoever types
 * them means them. A struck span leaves its line breaks and quote signs, so that a quote around it ends where it did.
 */
export function withLooseMarksApplied(markdown: string): string {
  return markdown.replace(MARKED_SPAN, (whole, mark: string | undefined, inner: string) => {
    if (!mark) return whole;
    if (mark === '~~') return `\u200b${(inner.match(/\n(?:>+ )?/g) ?? []).join('\u200b')}\u200b`;
    const words = withLooseMarksApplied(inner);
    // With a space on both sides of both marks, "2 ** 3 and 4 ** 5" are powers.
    const isLoose = /^\s/.test(inner) !== /\s$/.test(inner) || /^\s+\p{L}/u.test(inner);
    return isLoose ? words : mark + words + mark;
  });
}

function inlineText(tokens: readonly Token[], dialect: MarkdownDialect, links: Set<string>): string {
  const parts: string[] = [];
  const openStars: string[] = [];
  let struck = 0;
  for (const token of tokens) {
    if (token.type === 's_open' || token.type === 's_close') struck += token.nesting;
    else if (struck > 0) continue;
    else if (token.type === 'text' || token.type === 'code_inline') parts.push(token.content);
    else if (token.type === 'hardbreak') parts.push('\n');
    else if (token.type === 'softbreak') parts.push(dialect.keepsLineBreaks ? '\n' : ' ');
    else if (token.type === 'link_open') links.add(String(token.attrGet('href')));
    else if (token.type === 'em_open') {
      // In 5*3*2 the stars multiply. Without them it would read 532.
      const star = ENDS_IN_OPERAND.test(parts.at(-1)?.slice(-2) ?? '') ? token.markup : '';
      openStars.push(star);
      parts.push(star);
    } else if (token.type === 'em_close') parts.push(openStars.pop() ?? '');
  }
  return parts.join('');
}

/** Returns what an author wrote in Markdown as plain text, without quotes, struck-out words and images. */
export function markdownText(markdown: string, dialect: MarkdownDialect): AuthorText {
  const links = new Set<string>();
  const lines: MarkedLine[] = [];
  let depth = 0;
  let heading: string | undefined;
  const add = (block: string): void => {
    for (const line of block.split('\n'))
      lines.push({ prefix: heading ?? listIndent(depth), text: tidyLines(line) });
  };
  let quoted = 0;
  let cells: string[] | undefined;
  for (const token of parser.parse(withLooseMarksApplied(markdown.replaceAll('\0', '')), {})) {
    if (token.tag === 'blockquote') quoted += token.nesting;
    else if (quoted > 0) continue;
    else if (token.type === 'fence' || token.type === 'code_block') add(token.content);
    else if (token.type === 'list_item_open') lines.push({ prefix: `${listIndent(depth++)}- `, text: '' });
    else if (token.type === 'list_item_close') depth--;
    else if (token.type === 'heading_open') heading = `${'#'.repeat(Number(token.tag[1]))} `;
    else if (token.type === 'heading_close') heading = undefined;
    else if (token.type === 'tr_open') cells = [];
    else if (token.type === 'tr_close') {
      if (cells?.some(Boolean)) add(cells.join(' | '));
      cells = undefined;
    } else if (token.type === 'inline') {
      const text = inlineText(token.children ?? [], dialect, links);
      if (cells) cells.push(text);
      else for (const line of text.split('\n')) if (!ESCAPED_QUOTE.test(line)) add(line);
    }
  }
  const text = joinMarkedLines(lines);
  for (const [bare] of text.matchAll(BARE_LINK)) links.add(bare.replace(CLOSING_PUNCTUATION, ''));
  return { text, links: [...links].filter((link) => /^https?:\/\/./i.test(link)) };
}
