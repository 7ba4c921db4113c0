// Chooses among the three ways to list a channel: the Data API, the feed and yt-dlp.
import { messageOf } from '../../../base/errors';
import { HttpError } from '../../../http/responses';
import type { Tools } from '../tools';
import type { ListedVideo } from '../video';
import { Refusal } from '../yt-dlp/refusal';
import { obstacleOf, publishedOf, type VideoEntry } from '../yt-dlp/video-info';
import { ApiClosed } from './data-api';
import { listByFeed, type Listing } from './feed';

/** YouTube's feeds answer so for hours on most days. It says nothing of the channel. */
export function isFeedOutage(error: unknown): boolean {
  return error instanceof HttpError && (error.status === 404 || (error.status ?? 0) >= 500);
}

export class NoSuchChannel extends Error {}

export interface Wanted {
  /** How far back the listing should reach. Absent for the whole history. */
  from?: string | undefined;
  /** Whether a video is yet to be judged. */
  isNew: (video: ListedVideo) => boolean;
  /** The first page will do. */
  glance?: boolean;
}

export function reaches({ whole, videos }: Listing, moment: string | undefined): boolean {
  return whole || (moment !== undefined && videos.some((video) => video.published <= moment));
}

function listedFrom(entries: readonly VideoEntry[], now: Date): ListedVideo[] {
  let published = now.toISOString();
  return entries.map((entry) => {
    published = publishedOf(entry) ?? published;
    const { id, title = '', description = '', duration: seconds } = entry;
    return { id, title, description, published, roughDate: true, seconds, obstacle: obstacleOf(entry) };
  });
}

async function listByApi(
  { api, world }: Tools,
  channel: string,
  wanted: Wanted,
): Promise<Listing | undefined> {
  if (!api || api.closed) return undefined;
  const { from = '', glance = false } = wanted;
  try {
    const isEnough = (page: readonly ListedVideo[]): boolean =>
      glance || (page.at(-1)?.published ?? from) < from;
    const listing = await api.list(channel, isEnough, wanted.isNew);
    if (listing) return listing;
  } catch (error) {
    if (!(error instanceof ApiClosed || error instanceof HttpError)) throw error;
    world.log.warn(`${error.message} Meanwhile the feed is read.`);
    return undefined;
  }
  throw new NoSuchChannel('YouTube knows no channel with this id.');
}

async function listByYtDlp(
  { ytDlp, world }: Tools,
  channel: string,
  pages?: number,
): Promise<Listing | undefined> {
  if (!(await ytDlp.ready())) return undefined;
  const listing: Listing = { name: undefined, videos: [], malformed: [], whole: true };
  for (const tab of ['videos', 'streams'] as const) {
    try {
      const entries = await ytDlp.list(channel, tab, pages);
      listing.name ??= entries[0]?.channel;
      listing.videos = listing.videos.concat(listedFrom(entries, world.now));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!ytDlp.stopped)
        world.log.warn(`The ${tab} of channel ${channel} were not listed: ${messageOf(error)}.`);
      return tab === 'videos' ? undefined : { ...listing, whole: false };
    }
  }
  return listing;
}

/** The feed has exact dates and whole descriptions; yt-dlp has lengths, and goes further back. */
function merged(feed: Listing, deep: Listing, from = ''): Listing {
  // Whatever a full feed lacks is older than all that it holds.
  const [latest] = feed.whole ? [] : feed.videos.map(({ published }) => published).sort();
  const videos = new Map(
    deep.videos
      .map((video) => (latest && video.published > latest ? { ...video, published: latest } : video))
      .filter(({ published }) => published >= from)
      .map((video) => [video.id, video]),
  );
  for (const video of feed.videos)
    videos.set(video.id, { ...videos.get(video.id), ...video, roughDate: false });
  return { ...feed, videos: [...videos.values()], whole: deep.whole || feed.whole, byFeedAlone: false };
}

/**
 * Lists a channel as far back as is wanted, or as can be done.
 * @param seenUntil the time of the last listing: a feed that reaches back to it has missed nothing
 */
export async function listChannel(
  tools: Tools,
  channel: string,
  wanted: Wanted,
  seenUntil?: string,
): Promise<Listing> {
  const byApi = await listByApi(tools, channel, wanted);
  if (byApi) return byApi;
  const isBackfill = wanted.from === undefined && !wanted.glance;
  let feed: Listing;
  try {
    feed = await listByFeed(tools.http, tools.settings.url, channel);
  } catch (error) {
    const deep = isBackfill ? await listByYtDlp(tools, channel) : undefined;
    if (deep?.videos.length) return deep;
    throw error;
  }
  if (wanted.glance || (!isBackfill && reaches(feed, seenUntil ?? wanted.from))) return feed;
  const deep = await listByYtDlp(tools, channel, isBackfill ? undefined : 1);
  return deep?.videos.length ? merged(feed, deep, wanted.from) : feed;
}
