import * as z from 'zod';
import { messageOf, SetupError } from '../base/errors';
import type { Connection } from './connection';
import { SETUP } from './documents';
import { hasStatus, hasType, isRefusal } from './errors';

/** The facts about the repository and the token that a run reads once, at its start. */
export interface Setup {
  id: string;
  viewer: string;
  defaultBranch: string;
  hasDiscussions: boolean;
  categories: { id: string; name: string }[];
}

const setupSchema = z.object({
  viewer: z.object({ login: z.string() }),
  repository: z.object({
    id: z.string(),
    isArchived: z.boolean(),
    hasDiscussionsEnabled: z.boolean(),
    defaultBranchRef: z.object({ name: z.string() }).nullable(),
    discussionCategories: z.object({ nodes: z.array(z.object({ id: z.string(), name: z.string() })) }),
  }),
});

function cureFor(error: unknown): string {
  if (hasStatus(error, 401)) return 'GITHUB_TOKEN is wrong or has expired; set a valid one.';
  if (hasType(error, 'NOT_FOUND'))
    return 'Check GITHUB_REPOSITORY, and that the token may see that repository.';
  if (hasStatus(error, 404)) return 'Check GITHUB_API_URL and GITHUB_GRAPHQL_URL.';
  return 'Give the token write access to contents, issues and discussions.';
}

export async function readSetup(github: Connection): Promise<Setup> {
  const { owner, name } = github;
  const { viewer, repository } = await github
    .query(setupSchema, SETUP, { owner, name })
    .catch((error: unknown) => {
      const cause = `Cannot open ${owner}/${name}: ${messageOf(error)}.`;
      throw isRefusal(error)
        ? new SetupError(`${cause} ${cureFor(error)}`)
        : new Error(`${cause} Nothing was changed; try again later.`);
    });
  if (repository.isArchived)
    throw new SetupError(`${owner}/${name} is archived, so nothing can be posted. Unarchive it.`);
  if (!repository.defaultBranchRef) throw new SetupError(`${owner}/${name} is empty. Push the manual first.`);
  return {
    id: repository.id,
    viewer: viewer.login,
    defaultBranch: repository.defaultBranchRef.name,
    hasDiscussions: repository.hasDiscussionsEnabled,
    categories: repository.discussionCategories.nodes,
  };
}
