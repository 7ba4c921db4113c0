import type { Comment } from '../../github/types';
import type { Ledger } from '../../ledger/ledger';
import type { Obstacle } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import type { DigestKey } from '../../render/markdown/digest';
import type { Presenter } from '../../render/markdown/wording';
import type { SourceState } from '../../state/format';
import type { Config } from '../config/schema';
import type { Receipt } from '../outbox/transitions';

/** One write to GitHub. Its `marker`, which is part of its body, stops it from happening twice. */
export type Write =
  | { kind: 'comment'; issue: number; marker: string; body: string }
  | { kind: 'edit'; comment: string; body: string }
  | { kind: 'issue'; marker: string; title: string; body: string; label?: string }
  | { kind: 'discussion'; marker: string; title: string; body: string }
  /** With no `discussion`, it goes on the one that its job began with. */
  | { kind: 'reply'; discussion?: string; thread?: string; marker: string; body: string };

/** Writes that belong together, and what the outbox is told once all are done. It may need no write at all. */
export interface Job {
  source: string;
  /** Names it in a failure, as in "The comment on issue 7". */
  subject: string;
  writes: Write[];
  receipts: Receipt[];
  /** In place of `receipts`, where the issue or Discussion turns out to take no more writes. */
  ifObstructed?: (why: Obstacle) => Receipt[];
  /** For the log, once it is done. */
  note?: string;
}

/** All that planning knows of the monitor's own side. */
export interface Situation {
  config: Config;
  now: Date;
  manual: Manual;
  ledger: Ledger;
  /** The sections that this run delivers for. */
  sections: ReadonlyMap<string, SourceState>;
  /** The sources that it has read. For the others it does only what a maintainer has asked. */
  read: ReadonlySet<string>;
  presenterFor: (source: string) => Presenter;
}

export interface PostedOnIssue {
  /** The monitor's own. */
  comments: readonly Comment[];
  obstacle?: Obstacle | undefined;
}

/** An issue that could not be looked at is left out, and what is owed to it waits. */
export type PostedOnIssues = ReadonlyMap<number, PostedOnIssue>;

export interface PostedDigest {
  key: DigestKey;
  id: string;
  url: string;
  /** In it and in its replies. */
  rows: ReadonlySet<string>;
}
