// Finds the replies with commands that are this run's to take, and takes those of writers.
import type { Run } from '../context';
import { parseCommands } from './commands';
import { carryOutCommands } from './orders';
import { type Message, messagesOnDigest, messagesOnIssues } from './places';

const REPLIES_WAIT = 'Replies wait for the next run';

/** The sources whose replies this run takes: its own, and those that no other run will come for. */
function isOurs({ results, config }: Run, source: string): boolean {
  return results.active.some(({ name }) => name === source) || config.sources[source]?.enabled !== true;
}

/**
 * The section that holds a reply until it is answered: that of the first finding that it names. Two jobs side by
 * side that both take it then conflict in their commits, and only one acts. Nothing where it is another run's.
 */
async function deskFor(run: Run, message: Message, above: readonly string[]): Promise<string | undefined> {
  const { outbox, config } = run;
  const { findings } = await outbox.records();
  const named = parseCommands(message.body).flatMap((command) => ('ids' in command ? command.ids : []));
  const owners = [...[...named, ...above].map((id) => findings.get(id)?.source), message.source];
  const owner = owners.find((name) => name !== undefined && outbox.sections.has(name));
  if (owner === undefined) return Object.keys(config.sources).find((name) => outbox.sections.has(name));
  return isOurs(run, owner) || (message.source !== undefined && isOurs(run, message.source))
    ? owner
    : undefined;
}

function isTaken({ outbox }: Run, { id }: Message): boolean {
  return [...outbox.sections.values()].some(
    ({ handledReplies, requests = [] }) =>
      handledReplies.includes(id) || requests.some(({ reply }) => reply === id),
  );
}

async function take(run: Run, message: Message): Promise<true> {
  const { outbox, results, world } = run;
  const home = results.active[0]?.name ?? '';
  if (!(await run.repository.issues.canWrite(message.author))) {
    results.logOf(home).info(`The commands at ${message.url} are ignored: their author has no write access.`);
    // On an event it is not remembered, or anyone could have the monitor commit.
    if (run.mode !== 'commands') outbox.apply(home, { kind: 'answered', reply: message.id });
    return true;
  }
  const { isAnswered, ...surroundings } = await message.surroundings();
  const desk = isAnswered ? undefined : await deskFor(run, message, surroundings.above);
  if (desk === undefined) return true;
  const lines = await carryOutCommands(run, desk, message, surroundings);
  const request = {
    reply: message.id,
    by: message.author,
    at: world.now.toISOString(),
    place: message.place,
    lines,
  };
  outbox.apply(desk, { kind: 'answer', request });
  return true;
}

/** Gives whether none was left for later. */
async function takeAll(run: Run, messages: readonly Message[]): Promise<boolean> {
  let isAllTaken = true;
  for (const message of messages) {
    if (isTaken(run, message)) continue;
    const failure = `The commands at ${message.url} wait for the next run`;
    isAllTaken =
      (await run.results.attempt(message.source ?? '', failure, () => take(run, message))) === true &&
      isAllTaken;
  }
  return isAllTaken;
}

async function takeFromDigests(run: Run): Promise<void> {
  for (const discussion of await run.repository.discussions.recentlyActive())
    await takeAll(run, await messagesOnDigest(run, discussion));
}

async function takeFromIssues(run: Run): Promise<void> {
  const { outbox, results } = run;
  const names = results.active.map(({ name }) => name);
  const marks = names.map((name) => outbox.section(name).commentsSeen);
  const seen = marks.includes(undefined) ? undefined : String(Math.min(...marks.map(Number)));
  const { messages, newest } = await messagesOnIssues(run, seen);
  // A run on an event leaves the mark to the daily runs, or every comment would cost a commit.
  if (!(await takeAll(run, messages)) || run.mode === 'commands') return;
  for (const name of names) outbox.advance(name, (section) => ({ ...section, commentsSeen: newest }));
}

export async function takeReplies(run: Run, hasDiscussions: boolean): Promise<void> {
  if (hasDiscussions) await run.results.attempt(undefined, REPLIES_WAIT, () => takeFromDigests(run));
  await run.results.attempt(undefined, REPLIES_WAIT, () => takeFromIssues(run));
}
