// The planners' inputs and outputs. A planner is a pure function: given a `Situation` and what is already posted, it
// returns the jobs that are still to do.
import type { Pull, PullText } from '../../github/pulls';
import type { Comment } from '../../github/authored';
import type { NewCommit } from '../../github/branches';
import type { Ledger } from '../../ledger/ledger';
import type { Obstacle } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import type { DigestKey } from '../../render/markdown/digest';
import type { OpenPulls, Presenter } from '../../render/markdown/wording';
import type { SourceState } from '../../state/format';
import type { Build } from '../../state/settle';
import type { Config } from '../config/schema';
import type { Receipt } from '../outbox/transitions';

/** Moves a branch to a new commit, unless it has left `from` or its pull request is no longer open. */
export interface PushWrite {
  kind: 'push';
  branch: string;
  from: string | undefined;
  pull: number | undefined;
  commit: NewCommit & { diff: string };
  build: Omit<Build, 'head'>;
}

/** Sets the text of a branch's pull request, and opens one where there is none. */
export interface PullWrite extends PullText {
  kind: 'pull';
  branch: string;
  /** The commit that the text describes, unless the job has pushed a newer one. */
  head: string;
  /** The open pull request as the planner saw it. */
  pull: Pull | undefined;
  closes?: boolean;
}

/** One write to GitHub. Its `marker`, which is part of its body, stops it from happening twice. */
export type Write =
  | { kind: 'comment'; issue: number; marker: string; body: string }
  | { kind: 'edit'; comment: string; body: string }
  | { kind: 'issue'; marker: string; title: string; body: string; label?: string }
  | { kind: 'discussion'; marker: string; title: string; body: string }
  /** With no `discussion`, the reply goes on the one that its job has just created. */
  | { kind: 'reply'; discussion?: string; thread?: string; marker: string; body: string }
  | PushWrite
  | PullWrite
  /** Says in a pull request that its branch has a person's commit. */
  | { kind: 'hold'; pull: number };

/**
 * Writes to GitHub that belong together, and the receipts that the outbox gets once all are done. It may have no
 * writes. It has nothing to do with a workflow's job.
 */
export interface Job {
  /** Absent for pull requests, credits and checklists, which belong to no source. */
  source?: string;
  /** The job's name in a failure, as in "The comment on issue 7". */
  subject: string;
  writes: Write[];
  receipts: Receipt[];
  /** Gives the receipts to use where the issue or Discussion turns out to take no more writes. */
  ifObstructed?: (why: Obstacle) => Receipt[];
  /** The line for the log, once the job is done. */
  note?: string;
}

/** Work on one issue, whose jobs can be planned only once the monitor's comments there have been read. */
export interface IssueTask {
  issue: number;
  source?: string;
  plan: (posted: PostedOnIssue) => Job[];
}

/** What every planner is given: the configuration, the manual and the monitor's records. */
export interface Situation {
  config: Config;
  now: Date;
  manual: Manual;
  ledger: Ledger;
  /** The sections that this run delivers for. */
  sections: ReadonlyMap<string, SourceState>;
  /** The sources that this run has read. For the others it does only what a maintainer has asked. */
  read: ReadonlySet<string>;
  presenterFor: (source: string) => Presenter;
  openPulls: OpenPulls;
}

export interface PostedOnIssue {
  /** The monitor's own comments. */
  comments: readonly Comment[];
  obstacle?: Obstacle | undefined;
}

export interface PostedDigest {
  key: DigestKey;
  id: string;
  url: string;
  /** The ids of the rows in the digest and in its replies. */
  rows: ReadonlySet<string>;
}
