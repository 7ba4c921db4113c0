// Picks the replies that this run is responsible for, and executes those from people with write access.
import type { Run } from '../context';
import { executeCommands, originOf } from './execute';
import { type CommandReply, repliesInReviews, repliesOnDigest, repliesOnIssues } from './find';
import { namedIds } from './parse';

const REPLIES_WAIT = 'Replies wait for the next run';

/** A run handles the replies of its own sources, and those of disabled sources, which no other run would handle. */
function isOurs({ results, config }: Run, source: string): boolean {
  return results.active.some(({ name }) => name === source) || config.sources[source]?.enabled !== true;
}

/**
 * Chooses the state section that holds a reply until it is answered: that of the first finding that it names. Two
 * parallel jobs that both handle the reply then conflict in their commits, and only one acts. Returns undefined if the
 * reply belongs to another run.
 */
async function sectionForReply(
  run: Run,
  message: CommandReply,
  above: readonly string[],
): Promise<string | undefined> {
  const { outbox, config } = run;
  const { findings } = await outbox.records();
  const named = namedIds(message.body);
  const owners = [...[...named, ...above].map((id) => findings.get(id)?.source), message.source];
  const owner = owners.find((name) => name !== undefined && outbox.sections.has(name));
  if (owner === undefined) return Object.keys(config.sources).find((name) => outbox.sections.has(name));
  return isOurs(run, owner) || (message.source !== undefined && isOurs(run, message.source))
    ? owner
    : undefined;
}

function isHandled({ outbox }: Run, { id }: CommandReply): boolean {
  return [...outbox.sections.values()].some(
    ({ handledReplies, requests = [] }) =>
      handledReplies.includes(id) || requests.some(({ reply }) => reply === id),
  );
}

async function handleReply(run: Run, message: CommandReply): Promise<true> {
  const { outbox, results } = run;
  const home = results.active[0]?.name ?? '';
  if (!(await run.repository.issues.canWrite(message.author))) {
    results.logOf(home).info(`The commands at ${message.url} are ignored: their author has no write access.`);
    // A run on an event does not record the reply, or anyone could make the monitor commit.
    if (run.mode !== 'commands') outbox.apply(home, { kind: 'answered', reply: message.id });
    return true;
  }
  const { isAnswered, ...loadContext } = await message.loadContext();
  const section = isAnswered ? undefined : await sectionForReply(run, message, loadContext.above);
  if (section === undefined) return true;
  const lines = await executeCommands(run, section, message, loadContext);
  const request = { ...originOf(run, message), place: message.place, lines };
  outbox.apply(section, { kind: 'answer', request });
  return true;
}

/** Returns false if a reply was left for the next run. */
async function handleAll(run: Run, messages: readonly CommandReply[]): Promise<boolean> {
  let isAllHandled = true;
  for (const message of messages) {
    if (isHandled(run, message)) continue;
    const failure = `The commands at ${message.url} wait for the next run`;
    isAllHandled =
      (await run.results.attempt(message.source ?? '', failure, () => handleReply(run, message))) === true &&
      isAllHandled;
  }
  return isAllHandled;
}

async function handleDigestReplies(run: Run): Promise<void> {
  for (const discussion of await run.repository.discussions.recentlyActive())
    await handleAll(run, await repliesOnDigest(run, discussion));
}

async function handleIssueReplies(run: Run): Promise<void> {
  const { outbox, results } = run;
  const names = results.active.map(({ name }) => name);
  const cursors = names.map((name) => outbox.section(name).commentsSeen);
  const seen = cursors.includes(undefined) ? undefined : String(Math.min(...cursors.map(Number)));
  const { messages, newest } = await repliesOnIssues(run, seen);
  // A run on an event leaves the cursor to the daily runs, or every comment would cost a commit.
  if (!(await handleAll(run, messages)) || run.mode === 'commands') return;
  for (const name of names) outbox.updateSection(name, () => ({ commentsSeen: newest }));
}

export async function takeReplies(run: Run, hasDiscussions: boolean): Promise<void> {
  if (hasDiscussions) await run.results.attempt(undefined, REPLIES_WAIT, () => handleDigestReplies(run));
  await run.results.attempt(undefined, REPLIES_WAIT, () => handleIssueReplies(run));
  await run.results.attempt(undefined, REPLIES_WAIT, async () => handleAll(run, await repliesInReviews(run)));
}
