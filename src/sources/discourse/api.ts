// Makes the reader's four kinds of request. Discourse's default robots.txt allows them all.
import * as z from 'zod';
import { readJson } from '../../http/responses';
import type { Fetcher, HttpResponse } from '../../http/types';
import { lenient, lenientText, lenientList, FORMAT_CHANGE_THRESHOLD, tryParseJson } from '../shared/lenient';
import { parseTimestamp } from '../shared/timestamp';
import type { DatedPost } from '../shared/restores';
import { postId } from '../shared/seen-posts';

const REGULAR_POST = 1;
const NOT_FOUND = new Set([404, 410]);
export const MAX_TOPIC_PAGES = 50;

const timestamp = z.string().transform(parseTimestamp).pipe(z.string());

const post = z.object({
  id: postId,
  username: z.string().trim().min(1),
  cooked: z.string(),
  created_at: timestamp,
  topic_id: postId,
  post_number: postId,
  updated_at: lenient(timestamp),
  topic_title: lenientText,
  topic_slug: lenientText,
  category_id: lenient(z.int()),
  wiki: lenient(z.boolean()),
});

export type DiscoursePost = z.infer<typeof post>;

/** A post, or the reason why its id has none. */
export interface PostEntry {
  id: number;
  post?: DiscoursePost;
  why?: 'deleted' | 'hidden' | 'malformed';
}

const listed = z.looseObject({ id: postId });

function classify(entry: z.infer<typeof listed>): PostEntry {
  const { id, hidden, user_deleted, deleted_at, post_type } = entry;
  if (user_deleted || deleted_at) return { id, why: 'deleted' };
  if (hidden || (post_type ?? REGULAR_POST) !== REGULAR_POST) return { id, why: 'hidden' };
  const parsed = post.safeParse(entry);
  return parsed.success ? { id, post: parsed.data } : { id, why: 'malformed' };
}

const latestPage = z.object({ latest_posts: lenientList(listed) });

const topicPage = z.object({
  title: lenientText,
  slug: lenientText,
  category_id: lenient(z.int()),
  post_stream: z.object({ posts: lenientList(listed), stream: lenient(z.array(z.number())) }),
});

const category = z.object({
  id: z.int(),
  name: z.string(),
  slug: lenientText,
  parent_category_id: lenient(z.int()),
});

const site = z.object({ categories: lenientList(category) });

export type DiscourseCategory = z.infer<typeof category>;

const errorAnswer = z.object({ error_type: z.string() });

/** Discourse itself says that a thing is `deleted` or `private`. An `unexplained` 404 may come from a proxy. */
export type Absence = 'deleted' | 'private' | 'unexplained';

/** Returns why a topic or post is absent, if it is. A block, a login wall or an outage is no absence. */
function absenceIn({ status, text }: HttpResponse): Absence | undefined {
  const type = tryParseJson(text, errorAnswer)?.error_type;
  if (NOT_FOUND.has(status)) return type === 'not_found' ? 'deleted' : 'unexplained';
  return status === 403 && type === 'invalid_access' ? 'private' : undefined;
}

export interface PostPage {
  /** The posts are sorted newest first, and each id occurs once. */
  posts: PostEntry[];
  /** The number of entries that are too malformed to have an id. */
  entriesWithoutId: number;
}

export interface Topic {
  posts: PostEntry[];
  /** This is false if the topic is longer than `MAX_TOPIC_PAGES`. */
  whole: boolean;
}

export class DiscourseApi {
  constructor(
    private readonly http: Fetcher,
    private readonly url: string,
  ) {}

  private request(path: string): Promise<HttpResponse> {
    return this.http.request(this.url + path, { headers: { accept: 'application/json' } });
  }

  /** Checks whether a post that has left its topic was deleted, and not moved or made private. */
  async isDeleted(id: number): Promise<boolean> {
    const response = await this.request(`/posts/${id}.json`);
    const absence = absenceIn(response);
    if (absence) return absence !== 'private';
    const { user_deleted, deleted_at } = readJson(response, listed);
    return Boolean(user_deleted || deleted_at);
  }

  /** Returns the newest posts of the site, or those below an id. */
  async latest(before?: number): Promise<PostPage> {
    const path = `/posts.json${before ? `?before=${before}` : ''}`;
    const { entries, malformed } = readJson(await this.request(path), latestPage).latest_posts;
    const posts = [...new Map(entries.map((entry) => [entry.id, classify(entry)])).values()];
    const malformedCount = malformed.length + posts.filter(({ why }) => why === 'malformed').length;
    if (malformedCount >= FORMAT_CHANGE_THRESHOLD && !posts.some((each) => each.post)) {
      throw new Error(
        `None of the ${malformedCount} posts from ${this.url}/posts.json can be read. Check that this is a Discourse forum; if so, its format has changed and the monitor needs an update.`,
      );
    }
    // Older versions include the id that was asked for.
    const below = posts.filter(({ id }) => id < (before ?? Infinity));
    return { posts: below.sort((a, b) => b.id - a.id), entriesWithoutId: malformed.length };
  }

  /** Yields the posts from id `highest` down, and fetches pages as they are needed. `first` is the newest page. */
  async *datedPosts(first: PostPage, highest: number): AsyncGenerator<DatedPost> {
    for (let { posts } = first; posts.length > 0;) {
      for (const { id, post } of posts) if (post) yield { id, writtenAt: post.created_at };
      ({ posts } = await this.latest(Math.min(posts.at(-1)?.id ?? 0, highest + 1)));
    }
  }

  /** Returns every post of a topic, or why the topic is absent. */
  async topic(id: number): Promise<Topic | Absence> {
    const first = await this.request(`/t/${id}.json`);
    const absence = absenceIn(first);
    if (absence) return absence;

    const { title, slug, category_id, post_stream } = readJson(first, topicPage);
    const shared = { topic_id: id, topic_title: title, topic_slug: slug, category_id };
    const posts = new Map<number, PostEntry>();
    let entries = post_stream.posts.entries;
    for (let page = 1; ; page++) {
      const known = posts.size;
      for (const entry of entries) posts.set(entry.id, classify({ ...entry, ...shared }));
      // A page past the end is the last one again, never an empty one.
      const whole = posts.size === known || (post_stream.stream ?? []).every((each) => posts.has(each));
      if (whole || page === MAX_TOPIC_PAGES) return { posts: [...posts.values()], whole };
      entries = readJson(await this.request(`/t/${id}.json?page=${page + 1}`), topicPage).post_stream.posts
        .entries;
    }
  }

  async categories(): Promise<DiscourseCategory[]> {
    return readJson(await this.request('/site.json'), site).categories.entries;
  }
}
