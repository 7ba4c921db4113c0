import * as z from 'zod';
import { lenientText, lenientList, hashEntry } from '../shared/lenient';

const LATEST_SECOND = 10_000_000_000;

const fields = z.object({
  name: lenientText,
  id: lenientText,
  author: z.string().nullish(),
  created_utc: z.number().min(0).max(LATEST_SECOND),
  subreddit: lenientText,
  permalink: lenientText,
  removed_by_category: lenientText,
  // Only a post has these.
  title: z.string().nullish(),
  selftext: z.string().nullish(),
  url: lenientText,
  link_flair_text: lenientText,
  crosspost_parent: lenientText,
  // Only a comment has these.
  body: z.string().nullish(),
  link_id: lenientText,
  link_title: lenientText,
});

/** A post (`t3_…`) or a comment (`t1_…`), under Reddit's own field names. */
export type Thing = z.infer<typeof fields> & {
  name: string;
  /** The post that this one crossposts. */
  original?: Thing | undefined;
};

export interface RedditListing {
  things: Thing[];
  /** The hash of each unreadable entry. */
  malformed: string[];
  after: string | undefined;
}

export const FULL_NAME = /^t[13]_[0-9a-z_-]{1,40}$/i;

const envelope = z.object({ kind: z.string(), data: z.record(z.string(), z.unknown()) });
const children = lenientList(envelope);

const container = z.union([
  z.object({ data: z.object({ after: lenientText, children }) }).transform(({ data }) => data),
  // /api/morechildren answers in this shape.
  z
    .object({ json: z.object({ data: z.object({ things: children }) }) })
    .transform(({ json }) => ({ after: undefined, children: json.data.things })),
]);

function thingOf(kind: string, data: unknown): Thing | undefined {
  const parsed = fields.safeParse(data).data;
  const name = parsed?.name ?? `${kind}_${parsed?.id ?? ''}`;
  const words = kind === 't3' ? parsed?.title : parsed?.body;
  const isWhole = typeof words === 'string' && parsed?.author !== undefined;
  return isWhole && name.startsWith(kind) && FULL_NAME.test(name) ? { ...parsed, name } : undefined;
}

function flatten(top: z.infer<typeof container>[]): RedditListing {
  const listing: RedditListing = { things: [], malformed: [], after: top.at(-1)?.after };
  // Replies join the queue as they are met, so no depth can exhaust the stack.
  const queue = [...top];
  for (const { children } of queue) {
    listing.malformed = listing.malformed.concat(children.malformed);
    for (const { kind, data } of children.entries) {
      // This is a stub for hidden replies, which the flat listing of comments gives in full.
      if (kind === 'more') continue;
      const thing = thingOf(kind, data);
      const parent: unknown = Array.isArray(data.crosspost_parent_list) && data.crosspost_parent_list[0];
      if (thing) listing.things.push(parent ? { ...thing, original: thingOf('t3', parent) } : thing);
      else listing.malformed.push(hashEntry(data));
      const replies = data.replies ? container.safeParse(data.replies).data : undefined;
      if (replies) queue.push(replies);
    }
  }
  return listing;
}

/** Parses any response that holds posts or comments: a listing, a post with its comment tree, or more children. */
export const listingSchema: z.ZodType<RedditListing> = z
  .union([container.transform((one) => [one]), z.array(container).min(1)])
  .transform(flatten);
