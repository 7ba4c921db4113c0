import * as z from 'zod';
import { type Connection, encodePath } from './connection';
import { hasStatus, unlessMissing } from './errors';
import { authorSchema, isOwn, optionalText } from './identity';

export const PULLS_SETTING =
  'Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests"';

export interface Pull {
  number: number;
  url: string;
  title: string;
  body: string;
  author: string;
  /** Whether it was opened with the identity that the monitor runs under. */
  own: boolean;
  state: 'open' | 'closed' | 'merged';
  branch: string;
  /** The last commit that it holds. */
  head: string;
  /** The commit that its merge put on the default branch. */
  mergeCommit?: string;
}

/** The body of a review, or a line comment. */
export interface ReviewText extends Pick<Pull, 'url' | 'body' | 'author' | 'own'> {
  id: string;
}

export interface PullText {
  title: string;
  body: string;
}

/** The pull requests from the repository's own branches to its default branch. */
export interface Pulls {
  /** Lists the open ones, including those from forks. */
  listOpen: () => Promise<Pull[]>;
  /** Lists those from one branch, open or not, newest first. */
  from: (branch: string) => Promise<Pull[]>;
  get: (pull: number) => Promise<Pull | undefined>;
  /** Returns the bodies of a pull request's submitted reviews, and its line comments. */
  reviews: (pull: number) => Promise<ReviewText[]>;
  /** Opens one, unless the branch has one open. Returns the open one. */
  openOnce: (branch: string, text: PullText) => Promise<Pull>;
  /**
   * Changes a pull request that is still open. `change` gets it as it is just before every try, since GitHub
   * replaces a body whole. Returns false where it is no longer open.
   */
  update: (
    pull: number,
    change: (present: Pull) => Partial<PullText> & { state?: 'closed' },
  ) => Promise<boolean>;
  /** Returns the address at which a person opens the pull request in one click. */
  formUrl: (branch: string, text: PullText) => string;
}

const pullSchema = z.object({
  number: z.int(),
  html_url: optionalText,
  title: optionalText,
  body: optionalText,
  user: authorSchema,
  state: z.string(),
  merged: z.boolean().optional(),
  merged_at: z.string().nullish(),
  merge_commit_sha: z.string().nullish(),
  head: z.object({ ref: z.string(), sha: optionalText }),
});

const reviewSchema = z.object({
  id: z.union([z.number(), z.bigint(), z.string()]).transform(String),
  body: optionalText,
  html_url: optionalText,
  user: authorSchema,
  state: z.string().optional(),
});

export function pullFormUrl(repositoryUrl: string, base: string): Pulls['formUrl'] {
  return (branch, text) =>
    `${repositoryUrl}/compare/${encodePath(base)}...${encodePath(branch)}?${new URLSearchParams({ quick_pull: '1', ...text }).toString()}`;
}

export function createPulls(github: Connection, viewer: string, base: string, repositoryUrl: string): Pulls {
  function toPull(pull: z.infer<typeof pullSchema>): Pull {
    const { number, title, body, user, head } = pull;
    const isMerged = pull.merged === true || Boolean(pull.merged_at);
    return {
      number,
      url: pull.html_url,
      title,
      body,
      author: user,
      own: isOwn(user, viewer),
      state: isMerged ? 'merged' : pull.state === 'open' ? 'open' : 'closed',
      branch: head.ref,
      head: head.sha,
      mergeCommit: (isMerged ? pull.merge_commit_sha : undefined) ?? undefined,
    };
  }

  async function list(branch: string, state: 'open' | 'all'): Promise<Pull[]> {
    const found = await github.restList(pullSchema, '/pulls', {
      state,
      base,
      head: `${github.owner}:${branch}`,
    });
    // GitHub ignores a filter that it cannot resolve, as after a change of owner.
    return found
      .filter(({ head }) => head.ref === branch)
      .map(toPull)
      .sort((left, right) => right.number - left.number);
  }

  async function get(pull: number): Promise<Pull | undefined> {
    const found = await unlessMissing(github.read(() => github.rest(pullSchema, `GET /pulls/${pull}`)));
    return found && toPull(found);
  }

  async function listReviews(pull: number, kind: 'reviews' | 'comments'): Promise<ReviewText[]> {
    const found = await github.restList(reviewSchema, `/pulls/${pull}/${kind}`).catch((error: unknown) => {
      if (hasStatus(error, 404, 410)) return [];
      throw error;
    });
    // Reviews, line comments and issue comments are numbered separately, so the kind is part of the id.
    return found
      .filter(({ state }) => state !== 'PENDING')
      .map(({ id, body, html_url: url, user: author }) => ({
        id: `${kind}-${id}`,
        body,
        url,
        author,
        own: isOwn(author, viewer),
      }));
  }

  return {
    reviews: async (pull) => [
      ...(await listReviews(pull, 'reviews')),
      ...(await listReviews(pull, 'comments')),
    ],
    listOpen: async () => (await github.restList(pullSchema, '/pulls', { state: 'open', base })).map(toPull),
    from: (branch) => list(branch, 'all'),
    get,
    openOnce: async (branch, text) => {
      const findOpen = async (): Promise<Pull | undefined> => (await list(branch, 'open'))[0];
      try {
        return await github.writeOnce(findOpen, async () =>
          toPull(await github.rest(pullSchema, 'POST /pulls', { ...text, head: branch, base })),
        );
      } catch (error) {
        const other = hasStatus(error, 422) ? await findOpen() : undefined;
        if (!other) throw error;
        return other;
      }
    },
    update: (pull, change) =>
      github.write(async () => {
        const present = await get(pull);
        if (present?.state !== 'open') return false;
        await github.rest(pullSchema.pick({ number: true }), `PATCH /pulls/${pull}`, change(present));
        return true;
      }),
    formUrl: pullFormUrl(repositoryUrl, base),
  };
}
