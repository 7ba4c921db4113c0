import type { World } from '../base/world';
import { exchange, NetworkError } from './exchange';
import { prepareRequest, type OutgoingRequest, redirected } from './outgoing';
import { HttpError, isLoginPage, loginError, shownUrl } from './responses';
import { retryAfterMs } from '../base/retry-after';
import { type RobotsRules, robotsRules } from './robots';
import type { HttpSettings } from './settings';
import type { Fetcher, HttpRequest, HttpResponse } from './types';
import { PRODUCT, userAgent } from '../base/user-agent';

const RETRIES = 3;
const MAX_REDIRECTS = 5;
/** A longer Retry-After or Crawl-delay is not waited out. */
const LONGEST_WAIT_MS = 120_000;

interface Host {
  /** Settles when the host's latest request has ended. Absent before the first. */
  busy?: Promise<unknown>;
  robots?: Promise<RobotsRules>;
  crawlDelayMs: number;
  /** The host's 429, if it asked for a long pause. Every later request of the run gets this response. */
  rateLimited?: HttpResponse;
}

class PoliteFetcher implements Fetcher {
  private readonly hosts = new Map<string, Host>();

  constructor(
    private readonly world: World,
    private readonly settings: HttpSettings,
  ) {}

  request = async (url: string, request: HttpRequest = {}): Promise<HttpResponse> =>
    this.follow(prepareRequest(url, request, userAgent(this.world.env)), request.robots ?? true);

  private host({ origin }: URL): Host {
    const host = this.hosts.get(origin) ?? { crawlDelayMs: 0 };
    this.hosts.set(origin, host);
    return host;
  }

  private async follow(first: OutgoingRequest, obeyRobots: boolean): Promise<HttpResponse> {
    let request = first;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (obeyRobots) await this.checkRobots(request.url, hops > 0);
      const response = await this.sendWithRetries(request);
      const next = redirected(request, response);
      if (!next) return hops > 0 ? { ...response, redirected: true } : response;
      request = next;
    }
    throw new HttpError(
      `${shownUrl(first.url)} redirects more than ${MAX_REDIRECTS} times, probably in a loop. Check the source's address.`,
    );
  }

  private async checkRobots(url: URL, afterRedirect: boolean): Promise<void> {
    const host = this.host(url);
    host.robots ??= this.request(`${url.origin}/robots.txt`, { robots: false }).then((response) =>
      robotsRules(url.origin, response),
    );
    const rules = await host.robots;
    if (!rules.allows(url)) {
      if (afterRedirect && isLoginPage(url)) throw loginError(url);
      throw new HttpError(
        `robots.txt does not allow reading ${shownUrl(url)}. Ask the site's admin to allow "${PRODUCT}", or switch this source off.`,
      );
    }
    if (rules.crawlDelayMs > LONGEST_WAIT_MS) {
      throw new HttpError(
        `robots.txt of ${url.origin} has a Crawl-delay of ${rules.crawlDelayMs / 1000} s, and a run waits ${LONGEST_WAIT_MS / 1000} s at most. Ask the site's admin for a shorter one for "${PRODUCT}".`,
      );
    }
    host.crawlDelayMs = rules.crawlDelayMs;
  }

  private async sendWithRetries(request: OutgoingRequest): Promise<HttpResponse> {
    const host = this.host(request.url);
    if (host.rateLimited) return { ...host.rateLimited, url: request.url.href };
    let wait = 0;
    for (let retries = 0; ; retries++) {
      const outcome = await this.sendPaced(host, request, wait);
      wait = this.settings.retry_base_ms * 2 ** retries;
      if (outcome instanceof NetworkError) {
        if (retries === RETRIES) {
          throw new HttpError(
            `${shownUrl(request.url)} ${outcome.message}, in ${RETRIES + 1} tries. The next run tries again; if it lasts, check the source's address.`,
          );
        }
      } else {
        if (outcome.status !== 429 && outcome.status < 500) return outcome;
        const ownWait = outcome.status === 429 ? request.askedWaitMs?.(outcome) : undefined;
        const asked = ownWait ?? retryAfterMs(outcome.headers, this.world.now) ?? 0;
        if (asked > LONGEST_WAIT_MS && outcome.status === 429) host.rateLimited = outcome;
        if (asked > LONGEST_WAIT_MS || retries === RETRIES) return outcome;
        wait = Math.max(wait, asked);
      }
      const what = outcome instanceof NetworkError ? outcome.message : `answered HTTP ${outcome.status}`;
      this.world.log.info(`${shownUrl(request.url)} ${what}; trying again in ${wait / 1000} s.`);
    }
  }

  /** Sends one request to a host at a time, with a pause after the previous one. */
  private sendPaced(
    host: Host,
    request: OutgoingRequest,
    leastWait: number,
  ): Promise<HttpResponse | NetworkError> {
    const earlier = host.busy;
    const attempt = async (): Promise<HttpResponse | NetworkError> => {
      await earlier;
      const wait = earlier ? Math.max(leastWait, this.settings.delay_ms, host.crawlDelayMs) : 0;
      if (wait > 0) await this.world.sleep(wait);
      return exchange(this.world.fetch, request, this.settings.timeout_ms).catch((error: unknown) => {
        if (error instanceof NetworkError) return error;
        throw error;
      });
    };
    const outcome = attempt();
    host.busy = outcome.catch(() => undefined);
    return outcome;
  }
}

/** Creates the fetcher for one run. It remembers each host's robots.txt and pace. */
export function createFetcher(world: World, settings: HttpSettings): Fetcher {
  return new PoliteFetcher(world, settings);
}
