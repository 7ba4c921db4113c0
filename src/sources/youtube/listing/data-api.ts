import * as z from 'zod';
import { readJson } from '../../../http/responses';
import type { Fetcher } from '../../../http/types';
import type { World } from '../../../base/world';
import { looseList } from '../../shared/loose-list';
import { isoMoment } from '../../shared/moment';
import { channelId, type Target, videoId } from '../links';
import { API_KEY, type YoutubeSettings } from '../settings';
import type { ListedVideo } from '../video';
import type { Listing } from './feed';

const PAGE_SIZE = 50;
/** An uploads playlist ends at 20,000 videos. */
const MOST_PAGES = 400;

const words = z.string().optional().catch(undefined);
const snippet = z
  .object({
    title: words,
    description: words,
    channelId: channelId.optional().catch(undefined),
    channelTitle: words,
    publishedAt: words,
    liveBroadcastContent: words,
    defaultAudioLanguage: words,
    defaultLanguage: words,
  })
  .catch({});

const pageOf = <Entry>(entry: z.ZodType<Entry>): z.ZodType<Page<Entry>> =>
  z
    .object({
      items: looseList(entry).optional(),
      nextPageToken: words,
      pageInfo: z.unknown().optional(),
      kind: words,
    })
    .refine((page) => page.items ?? page.pageInfo ?? page.kind)
    .transform(({ items, nextPageToken }) => ({ entries: [], malformed: [], ...items, next: nextPageToken }));

interface Page<Entry> {
  entries: Entry[];
  malformed: string[];
  next: string | undefined;
}

const channels = pageOf(
  z.object({
    id: channelId.optional().catch(undefined),
    snippet,
    contentDetails: z
      .object({ relatedPlaylists: z.object({ uploads: words }) })
      .optional()
      .catch(undefined),
  }),
);
const uploads = pageOf(z.object({ snippet, contentDetails: z.object({ videoId, videoPublishedAt: words }) }));
const details = pageOf(
  z.object({ id: videoId, snippet, contentDetails: z.object({ duration: words }).catch({}) }),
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
export class ApiClosed extends Error {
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
}

export class DataApi {
  closed: ApiClosed | undefined;

  private constructor(
    private readonly http: Fetcher,
    private readonly url: string,
    private readonly key: string,
  ) {}

  static ifKeyIsSet(settings: YoutubeSettings, world: World, http: Fetcher): DataApi | undefined {
    const key = world.env[API_KEY]?.trim();
    return key ? new DataApi(http, settings.api_url, key) : undefined;
  }

  /** The channel that is meant, or that a video belongs to, if there is one. */
  async channelOf({
    kind,
    id,
  }: Target): Promise<(FoundChannel & { uploads?: string | undefined }) | undefined> {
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
   * A channel's uploads, newest first, or nothing if there is no such channel.
   * @param isEnough told the videos of each page
   * @param needsDetails whether a video's length, language and live state are worth asking for
   */
  async list(
    channel: string,
    isEnough: (page: readonly ListedVideo[]) => boolean,
    needsDetails: (video: ListedVideo) => boolean,
  ): Promise<Listing | undefined> {
    const found = await this.channelOf({ kind: 'channel', id: channel });
    if (!found) return undefined;
    const listing: Listing = { name: found.name, videos: [], malformed: [], whole: false };
    const playlistId = found.uploads ?? `UU${channel.slice(2)}`;
    const query = { part: 'snippet,contentDetails', playlistId, maxResults: String(PAGE_SIZE) };
    const tokens = new Set<string>();
    for (let pageToken: string | undefined; tokens.size < MOST_PAGES; tokens.add(pageToken)) {
      const page: z.infer<typeof uploads> = await this.get(
        'playlistItems',
        { ...query, ...(pageToken && { pageToken }) },
        uploads,
      );
      const videos = page.entries.flatMap(({ snippet: { title = '', description = '' }, contentDetails }) => {
        // A private or deleted video keeps its place in the list, with no date.
        const published = isoMoment(contentDetails.videoPublishedAt);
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

  /** The channel of each video found. */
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
    schema: z.ZodType<Page<Entry>>,
  ): Promise<Page<Entry>> {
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
      if (resource === 'search') throw new ApiClosed('quota');
      this.closed = new ApiClosed('quota');
    } else if (/API.?key|keyInvalid|keyExpired|accessNotConfigured|SERVICE_DISABLED/i.test(text)) {
      this.closed = new ApiClosed('key');
    }
    if (this.closed) throw this.closed;
    return readJson(response, schema);
  }
}

function channelsIn(page: Page<{ snippet: z.infer<typeof snippet> }>): FoundChannel[] {
  return page.entries.flatMap(({ snippet: { channelId: id, channelTitle: name } }) =>
    id ? [{ id, name }] : [],
  );
}
