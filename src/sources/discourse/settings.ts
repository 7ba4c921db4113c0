import * as z from 'zod';
import { mapping, wholeNumber } from '../../base/fields';
import { linesByPost } from '../shared/changed-lines';
import { forumKeys } from '../shared/forum-settings';
import { timelineKeys } from '../shared/restores';
import { postId, seenRecord } from '../shared/seen-posts';

export const DAILY_PAGES = 500;

export const discourseSettings = mapping({
  ...forumKeys,
  max_pages: wholeNumber(1, 10_000)
    .optional()
    .describe(
      `The pages of posts, 50 to a page, read in one run. The next run goes on from there. If left out, ${DAILY_PAGES} in a daily run, and all in a backfill.`,
    ),
  overlap_posts: wholeNumber(0, 5000)
    .default(200)
    .describe('How many known posts are listed again, to find one that turned up late among them.'),
});

export type DiscourseSettings = z.infer<typeof discourseSettings>;

const watchedTopic = z.object({
  lines: linesByPost,
  /** Every post read so far has its hashes, so one with none is new. */
  seeded: z.boolean(),
  /** Found by its title, not named in the configuration. */
  found: z.boolean().optional(),
  /** The runs in a row that it was gone. */
  missed: z.int().optional(),
});

export type WatchedTopic = z.infer<typeof watchedTopic>;

export const discourseCursor = z.object({
  seen: seenRecord,
  ...timelineKeys,
  /** Where a pass over the new posts stopped, short of the floor. */
  resume_before: postId.optional(),
  /** The id that the backfill has come down to, then its two last stages. */
  backfill: z.union([postId, z.enum(['topics', 'done'])]).optional(),
  topics: z.record(z.string(), watchedTopic),
});

export type DiscourseCursor = z.infer<typeof discourseCursor>;
