import * as z from 'zod';
import { memoize } from '../base/once';
import type { Obstacle } from '../ledger/types';
import {
  type Authored,
  authoredSchema,
  type Comment,
  commentSchema,
  findMarked,
  optionalText,
  toAuthored,
} from './authored';
import type { Connection } from './connection';
import { hasStatus, obstacleIn, TRANSFERRED, unlessMissing } from './errors';

export interface Issue extends Authored {
  number: number;
  title: string;
  open: boolean;
  locked: boolean;
  createdAt: string;
}

export interface IssueComment extends Comment {
  /** The issue or pull request that it is on. */
  issue: number;
}

export const issueSchema = authoredSchema.extend({
  number: z.int(),
  title: optionalText,
  state: z.string().default('open'),
  locked: z.boolean().default(false),
  created_at: optionalText,
  pull_request: z.unknown().optional(),
});

const PAGES_WITHOUT_CURSOR = 3;
const ISSUE_NUMBER = /\/(?:issues|pull)\/(\d+)(?:#|$)/;

/** The repository's issues. A failed call throws a `GitHubError`. */
export class Issues {
  /** An issue's comments are kept until the next write to it, so that planning and then posting reads them once. */
  private readonly knownComments = new Map<number, Comment[]>();
  /** The monitor's own issues are listed once, and again only after a try whose outcome is unknown. */
  private ownIssues: Pick<Issue, 'number' | 'body'>[] | undefined;

  constructor(
    private readonly github: Connection,
    private readonly viewer: string,
  ) {}

  /** Returns whether an account has write access. GitHub is asked once a run for each. */
  readonly canWrite = memoize(async (login: string): Promise<boolean> => {
    if (login === '') return false;
    const path = `/collaborators/${encodeURIComponent(login)}/permission`;
    const answer = await this.github.find(z.object({ permission: z.string() }), path);
    return ['admin', 'maintain', 'write'].includes(answer?.permission ?? 'none');
  });

  /** Lists the open issues with a label, without pull requests. */
  async listOpen(label: string): Promise<Issue[]> {
    return (await this.list({ state: 'open', labels: label })).filter((issue) => issue.open);
  }

  /** Returns undefined where the issue was deleted or transferred, or is a pull request. */
  async get(number: number): Promise<Issue | undefined> {
    const found = await this.github.find(issueSchema, `/issues/${number}`);
    return found && this.toIssue(found);
  }

  async comments(issue: number): Promise<Comment[]> {
    const known = this.knownComments.get(issue);
    if (known) return known;
    const found = await this.github.list(commentSchema, `/issues/${issue}/comments`);
    const comments = found.map((comment) => ({ id: comment.id, ...toAuthored(comment, this.viewer) }));
    this.knownComments.set(issue, comments);
    return comments;
  }

  /** Returns why the issue can take no comment, if it cannot. */
  async obstacle(number: number): Promise<Obstacle | undefined> {
    try {
      const issue = this.toIssue(await this.github.get(issueSchema, `/issues/${number}`));
      if (!issue) return 'deleted';
      return issue.open ? (issue.locked ? 'locked' : undefined) : 'closed';
    } catch (error) {
      if (hasStatus(error, 404, 410, TRANSFERRED)) return obstacleIn(error);
      throw error;
    }
  }

  /**
   * Lists the comments on any issue or pull request after the one with this id, oldest first. With no id, it lists
   * the last few hundred. They are compared by id and not by date, so that no clock can hide a comment.
   */
  async commentsAfter(last: string | undefined): Promise<IssueComment[]> {
    const isNew = ({ id }: { id: string }): boolean => Number(id) > Number(last ?? 0);
    const isLast = (page: { id: string }[], number: number): boolean =>
      last === undefined ? number >= PAGES_WITHOUT_CURSOR : !page.slice(-1).some(isNew);
    const schema = commentSchema.extend({ issue_url: optionalText });
    const listing = this.github.list(
      schema,
      '/issues/comments',
      { sort: 'created', direction: 'desc' },
      isLast,
    );
    // The list is missing where the repository has its issues switched off.
    return ((await unlessMissing(listing)) ?? [])
      .filter(isNew)
      .flatMap((comment) => {
        const issue = ISSUE_NUMBER.exec(comment.issue_url || comment.html_url)?.[1];
        return issue ? { id: comment.id, issue: Number(issue), ...toAuthored(comment, this.viewer) } : [];
      })
      .sort((one, other) => Number(one.id) - Number(other.id));
  }

  /**
   * Posts a comment unless one of the monitor's own on that issue already holds `marker`, which must be part
   * of `body`. Returns the comment's address.
   */
  commentOnce(issue: number, marker: string, body: string): Promise<string> {
    const send = async (): Promise<string> => {
      this.knownComments.delete(issue);
      return (await this.github.rest(commentSchema, `POST /issues/${issue}/comments`, { body })).html_url;
    };
    return this.github.write(send, async () => findMarked(await this.comments(issue), marker)?.url);
  }

  async editComment(id: string, body: string): Promise<void> {
    for (const [issue, known] of this.knownComments)
      if (known.some((each) => each.id === id)) this.knownComments.delete(issue);
    await this.github.write(() => this.github.rest(commentSchema, `PATCH /issues/comments/${id}`, { body }));
  }

  /** Opens an issue unless one of the monitor's own already holds `marker`. Returns its number. */
  openOnce(marker: string, title: string, body: string, label?: string): Promise<number> {
    const send = async (): Promise<number> => {
      const before = this.ownIssues ?? [];
      this.ownIssues = undefined;
      const fields = { title, body, labels: label && [label] };
      const { number } = await this.github.rest(z.object({ number: z.int() }), 'POST /issues', fields);
      this.ownIssues = [...before, { number, body }];
      return number;
    };
    return this.github.write(send, async () => {
      this.ownIssues ??= (await this.list({ state: 'all' })).filter((issue) => issue.own);
      return this.ownIssues.find((issue) => issue.body.includes(marker))?.number;
    });
  }

  async close(issue: number): Promise<void> {
    await this.github.write(() =>
      this.github.rest(z.unknown(), `PATCH /issues/${issue}`, { state: 'closed' }),
    );
  }

  private async list(filter: Record<string, string>): Promise<Issue[]> {
    return (await this.github.list(issueSchema, '/issues', filter)).flatMap(
      (each) => this.toIssue(each) ?? [],
    );
  }

  /** GitHub lists pull requests among the issues. Such an entry gives undefined. */
  private toIssue(entry: z.infer<typeof issueSchema>): Issue | undefined {
    if (entry.pull_request) return undefined;
    const { number, title, locked, state, created_at: createdAt } = entry;
    return { ...toAuthored(entry, this.viewer), number, title, locked, open: state === 'open', createdAt };
  }
}
