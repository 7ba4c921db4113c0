import type { Authority } from '../ledger/item';
import type { Excerpt, JudgeName, Replacement, Stance } from '../ledger/types';
import type { ManualSettings } from '../manual/settings';
import type { Page, PlacedMarker, Span } from '../manual/types';
import type { CitationSettings } from './settings';

export interface EditSettings {
  manual: ManualSettings;
  citation: CitationSettings;
}

/** Text that replaces a span of a page's source. */
export interface Splice extends Span {
  text: string;
}

/** A change to one place of one page. Its offsets are those of the page before any edit. */
export interface Edit {
  page: Page;
  splices: Splice[];
  /** How the text that a reader sees is meant to change, as plain text. Any other change counts as damage. */
  wording?: Replacement;
  /** Where the statement that it rewords starts. Two rewordings of one statement may not make sense together. */
  statementAt?: number;
  /** The finding that the edit cites. Its post's entry in the page's references is added, or gains its quote. */
  cites?: CitedFinding;
  /** The references to insert. They are no splices, because one in a code block must move below it. */
  mentions?: { at: number; text: string }[];
  removedMarkers?: PlacedMarker[];
  addsMarker?: boolean;
}

/** A page's source before and after its edits. */
export interface EditedPage {
  before: string;
  after: string;
}

/** All that an edit needs to know of a finding. No text in it is escaped yet. */
export interface CitedFinding extends Omit<Excerpt, 'publishedAt'> {
  id: string;
  /** `file` and `line` are absent for a claim that only an issue makes. A triage entry has a file and no text. */
  claim: { file?: string; line?: number; text: string; words?: string };
  /** For a triage entry that contradicts an unmarked statement: where that statement stands. */
  section?: { file: string; heading?: string; statement?: { text: string; line: number } };
  judge?: JudgeName;
  issue?: number;
  authority: Authority;
  /** ISO 8601. */
  date: string;
  siteName: string;
  layout: 'posts' | 'videos';
  /** False for a source that is no forum: a developer's words there are cited like anyone's. */
  fromForum?: boolean;
  version?: string;
  laterVersion?: boolean;
  stance?: Stance;
  /** Its words may not be stored, so the manual gets only a link and the credit. */
  withheld?: boolean;
}

export interface EditOptions {
  /** A maintainer's text for the reference, in place of the quote. */
  detail?: string;
  /** How the author knows, such as "testing", in place of what the quote shows. */
  method?: string;
  /** The source's version, in place of the finding's. */
  version?: string;
  /** The labels that other open pull requests use. New references skip them. */
  reserved?: readonly { file: string; label: string }[];
}

export interface Reference {
  /** The label as the page shows it: "12", or "B-12". */
  label: string;
  /** One line for the list of references. */
  entry: string;
  /** The text that stands in the statement, such as "[^12]". */
  inText: string;
}

/** A line of a page. `file` is relative to the manual's folder. */
export interface PageLine {
  file: string;
  line: number;
}

export type StatementAt = PageLine & { text: string };

/** What one finding changes on a page: a citation, a correction, a version note, or a marker's return. */
export interface Change extends PageLine {
  finding: CitedFinding;
  /** The statement before the edit, as plain text. */
  claim: string;
  reference: Reference;
  /** The issues that the removed markers pointed to. */
  issues: number[];
  /** The markers that still point to the finding's issue, at their lines before the edit. */
  remaining: PageLine[];
  /** Sentences on what the maintainer should check. */
  warnings: string[];
  /** The words that a correction changes. It is absent where the sentence is left for a person to reword. */
  replaced?: Replacement;
  /** The corrected statement or the version note, as plain text. */
  corrected?: string;
  /** Other statements that give the old value for what looks like the same thing. Only a `fix` looks for them. */
  elsewhere?: StatementAt[];
}

/** The outcome of a batch of edits. */
export interface EditPlan {
  /** The changes, in the order of their findings. */
  changes: Change[];
  /** `why` is plain text that gives the cause and the next step. */
  refused: { finding: CitedFinding; why: string }[];
  /** The pages that change, by their file. */
  pages: Map<string, EditedPage>;
  /** The issues that lose their last marker. */
  freed: number[];
}
