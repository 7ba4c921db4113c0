import * as z from 'zod';
import { parseDay } from '../../../base/dates';
import { lenient, lenientText } from '../../shared/lenient';
import { channelId, videoId } from '../links';
import { isEnglish, isOtherLanguage, type Reason } from '../video';

const tracks = z.record(z.string(), z.array(z.object({ url: lenientText })).catch([])).catch({});

/** One entry of a flat list. Any field but the id can be null. */
export const videoEntry = z.object({
  id: videoId,
  title: lenientText,
  description: lenientText,
  duration: lenient(z.number()),
  timestamp: lenient(z.number().positive().max(1e11)),
  upload_date: lenientText,
  channel: lenientText,
  channel_id: lenient(channelId),
  live_status: lenientText,
  availability: lenientText,
});

export const videoInfo = videoEntry.extend({
  language: lenientText,
  subtitles: tracks,
  automatic_captions: tracks,
});

export type VideoEntry = z.infer<typeof videoEntry>;
export type VideoInfo = z.infer<typeof videoInfo>;

export interface Track {
  key: string;
  automatic: boolean;
}

export function publishedOf({ timestamp, upload_date }: VideoEntry): string | undefined {
  if (timestamp) return new Date(timestamp * 1000).toISOString();
  const day = parseDay(upload_date ?? '');
  return day && new Date(day).toISOString();
}

const OBSTACLES = new Map<string | undefined, Reason>([
  ['is_upcoming', 'upcoming'],
  ['is_live', 'live'],
  ['post_live', 'live'],
  ['private', 'private'],
  ['subscriber_only', 'members-only'],
  ['premium_only', 'members-only'],
]);

export function obstacleOf(entry: VideoEntry): Reason | undefined {
  return OBSTACLES.get(entry.availability) ?? OBSTACLES.get(entry.live_status);
}

/** Chooses the creator's English track, or else the recognised English speech. A translation would draw 429s. */
export function chooseTrack({ language, subtitles, automatic_captions }: VideoInfo): Track | Reason {
  // yt-dlp takes the key as a regular expression.
  const written = Object.keys(subtitles).filter((key) => /^en(?:-[\w-]+)?$/.test(key));
  const key = written.includes('en') ? 'en' : written[0];
  if (key) return { key, automatic: false };
  // A dubbed video has an "-orig" track for each of its voices.
  if (isOtherLanguage(language)) return 'not-english';
  if (automatic_captions['en-orig']) return { key: 'en-orig', automatic: true };
  if (automatic_captions.en?.every((format) => !format.url?.includes('tlang='))) {
    return { key: 'en', automatic: true };
  }
  const spoken = Object.keys(automatic_captions).filter((each) => each.endsWith('-orig'));
  return !language && spoken.length > 0 && !spoken.some(isEnglish) ? 'not-english' : 'no-captions';
}
