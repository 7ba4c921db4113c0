// Finds the replies that hold commands: under digests, issues and pull requests, and in reviews.
import * as z from 'zod';
import { readTextFile } from '../../base/text-file';
import type { Environment } from '../../base/world';
import type { Comment } from '../../github/authored';
import type { Discussion } from '../../github/discussions';
import type { IssueComment } from '../../github/issues';
import { findingIdsIn } from '../../render/markdown/comment';
import { digestKeyIn, rowIdsIn } from '../../render/markdown/digest';
import type { Request } from '../../state/format';
import type { Run } from '../context';
import { presentName } from '../deliver/posted';
import { answerMarker } from '../plan/requests';
import { parseCommands } from './parse';
import { findingsMeant } from './quoted';

const EVENT_LIMIT_MB = 25;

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

const eventSchema = z.object({ issue: z.object({ number: z.int() }) });

/** Returns the issue whose comment started this run. The repository's list may not show that comment yet. */
function eventIssue({ GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path }: Environment): number | undefined {
  if (name !== 'issue_comment' || !path) return undefined;
  const cure = 'GITHUB_EVENT_PATH must name the event file that the runner wrote.';
  const text = readTextFile(path, cure, EVENT_LIMIT_MB);
  return eventSchema.safeParse(JSON.parse(text)).data?.issue.number;
}

/** Returns the replies after the comment with the id `seen`, and the id of the newest comment. */
export async function repliesOnIssues(
  run: Run,
  seen: string | undefined,
): Promise<{ messages: CommandReply[]; newest: string | undefined }> {
  const { issues } = run.repository;
  const listed = await issues.commentsAfter(seen);
  const issue = eventIssue(run.world.env);
  const fresh: IssueComment[] =
    issue === undefined ? [] : (await issues.comments(issue)).map((comment) => ({ ...comment, issue }));
  const comments = [...new Map([...listed, ...fresh].map((comment) => [comment.id, comment])).values()];
  const messages = comments.filter(hasCommands).map((comment) => replyOnIssue(run, comment));
  return { messages, newest: listed.at(-1)?.id ?? seen };
}

/** Returns the replies in the reviews of the monitor's open pull requests. */
export async function repliesInReviews(run: Run): Promise<CommandReply[]> {
  const replies: CommandReply[] = [];
  for (const { open } of Object.values(run.outbox.shared.settle?.proposals ?? {})) {
    if (!open) continue;
    for (const review of (await run.repository.pulls.reviews(open.number)).filter(hasCommands))
      replies.push(replyOnIssue(run, { ...review, issue: open.number }));
  }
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
      const above = findingsMeant(
        comment.body,
        earlier.map(({ body }) => body),
      );
      return { isAnswered: own.some(({ body }) => body.includes(answerMarker(comment.id))), rows: [], above };
    },
  };
}
