import type { z } from 'zod';
import { flag, listOf, text } from '../base/fields';
import type { Issues } from '../github/issues';
import type { Fetcher } from '../http/types';
import type { World } from '../base/world';
import type { DigestSection } from '../ledger/progress';
import type { Item } from '../ledger/item';

export const MODES = ['steady-state', 'backfill'] as const;

export type Mode = (typeof MODES)[number];

/** The keys that every source has. Spread them into the source's own `mapping`. */
export const commonKeys = {
  type: text,
  enabled: flag.default(true).describe('Switches the source off when false.'),
  site_name: text.optional().describe("The source's name in a citation."),
  formerly: listOf(text)
    .optional()
    .describe('Earlier names of this source, whose state and findings it takes over.'),
};

export interface CommonSettings {
  type: string;
  enabled: boolean;
  site_name?: string | undefined;
  formerly?: string[] | undefined;
  /** Maps a user name or member id to the name in citations. */
  developers?: Record<string, string>;
}

export interface SourceContext {
  /** The source's name in the configuration. */
  name: string;
  /** Its log already names the source. */
  world: World;
  http: Fetcher;
  issues: Pick<Issues, 'listOpen' | 'get' | 'canWrite' | 'commentOnce' | 'close'>;
  /** `configured` is `manual.terms`; `subject` has the names that recur all through the manual. */
  terms: { configured: readonly string[]; glossary: readonly string[]; subject: readonly string[] };
  /** The `developers` of every source together. */
  developers: Readonly<Record<string, string>>;
  /** The links that any source has seen and a `recognizeLink` knew, in canonical form. */
  leads: readonly string[];
}

/** Some items, and the cursor that holds once their findings are saved. */
export interface Batch<Cursor> {
  items: Item[];
  /** Items that were matched in a run that could not save the cache, and now only go there. */
  forCache?: Item[];
  /** The cursor is committed, so it must be plain JSON, small and bounded. */
  cursor: Cursor;
  /** The number of things read for the first time, if that is not the number of items. */
  scanned?: number;
  transcripts?: number;
  /** The number of entries that could not be read, and were skipped. */
  malformed?: number;
  /** The last batch sets this if a limit stopped the reading, and another run must go on with it. */
  unfinished?: boolean;
}

/** What became of one passage of an item. */
export interface Outcome {
  id: string;
  /** One line of plain text. */
  summary: string;
  issue?: number;
}

export interface IssueToOpen {
  marker: string;
  title: string;
  body: string;
  label: string;
}

export interface Source<Cursor> {
  /**
   * Yields what is new since `cursor`, which is absent on the first read and must not be changed in place.
   * A backfill resumes, and yields nothing once the history is read. Throws when the source fails, with a
   * sentence that names the cause and the cure; the batches yielded until then are kept. Writes nothing.
   */
  read: (cursor: Cursor | undefined, mode: Mode) => AsyncIterable<Batch<Cursor>>;
  /** Makes one cheap request for `doctor`. It resolves with what it saw, or throws as `read` does. */
  check: () => Promise<string>;
  /** Reads items again, leaving out the deleted ones. Only a source whose text may not be stored has this. */
  reread?: (ids: readonly string[]) => Promise<Item[]>;
  /** Lets a source with `reread` name the items whose text may be stored after all. By default there are none. */
  mayStore?: (item: Item) => boolean;
  /**
   * Tells the source what became of its items, once that is saved. Never called in a dry run. It must be safe
   * to repeat, since a run can die before the cursor that it returns is saved.
   */
  acknowledge?: (cursor: Cursor, outcomesOf: (itemId: string) => Promise<Outcome[]>) => Promise<Cursor>;
  /** Returns an issue that must exist before a submission can be read. The run opens it, and reads again. */
  issueToOpen?: () => IssueToOpen | undefined;
  digestSections?: (cursor: Cursor) => DigestSection[];
}

export interface SourceType<Settings extends CommonSettings, Cursor> {
  /** The service's own spelling of its name, for a source that is named after its type. */
  title: string;
  settings: z.ZodType<Settings>;
  cursor: z.ZodType<Cursor>;
  /** The columns of its digests. The default is `posts`. */
  layout?: 'posts' | 'videos';
  /** Whether a developer's post there is cited in the forums' own form. */
  isForum?: boolean;
  /** True where there is no history to walk, so that steady state need not wait for a backfill. */
  startsWithoutBackfill?: boolean;
  /** True where a week in which nothing came in is no sign of trouble, and needs no digest. */
  quietWhenUnused?: boolean;
  /** The environment variables that hold its secrets, which are kept out of logs and state. */
  secrets?: readonly string[];
  /** Says why the source cannot run, such as missing credentials. That is a notice, not a failure. */
  whyOff?: (settings: Settings, world: World) => string | undefined;
  /** Returns the canonical form of a link that this type can follow up. */
  recognizeLink?: (url: string) => string | undefined;
  /** Opens the source without making a request. It may throw a `SetupError` if a file of its own is wrong. */
  open: (settings: Settings, context: SourceContext) => Source<Cursor>;
}
