import { GraphqlResponseError } from '@octokit/graphql';
import * as z from 'zod';
import { messageOf } from '../base/errors';
import { shorten } from '../base/safe-text';
import type { Obstacle } from '../ledger/types';

/**
 * After a `limit` nothing was done, and a later try may work. After an `unclear` failure a write may have happened.
 * A `refused` request would be refused again.
 */
type Failure = 'limit' | 'unclear' | 'refused';

export class GitHubError extends Error {
  constructor(
    message: string,
    readonly failure: Failure,
    readonly details: { status?: number; types?: string[]; waitMs?: number | undefined } = {},
  ) {
    super(message);
  }
}

/** The client gives this status, "misdirected request", to any answer about an issue that was transferred. */
export const TRANSFERRED = 421;

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GitHubError && statuses.includes(error.details.status ?? 0);
}

export function hasType(error: unknown, type: string): boolean {
  return error instanceof GitHubError && (error.details.types ?? []).includes(type);
}

export function isRefusal(error: unknown): error is GitHubError {
  return error instanceof GitHubError && error.failure === 'refused';
}

/** Waits for a read, and returns undefined where GitHub says that the thing does not exist here. */
export function unlessMissing<Value>(read: Promise<Value>): Promise<Value | undefined> {
  return read.catch((error: unknown) => {
    if (hasStatus(error, 404, 410, TRANSFERRED)) return undefined;
    throw error;
  });
}

/** Adds the permission that the workflow lacks to a refusal with status 403. Other errors are returned as they are. */
export function explainForbidden(error: unknown, permission: string): unknown {
  if (!hasStatus(error, 403) || !isRefusal(error)) return error;
  return new Error(`${error.message}. Give the workflow "${permission}: write"`, { cause: error });
}

/** Returns the obstacle, where a refusal says that the issue itself can take no comment. */
export function obstacleIn(error: unknown): Obstacle | undefined {
  if (hasStatus(error, TRANSFERRED)) return 'transferred';
  if (hasStatus(error, 404, 410) || hasType(error, 'NOT_FOUND')) return 'deleted';
  return isRefusal(error) && /\blocked\b/i.test(error.message) ? 'locked' : undefined;
}

// This is the only server error which says that nothing was done and never will be.
const NOT_IMPLEMENTED = 501;
const LIMIT_WORDS = /rate limit|submitted too quickly|abuse detection/i;
const REFUSAL_TYPES = ['FORBIDDEN', 'NOT_FOUND', 'UNPROCESSABLE', 'INSUFFICIENT_SCOPES', 'STALE_DATA'];

const headersSchema = z.record(z.string(), z.coerce.string()).catch({});
const restErrorSchema = z.object({ status: z.number(), response: z.object({ headers: headersSchema }) });

function waitAskedFor(headers: Record<string, string>, now: Date): number | undefined {
  const seconds = Number(headers['retry-after']);
  if (seconds >= 0) return seconds * 1000;
  if (headers['x-ratelimit-remaining'] !== '0') return undefined;
  // The wait is measured by GitHub's own clock, since the run's may have been set.
  const wait =
    Number(headers['x-ratelimit-reset']) * 1000 - (Date.parse(headers.date ?? '') || now.getTime());
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0) + 1000;
}

/** Classifies whatever Octokit threw as one of the three kinds of failure. */
export function toGitHubError(error: unknown, now: Date): GitHubError {
  if (error instanceof GitHubError) return error;
  if (error instanceof GraphqlResponseError) {
    const errors = error.errors ?? [];
    const types = errors.map((entry) => entry.type);
    const text = shorten(errors.map((entry) => entry.message).join('; '), 300);
    const limited = types.some((type) => /^RATE_LIMIT/.test(type)) || LIMIT_WORDS.test(text);
    const failure = limited
      ? 'limit'
      : types.some((type) => REFUSAL_TYPES.includes(type))
        ? 'refused'
        : 'unclear';
    const waitMs = limited ? waitAskedFor(headersSchema.parse(error.headers), now) : undefined;
    return new GitHubError(`GitHub answered "${text}"`, failure, { types, waitMs });
  }
  if (error instanceof z.ZodError) return new GitHubError("GitHub's answer had an unknown form", 'unclear');
  const text = shorten(messageOf(error), 300);
  const answered = restErrorSchema.safeParse(error);
  if (!answered.success) return new GitHubError(`GitHub did not answer (${text})`, 'unclear');

  const { status, response } = answered.data;
  const waitMs = waitAskedFor(response.headers, now);
  const limited =
    status === 429 || (status < 500 && LIMIT_WORDS.test(text)) || (status === 403 && waitMs !== undefined);
  const failure = limited ? 'limit' : status >= 500 && status !== NOT_IMPLEMENTED ? 'unclear' : 'refused';
  return new GitHubError(`GitHub answered ${status} "${text}"`, failure, { status, waitMs });
}
