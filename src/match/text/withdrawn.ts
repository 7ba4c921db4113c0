// Finds the text that a post has withdrawn by its layout: under a heading or lead-in such as "Removed", in a "Before"
// column, or struck out. Sources mark headings, lists and tables as Markdown does, and plain text may have no marks.
import { allMatches } from '../../base/lists';
import { compareVersions } from '../../base/versions';
import type { Span } from '../../manual/types';

/** A stretch of a post that no longer holds. */
export interface WithdrawnText extends Span {
  /** The words that withdraw it, which struck text has none of, and the offset to which a quote must reach to show them. */
  label: string;
  labelStart: number;
}

const GONE = String.raw`remov(?:ed|als?)|deprecat(?:ed|ions?)|dropped|deleted|retired|revert(?:ed|s)|rolled (?:th\w+ )?back|backed out|(?<!be )(?:undone|yanked|(?:got|gotten|getting) rid of)|undid|did away with|decided against|obsolete|discontinued|withdrawn|abolished|scrapped|repealed|superseded|outdated|cancell?ed|rejected|disabled|gone|going away|t(?:aken|ook) (?:th\w+ (?:\w+ )?)?out|cut(?! [a-z]+ )|no longer|any ?more`;
/** These headings list faults and plans, and not rules that hold. */
const NOT_IN_FORCE = String.raw`planned|proposed|upcoming|roadmap|coming (?:soon|next|later)|future(?: plans| work)?|to[ -]?do|wish ?list|not (?:yet )?implemented|bugs?|(?:(?:bugs|issues) )?(?:fixed|resolved)|(?:bug ?)?fixes|known (?:issues|bugs|problems)|myths?|misconceptions?`;
const OLD = String.raw`before|old|previous(?:ly)?|former(?:ly)?|was|prior|legacy|original(?:ly)?|used to`;
const OLD_THING = String.raw`(?:the |how (?:it|things) )?(?:${OLD})(?:$|\W*(?:th\w+ |the )?(?:v?\d|rules?|behaviou?r|versions?|values?|system|mechanics|patch|update|change|release|work|be\b))`;
const WITHDRAWS = new RegExp(
  String.raw`\b(?:${GONE})\b|^(?:${NOT_IN_FORCE})(?: bugs| issues| changes| features)?$|^${OLD_THING}|\b(?:old|previous|former) (?:rules?|behaviou?r)\b|\bused to (?:be|work|apply)\b|\b(?:not|n['’]t) (?:apply|true|valid)|(?:\bnot|n['’]t|\bnever|^none of (?:\w+ ){1,2}) ?ma[dk]e (?:it(?: in(?:to)?\b|$)|the cut)`,
  'i',
);
/** The pattern of the release that may be named after a word such as "removed". */
const IN_RELEASE = String.raw`(?: again| (?:in|by|for|from|since|as of) (?:th\w+ |a )?(?:\w+ )?(?:v?\d[\w.]*|hotfix|patch|update|release|version|game))?`;
/** A title withdraws its post only if it says nothing else. "Why were tolls removed?" may get any answer. */
const WITHDRAWING_TITLE = new RegExp(
  String.raw`^(?:v?\d[\w.]*\W+)?(?:${GONE})(?: features| rules| mechanics| content| changes)?${IN_RELEASE}$`,
  'i',
);
const YANKED_TITLE =
  /\d.{0,80}[[(–—-] ?(?:yanked|withdrawn|retracted|pulled|recalled)\W*$|^\W*yanked\W+v?\d/i;
/** Matches a line that withdraws what precedes it, and captures the word that shows it to mean a whole section. */
const WITHDRAWS_EARLIER = new RegExp(
  String.raw`^(?:(?:edit|update|note): )?(?:(?:all (?:of )?)?(?:(?:the|everything) (?:\w+ )?(above)(?: \w+)?|this|that|it) (?:(?:has|have|is|are|was|were|been|since|now|all) )+)?(?:later |since )?(?!disabled)(?:${GONE})${IN_RELEASE}$`,
  'i',
);
const ROW_LABEL = new RegExp(
  String.raw`^(?:${OLD_THING}|(?:after|new|now)$|(?:v|version |patch )\d+\.[\d.]+$)`,
  'i',
);
const OLD_COLUMN = new RegExp(String.raw`^(?:${OLD}|from|current(?:ly)?|${GONE})\b|\((?:${OLD})\)`, 'i');
const STATUS = new RegExp(`^(?:${GONE})$`, 'i');
const NEW_COLUMN = /^(?:after|new|now|to|next|proposed)\b/i;
const VERSION_COLUMN = /\b(?:v|version |patch )\d|\d+\.\d[\d.]*\)?$/i;
const STRUCK = /~~[^~]+~~|<(s|del|strike)>[^]{1,2000}?<\/\1>|\[(s|strike)\][^]{1,2000}?\[\/\2\]/gi;
/** A line has an indent, the mark of a heading or a list item, and its content. A heading's underline is no line. */
const LINE = /^(?![-=]+\r?$)([ \t]*)(?:(#{1,6}) +|([-*+•]|\d{1,2}[.)]) +)?(\S.*)/gm;
const LONGEST_LEAD_IN = 200;
/** A short line without a mark is a heading of the lowest level if it is set apart, or has a heading's usual words. */
const [LONGEST_BARE_HEADING, BARE_LEVEL] = [4, 7];
const USUAL_HEADING =
  /^(?:add(?:ed|itions)|new|change[ds]|improve(?:d|ments)|updated|features|balance|after|now|other|misc|notes)\b/i;

/** A heading or a lead-in, with what ends its reach. */
interface OpenHeading extends Omit<WithdrawnText, 'end'> {
  /** A heading reaches to the next of its level or a higher one. A lead-in has no level. */
  level: number | undefined;
  /** A lead-in reaches over the lines that are indented further than itself. */
  depth: number;
  /** Whether a list stands under it, after which a lead-in reaches no further. */
  hasList: boolean;
}

const unmarked = (text: string): string => /[\p{L}\d](?:.*[\p{L}\d)])?/su.exec(text)?.[0] ?? '';

/** Returns the columns of a header row that hold old values. Of versions side by side, all but the latest are old. */
function oldColumns(header: readonly string[]): number[] {
  const names = header.map(unmarked);
  const hasNew = names.some((name) => NEW_COLUMN.test(name));
  const versions = names.filter((name) => VERSION_COLUMN.test(name));
  return names.flatMap((name, column) => {
    const isOld = OLD_COLUMN.test(name) && (hasNew || !/^(?:from|current)/i.test(name));
    const isSuperseded = hasNew || versions.some((other) => compareVersions(other, name) > 0);
    return isOld || (versions.includes(name) && isSuperseded && !NEW_COLUMN.test(name)) ? column : [];
  });
}

function inOldColumns(text: string): WithdrawnText[] {
  return [...text.matchAll(/(?:^(?=.*[|\t]).+(?:\r?\n|$)){2,}/gm)].flatMap(
    ({ 0: table, index: labelStart }) => {
      const [header = [], ...rows] = [...table.matchAll(/^.+/gm)].map(({ 0: row, index }) => {
        let start = labelStart + index;
        return row.split(/[|\t]/).map((cell) => ({ cell, start, end: (start += cell.length + 1) - 1 }));
      });
      const columns = oldColumns(header.map(({ cell }) => cell));
      // A table may also lie on its side, with "Before" and "After" at the start of its rows.
      const firstCells = [header, ...rows].map((cells) => cells.find(({ cell }) => cell.trim()));
      const rowNames = firstCells.map((first) => unmarked(first?.cell ?? ''));
      const rowLabels = rowNames.map((name) => (ROW_LABEL.test(name) ? name : ''));
      const oldRows = rowLabels.filter(Boolean).length > 1 ? oldColumns(rowLabels) : [];
      return [header, ...rows].flatMap((cells, row) => {
        // A row may also give its own status, as in "Tolls | Removed".
        const status = oldRows.includes(row)
          ? firstCells[row]
          : cells.find(({ cell }) => STATUS.test(unmarked(cell)));
        return cells.flatMap(({ start, end }, column) => {
          const label = row > 0 && columns.includes(column) ? header[column] : status;
          return label ? { start, end, label: unmarked(label.cell), labelStart } : [];
        });
      });
    },
  );
}

/** Whether a line ends the reach of a heading or a lead-in. */
function closes(scope: OpenHeading, level: number | undefined, depth: number, isLeadIn: boolean): boolean {
  if (scope.level !== undefined)
    return (level ?? (isLeadIn && depth === 0 ? BARE_LEVEL : Infinity)) <= scope.level;
  return level !== undefined || (depth <= scope.depth && (scope.depth > 0 || scope.hasList || isLeadIn));
}

function withdrawnByHeadings(text: string, title: string): WithdrawnText[] {
  const found: WithdrawnText[] = [];
  let open: OpenHeading[] = WITHDRAWING_TITLE.test(title)
    ? [{ start: 0, label: title, labelStart: 0, level: BARE_LEVEL, depth: 0, hasList: false }]
    : [];
  let sectionStart = 0;
  let previous = { start: 0, end: 0, depth: Infinity };
  for (const { 0: line, 1: indent = '', 2: hashes, 3: bullet, 4: content = '', index } of allMatches(
    LINE,
    text,
  )) {
    const body = content.slice(-LONGEST_LEAD_IN);
    const name = unmarked(body);
    const isShort =
      !bullet && !indent && name.split(' ').length <= LONGEST_BARE_HEADING && !/[.!?|]\W*$|\|/.test(body);
    const isLeadIn = /:\W*$/.test(body) || /\bthe following\b/i.test(body);
    const end = index + line.length;
    const isSetApart =
      /\n\s*\n$/.test(text.slice(Math.max(0, index - 4), index)) ||
      /^\s+(?:[-*+•] |---|===)/.test(text.slice(end, end + 8));
    const isBareHeading =
      isShort && !isLeadIn && (isSetApart || USUAL_HEADING.test(name) || WITHDRAWS.test(name));
    const level = hashes?.length ?? (isBareHeading ? BARE_LEVEL : undefined);
    const depth = indent.length + (bullet ? 1 : 0);
    open = open.filter((scope) => {
      const isClosed = closes(scope, level, depth, isLeadIn);
      scope.hasList ||= depth > scope.depth;
      if (isClosed) found.push({ ...scope, end: index });
      return !isClosed;
    });
    // "The above" is the section so far, and a nested "Reverted" is about the item that it stands under.
    const [label, above] = (isLeadIn ? null : WITHDRAWS_EARLIER.exec(name)) ?? [];
    if (label && above) found.push({ start: sectionStart, end: index, label, labelStart: end });
    else if (label && indent && depth > previous.depth) found.push({ ...previous, label, labelStart: end });
    if (level !== undefined) sectionStart = index;
    previous = { start: index, end, depth };
    const lastSentence = unmarked(body.split(/[.!?] /).at(-1) ?? '');
    const [, prefix] = /^\W*(\p{L}[\p{L} ]{1,24})[*_]*(?::|\]|\)| [-–—] )./u.exec(content) ?? [];
    if (prefix && WITHDRAWS.test(prefix)) found.push({ start: index, end, label: prefix, labelStart: index });
    if ((level !== undefined || isLeadIn || bullet) && WITHDRAWS.test(lastSentence))
      open.push({ start: end, label: lastSentence, labelStart: index, level, depth, hasList: false });
  }
  return [...found, ...open.map((scope) => ({ ...scope, end: text.length }))];
}

export function findWithdrawnText(text: string, title: string): WithdrawnText[] {
  if (YANKED_TITLE.test(title)) return [{ start: 0, end: text.length, label: title, labelStart: 0 }];
  const struck = allMatches(STRUCK, text).map(({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
    label: '',
    labelStart: index,
  }));
  return [...struck, ...(/[|\t]/.test(text) ? inOldColumns(text) : []), ...withdrawnByHeadings(text, title)];
}

/** Replaces the characters in some spans with spaces, except for line breaks. */
export function blankOut(text: string, spans: readonly Span[]): string {
  const characters = text.split('');
  for (const { start, end } of spans) characters.fill(' ', start, end);
  return characters.map((character, index) => (text[index] === '\n' ? '\n' : character)).join('');
}
