/** Highest first. */
export const AUTHORITIES = ['database', 'developer', 'changelog', 'wiki', 'community'] as const;

export type Authority = (typeof AUTHORITIES)[number];

/** What a source hands to the matcher: plain text that this author wrote or said, and how to credit it. */
export interface Item {
  /** Stable, and unique within its source. Text that is read again (an edit, a transcript) keeps the id. */
  id: string;
  title: string;
  /** A line break ends a paragraph, list item or table row. */
  text: string;
  /**
   * All that an edited post now says, where `text` holds only its new and changed lines.
   * `text` is empty if lines were only removed.
   */
  wholeText?: string;
  /** The name to credit. */
  author: string;
  authority: Authority;
  /** The permalink to this very item. */
  url: string;
  /** ISO 8601. */
  publishedAt: string;
  /** The version that the source gives the item, such as a release's. Otherwise its title or text may name one. */
  version?: string;
  /** The topic's address, or a video's channel's. */
  parentUrl?: string;
  board?: string;
  /** Addresses that the author linked to. */
  links?: string[];
  /** Caveats shown beside a quote, such as "from automatic captions". */
  notes?: string[];
  /** For a transcript: when the word at each offset of `text` is spoken, in ascending order. */
  timeline?: { offsets: number[]; seconds: number[] };
  /** Points added to the rank of its triage entries, from 0 to 20. It never makes a match. */
  priority?: number;
  /** Stands in for fuller text that may follow under the same id, and then gives way to it. */
  provisional?: boolean;
  /** Belongs to the backfill, though a later run read it: it never draws a comment. */
  history?: true;
  /** From someone whose word may not reach an issue unreviewed. */
  triageOnly?: boolean;
  /** The author has not agreed to be named or quoted: only the link is published. */
  linkOnly?: boolean;
  /** Such an author's `authorPrint`, where they are known, so that people can be counted. */
  authorPrint?: string;
}
