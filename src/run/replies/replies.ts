import { isMatched } from '../../ledger/finding';
import type { Discussion, Reply } from '../../github/types';
import { digestKeyIn, rowIdsIn } from '../../render/markdown/digest';
import { marker } from '../../base/markers';
import { escapeText, shorten } from '../../base/safe-text';
import { MAX_BODY_BYTES, withinBytes } from '../../render/markdown/wording';
import { attempt } from '../attempt';
import type { ActiveSource, Run } from '../context';
import type { Finding } from '../../ledger/types';
import { isRejected, type Records, rejectsRouted } from '../../ledger/records';
import { ACT, DROPPED } from './actions';
import { parseCommands, type ReplyCommand } from './commands';

const REMEMBERED_REPLIES = 300;
// Room for an answer's marker and its count of the lines left out.
const ANSWER_FRAME_BYTES = 501;

/** A reply whose commands are carried out, and that waits for its answer. */
export interface Handled {
  discussionId: string;
  reply: Reply;
  lines: (() => string)[];
}

const answerMarker = (reply: Reply): string => marker('answer', encodeURIComponent(reply.id));

function remember({ section }: ActiveSource, reply: Reply): void {
  section.handledReplies = [...section.handledReplies, reply.id].slice(-REMEMBERED_REPLIES);
}

/** The matched rows of one digest or report that no comment has told and no maintainer has turned down. */
function acceptable(rowIds: readonly string[], records: Records, reply: Reply): string[] {
  return rowIds.filter((id) => {
    const row = records.findings.get(id);
    const isAcceptedHere = records.decisions.some(
      (decision) => decision.finding === id && decision.reply === reply.id,
    );
    return (
      row && isMatched(row) && (!row.comment || isAcceptedHere) && !row.copyOf && !isRejected(records, id)
    );
  });
}

/** A rejected row is posted nowhere, except that one whose own comment was wrong may go to another issue. */
function isBarred(records: Records, row: Finding, action: ReplyCommand['action']): boolean {
  if (action === 'dismiss' || action === 'wrong' || !isRejected(records, row.id)) return false;
  return (
    action !== 'route' ||
    records.decisions.some((made) => made.finding === row.id && rejectsRouted(made.action, row))
  );
}

async function carryOut(
  run: Run,
  active: ActiveSource,
  reply: Reply,
  command: ReplyCommand,
  id: string,
): Promise<() => string> {
  const { action, issue } = command;
  const records = await run.store.records();
  const row = records.findings.get(id);
  if (!row) return () => `${escapeText(shorten(id, 40))}: unknown id. Copy it from a row's first column.`;
  if (row.source !== active.name)
    return () => `\`${id}\`: not one of this source's. Reply on a digest of "${escapeText(row.source)}".`;
  const { answer, decided } = isBarred(records, row, action)
    ? DROPPED
    : await ACT[action]({ run, active, records, row, issue });
  const isOnRecord = records.decisions.some(
    (known) =>
      known.reply === reply.id &&
      known.finding === id &&
      known.action === action &&
      known.issue === decided?.issue,
  );
  if (decided && !isOnRecord) {
    const at = run.world.now.toISOString();
    run.store.append({
      type: 'decision',
      finding: id,
      action,
      ...decided,
      by: reply.author,
      at,
      reply: reply.id,
    });
  }
  active.log.info(`${reply.author} decided: ${action} ${id}`);
  return () => `\`${id}\`: ${answer()}`;
}

async function handle(
  run: Run,
  active: ActiveSource,
  reply: Reply,
  rowIds: readonly string[],
): Promise<Handled['lines']> {
  const lines: Handled['lines'] = [];
  for (const command of parseCommands(reply.body)) {
    if ('problem' in command) {
      lines.push(() => `Not understood: ${escapeText(shorten(command.problem, 300))}`);
      continue;
    }
    const isAll = command.action === 'accept' && command.ids.includes('all');
    const ids = isAll ? acceptable(rowIds, await run.store.records(), reply) : new Set(command.ids);
    const before = lines.length;
    for (const id of ids) lines.push(await carryOut(run, active, reply, command, id));
    if (lines.length === before)
      lines.push(() => 'There is no matched row here that still waits to be accepted.');
  }
  return lines;
}

async function handleDiscussion(
  run: Run,
  active: ActiveSource,
  discussion: Discussion,
  handled: Handled[],
): Promise<void> {
  const replies = await discussion.replies();
  const own = [discussion, ...replies].filter((post) => post.own);
  const rowIds = own.flatMap((post) => rowIdsIn(post.body));
  for (const reply of replies) {
    const isDone =
      active.section.handledReplies.includes(reply.id) ||
      own.some(({ body }) => body.includes(answerMarker(reply)));
    if (isDone || parseCommands(reply.body).length === 0) continue;
    await attempt(active, `The commands at ${reply.url} wait for the next run`, async () => {
      if (await run.repository.issues.canWrite(reply.author)) {
        handled.push({ discussionId: discussion.id, reply, lines: await handle(run, active, reply, rowIds) });
      } else {
        active.log.info(`The commands at ${reply.url} are ignored: their author has no write access.`);
        remember(active, reply);
      }
    });
  }
}

/** Carries out the commands in replies to a source's digests, adding each such reply to `handled`. */
export async function takeDecisions(run: Run, active: ActiveSource, handled: Handled[]): Promise<void> {
  for (const discussion of await run.repository.discussions.recentlyActive()) {
    if (discussion.own && digestKeyIn(discussion.body)?.source === active.name) {
      await handleDiscussion(run, active, discussion, handled);
    }
  }
}

/** An answer marks its reply as done, so it must follow the commit of what was decided. */
export async function answer(
  run: Run,
  active: ActiveSource,
  { discussionId, reply, lines }: Handled,
): Promise<void> {
  const shown = withinBytes(
    lines.map((line) => `- ${line()}\n`),
    MAX_BODY_BYTES - ANSWER_FRAME_BYTES,
  );
  const rest = shown.length < lines.length ? `- and ${lines.length - shown.length} more\n` : '';
  const body = `${shown.join('')}${rest}\n${answerMarker(reply)}`;
  await run.repository.discussions.replyOnce(discussionId, answerMarker(reply), body, reply.threadId);
  remember(active, reply);
}
