// The low-level client for GitHub's REST and GraphQL APIs, bound to one repository.
import { graphql } from '@octokit/graphql';
import type { z } from 'zod';
import type { GitHubSettings } from './settings';
import { SetupError } from '../base/errors';
import { userAgent as ownUserAgent } from '../base/user-agent';
import type { Environment, World } from '../base/world';
import { type Attempts, createAttempts } from './attempts';
import { Budget } from './budget';
import { TRANSFERRED } from './errors';

export interface Connection extends Attempts {
  /** These attempts are for the state, which is read and committed whatever the budget says. */
  unmetered: Attempts;
  budget: Budget;
  owner: string;
  name: string;
  /** Sends one request, with no retry. `route` is relative to the repository, as in `GET /issues/1`. */
  rest: <Value>(schema: z.ZodType<Value>, route: string, parameters?: object) => Promise<Value>;
  /** Reads the pages of a REST list, until one of them `isLast`. */
  restList: <Value>(
    schema: z.ZodType<Value>,
    path: string,
    parameters?: object,
    isLast?: (page: Value[], number: number) => boolean,
  ) => Promise<Value[]>;
  rawBytes: (path: string, ref: string) => Promise<Buffer>;
  graphql: <Value>(schema: z.ZodType<Value>, document: string, variables: object) => Promise<Value>;
}

const PAGE_SIZE = 100;
const MAX_PAGES = 200;
const API_VERSION = { 'x-github-api-version': '2022-11-28' };
const ONE_ISSUE = /\/issues\/\d+(?:\/comments)?(?:\?|$)/;

/** Reads an environment variable. An empty one counts as not set. */
function setting(env: Environment, name: string): string | undefined {
  const value = env[name]?.trim().replace(/\/$/, '');
  return value === '' ? undefined : value;
}

export function hasGitHubAccess(env: Environment): boolean {
  return setting(env, 'GITHUB_TOKEN') !== undefined && setting(env, 'GITHUB_REPOSITORY') !== undefined;
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** Octokit reads a cut body as an empty one, and has no time limit, so the body is read here. */
function wholeBodyFetch(world: World, timeoutMs: number, budget: Budget): typeof fetch {
  let isRenamed = false;
  return async (input, init) => {
    budget.countRequest();
    const headers = { ...API_VERSION, ...Object.fromEntries(new Headers(init?.headers)) };
    const response = await world.fetch(input, { ...init, headers, signal: AbortSignal.timeout(timeoutMs) });
    const body = await response.arrayBuffer();
    budget.readRateLimit(response);
    // Where one issue has moved and the repository has not, whatever answers is about another repository.
    const isOneIssue = typeof input === 'string' && ONE_ISSUE.test(input);
    if (response.redirected && !isOneIssue) isRenamed = true;
    if (response.redirected && !isRenamed)
      return Response.json({ message: 'The issue was transferred' }, { status: TRANSFERRED });
    return new Response(body.byteLength > 0 ? body : null, {
      status: response.status,
      headers: response.headers,
    });
  };
}

export async function connect(world: World, config: GitHubSettings): Promise<Connection> {
  const token = setting(world.env, 'GITHUB_TOKEN');
  if (!token) {
    throw new SetupError(
      'No GitHub token. Set GITHUB_TOKEN (in a workflow, the github-token input), or try "aurora-monitor demo", which needs none.',
    );
  }
  const repository = setting(world.env, 'GITHUB_REPOSITORY') ?? '';
  const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
  if (!owner || !name) {
    throw new SetupError(
      `GITHUB_REPOSITORY is "${repository}". Set it to the manual's repository, as owner/name.`,
    );
  }
  const baseUrl = setting(world.env, 'GITHUB_API_URL') ?? 'https://api.github.com';
  const graphqlUrl = setting(world.env, 'GITHUB_GRAPHQL_URL') ?? `${baseUrl.replace(/\/v3$/, '')}/graphql`;
  const userAgent = ownUserAgent(world.env);
  const budget = new Budget(config.github);
  const request = { fetch: wholeBodyFetch(world, config.http.timeout_ms, budget) };
  // The module is loaded only here, since its HTTP stack would slow the start of every command that needs no network.
  const { getOctokit } = await import('@actions/github');
  const octokit = getOctokit(token, { baseUrl, userAgent, request });
  const ask = graphql.defaults({
    url: graphqlUrl,
    headers: { authorization: `token ${token}`, 'user-agent': userAgent },
    request,
  });
  const attempts = createAttempts(world, {
    retryBaseMs: config.http.retry_base_ms,
    writeDelayMs: config.github.write_delay_ms,
    budget,
  });
  const send = (route: string, parameters: object): Promise<{ data: unknown }> =>
    octokit.request(route.replace(' ', ` /repos/${owner}/${name}`), { ...parameters });

  return {
    ...attempts,
    budget,
    owner,
    name,
    rest: async (schema, route, parameters = {}) => schema.parse((await send(route, parameters)).data),
    restList: async (schema, path, parameters = {}, isLast) => {
      const entries = [];
      let page: z.infer<typeof schema>[] = [];
      const endpoint = octokit.request.endpoint.defaults({ url: `/repos/${owner}/${name}${path}` });
      // Each page is checked and tried again by itself, before Octokit goes on from it.
      const readPage = (options: { url: string }): Promise<unknown> =>
        attempts.read(async () => {
          const response = await octokit.request(options.url);
          page = schema.array().parse(response.data);
          return response;
        });
      const route = Object.assign(readPage, { endpoint }) as unknown as string;
      const listing = octokit.paginate.iterator(route, { ...parameters, per_page: PAGE_SIZE });
      const pages = listing[Symbol.asyncIterator]();
      for (let number = 1; !(await pages.next()).done; number++) {
        if (number > MAX_PAGES)
          throw new Error(
            `GitHub's list ${path} is longer than the limit of ${MAX_PAGES * PAGE_SIZE} entries`,
          );
        entries.push(...page);
        if (isLast?.(page, number)) break;
      }
      return entries;
    },
    rawBytes: async (path, ref) => {
      const { data } = await send(`GET /contents/${encodePath(path)}`, {
        ref,
        headers: { accept: 'application/vnd.github.raw+json' },
        request: { parseSuccessResponseBody: false },
      });
      return Buffer.from(await new Response(data as ReadableStream | null).arrayBuffer());
    },
    graphql: async (schema, document, variables) => schema.parse(await ask(document, { ...variables })),
  };
}
