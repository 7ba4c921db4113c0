import * as z from 'zod';
import {
  type Authored,
  authoredSchema,
  type Comment,
  commentSchema,
  optionalText,
  toAuthored,
} from './authored';
import { type Connection, encodePath } from './connection';
import { hasStatus, unlessMissing } from './errors';
import type { Setup } from './setup';

export const PULLS_SETTING =
  'Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests"';

export interface PullText {
  title: string;
  body: string;
}

export interface Pull extends Authored, PullText {
  number: number;
  state: 'open' | 'closed' | 'merged';
  branch: string;
  /** The last commit that it holds. */
  head: string;
  /** The commit that its merge put on the default branch. */
  mergeCommit?: string;
}

const pullSchema = authoredSchema.extend({
  number: z.int(),
  title: optionalText,
  state: z.string(),
  merged: z.boolean().optional(),
  merged_at: z.string().nullish(),
  merge_commit_sha: z.string().nullish(),
  head: z.object({ ref: z.string(), sha: optionalText }),
});

const reviewSchema = commentSchema.extend({ state: z.string().optional() });

/** The pull requests from the repository's own branches to its default branch. */
export class Pulls {
  constructor(
    private readonly github: Connection,
    private readonly setup: Setup,
    private readonly repositoryUrl: string,
  ) {}

  /** Lists the open ones, including those from forks. */
  listOpen(): Promise<Pull[]> {
    return this.list({ state: 'open' });
  }

  /** Lists those from one branch, newest first. */
  async from(branch: string, state: 'open' | 'all' = 'all'): Promise<Pull[]> {
    const found = await this.list({ state, head: `${this.github.owner}:${branch}` });
    // GitHub ignores a filter that it cannot resolve, as after a change of owner.
    return found.filter((pull) => pull.branch === branch).sort((left, right) => right.number - left.number);
  }

  async get(pull: number): Promise<Pull | undefined> {
    const found = await this.github.find(pullSchema, `/pulls/${pull}`);
    return found && this.toPull(found);
  }

  /** Returns the bodies of a pull request's submitted reviews, and its line comments. */
  async reviews(pull: number): Promise<Comment[]> {
    const texts: Comment[] = [];
    for (const kind of ['reviews', 'comments']) {
      const found = await unlessMissing(this.github.list(reviewSchema, `/pulls/${pull}/${kind}`));
      // Reviews, line comments and issue comments are numbered separately, so the kind is part of the id.
      for (const text of found?.filter(({ state }) => state !== 'PENDING') ?? [])
        texts.push({ id: `${kind}-${text.id}`, ...toAuthored(text, this.setup.viewer) });
    }
    return texts;
  }

  /** Opens one, unless the branch has one open. Returns the open one. */
  async openOnce(branch: string, text: PullText): Promise<Pull> {
    const { github } = this;
    const fields = { ...text, head: branch, base: this.setup.defaultBranch };
    const send = async (): Promise<Pull> => this.toPull(await github.rest(pullSchema, 'POST /pulls', fields));
    const findOpen = async (): Promise<Pull | undefined> => (await this.from(branch, 'open'))[0];
    return github.write(send, findOpen).catch(async (error: unknown) => {
      const other = hasStatus(error, 422) ? await findOpen() : undefined;
      if (!other) throw error;
      return other;
    });
  }

  /**
   * Changes a pull request that is still open. `change` gets it as it is just before every try, since GitHub
   * replaces a body whole. Returns false where it is no longer open.
   */
  update(
    pull: number,
    change: (present: Pull) => Partial<PullText> & { state?: 'closed' },
  ): Promise<boolean> {
    return this.github.write(async () => {
      const present = await this.get(pull);
      if (present?.state !== 'open') return false;
      await this.github.rest(pullSchema.pick({ number: true }), `PATCH /pulls/${pull}`, change(present));
      return true;
    });
  }

  /** Returns the address at which a person opens the pull request in one click. */
  formUrl(branch: string, text: PullText): string {
    const query = new URLSearchParams({ quick_pull: '1', ...text }).toString();
    return `${this.repositoryUrl}/compare/${encodePath(this.setup.defaultBranch)}...${encodePath(branch)}?${query}`;
  }

  private async list(filter: Record<string, string>): Promise<Pull[]> {
    const found = await this.github.list(pullSchema, '/pulls', { ...filter, base: this.setup.defaultBranch });
    return found.map((pull) => this.toPull(pull));
  }

  private toPull(pull: z.infer<typeof pullSchema>): Pull {
    const isMerged = pull.merged === true || Boolean(pull.merged_at);
    return {
      ...toAuthored(pull, this.setup.viewer),
      number: pull.number,
      title: pull.title,
      state: isMerged ? 'merged' : pull.state === 'open' ? 'open' : 'closed',
      branch: pull.head.ref,
      head: pull.head.sha,
      mergeCommit: (isMerged ? pull.merge_commit_sha : undefined) ?? undefined,
    };
  }
}
