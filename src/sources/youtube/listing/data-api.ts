import * as z from 'zod';
import { readJson } from '../../../http/responses';
import type { Fetcher } from '../../../http/types';
import type { World } from '../../../base/world';
import { lenient, lenientText, lenientList, type LenientList } from '../../shared/lenient';
import { parseTimestamp } from '../../shared/timestamp';
import { channelId, type LinkTarget, videoId } from '../links';
import { API_KEY, type YoutubeSettings } from '../settings';
import type { ListedVideo } from '../video';
import { pagesOf, queryOf, type QueryParameters } from '../../shared/paging';
import type { VideoListing } from './feed';

const PAGE_SIZE = 50;
const PARTS = 'snippet,contentDetails';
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

const channel = z.object({
  id: lenient(channelId),
  snippet,
  contentDetails: lenient(z.object({ relatedPlaylists: z.object({ uploads: lenientText }) })),
});
const upload = z.object({ snippet, contentDetails: z.object({ videoId, videoPublishedAt: lenientText }) });
const details = z.object({
  id: videoId,
  snippet,
  contentDetails: z.object({ duration: lenientText }).catch({}),
});

/** An empty page has no `items`, but still has a `pageInfo` or a `kind`. */
const pageOf = <Entry>(entry: z.ZodType<Entry>): z.ZodType<ApiPage<Entry>> =>
  z
    .looseObject({ items: lenientList(entry).optional(), nextPageToken: lenientText })
    .refine((page) => page.items ?? page.pageInfo ?? page.kind)
    .transform(({ items, nextPageToken }) => ({ entries: [], malformed: [], ...items, next: nextPageToken }));

type ApiPage<Entry> = LenientList<Entry> & { next?: string | undefined };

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
    if (kind === 'video') return channelsIn(await this.get('videos', { part: PARTS, id }, details))[0];
    const query = { part: PARTS, [kind === 'handle' ? 'forHandle' : 'id']: id };
    const [found] = (await this.get('channels', query, channel)).entries;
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
    id: string,
    isEnough: (page: readonly ListedVideo[]) => boolean,
    needsDetails: (video: ListedVideo) => boolean,
  ): Promise<VideoListing | undefined> {
    const found = await this.channelOf({ kind: 'channel', id });
    if (!found) return undefined;
    const query = { part: PARTS, playlistId: found.uploads ?? `UU${id.slice(2)}`, maxResults: PAGE_SIZE };
    const pages = await pagesOf(
      (pageToken) => this.get('playlistItems', { ...query, pageToken }, upload),
      (page) => !isEnough(uploadsIn(page)) && page.next,
      MAX_PAGES,
    );
    const videos = pages.map(uploadsIn);
    for (const onePage of videos) await this.addDetails(onePage.filter(needsDetails));
    return {
      name: found.name ?? pages[0]?.entries[0]?.snippet.channelTitle,
      videos: videos.flat(),
      malformed: pages.flatMap((page) => page.malformed),
      whole: !pages.at(-1)?.next,
    };
  }

  /** Returns the channel of each video that a search finds. */
  async search(q: string): Promise<FoundChannel[]> {
    const query = { part: 'snippet', type: 'video', maxResults: PAGE_SIZE, q };
    return channelsIn(await this.get('search', query, z.object({ snippet })));
  }

  private async addDetails(videos: readonly ListedVideo[]): Promise<void> {
    if (videos.length === 0) return;
    const id = videos.map((video) => video.id).join(',');
    const page = await this.get('videos', { part: PARTS, id }, details);
    for (const video of videos) {
      const entry = page.entries.find((each) => each.id === video.id);
      if (!entry) continue;
      const {
        title,
        description,
        defaultAudioLanguage,
        defaultLanguage,
        liveBroadcastContent: state,
      } = entry.snippet;
      video.title ||= title ?? '';
      video.description ||= description ?? '';
      video.seconds = secondsIn(entry.contentDetails.duration);
      video.language = defaultAudioLanguage ?? defaultLanguage;
      if (state === 'live' || state === 'upcoming') video.obstacle = state;
    }
  }

  private async get<Entry>(
    resource: string,
    query: QueryParameters,
    entry: z.ZodType<Entry>,
  ): Promise<ApiPage<Entry>> {
    if (this.closed) throw this.closed;
    const address = `${this.url}/${resource}${queryOf({ ...query, key: this.key })}`;
    const response = await this.http.request(address, { robots: false });
    const refusal = response.status >= 400 && response.status < 500 ? response.text : '';
    // A channel with no uploads has no playlist.
    if (refusal.includes('playlistNotFound') && !query.pageToken) return { entries: [], malformed: [] };
    if (/quota|dailyLimit|rateLimit/i.test(refusal)) {
      // Searches have a quota of their own.
      throw resource === 'search' ? new ApiRefused('quota') : (this.closed = new ApiRefused('quota'));
    }
    if (/API.?key|keyInvalid|keyExpired|accessNotConfigured|SERVICE_DISABLED/i.test(refusal))
      throw (this.closed = new ApiRefused('key'));
    return readJson(response, pageOf(entry));
  }
}

function channelsIn(page: ApiPage<{ snippet: z.infer<typeof snippet> }>): FoundChannel[] {
  return page.entries.flatMap(({ snippet: { channelId: id, channelTitle: name } }) =>
    id ? [{ id, name }] : [],
  );
}

function uploadsIn(page: ApiPage<z.infer<typeof upload>>): ListedVideo[] {
  return page.entries.flatMap(({ snippet: { title = '', description = '' }, contentDetails }) => {
    // A private or deleted video keeps its place in the list, with no date.
    const published = parseTimestamp(contentDetails.videoPublishedAt);
    return published ? [{ id: contentDetails.videoId, title, description, published }] : [];
  });
}
