import { dayOf, daysBetween } from '../../base/dates';

/** Why a video waits for its transcript, in words that follow "waits: ". */
const WAITING = {
  blocked: 'YouTube blocked yt-dlp with a bot check',
  'rate-limited': 'YouTube rate-limited yt-dlp',
  unavailable: 'YouTube calls it unavailable, which may also mean a block',
  'turned-away': 'YouTube seems to have blocked yt-dlp: it called several videos in a row unavailable',
  withheld: 'YouTube withheld the captions for want of a PO token',
  upcoming: 'it is an upcoming premiere or stream',
  live: 'it is live, or its recording is being processed',
  'no-captions': 'it has no captions yet',
  'bad-captions': 'its captions came empty, broken or too large',
  'no-yt-dlp': 'yt-dlp is missing, unusable or switched off',
  'timed-out': 'yt-dlp timed out',
  failed: 'yt-dlp failed',
  queued: 'the run reached its limit of downloads',
} as const;

/** Why a video is not read, unless someone supplies its captions. */
const FINAL = {
  'off-subject': "neither its title nor its description names the manual's subject",
  short: 'it is shorter than 2 minutes',
  long: 'it is longer than 3 hours',
  'not-english': 'it is not in English',
  old: 'it is older than 7 days',
  private: 'it is private',
  gone: 'it was removed',
  'age-gated': 'it is age-restricted',
  'members-only': 'it is for members only',
  expired: 'no transcript came in 30 days',
  overflow: 'too many videos were waiting',
  archived: 'it was settled long ago',
} as const;

const DONE = {
  read: 'its transcript was read',
  'few-terms': "its transcript has too few of the subject's terms to be matched",
} as const;

export const REASONS = { ...WAITING, ...FINAL, ...DONE };

export type Reason = keyof typeof REASONS;

export function statusOf(reason: Reason): 'pending' | 'done' | 'final' {
  if (reason in WAITING) return 'pending';
  return reason in DONE ? 'done' : 'final';
}

/** The reasons that say nothing of the video itself, only that yt-dlp did not get through. */
export const NOT_REACHED: Reason[] = ['blocked', 'rate-limited', 'unavailable', 'turned-away', 'withheld'];

/** The reasons for which a video is given up unread. A backfill tries it again. */
export const GIVEN_UP: readonly Reason[] = ['expired', 'overflow'];

/** In steady state, a video that is older than this at its first listing is left to a backfill. */
export const RECENT_DAYS = 7;

/** The stored record of a video. */
export interface Video {
  id: string;
  channel: string;
  title: string;
  /** The date, in ISO 8601. */
  published: string;
  /** yt-dlp's lists of a channel give rough dates. */
  roughDate?: boolean | undefined;
  reason: Reason;
  /** The day on which it began to wait, or was given up. */
  since?: string | undefined;
  /** The day on which yt-dlp was last asked about it. */
  tried?: string | undefined;
  /** The hash of its supplied caption files. */
  file?: string | undefined;
  /** A backfill listed or reopened it, so it draws no comment, whenever it is read. */
  history?: boolean | undefined;
}

/** What a listing says of a video. Whatever is absent is unknown. */
export interface ListedVideo extends Pick<Video, 'id' | 'title' | 'published' | 'roughDate'> {
  description: string;
  seconds?: number | undefined;
  language?: string | undefined;
  /** This is set if the listing already shows that there is nothing to download. */
  obstacle?: Reason | undefined;
}

const SHORTEST_SECONDS = 2 * 60;
const LONGEST_SECONDS = 3 * 60 * 60;

/** A live or upcoming video has a duration of zero, which is no duration. */
export function wrongLength(seconds: number | null | undefined): Reason | undefined {
  if (!seconds) return undefined;
  if (seconds < SHORTEST_SECONDS) return 'short';
  return seconds > LONGEST_SECONDS ? 'long' : undefined;
}

export function isEnglish(language: string): boolean {
  return /^en(?:$|[-_])/i.test(language);
}

/** "und" and "zxx" are the codes for an unknown language and for none. */
export function isOtherLanguage(language: string | null | undefined): boolean {
  return !!language && !isEnglish(language) && !['und', 'zxx'].includes(language);
}

const MAX_WAIT_DAYS = 30;
/** A premiere can be announced months ahead. Its 30 days begin when it has been shown. */
const MAX_UPCOMING_WAIT_DAYS = 120;
/** The days count from when a video began to wait, so that a missed run delays nothing. */
const RETRY_DAYS = [1, 2, 3, 5, 8, 12, 17, 23, MAX_WAIT_DAYS];
for (let day = MAX_UPCOMING_WAIT_DAYS; day > MAX_WAIT_DAYS; day -= 10) RETRY_DAYS.push(day);

export function isDue({ since, tried }: Video, now: Date): boolean {
  if (!since || !tried) return true;
  return RETRY_DAYS.some((day) => day > daysBetween(since, tried) && day <= daysBetween(since, dayOf(now)));
}

export function hasWaitedTooLong({ reason, since }: Video, now: Date): boolean {
  const limit = reason === 'upcoming' ? MAX_UPCOMING_WAIT_DAYS : MAX_WAIT_DAYS;
  return reason !== 'queued' && since !== undefined && daysBetween(since, dayOf(now)) >= limit;
}

export const titleOf = (video: Video): string => video.title || `Video ${video.id}`;
