import * as z from 'zod';
import type { Connection } from './connection';
import { hasStatus } from './errors';
import { fullLogin, isOwn } from './identity';
import type { Comment, Issue, Issues } from './types';

export const optionalText = z
  .string()
  .nullish()
  .transform((value) => value ?? '');

export const authorSchema = z
  .object({ login: z.string(), type: z.string().optional() })
  .nullish()
  .transform((user) => (user ? fullLogin(user.login, user.type) : ''));

/** An entry of GitHub's REST list. A pull request gives nothing. */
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
  user: authorSchema,
});

export function createIssues(github: Connection, viewer: string): Issues {
  // Kept until the next write, so that looking for markers and then posting reads the comments once.
  const knownComments = new Map<number, Comment[]>();
  const permissions = new Map<string, Promise<boolean>>();

  const ownedIssue = issueSchema.transform(
    (issue) => issue && { ...issue, own: isOwn(issue.author, viewer) },
  );

  async function list(filter: object): Promise<Issue[]> {
    return (await github.restList(ownedIssue, '/issues', filter)).filter((issue) => issue !== undefined);
  }

  async function comments(issue: number): Promise<Comment[]> {
    const found =
      knownComments.get(issue) ??
      (await github.restList(commentSchema, `/issues/${issue}/comments`)).map(
        ({ id, body, html_url, user }) => ({
          id,
          body,
          url: html_url,
          author: user,
          own: isOwn(user, viewer),
        }),
      );
    knownComments.set(issue, found);
    return found;
  }

  async function readUnlessGone<Value>(schema: z.ZodType<Value>, path: string): Promise<Value | undefined> {
    try {
      return await github.read(() => github.rest(schema, `GET ${path}`));
    } catch (error) {
      if (hasStatus(error, 404, 410)) return undefined;
      throw error;
    }
  }

  async function askPermission(login: string): Promise<boolean> {
    if (login === '') return false;
    const path = `/collaborators/${encodeURIComponent(login)}/permission`;
    const answer = await readUnlessGone(z.object({ permission: z.string() }), path);
    return ['admin', 'maintain', 'write'].includes(answer?.permission ?? 'none');
  }

  return {
    listOpen: async (label) => (await list({ state: 'open', labels: label })).filter((issue) => issue.open),
    get: (issue) => readUnlessGone(ownedIssue, `/issues/${issue}`),
    comments,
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
      knownComments.clear();
      await github.write(() => github.rest(z.unknown(), `PATCH /issues/comments/${id}`, { body }));
    },
    openOnce: (marker, title, body, label) =>
      github.writeOnce(
        async () =>
          (await list({ state: 'all' })).find((issue) => issue.own && issue.body.includes(marker))?.number,
        async () =>
          (
            await github.rest(z.object({ number: z.int() }), 'POST /issues', {
              title,
              body,
              labels: label && [label],
            })
          ).number,
      ),
    close: async (issue) => {
      await github.write(() => github.rest(z.unknown(), `PATCH /issues/${issue}`, { state: 'closed' }));
    },
    canWrite: (login) => {
      const answer = permissions.get(login) ?? askPermission(login);
      permissions.set(login, answer);
      return answer;
    },
  };
}
