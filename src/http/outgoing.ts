// Builds a request, and decides which parts of it may follow a redirect.
import { HttpError, shownUrl } from './responses';
import type { HttpRequest, HttpResponse } from './types';

export interface OutgoingRequest {
  url: URL;
  method: string;
  /** The header names are in lower case. */
  headers: Record<string, string>;
  body: string | undefined;
  askedWaitMs?: HttpRequest['askedWaitMs'];
}

const PUBLIC_HEADERS = new Set(['user-agent', 'accept', 'if-none-match', 'if-modified-since']);
const SECRET_NAME = /key|token|secret|auth|pass|sig/i;
const SHORTEST_SECRET = 6;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

function webUrl(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

export function prepareRequest(address: string, request: HttpRequest, userAgent: string): OutgoingRequest {
  const url = webUrl(address);
  if (!url) {
    throw new HttpError(
      "Only an http or https address with no user name or password in it can be read. Correct the source's address.",
    );
  }
  const headers: Record<string, string> = { 'user-agent': userAgent };
  for (const [name, value] of Object.entries(request.headers ?? {})) {
    // `fetch` would refuse the value too, but would print it in its error.
    if (/[^\t -~\x80-\xff]/.test(value.trim())) {
      throw new HttpError(
        `The ${name} header for ${shownUrl(url)} has a line break or another stray character. If it holds a secret, paste that again.`,
      );
    }
    headers[name.toLowerCase()] = value.trim();
  }
  const { method = 'GET', body, askedWaitMs } = request;
  return { url, method, headers, body, askedWaitMs };
}

/** Returns the keys and tokens in a request's query and headers, both plain and URL-encoded. */
export function secretsOf({ url, headers }: OutgoingRequest): string[] {
  return [...url.searchParams, ...Object.entries(headers)]
    .filter(([name]) => SECRET_NAME.test(name))
    .map(([, value]) => value.replace(/^(basic|bearer|bot) /i, ''))
    .filter((value) => value.length >= SHORTEST_SECRET)
    .flatMap((value) => [value, encodeURIComponent(value)]);
}

function isSameHost(from: URL, to: URL): boolean {
  return from.origin === to.origin || (from.host === to.host && to.protocol === 'https:');
}

/** Returns the request that a response redirects to, if it is a redirect. */
export function redirected(request: OutgoingRequest, response: HttpResponse): OutgoingRequest | undefined {
  const location = response.headers.get('location');
  if (!REDIRECTS.has(response.status) || location === null) return undefined;
  const from = shownUrl(request.url);
  const url = webUrl(location, request.url);
  if (!url) {
    throw new HttpError(`${from} redirects to something that is no web address. Check the source's address.`);
  }

  const becomesGet = response.status === 303 || (response.status < 303 && request.method === 'POST');
  const next = { ...request, url, ...(becomesGet && { method: 'GET', body: undefined }) };
  if (isSameHost(request.url, url)) return next;

  if (next.body !== undefined || secretsOf(request).some((secret) => url.href.includes(secret))) {
    throw new HttpError(
      `${from} redirects to another host, ${url.origin}, and credentials are never sent on. If the service has moved, set its new address.`,
    );
  }
  const headers = Object.entries(request.headers).filter(([name]) => PUBLIC_HEADERS.has(name));
  return { ...next, headers: Object.fromEntries(headers) };
}
