import { unknownWord } from '../../base/suggest';
import { ACTIONS, type Decision } from '../../ledger/types';

const MAX_COMMANDS = 200;
const MAX_LINE = 5000;

export interface ReplyCommand {
  action: Decision['action'];
  /** In lower case. For `accept` one may be "all". */
  ids: string[];
  /** For `route`. */
  issue?: number;
}

/** A line that is addressed to the monitor and cannot be carried out, with why, as plain text. */
export interface FaultyCommand {
  problem: string;
}

/** The lines that their author says in their own voice: not quoted, not code, not hidden. */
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

function parseCommand(line: string): ReplyCommand | FaultyCommand {
  if (line.length > MAX_LINE)
    return { problem: `a line is longer than the limit of ${MAX_LINE} characters; split it` };
  const [, verb = '', ...rest] = line
    .toLowerCase()
    .replaceAll('`', '')
    .replace(/\.\s*$/, '')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const action = ACTIONS.find((known) => known === verb);
  if (!action) return { problem: unknownWord('command', verb, ACTIONS) };
  const ids = rest.filter((word) => word !== 'and' && word !== 'to');
  if (action !== 'route') {
    return ids.length > 0
      ? { action, ids }
      : { problem: `"${action}" needs the id of a row, from the first column` };
  }
  const issue = /^#?(\d{1,9})$/.exec(ids.pop() ?? '')?.[1];
  return issue && ids.length > 0
    ? { action, ids, issue: Number(issue) }
    : { problem: '"route" needs the id of a row and then an issue, as in: /monitor route ID #N' };
}

export function parseCommands(body: string): (ReplyCommand | FaultyCommand)[] {
  const lines = ownLines(body).filter((line) => /^ {0,3}\/monitor(\s|$)/i.test(line));
  if (lines.length > MAX_COMMANDS) {
    return [
      {
        problem: `the reply has more than the limit of ${MAX_COMMANDS} commands, so none was carried out; split it`,
      },
    ];
  }
  return lines.map(parseCommand);
}
