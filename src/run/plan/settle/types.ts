// What pull requests, credits and checklists are planned from.
import type { Issue } from '../../../github/issues';
import type { Pull } from '../../../github/pulls';
import type { ClaimStanding } from '../../../ledger/standing';
import type { Excerpt, Finding } from '../../../ledger/types';
import type { Manual } from '../../../manual/types';
import type { PullKind } from '../../../render/markdown/settle/pull-marks';
import type { SettleState } from '../../../state/settle';
import type { IssueTask, Job, Situation } from '../types';

/** The manual at the head of the default branch. */
export interface DefaultBranch {
  commit: string;
  manual: Manual;
  /** The pages that may be edited, by their path in the manual's folder. */
  bytes: ReadonlyMap<string, Buffer>;
  folder: string;
  /** This hash changes with every file but those that the monitor commits itself. */
  contentHash: string;
}

export interface PullView extends Pull {
  /** Anyone can open a pull request from a branch and then edit its body, so only a writer's body counts. */
  isTrusted: boolean;
}

/** A branch of the monitor's as GitHub shows it. */
export interface BranchView {
  name: string;
  head: string | undefined;
  /** Its pull requests, newest first. Only the open one is given where nothing has ended since the last run. */
  pulls: PullView[];
}

/** A finding that is to change the manual. */
export interface WantedChange {
  finding: Finding;
  /** How often a maintainer has asked for it. */
  asks: number;
  /** For a correction that was asked for: the id that the maintainer named, which its own branch is named for. */
  askedAs?: string;
  /** Whether its claim is in doubt, and a person has ticked it. */
  isTicked?: boolean;
}

/** A succession of pull requests with one kind of content. When one ends, the next takes what is still wanted. */
export interface Series {
  kind: PullKind;
  /** The name of its first branch. */
  name: string;
  branch: string;
  /** The changes to propose, in order of priority. */
  wanted: WantedChange[];
  /** The claims in doubt and the facts that the manual lacks are listed outside the diff. */
  doubts?: WantedChange[];
  news?: Finding[];
}

/** All that decides which findings are wanted. */
export interface SeriesInputs extends Pick<Situation, 'config' | 'manual' | 'ledger'> {
  /** The findings of claims in doubt whose box a person has ticked. */
  ticked: ReadonlySet<string>;
  standings: ReadonlyMap<string, ClaimStanding>;
  state: SettleState;
}

/**
 * What `planSettling` is given. The manual is the default branch's, and the state includes what was merged, closed
 * and unticked since the last run.
 */
export interface SettleSituation extends Situation, SeriesInputs {
  openIssues: ReadonlyMap<number, Issue>;
  today: string;
  /** The default branch, which is absent where no pull request can be built. */
  base: DefaultBranch | undefined;
  series: Series[];
  branches: BranchView[];
  /** The withheld text that was read again, by finding. */
  reread: Map<string, Excerpt | 'deleted'>;
  /** The bodies of the pull requests that may hold the byline of a withheld finding, joined. */
  bodies: string;
}

export interface SettlePlan {
  situation: SettleSituation;
  /** This state must be committed before the first write. */
  state: SettleState;
  pulls: Job[];
  credits: IssueTask[];
  checklists: IssueTask[];
  /** What cannot be done until a maintainer acts, as plain text for the log and the digests. */
  warnings: string[];
}
