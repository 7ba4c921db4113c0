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

export interface FindingRow {
  id: string;
  /** The ids under which the same passage is known on the claim's other issues, or was known as a row. */
  otherIds?: string[];
  kind: Kind;
  verdict: string;
  confidence?: string;
  categories: string[];
  source: string;
  authority: string;
  foundOn: string;
  /** The Sunday that ends the week in which it was found. */
  week: string;
  waits?: true;
  /** Indexes into the claims and the sections. */
  claim?: number;
  otherClaims?: number[];
  section?: number;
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
  copies?: { id: string; source: string; credit: Link }[];
  verbs: Verb[];
}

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
}

export function labelOf({ choices }: Model, choice: Choice, value: string): string {
  return choices[choice].find(([known]) => known === value)?.[1] ?? value;
}

export function rowsAt<Row>(rows: readonly Row[], indexes: readonly (number | undefined)[] = []): Row[] {
  return indexes.flatMap((index) => rows[index ?? -1] ?? []);
}
