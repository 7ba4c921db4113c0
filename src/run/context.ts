import type { Config } from './config/schema';
import type { Draft } from '../github/dry-run';
import type { Issue, Repository } from '../github/types';
import type { Log } from '../base/log';
import type { Matcher } from '../match/types';
import type { Presenter } from '../render/markdown/wording';
import type { Mode, Source } from '../sources/source';
import type { SourceState } from '../state/format';
import type { Finding } from '../ledger/types';
import type { Store } from '../state/store';
import type { World } from '../base/world';
import type { TextCache } from './text-cache';

export interface SourceResult {
  name: string;
  /** `off` and `needs-backfill` did nothing, and are no failure. */
  status: 'ok' | 'failed' | 'off' | 'needs-backfill';
  scanned: number;
  matched: number;
  triaged: number;
  comments: number;
  /** Findings whose comment is still in the outbox. */
  waiting: number;
  digestUrl?: string;
  /** Why it failed, is off or waits. */
  messages: string[];
}

/** A source that takes part in this run. */
export interface ActiveSource {
  name: string;
  source: Source<unknown>;
  /** Its part of the state, which the stages change in place. */
  section: SourceState;
  presenter: Presenter;
  cache: TextCache;
  /** Listed triage entries that a backfill has met again, as it does after the state was deleted. */
  metAgain: Finding[];
  log: Log;
  result: SourceResult;
}

/** What the stages of a run share. */
export interface Run {
  world: World;
  config: Config;
  mode: Mode;
  dryRun: boolean;
  repository: Repository;
  store: Store;
  matcher: Matcher;
  openIssues: ReadonlyMap<number, Issue>;
  sources: readonly ActiveSource[];
  /** Digests that were due and could not be posted. */
  undelivered: Draft[];
}
