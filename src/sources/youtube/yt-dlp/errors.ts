import { REASONS, type Reason } from '../video';

/** A call of yt-dlp gave no result, for this reason. */
export class YtDlpError extends Error {
  constructor(
    readonly reason: Reason,
    detail?: string,
  ) {
    super(detail ? `${REASONS[reason]} (${detail})` : REASONS[reason]);
  }
}

// The wording is YouTube's. Order matters: a rate limit or a private video is also called "unavailable",
// and several of them say "Sign in".
const WORDINGS: readonly (readonly [RegExp, Reason])[] = [
  [/not a bot|captcha|IP is (?:likely )?(?:being )?blocked/i, 'blocked'],
  [/rate-limited|HTTP Error 429|try again later/i, 'rate-limited'],
  [/private video|video is private/i, 'private'],
  [/confirm your age|age-restricted/i, 'age-gated'],
  [/members-only|available to this channel's members/i, 'members-only'],
  [/premieres? (?:in|will begin)|live event will begin/i, 'upcoming'],
  [/live event has ended|being processed|processing this video/i, 'live'],
  [/did not get any data blocks/i, 'bad-captions'],
  // A runner in another country may get it.
  [/in your country/i, 'failed'],
  [/has been (?:removed|terminated)|removed (?:by|for) |video is no longer available/i, 'gone'],
  // With no cause named, this is also what a blocked session is told.
  [/video (?:is )?(?:unavailable|not available)|content isn.t available/i, 'unavailable'],
  [/no such option/i, 'no-yt-dlp'],
];

const DETAIL_LENGTH = 200;

export function parseFailure(stderr: string, code: number | null): YtDlpError {
  const lines = stderr.split('\n').filter((line) => line.trim() !== '');
  // A warning may be about a problem that yt-dlp recovered from.
  const errors = lines.filter((line) => !line.startsWith('WARNING'));
  const reason = WORDINGS.find(([wording]) => errors.some((line) => wording.test(line)))?.[1] ?? 'failed';
  if (reason === 'no-yt-dlp') return new YtDlpError(reason, 'it is too old');
  if (reason !== 'failed') return new YtDlpError(reason);
  const said =
    errors.findLast((line) => line.startsWith('ERROR')) ?? errors.at(-1) ?? `exit code ${String(code)}`;
  // The query is cut, because a media address holds the runner's IP address.
  return new YtDlpError(reason, said.slice(0, DETAIL_LENGTH).replace(/\?\S+/g, '?…'));
}
