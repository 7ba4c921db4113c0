import * as z from 'zod';
import { malformedKey } from '../shared/lenient';
import { REASONS, type Reason, statusOf, type Video } from './video';

const TITLE_LENGTH = 100;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
// A video takes one line, which keeps the state small and its daily diff readable:
// "2026-03-02T10:00:00Z pending:blocked since=2026-03-02 tried=2026-03-05 | Title"
const VIDEO_LINE = new RegExp(
  String.raw`^(~)?(${DAY}T\d\d:\d\d:\d\dZ) \w+:(${Object.keys(REASONS).join('|')})` +
    String.raw`(?: since=(${DAY}))?(?: tried=(${DAY}))?(?: file=(\w+))?( history)? \| (.*)$`,
);

export function formatVideo(video: Video): string {
  const marks = (['since', 'tried', 'file'] as const).map((key) =>
    video[key] ? ` ${key}=${video[key]}` : '',
  );
  const title = video.title.replace(/\s+/g, ' ').slice(0, TITLE_LENGTH).toWellFormed();
  const published = `${video.roughDate ? '~' : ''}${video.published.slice(0, 19)}Z`;
  return `${published} ${statusOf(video.reason)}:${video.reason}${marks.join('')}${video.history ? ' history' : ''} | ${title}`;
}

export function parseVideo(id: string, channel: string, line: string): Video {
  const [, rough, published = '', reason, since, tried, file, history, title = ''] =
    VIDEO_LINE.exec(line) ?? [];
  const flags = { roughDate: !!rough, history: !!history };
  return { id, channel, title, published, reason: reason as Reason, since, tried, file, ...flags };
}

const channelState = z.object({
  /** The channel's name, as its listing gives it. */
  name: z.string().optional(),
  listedAt: z.iso.datetime().optional(),
  failingSince: z.iso.datetime().optional(),
  /** How much a backfill has listed, if one has. "feed" means a feed that was not full, so probably everything. */
  history: z.enum(['whole', 'feed', 'partial']).optional(),
  /** Every video from this day on has been listed. */
  knownSince: z.iso.date().optional(),
  lastOnSubject: z.iso.date().optional(),
});

const suggestion = z.object({
  via: z.enum(['link', 'search']),
  found: z.iso.date(),
  name: z.string().optional(),
  checked: z.iso.date().optional(),
  verdict: z.enum(['qualifies', 'may qualify', 'does not qualify', 'unrelated']).optional(),
  /** How the channel does on each criterion. */
  details: z.string().optional(),
});

/** Older videos by month: the day and the id of each, parted by spaces. */
const archive = z.record(z.string().regex(/^\d{4}-\d\d$/), z.string()).optional();

export const youtubeCursor = z.object({
  /**
   * This is absent in a cursor of release 1.0, which marks no video as history and takes any unavailable one for gone.
   */
  format: z.literal(2).optional(),
  channels: z
    .record(
      z.string(),
      channelState.extend({
        videos: z.record(z.string(), z.string().regex(VIDEO_LINE)).default({}),
        archive,
        /** The older videos that were given up unread. */
        unread: archive,
      }),
    )
    .default({}),
  /** The suggested channels, by the link to the channel or, until that is known, to the video. */
  candidates: z.record(z.string(), suggestion).optional(),
  /** The hashes of the links from other sources that have been followed. */
  followed: z.string().optional(),
  searched: z.iso.date().optional(),
  malformed: malformedKey,
});

export type ChannelState = z.infer<typeof channelState>;
export type Suggestion = z.infer<typeof suggestion>;
export type YoutubeCursor = z.infer<typeof youtubeCursor>;
