import * as z from 'zod';
import { once } from '../base/once';
import type { Connection } from './connection';
import { ACTIVE_DIGESTS, COMMENTS, CREATE, DIGESTS, REPLIES, REPLY } from './documents';
import { GitHubError, isRefusal } from './errors';
import { fullLogin, isOwn } from './identity';
import type { Setup } from './setup';
import type { Comment, Discussion, Discussions, Reply } from './types';

interface ResultPage<Node> {
  pageInfo: { hasNextPage: boolean; endCursor?: string | null | undefined };
  nodes: Node[];
}

function pageOf<Node>(node: z.ZodType<Node>): z.ZodType<ResultPage<Node>> {
  return z.object({
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullish() }),
    nodes: z.array(node.nullable()).transform((nodes) => nodes.filter((entry) => entry !== null)),
  });
}

const postSchema = z.object({
  id: z.string(),
  url: z.string(),
  body: z.string(),
  author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
});
const threadSchema = postSchema.extend({ replies: pageOf(postSchema) });
const discussionSchema = postSchema.extend({ comments: pageOf(threadSchema) });
const listSchema = z.object({ repository: z.object({ discussions: pageOf(discussionSchema) }) });
const commentsSchema = z.object({ node: z.object({ comments: pageOf(threadSchema) }).nullable() });
const repliesSchema = z.object({ node: z.object({ replies: pageOf(postSchema) }) });
const createdSchema = z.object({
  createDiscussion: z.object({ discussion: z.object({ id: z.string(), url: z.string() }) }),
});
const repliedSchema = z.object({ addDiscussionComment: z.object({ comment: z.object({ id: z.string() }) }) });

type Thread = z.infer<typeof threadSchema>;

async function* nodesOf<Node>(
  next: (after: string | undefined) => Promise<ResultPage<Node>>,
  first?: ResultPage<Node>,
): AsyncGenerator<Node> {
  let page = first ?? (await next(undefined));
  yield* page.nodes;
  while (page.pageInfo.hasNextPage && page.pageInfo.endCursor) {
    page = await next(page.pageInfo.endCursor);
    yield* page.nodes;
  }
}

function findCategory(setup: Setup, wanted: string): string {
  if (!setup.hasDiscussions) {
    throw new Error(
      `Discussions are switched off in this repository, so digests wait. Switch them on under Settings > General > Features, and create the category "${wanted}".`,
    );
  }
  const category = setup.categories.find(({ name }) => name.trim().toLowerCase() === wanted.toLowerCase());
  if (category) return category.id;
  const names = setup.categories.map(({ name }) => `"${name}"`).join(', ') || 'none';
  throw new Error(
    `There is no Discussions category "${wanted}", so digests wait. Create it by hand, or set digest.category to one that exists: ${names}.`,
  );
}

export function createDiscussions(github: Connection, setup: Setup, categoryName: string): Discussions {
  const category = (): string => findCategory(setup, categoryName);
  const ask = <Value>(schema: z.ZodType<Value>, document: string, variables: object): Promise<Value> =>
    github.read(() => github.graphql(schema, document, variables));

  function toComment({ id, url, body, author }: z.infer<typeof postSchema>): Comment {
    const login = author ? fullLogin(author.login, author.__typename) : '';
    return { id, url, body, author: login, own: isOwn(login, setup.viewer) };
  }

  async function readReplies(id: string, firstPage?: ResultPage<Thread>): Promise<Reply[]> {
    const replies: Reply[] = [];
    const threads = nodesOf(async (after) => {
      const { node } = await ask(commentsSchema, COMMENTS, { id, after });
      if (!node) throw new GitHubError('The Discussion was deleted', 'refused', { types: ['NOT_FOUND'] });
      return node.comments;
    }, firstPage);
    for await (const thread of threads) {
      replies.push({ ...toComment(thread), threadId: thread.id });
      const nested = nodesOf(
        async (after) => (await ask(repliesSchema, REPLIES, { id: thread.id, after })).node.replies,
        thread.replies,
      );
      for await (const reply of nested) replies.push({ ...toComment(reply), threadId: thread.id });
    }
    return replies;
  }

  async function readPage(document: string, after?: string): Promise<ResultPage<Discussion>> {
    const variables = { owner: github.owner, name: github.name, categoryId: category(), after };
    const { pageInfo, nodes } = (await ask(listSchema, document, variables)).repository.discussions;
    return {
      pageInfo,
      nodes: nodes.map((node) => ({
        ...toComment(node),
        replies: once(() => readReplies(node.id, node.comments)),
      })),
    };
  }

  const holds = (marker: string) => (post: Comment) => post.own && post.body.includes(marker);

  return {
    check: () => Promise.resolve().then(() => void category()),
    list: () => nodesOf((after) => readPage(DIGESTS, after)),
    recentlyActive: once(async () => (await readPage(ACTIVE_DIGESTS)).nodes),
    createOnce: async (marker, title, body) => {
      const variables = { repositoryId: setup.id, categoryId: category(), title, body };
      try {
        return await github.writeOnce(
          async () => (await readPage(DIGESTS)).nodes.find(holds(marker)),
          async () => (await github.graphql(createdSchema, CREATE, variables)).createDiscussion.discussion,
        );
      } catch (error) {
        if (!isRefusal(error)) throw error;
        throw new GitHubError(
          `${error.message}. Give the workflow "discussions: write". If "${categoryName}" has the Announcement format, the token may not post there: change it to an open-ended discussion`,
          'refused',
        );
      }
    },
    replyOnce: async (id, marker, body, to) => {
      await github.writeOnce(
        async () => (await readReplies(id)).find(holds(marker)),
        async () =>
          (await github.graphql(repliedSchema, REPLY, { id, body, replyToId: to })).addDiscussionComment
            .comment,
      );
    },
  };
}
