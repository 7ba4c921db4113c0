import type { Stance } from '../../ledger/types';
import type { Authority } from '../../ledger/item';

/** All that a citation needs to know of a finding. Every text is plain and not yet escaped. */
export interface CitedFinding {
  /**
   * `file` and `line` are absent for a claim that only an issue makes. For a triage entry, give the section's
   * file and an empty text.
   */
  claim: { file?: string; line?: number; text: string };
  issue?: number;
  quote: string;
  author: string;
  authority: Authority;
  url: string;
  /** The topic's address, or a video's channel's. */
  parentUrl?: string;
  title: string;
  /** ISO 8601. */
  date: string;
  siteName: string;
  layout: 'posts' | 'videos';
  /** False for a source that is no forum: a developer's words there are cited like anyone's. */
  fromForum?: boolean;
  seconds?: number;
  version?: string;
  laterVersion?: boolean;
  stance?: Stance;
  /** The author has not agreed to be named or quoted. */
  linkOnly?: boolean;
  notes?: readonly string[];
}

/** What a maintainer knows better than the finding does. */
export interface Particulars {
  /** What was verified, in place of the claim's text. */
  detail?: string;
  /** How the author knows, such as "testing". */
  method?: string;
  version?: string;
}

export interface Reference {
  /** As the page shows it: "12", or "B-12". */
  label: string;
  /** One line for the list of references. */
  entry: string;
  /** What takes the marker's place. */
  inText: string;
}

/** Whole lines that replace others. `line` is from 1, in the page before any change. */
export interface LineEdit {
  line: number;
  removed: string[];
  added: string[];
}
