import * as z from 'zod';
import type { Fetcher } from '../../../http/types';
import { readFeed } from '../../shared/feed/parse';
import { FeedError } from '../../shared/feed/tree';
import { decodeEntities, tidyLines } from '../../shared/html-text';
import { lenient, lenientText, hashEntry } from '../../shared/lenient';
import { parseTimestamp } from '../../shared/timestamp';
import { videoId } from '../links';
import type { ListedVideo } from '../video';

/** A feed holds this many of a channel's newest videos, and has no further pages. */
const FEED_SIZE = 15;

export interface VideoListing {
  name: string | undefined;
  videos: ListedVideo[];
  /** The hash of each unreadable entry. */
  malformed: string[];
  /** Whether it reaches the channel's first video. */
  whole: boolean;
  byFeedAlone?: boolean;
}

const line = z.string().transform((typed) => tidyLines(decodeEntities(typed)).replaceAll('\n', ' '));

const channelFeed = z.object({
  title: lenient(line),
  author: lenient(z.object({ name: z.array(line) })),
  items: z.array(
    z.object({
      id: lenientText,
      'yt:videoId': lenientText,
      title: line.catch(''),
      author: lenient(line),
      'raw-published': lenientText,
      'media:group': lenient(z.object({ 'media:description': z.array(z.string()) })),
    }),
  ),
});

async function parseChannelFeed(xml: string): Promise<z.infer<typeof channelFeed>> {
  // The parser is loaded on demand, to keep the start of other commands short.
  const { default: RssParser } = await import('rss-parser');
  const parser = new RssParser({
    customFields: { feed: ['author'], item: ['yt:videoId', 'media:group', 'raw-published'] },
    // The dates are renamed, because rss-parser refuses a whole feed for one that it cannot read.
    xml2js: { tagNameProcessors: [(name: string) => name.replace(/^(?:published|updated)$/, 'raw-$&')] },
  });
  const parsed = await parser.parseString(xml).catch(() => {
    throw new FeedError('a feed that is cut off or broken');
  });
  return channelFeed.parse(parsed);
}

export async function listByFeed(http: Fetcher, site: string, channel: string): Promise<VideoListing> {
  // The docs name this request as an exception to robots.txt.
  const response = await http.request(`${site}/feeds/videos.xml?channel_id=${channel}`, { robots: false });
  const feed = await readFeed(response, parseChannelFeed);
  const malformed: string[] = [];
  const videos = feed.items.flatMap(({ title, ...entry }): ListedVideo[] => {
    const id = videoId.safeParse(entry['yt:videoId'] ?? entry.id?.replace('yt:video:', '')).data;
    const published = parseTimestamp(entry['raw-published']);
    const description = entry['media:group']?.['media:description'][0]?.trim() ?? '';
    if (id && published) return [{ id, title, published, description }];
    malformed.push(hashEntry([entry.id, id, title]));
    return [];
  });
  const name = feed.author?.name[0] || feed.items[0]?.author || feed.title || undefined;
  return { name, videos, malformed, whole: feed.items.length < FEED_SIZE, byFeedAlone: true };
}
