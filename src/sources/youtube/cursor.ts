import * as z from 'zod';
import { malformedKey } from '../shared/malformed';
import { REASONS, type Reason, statusOf, type Video } from './video';

const TITLE_LENGTH = 100;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
// A video takes one line, which keeps the state small and its daily diff readable:
// "2026-03-02T10:00:00Z pending:blocked since=2026-03-02 tried=2026-03-05 | Title"
const VIDEO_LINE = new RegExp(
  String.raw`^(~)?(${DAY}T\d\d:\d\d:\d\dZ) \w+:(${Object.keys(REASONS).join('|')})` +
    String.raw`(?: since=(${DAY}))?(?: tried=(${DAY}))?(?: file=(\w+))?( history)? \| (.*)$`,
);

export function videoLine(video: Video): string {
  const marks = (['since', 'tried', 'file'] as const).map((key) =>
    video[key] ? ` ${key}=${video[key]}` : '',
  );
  const title = video.title.replace(/\s+/g, ' ').slice(0, TITLE_LENGTH).toWellFormed();
  const published = `${video.roughDate ? '~' : ''}${video.published.slice(0, 19)}Z`;
  return `${published} ${statusOf(video.reason)}:${video.reason}${marks.join('')}${video.history ? ' history' : ''} | ${title}`;
}

export function videoFromLine(id: string, channel: string, line: string): Video {
  const [, rough, published = '', reason, since, tried, file, history, title = ''] =
    VIDEO_LINE.exec(line) ?? [];
  return {
    id,
    channel,
    title,
    published,
    roughDate: !!rough,
    reason: reason as Reason,
    since,
    tried,
    file,
    history: !!history,
  };
}

const channelFacts = z.object({
  /** As the listing gives it. */
  name: z.string().optional(),
  listedAt: z.iso.datetime().optional(),
  failingSince: z.iso.datetime().optional(),
  /** Absent until a backfill has listed it. "feed" is a feed with room to spare, which is probably whole. */
  history: z.enum(['whole', 'feed', 'partial']).optional(),
  /** Every video from this day on has been listed. */
  knownSince: z.iso.date().optional(),
  lastOnSubject: z.iso.date().optional(),
});

const candidate = z.object({
  via: z.enum(['link', 'search']),
  found: z.iso.date(),
  name: z.string().optional(),
  checked: z.iso.date().optional(),
  verdict: z.enum(['qualifies', 'may qualify', 'does not qualify', 'unrelated']).optional(),
  /** How it stands against each criterion. */
  details: z.string().optional(),
});

/** Older videos by month: the day and the id of each, parted by spaces. */
const archive = z.record(z.string().regex(/^\d{4}-\d\d$/), z.string()).optional();

export const youtubeCursor = z.object({
  /** Absent in a cursor of 1.0, which marks no video as history and takes any unavailable one for gone. */
  format: z.literal(2).optional(),
  channels: z
    .record(
      z.string(),
      channelFacts.extend({
        videos: z.record(z.string(), z.string().regex(VIDEO_LINE)).default({}),
        archive,
        /** Those of the older videos that were given up unread. */
        unread: archive,
      }),
    )
    .default({}),
  /** By the link to the channel or, until that is known, to the video. */
  candidates: z.record(z.string(), candidate).optional(),
  /** Hashes of the links from other sources that have been taken up. */
  followed: z.string().optional(),
  searched: z.iso.date().optional(),
  malformed: malformedKey,
});

export type ChannelFacts = z.infer<typeof channelFacts>;
export type Candidate = z.infer<typeof candidate>;
export type YoutubeCursor = z.infer<typeof youtubeCursor>;
