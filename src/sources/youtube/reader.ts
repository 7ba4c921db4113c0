import { messageOf } from '../../base/errors';
import { addDays, dayOf, daysBetween } from '../../base/dates';
import { emptyBatch } from '../shared/batch';
import { countOnce } from '../shared/lenient';
import type { Batch, Mode } from '../source';
import { findSuggestions } from './suggestions/search';
import type { Channel } from './channels/file';
import type { ChannelState, YoutubeCursor } from './cursor';
import { VideoCatalog } from './catalog';
import { CHANNEL_ID, channelId } from './links';
import type { VideoListing } from './listing/feed';
import { isFeedOutage, listChannel, NoSuchChannel, reaches } from './listing/lister';
import { API_KEY } from './settings';
import type { YoutubeContext } from './context';
import { type ListedVideo, RECENT_DAYS } from './video';
import { VideoReader } from './video-reader';

const OUTAGE_DAYS = 3;
const DESCRIPTIONS_IN_A_BATCH = 50;

type Batches = AsyncGenerator<Batch<YoutubeCursor>>;

/** Reads the source for one run: it lists each channel, reads the new videos, and retries the waiting ones. */
export class YoutubeReader {
  private readonly catalog: VideoCatalog;
  private readonly reader: VideoReader;
  private readonly now: string;
  private readonly failures: string[] = [];
  private readonly seen = new Set<string>();
  private unfinished = false;
  private lastCursor: string;

  constructor(
    private readonly context: YoutubeContext,
    cursor: YoutubeCursor | undefined,
    private readonly mode: Mode,
  ) {
    this.catalog = new VideoCatalog(context.channels, cursor);
    this.reader = new VideoReader(context, this.catalog, mode);
    this.now = context.world.now.toISOString();
    this.lastCursor = cursor ? JSON.stringify(this.catalog.toCursor()) : '';
  }

  async *batches(): Batches {
    const { channels, world, settings, api, subjectTerms } = this.context;
    const active = channels.filter((channel) => channel.active);
    const isActive = (id: string): boolean => active.some((channel) => channel.id === id);
    if (active.length === 0)
      world.log.warn(`${settings.channels} has no active channel. Use "channels add".`);
    else if (!subjectTerms.knowsSubject) {
      world.log.warn(
        "No name of the manual's subject is known, so no video is left out for its title. Add it to manual.terms.",
      );
    }
    for (const id of this.catalog.channelIds().filter((each) => !isActive(each))) this.pause(id);
    for (const channel of active) yield* this.readChannel(channel);
    // With one channel's feed down for good, a backfill that waited for all would never end.
    const hasHistory = active.some(({ id }) => this.catalog.channel(id).history);
    if (this.mode === 'backfill' && active.length > 0 && !hasHistory) this.unfinished = true;

    yield* this.readSuppliedFiles();
    if (this.mode === 'backfill') for (const { id } of active) this.catalog.reopen(id);
    const waiting = this.catalog.pending().filter(({ id }) => !this.seen.has(id));
    // The longest untried go first, or a few dead videos in a row would keep the others from their turn.
    for (const video of waiting.sort((first, second) =>
      (first.tried ?? '').localeCompare(second.tried ?? ''),
    )) {
      await this.reader.retry(video, isActive(video.channel));
      yield* this.batchIfFull();
    }
    const dropped = this.catalog.limitPending(world.now);
    if (dropped > 0) {
      world.log.warn(
        `Too many videos wait, so the oldest ${dropped} are given up. A backfill or a supplied caption file reopens them.`,
      );
    }
    if (this.mode === 'steady-state') await findSuggestions(this.context, this.catalog);

    const previous = this.lastCursor;
    const last = this.batch();
    if (this.unfinished) yield { ...last, unfinished: true };
    else if (this.mode === 'steady-state' || this.lastCursor !== previous) yield last;
    if (api?.closed?.by === 'key') this.failures.unshift(api.closed.message);
    if (this.failures.length > 0) throw new Error(this.failures.join(' '));
  }

  /** Resets an inactive channel. If it is switched on again, it starts like a new one and skips what it missed. */
  private pause(id: string): void {
    const state = this.catalog.channel(id);
    delete state.listedAt;
    delete state.failingSince;
    delete state.history;
    delete state.knownSince;
  }

  private async *readChannel({ id }: Channel): Batches {
    const state = this.catalog.channel(id);
    const { ytDlp, subjectTerms } = this.context;
    const isBackfill = this.mode === 'backfill';
    if (isBackfill && state.history === 'whole') return;
    // The period counts from the last listing, so that an outage loses nothing.
    const recent = addDays(state.listedAt ?? state.failingSince ?? this.now, -RECENT_DAYS).toISOString();
    const from = isBackfill ? undefined : recent;
    const listing = await this.list(id, state, from);
    if (!listing) return;
    if (listing.name) state.name = listing.name.slice(0, 100);
    delete state.failingSince;
    const counted = countOnce(listing.malformed, this.catalog.shared);
    Object.assign(this.catalog.shared, counted.cursor);
    this.reader.content.malformed += counted.malformed;

    for (const video of listing.videos) {
      if (
        !subjectTerms.rulesOut(video.title, video.description) &&
        video.published > (state.lastOnSubject ?? '')
      ) {
        state.lastOnSubject = dayOf(video.published);
      }
      if (!this.isNew(video, from)) continue;
      // History is left to the next backfill: in steady state it would draw comments.
      if (isBackfill && !ytDlp.stopped && !ytDlp.hasBudget(this.mode)) {
        this.unfinished = true;
        return;
      }
      this.seen.add(video.id);
      await this.reader.readListed(id, video, from);
      yield* this.batchIfFull();
    }
    this.recordCoverage(id, listing, from);
  }

  private isNew(video: ListedVideo, from: string | undefined): boolean {
    const reason = this.catalog.get(video.id)?.reason;
    if (reason === undefined) return true;
    // A backfill wants what was too old, and a title may have been edited or the terms added to.
    return (reason === 'old' || reason === 'off-subject') && !this.reader.rejectionOf(video, from);
  }

  private async list(
    id: string,
    state: ChannelState,
    from: string | undefined,
  ): Promise<VideoListing | undefined> {
    const { settings, world } = this.context;
    try {
      if (!channelId.safeParse(id).success)
        throw new NoSuchChannel('That is no channel id, which starts with "UC".');
      const isNew = (video: ListedVideo): boolean => this.isNew(video, from);
      return await listChannel(this.context, id, { from, isNew }, state.listedAt);
    } catch (error) {
      state.failingSince ??= this.now;
      const channel = `Channel ${this.describe(id)}`;
      const cure = `Check its id in ${settings.channels}`;
      if (!isFeedOutage(error)) {
        this.failures.push(
          `${channel}: ${messageOf(error)}${error instanceof NoSuchChannel ? ` ${cure}.` : ''}`,
        );
        return undefined;
      }
      const status = /HTTP \d+/.exec(messageOf(error))?.[0] ?? 'an error';
      if (daysBetween(dayOf(state.failingSince), dayOf(this.now)) >= OUTAGE_DAYS) {
        this.failures.push(
          `${channel}: its feed has answered ${status} since ${dayOf(state.failingSince)}. ${cure}, or set ${API_KEY} to list without the feed.`,
        );
      } else if (!CHANNEL_ID.test(id)) {
        world.log.warn(
          `${channel}: its feed answered ${status}, and its id is not "UC" and 22 more characters. ${cure}.`,
        );
      } else {
        world.log.warn(
          `${channel}: its feed answered ${status}, as YouTube's often do for some hours. The next run tries again; if it lasts, check its id.`,
        );
      }
      return undefined;
    }
  }

  /** Records how far back a channel is listed. Call it only once all the listed videos are in the catalog. */
  private recordCoverage(id: string, listing: VideoListing, from: string | undefined): void {
    const state = this.catalog.channel(id);
    const { api, world } = this.context;
    const oldest = dayOf(
      listing.videos.reduce((first, { published }) => (published < first ? published : first), this.now),
    );
    const leavesGap = !reaches(listing, state.listedAt ?? from);
    if (leavesGap || oldest < (state.knownSince ?? this.now)) state.knownSince = oldest;
    if (this.mode === 'backfill') {
      state.history = !listing.whole ? 'partial' : listing.byFeedAlone ? 'feed' : 'whole';
      if (!listing.whole && api?.closed?.by === 'quota') this.unfinished = true;
    } else if (leavesGap && state.history) state.history = 'partial';
    state.listedAt = this.now;

    if (this.mode === 'backfill' ? !listing.whole : leavesGap) {
      world.log.warn(
        `Channel ${this.describe(id)}: its listing reaches back only to ${oldest}. For earlier videos, run a backfill with ${API_KEY} or a working yt-dlp.`,
      );
    } else if (this.mode === 'backfill') {
      world.log.info(
        `Channel ${this.describe(id)}: listed ${listing.byFeedAlone ? 'by its feed alone' : 'in full'}, back to ${oldest}.`,
      );
    }
  }

  private *readSuppliedFiles(): Generator<Batch<YoutubeCursor>> {
    for (const video of this.catalog.all()) if (this.reader.readSupplied(video)) yield this.batch();
    this.reader.supplied.warnOfUnclaimed();
  }

  private describe(id: string): string {
    const { name } = this.catalog.creatorOf(id);
    return name === id ? id : `${name} (${id})`;
  }

  /** Yields a batch when it is full. A transcript fills one by itself, so that memory stays flat. */
  private *batchIfFull(): Generator<Batch<YoutubeCursor>> {
    const { items, transcripts } = this.reader.content;
    if (transcripts > 0 || items.length >= DESCRIPTIONS_IN_A_BATCH) yield this.batch();
  }

  private batch(): Batch<YoutubeCursor> {
    const batch = { ...this.reader.content, cursor: this.catalog.toCursor() };
    this.reader.content = { ...emptyBatch(), transcripts: 0 };
    this.lastCursor = JSON.stringify(batch.cursor);
    return batch;
  }
}
