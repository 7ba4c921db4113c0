// Finds the lines of a changelog that may be titles, and rewrites other formats as Markdown on the way.
import { stripVTControlCharacters } from 'node:util';

export interface Title {
  /** The index of its line. */
  index: number;
  /** Its words, without markup. */
  text: string;
  kind: 'heading' | 'bold' | 'plain';
  /** A heading's level, from 1. Other titles rank below every heading. */
  level: number;
}

const LONGEST_TITLE = 500;
const NO_HEADING = 7;
const ATX = /^ {0,3}(#{1,6})(?:\s+|(?=[[v]?\d+\.\d))(.*?)(?:\s#+)?$/;
const HTML_HEADING = /^\s*<h([1-6])\b[^<>]*>(.*)<\/h\1>$/i;
const WIKI_HEADING = /^(={1,6}) ?([^=]+?) ?=*$/;
const UNDERLINE = /^([=\-~^"'+*#_`])\1{2,}$/;
const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const BOLD = /^(\*\*|__)\S.*\1(?::|\s[-–—(].*)?$/;
/** Matches front matter, and an HTML comment that starts a line. */
const HIDDEN = /^---\n\w+:[^]*?\n---\n|(?<![^\n]) {0,3}<!--[^]*?(?:-->|$)/g;
const BULLET = /^\s*[-*+•]\s/;
/** Matches a line such as "v1.2.3 (2025-03-01)", which is a title even in the middle of a paragraph. */
const DATED_VERSION = /^v?\d+\.\d\S* \([^()]*\d{4}[^()]*\)$/;
/** Matches an entry of a Debian changelog: its package, version and distribution, its notes, and its date. */
const DEBIAN_ENTRY =
  /^(\S+) \((?:\d+:)?([^\s()]+)\) ([^;\n]+); urgency=.*((?:\n(?: {2}.*|\t.*| ?))*\n) -- .*> +(.*)$/gm;

/** Gives a Debian entry a bold title, with the upstream version and with the date of its signature line. */
function debianAsMarkdown(_entry: string, ...groups: string[]): string {
  const [name = '', version = '', distribution = '', notes = '', date = ''] = groups;
  const upstream = version.replace(/-[^-]*$/, '').replace('~', '-');
  const day = /\d\d? \w+ \d{4}/.exec(date)?.[0] ?? '';
  return `**${name} ${upstream}** (${day}; ${distribution})${notes}`;
}

function plainWords(title: string): string {
  return title
    .replace(/!\[[^[\]]*\]\([^()]*\)|<[^<>]*>(?:`_+)?|\{#[\w.-]+\}|(?<=\])(?:\([^()]*\)|\[[^[\]]*\])/g, '')
    .replace(/[*`[\]\\]|(?<!\w)_+|_+(?!\w)/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Turns reStructuredText's roles and links into Markdown, and drops the lines of its directives. */
function rstAsMarkdown(line: string): string {
  return line
    .replace(/^\s*\.\. (?:(?:note|warning|important|caution|attention)::(.*)|.*)$/, '$1')
    .replace(/:(?:issue|pr|pull|gh\w{0,5}):`([^`]*)`/g, '#$1')
    .replace(/:(?:ref|doc|user):`([^`<]*)[^`]*`/g, '$1')
    .replace(/(?::[a-z]{1,20}){1,2}:`[~!.]*([^`<]*)[^`]*`/g, (_whole, name: string) => `\`${name.trim()}\``)
    .replace(/`([^`<]*) <(https?:[^\s<>]*)>`_+/g, '[$1]($2)')
    .replace(/^(\s*)•\s/, '$1- ');
}

/** Returns the source's lines as Markdown with "#" headings, and its titles. Each line keeps its index. */
export function findTitles(source: string): { lines: string[]; titles: Title[] } {
  const lines = stripVTControlCharacters(source)
    .replace(/^\ufeff|\0/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(HIDDEN, (hidden) => hidden.replace(/.+/g, ''))
    .replace(DEBIAN_ENTRY, debianAsMarkdown)
    .split('\n')
    .map((line) => line.replaceAll('\u00a0', ' ').trimEnd());
  const titles: Title[] = [];
  // In reStructuredText, a heading's level is given by the order in which the underlines first appear.
  const underlines: string[] = [];
  let fence: string | undefined;

  function underlinedLevel(index: number): number | undefined {
    const [line = '', next = ''] = lines.slice(index, index + 2);
    const sign = UNDERLINE.exec(next)?.[1];
    if (!sign || !/[\p{L}\d]/u.test(line) || BULLET.test(line)) return undefined;
    const hasOverline = titles.at(-1)?.index !== index - 2 && lines[index - 1] === next;
    // Three tildes or backticks under a longer line open a block of code.
    if (!hasOverline && (/^\s/.test(line) || (!'=-'.includes(sign) && next.length < line.length)))
      return undefined;
    if (hasOverline) lines[index - 1] = '';
    lines[index + 1] = '';
    const style = `${sign}${String(hasOverline)}`;
    if (!underlines.includes(style)) underlines.push(style);
    return Math.min(Math.max(underlines.indexOf(style) + 1, sign === '=' ? 1 : 2), NO_HEADING - 1);
  }

  lines.forEach((line, index) => {
    const mark = FENCE.exec(line)?.[1];
    const [previous = '', next = ''] = [lines[index - 1], lines[index + 1]];
    if (fence !== undefined) {
      if (mark?.startsWith(fence)) fence = undefined;
      return;
    }
    const isOverline = line.length > 3 && lines[index + 2] === line && line.length >= next.length;
    if (mark && !isOverline) fence = mark;
    if (mark || line.length > LONGEST_TITLE) return;

    const [, marks = '', words = line] =
      ATX.exec(line) ?? HTML_HEADING.exec(line) ?? WIKI_HEADING.exec(line) ?? [];
    const level = marks ? Number(marks) || marks.length : underlinedLevel(index);
    lines[index] = rstAsMarkdown(level ? `${'#'.repeat(level)} ${words.trim()}` : line);
    const opensBlock = BULLET.test(line)
      ? (next || (lines[index + 2] ?? '')).search(/\S/) > line.search(/\S/)
      : !previous || DATED_VERSION.test(line) || [previous, next].some((near) => /^[-*+•\s]/.test(near));
    const kind = level ? 'heading' : BOLD.test(line) ? 'bold' : 'plain';
    if (kind !== 'plain' || (opensBlock && /^(?!\[[^\]]*\]:|\.\. )(?:[^\s>|]| [-*] )/.test(line)))
      titles.push({ index, text: plainWords(words.replace(BULLET, '')), kind, level: level ?? NO_HEADING });
  });
  return { lines, titles };
}
