// Carries out the commands of one reply, as intents in the outbox, and gives the lines of its answer.
import { escapeText, shorten } from '../../base/safe-text';
import { counted } from '../../base/words';
import { isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import { isRejected, rejectsRouted } from '../../ledger/records';
import { readyToCite, standingsOf } from '../../ledger/standing';
import type { Decision, Finding } from '../../ledger/types';
import { undecidedEntries } from '../../ledger/waiting';
import type { AnswerLine } from '../../state/format';
import type { Run } from '../context';
import { ACT, DROPPED } from './actions';
import { needsAnId, parseCommands, type ReplyCommand } from './commands';
import type { Message } from './places';

const HELP = [
  '`/monitor accept ID` posts a row on its issue, and `accept all` every matched row of a digest.',
  '`/monitor route ID #N` posts a row on another issue.',
  '`/monitor issue ID` opens an issue for a row.',
  '`/monitor dismiss ID` drops a row, and `dismiss all` all that is left of a digest.',
  '`/monitor wrong ID` withdraws a comment, and the match is not raised again.',
  "`/monitor cite ID` adds a finding's claim to the pull request of citations.",
  '`/monitor fix ID` opens a pull request that corrects the manual.',
  'Give one command to a line, with one id or several; words after the ids are a remark. Under a comment with one finding, the id can be left out. Only people with write access are obeyed.',
];

/** Where the id may be left out, such a word begins the remark. */
const PLAIN_WORD = /^(?!all$|[a-f]{8,}$)\D+$/;

interface Sitting {
  run: Run;
  desk: string;
  message: Message;
  /** The ids that the reply names. */
  asked: readonly string[];
}

/** The matched rows that no comment has told and no maintainer has turned down. */
function acceptable({ run, message }: Sitting, ledger: Ledger, rows: readonly Finding[]): Finding[] {
  // After a source is renamed and read again, its new rows repeat ones that may never have been told.
  const repeatsLivingRow = ({ copyOf }: Finding): boolean =>
    copyOf !== undefined && Object.hasOwn(run.config.sources, ledger.findings.get(copyOf)?.source ?? '');
  const acceptedHere = new Set(
    ledger.decisions.flatMap(({ finding, reply }) => (reply === message.id ? finding : [])),
  );
  return rows.filter(
    (row) =>
      isMatched(row) &&
      row.match.issue !== undefined &&
      (!row.comment || acceptedHere.has(row.id)) &&
      !repeatsLivingRow(row) &&
      !isRejected(ledger, row.id) &&
      !isRejected(ledger, row.copyOf ?? ''),
  );
}

/** A rejected row is posted nowhere, except that one whose own comment was wrong may go to another issue. */
function isBarred(ledger: Ledger, row: Finding, action: Decision['action']): boolean {
  if (action === 'dismiss' || action === 'wrong' || !isRejected(ledger, row.id)) return false;
  return (
    action !== 'route' ||
    ledger.decisions.some((made) => made.finding === row.id && rejectsRouted(made.action, row))
  );
}

async function carryOut(
  { run, desk, message }: Sitting,
  ledger: Ledger,
  command: ReplyCommand,
  id: string,
): Promise<AnswerLine> {
  const { action, issue } = command;
  const row = ledger.findings.get(id);
  if (!row) return { text: `${escapeText(shorten(id, 40))}: unknown id. Copy it from a row's first column.` };
  const { line, decided } = isBarred(ledger, row, action)
    ? DROPPED
    : await ACT[action]({ run, ledger, desk, row, issue });
  const isOnRecord = ledger.decisions.some(
    (known) =>
      known.reply === message.id &&
      known.finding === id &&
      known.action === action &&
      known.issue === decided?.issue,
  );
  if (decided && !isOnRecord)
    run.outbox.decide({
      finding: id,
      action,
      ...decided,
      by: message.author,
      at: run.world.now.toISOString(),
      reply: message.id,
    });
  run.results.logOf(desk).info(`${message.author} decided: ${action} ${id}`);
  return { id, ...line };
}

/** The evidence that the pull request rests on. A dismissal is for good, and would take its claims out. */
function toBeCited({ run: { config } }: Sitting, ledger: Ledger): Set<string> {
  const { pull_requests, community_authors } = config.settle;
  const ready = pull_requests ? readyToCite(standingsOf(ledger, community_authors)) : [];
  return new Set(ready.flatMap(({ supports }) => supports.map(({ id }) => id)));
}

function dismissalOf(dismissed: number, kept: number): AnswerLine[] {
  const spared = `Kept for the pull request of citations: ${counted(kept, 'entry', 'entries')} in support of a ready claim. To dismiss one, name its id.`;
  return [
    { text: `${counted(dismissed, 'entry was', 'entries were')} left here, and dismissed.` },
    ...(kept > 0 ? [{ text: spared }] : []),
  ];
}

async function carryOutAll(
  sitting: Sitting,
  ledger: Ledger,
  command: ReplyCommand,
  rowIds: readonly string[],
): Promise<AnswerLine[]> {
  if (!('discussion' in sitting.message.place))
    return [{ text: '`all` means the rows of a digest, so reply on one.' }];
  const rows = [...new Set(rowIds)].flatMap((id) => ledger.findings.get(id) ?? []);
  const askedFor = [...sitting.run.outbox.sections.values()].flatMap(({ requests = [] }) =>
    requests.flatMap(({ lines }) => lines),
  );
  const spokenFor = new Set([
    ...askedFor.flatMap(({ id, awaits }) => (awaits === 'issue' ? id : [])),
    ...sitting.asked,
  ]);
  const undecided = new Set(undecidedEntries(ledger));
  const left = rows.filter((row) => undecided.has(row) && !spokenFor.has(row.id));
  const kept = toBeCited(sitting, ledger);
  const meant =
    command.action === 'accept' ? acceptable(sitting, ledger, rows) : left.filter(({ id }) => !kept.has(id));
  const lines: AnswerLine[] = [];
  for (const { id } of meant) lines.push(await carryOut(sitting, ledger, command, id));
  if (command.action === 'dismiss') return dismissalOf(meant.length, left.length - meant.length);
  return lines.length > 0
    ? lines
    : [{ text: 'There is no matched row here that still waits to be accepted.' }];
}

export async function carryOutCommands(
  run: Run,
  desk: string,
  message: Message,
  { rows, above }: { rows: string[]; above: string[] },
): Promise<AnswerLine[]> {
  const commands = parseCommands(message.body);
  // "All" is what is left once the rows that the same reply names are dealt with, wherever it stands.
  const named = commands.flatMap((command) => ('ids' in command ? command.ids : []));
  const sitting = { run, desk, message, asked: named };
  const notUnderstood = (problem: string): AnswerLine => ({
    text: `Not understood: ${escapeText(shorten(problem, 300))}`,
  });
  const lines: AnswerLine[] = [];
  for (const command of commands) {
    if ('problem' in command) lines.push(notUnderstood(command.problem));
    else if ('help' in command) lines.push(...HELP.map((text) => ({ text })));
    else {
      const ledger = await run.outbox.ledger();
      const namesNone = command.ids.every((word) => PLAIN_WORD.test(word));
      const ids = namesNone && above.length === 1 ? above : command.ids;
      if (ids.length === 0) lines.push(notUnderstood(needsAnId(command.action)));
      else if (ids.includes('all')) lines.push(...(await carryOutAll(sitting, ledger, command, rows)));
      else for (const id of new Set(ids)) lines.push(await carryOut(sitting, ledger, command, id));
    }
  }
  return lines;
}
