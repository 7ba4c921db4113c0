import * as z from 'zod';
import { mapping, oneOf } from '../../base/fields';
import { AUTHORITIES } from '../../ledger/item';
import { linesByPost } from '../shared/changed-lines';
import { keywordsKey } from '../shared/priority';
import { remarksKey } from '../shared/remarks';
import { commonKeys } from '../source';

export const feedSettings = mapping({
  ...commonKeys,
  // Unlike a site's address it keeps its closing slash, since "/feed/" and "/feed" can differ.
  url: z
    .string()
    .trim()
    .pipe(z.url({ protocol: /^https?$/, error: 'must be an address that starts with https:// or http://' }))
    .describe('The address of an RSS or Atom feed.'),
  authority: oneOf(AUTHORITIES).default('community').describe('The authority level of all its entries.'),
  keywords: keywordsKey,
});

export type FeedSettings = z.infer<typeof feedSettings>;

export const feedCursor = z.object({
  /** Absent in a cursor of 1.0, whose entries lack their traits. */
  format: z.literal(2).optional(),
  /** For conditional requests. `of` is a hash of the address that gave them. */
  validators: z.object({ of: z.string(), etag: z.string().optional(), modified: z.string().optional() }),
  /** In the order first seen, each as `knownLine` writes it. */
  entries: z.array(z.string()),
  /** Of the entries that the feed still shows. */
  lines: linesByPost,
  notices: remarksKey.optional(),
});

export type FeedCursor = z.infer<typeof feedCursor>;
