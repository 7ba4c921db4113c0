// The three requests that the reader makes. All are allowed by Discourse's default robots.txt.
import * as z from 'zod';
import { HttpError, readJson } from '../../http/responses';
import type { Fetcher } from '../../http/types';
import { looseList } from '../shared/loose-list';
import { FORMAT_CHANGED_AT } from '../shared/malformed';
import { isoMoment } from '../shared/moment';
import type { DatedPost } from '../shared/restores';
import { postId } from '../shared/seen-posts';

const REGULAR_POST = 1;
const GONE = new Set([403, 404, 410]);
export const MAX_TOPIC_PAGES = 50;

/** A field that the reader can do without. */
const optional = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema.optional().catch(undefined);

const moment = z.string().transform(isoMoment).pipe(z.string());

const post = z.object({
  id: postId,
  username: z.string().trim().min(1),
  cooked: z.string(),
  created_at: moment,
  topic_id: postId,
  post_number: postId,
  updated_at: optional(moment),
  topic_title: optional(z.string()),
  topic_slug: optional(z.string()),
  category_id: optional(z.int()),
  wiki: optional(z.boolean()),
});

export type Post = z.infer<typeof post>;

/** A post, or the reason why its id has none. */
export type Listed = { id: number } & ({ post: Post } | { post?: never; why: 'withheld' | 'malformed' });

const listed = z.looseObject({ id: postId });

function classify(entry: z.infer<typeof listed>): Listed {
  const { id, hidden, user_deleted, deleted_at, post_type } = entry;
  if (hidden || user_deleted || deleted_at || (post_type ?? REGULAR_POST) !== REGULAR_POST) {
    return { id, why: 'withheld' };
  }
  const parsed = post.safeParse(entry);
  return parsed.success ? { id, post: parsed.data } : { id, why: 'malformed' };
}

const latestPage = z.object({ latest_posts: looseList(listed) });

const topicPage = z.object({
  title: optional(z.string()),
  slug: optional(z.string()),
  category_id: optional(z.int()),
  post_stream: z.object({ posts: looseList(listed), stream: optional(z.array(z.number())) }),
});

const category = z.object({
  id: z.int(),
  name: z.string(),
  slug: optional(z.string()),
  parent_category_id: optional(z.int()),
});

export type Category = z.infer<typeof category>;

export interface Page {
  /** Newest first, each id once. */
  posts: Listed[];
  /** Entries without even an id. */
  nameless: number;
}

export interface Topic {
  posts: Listed[];
  /** False when it is longer than `MAX_TOPIC_PAGES`. */
  whole: boolean;
}

export class DiscourseApi {
  constructor(
    private readonly http: Fetcher,
    private readonly url: string,
  ) {}

  private async get<Value>(path: string, schema: z.ZodType<Value>): Promise<Value> {
    const headers = { accept: 'application/json' };
    return readJson(await this.http.request(this.url + path, { headers }), schema);
  }

  /** The newest posts of the site, or those below an id. */
  async latest(before?: number): Promise<Page> {
    const path = `/posts.json${before ? `?before=${before}` : ''}`;
    const { entries, malformed } = (await this.get(path, latestPage)).latest_posts;
    const posts = [...new Map(entries.map((entry) => [entry.id, classify(entry)])).values()];
    const flawed = malformed.length + posts.filter((each) => !each.post && each.why === 'malformed').length;
    if (flawed >= FORMAT_CHANGED_AT && !posts.some((each) => each.post)) {
      throw new Error(
        `None of the ${flawed} posts from ${this.url}/posts.json can be read. Check that this is a Discourse forum; if so, its format has changed and the monitor needs an update.`,
      );
    }
    // Older versions include the id that was asked for.
    const below = posts.filter(({ id }) => id < (before ?? Infinity));
    return { posts: below.sort((a, b) => b.id - a.id), nameless: malformed.length };
  }

  /** The posts from id `highest` down, page by page as they are asked for. `first` is the newest page. */
  async *datedPosts(first: Page, highest: number): AsyncGenerator<DatedPost> {
    for (let { posts } = first; posts.length > 0;) {
      for (const { id, post } of posts) if (post) yield { id, writtenAt: post.created_at };
      ({ posts } = await this.latest(Math.min(posts.at(-1)?.id ?? 0, highest + 1)));
    }
  }

  /** Every post of a topic, or nothing if it was deleted or made private. */
  async topic(id: number): Promise<Topic | undefined> {
    const first = await this.get(`/t/${id}.json`, topicPage).catch((error: unknown) => {
      if (error instanceof HttpError && GONE.has(error.status ?? 0)) return undefined;
      throw error;
    });
    if (!first) return undefined;

    const { title, slug, category_id, post_stream } = first;
    const shared = { topic_id: id, topic_title: title, topic_slug: slug, category_id };
    const posts = new Map<number, Listed>();
    let entries = post_stream.posts.entries;
    for (let page = 1; ; page++) {
      const known = posts.size;
      for (const entry of entries) posts.set(entry.id, classify({ ...entry, ...shared }));
      // A page past the end is the last one again, never an empty one.
      const whole = posts.size === known || (post_stream.stream ?? []).every((each) => posts.has(each));
      if (whole || page === MAX_TOPIC_PAGES) return { posts: [...posts.values()], whole };
      entries = (await this.get(`/t/${id}.json?page=${page + 1}`, topicPage)).post_stream.posts.entries;
    }
  }

  async categories(): Promise<Category[]> {
    return (await this.get('/site.json', z.object({ categories: looseList(category) }))).categories.entries;
  }
}
