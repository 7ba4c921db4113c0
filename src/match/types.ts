// What goes into the matcher, and what comes out of it.
import type { Category, Confidence, Conflict, JudgeName, Replacement, Stance } from '../ledger/types';
import type { ManualSettings } from '../manual/settings';
import type { Manual } from '../manual/types';
import type { MatchSettings } from './settings';

/** What becomes of a post as a whole. */
export type Route = 'comment' | 'triage' | 'skip';

export interface OpenIssue {
  number: number;
  title: string;
  body: string;
}

export interface MatcherInput {
  manual: Manual;
  /** A claim that names issues can match only while one is among these. One that no marker points to is its own claim. */
  issues: readonly OpenIssue[];
  settings: { manual: ManualSettings; match: MatchSettings; issues: { required: boolean } };
}

/** All that the matcher knows of a post, video or message. */
export interface Post {
  title: string;
  /** A line break ends a paragraph, list item or table row. A transcript has one only at a long silence. */
  text: string;
  byDeveloper: boolean;
  /** Whether it comes from the database, a developer or a changelog. */
  official?: boolean;
  /** The author's name, which a language model is told. */
  author?: string | undefined;
  /** The version that the source says the post is about. It overrides any version that the text names. */
  version?: string | undefined;
  /** Addresses that the post links to, which its plain text may not show. */
  links?: readonly string[];
}

/** A quote from a post. */
export interface Passage {
  /** It is word for word `post.text.slice(start, start + quote.length)`. */
  quote: string;
  start: number;
  /** The version that the passage, post or title names, without a "v". */
  version?: string;
  /** Whether that version is later than the manual's. */
  laterVersion: boolean;
}

export interface Reasons {
  /** A model's reason, as a sentence. It is shown in place of the shared words. */
  summary?: string;
  /** The shared words and phrases as the post spells them, weightiest first. */
  terms: string[];
  numbers: string[];
  /** What speaks for it and against it, as short phrases such as "developer's post". */
  bonuses: string[];
  penalties: string[];
}

/** A claim that can match. */
export interface OpenClaim {
  /** `file` and `line` are absent where the claim comes from an issue's own text. */
  ref: { text: string; file?: string; line?: number };
  /** Its open issues, or `undefined` alone if it names none. */
  issues: (number | undefined)[];
}

export interface SectionRef {
  file: string;
  heading: string;
  line: number;
}

export interface StatementRef {
  text: string;
  line: number;
  endLine: number;
}

/** Who made a verdict, and why. */
export interface Attribution {
  judge: JudgeName;
  /** The language model's name, where that was the judge. */
  model?: string;
  reasons: Reasons;
}

/** A verdict on a claim, for one of the claim's issues. */
export interface Match extends Passage, Attribution {
  /** This is `undefined` for a claim that names no issue. */
  issue: number | undefined;
  claim: OpenClaim['ref'];
  score: number;
  confidence: Confidence;
  stance: Stance;
  /** The stance is unclear only because the post gives a part of the claim. */
  partial?: boolean;
  conflict?: Conflict;
  replacement?: Replacement;
  /** It has nearly the claim's own words and its author is no developer, so it may be a copy of the manual. */
  sameWording: boolean;
}

/** A contradiction of an unmarked statement, or a fact that the manual lacks. */
export interface TriageEntry extends Passage, Attribution {
  category: Category;
  section: SectionRef;
  /** How much it deserves a maintainer's time, from 0 to 100. It compares across posts, and with Low matches. */
  score: number;
  /** The unmarked statement of the section's page that it disagrees with. */
  statement?: StatementRef;
  /** How sure a language model is that the statement is wrong. */
  confidence?: 'high' | 'low';
  conflict?: Conflict;
  replacement?: Replacement;
}

export interface PostResult {
  route: Route;
  /** Both lists have the best entry first. There is one match for each claim and issue. */
  matches: Match[];
  triage: TriageEntry[];
}

/** A claim that came near a passage, and why it did or did not match. */
export interface NearClaim extends Attribution {
  issue: Match['issue'];
  claim: Match['claim'];
  quote: string;
  score: number;
  /** A claim that is no match has no confidence. */
  confidence?: Confidence;
  /** What becomes of it, as a phrase for a reader. */
  verdict: string;
  replacement?: Replacement;
}

export type ClaimFilter = (claim: Match['claim']) => boolean;
