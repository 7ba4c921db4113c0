// A forum that is restored from a backup gives out post ids a second time. That shows in the dates: a post under
// an id that was read before is younger than every post that was read.
import * as z from 'zod';
import { dayOf } from '../../base/dates';
import type { World } from '../../base/world';
import { notify, remarksKey } from './remarks';
import { postId, type SeenPosts } from './seen-posts';

const timeline = z.object({
  /** The date of the newest post read. */
  newest: z.string().optional(),
  /** For each restore: ids up to `up_to` are used again by the posts written later than `after`. */
  restores: z.array(z.object({ up_to: postId, after: z.string() })).optional(),
  notices: remarksKey.optional(),
});

/** Spread them into a forum's cursor. */
export const timelineKeys = timeline.shape;

export type Timeline = z.infer<typeof timeline>;

export interface DatedPost {
  id: number;
  /** ISO 8601. */
  writtenAt: string;
}

/** A post that took over another's id is another item, not an edit. */
export function itemIdOf({ id, writtenAt }: DatedPost, { restores = [] }: Timeline): string {
  const restore = restores.findLastIndex(({ up_to, after }) => id <= up_to && writtenAt > after);
  return restore < 0 ? String(id) : `${id}-r${restore + 1}`;
}

/**
 * Looks for a restore. If there was one, `seen` forgets the posts that it undid, and `cursor` records it.
 * @param posts the forum's posts from the newest down, which are read only as far as the first old one
 */
export async function noticeRestore(
  posts: AsyncIterable<DatedPost> | Iterable<DatedPost>,
  seen: SeenPosts,
  cursor: Timeline,
  world: World,
): Promise<void> {
  const { newest } = cursor;
  const { highest } = seen;
  if (newest === undefined) return;
  let isRestored = false;
  let survivor = 0;
  for await (const { id, writtenAt } of posts) {
    if (id > highest) continue;
    if (writtenAt <= newest) {
      survivor = id;
      break;
    }
    isRestored ||= seen.has(id);
  }
  if (!isRestored) return;
  seen.forgetAbove(survivor);
  cursor.restores = [...(cursor.restores ?? []), { up_to: highest, after: newest }];
  notify(
    cursor,
    `The forum seems to have been restored from a backup: on ${dayOf(world.now)} it was using the post ids after ${survivor} again. Its new posts are read. Links to the earlier posts with those ids may now lead to others.`,
    world,
  );
}
