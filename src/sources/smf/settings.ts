import * as z from 'zod';
import { mapping } from '../../base/fields';
import { linesByPost } from '../shared/changed-lines';
import { forumKeys } from '../shared/forum';
import { noticesKey } from '../shared/notices';
import { restoreKeys } from '../shared/restores';
import { seenRecord } from '../shared/seen-posts';

export const smfSettings = mapping({
  ...forumKeys,
  url: forumKeys.url
    .transform((url) => url.replace(/\/index\.php$/i, ''))
    .describe(forumKeys.url.description ?? ''),
  developers: forumKeys.developers.superRefine((developers, context) => {
    for (const key of Object.keys(developers).filter((each) => !/^\d+$/.test(each))) {
      const message = 'must be a member id, the number after "u=" in the address of the profile';
      context.addIssue({ code: 'custom', path: [key], message });
    }
  }),
});

export type SmfSettings = z.infer<typeof smfSettings>;

export const smfCursor = z.object({
  seen: seenRecord,
  ...restoreKeys,
  /** The `boards` that were read. A change brings old posts into view, which are not new. */
  scope: z.string(),
  /** The boards seen so far, from id to name. */
  boards: z.record(z.string(), z.string()),
  /** The line hashes of the watched topics' posts that the feed still shows. */
  lines: linesByPost,
  backfill: z
    .object({
      /** Later posts belong to steady state. */
      up_to: z.int(),
      /** The boards still to read. An empty id stands for the whole forum. */
      left: z.array(z.string()),
      oldest: z.string().optional(),
      day: z.string(),
    })
    .optional(),
  /** The notices about what the feeds could not show. */
  remarks: noticesKey,
});

export type SmfCursor = z.infer<typeof smfCursor>;
