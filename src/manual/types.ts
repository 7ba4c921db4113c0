/** One unverified statement of the manual. */
export interface Claim {
  /** Relative to the manual's folder, with forward slashes. */
  file: string;
  /** The marker's line, from 1. */
  line: number;
  /** Plain text without the marker, including the list, table or formula that belongs to it. */
  text: string;
  /** Outermost first. */
  headings: string[];
  /** What the statement leans on: a row's column names, an item's lead-in, the sentences around it. */
  context: string;
  /** What the marker says beside its issue numbers. */
  remark: string;
  issues: number[];
}

/** A sentence, list item, table row or formula, as plain text. */
export interface Statement {
  line: number;
  text: string;
  /** False where it carries a marker or belongs to a claim. */
  verified: boolean;
}

/** The text under one heading, up to the next heading of any level. */
export interface Section {
  file: string;
  line: number;
  heading: string;
  /** Outermost first, ending with this section's own. */
  headings: string[];
  statements: Statement[];
}

export interface GlossaryEntry {
  term: string;
  /** What an abbreviation stands for. */
  expansion?: string;
}

export interface Manual {
  claims: Claim[];
  sections: Section[];
  glossary: GlossaryEntry[];
}
