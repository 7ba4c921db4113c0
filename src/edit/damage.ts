// Checks an edit by parsing the page that it leaves, and comparing that with the page before it.
import type { Env, Token } from 'markdown-it';
import type { Replacement } from '../ledger/types';
import { asCommonMark } from '../manual/dialect/common-mark';
import { plainText } from '../manual/inline';
import { pageReader } from '../manual/page';
import { blockTokens, inlineTokens, isMdx } from '../manual/parser';
import type { Page } from '../manual/types';
import { commonEnds } from './edits';
import { type ListedReference, listReferences } from './entries';
import { codeBlockAt, lineAt } from './locate';
import type { Edit, EditSettings } from './types';

// These private-use characters stand in for an entry and for a reference, to show where the parser puts them.
const [ENTRY, MENTION] = ['\ue000', '\ue001'];
/** Inside these elements a reference shows as it was typed, or breaks the link that holds it. */
const LITERAL_TAG = /^<(\/?)(?:a|code|kbd|pre|samp|tt)\b/i;

/** What a page says and holds, as far as an edit could damage it. */
export interface PageSnapshot {
  page: Page;
  /** The headings and statements as plain text. */
  text: string;
  references: ListedReference[];
  /** The page as plain Markdown, with a stand-in for each entry of its references. */
  markdown: string;
  blocks: Token[];
  /** The page's link definitions. */
  env: Env;
}

export function takeSnapshot(file: string, source: string, settings: EditSettings): PageSnapshot {
  const { page, sections } = pageReader(settings.manual)(file, source);
  const references = listReferences(page, settings.citation);
  const entryLines = new Set(references.map(({ first }) => first));
  const texts = sections.flatMap(({ heading, statements }) => [
    heading,
    ...statements.flatMap(({ line, text }) => (entryLines.has(line) ? [] : text)),
  ]);
  const lines = source.split('\n').map((text, index) => (entryLines.has(index + 1) ? ENTRY : text));
  const { markdown } = asCommonMark(lines.join('\n'), []);
  const env = {};
  return {
    page,
    text: texts.join('\n'),
    references,
    markdown,
    blocks: blockTokens(markdown, env, file),
    env,
  };
}

function linksIn(markdown: string, env: Env): string[] {
  if (!/[[<]/.test(markdown)) return [];
  return inlineTokens(markdown, env).flatMap((token) => token.attrs?.[0]?.[1].toString() ?? []);
}

function linksOf({ blocks, env }: PageSnapshot): string[] {
  return blocks.flatMap(({ type, content }) => (type === 'inline' ? linksIn(content, env) : []));
}

/**
 * Counts the stand-ins that are in running text: not in code, a formula, a link, a comment or an HTML block.
 * @param isMarkdown false for a form in HTML or LaTeX, which also works in an HTML block
 */
function countRendered(blocks: readonly Token[], standIn: string, isMarkdown: boolean): number {
  let count = 0;
  for (const { type, content } of blocks.filter((block) => block.content.includes(standIn))) {
    const readsMarkdown = /^[^>]*\smarkdown\b(?!=["']?0)/.test(content);
    if (type !== 'inline' && (type !== 'html_block' || (isMarkdown && !readsMarkdown))) continue;
    let depth = 0;
    for (const token of inlineTokens(content.replace(/\$\$[^]*?\$\$/g, ''), {})) {
      const closes = token.type === 'html_inline' ? LITERAL_TAG.exec(token.content)?.[1] : undefined;
      if (closes !== undefined) depth += closes ? -1 : 1;
      else if (token.tag === 'a') depth += token.nesting;
      else if (token.type === 'text' && depth <= 0) count += token.content.split(standIn).length - 1;
    }
  }
  return count;
}

/** Tests that two texts differ in one stretch only, and there by the very characters in which `from` and `to` do. */
function differsOnlyBy(texts: [string, string], { from, to }: Replacement, ignored: string): boolean {
  // Removing a marker may also remove spaces, a doubled stop or a colon, and may give a sentence its capital.
  const [before = '', after = '', old = '', fresh = ''] = [...texts, from, to].map((text) =>
    text
      .replaceAll(ignored, '')
      .replace(/[\s|;:]|\.(?!\d)/g, '')
      .toLowerCase(),
  );
  const [lead, tail] = commonEnds(before, after);
  const [lost, gained] = [before.slice(lead, before.length - tail), after.slice(lead, after.length - tail)];
  const sorted = (text: string): string => text.split('').sort().join('');
  return lost.length <= old.length && sorted(lost + fresh) === sorted(gained + old);
}

/**
 * Returns what an edit would do wrong, as the end of a sentence, or nothing if the edit is safe.
 * @param reference the reference that the edit adds or removes, and whether it has a new entry
 */
export function findDamage(
  before: PageSnapshot,
  after: PageSnapshot,
  edit: Edit,
  { inText, isNew }: { inText: string; isNew: boolean },
): string | undefined {
  const { page, splices, wording = { from: '', to: '' }, removedMarkers = [], addsMarker = false } = edit;
  const isMarkdown = !isMdx(page.file) && !/^[<\\]/.test(inText);
  const mentions = ({ markdown }: PageSnapshot): number =>
    markdown.includes(inText)
      ? countRendered(blockTokens(markdown.replaceAll(inText, MENTION), {}, page.file), MENTION, isMarkdown)
      : 0;
  const entries = ({ blocks }: PageSnapshot): number => countRendered(blocks, ENTRY, isMarkdown);
  // Two lines of one code block that cite the same post share the reference under it.
  const mayShare = edit.mentions?.some(({ at }) => codeBlockAt(page, lineAt(page.source, at)));
  const addsMention = edit.cites && (edit.mentions ?? splices.some(({ text }) => text.includes(inText)));
  if (addsMention && mentions(after) <= (mayShare ? 0 : mentions(before)))
    return 'the reference would not render there, as in an HTML block, a link or a formula';
  if (isNew && entries(after) !== entries(before) + 1)
    return "the reference's entry would not render, as after a code block or a comment that is never closed";

  const removed = splices.map(({ start, end }) => page.source.slice(start, end)).join('');
  const links = [...linksOf(after), ...linksIn(removed, before.env)];
  for (const link of linksOf(before)) {
    if (!links.includes(link)) return `the link to ${link} would break`;
    links.splice(links.indexOf(link), 1);
  }
  if (after.page.markers.length !== before.page.markers.length - removedMarkers.length + Number(addsMarker))
    return "it would change which of the page's statements are marked";
  // A claim that a note states, as in "TODO: confirm that tugs crawl", becomes text of the page once it is cited.
  const stated = removedMarkers.filter(
    ({ body, cuts, start, end }) => !body && cuts.every((cut) => cut.start > start || cut.end < end),
  );
  const intended = { from: wording.from, to: wording.to + stated.map(({ covers }) => covers).join('') };
  const isIntact =
    after.page.codeBlocks.length === before.page.codeBlocks.length &&
    differsOnlyBy([before.text, after.text], intended, plainText(inText).trim());
  return isIntact ? undefined : 'it would change other text or markup of the page';
}
