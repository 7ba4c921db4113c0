// This file finds the maintainer's token and the repository on their own machine, where no runner provides them.
import { spawnSync } from 'node:child_process';
import { SetupError } from '../../base/errors';
import type { World } from '../../base/world';

const PUBLIC_HOST = 'github.com';
const TIMEOUT_MS = 30_000;

/** This matches `https://HOST/OWNER/NAME`, `ssh://git@HOST:22/OWNER/NAME.git` and `git@HOST:OWNER/NAME.git`. */
const REMOTE_URL = /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+\/|[:/])([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

/** Returns what a program prints, or an empty string if it is not installed or fails. */
function outputOf({ cwd, env }: World, program: string, args: string[]): string {
  const { status, stdout } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: TIMEOUT_MS });
  return status === 0 ? stdout.trim() : '';
}

function repositoryOfRemote(world: World, apiUrl: string): string {
  const remotes = outputOf(world, 'git', ['remote']).split(/\s+/);
  const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? '');
  const [, host, repository] = REMOTE_URL.exec(outputOf(world, 'git', ['remote', 'get-url', remote])) ?? [];
  if (!host || !repository) {
    throw new SetupError(
      'No git remote names a repository. Run "setup" in a clone, or set GITHUB_REPOSITORY to owner/name.',
    );
  }
  // A repository of the same name on github.com would be another one.
  if (!apiUrl && host.toLowerCase().replace(/^(?:ssh|www)\./, '') !== PUBLIC_HOST) {
    throw new SetupError(
      `The remote "${remote}" is on ${host}. For GitHub Enterprise, set GITHUB_API_URL and GITHUB_SERVER_URL. If it is ${PUBLIC_HOST} under another name, set GITHUB_REPOSITORY to ${repository}.`,
    );
  }
  return repository;
}

function tokenOfGitHubCli(world: World, apiUrl: string): string {
  // The CLI keeps a token for each host, and only the one for the API's host may be sent there.
  const host = URL.parse(apiUrl)?.hostname.replace(/^api\./, '') ?? PUBLIC_HOST;
  const token = outputOf({ ...world, env: { ...world.env, GH_HOST: host } }, 'gh', ['auth', 'token']);
  if (token) return token;
  throw new SetupError(
    'No GitHub token. Run "gh auth login", or set GITHUB_TOKEN or GH_TOKEN to a token of one of the repository\'s admins.',
  );
}

/** Returns the world with GITHUB_REPOSITORY and GITHUB_TOKEN filled in. */
export function withGitHubAccess(world: World): World {
  const variable = (name: string): string => world.env[name]?.trim() ?? '';
  const apiUrl = variable('GITHUB_API_URL');
  const GITHUB_REPOSITORY = variable('GITHUB_REPOSITORY') || repositoryOfRemote(world, apiUrl);
  const GITHUB_TOKEN = variable('GITHUB_TOKEN') || variable('GH_TOKEN') || tokenOfGitHubCli(world, apiUrl);
  return { ...world, env: { ...world.env, GITHUB_REPOSITORY, GITHUB_TOKEN } };
}
