// These types describe how far a source has been read, for the digest, the page and `status`.
import * as z from 'zod';
import { dayOf, daysBetween } from '../base/dates';

// Runs are daily, and GitHub now and then drops a scheduled one.
const STALE_AFTER_DAYS = 2;
// Around midnight, two good clocks may differ on the date.
const DAYS_AHEAD_ALLOWED = 1;

const day = z.iso.date();
const count = z.int().nonnegative();

/** The counts of one digest or report. */
export const tallySchema = z.object({
  scanned: count,
  transcripts: count,
  skipped: count,
  malformed: count,
  /** The number of triage entries that ranked too low to get a row. */
  unlisted: count,
});

export const progressSchema = z.object({
  type: z.string(),
  startedOn: day,
  /** The Sunday up to which digests are posted. Absent until the first backfill is complete. */
  digestedThrough: day.optional(),
  /** The date of a backfill's report that is still to be posted. */
  reportDue: day.optional(),
  health: z.object({
    lastSuccess: day.optional(),
    failingSince: day.optional(),
    reason: z.string().optional(),
  }),
});

export type Tally = z.infer<typeof tallySchema>;
export type SourceProgress = z.infer<typeof progressSchema>;
export type Health = SourceProgress['health'];

interface Staleness {
  label: string;
  /** The message ends with the next step. */
  message: string;
}

/** Returns a warning if a source's state shows that no run is reading it. */
export function stalenessOf(progress: SourceProgress, now: Date): Staleness | undefined {
  const { startedOn, digestedThrough, reportDue, health } = progress;
  const { lastSuccess, failingSince } = health;
  const today = dayOf(now);
  const ahead = [lastSuccess, failingSince, digestedThrough, reportDue, startedOn].find(
    (day) => day !== undefined && daysBetween(today, day) > DAYS_AHEAD_ALLOWED,
  );
  if (ahead) {
    return {
      label: 'Dated in the future',
      message: `Its state is dated ${ahead}, but today is ${today}. Check the clock or --now, here and where it runs, then run it again.`,
    };
  }
  const days = daysBetween(lastSuccess ?? today, today);
  if (days <= STALE_AFTER_DAYS) return undefined;
  return {
    label: `Silent for ${days} days`,
    message: `No run has read it since ${lastSuccess ?? ''}. Check that its workflow is switched on.`,
  };
}

/** A part of the digest that is the source's own. All of it is plain text; the digest escapes it. */
export interface DigestSection {
  heading: string;
  entries: { text: string; link?: { label: string; url: string } }[];
}
