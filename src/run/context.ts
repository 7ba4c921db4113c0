import type { Log } from '../base/log';
import type { World } from '../base/world';
import type { Issue } from '../github/issues';
import type { Repository } from '../github/repository';
import type { Finding } from '../ledger/types';
import type { Manual } from '../manual/types';
import type { Matcher } from '../match/matcher';
import type { Pipeline } from '../match/pipeline';
import type { DigestKey } from '../render/markdown/digest';
import type { Presenter } from '../render/markdown/wording';
import type { Mode, Source } from '../sources/source';
import type { SourceState } from '../state/format';
import type { Config } from './config/schema';
import type { LlmQueue } from './llm-queue';
import type { RunMode } from './mode';
import type { Outbox } from './outbox/outbox';
import type { Results } from './results';
import type { TextCache } from './text-cache';

/** A source that this run reads, with all that the run keeps for it. `source` does the reading itself. */
export interface Reader {
  readonly name: string;
  readonly source: Source<unknown>;
  /** How the source is read. This is `backfill` in a daily run too, if an earlier backfill was cut off. */
  readonly mode: Mode;
  readonly cache: TextCache;
  readonly llm: LlmQueue;
  readonly log: Log;
  /** The source's section of the state as it was before this run read anything. */
  readonly before: SourceState;
  /** The entries that have a row on GitHub, which the state may not know of. They are exempt from `max_triage`. */
  readonly postedRows: Record<DigestKey['kind'], Map<string, Finding>>;
}

/** What the stages of a run share. The state changes only through `outbox`, and the outcome through `results`. */
export interface Run {
  readonly world: World;
  readonly config: Config;
  readonly mode: RunMode;
  readonly dryRun: boolean;
  /** A backfill's dry run estimates the language model's tokens, and asks it nothing. */
  readonly onlyEstimates: boolean;
  readonly repository: Repository;
  readonly manual: Manual;
  readonly matcher: Matcher;
  /** Matches posts against `matcher`'s indexes, with the local models where they are switched on and work. */
  readonly pipeline: Pipeline;
  readonly openIssues: ReadonlyMap<number, Issue>;
  /** This is empty where the run only carries out commands. */
  readonly readers: readonly Reader[];
  /** Returns what the renderers need for one source. Its links point into the checkout's manual by default. */
  readonly presenterFor: (source: string, manual?: Manual) => Presenter;
  readonly outbox: Outbox;
  readonly results: Results;
}
