import * as z from 'zod';
import { mapping, wholeNumber } from '../../base/fields';
import { linesByPost } from '../shared/changed-lines';
import { forumKeys } from '../shared/forum';
import { restoreKeys } from '../shared/restores';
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
  /** True if every post read so far has its hashes, so that a post without hashes is new. */
  seeded: z.boolean(),
  /** True if the topic was found by its title, and is not named in the configuration. */
  found: z.boolean().optional(),
  /** The number of consecutive runs in which the topic was missing. */
  missed: z.int().optional(),
});

export type WatchedTopic = z.infer<typeof watchedTopic>;

export const discourseCursor = z.object({
  seen: seenRecord,
  ...restoreKeys,
  /** The id at which a pass over the new posts stopped before it reached the floor. */
  resume_before: postId.optional(),
  /** The id that the backfill has come down to, or one of its two last stages. */
  backfill: z.union([postId, z.enum(['topics', 'done'])]).optional(),
  topics: z.record(z.string(), watchedTopic),
});

export type DiscourseCursor = z.infer<typeof discourseCursor>;
