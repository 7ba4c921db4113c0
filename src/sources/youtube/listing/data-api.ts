import * as z from 'zod';
import { readJson } from '../../../http/responses';
import type { Fetcher } from '../../../http/types';
import type { World } from '../../../base/world';
import { lenient, lenientText, lenientList } from '../../shared/lenient';
import { parseTimestamp } from '../../shared/timestamp';
import { channelId, type LinkTarget, videoId } from '../links';
import { API_KEY, type YoutubeSettings } from '../settings';
import type { ListedVideo } from '../video';
import type { VideoListing } from './feed';

const PAGE_SIZE = 50;
/** An uploads playlist ends at 20,000 videos. */
const MAX_PAGES = 400;

const snippet = z
  .object({
    title: lenientText,
    description: lenientText,
    channelId: lenient(channelId),
    channelTitle: lenientText,
    publishedAt: lenientText,
    liveBroadcastContent: lenientText,
    defaultAudioLanguage: lenientText,
    defaultLanguage: lenientText,
  })
  .catch({});

const pageOf = <Entry>(entry: z.ZodType<Entry>): z.ZodType<ApiPage<Entry>> =>
  z
    .object({
      items: lenientList(entry).optional(),
      nextPageToken: lenientText,
      pageInfo: z.unknown().optional(),
      kind: lenientText,
    })
    .refine((page) => page.items ?? page.pageInfo ?? page.kind)
    .transform(({ items, nextPageToken }) => ({ entries: [], malformed: [], ...items, next: nextPageToken }));

interface ApiPage<Entry> {
  entries: Entry[];
  malformed: string[];
  next: string | undefined;
}

const channels = pageOf(
  z.object({
    id: lenient(channelId),
    snippet,
    contentDetails: lenient(z.object({ relatedPlaylists: z.object({ uploads: lenientText }) })),
  }),
);
const uploads = pageOf(
  z.object({ snippet, contentDetails: z.object({ videoId, videoPublishedAt: lenientText }) }),
);
const details = pageOf(
  z.object({ id: videoId, snippet, contentDetails: z.object({ duration: lenientText }).catch({}) }),
);
const results = pageOf(z.object({ snippet }));

const DURATION = /^P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.\d+)?S)?)?$/;
const DURATION_UNITS = [7 * 86_400, 86_400, 3600, 60, 1];

export function secondsIn(duration: string | undefined): number | undefined {
  const parts = DURATION.exec(duration ?? '');
  return (
    DURATION_UNITS.reduce((total, unit, at) => total + unit * Number(parts?.[at + 1] ?? 0), 0) || undefined
  );
}

/** The API refuses every further call of this run. */
export class ApiRefused extends Error {
  constructor(readonly by: 'quota' | 'key') {
    super(
      by === 'quota'
        ? "The Data API's daily quota is spent. It is renewed at midnight, Pacific time."
        : `The Data API refused the key. Check ${API_KEY}, and that the key may use the YouTube Data API v3.`,
    );
  }
}

export interface FoundChannel {
  id: string;
  name: string | undefined;
  /** The id of the playlist that holds all its videos. */
  uploads?: string | undefined;
}

export class DataApi {
  closed: ApiRefused | undefined;

  private constructor(
    private readonly http: Fetcher,
    private readonly url: string,
    private readonly key: string,
  ) {}

  static ifKeyIsSet(settings: YoutubeSettings, world: World, http: Fetcher): DataApi | undefined {
    const key = world.env[API_KEY]?.trim();
    return key ? new DataApi(http, settings.api_url, key) : undefined;
  }

  /** Returns the channel that a link names or that a video belongs to, if there is one. */
  async channelOf({ kind, id }: LinkTarget): Promise<FoundChannel | undefined> {
    const part = 'snippet,contentDetails';
    if (kind === 'video') return channelsIn(await this.get('videos', { part, id }, details))[0];
    const page = await this.get('channels', { part, [kind === 'handle' ? 'forHandle' : 'id']: id }, channels);
    const [found] = page.entries;
    const foundId = kind === 'channel' ? id : found?.id;
    if (!found || !foundId) return undefined;
    return {
      id: foundId,
      name: found.snippet.title,
      uploads: found.contentDetails?.relatedPlaylists.uploads,
    };
  }

  /**
   * Lists a channel's uploads, newest first. Returns undefined if there is no such channel.
   * @param isEnough gets the videos of each page, and returns true to stop
   * @param needsDetails whether a video's length, language and live state are worth a request
   */
  async list(
    channel: string,
    isEnough: (page: readonly ListedVideo[]) => boolean,
    needsDetails: (video: ListedVideo) => boolean,
  ): Promise<VideoListing | undefined> {
    const found = await this.channelOf({ kind: 'channel', id: channel });
    if (!found) return undefined;
    const listing: VideoListing = { name: found.name, videos: [], malformed: [], whole: false };
    const playlistId = found.uploads ?? `UU${channel.slice(2)}`;
    const query = { part: 'snippet,contentDetails', playlistId, maxResults: String(PAGE_SIZE) };
    const tokens = new Set<string>();
    for (let pageToken: string | undefined; tokens.size < MAX_PAGES; tokens.add(pageToken)) {
      const page: z.infer<typeof uploads> = await this.get(
        'playlistItems',
        { ...query, ...(pageToken && { pageToken }) },
        uploads,
      );
      const videos = page.entries.flatMap(({ snippet: { title = '', description = '' }, contentDetails }) => {
        // A private or deleted video keeps its place in the list, with no date.
        const published = parseTimestamp(contentDetails.videoPublishedAt);
        return published ? [{ id: contentDetails.videoId, title, description, published }] : [];
      });
      await this.addDetails(videos.filter(needsDetails));
      listing.videos.push(...videos);
      listing.malformed = listing.malformed.concat(page.malformed);
      listing.name ??= page.entries[0]?.snippet.channelTitle;
      listing.whole = !page.next;
      pageToken = page.next;
      if (!pageToken || tokens.has(pageToken) || isEnough(videos)) break;
    }
    return listing;
  }

  /** Returns the channel of each video that a search finds. */
  async search(q: string): Promise<FoundChannel[]> {
    const query = { part: 'snippet', type: 'video', maxResults: String(PAGE_SIZE), q };
    return channelsIn(await this.get('search', query, results));
  }

  private async addDetails(videos: readonly ListedVideo[]): Promise<void> {
    if (videos.length === 0) return;
    const id = videos.map((video) => video.id).join(',');
    const page = await this.get('videos', { part: 'snippet,contentDetails', id }, details);
    for (const video of videos) {
      const entry = page.entries.find((each) => each.id === video.id);
      if (!entry) continue;
      const { title, description, defaultAudioLanguage, defaultLanguage, liveBroadcastContent } =
        entry.snippet;
      video.title ||= title ?? '';
      video.description ||= description ?? '';
      video.seconds = secondsIn(entry.contentDetails.duration);
      video.language = defaultAudioLanguage ?? defaultLanguage;
      if (liveBroadcastContent === 'live' || liveBroadcastContent === 'upcoming')
        video.obstacle = liveBroadcastContent;
    }
  }

  private async get<Entry>(
    resource: string,
    query: Record<string, string>,
    schema: z.ZodType<ApiPage<Entry>>,
  ): Promise<ApiPage<Entry>> {
    if (this.closed) throw this.closed;
    const search = new URLSearchParams({ ...query, key: this.key }).toString();
    const response = await this.http.request(`${this.url}/${resource}?${search}`, { robots: false });
    const { status, text } = response;
    // A channel with no uploads has no playlist.
    if (status === 404 && text.includes('playlistNotFound') && !query.pageToken) {
      return { entries: [], malformed: [], next: undefined };
    }
    if (status < 400 || status >= 500) return readJson(response, schema);
    if (/quota|dailyLimit|rateLimit/i.test(text)) {
      // Searches have a quota of their own.
      if (resource === 'search') throw new ApiRefused('quota');
      this.closed = new ApiRefused('quota');
    } else if (/API.?key|keyInvalid|keyExpired|accessNotConfigured|SERVICE_DISABLED/i.test(text)) {
      this.closed = new ApiRefused('key');
    }
    if (this.closed) throw this.closed;
    return readJson(response, schema);
  }
}

function channelsIn(page: ApiPage<{ snippet: z.infer<typeof snippet> }>): FoundChannel[] {
  return page.entries.flatMap(({ snippet: { channelId: id, channelTitle: name } }) =>
    id ? [{ id, name }] : [],
  );
}
