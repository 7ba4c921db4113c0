import * as z from 'zod';
import { mapping, oneOf } from '../../base/fields';
import { AUTHORITIES } from '../../ledger/item';
import { linesByPost } from '../shared/changed-lines';
import { keywordsKey } from '../shared/priority';
import { noticesKey } from '../shared/notices';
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
  /** This is absent in a cursor of release 1.0, whose entries lack their traits. */
  format: z.literal(2).optional(),
  /** The headers for a conditional request. `of` is a hash of the address that sent them. */
  validators: z.object({ of: z.string(), etag: z.string().optional(), modified: z.string().optional() }),
  /** The known entries in the order first seen, as `formatKnownEntry` writes them. */
  entries: z.array(z.string()),
  /** The line hashes of the entries that the feed still shows. */
  lines: linesByPost,
  notices: noticesKey.optional(),
});

export type FeedCursor = z.infer<typeof feedCursor>;
