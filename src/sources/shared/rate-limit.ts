import type { Fetcher, HttpRequest, HttpResponse } from '../../http/types';
import type { World } from '../../base/world';

/** A failure that every further request of this run would meet too. */
export class ServiceWideError extends Error {}

interface RateLimit {
  service: string;
  /** The header that gives the seconds until `X-RateLimit-Remaining` is refilled. */
  resetHeader: string;
  longestWaitSeconds: number;
  /** Reads the seconds that a 429 asks for in its body. */
  askedInBody?: (response: HttpResponse) => number | undefined;
}

function numberIn({ headers }: HttpResponse, name: string): number | undefined {
  const value = Number.parseFloat(headers.get(name) ?? '');
  return value >= 0 ? value : undefined;
}

/** Wraps a fetcher for an API that announces its rate limit. It waits when the allowance is used up. */
export function rateLimited(http: Fetcher, world: World, limit: RateLimit): Fetcher {
  let waitSeconds = 0;
  let exhausted = false;

  const askedSeconds = (response: HttpResponse): number =>
    limit.askedInBody?.(response) ??
    numberIn(response, 'retry-after') ??
    numberIn(response, limit.resetHeader) ??
    0;

  const send = async (url: string, request?: HttpRequest): Promise<HttpResponse> => {
    if (exhausted || waitSeconds > limit.longestWaitSeconds) throw limitError();
    if (waitSeconds > 0) {
      world.log.info(`Waiting ${waitSeconds} s for ${limit.service}'s rate limit.`);
      await world.sleep(Math.ceil(waitSeconds * 1000));
    }
    waitSeconds = 0;
    const response = await http.request(url, {
      ...request,
      askedWaitMs: (refused) => Math.ceil(askedSeconds(refused) * 1000),
    });
    exhausted = response.status === 429;
    if (exhausted) {
      waitSeconds = askedSeconds(response);
      throw limitError();
    }
    if ((numberIn(response, 'x-ratelimit-remaining') ?? 1) < 1)
      waitSeconds = numberIn(response, limit.resetHeader) ?? 0;
    return response;
  };

  const limitError = (): ServiceWideError =>
    new ServiceWideError(
      `${limit.service}'s rate limit is used up (HTTP 429${waitSeconds > 0 ? `, for ${Math.ceil(waitSeconds)} s` : ''}). ` +
        'The next run goes on from here.',
    );

  return { request: send };
}
