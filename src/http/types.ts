export interface HttpRequest {
  method?: 'GET' | 'POST' | 'PUT';
  /** May replace the User-Agent with one that the service prescribes. */
  headers?: Record<string, string>;
  body?: string;
  /**
   * robots.txt governs anonymous reads. Give `false` only for an API that issued us credentials, or a route
   * that the docs name as an exception.
   */
  robots?: boolean;
  /** The wait that a 429 asks for in the service's own way, which goes before `Retry-After`. */
  askedWaitMs?: (response: HttpResponse) => number | undefined;
}

export interface HttpResponse {
  status: number;
  /** After redirects. */
  url: string;
  redirected?: boolean;
  headers: Headers;
  /** Decoded by the declared charset. */
  text: string;
}

/**
 * The one way to a source. It paces requests, obeys robots.txt, follows redirects without carrying secrets to
 * another host, and retries network errors, 429 and 5xx three times.
 */
export interface Fetcher {
  /** Resolves with the last answer of any status, so that the caller can read an error's body. */
  request: (url: string, request?: HttpRequest) => Promise<HttpResponse>;
}
