// The low-level client for GitHub's REST and GraphQL APIs, bound to one repository.
import { graphql } from '@octokit/graphql';
import * as z from 'zod';
import { SetupError } from '../base/errors';
import { userAgent as ownUserAgent } from '../base/user-agent';
import type { Environment, World } from '../base/world';
import { Attempts } from './attempts';
import { Budget } from './budget';
import { TRANSFERRED, unlessMissing } from './errors';

/** The part of the configuration that reaching GitHub takes. */
export interface GitHubSettings {
  http: { timeout_ms: number; retry_base_ms: number };
  github: { write_delay_ms: number; max_requests: number; max_writes: number };
  digest: { category: string };
  state: { branch?: string };
}

interface Clients {
  rest: (route: string, parameters: object) => Promise<{ data: unknown; headers: { link?: string } }>;
  graphql: (document: string, variables: object) => Promise<unknown>;
  attempts: Attempts;
}

const PAGE_SIZE = 100;
const MAX_PAGES = 200;
const API_VERSION = { 'x-github-api-version': '2022-11-28' };
const NEXT_PAGE = /<([^<>]+)>;\s*rel="next"/;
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

/** A REST `path` or `route` is relative to the repository, as in `GET /issues/1`. */
export class Connection {
  constructor(
    readonly owner: string,
    readonly name: string,
    readonly budget: Budget,
    private readonly clients: Clients,
    private readonly isMetered = true,
  ) {}

  /** The same connection without the budget's limits, since a run must always be able to commit its state. */
  get unmetered(): Connection {
    return new Connection(this.owner, this.name, this.budget, this.clients, false);
  }

  get<Value>(schema: z.ZodType<Value>, path: string, parameters?: object): Promise<Value> {
    return this.read(() => this.rest(schema, `GET ${path}`, parameters));
  }

  /** Returns undefined where the resource does not exist. */
  find<Value>(schema: z.ZodType<Value>, path: string, parameters?: object): Promise<Value | undefined> {
    return unlessMissing(this.get(schema, path, parameters));
  }

  /** Reads the pages of a REST list, until one of them `isLast`. Each page is tried again by itself. */
  async list<Value>(
    schema: z.ZodType<Value>,
    path: string,
    parameters: Record<string, string> = {},
    isLast?: (page: Value[], number: number) => boolean,
  ): Promise<Value[]> {
    const entries: Value[] = [];
    const query = new URLSearchParams({ ...parameters, per_page: String(PAGE_SIZE) });
    let url = this.inRepository(`GET ${path}?${query.toString()}`);
    for (let number = 1; number <= MAX_PAGES; number++) {
      const { page, next } = await this.read(async () => {
        const { data, headers } = await this.clients.rest(url, {});
        return { page: schema.array().parse(data), next: NEXT_PAGE.exec(headers.link ?? '')?.[1] };
      });
      entries.push(...page);
      if (next === undefined || isLast?.(page, number)) return entries;
      url = `GET ${next}`;
    }
    throw new Error(`GitHub's list ${path} is longer than the limit of ${MAX_PAGES * PAGE_SIZE} entries`);
  }

  /** Reads a file as a commit has it. */
  async bytes(path: string, ref: string): Promise<Buffer> {
    const headers = { accept: 'application/vnd.github.raw+json' };
    const options = { ref, headers, request: { parseSuccessResponseBody: false } };
    const body = await this.get(z.custom<ReadableStream | null>(), `/contents/${encodePath(path)}`, options);
    return Buffer.from(await new Response(body).arrayBuffer());
  }

  query<Value>(schema: z.ZodType<Value>, document: string, variables: object): Promise<Value> {
    return this.read(() => this.graphql(schema, document, variables));
  }

  /** Sends a write. One that must not happen twice needs `find`, which looks for its result before every try. */
  write<Value>(send: () => Promise<Value>, find?: () => Promise<Value | undefined>): Promise<Value> {
    const { attempts } = this.clients;
    const paced = (): Promise<Value> => attempts.paced(send);
    return attempts.retry(paced, () => this.checkBudget('write'), find);
  }

  /** Sends one request with no retry, as the `send` of a write does. */
  async rest<Value>(schema: z.ZodType<Value>, route: string, parameters: object = {}): Promise<Value> {
    return schema.parse((await this.clients.rest(this.inRepository(route), parameters)).data);
  }

  /** Does the same for a GraphQL document. */
  async graphql<Value>(schema: z.ZodType<Value>, document: string, variables: object): Promise<Value> {
    return schema.parse(await this.clients.graphql(document, variables));
  }

  private read<Value>(call: () => Promise<Value>): Promise<Value> {
    return this.clients.attempts.retry(call, () => this.checkBudget('read'));
  }

  private checkBudget(kind: 'read' | 'write'): void {
    if (this.isMetered) this.budget.allow(kind);
  }

  private inRepository(route: string): string {
    return route.replace(' ', ` /repos/${this.owner}/${this.name}`);
  }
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
  return new Connection(owner, name, budget, {
    rest: (route, parameters) => octokit.request(route, { ...parameters }),
    graphql: (document, variables) => ask(document, { ...variables }),
    attempts: new Attempts(world, config.http.retry_base_ms, config.github.write_delay_ms),
  });
}
