import * as z from 'zod';

/** The kinds of author, with the highest authority first. */
export const AUTHORITIES = ['database', 'developer', 'changelog', 'wiki', 'community'] as const;

export type Authority = (typeof AUTHORITIES)[number];

/** One post, video, message or release note, as plain text in its author's own words, with its credit. */
export const itemSchema = z.object({
  /**
   * The id is unique within its source, and stays the same when the item is read again after an edit or with a
   * transcript.
   */
  id: z.string(),
  title: z.string(),
  /** A line break ends a paragraph, list item or table row. */
  text: z.string(),
  /**
   * All that an edited post now says, where `text` holds only its new and changed lines.
   * `text` is empty if lines were only removed.
   */
  wholeText: z.string().optional(),
  /** The name to credit. */
  author: z.string(),
  authority: z.enum(AUTHORITIES),
  /** The permalink to this very item. */
  url: z.string(),
  /** The time of publication, in ISO 8601. */
  publishedAt: z.string(),
  /** The version that the source gives the item, such as a release's. Otherwise its title or text may name one. */
  version: z.string().optional(),
  /** The topic's address, or a video's channel's. */
  parentUrl: z.string().optional(),
  board: z.string().optional(),
  /** Addresses that the author linked to. */
  links: z.array(z.string()).optional(),
  /** Caveats shown beside a quote, such as "from automatic captions". */
  notes: z.array(z.string()).optional(),
  /** For a transcript, the second at which the word at each offset of `text` is spoken, in ascending order. */
  timeline: z.object({ offsets: z.array(z.number()), seconds: z.array(z.number()) }).optional(),
  /** Points added to the rank of its triage entries, from 0 to 20. It never makes a match. */
  priority: z.number().optional(),
  /** The text is a stand-in, such as a video's description. Fuller text may follow under the same id and replace it. */
  provisional: z.boolean().optional(),
  /** The item belongs to the backfill although a later run read it, so it never draws a comment. */
  history: z.literal(true).optional(),
  /** Its author's words may not reach an issue before a maintainer has seen them. */
  triageOnly: z.boolean().optional(),
  /** The author has not agreed to be named or quoted: only the link is published. */
  linkOnly: z.boolean().optional(),
  /** The `authorFingerprint` of such an author, if they are known, so that people can still be counted. */
  authorPrint: z.string().optional(),
});

export type Item = z.infer<typeof itemSchema>;
