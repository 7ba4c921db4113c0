import { repositoryUrl } from '../base/user-agent';
import type { World } from '../base/world';
import { Branches } from './branches';
import type { Budget } from './budget';
import { connect, encodePath, type GitHubSettings } from './connection';
import { Discussions } from './discussions';
import { createFiles, type Files } from './files';
import { Issues } from './issues';
import { Pulls } from './pulls';
import { readSetup } from './setup';

/** The parts of GitHub's API through which the rest of the program reads and writes a repository. */
export interface Repository {
  defaultBranch: string;
  /** The web address of a file on the default branch. */
  fileUrl: (path: string) => string;
  issues: Issues;
  discussions: Discussions;
  files: Files;
  branches: Branches;
  pulls: Pulls;
  budget: Budget;
}

export function fileUrlOn(world: World, branch: string): Repository['fileUrl'] {
  return (path) => `${repositoryUrl(world.env) ?? ''}/blob/${encodePath(`${branch}/${path}`)}`;
}

export async function openRepository(world: World, config: GitHubSettings): Promise<Repository> {
  const github = await connect(world, config);
  const setup = await readSetup(github);
  const { defaultBranch } = setup;
  return {
    defaultBranch,
    fileUrl: fileUrlOn(world, defaultBranch),
    issues: new Issues(github, setup.viewer),
    discussions: new Discussions(github, setup, config.digest.category),
    files: createFiles(github.unmetered, config.state.branch ?? defaultBranch),
    branches: new Branches(github),
    pulls: new Pulls(github, setup, repositoryUrl(world.env) ?? ''),
    budget: github.budget,
  };
}
