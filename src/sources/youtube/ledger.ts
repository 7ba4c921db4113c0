import { dayOf } from '../../base/dates';
import { type ChannelFacts, videoFromLine, videoLine, type YoutubeCursor } from './cursor';
import { statusOf, type Video } from './video';

// Together these hold the cursor under about 500 kB. A line takes about 150 bytes, an archived id 14.
const MOST_PENDING = 1000;
const MOST_SETTLED = 1000;
const MOST_ARCHIVED = 10_000;

export type Discovery = Omit<YoutubeCursor, 'channels'>;

function newestFirst(first: Video, second: Video): number {
  if (first.published === second.published) return first.id < second.id ? -1 : 1;
  return first.published < second.published ? 1 : -1;
}

/** A working copy of the cursor: every listed video and what became of it. */
export class Ledger {
  readonly discovery: Discovery;
  private readonly facts = new Map<string, ChannelFacts>();
  private readonly videos = new Map<string, Video>();

  constructor(cursor: YoutubeCursor | undefined) {
    const { channels = {}, ...discovery } = structuredClone(cursor) ?? {};
    this.discovery = discovery;
    for (const [channel, { videos, archive = {}, ...facts }] of Object.entries(channels)) {
      this.facts.set(channel, facts);
      for (const [id, line] of Object.entries(videos)) this.put(videoFromLine(id, channel, line));
      for (const [month, entries] of Object.entries(archive)) {
        for (const entry of entries.split(' ')) {
          const published = `${month}-${entry.slice(0, 2)}T00:00:00Z`;
          this.put({ id: entry.slice(2), channel, title: '', published, reason: 'archived' });
        }
      }
    }
  }

  /** To be changed in place. */
  channel(id: string): ChannelFacts {
    const facts = this.facts.get(id) ?? {};
    this.facts.set(id, facts);
    return facts;
  }

  channelIds(): string[] {
    return [...this.facts.keys()];
  }

  get(id: string): Video | undefined {
    return this.videos.get(id);
  }

  put(video: Video): void {
    this.videos.set(video.id, video);
  }

  all(): Video[] {
    return [...this.videos.values()].sort(newestFirst);
  }

  pending(): Video[] {
    return [...this.videos.values()]
      .filter((video) => statusOf(video.reason) === 'pending')
      .sort(newestFirst);
  }

  /** Gives up on the oldest videos where too many wait, and says on how many. */
  limitPending(now: Date): number {
    const surplus = this.pending().slice(MOST_PENDING);
    for (const video of surplus)
      this.put({ ...video, reason: 'overflow', since: dayOf(now), tried: undefined });
    return surplus.length;
  }

  toCursor(): YoutubeCursor {
    const channels: YoutubeCursor['channels'] = {};
    for (const [id, facts] of this.facts) channels[id] = { ...facts, videos: {} };
    let settled = 0;
    let archived = 0;
    for (const video of this.all()) {
      const channel = (channels[video.channel] ??= { videos: {} });
      // A later backfill looks for the old ones, and a supplied file's hash keeps it from being read again.
      const isNeeded = statusOf(video.reason) === 'pending' || video.reason === 'old' || video.file;
      if (isNeeded || (video.reason !== 'archived' && ++settled <= MOST_SETTLED)) {
        channel.videos[video.id] = videoLine(video);
      } else if (++archived <= MOST_ARCHIVED) {
        const archive = (channel.archive ??= {});
        const [month, entry] = [video.published.slice(0, 7), video.published.slice(8, 10) + video.id];
        archive[month] = archive[month] ? `${archive[month]} ${entry}` : entry;
      }
    }
    return { ...structuredClone(this.discovery), channels };
  }
}
