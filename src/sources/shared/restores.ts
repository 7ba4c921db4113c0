// A forum that is restored from a backup gives out post ids a second time. That shows in the dates: a post under
// an id that was read before is younger than every post that was read.
import * as z from 'zod';
import { dayOf } from '../../base/dates';
import type { World } from '../../base/world';
import { reportSiteChange, noticesKey } from './notices';
import { postId, type SeenPosts } from './seen-posts';

const restoreHistory = z.object({
  /** The date of the newest post read. */
  newest: z.string().optional(),
  /** For each restore: ids up to `up_to` are used again by the posts written later than `after`. */
  restores: z.array(z.object({ up_to: postId, after: z.string() })).optional(),
  notices: noticesKey.optional(),
});

/** Spread these keys into a forum's cursor. */
export const restoreKeys = restoreHistory.shape;

export type RestoreHistory = z.infer<typeof restoreHistory>;

export interface DatedPost {
  id: number;
  /** The date, in ISO 8601. */
  writtenAt: string;
}

/** Returns a post's item id. A post that reuses another's id after a restore is a new item, and not an edit. */
export function itemIdOf({ id, writtenAt }: DatedPost, { restores = [] }: RestoreHistory): string {
  const restore = restores.findLastIndex(({ up_to, after }) => id <= up_to && writtenAt > after);
  return restore < 0 ? String(id) : `${id}-r${restore + 1}`;
}

/**
 * Looks for a restore, and returns true if there was one. Then `seen` forgets the posts that it undid, and `cursor` records it.
 * @param posts the forum's posts from the newest down, which are read only as far as the first old one
 */
export async function detectRestore(
  posts: AsyncIterable<DatedPost> | Iterable<DatedPost>,
  seen: SeenPosts,
  cursor: RestoreHistory,
  world: World,
): Promise<boolean> {
  const { newest } = cursor;
  const { highest } = seen;
  if (newest === undefined) return false;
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
  if (!isRestored) return false;
  seen.forgetAbove(survivor);
  cursor.restores = [...(cursor.restores ?? []), { up_to: highest, after: newest }];
  reportSiteChange(
    cursor,
    `The forum seems to have been restored from a backup: on ${dayOf(world.now)} it was using the post ids after ${survivor} again. Its new posts are read. Links to the earlier posts with those ids may now lead to others.`,
    world,
  );
  return true;
}
