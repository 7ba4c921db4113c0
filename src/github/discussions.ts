import * as z from 'zod';
import { once } from '../base/once';
import { type Comment, findMarked, toAuthored } from './authored';
import type { Connection } from './connection';
import { ACTIVE_DIGESTS, COMMENTS, CREATE, DIGESTS, REPLIES, REPLY } from './documents';
import { GitHubError, isRefusal } from './errors';
import type { Setup } from './setup';

export interface Reply extends Comment {
  /** The comment that an answer to this one goes under. */
  threadId: string;
}

export interface Discussion extends Comment {
  /** Lists its comments, each followed by the replies to it. */
  replies: () => Promise<Reply[]>;
}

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

/** The Discussions of the digests' category. */
export class Discussions {
  constructor(
    private readonly github: Connection,
    private readonly setup: Setup,
    private readonly categoryName: string,
  ) {}

  /** Lists the most recently active ones, which are read once a run. */
  readonly recentlyActive = once(
    async (): Promise<Discussion[]> => (await this.readPage(ACTIVE_DIGESTS)).nodes,
  );

  /** Returns the category's id. Throws, naming the cure, when Discussions are off or the category is missing. */
  findCategory(): string {
    const { setup, categoryName: wanted } = this;
    if (!setup.hasDiscussions) {
      throw new Error(
        `Discussions are switched off in this repository, so digests wait. Switch them on with "aurora-monitor setup" or under Settings > General > Features, and create the category "${wanted}".`,
      );
    }
    const category = setup.categories.find(({ name }) => name.trim().toLowerCase() === wanted.toLowerCase());
    if (category) return category.id;
    const names = setup.categories.map(({ name }) => `"${name}"`).join(', ') || 'none';
    throw new Error(
      `There is no Discussions category "${wanted}", so digests wait. Create it by hand, or set digest.category to one that exists: ${names}.`,
    );
  }

  /** Lists them, newest first. Pages are read as they are needed. */
  list(): AsyncIterable<Discussion> {
    return nodesOf((after) => this.readPage(DIGESTS, after));
  }

  async createOnce(marker: string, title: string, body: string): Promise<Pick<Discussion, 'id' | 'url'>> {
    const variables = { repositoryId: this.setup.id, categoryId: this.findCategory(), title, body };
    try {
      return await this.github.write(
        async () => (await this.github.graphql(createdSchema, CREATE, variables)).createDiscussion.discussion,
        async () => findMarked((await this.readPage(DIGESTS)).nodes, marker),
      );
    } catch (error) {
      if (!isRefusal(error)) throw error;
      throw new GitHubError(
        `${error.message}. Give the workflow "discussions: write". If "${this.categoryName}" has the Announcement format, the token may not post there: change it to an open-ended discussion`,
        'refused',
      );
    }
  }

  async replyOnce(id: string, marker: string, body: string, threadId?: string): Promise<void> {
    await this.github.write<unknown>(
      () => this.github.graphql(repliedSchema, REPLY, { id, body, replyToId: threadId }),
      async () => findMarked(await this.readReplies(id), marker),
    );
  }

  private toComment({ id, url, body, author }: z.infer<typeof postSchema>): Comment {
    const user = author && { login: author.login, type: author.__typename };
    return { id, ...toAuthored({ body, html_url: url, user }, this.setup.viewer) };
  }

  private async readReplies(id: string, first?: ResultPage<z.infer<typeof threadSchema>>): Promise<Reply[]> {
    const replies: Reply[] = [];
    const threads = nodesOf(async (after) => {
      const { node } = await this.github.query(commentsSchema, COMMENTS, { id, after });
      if (!node) throw new GitHubError('The Discussion was deleted', 'refused', { types: ['NOT_FOUND'] });
      return node.comments;
    }, first);
    for await (const thread of threads) {
      replies.push({ ...this.toComment(thread), threadId: thread.id });
      const nested = nodesOf(
        async (after) =>
          (await this.github.query(repliesSchema, REPLIES, { id: thread.id, after })).node.replies,
        thread.replies,
      );
      for await (const reply of nested) replies.push({ ...this.toComment(reply), threadId: thread.id });
    }
    return replies;
  }

  private async readPage(document: string, after?: string): Promise<ResultPage<Discussion>> {
    const { owner, name } = this.github;
    const variables = { owner, name, categoryId: this.findCategory(), after };
    const page = (await this.github.query(listSchema, document, variables)).repository.discussions;
    const nodes = page.nodes.map((node) => ({
      ...this.toComment(node),
      replies: once(() => this.readReplies(node.id, node.comments)),
    }));
    return { ...page, nodes };
  }
}
