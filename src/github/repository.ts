import type { GitHubSettings } from './settings';
import { repositoryUrl } from '../base/user-agent';
import type { World } from '../base/world';
import { createBranches } from './branches';
import { connect, encodePath } from './connection';
import { createDiscussions } from './discussions';
import { createFiles } from './files';
import { createIssues } from './issues';
import { createPulls } from './pulls';
import { readSetup } from './setup';
import type { Repository } from './types';

export function fileUrlOn(world: World, branch: string): Repository['fileUrl'] {
  return (path) => `${repositoryUrl(world.env) ?? ''}/blob/${encodePath(`${branch}/${path}`)}`;
}

export async function openRepository(world: World, config: GitHubSettings): Promise<Repository> {
  const github = await connect(world, config);
  const setup = await readSetup(github);
  return {
    fileUrl: fileUrlOn(world, setup.defaultBranch),
    budget: github.budget,
    issues: createIssues(github, setup.viewer),
    discussions: createDiscussions(github, setup, config.digest.category),
    files: createFiles({ ...github, ...github.unmetered }, config.state.branch ?? setup.defaultBranch),
    branches: createBranches(github, setup.defaultBranch),
    pulls: createPulls(github, setup.viewer, setup.defaultBranch, repositoryUrl(world.env) ?? ''),
  };
}
