import { dayOf, daysBetween } from '../../base/dates';
import { type ChannelState, parseVideo, formatVideo, type YoutubeCursor } from './cursor';
import { GIVEN_UP, RECENT_DAYS, statusOf, type Video } from './video';
import { type Channel, nameOf } from './channels/file';

// Together these hold the cursor under about 500 kB. A line takes about 150 bytes, an archived id 14.
const MAX_PENDING = 1000;
const MAX_SETTLED = 1000;
const MAX_ARCHIVED = 10_000;

function newestFirst(first: Video, second: Video): number {
  if (first.published === second.published) return first.id < second.id ? -1 : 1;
  return first.published < second.published ? 1 : -1;
}

/** Updates a video that release 1.0 stored. One that was already old when it began to wait came from a backfill. */
function migrateVideo(video: Video): Video {
  const { reason, published, since } = video;
  if (reason === 'gone') return { ...video, reason: 'expired' };
  const wasOld = since !== undefined && daysBetween(published, since) > RECENT_DAYS;
  return { ...video, history: wasOld && statusOf(reason) === 'pending' && reason !== 'upcoming' };
}

/** A working copy of the cursor: every listed video and what became of it. */
export class VideoCatalog {
  readonly shared: Omit<YoutubeCursor, 'channels' | 'format'>;
  private readonly state = new Map<string, ChannelState>();
  private readonly videos = new Map<string, Video>();

  constructor(
    private readonly listed: readonly Channel[],
    cursor: YoutubeCursor | undefined,
  ) {
    const { channels = {}, format, ...shared } = structuredClone(cursor) ?? {};
    this.shared = shared;
    for (const [channel, { videos, archive = {}, unread = {}, ...state }] of Object.entries(channels)) {
      this.state.set(channel, state);
      for (const [id, line] of Object.entries(videos)) {
        const video = parseVideo(id, channel, line);
        this.put(format ? video : migrateVideo(video));
      }
      this.putArchive(archive, channel, 'archived');
      this.putArchive(unread, channel, 'expired');
    }
  }

  private putArchive(archive: Record<string, string>, channel: string, reason: Video['reason']): void {
    for (const [month, entries] of Object.entries(archive)) {
      for (const entry of entries.split(' ')) {
        const published = `${month}-${entry.slice(0, 2)}T00:00:00Z`;
        this.put({ id: entry.slice(2), channel, title: '', published, reason, history: true });
      }
    }
  }

  /** Returns a channel's state, which the caller changes in place. */
  channel(id: string): ChannelState {
    const state = this.state.get(id) ?? {};
    this.state.set(id, state);
    return state;
  }

  /** Returns the name to credit for a channel, and its address if the list of channels gives one. */
  creatorOf(id: string): { name: string; url?: string } {
    const channel = this.listed.find((each) => each.id === id);
    const url = /^https?:\/\/\S+$/i.exec(channel?.url ?? '')?.[0];
    return { name: nameOf(channel ?? { id }, this.channel(id).name), url };
  }

  channelIds(): string[] {
    return [...this.state.keys()];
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
    return this.all().filter((video) => statusOf(video.reason) === 'pending');
  }

  /** Lets the channel's videos that were given up wait again, as history. */
  reopen(channel: string): void {
    for (const video of this.videos.values()) {
      if (video.channel !== channel || !GIVEN_UP.includes(video.reason)) continue;
      this.put({ ...video, reason: 'queued', since: undefined, history: true });
    }
  }

  /** Gives up on the oldest videos if too many wait, and returns how many it gave up on. */
  limitPending(now: Date): number {
    const surplus = this.pending().slice(MAX_PENDING);
    for (const video of surplus)
      this.put({ ...video, reason: 'overflow', since: dayOf(now), tried: undefined });
    return surplus.length;
  }

  toCursor(): YoutubeCursor {
    const channels: YoutubeCursor['channels'] = {};
    for (const [id, state] of this.state) channels[id] = { ...state, videos: {} };
    let settled = 0;
    let archived = 0;
    for (const video of this.all()) {
      const channel = (channels[video.channel] ??= { videos: {} });
      // A later backfill looks for the old ones, and a supplied file's hash keeps it from being read again.
      const isNeeded = statusOf(video.reason) === 'pending' || video.reason === 'old' || video.file;
      if (isNeeded || (video.reason !== 'archived' && ++settled <= MAX_SETTLED)) {
        channel.videos[video.id] = formatVideo(video);
      } else if (++archived <= MAX_ARCHIVED) {
        const archive = (channel[GIVEN_UP.includes(video.reason) ? 'unread' : 'archive'] ??= {});
        const [month, entry] = [video.published.slice(0, 7), video.published.slice(8, 10) + video.id];
        archive[month] = archive[month] ? `${archive[month]} ${entry}` : entry;
      }
    }
    return { ...structuredClone(this.shared), format: 2, channels };
  }
}
