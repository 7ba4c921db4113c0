// What the page holds, as plain data. This folder turns it into markup, in Node and in the browser alike.
import type { Standing } from '../../../ledger/standing';

/** An address that `webUrl` has found fit to be a link. */
export type WebUrl = string & { readonly isChecked: true };

export interface Link {
  label: string;
  url?: WebUrl;
}

/** What a finding amounts to, most urgent first. The first four are High or Medium matches. */
export const KINDS = ['contradicts', 'changed', 'supports', 'related', 'possible', 'triage'] as const;

export type Kind = (typeof KINDS)[number];

/** A place in the manual. */
export interface SectionRow {
  heading?: string;
  place?: Link;
  chapter: string;
}

export interface ClaimRow extends SectionRow {
  id: string;
  text: string;
  standing: Standing | 'former';
  reason?: string;
  issues: Link[];
  /** Indexes into the findings, in the order to read them. */
  findings: number[];
}

export type Verb = 'cite' | 'fix' | 'accept' | 'issue' | 'route' | 'dismiss' | 'wrong';

/** Absent where the words and their author's name may not be published. */
export interface Post {
  quote: string;
  author: Link;
  day: string;
  title: Link;
  board?: string;
}

/** What it takes to filter and count a finding. */
export interface FindingRow {
  /** Its index among the findings. */
  rank: number;
  kind: Kind;
  categories: string[];
  /** Its own, then those of its copies. */
  sources: string[];
  authority: string;
  foundOn: string;
  /** The Sunday that ends the week in which it was found. */
  week: string;
  waits?: true;
  /** Indexes into the claims and the sections. */
  claim?: number;
  section?: number;
}

/** What it takes to draw or search a finding. */
export interface Details {
  id: string;
  /** The ids under which the same passage is known on the claim's other issues, or was known as a row. */
  otherIds?: string[];
  verdict: string;
  confidence?: string;
  /** For a Low match, the next likeliest claims, as indexes. */
  otherClaims?: number[];
  /** The manual's sentence that a correction disputes. */
  statement?: { text: string; place: Link };
  conflict?: { manual: string; post: string };
  post?: Post;
  /** In place of the post: why it is not shown, and where to read it. */
  unquoted?: Link[];
  /** Caveats, and what has become of it. */
  notes: Link[];
  /** The comment and the digest that tell of it, where a reply gives its commands. */
  told: Link[];
  copies?: { id: string; credit: Link }[];
  verbs: Verb[];
}

export type FullRow = FindingRow & Details;

export const CHOICES = ['category', 'chapter', 'source', 'authority'] as const;

export type Choice = (typeof CHOICES)[number];

export interface Model {
  /** The Sunday that ends the present week. */
  week: string;
  /** Whether a reply can cite or fix, which takes pull requests. */
  settlesByReply: boolean;
  /** The values of each filter with their labels, in order. */
  choices: Record<Choice, [value: string, label: string][]>;
  claims: ClaimRow[];
  sections: SectionRow[];
  /** The most worth acting on first. */
  findings: FindingRow[];
  detailsOf: (row: FindingRow) => Details;
  /** What search looks through. */
  wordsOf: (row: FindingRow) => string;
}

/** How many findings share a block of the page's data. Details are unpacked for one finding at a time. */
export const BLOCK_SIZES = { rows: 2000, words: 500, details: 20 } as const;

/** Whether the page must spare the browser's memory. */
export const isLarge = ({ findings }: Model): boolean => findings.length > 1000;

export function inFull(row: FindingRow, { detailsOf }: Model): FullRow {
  return { ...row, ...detailsOf(row) };
}

export function labelOf({ choices }: Model, choice: Choice, value: string): string {
  return choices[choice].find(([known]) => known === value)?.[1] ?? value;
}

export function rowsAt<Row>(rows: readonly Row[], indexes: readonly (number | undefined)[] = []): Row[] {
  return indexes.flatMap((index) => rows[index ?? -1] ?? []);
}
