import { VERSION } from './package-version';
import type { Environment } from './world';

/** The name that a robots.txt can address. */
export const PRODUCT = 'aurora-monitor';

/** Returns the address of the repository that runs the monitor, so that a site's admin knows whom to write to. */
export function repositoryUrl(env: Environment): string | undefined {
  const repository = env.GITHUB_REPOSITORY?.trim();
  const server = (env.GITHUB_SERVER_URL?.trim() ?? '').replace(/\/$/, '') || 'https://github.com';
  return repository ? `${server}/${repository}`.replace(/[^!-~]/g, '') : undefined;
}

export function userAgent(env: Environment): string {
  const url = repositoryUrl(env);
  return `${PRODUCT}/${VERSION}${url ? ` (+${url})` : ''}`;
}
