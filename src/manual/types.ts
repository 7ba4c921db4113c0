/** A statement that is marked unverified, together with the list, table or formula that its marker covers. */
export interface Claim {
  /** The path relative to the manual's folder, with forward slashes. */
  file: string;
  /** The marker's line, from 1. */
  line: number;
  /** The first and last lines of its text and its marker. */
  startLine: number;
  endLine: number;
  /** The Markdown of its statements without references and marker. Each statement starts a line. */
  markdown: string;
  /** Plain text without the marker, including the list, table or formula that belongs to it. */
  text: string;
  /** The sentences, items, rows or lines that `text` is made of, where there are several. */
  parts?: string[];
  /** For a claim of table rows, each cell beside its column's name, as in "Ship: Tug, Speed: 4". */
  words?: string;
  /** The stretch of `text` that the marker stands in or after, where an item has other sentences too. */
  marked?: string;
  /** The headings above it, outermost first. */
  headings: string[];
  /** The text that it needs to be understood: a row's column names, an item's lead-in, the sentences around it. */
  context: string;
  /** What the marker says beside its issue numbers. */
  remark: string;
  issues: number[];
}

/** One sentence, list item, table row or line of a code block. `markdown` is a getter, which a spread loses. */
export interface Statement {
  kind: 'sentence' | 'item' | 'row' | 'code';
  /** Its first and last lines, from 1. */
  line: number;
  endLine: number;
  /** Its plain text. A row's cells are joined by " | ". */
  text: string;
  /** Its Markdown without references and marker, and without a list's bullet. A row reads "| a | b |". */
  markdown: string;
  /** For a table's row, the plain text of the header's cells. */
  columns: readonly string[] | undefined;
  /** The claim that it is, or is a part of. */
  claim: Claim | undefined;
}

/** The text under one heading, up to the next heading of any level. */
export interface Section {
  file: string;
  line: number;
  heading: string;
  /** The headings above it, outermost first and ending with its own. */
  headings: string[];
  statements: Statement[];
  /** Its heading, its tables' headers and its lone links, which state nothing but may hold a name in code. */
  signposts: Statement[];
}

export interface GlossaryEntry {
  term: string;
  /** What an abbreviation stands for. */
  expansion?: string;
}

/** Offsets into a page's source. */
export interface Span {
  start: number;
  end: number;
}

/** One way of marking a statement. */
export interface MarkerForm {
  shape: 'bracket' | 'bare' | 'comment' | 'callout';
  word: string;
  /** The signs that open and close a bracket. */
  open: string;
  close: string;
  issuePrefix: string;
  /** The marker as a person would type it. */
  example: string;
}

/** A marker as it stands in a page's source. */
export interface Marker extends Span {
  line: number;
  form: MarkerForm;
  raw: string;
  issues: number[];
  /** What it says beside its issue numbers, as Markdown. */
  remark: string;
  /** For a marker in an admonition's title, the lines of the body, from the first with text. */
  body?: LineRange;
  /** Where the marker is the admonition itself, all its spans but the body's text, with the opening lines first. */
  wrapping?: Span[];
}

/** A marker that is in use, unlike one that a page shows as an example. */
export interface PlacedMarker extends Marker {
  /** The claim is absent for a marker in the list of references. */
  claim?: Claim;
  /** The part of the claim that this marker stands for: all of it, unless the claim has several markers. */
  covers: string;
  /** The same as a claim's `words`, for the part that the marker covers. */
  words?: string;
  inCode: boolean;
  /** What citing removes, in order. A cut may take whole lines. */
  cuts: Span[];
  /** Where the reference goes, as an offset into the source before any cut. */
  referenceAt: number;
}

/** A range of lines that count from 1. Both ends are included. */
export interface LineRange {
  first: number;
  last: number;
}

export interface Page {
  file: string;
  /** The page's text, with no byte order mark and with `\n` endings. */
  source: string;
  markers: PlacedMarker[];
  /** The markers that make no claim: examples, and notes of work to do. */
  unusedMarkers: (Marker & { listsWork: boolean })[];
  codeBlocks: LineRange[];
  /** The page's list of references, from its heading to the line before the next heading. */
  references?: LineRange;
}

export interface Manual {
  /** The version of the subject that it describes, from `manual.version`. */
  version?: string | undefined;
  claims: Claim[];
  sections: Section[];
  glossary: GlossaryEntry[];
  pages: Page[];
}
