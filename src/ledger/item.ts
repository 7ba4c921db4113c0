/** The kinds of author, with the highest authority first. */
export const AUTHORITIES = ['database', 'developer', 'changelog', 'wiki', 'community'] as const;

export type Authority = (typeof AUTHORITIES)[number];

/** One post, video, message or release note, as plain text in its author's own words, with its credit. */
export interface Item {
  /**
   * The id is unique within its source, and stays the same when the item is read again after an edit or with a
   * transcript.
   */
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
  /** The time of publication, in ISO 8601. */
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
  /** For a transcript, the second at which the word at each offset of `text` is spoken, in ascending order. */
  timeline?: { offsets: number[]; seconds: number[] };
  /** Points added to the rank of its triage entries, from 0 to 20. It never makes a match. */
  priority?: number;
  /** The text is a stand-in, such as a video's description. Fuller text may follow under the same id and replace it. */
  provisional?: boolean;
  /** The item belongs to the backfill although a later run read it, so it never draws a comment. */
  history?: true;
  /** Its author's words may not reach an issue before a maintainer has seen them. */
  triageOnly?: boolean;
  /** The author has not agreed to be named or quoted: only the link is published. */
  linkOnly?: boolean;
  /** The `authorFingerprint` of such an author, if they are known, so that people can still be counted. */
  authorPrint?: string;
}
