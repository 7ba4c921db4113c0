import * as z from 'zod';
import type { Obstacle } from '../ledger/types';
import type { Connection } from './connection';
import { hasStatus, obstacleIn, TRANSFERRED, unlessMissing } from './errors';
import { authorSchema, isOwn, optionalText } from './identity';
import type { Comment, Issue, IssueComment, Issues } from './types';

/** Parses an entry of GitHub's REST list of issues. A pull request gives undefined. */
export const issueSchema = z
  .object({
    number: z.int(),
    title: optionalText,
    body: optionalText,
    html_url: optionalText,
    state: z.string().default('open'),
    locked: z.boolean().default(false),
    user: authorSchema,
    created_at: optionalText,
    pull_request: z.unknown().optional(),
  })
  .transform(({ number, title, body, locked, ...rest }): Issue | undefined =>
    rest.pull_request
      ? undefined
      : {
          number,
          title,
          body,
          locked,
          url: rest.html_url,
          open: rest.state === 'open',
          author: rest.user,
          createdAt: rest.created_at,
        },
  );

const commentSchema = z.object({
  id: z.union([z.number(), z.bigint(), z.string()]).transform(String),
  body: optionalText,
  html_url: optionalText,
  issue_url: optionalText,
  user: authorSchema,
});

const PAGES_WITHOUT_CURSOR = 3;
const ISSUE_NUMBER = /\/(?:issues|pull)\/(\d+)(?:#|$)/;

export function createIssues(github: Connection, viewer: string): Issues {
  // An issue's comments are cached until the next write to it, so that looking for markers and then posting reads the comments once.
  const knownComments = new Map<number, Comment[]>();
  // The monitor's own issues are listed once, and again only after a try whose outcome is unknown.
  let ownIssues: Pick<Issue, 'number' | 'body'>[] | undefined;
  const permissions = new Map<string, Promise<boolean>>();

  const ownedIssue = issueSchema.transform(
    (issue) => issue && { ...issue, own: isOwn(issue.author, viewer) },
  );

  async function list(filter: object): Promise<Issue[]> {
    return (await github.restList(ownedIssue, '/issues', filter)).filter((issue) => issue !== undefined);
  }

  const toComment = ({ id, body, html_url, user }: z.infer<typeof commentSchema>): Comment => ({
    id,
    body,
    url: html_url,
    author: user,
    own: isOwn(user, viewer),
  });

  async function comments(issue: number): Promise<Comment[]> {
    const found =
      knownComments.get(issue) ??
      (await github.restList(commentSchema, `/issues/${issue}/comments`)).map(toComment);
    knownComments.set(issue, found);
    return found;
  }

  // Comments are compared by id and not by date, so that no clock can hide a comment.
  async function commentsAfter(last: string | undefined): Promise<IssueComment[]> {
    const isNew = ({ id }: { id: string }): boolean => Number(id) > Number(last ?? 0);
    const isLast = (page: { id: string }[], number: number): boolean =>
      last === undefined ? number >= PAGES_WITHOUT_CURSOR : !page.slice(-1).some(isNew);
    const listing = github.restList(
      commentSchema,
      '/issues/comments',
      { sort: 'created', direction: 'desc' },
      isLast,
    );
    // The list is missing where the repository has its issues switched off.
    return ((await unlessMissing(listing)) ?? [])
      .filter(isNew)
      .flatMap((comment) => {
        const issue = ISSUE_NUMBER.exec(comment.issue_url || comment.html_url)?.[1];
        return issue === undefined ? [] : { ...toComment(comment), issue: Number(issue) };
      })
      .sort((one, other) => Number(one.id) - Number(other.id));
  }

  async function obstacle(number: number): Promise<Obstacle | undefined> {
    try {
      const issue = await github.read(() => github.rest(ownedIssue, `GET /issues/${number}`));
      if (!issue) return 'deleted';
      return issue.open ? (issue.locked ? 'locked' : undefined) : 'closed';
    } catch (error) {
      if (hasStatus(error, 404, 410, TRANSFERRED)) return obstacleIn(error);
      throw error;
    }
  }

  const readUnlessGone = <Value>(schema: z.ZodType<Value>, path: string): Promise<Value | undefined> =>
    unlessMissing(github.read(() => github.rest(schema, `GET ${path}`)));

  async function readPermission(login: string): Promise<boolean> {
    if (login === '') return false;
    const path = `/collaborators/${encodeURIComponent(login)}/permission`;
    const answer = await readUnlessGone(z.object({ permission: z.string() }), path);
    return ['admin', 'maintain', 'write'].includes(answer?.permission ?? 'none');
  }

  return {
    listOpen: async (label) => (await list({ state: 'open', labels: label })).filter((issue) => issue.open),
    get: (issue) => readUnlessGone(ownedIssue, `/issues/${issue}`),
    comments,
    obstacle,
    commentsAfter,
    commentOnce: (issue, marker, body) =>
      github.writeOnce(
        async () =>
          (await comments(issue)).find((comment) => comment.own && comment.body.includes(marker))?.url,
        async () => {
          knownComments.delete(issue);
          return (await github.rest(commentSchema, `POST /issues/${issue}/comments`, { body })).html_url;
        },
      ),
    editComment: async (id, body) => {
      for (const [issue, known] of knownComments)
        if (known.some((each) => each.id === id)) knownComments.delete(issue);
      await github.write(() => github.rest(commentSchema, `PATCH /issues/comments/${id}`, { body }));
    },
    openOnce: (marker, title, body, label) =>
      github.writeOnce(
        async () => {
          ownIssues ??= (await list({ state: 'all' })).filter((issue) => issue.own);
          return ownIssues.find((issue) => issue.body.includes(marker))?.number;
        },
        async () => {
          const before = ownIssues ?? [];
          ownIssues = undefined;
          const fields = { title, body, labels: label && [label] };
          const { number } = await github.rest(z.object({ number: z.int() }), 'POST /issues', fields);
          ownIssues = [...before, { number, body }];
          return number;
        },
      ),
    close: async (issue) => {
      await github.write(() => github.rest(z.unknown(), `PATCH /issues/${issue}`, { state: 'closed' }));
    },
    canWrite: (login) => {
      const answer = permissions.get(login) ?? readPermission(login);
      permissions.set(login, answer);
      return answer;
    },
  };
}
