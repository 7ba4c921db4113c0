// Chooses among the three ways to list a channel: the Data API, the feed and yt-dlp.
import { messageOf } from '../../../base/errors';
import { HttpError } from '../../../http/responses';
import type { YoutubeContext } from '../context';
import type { ListedVideo } from '../video';
import { YtDlpError } from '../yt-dlp/errors';
import { obstacleOf, publishedOf, type VideoEntry } from '../yt-dlp/video-info';
import { ApiRefused } from './data-api';
import { listByFeed, type VideoListing } from './feed';

/** YouTube's feeds answer with these statuses for hours on most days, so they say nothing about the channel. */
export function isFeedOutage(error: unknown): boolean {
  return error instanceof HttpError && (error.status === 404 || (error.status ?? 0) >= 500);
}

export class NoSuchChannel extends Error {}

export interface ListingRequest {
  /** The date that the listing should reach back to. If it is absent, the whole history is listed. */
  from?: string | undefined;
  /** Checks whether a video has yet to be filtered. */
  isNew: (video: ListedVideo) => boolean;
  /** True if the first page is enough. */
  firstPageOnly?: boolean;
}

export function reaches({ whole, videos }: VideoListing, moment: string | undefined): boolean {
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
  { api, world }: YoutubeContext,
  channel: string,
  request: ListingRequest,
): Promise<VideoListing | undefined> {
  if (!api || api.closed) return undefined;
  const { from = '', firstPageOnly = false } = request;
  try {
    const isEnough = (page: readonly ListedVideo[]): boolean =>
      firstPageOnly || (page.at(-1)?.published ?? from) < from;
    const listing = await api.list(channel, isEnough, request.isNew);
    if (listing) return listing;
  } catch (error) {
    if (!(error instanceof ApiRefused || error instanceof HttpError)) throw error;
    world.log.warn(`${error.message} Meanwhile the feed is read.`);
    return undefined;
  }
  throw new NoSuchChannel('YouTube knows no channel with this id.');
}

async function listByYtDlp(
  { ytDlp, world }: YoutubeContext,
  channel: string,
  pages?: number,
): Promise<VideoListing | undefined> {
  if (!(await ytDlp.ready())) return undefined;
  const listing: VideoListing = { name: undefined, videos: [], malformed: [], whole: true };
  for (const tab of ['videos', 'streams'] as const) {
    try {
      const entries = await ytDlp.list(channel, tab, pages);
      listing.name ??= entries[0]?.channel;
      listing.videos = listing.videos.concat(listedFrom(entries, world.now));
    } catch (error) {
      if (!(error instanceof YtDlpError)) throw error;
      if (!ytDlp.stopped)
        world.log.warn(`The ${tab} of channel ${channel} were not listed: ${messageOf(error)}.`);
      return tab === 'videos' ? undefined : { ...listing, whole: false };
    }
  }
  return listing;
}

/** Merges two listings. The feed has exact dates and whole descriptions; yt-dlp has lengths and older videos. */
function merged(feed: VideoListing, byYtDlp: VideoListing, from = ''): VideoListing {
  // Whatever a full feed lacks is older than all that it holds.
  const [latest] = feed.whole ? [] : feed.videos.map(({ published }) => published).sort();
  const videos = new Map(
    byYtDlp.videos
      .map((video) => (latest && video.published > latest ? { ...video, published: latest } : video))
      .filter(({ published }) => published >= from)
      .map((video) => [video.id, video]),
  );
  for (const video of feed.videos)
    videos.set(video.id, { ...videos.get(video.id), ...video, roughDate: false });
  return { ...feed, videos: [...videos.values()], whole: byYtDlp.whole || feed.whole, byFeedAlone: false };
}

/**
 * Lists a channel as far back as is wanted, or as can be done.
 * @param seenUntil the time of the last listing: a feed that reaches back to it has missed nothing
 */
export async function listChannel(
  context: YoutubeContext,
  channel: string,
  request: ListingRequest,
  seenUntil?: string,
): Promise<VideoListing> {
  const byApi = await listByApi(context, channel, request);
  if (byApi) return byApi;
  const isBackfill = request.from === undefined && !request.firstPageOnly;
  let feed: VideoListing;
  try {
    feed = await listByFeed(context.http, context.settings.url, channel);
  } catch (error) {
    const byYtDlp = isBackfill ? await listByYtDlp(context, channel) : undefined;
    if (byYtDlp?.videos.length) return byYtDlp;
    throw error;
  }
  if (request.firstPageOnly || (!isBackfill && reaches(feed, seenUntil ?? request.from))) return feed;
  const byYtDlp = await listByYtDlp(context, channel, isBackfill ? undefined : 1);
  return byYtDlp?.videos.length ? merged(feed, byYtDlp, request.from) : feed;
}
