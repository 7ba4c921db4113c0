// The interface through which the rest of the program reads and writes a repository.
import type { Budget } from './budget';
import type { Obstacle } from '../ledger/types';
import type { Pulls } from './pulls';

export interface Issue {
  number: number;
  title: string;
  body: string;
  url: string;
  open: boolean;
  locked: boolean;
  /** Empty for a deleted account. */
  author: string;
  createdAt: string;
  /** Whether it was opened with the identity that the monitor runs under. */
  own?: boolean;
}

export interface Comment {
  id: string;
  body: string;
  url: string;
  author: string;
  /** Whether it was written with the identity that the monitor runs under. A marker counts only in such a text. */
  own: boolean;
}

export interface IssueComment extends Comment {
  /** The issue or pull request that it is on. */
  issue: number;
}

/** The repository's issues. A failed call throws a `GitHubError`. */
export interface Issues {
  /** Lists the open issues with a label, without pull requests. */
  listOpen: (label: string) => Promise<Issue[]>;
  /** Returns undefined where the issue was deleted or transferred, or is a pull request. */
  get: (issue: number) => Promise<Issue | undefined>;
  comments: (issue: number) => Promise<Comment[]>;
  /** Returns why the issue can take no comment, if it cannot. */
  obstacle: (issue: number) => Promise<Obstacle | undefined>;
  /**
   * Lists the comments on any issue or pull request after the one with this id, oldest first. With no id, it lists
   * the last few hundred.
   */
  commentsAfter: (id: string | undefined) => Promise<IssueComment[]>;
  /**
   * Posts a comment unless one of the monitor's own on that issue already holds `marker`, which must be part
   * of `body`. Returns the comment's address.
   */
  commentOnce: (issue: number, marker: string, body: string) => Promise<string>;
  editComment: (id: string, body: string) => Promise<void>;
  /** Opens an issue unless one of the monitor's own already holds `marker`. Returns its number. */
  openOnce: (marker: string, title: string, body: string, label?: string) => Promise<number>;
  close: (issue: number) => Promise<void>;
  /** Returns whether an account has write access. GitHub is asked once a run for each. */
  canWrite: (login: string) => Promise<boolean>;
}

export interface Reply extends Comment {
  /** The comment that an answer to this one goes under. */
  threadId: string;
}

export interface Discussion extends Comment {
  /** Lists its comments, each followed by the replies to it. */
  replies: () => Promise<Reply[]>;
}

/** The Discussions of the digests' category. */
export interface Discussions {
  /** Throws, naming the cure, when Discussions are off or the category is missing. */
  check: () => Promise<void>;
  /** Lists them, newest first. Pages are read as they are needed. */
  list: () => AsyncIterable<Discussion>;
  /** Lists the most recently active ones, which are read once a run. */
  recentlyActive: () => Promise<Discussion[]>;
  createOnce: (marker: string, title: string, body: string) => Promise<Pick<Discussion, 'id' | 'url'>>;
  replyOnce: (discussionId: string, marker: string, body: string, threadId?: string) => Promise<void>;
}

/** The files of the branch that holds the state. */
export interface Files {
  /** Returns the branch as it is at this moment. Later commits do not change what the snapshot reads. */
  snapshot: () => Promise<Snapshot>;
}

export interface Snapshot {
  read: (path: string) => Promise<string | undefined>;
  /** Returns the new snapshot, or undefined where the branch has moved on or the outcome is unknown. */
  commit: (message: string, files: ReadonlyMap<string, string>) => Promise<Snapshot | undefined>;
}

export interface NewCommit {
  parent: string;
  headline: string;
  files: ReadonlyMap<string, Buffer>;
}

/** The branches that the monitor proposes changes on, and the default branch that it builds them from. */
export interface Branches {
  defaultBranch: string;
  /** Returns undefined where the branch does not exist. */
  head: (branch: string) => Promise<string | undefined>;
  /** Returns the blob id of each file of a commit, by path, or undefined where GitHub will not list them all. */
  listFiles: (commit: string) => Promise<Map<string, string> | undefined>;
  read: (path: string, commit: string) => Promise<Buffer | undefined>;
  /** Makes a commit that no branch points to yet. The branch `scratch` exists only meanwhile. */
  draft: (scratch: string, commit: NewCommit) => Promise<string>;
  /** Points a branch at a commit. Returns false, and changes nothing, where it is no longer at `from`. */
  move: (branch: string, from: string | undefined, to: string) => Promise<boolean>;
}

export interface Repository {
  /** The web address of a file on the default branch. */
  fileUrl: (path: string) => string;
  issues: Issues;
  discussions: Discussions;
  files: Files;
  branches: Branches;
  pulls: Pulls;
  budget: Budget;
}
