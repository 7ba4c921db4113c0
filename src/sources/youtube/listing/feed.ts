import type { Fetcher } from '../../../http/types';
import { childOf, readFeed, textOf } from '../../shared/feed/parse';
import { hashEntry } from '../../shared/malformed';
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

export async function listByFeed(http: Fetcher, site: string, channel: string): Promise<VideoListing> {
  // The docs name this request as an exception to robots.txt.
  const response = await http.request(`${site}/feeds/videos.xml?channel_id=${channel}`, { robots: false });
  const feed = await readFeed(response, ['yt:videoId']);
  const malformed: string[] = [];
  const videos = feed.entries.flatMap(({ id: entryId, node, title, published }): ListedVideo[] => {
    const id = videoId.safeParse(
      textOf(childOf(node, 'yt:videoId')) ?? entryId?.replace('yt:video:', ''),
    ).data;
    const description = textOf(childOf(node, 'media:group', 'media:description')) ?? '';
    if (id && published) return [{ id, title, published, description }];
    malformed.push(hashEntry([entryId, id, title]));
    return [];
  });
  return {
    name: feed.author ?? feed.entries[0]?.author ?? (feed.title || undefined),
    videos,
    malformed,
    whole: feed.entries.length < FEED_SIZE,
    byFeedAlone: true,
  };
}
