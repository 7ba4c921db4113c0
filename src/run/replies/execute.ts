// Executes the commands of one reply as intents in the outbox, and returns the lines of its answer.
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
import { awaitingIssue } from '../outbox/section';
import { ACTION_HANDLERS, DROPPED } from './actions';
import type { CommandReply } from './find';
import { namedIds, needsAnId, parseCommands, type ReplyCommand } from './parse';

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

/** Matches a word that cannot be an id. Where the id is optional, such a word begins a remark. */
const PLAIN_WORD = /^(?!all$|[a-f]{8,}$)\D+$/;

interface ReplyContext {
  run: Run;
  section: string;
  message: CommandReply;
}

/** Returns who gave a command, where and when. */
export function originOf(
  { world }: Run,
  { id, author }: CommandReply,
): Pick<Decision, 'reply' | 'by' | 'at'> {
  return { reply: id, by: author, at: world.now.toISOString() };
}

/** Returns the matched rows that have no comment yet and that no maintainer has rejected. */
function acceptable({ run, message }: ReplyContext, ledger: Ledger, rows: readonly Finding[]): Finding[] {
  // A renamed source that is read again yields copies of its old rows, which may never have been posted.
  const repeatsConfiguredSource = ({ copyOf }: Finding): boolean =>
    copyOf !== undefined && Object.hasOwn(run.config.sources, ledger.findings.get(copyOf)?.source ?? '');
  const acceptedHere = new Set(
    ledger.decisions.flatMap(({ finding, reply }) => (reply === message.id ? finding : [])),
  );
  return rows.filter(
    (row) =>
      isMatched(row) &&
      row.match.issue !== undefined &&
      (!row.comment || acceptedHere.has(row.id)) &&
      !repeatsConfiguredSource(row) &&
      !isRejected(ledger, row.id) &&
      !isRejected(ledger, row.copyOf ?? ''),
  );
}

/** A rejected row is posted nowhere, except that one whose own comment was wrong may go to another issue. */
function isForbidden(ledger: Ledger, row: Finding, action: Decision['action']): boolean {
  if (action === 'dismiss' || action === 'wrong' || !isRejected(ledger, row.id)) return false;
  return (
    action !== 'route' ||
    ledger.decisions.some((made) => made.finding === row.id && rejectsRouted(made.action, row))
  );
}

async function executeOnRow(
  { run, section, message }: ReplyContext,
  ledger: Ledger,
  command: ReplyCommand,
  id: string,
): Promise<AnswerLine> {
  const { action, issue } = command;
  const row = ledger.findings.get(id);
  if (!row) return { text: `${escapeText(shorten(id, 40))}: unknown id. Copy it from a row's first column.` };
  const { line, decided } = isForbidden(ledger, row, action)
    ? DROPPED
    : await ACTION_HANDLERS[action]({ run, ledger, section, row, issue });
  const isOnRecord = ledger.decisions.some(
    (known) =>
      known.reply === message.id &&
      known.finding === id &&
      known.action === action &&
      known.issue === decided?.issue,
  );
  if (decided && !isOnRecord)
    run.outbox.append({ type: 'decision', finding: id, action, ...decided, ...originOf(run, message) });
  run.results.logOf(section).info(`${message.author} decided: ${action} ${id}`);
  return { id, ...line };
}

/** Returns the evidence that the pull request rests on. Dismissing it is permanent, and would remove its claims. */
function toBeCited({ run: { config, outbox } }: ReplyContext, ledger: Ledger): Set<string> {
  const { pull_requests, community_authors } = config.settle;
  const ready = pull_requests ? readyToCite(standingsOf(ledger, community_authors)) : [];
  const proposed = Object.values(outbox.shared.settle?.proposals ?? {}).flatMap(
    ({ open, built }) => (open && built?.entries) ?? [],
  );
  return new Set([
    ...ready.flatMap(({ supports }) => supports.map(({ id }) => id)),
    ...proposed.map(({ finding }) => finding),
  ]);
}

function dismissalOf(dismissed: number, kept: number): AnswerLine[] {
  const keptNotice = `Kept for the pull requests: ${counted(kept, 'entry', 'entries')} in one, or in support of a ready claim. To dismiss one, name its id.`;
  return [
    { text: `${counted(dismissed, 'entry was', 'entries were')} left here, and dismissed.` },
    ...(kept > 0 ? [{ text: keptNotice }] : []),
  ];
}

async function executeOnAll(
  context: ReplyContext,
  ledger: Ledger,
  command: ReplyCommand,
  rowIds: readonly string[],
): Promise<AnswerLine[]> {
  if (!('discussion' in context.message.place))
    return [{ text: '`all` means the rows of a digest, so reply on one.' }];
  const rows = [...new Set(rowIds)].flatMap((id) => ledger.findings.get(id) ?? []);
  // "All" is what is left once the rows that the same reply names are dealt with, wherever it stands.
  const handledElsewhere = new Set([
    ...[...context.run.outbox.sections.values()].flatMap(awaitingIssue),
    ...namedIds(context.message.body),
  ]);
  const undecided = new Set(undecidedEntries(ledger));
  const left = rows.filter((row) => undecided.has(row) && !handledElsewhere.has(row.id));
  const kept = toBeCited(context, ledger);
  const selected =
    command.action === 'accept' ? acceptable(context, ledger, rows) : left.filter(({ id }) => !kept.has(id));
  const lines: AnswerLine[] = [];
  for (const { id } of selected) lines.push(await executeOnRow(context, ledger, command, id));
  if (command.action === 'dismiss') return dismissalOf(selected.length, left.length - selected.length);
  return lines.length > 0
    ? lines
    : [{ text: 'There is no matched row here that still waits to be accepted.' }];
}

export async function executeCommands(
  run: Run,
  section: string,
  message: CommandReply,
  { rows, above }: { rows: string[]; above: string[] },
): Promise<AnswerLine[]> {
  const context = { run, section, message };
  const notUnderstood = (problem: string): AnswerLine => ({
    text: `Not understood: ${escapeText(shorten(problem, 300))}`,
  });
  const lines: AnswerLine[] = [];
  for (const command of parseCommands(message.body)) {
    if ('problem' in command) lines.push(notUnderstood(command.problem));
    else if ('help' in command) lines.push(...HELP.map((text) => ({ text })));
    else {
      const ledger = await run.outbox.ledger();
      const namesNone = command.ids.every((word) => PLAIN_WORD.test(word));
      const ids = namesNone && above.length === 1 ? above : command.ids;
      if (ids.length === 0) lines.push(notUnderstood(needsAnId(command.action)));
      else if (ids.includes('all')) lines.push(...(await executeOnAll(context, ledger, command, rows)));
      else for (const id of new Set(ids)) lines.push(await executeOnRow(context, ledger, command, id));
    }
  }
  return lines;
}
