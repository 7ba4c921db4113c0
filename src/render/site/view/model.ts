// These types hold the page's content as plain data. This folder turns it into markup, in Node and in the browser alike.
import type { Standing } from '../../../ledger/standing';

/** `webUrl` has checked that an address of this type is safe to link to. */
export type WebUrl = string & { readonly isChecked: true };

export interface Link {
  label: string;
  url?: WebUrl;
}

/** These are the kinds of finding, the most urgent first. The first four are High or Medium matches. */
export const KINDS = ['contradicts', 'changed', 'supports', 'related', 'possible', 'triage'] as const;

export type FindingKind = (typeof KINDS)[number];

export interface SectionRow {
  heading?: string;
  place?: Link;
  chapter: string;
}

export interface ClaimRow extends SectionRow {
  id: string;
  text: string;
  /** `unclear` is an open claim that has a High or Medium match. */
  standing: Standing | 'unclear' | 'former';
  reason?: string;
  isCited?: boolean;
  /** This open pull request holds the claim. */
  pull?: Link;
  issues: Link[];
  /** These are indexes into the findings, in reading order. */
  findings: number[];
}

export type Verb = 'cite' | 'fix' | 'accept' | 'issue' | 'route' | 'dismiss' | 'wrong';

export interface QuotedPost {
  quote: string;
  author: Link;
  day: string;
  title: Link;
  board?: string;
}

/** A row holds what is needed to filter and count a finding. */
export interface FindingRow {
  /** This is the row's index among the findings. */
  rank: number;
  kind: FindingKind;
  categories: string[];
  /** The finding's own source comes first, and then those of its copies. */
  sources: string[];
  authority: string;
  foundOn: string;
  /** This is the Sunday that ends the week in which it was found. */
  week: string;
  waits?: true;
  /** This marks a Low match that disagrees with the manual. */
  differs?: true;
  /** These are indexes into the claims and the sections. */
  claim?: number;
  section?: number;
}

/** The details hold what is needed to draw or search a finding. */
export interface FindingDetails {
  id: string;
  /** The same passage has these ids on the claim's other issues, or had them as a triage row. */
  otherIds: string[];
  verdict: string;
  confidence?: string;
  /** These are the indexes of a Low match's next likeliest claims. */
  otherClaims?: number[];
  /** A correction disputes this sentence of the manual. */
  statement?: { text: string; place: Link };
  conflict?: { manual: string; post: string };
  /** These give a language model's name and its reason. */
  judgedBy?: string;
  why?: string;
  replacement?: string;
  post?: QuotedPost;
  /** Where the post may not be published, these say why, and where to read it. */
  unquoted?: Link[];
  /** The notes give caveats, and say what has become of the finding. */
  notes: Link[];
  /** These link to the finding's comment and digest, where a reply can give commands. */
  postedAt: Link[];
  copies: { id: string; credit: Link }[];
  verbs: Verb[];
}

export type FullRow = FindingRow & FindingDetails;

export const CHOICES = ['category', 'chapter', 'source', 'authority'] as const;

export type Choice = (typeof CHOICES)[number];

export interface PageModel {
  /** This is the Sunday that ends the present week. */
  week: string;
  /** A reply can cite or fix only where pull requests are switched on. */
  settlesByReply: boolean;
  /** Each filter offers these values and labels, in order. */
  choices: Record<Choice, [value: string, label: string][]>;
  claims: ClaimRow[];
  sections: SectionRow[];
  /** The most urgent findings come first. */
  findings: FindingRow[];
  detailsOf: (row: FindingRow) => FindingDetails;
  /** Returns the words that a search looks through. */
  wordsOf: (row: FindingRow) => string;
}

/** This many findings share a block of the page's data. FindingDetails are unpacked for one finding at a time. */
export const BLOCK_SIZES = { rows: 2000, words: 500, details: 20 } as const;

/** A large page draws less, to save the browser's memory. */
export const isLarge = ({ findings }: PageModel): boolean => findings.length > 1000;

export function inFull(row: FindingRow, { detailsOf }: PageModel): FullRow {
  return { ...row, ...detailsOf(row) };
}

export function labelOf({ choices }: PageModel, choice: Choice, value: string): string {
  return choices[choice].find(([known]) => known === value)?.[1] ?? value;
}

export function rowsAt<Row>(rows: readonly Row[], indexes: readonly (number | undefined)[] = []): Row[] {
  return indexes.flatMap((index) => rows[index ?? -1] ?? []);
}
