import type { Category, Confidence, Conflict, Stance } from '../ledger/types';
import type { ManualSettings } from '../manual/settings';
import type { Manual } from '../manual/types';
import type { MatchSettings } from './settings';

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
  /** The author's name, which a language model is told. */
  author?: string | undefined;
  /** The version that the source says the post is about. It overrides any version that the text names. */
  version?: string | undefined;
  /** Addresses that the post links to, which its plain text may not show. */
  links?: readonly string[];
}

export interface Passage {
  /** Word for word: `post.text.slice(start, start + quote.length)`, at most 600 characters. */
  quote: string;
  start: number;
  /** The version that the passage, post or title names, without a "v". */
  version?: string;
  /** Whether that version is later than the manual's. */
  laterVersion: boolean;
}

export interface Reasons {
  /** Why it matches, as a sentence, where more than shared words says so. */
  summary?: string;
  /** Shared words and phrases as people spell them, weightiest first. */
  terms: string[];
  numbers: string[];
  /** Short phrases fit for a reader, such as "developer's post". */
  bonuses: string[];
  penalties: string[];
}

export interface Match extends Passage {
  /** `undefined` for a claim that names none. */
  issue: number | undefined;
  /** `file` and `line` are absent where the claim comes from the issue's own text. */
  claim: { text: string; file?: string; line?: number };
  score: number;
  confidence: Confidence;
  stance: Stance;
  conflict?: Conflict;
  /** Nearly the claim's own words, from someone who is no developer: it may be a copy. */
  sameWording: boolean;
  reasons: Reasons;
}

export interface TriageEntry extends Passage {
  category: Category;
  section: { file: string; heading: string; line: number };
  /** 0 to 100: how much it deserves a maintainer's time. Comparable between posts, and with Low matches. */
  score: number;
  /** The verified sentence of the section's page that it disagrees with, and what each of the two says. */
  statement?: { text: string; line: number };
  conflict?: Conflict;
  reasons: Reasons;
}

export interface PostResult {
  route: Route;
  /** Best first, one for each claim and issue. */
  matches: Match[];
  /** Best first. */
  triage: TriageEntry[];
}

/** A claim that came near a passage, and why it did or did not match. */
export interface NearClaim {
  issue: Match['issue'];
  claim: Match['claim'];
  quote: string;
  score: number;
  /** Absent where it is no match at all. */
  confidence?: Confidence;
  verdict: string;
  reasons: Reasons;
}

export type ClaimFilter = (claim: Match['claim']) => boolean;

export interface Matcher {
  /** Every claim that can match, once for each of its open issues, or once if it names none. */
  claims: readonly Pick<Match, 'issue' | 'claim'>[];
  match: (post: Post) => PostResult;
  /**
   * A result for each post, in their order. No result depends on the rest of the batch.
   * @param only gives just the matches with these claims, and no triage
   */
  matchAll: (posts: readonly Post[], only?: ClaimFilter) => Promise<PostResult[]>;
  /** The claims nearest to a post, best first, including those that fell short. */
  explain: (post: Post, most: number) => NearClaim[];
}
