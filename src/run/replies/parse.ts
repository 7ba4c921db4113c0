import { unknownWord } from '../../base/suggest';
import { ACTIONS, type Decision } from '../../ledger/types';

const MAX_COMMANDS = 200;
const MAX_LINE = 5000;
/** Matches an id, or one that has lost or gained a character or two. Any other word begins a remark. */
const LIKE_AN_ID = /^(?:[0-9a-f]{10}|(?=.*\d)\w{8,12})$/;
const JOINERS = ['and', 'to', 'then', 'also', '&', '&&', '+'];
/** Matches a bracket or the end of a sentence. An id after that belongs to a remark. */
const ASIDE = /\s\(|[.:!?]\s/;
const EXCEPTION = /^(?:but|except|excluding|apart|other|besides|unless)$/;
/** Matches what may stand before a command on its line: a list's bullet or number, a task box, and emphasis. */
const LINE_START =
  /^(?:(?:\s*(?:[-*+•]|\d{1,3}[.)])\s+)+(?:\[[ x]\]\s+)?| {0,3})[*_]{0,2}(?=\/monitor(?:[\s:,*]|$))/i;
const NEXT_COMMAND = /(?<=[\s,;.&(`])(?=\/monitor(?:[\s:,]|$))/i;
/** Matches a line that is quoted, or is indented as code. */
const NOT_OWN_LINE = /^[\s\d.)*+-]*>|^(?: {4}|\t)(?!\s*(?:[-*+•]|\d+[.)])\s)/;
/** Matches code, hidden text and words in quotation marks. A command there is only spoken of. */
const MENTION = /`[^`]+`|<code>[^<]*|<!--[^<>]*|"[^"]*"|“[^“”]*”|(?<!\w)['‘][^'‘’]*['’]/g;
const COMMAND_IN_SENTENCE = new RegExp(`(?<![\\w/.])/monitor[\\s:,]+(?:${ACTIONS.join('|')}|help)\\b`, 'i');
const ISSUE = /^#?(\d{1,9})$/;

export interface ReplyCommand {
  action: Decision['action'];
  /** The ids, in lower case. `accept` and `dismiss` also take "all". No id means the finding above the reply. */
  ids: string[];
  /** The issue that `route` names. */
  issue?: number;
}

/** A line that is addressed to the monitor and cannot be executed. `problem` says why, as plain text. */
interface InvalidCommand {
  problem: string;
}

export type Command = ReplyCommand | InvalidCommand | { help: true };

/** Returns the lines that are the author's own: not quoted, not code and not hidden. */
function ownLines(body: string): string[] {
  const lines: string[] = [];
  let closing: RegExp | undefined;
  for (const line of body.split(/\r\n?|\n/)) {
    if (closing) {
      if (closing.test(line)) closing = undefined;
      continue;
    }
    const fence = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, MAX_LINE))?.[1];
    if (fence) closing = new RegExp(`^ {0,3}${fence}`);
    else if (line.lastIndexOf('<!--') > line.lastIndexOf('-->')) closing = /-->/;
    else if (/<blockquote/i.test(line) && !/<\/blockquote/i.test(line)) closing = /<\/blockquote/i;
    else lines.push(line);
  }
  return lines;
}

export function needsAnId(action: Decision['action']): string {
  return action === 'route'
    ? '"route" needs the id of a row and then an issue, as in: /monitor route ID #N'
    : `"${action}" needs the id of a row, from the first column`;
}

function wordsIn(text: string): string[] {
  return text
    .toLowerCase()
    .replaceAll('`', '')
    .split(/[\s,;]+/)
    .map((word) => word.replace(/^\(|[.:!?)]+$/g, ''))
    .filter((word) => word !== '' && !JOINERS.includes(word));
}

function parseCommand(line: string): Command {
  if (line.length > MAX_LINE)
    return { problem: `a line is longer than the limit of ${MAX_LINE} characters; split it` };
  const [, verb = 'help', ...words] = wordsIn(line);
  if (verb === 'help') return { help: true };
  const action = ACTIONS.find((known) => known === verb);
  if (!action) return { problem: unknownWord('command', verb, [...ACTIONS, 'help']) };
  const isRoute = action === 'route';
  // The first word is taken for an id whatever it looks like, so that a mistyped one is answered.
  const end = words.findIndex(
    (word, index) => (isRoute && ISSUE.test(word)) || (index > 0 && !LIKE_AN_ID.test(word)),
  );
  const ids = end < 0 ? words : words.slice(0, end);
  if (ids[0] === 'all' && action !== 'accept' && action !== 'dismiss') return { problem: needsAnId(action) };
  if (ids[0] === 'all' && words.some((word) => EXCEPTION.test(word) || LIKE_AN_ID.test(word)))
    return { problem: '"all" takes no exceptions. Give those rows a command of their own, on another line' };
  if (!isRoute) {
    const [said = ''] = line.replace(/^\s*\S+\s+\S+\s*/, '').split(ASIDE);
    return { action, ids: ids.slice(0, wordsIn(said).length) };
  }
  const issue = ISSUE.exec(words[end] ?? '')?.[1];
  return issue ? { action, ids, issue: Number(issue) } : { problem: needsAnId(action) };
}

/** Parses a line's commands. One that follows a remark may only be spoken of, so it is answered and not executed. */
function parseLine(line: string): Command[] {
  const parts = line.length > MAX_LINE ? [line] : line.split(NEXT_COMMAND);
  const hasRemark = (part: string): boolean =>
    part.endsWith('(') ||
    wordsIn(part)
      .slice(2)
      .some((word) => word !== 'all' && !LIKE_AN_ID.test(word) && !ISSUE.test(word));
  const count = parts.slice(0, -1).findIndex(hasRemark) + 1 || parts.length;
  const commands = parts.slice(0, count).map(parseCommand);
  const problem = 'a second command follows a remark, so it was not carried out. Give it a line of its own';
  return count < parts.length ? [...commands, { problem }] : commands;
}

/** A command in the middle of a sentence may not be meant as one, so it too is answered and not executed. */
function commandsOn(line: string): Command[] {
  const start = LINE_START.exec(line.slice(0, MAX_LINE))?.[0];
  if (start !== undefined)
    return parseLine(
      line
        .slice(start.length)
        .replaceAll('*', '')
        .replace(/(?<=\/monitor)[:,]/gi, ' '),
    );
  if (NOT_OWN_LINE.test(line) || !COMMAND_IN_SENTENCE.test(line.replace(MENTION, ' '))) return [];
  return [
    { problem: 'a command in the middle of a sentence was not carried out. Give it a line of its own' },
  ];
}

export function parseCommands(body: string): Command[] {
  const commands = ownLines(body).flatMap(commandsOn);
  const problem = `the reply has more than the limit of ${MAX_COMMANDS} commands, so none was carried out; split it`;
  return commands.length > MAX_COMMANDS ? [{ problem }] : commands;
}

/** Returns the ids that a reply's commands name. */
export function namedIds(body: string): string[] {
  return parseCommands(body).flatMap((command) => ('ids' in command ? command.ids : []));
}
