export interface HttpRequest {
  method?: 'GET' | 'POST' | 'PUT';
  /** These may replace the User-Agent with one that the service prescribes. */
  headers?: Record<string, string>;
  body?: string;
  /**
   * robots.txt governs anonymous reads. Give `false` only for an API that issued us credentials, or a route
   * that the docs name as an exception.
   */
  robots?: boolean;
  /** Reads the wait from a 429 in the service's own format. It takes precedence over `Retry-After`. */
  askedWaitMs?: (response: HttpResponse) => number | undefined;
}

export interface HttpResponse {
  status: number;
  /** The final address, after any redirects. */
  url: string;
  redirected?: boolean;
  headers: Headers;
  /** The body, decoded by its declared charset. */
  text: string;
}

/**
 * All requests to sources go through a fetcher. It paces them, obeys robots.txt, follows redirects without carrying
 * secrets to another host, and retries network errors, 429 and 5xx three times.
 */
export interface Fetcher {
  /** Resolves with the last answer of any status, so that the caller can read an error's body. */
  request: (url: string, request?: HttpRequest) => Promise<HttpResponse>;
}
