// Finds the replies that hold commands: under digests, issues and pull requests, and in reviews.
import * as z from 'zod';
import { uniqueById } from '../../base/lists';
import { readTextFile } from '../../base/text-file';
import type { Environment } from '../../base/world';
import type { Comment } from '../../github/authored';
import type { Discussion } from '../../github/discussions';
import type { IssueComment } from '../../github/issues';
import { findingIdsIn } from '../../render/markdown/comment';
import { digestKeyIn, rowIdsIn } from '../../render/markdown/digest';
import type { Request } from '../../state/format';
import type { Run } from '../context';
import { presentName } from '../deliver/situation';
import { pickInTurn } from '../deliver/schedule';
import { answerMarker } from '../plan/requests';
import { parseCommands } from './parse';
import { findingsMeant } from './quoted';

const EVENT_LIMIT_MB = 25;
// A pull request's reviews take two requests to read, so one run spends a twentieth of its requests on them.
const REQUESTS_PER_REVIEW_READ = 40;

/** A reply with commands. */
export interface CommandReply extends Comment {
  place: Request['place'];
  /** The source of the digest that the reply is on. */
  source?: string;
  /** Loads the rows that `all` means, and the findings that a command without an id could mean. */
  loadContext: () => Promise<{ isAnswered: boolean; rows: string[]; above: string[] }>;
}

// With a personal token the monitor's posts have a maintainer's name, so they are recognised by their markers.
const hasCommands = ({ body, own }: Comment): boolean =>
  parseCommands(body).length > 0 && !(own && /^[^>\n]*<!-- aurora-monitor:/m.test(body));

export async function repliesOnDigest(run: Run, discussion: Discussion): Promise<CommandReply[]> {
  const key = discussion.own ? digestKeyIn(discussion.body) : undefined;
  const source = key && presentName(run, key.source);
  if (source === undefined) return [];
  const replies = await discussion.replies();
  const own = [discussion, ...replies].filter((post) => post.own);
  return replies
    .filter((reply) => hasCommands(reply) && !own.some(({ body }) => body.includes(answerMarker(reply.id))))
    .map((reply) => ({
      ...reply,
      place: { discussion: discussion.id, thread: reply.threadId },
      source,
      loadContext: () =>
        Promise.resolve({ isAnswered: false, rows: own.flatMap(({ body }) => rowIdsIn(body)), above: [] }),
    }));
}

const numbered = z.object({ number: z.int() }).optional();
const eventSchema = z.object({ issue: numbered, pull_request: numbered });

/** Returns the issue or pull request whose comment or review started this run. */
function readEvent({
  GITHUB_EVENT_NAME: name = '',
  GITHUB_EVENT_PATH: path,
}: Environment): z.infer<typeof eventSchema> {
  if (!path || !/^issue_comment$|^pull_request_review/.test(name)) return {};
  const cure = 'GITHUB_EVENT_PATH must name the event file that the runner wrote.';
  return eventSchema.catch({}).parse(JSON.parse(readTextFile(path, cure, EVENT_LIMIT_MB)));
}

/** Returns the replies after the comment with the id `seen`, and the id of the newest comment. */
export async function repliesOnIssues(
  run: Run,
  seen: string | undefined,
): Promise<{ messages: CommandReply[]; newest: string | undefined }> {
  const { issues } = run.repository;
  const listed = await issues.commentsAfter(seen);
  // The repository's list may not show the event's comment yet.
  const issue = readEvent(run.world.env).issue?.number;
  const fresh: IssueComment[] =
    issue === undefined ? [] : (await issues.comments(issue)).map((comment) => ({ ...comment, issue }));
  const comments = uniqueById([...listed, ...fresh]);
  const messages = comments.filter(hasCommands).map((comment) => replyOnIssue(run, comment));
  return { messages, newest: listed.at(-1)?.id ?? seen };
}

/** Returns the replies in the reviews of the monitor's open pull requests. Where there are many, they take turns. */
export async function repliesInReviews(run: Run): Promise<CommandReply[]> {
  const { outbox, world, config, repository } = run;
  const open = Object.values(outbox.shared.settle?.proposals ?? {}).flatMap(
    (each) => each.open?.number ?? [],
  );
  const reviewed = readEvent(world.env).pull_request?.number;
  const most = Math.floor(config.github.max_requests / REQUESTS_PER_REVIEW_READ);
  const replies: CommandReply[] = [];
  for (const issue of pickInTurn(open, (number) => number === reviewed, most, world.now))
    for (const review of (await repository.pulls.reviews(issue)).filter(hasCommands))
      replies.push(replyOnIssue(run, { ...review, issue }));
  return replies;
}

function replyOnIssue(run: Run, comment: IssueComment): CommandReply {
  return {
    ...comment,
    place: { issue: comment.issue },
    loadContext: async () => {
      const own = (await run.repository.issues.comments(comment.issue)).filter((each) => each.own);
      const earlier = own.filter(
        ({ id, body }) => Number(id) < Number(comment.id) && findingIdsIn(body).length > 0,
      );
      const above = findingsMeant(comment.body, earlier);
      return { isAnswered: own.some(({ body }) => body.includes(answerMarker(comment.id))), rows: [], above };
    },
  };
}
