import robotsParser from 'robots-parser';
import { HttpError, shownUrl } from './responses';
import type { HttpResponse } from './types';
import { PRODUCT } from '../base/user-agent';

/** RFC 9309 requires a crawler to read at least this much. */
const MAX_CHARACTERS = 500 * 1024;

export interface RobotsRules {
  allows: (url: URL) => boolean;
  crawlDelayMs: number;
}

/** By RFC 9309, a missing file allows everything, and one that the server fails to send allows nothing. */
export function robotsRules(origin: string, response: HttpResponse): RobotsRules {
  if (response.status >= 500 || response.status === 429) {
    throw new HttpError(
      `${shownUrl(response.url)} answered HTTP ${response.status}, and a site is not read while its rules are unknown. The next run tries again.`,
      response.status,
    );
  }
  const text = response.status < 300 ? response.text.slice(0, MAX_CHARACTERS) : '';
  const rules = robotsParser(`${origin}/robots.txt`, text);
  return {
    allows: (url) => rules.isAllowed(url.href, PRODUCT) !== false,
    crawlDelayMs: Math.max(0, rules.getCrawlDelay(PRODUCT) ?? 0) * 1000,
  };
}
