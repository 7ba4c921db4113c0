import type { Conflict, Stance } from '../ledger/types';
import type { Authority } from '../ledger/item';

/** All that a citation needs to know of a finding. Every text is plain and not yet escaped. */
export interface CitedFinding {
  id: string;
  /**
   * `file` and `line` are absent for a claim that only an issue makes. For a triage entry, give the section's
   * file and an empty text.
   */
  claim: { file?: string; line?: number; text: string; words?: string };
  /** For a triage entry that disagrees with verified text: where that stands. */
  section?: { file: string; heading?: string; statement?: { text: string; line: number } };
  conflict?: Conflict;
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
  /** Its words may not be stored, so the manual gets only a link and the credit. */
  withheld?: boolean;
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

export interface MarkerPlace {
  file: string;
  line: number;
}

export interface Place extends MarkerPlace {
  text: string;
}

export interface Replacement {
  from: string;
  to: string;
}

export interface Citation {
  finding: CitedFinding;
  /** Relative to the manual's folder. */
  file: string;
  line: number;
  /** What is cited, in plain words. */
  claim: string;
  reference: Reference;
  /** Those that the markers which are taken out pointed to. */
  issues: number[];
  /** The markers that still point to the finding's issue, at their lines before the edit. */
  remaining: MarkerPlace[];
  /** Sentences on what the maintainer should check. */
  warnings: string[];
}
