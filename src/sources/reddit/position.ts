// How far each listing has been read. It goes by time, never by a saved post, which could be deleted, nor by
// the order of ids, which comments no longer have.
import * as z from 'zod';
import { malformedKey } from '../shared/malformed';
import type { Thing } from './listing';

const DAY_SECONDS = 24 * 60 * 60;
/** A post that moderators approve late joins the listing under its old time. */
const OVERLAP_SECONDS = 3 * DAY_SECONDS;
/** How far steady state reads into a listing that no backfill has read. */
export const FIRST_LOOK_SECONDS = 7 * DAY_SECONDS;

const positionSchema = z.object({
  /** The time of the newest item read, in seconds. */
  newest: z.number(),
  /** The full names of the items read within the overlap. */
  seen: z.array(z.string()),
  /** Where steady state began. What is older is left to a backfill. */
  began: z.number().optional(),
});

export const cursorSchema = z.object({
  /** By `subreddit/listing`. */
  listings: z.record(z.string(), positionSchema),
  /** The latest posts that were read by way of a crosspost. */
  folded: z.array(z.string()),
  /** Recent stretches that had left a listing before they were read, as dates. */
  gaps: z.array(z.object({ listing: z.string(), from: z.string(), to: z.string(), found: z.string() })),
  malformed: malformedKey,
});

export type Position = z.infer<typeof positionSchema>;
export type Cursor = z.infer<typeof cursorSchema>;

export const listingKey = (subreddit: string, listing: string): string =>
  `${subreddit.toLowerCase()}/${listing}`;

/** The oldest time that a steady read goes back to. */
export function floorOf(position: Position): number {
  return Math.max(position.newest - OVERLAP_SECONDS, position.began ?? 0);
}

export function isBehind(position: Position, thing: Thing): boolean {
  return thing.created_utc < floorOf(position) || position.seen.includes(thing.name);
}

/** `read` is all that the listing held, back to the position's floor. */
export function advanced(position: Position, read: readonly Thing[], nowSeconds: number): Position {
  // One item dated in the future must not hide all that comes before it.
  const newest = Math.max(position.newest, ...read.map((thing) => Math.min(thing.created_utc, nowSeconds)));
  const floor = floorOf({ ...position, newest });
  const seen = read.filter((thing) => thing.created_utc >= floor).map((thing) => thing.name);
  return { ...position, newest, seen: seen.sort() };
}
