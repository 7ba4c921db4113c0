// Sends one request and reads its whole response, within the limits on time and size.
import { codeOf, messageOf } from '../base/errors';
import { redact } from '../base/log';
import { decodeBody } from './charset';
import { HttpError, shownUrl } from './responses';
import { secretsOf, type OutgoingRequest } from './outgoing';
import type { HttpResponse } from './types';

const MEGABYTE = 1024 * 1024;
const MAX_BODY_BYTES = 16 * MEGABYTE;

/** No complete response arrived. Unlike an `HttpError`, this is worth a retry. */
export class NetworkError extends Error {}

/** Reads a body up to the size limit. `fetch` has decompressed it, so the limit bounds the memory used. */
async function readBody(response: Response, url: URL): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) {
      throw new HttpError(
        `${shownUrl(url)} sent more than the limit of ${MAX_BODY_BYTES / MEGABYTE} MB. Check that the address is the right one.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function causeOf(error: unknown, request: OutgoingRequest): string {
  const cause = error instanceof Error ? (error.cause ?? error) : error;
  const words = messageOf(cause).replaceAll(request.url.href, shownUrl(request.url));
  const code = codeOf(cause) ?? '';
  return redact(words.includes(code) ? words : `${code} ${words}`, secretsOf(request)).trim();
}

/** Returns a `NetworkError` for the caller to retry, and throws an `HttpError` if a retry would not help. */
export async function exchange(
  send: typeof fetch,
  request: OutgoingRequest,
  timeoutMs: number,
): Promise<HttpResponse | NetworkError> {
  const { url, method, headers, body } = request;
  const signal = AbortSignal.timeout(timeoutMs);
  let response: Response | undefined;
  try {
    response = await send(url.href, { method, headers, body, redirect: 'manual', signal });
    const text = decodeBody(await readBody(response, url), response.headers.get('content-type'));
    return { status: response.status, url: url.href, headers: response.headers, text };
  } catch (error) {
    if (error instanceof HttpError) throw error;
    if (signal.aborted) return new NetworkError(`timed out after ${timeoutMs} ms (http.timeout_ms)`);
    const what = response ? 'cut its answer off' : 'could not be reached';
    return new NetworkError(`${what} (${causeOf(error, request)})`);
  }
}
