// Splits a changelog into its releases, for the `changelog` source and for the `check` command.
import MarkdownIt from 'markdown-it';
import { escapeMarkup, escapeUnknownTags } from '../shared/feed/text';
import { htmlText, MAX_HTML_CHARACTERS, MAX_HTML_DEPTH } from '../shared/html-text';
import { parseReleaseLabel, type ReleaseLabel } from '../shared/release-label';
import { SetupError } from '../../base/errors';
import { isSameSeries } from '../../base/versions';
import { findTitles, type Title } from './headings';

export interface Release {
  /** The words of its heading. A plain note has none. */
  title: string;
  /** The version, without a "v". A plain note, "Unreleased" and a heading that is only a date have none. */
  version?: string;
  /** The package that the heading names, if it names one. */
  name?: string;
  unreleased?: true;
  /** The date, as YYYY-MM-DD. */
  date?: string;
  /** The line of its heading, from 1. */
  line: number;
  /** The fragment that leads to its heading on GitHub, with its "#". */
  anchor?: string;
  /** Its notes as an item's text. Names in code keep their backticks. */
  text: string;
}

type ReleaseTitle = Title & ReleaseLabel;

const UNRELEASED = /\b(?:unreleased|not (?:yet )?released|in development)\b/i;
/** Matches what stands in for the date of a version that is not out yet. */
const NO_DATE_YET = /\W(?:tb[ad]|in progress|yyyy-mm-dd|\d{4}-(?:xx|\d\d)-xx)\W*$/i;
const NEXT_RELEASE =
  /^(?:upcoming|next|v?next|master|main|head|dev|development)(?: release| version| changes)?$/i;
/** Matches a line that only dates the release above it. */
const DATE_LINE = /^(?![-*+] )[\W_]*(?:released?|date|published|unreleased|\d|\w+\.? \d)/i;
const LONGEST_DATE_LINE = 50;
/** Matches a number with words after it, as in a guide's "1.2 Usage notes", and captures the chapter. */
const NUMBERED_SECTION = /^(\d+)(?:\.\d+)+[.:)]?(?: [-–—])? \p{L}/u;
/** These words may end a release's title, but with more words after them they begin a section's. */
const SECTION_OPENING = /^[\d.]+ (?:update|changes|notes) \p{L}/iu;

export const MAX_CHANGELOG_MB = 5;
const MAX_LINES = 100_000;

const markdown = new MarkdownIt({ html: true });
const codeLines = (code: string): string => `<pre>${escapeMarkup(code).replace(/\S.*/g, '`$&`')}</pre>`;
Object.assign(markdown.renderer.rules, {
  fence: (tokens, at) => codeLines(tokens[at]?.content ?? ''),
  // A changelog in plain text often indents a list by so much that Markdown takes it for code.
  code_block: (tokens, at, _options, env) => {
    const content = tokens[at]?.content ?? '';
    return /^ {0,20}[-*+] /.test(content) ? markdown.render(content, env) : codeLines(content);
  },
} satisfies typeof markdown.renderer.rules);

const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

function render(source: string, env: Record<string, unknown>): string {
  const html = markdown.render(source, env).replace(/<\/?code>/g, '`');
  // A quote in a changelog is a warning in the author's own words.
  return escapeUnknownTags(html.replace(/(?<=<\/?)blockquote>/g, 'div>'));
}

/** `env` holds the link definitions of the whole file. */
function textOf(lines: readonly string[], env: Record<string, unknown>): string {
  const source = lines.join('\n');
  const words = source.length <= MAX_HTML_CHARACTERS && htmlText(render(source, env), 'file:///');
  if (words) return words.text;
  throw new SetupError(
    `The changelog has a release with over ${MAX_HTML_CHARACTERS} characters, or nested over ${MAX_HTML_DEPTH} levels deep. Check that it is the right file, or split it.`,
  );
}

/**
 * Decides whether a title opens a release. `open` is the release that it would otherwise belong to.
 * A heading inside a release may name a version too, as in "Migrating from 1.4" or "Python 3.7".
 */
function opensRelease(title: ReleaseTitle, open: ReleaseTitle | undefined): boolean {
  const { text, name, version, hasDate, isExplicit, runsOn, kind } = title;
  const isInside = open !== undefined && title.level > open.level;
  if (kind === 'plain' && (open?.kind === 'heading' || (text.endsWith('.') && !hasDate))) return false;
  if (!version) {
    const isUnreleased =
      NEXT_RELEASE.test(text) || (UNRELEASED.test(text) && text.replace(/ \(.*/, '').split(' ').length <= 3);
    if (isUnreleased) return !isInside && (kind === 'heading' || !open);
    return hasDate && !name && !isInside && !open?.version;
  }
  // Inside a release, "Update 2" or "Hotfix 1" is a part of it.
  if (open?.version && !isSameSeries(version, open.version) && (isInside || kind !== 'heading')) return false;
  const isSameProduct = !name || name === open?.name;
  if (runsOn) return isSameProduct && (hasDate || (isExplicit && kind === 'heading' && !isInside));
  if (isSameProduct || hasDate) return true;
  if (isInside || /\b(?:from|to|with|since|section|chapter|step|part)$/i.test(name)) return false;
  return kind === 'heading' || (isExplicit && !name.includes(' '));
}

/**
 * Leaves out numbered sections. "1.2 Usage notes" is plainly one, and it shows that "1.2.1 On Linux" and "1.3 Changes"
 * in the same chapter are sections too.
 */
function withoutSections(titles: readonly ReleaseTitle[]): ReleaseTitle[] {
  const chapterOf = ({ text, kind, hasDate }: ReleaseTitle): string | undefined =>
    kind === 'heading' && !hasDate ? NUMBERED_SECTION.exec(text)?.[1] : undefined;
  // In an outline each further part of a number goes one level down, so this is the level of the chapter itself.
  const chapterLevel = ({ level, version = '' }: ReleaseTitle): number =>
    level - version.split('.').length + 1;
  const topLevels = new Map<string, number>();
  for (const title of titles) {
    const chapter = chapterOf(title);
    if (chapter && ((title.runsOn && !title.isExplicit) || SECTION_OPENING.test(title.text)))
      topLevels.set(chapter, Math.min(chapterLevel(title), topLevels.get(chapter) ?? Infinity));
  }
  return titles.filter((title) => chapterLevel(title) < (topLevels.get(chapterOf(title) ?? '') ?? Infinity));
}

function releaseTitles(titles: readonly Title[]): ReleaseTitle[] {
  const found: ReleaseTitle[] = [];
  for (const title of withoutSections(titles.map((each) => ({ ...each, ...parseReleaseLabel(each.text) }))))
    if (opensRelease(title, found.at(-1))) found.push(title);
  // Beside headings or versions, a plain line or a bare date above the first release is part of the preamble.
  const first = found.findIndex(({ kind }) => kind === 'heading');
  return found.filter(({ kind, version }, at) => at >= first || (kind !== 'plain' && version));
}

/**
 * Returns a changelog's releases in the file's order, without the text above the first. A file with no releases is
 * one plain note, and an empty file has none.
 */
export function splitChangelog(source: string): Release[] {
  if (
    source.length > MAX_CHANGELOG_MB * 1024 * 1024 ||
    source.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES
  ) {
    throw new SetupError(
      `The changelog is past the limit of ${MAX_CHANGELOG_MB} MB or ${MAX_LINES} lines. Check that it is the right file, or split it.`,
    );
  }
  const { lines, titles } = findTitles(source);
  const env = {};
  markdown.parse(lines.filter((line) => /^\[[^\]]+\]:/.test(line)).join('\n\n'), env);
  const found = releaseTitles(titles);
  if (found.length === 0)
    return [{ title: '', line: 1, text: textOf(lines, env) }].filter(({ text }) => text);

  return found.map(({ index, text: title, kind, name, version, date, hasDate }, at) => {
    const body = lines.slice(index + 1, found[at + 1]?.index);
    const opening = body.find(Boolean)?.trim() ?? '';
    const dateLine = opening.length <= LONGEST_DATE_LINE && DATE_LINE.test(opening) ? opening : '';
    const day = date ?? parseReleaseLabel(dateLine.replaceAll('_', '')).date;
    const isUnreleased =
      UNRELEASED.test(`${title} ${dateLine}`) || NO_DATE_YET.test(title) || (!version && !hasDate);
    return {
      title,
      ...(version && { version }),
      ...(version && name && { name }),
      ...(isUnreleased && { unreleased: true }),
      ...(day && { date: day }),
      line: index + 1,
      anchor:
        kind === 'heading'
          ? `#${slugOf(title)}`
          : `#:~:text=${encodeURIComponent(version ?? title).replaceAll('-', '%2D')}`,
      text: textOf(body, env),
    };
  });
}
