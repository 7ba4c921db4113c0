import * as z from 'zod';
import { messageOf } from '../../base/errors';
import { HttpError, isHtml, isLoginPage, readJson, shownUrl } from '../../http/responses';
import type { Fetcher, HttpResponse } from '../../http/types';
import { PRODUCT } from '../../base/user-agent';
import { VERSION } from '../../base/package-version';
import type { Environment } from '../../base/world';
import { rateLimited, ServiceWideError } from '../shared/rate-limit';
import type { SourceContext } from '../source';
import { FORMAT_CHANGE_THRESHOLD } from '../shared/lenient';
import { type QueryParameters, queryOf } from '../shared/paging';
import { type RedditListing, listingSchema, type Thing, FULL_NAME } from './listing';
import type { RedditSettings } from './settings';

export const SECRETS = ['REDDIT_CLIENT_ID', 'REDDIT_CLIENT_SECRET'] as const;
export const PAGE_SIZE = 100;

export const SHUTDOWN_NOTICE =
  'Reddit has taken no new API apps since 2026-10-31; unregistered apps lose access from 2027-01-12 ' +
  '(January 2027), and public API access ends in March 2027. The inbox source needs no API.';

/** This is longer than a Reddit name can be, so it names nobody. */
const NO_USERNAME = 'operator-not-configured';
/** Reddit counts requests over ten minutes. */
const RATE_LIMIT = { service: 'Reddit', resetHeader: 'x-ratelimit-reset', longestWaitSeconds: 600 };

const tokenSchema = z.object({ access_token: z.string().optional(), error: z.unknown().optional() });

/** Describes how a response refuses the monitor, if it does. */
function refusalIn(response: HttpResponse): string | undefined {
  const { status } = response;
  if (status >= 500) return undefined;
  if (isHtml(response) && status !== 404) return `HTTP ${status} with an HTML block page in place of JSON`;
  return status === 401 || status === 403 ? `HTTP ${status}` : undefined;
}

export function missingSecrets(env: Environment): string[] {
  return SECRETS.filter((name) => !env[name]?.trim());
}

export class RedditApi {
  private readonly http: Fetcher;
  private readonly env: Environment;
  private readonly userAgent: string;
  private token: Promise<string> | undefined;

  constructor(
    private readonly settings: RedditSettings,
    { http, world }: SourceContext,
  ) {
    this.http = rateLimited(http, world, RATE_LIMIT);
    this.env = world.env;
    this.userAgent = `node:${PRODUCT}:${VERSION} (by /u/${settings.username ?? NO_USERNAME})`;
  }

  async page(subreddit: string, listing: string, after?: string): Promise<RedditListing> {
    const page = await this.get(`/r/${subreddit}/${listing}`, { limit: PAGE_SIZE, after });
    if (page.things.length > 0 || page.malformed.length < FORMAT_CHANGE_THRESHOLD) return page;
    throw new Error(
      `No entry of r/${subreddit}/${listing} can be read. Reddit's format may have changed; update the monitor.`,
    );
  }

  /** Returns those of the named posts and comments that Reddit still has. */
  async info(names: readonly string[]): Promise<Map<string, Thing>> {
    const found = new Map<string, Thing>();
    const wanted = [...new Set(names)].filter((name) => FULL_NAME.test(name));
    for (let start = 0; start < wanted.length; start += PAGE_SIZE) {
      const id = wanted.slice(start, start + PAGE_SIZE).join(',');
      const { things, malformed } = await this.get('/api/info', { id });
      // An unreadable item would otherwise be taken for a deleted one.
      if (malformed.length > 0)
        throw new Error('Reddit sent an item that cannot be read. The next run tries again.');
      for (const thing of things) found.set(thing.name, thing);
    }
    return found;
  }

  private async get(path: string, query: QueryParameters): Promise<RedditListing> {
    const authorization = `bearer ${await (this.token ??= this.signIn())}`;
    const url = this.settings.api_url + path + queryOf({ ...query, raw_json: 1 });
    const headers = { authorization, 'user-agent': this.userAgent };
    const response = await this.http.request(url, { headers, robots: false });

    const landed = new URL(response.url);
    const refusal =
      response.redirected && isLoginPage(landed) ? 'a redirect to its login page' : refusalIn(response);
    if (refusal) {
      const isPlain403 = response.status === 403 && !isHtml(response);
      const cure = `Check that ${isPlain403 ? 'the subreddit is public and ' : ''}the app is still approved.`;
      const message = `Reddit refused ${path} (${refusal}). ${cure} ${SHUTDOWN_NOTICE}`;
      // Only a refused token is sure to fail for the other subreddits too.
      throw response.status === 401 ? new ServiceWideError(message) : new HttpError(message, response.status);
    }
    // Reddit answers for an unknown subreddit with a search for its name.
    const isUnknown = response.status === 404 || landed.pathname.startsWith('/subreddits/search');
    if (path.startsWith('/r/') && isUnknown)
      throw new Error(`Reddit has no ${shownUrl(url)} (HTTP 404). Check the name under "subreddits".`);
    return readJson(response, listingSchema);
  }

  private async signIn(): Promise<string> {
    const credentials = SECRETS.map((name) => this.env[name]?.trim() ?? '').join(':');
    try {
      const response = await this.http.request(`${this.settings.url}/api/v1/access_token`, {
        method: 'POST',
        headers: {
          authorization: `Basic ${Buffer.from(credentials).toString('base64')}`,
          'content-type': 'application/x-www-form-urlencoded',
          'user-agent': this.userAgent,
        },
        body: 'grant_type=client_credentials',
        robots: false,
      });
      const refusal = refusalIn(response);
      const { access_token: token, error } = refusal ? {} : readJson(response, tokenSchema);
      if (token && !error) return token;
      // Only a bare code is repeated, since an answer could echo what was sent.
      const code =
        typeof error === 'string' && /^[a-z_]{1,30}$/.test(error) ? error : 'no token in the answer';
      throw new Error(
        `Reddit refused the credentials (${refusal ?? code}). Check ${SECRETS.join(' and ')}. ${SHUTDOWN_NOTICE}`,
      );
    } catch (error) {
      throw new ServiceWideError(messageOf(error));
    }
  }
}
