import MarkdownIt from 'markdown-it';
import { type AuthorText, htmlText } from './html-text';

// HTML stays off: these services show a tag as it was typed.
const parser = new MarkdownIt({ html: false });

/** Matches emphasis right after an operand. In 5*3*2 the stars multiply, and without them it would read 532. */
const PRODUCT_AS_EMPHASIS = /(?<=[\p{L}\p{N})%])<em>([^]*?)<\/em>/gu;
/** Matches a quoted line whose sign an editor escaped, so that the parser saw no block quote. */
const ESCAPED_QUOTE = /(?<=<p>|<li>|<br>\n)&gt;\s[^]*?(?=<br>|<\/p>|<\/li>|<[uo]l)/g;
/** Matches the line of a table row whose cells are all empty. */
const EMPTY_ROW = /^ *\|[ |]*(?:\n|$)/gm;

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

/**
 * Returns what an author wrote in Markdown as plain text, without quotes, struck-out words and images.
 * @param keepsLineBreaks true for chat, where a single line break shows as one. Standard Markdown joins the lines.
 */
export function markdownText(
  markdown: string,
  { keepsLineBreaks }: Record<'keepsLineBreaks', boolean>,
): AuthorText {
  const html = parser
    .set({ breaks: keepsLineBreaks })
    .render(withLooseMarksApplied(markdown.replaceAll('\0', '')))
    .replace(PRODUCT_AS_EMPHASIS, '*$1*')
    .replace(ESCAPED_QUOTE, '');
  const { text = '', links = [] } = htmlText(html, 'file:///') ?? {};
  return { text: text.replace(EMPTY_ROW, '').trimEnd(), links };
}
