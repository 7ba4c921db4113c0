import type { Authority } from './item';

export const CONFIDENCES = ['high', 'medium', 'low'] as const;
export const STANCES = ['supports', 'contradicts', 'unclear'] as const;
export const JUDGES = ['words', 'meaning', 'llm'] as const;
export const CATEGORIES = ['correction', 'new coverage', 'version change', 'expanded detail'] as const;
export const ORIGINS = ['run', 'backfill', 'look-back', 'decision'] as const;
export const ACTIONS = ['issue', 'route', 'accept', 'dismiss', 'wrong', 'cite', 'fix'] as const;
/** Why an issue cannot take a comment. */
export const OBSTACLES = ['closed', 'locked', 'deleted', 'transferred'] as const;

export type Confidence = (typeof CONFIDENCES)[number];
export type Stance = (typeof STANCES)[number];
export type JudgeName = (typeof JUDGES)[number];
export type Category = (typeof CATEGORIES)[number];
export type Obstacle = (typeof OBSTACLES)[number];

/** What each side says where they disagree, such as "5%" and "10%". */
export interface Conflict {
  manual: string;
  post: string;
}

/** The correction that a judge proposes for a statement. An edit changes only the words in which the two differ. */
export interface Replacement {
  /** The whole statement as the judge saw it: plain text, or Markdown without references and marker. */
  from: string;
  /** The whole statement as it should read, in the same form. */
  to: string;
}

/** A claim as a finding holds it. `file` and `line` are absent where it comes from an issue's own text. */
export interface ClaimRef {
  /** The id is also absent in format version 1. */
  id?: string;
  text: string;
  /** A table's rows with their column names. The ledger sets this, and it is never stored. */
  words?: string;
  file?: string;
  line?: number;
}

/** A claim as the last run saw it. The next run uses this to find the claim again. */
export interface KnownClaim {
  id: string;
  text: string;
  file: string;
  line?: number;
  issues: number[];
  gone?: boolean;
}

/** Why a finding is out of date: its claim has left the manual (`gone`), or no longer says what was judged (`changed`). */
export type Outdated = 'gone' | 'changed';

/** Everything in a finding that comes from the item itself. */
export interface Excerpt {
  quote: string;
  author: string;
  title: string;
  url: string;
  publishedAt: string;
  parentUrl?: string;
  board?: string;
  notes?: string[];
  /** Where in a video the quote starts. */
  seconds?: number;
  linkOnly?: boolean;
  conflict?: Conflict;
  replacement?: Replacement;
  /** The judge's reason, as a sentence. */
  why?: string;
}

export type Delivery =
  { status: 'due' } | { status: 'posted'; url: string } | { status: 'undeliverable'; why: Obstacle };

/** One item's evidence on one claim, or its news for one section of the manual. */
export interface Finding {
  id: string;
  source: string;
  item: string;
  foundAt: string;
  origin: (typeof ORIGINS)[number];
  authority: Authority;
  score: number;
  /** The judge that made the verdict. Findings from format versions 1 and 2 do not record it. */
  judge?: JudgeName;
  /** The language model's name, where that was the judge. */
  model?: string;
  version?: string;
  laterVersion?: boolean;
  provisional?: boolean;
  match?: {
    /** The issue is absent for a claim that names none. */
    issue?: number;
    claim: ClaimRef;
    confidence: Confidence;
    stance: Stance;
    sameWording?: boolean;
    /** The quote bears out only a part of the claim. The stance is then `unclear`. */
    partial?: boolean;
    /** For a Low match, the next likeliest claims. */
    others?: { issue?: number; claim: ClaimRef }[];
  };
  triage?: {
    category: Category;
    section: { file: string; heading: string; line: number };
    /** The plain text and line of the unmarked statement that the quote disagrees with. */
    statement?: { text: string; line: number };
    /** How sure a language model was that the statement is wrong. */
    confidence?: Exclude<Confidence, 'medium'>;
  };
  /** The excerpt is never stored where `withheld` is set. */
  excerpt?: Excerpt;
  /** Where the text may not be stored, these fields find the passage again and recognise a copy of it. */
  withheld?: { start: number; length: number; hash: string; sketch: string; link: string; author?: string };
  /** The state of its comment. It is absent where the finding gets none. */
  comment?: Delivery;
  /** The address of the digest or report that has its row. It is empty where the finding gets no row. */
  listed?: string;
  listedOn?: string;
  /** Its post no longer says so (`edit`), or it was judged again (`judgement`). `by` is the finding that replaced it. */
  superseded?: { why: 'edit' | 'judgement'; by?: string };
  /** The ledger sets this, and it is never stored. */
  outdated?: Outdated;
  /** The finding that this one repeats. */
  copyOf?: string;
  /** The row that a maintainer sent to this issue. */
  routedFrom?: string;
}

/** What a maintainer said of a finding. */
export interface Decision {
  finding: string;
  action: (typeof ACTIONS)[number];
  issue?: number;
  by: string;
  at: string;
  /** The id of the reply that gave the command. */
  reply: string;
}
