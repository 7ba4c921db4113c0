import robotsParser from 'robots-parser';
import { memoize } from '../base/once';
import type { World } from '../base/world';
import { retryAfterMs } from '../base/retry-after';
import { PRODUCT, userAgent } from '../base/user-agent';
import { exchange, NetworkError } from './exchange';
import { prepareRequest, type OutgoingRequest, redirected } from './outgoing';
import { HttpError, isLoginPage, loginError, shownUrl } from './responses';
import type { HttpSettings } from './settings';
import type { Fetcher, HttpRequest, HttpResponse } from './types';

const RETRIES = 3;
const MAX_REDIRECTS = 5;
/** A longer Retry-After or Crawl-delay is not waited out. */
const LONGEST_WAIT_MS = 120_000;
/** RFC 9309 requires a crawler to read at least this much of robots.txt. */
const MAX_ROBOTS_CHARACTERS = 500 * 1024;

type RobotsRules = ReturnType<typeof robotsParser>;

interface Host {
  /** Settles when the host's latest request has ended. Absent before the first. */
  busy?: Promise<unknown>;
  robots?: Promise<RobotsRules>;
  crawlDelayMs: number;
  /** The host's 429, if it asked for a long pause. Every later request of the run gets this response. */
  rateLimited?: HttpResponse;
}

class PoliteFetcher implements Fetcher {
  private readonly hostAt = memoize<string, Host>(() => ({ crawlDelayMs: 0 }));

  constructor(
    private readonly world: World,
    private readonly settings: HttpSettings,
  ) {}

  request = async (url: string, options: HttpRequest = {}): Promise<HttpResponse> => {
    let request = prepareRequest(url, options, userAgent(this.world.env));
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (options.robots ?? true) await this.checkRobots(request.url, hops > 0);
      const response = await this.sendWithRetries(request);
      const next = redirected(request, response);
      if (!next) return hops > 0 ? { ...response, redirected: true } : response;
      request = next;
    }
    throw new HttpError(
      `${shownUrl(url)} redirects more than ${MAX_REDIRECTS} times, probably in a loop. Check the source's address.`,
    );
  };

  /** By RFC 9309, a missing file allows everything, and one that the server fails to send allows nothing. */
  private async fetchRobots(address: string): Promise<RobotsRules> {
    const { status, url, text } = await this.request(address, { robots: false });
    if (status >= 500 || status === 429) {
      throw new HttpError(
        `${shownUrl(url)} answered HTTP ${status}, and a site is not read while its rules are unknown. The next run tries again.`,
        status,
      );
    }
    return robotsParser(address, status < 300 ? text.slice(0, MAX_ROBOTS_CHARACTERS) : '');
  }

  private async checkRobots(url: URL, afterRedirect: boolean): Promise<void> {
    const host = this.hostAt(url.origin);
    const rules = await (host.robots ??= this.fetchRobots(`${url.origin}/robots.txt`));
    if (rules.isAllowed(url.href, PRODUCT) === false) {
      if (afterRedirect && isLoginPage(url)) throw loginError(url);
      throw new HttpError(
        `robots.txt does not allow reading ${shownUrl(url)}. Ask the site's admin to allow "${PRODUCT}", or switch this source off.`,
      );
    }
    const crawlDelayMs = Math.max(0, rules.getCrawlDelay(PRODUCT) ?? 0) * 1000;
    if (crawlDelayMs > LONGEST_WAIT_MS) {
      throw new HttpError(
        `robots.txt of ${url.origin} has a Crawl-delay of ${crawlDelayMs / 1000} s, and a run waits ${LONGEST_WAIT_MS / 1000} s at most. Ask the site's admin for a shorter one for "${PRODUCT}".`,
      );
    }
    host.crawlDelayMs = crawlDelayMs;
  }

  private async sendWithRetries(request: OutgoingRequest): Promise<HttpResponse> {
    const host = this.hostAt(request.url.origin);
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
      return exchange(this.world.fetch, request, this.settings.timeout_ms);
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
