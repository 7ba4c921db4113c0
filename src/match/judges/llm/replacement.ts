// A model's replacement goes into the manual, and a post can steer it. So it may keep markup, and never add any.
import type { Replacement } from '../../../ledger/types';

/** A replacement may be twice as long as its statement, and this much more. */
const EXTRA_LENGTH = 120;

/** What can end a code block, run in a site generator, or send a reader elsewhere. It is unsafe even in code. */
const UNSAFE_ANYWHERE = [
  /\n/g,
  /[^\P{C}\n]/gu,
  /`{3,}|~{3,}/g,
  /\{[{%#]|--8<--/g,
  /(?:\b[a-z][a-z\d+.-]*:\/\/|\bwww\.|\bmailto:)[^\s)>\]]*[^\s)>\].,;:]/gi,
];

const MARKDOWN_MARKUP = [
  // Links, images, footnotes and reference labels. A link's target is compared whole, and its text may change.
  /\]\([^)]*\)?|\]\[[^\]]*\]?|\]:|!\[|\[\^?/g,
  // Tags, comments, entities, LaTeX commands, mathematics, and the expressions of MDX.
  /<[a-z/!?][^>]*>?|&#?\w+;|\\[a-z]+|[${}]/gi,
  // Code spans, emphasis and table cells. A star between spaces multiplies, and an underscore in a name is a letter.
  /`|~~|\||(?<=\S)\*|\*(?=\S)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu,
  // What opens a heading, a quote, a list, an admonition or an import.
  /^[ \t]*(?:#|>|[-+*](?=\s)|\d+[.)](?=\s)|[-=]{3,}|:::|!!!|(?:import|export)\b)/gm,
  // Mentions, e-mail addresses and issue numbers, which GitHub turns into links.
  /@[\w.-]*\w|(?:#|\bGH-)\d+/gi,
];

/** Whether the second text has a match of the pattern more often than the first. */
function addsMatches(pattern: RegExp, from: string, to: string): boolean {
  const available: string[] = from.match(pattern) ?? [];
  for (const found of to.match(pattern) ?? []) {
    if (!available.includes(found)) return true;
    available.splice(available.indexOf(found), 1);
  }
  return false;
}

/** What stands in a code span is shown as typed. Outside one, the same characters would be live markup. */
const outsideCode = (markdown: string): string => markdown.replace(/(`+)[^`]+\1/g, '$1$1');

/**
 * Returns the replacement for a statement, or nothing where the model's text is empty, long or adds markup.
 * @param isCode says that the statement is a line of a code block, where Markdown is not read.
 */
export function safeReplacement(from: string, proposed: string, isCode: boolean): Replacement | undefined {
  const to = proposed.replaceAll('\r\n', '\n').trim();
  if (to === '' || to === from || to.length > 2 * from.length + EXTRA_LENGTH) return undefined;
  if (UNSAFE_ANYWHERE.some((pattern) => addsMatches(pattern, from, to))) return undefined;
  const addsMarkup = (pattern: RegExp): boolean => addsMatches(pattern, outsideCode(from), outsideCode(to));
  return isCode || !MARKDOWN_MARKUP.some(addsMarkup) ? { from, to } : undefined;
}
