// What is known of a source's reading, for the digest, the page and `status`.

/** The counts of one digest or report. */
export interface Tally {
  scanned: number;
  transcripts: number;
  skipped: number;
  malformed: number;
  /** Triage entries that ranked below the ones that are kept. */
  unlisted: number;
}

export interface Health {
  lastSuccess?: string;
  failingSince?: string;
  reason?: string;
}

export interface Progress {
  type: string;
  startedOn: string;
  /** The Sunday up to which digests are posted. Absent until the first backfill is complete. */
  digestedThrough?: string;
  health: Health;
}

/** A part of the digest that is the source's own. All of it is plain text; the digest escapes it. */
export interface DigestSection {
  heading: string;
  entries: { text: string; link?: { label: string; url: string } }[];
}
