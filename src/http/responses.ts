// Turns each kind of bad response into an error that names its cause and its cure.
import type { z } from 'zod';
import type { HttpResponse } from './types';
import { PRODUCT } from '../base/user-agent';

/** A failed request. `status` is absent if no response came or no request was sent. */
export class HttpError extends Error {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** Formats an address for a message. The query is left out, because it can hold a key. */
export function shownUrl(url: string | URL): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.slice(0, 200);
}

const BLOCK_WORDS =
  /crawler is not allowed|<title>\s{0,20}(just a moment|attention required|access denied|blocked)|cf-chl|cf_chl|you(.{1,6}ve| have) been blocked|making sure you.{1,6}re not a bot/i;

export function isLoginPage(url: URL): boolean {
  return /\/(log-?in|sign[-_]?in|session|auth|sso)(\/|\.|$)|action=login|userlogin/i.test(
    url.pathname + (url.search && `/${url.search}`),
  );
}

export function loginError(url: string | URL, status?: number): HttpError {
  return new HttpError(
    `${shownUrl(url)} asks for a login, and the monitor reads only what is public. Ask the site's admin for guest access, or switch this source off.`,
    status,
  );
}

export function isHtml({ text }: Pick<HttpResponse, 'text'>): boolean {
  const start = text.slice(0, 2000).trimStart();
  return /^(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body|title|div|h1|p|script)[\s>]/i.test(start);
}

/** Detects a bot check or a ban, which some sites send with status 200. */
function isBlockPage(response: HttpResponse): boolean {
  if (response.headers.get('cf-mitigated') === 'challenge') return true;
  return (response.status >= 400 || isHtml(response)) && BLOCK_WORDS.test(response.text.slice(0, 200_000));
}

function adviceFor({ status, headers }: HttpResponse): string {
  const asked = headers.get('retry-after')?.slice(0, 40);
  const later = `${asked ? ` (Retry-After: ${asked})` : ''}. The next run tries again`;
  if (status === 401) return 'it wants credentials, or refused those given. Check them';
  if (status === 403) return "access is refused. Check the source's address, or ask the site's admin";
  if (status === 404 || status === 410) return "there is nothing there. Check the source's address";
  if (status === 429) return `too many requests${later}; if it lasts, raise http.delay_ms`;
  if (status >= 500) return `the site is down or failing${later}`;
  return "that is not what was asked for. Check the source's address and type";
}

/** Returns a successful response. Throws an `HttpError` for a block page, a login page or a bad status. */
export function expectOk(response: HttpResponse): HttpResponse {
  const { status, url, text } = response;
  if (isBlockPage(response)) {
    throw new HttpError(
      `${shownUrl(url)} blocked the monitor (HTTP ${status}), which never poses as a browser. Ask the site's admin to let "${PRODUCT}" in, or switch this source off.`,
      status,
    );
  }
  const sentToLogin = response.redirected === true && isLoginPage(new URL(url));
  if (sentToLogin || (status === 403 && text.includes('"not_logged_in"'))) throw loginError(url, status);
  if (status >= 200 && status < 300) return response;
  throw new HttpError(`${shownUrl(url)} answered HTTP ${status}: ${adviceFor(response)}.`, status);
}

/** Parses the JSON of a successful response by a schema. Throws an `HttpError` for anything else. */
export function readJson<Value>(response: HttpResponse, schema: z.ZodType<Value>): Value {
  const { status, url, text } = expectOk(response);
  const refuse = (what: string): HttpError =>
    new HttpError(
      `${shownUrl(url)} sent ${what}. The next run tries again; if it lasts, check the source's address and type.`,
      status,
    );
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    if (isHtml(response)) throw refuse('an HTML page in place of JSON');
    if (text.trim() === '') throw refuse('an empty answer in place of JSON');
    throw refuse(/^\s*[[{]/.test(text) ? 'JSON that is cut off or broken' : 'something that is not JSON');
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const path = parsed.error.issues[0]?.path.map(String).join('.').slice(0, 100);
  throw refuse(`JSON of an unexpected shape${path ? `, at "${path}"` : ''}`);
}
