// The cursor records how far each listing has been read. It goes by time, because a saved post could be deleted and the
// ids of comments are not in order.
import * as z from 'zod';
import { malformedKey } from '../shared/lenient';
import type { Thing } from './listing';

const DAY_SECONDS = 24 * 60 * 60;
/** A post that moderators approve late joins the listing under its old time. */
const OVERLAP_SECONDS = 3 * DAY_SECONDS;
/** Steady state reads this far back into a listing that no backfill has read. */
export const FIRST_READ_SECONDS = 7 * DAY_SECONDS;

const positionSchema = z.object({
  /** The time of the newest item read, in seconds. */
  newest: z.number(),
  /** The full names of the items read within the overlap. */
  seen: z.array(z.string()),
  /** The time at which steady state began. Older items are left to a backfill. */
  began: z.number().optional(),
});

export const redditCursor = z.object({
  /** The positions, by `subreddit/listing`. */
  listings: z.record(z.string(), positionSchema),
  /** The latest posts that were read by way of a crosspost. */
  folded: z.array(z.string()),
  /** The recent date ranges that had left a listing before they were read. */
  gaps: z.array(z.object({ listing: z.string(), from: z.string(), to: z.string(), found: z.string() })),
  malformed: malformedKey,
});

export type ListingPosition = z.infer<typeof positionSchema>;
export type RedditCursor = z.infer<typeof redditCursor>;

export const listingKey = (subreddit: string, listing: string): string =>
  `${subreddit.toLowerCase()}/${listing}`;

/** Returns the oldest time that steady state reads back to. */
export function floorOf(position: ListingPosition): number {
  return Math.max(position.newest - OVERLAP_SECONDS, position.began ?? 0);
}

export function isAlreadyRead(position: ListingPosition, thing: Thing): boolean {
  return thing.created_utc < floorOf(position) || position.seen.includes(thing.name);
}

/** Returns the next position. `read` is all that the listing held, back to the position's floor. */
export function advancePosition(
  position: ListingPosition,
  read: readonly Thing[],
  nowSeconds: number,
): ListingPosition {
  // One item dated in the future must not hide all that comes before it.
  const newest = Math.max(position.newest, ...read.map((thing) => Math.min(thing.created_utc, nowSeconds)));
  const floor = floorOf({ ...position, newest });
  const seen = read.filter((thing) => thing.created_utc >= floor).map((thing) => thing.name);
  return { ...position, newest, seen: seen.sort() };
}
