import type { World } from '../../base/world';
import type { PullText, Pull } from '../../github/pulls';
import type { Issue, Repository } from '../../github/types';
import type { Ledger } from '../../ledger/ledger';
import type { ClaimStanding } from '../../ledger/standing';
import type { Excerpt, Finding } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import type { Presenter } from '../../render/markdown/wording';
import type { Build, SettleState } from '../../state/settle';
import type { Config } from '../config/schema';

/** What a run hands to the settling of claims. */
export interface SettleContext {
  world: World;
  config: Config;
  repository: Repository;
  /** As the checkout has it. */
  manual: Manual;
  openIssues: ReadonlyMap<number, Issue>;
  ledgerFor: (manual: Manual) => Ledger;
  /** Reads withheld text again, by finding. Nothing for a source that this run does not read. */
  reread: (findings: readonly Finding[]) => Promise<Map<string, Excerpt | 'deleted'>>;
  stored: SettleState | undefined;
  /** Each source's `digestedThrough`. */
  digested: Record<string, string>;
  /** Tells this run from one beside it. */
  runName: string;
}

/** The manual at the default branch's head. */
export interface Head {
  commit: string;
  manual: Manual;
  /** The pages that may be edited, by their path in the manual's folder. */
  bytes: ReadonlyMap<string, Buffer>;
  folder: string;
  /** Changes with every file but those that the monitor commits itself. */
  fingerprint: string;
}

export interface SeenPull extends Pull {
  /** Anyone can open a pull request from a branch, and then edit its body. Only a writer's counts. */
  isTrusted: boolean;
}

export interface SeenBranch {
  name: string;
  head: string | undefined;
  /** Newest first. */
  pulls: SeenPull[];
}

/** A finding that is to be cited, or to correct the manual. */
export interface Wanted {
  finding: Finding;
  /** How often a maintainer has asked for it. */
  asks: number;
}

/** All that the plan is made from. */
export interface Seen extends Pick<SettleContext, 'config' | 'openIssues' | 'runName'> {
  today: string;
  /** With what has been merged, closed and unticked since the last run. */
  state: SettleState;
  /** Absent where no pull request can be built. */
  head: Head | undefined;
  manual: Manual;
  ledger: Ledger;
  standings: ReadonlyMap<string, ClaimStanding>;
  branches: SeenBranch[];
  /** The withheld text that was read again. */
  reread: ReadonlyMap<string, Excerpt | 'deleted'>;
  /** The pull requests' bodies that may hold the byline of a withheld finding, joined. */
  bodies: string;
  presenter: (source: string) => Presenter;
}

/** Brings a branch and its pull request up to date. */
export interface PullWrite extends PullText, Omit<Build, 'head'> {
  kind: 'pull-request';
  branch: string;
  /** The branch's head when it was looked at. */
  from: string | undefined;
  /** Absent where the branch is right as it is. */
  commit?: { parent: string; files: Map<string, Buffer>; diff: string };
  /** Absent where none is open. */
  pull?: SeenPull;
}

/** Closes a pull request that has nothing left, or says in it that its branch is now a person's. */
export interface PullNote {
  kind: 'pull-close' | 'pull-hold';
  branch: string;
  pull: SeenPull;
}

export interface CreditWrite {
  kind: 'credit';
  issue: number;
  pull: number;
  parts: { finding: string; text: string }[];
  ending: string;
}

export interface ChecklistWrite {
  kind: 'checklist';
  issue: number;
  text: string;
  hash: string;
  /** Otherwise only one that is there already is changed. */
  isWorthOne: boolean;
  /** For an issue that is no longer open, whose checklist is then left alone. */
  isLast: boolean;
}

export type SettleWrite = PullWrite | PullNote | CreditWrite | ChecklistWrite;

export interface SettlePlan {
  /** To be committed before the first write. */
  state: SettleState;
  /** The most valuable first. */
  writes: SettleWrite[];
  /** Plain text, for the log and the digests: what cannot be done until a maintainer acts. */
  warnings: string[];
}
