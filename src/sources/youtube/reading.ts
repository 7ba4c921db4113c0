import { messageOf } from '../../base/errors';
import { addDays, dayOf, daysBetween } from '../../base/dates';
import { countOnce } from '../shared/malformed';
import type { Batch, Mode } from '../source';
import { findCandidates } from './candidates/search';
import type { Channel } from './channels/file';
import type { ChannelFacts, YoutubeCursor } from './cursor';
import { creatorOf } from './items';
import { Ledger } from './ledger';
import { CHANNEL_ID, channelId } from './links';
import type { Listing } from './listing/feed';
import { isFeedOutage, listChannel, NoSuchChannel, reaches } from './listing/lister';
import { API_KEY } from './settings';
import type { Tools } from './tools';
import { type ListedVideo, RECENT_DAYS } from './video';
import { VideoReader } from './video-reader';

const OUTAGE_DAYS = 3;
const DESCRIPTIONS_IN_A_BATCH = 50;

type Batches = AsyncGenerator<Batch<YoutubeCursor>>;

/** One run of the source: lists each channel, reads what is new, and returns to what waits. */
export class Reading {
  private readonly ledger: Ledger;
  private readonly reader: VideoReader;
  private readonly now: string;
  private readonly failures: string[] = [];
  private readonly seen = new Set<string>();
  private malformed = 0;
  private unfinished = false;
  private lastCursor: string;

  constructor(
    private readonly tools: Tools,
    cursor: YoutubeCursor | undefined,
    private readonly mode: Mode,
  ) {
    this.ledger = new Ledger(cursor);
    this.reader = new VideoReader(tools, this.ledger, mode);
    this.now = tools.world.now.toISOString();
    this.lastCursor = cursor ? JSON.stringify(this.ledger.toCursor()) : '';
  }

  async *batches(): Batches {
    const { channels, world, settings, api, vocabulary } = this.tools;
    const active = channels.filter((channel) => channel.active);
    const isActive = (id: string): boolean => active.some((channel) => channel.id === id);
    if (active.length === 0)
      world.log.warn(`${settings.channels} has no active channel. Use "channels add".`);
    else if (!vocabulary.knowsSubject) {
      world.log.warn(
        "No name of the manual's subject is known, so no video is left out for its title. Add it to manual.terms.",
      );
    }
    for (const id of this.ledger.channelIds().filter((each) => !isActive(each))) this.pause(id);
    for (const channel of active) yield* this.readChannel(channel);
    // With one channel's feed down for good, a backfill that waited for all would never end.
    const hasHistory = active.some(({ id }) => this.ledger.channel(id).history);
    if (this.mode === 'backfill' && active.length > 0 && !hasHistory) this.unfinished = true;

    yield* this.readSuppliedFiles();
    if (this.mode === 'backfill') for (const { id } of active) this.ledger.reopen(id);
    const waiting = this.ledger.pending().filter(({ id }) => !this.seen.has(id));
    // The longest untried go first, or a few dead videos in a row would keep the others from their turn.
    for (const video of waiting.sort((first, second) =>
      (first.tried ?? '').localeCompare(second.tried ?? ''),
    )) {
      await this.reader.retry(video, isActive(video.channel));
      yield* this.batchIfFull();
    }
    const dropped = this.ledger.limitPending(world.now);
    if (dropped > 0) {
      world.log.warn(
        `Too many videos wait, so the oldest ${dropped} are given up. A backfill or a supplied caption file reopens them.`,
      );
    }
    if (this.mode === 'steady-state') await findCandidates(this.tools, this.ledger);

    const previous = this.lastCursor;
    const last = this.batch();
    if (this.unfinished) yield { ...last, unfinished: true };
    else if (this.mode === 'steady-state' || this.lastCursor !== previous) yield last;
    if (api?.closed?.by === 'key') this.failures.unshift(api.closed.message);
    if (this.failures.length > 0) throw new Error(this.failures.join(' '));
  }

  /** A channel that comes back starts like a new one, and does not pour out all that it uploaded meanwhile. */
  private pause(id: string): void {
    const facts = this.ledger.channel(id);
    delete facts.listedAt;
    delete facts.failingSince;
    delete facts.history;
    delete facts.knownSince;
  }

  private async *readChannel({ id }: Channel): Batches {
    const facts = this.ledger.channel(id);
    const { ytDlp, vocabulary } = this.tools;
    const isBackfill = this.mode === 'backfill';
    if (isBackfill && facts.history === 'whole') return;
    // Counted from the last listing, so that an outage loses nothing.
    const recent = addDays(facts.listedAt ?? facts.failingSince ?? this.now, -RECENT_DAYS).toISOString();
    const from = isBackfill ? undefined : recent;
    const listing = await this.list(id, facts, from);
    if (!listing) return;
    if (listing.name) facts.name = listing.name.slice(0, 100);
    delete facts.failingSince;
    const counted = countOnce(listing.malformed, this.ledger.discovery);
    Object.assign(this.ledger.discovery, counted.cursor);
    this.malformed += counted.malformed;

    for (const video of listing.videos) {
      if (
        !vocabulary.rulesOut(video.title, video.description) &&
        video.published > (facts.lastOnSubject ?? '')
      ) {
        facts.lastOnSubject = dayOf(video.published);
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
    this.noteReach(id, listing, from);
  }

  private isNew(video: ListedVideo, from: string | undefined): boolean {
    const reason = this.ledger.get(video.id)?.reason;
    if (reason === undefined) return true;
    // A backfill wants what was too old, and a title may have been edited or the terms added to.
    return (reason === 'old' || reason === 'off-subject') && !this.reader.rejectionOf(video, from);
  }

  private async list(
    id: string,
    facts: ChannelFacts,
    from: string | undefined,
  ): Promise<Listing | undefined> {
    const { settings, world } = this.tools;
    try {
      if (!channelId.safeParse(id).success)
        throw new NoSuchChannel('That is no channel id, which starts with "UC".');
      const isNew = (video: ListedVideo): boolean => this.isNew(video, from);
      return await listChannel(this.tools, id, { from, isNew }, facts.listedAt);
    } catch (error) {
      facts.failingSince ??= this.now;
      const channel = `Channel ${this.describe(id)}`;
      const cure = `Check its id in ${settings.channels}`;
      if (!isFeedOutage(error)) {
        this.failures.push(
          `${channel}: ${messageOf(error)}${error instanceof NoSuchChannel ? ` ${cure}.` : ''}`,
        );
        return undefined;
      }
      const status = /HTTP \d+/.exec(messageOf(error))?.[0] ?? 'an error';
      if (daysBetween(dayOf(facts.failingSince), dayOf(this.now)) >= OUTAGE_DAYS) {
        this.failures.push(
          `${channel}: its feed has answered ${status} since ${dayOf(facts.failingSince)}. ${cure}, or set ${API_KEY} to list without the feed.`,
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

  /** Only now, with all its videos in the ledger, does the channel count as listed. */
  private noteReach(id: string, listing: Listing, from: string | undefined): void {
    const facts = this.ledger.channel(id);
    const { api, world } = this.tools;
    const oldest = dayOf(
      listing.videos.reduce((first, { published }) => (published < first ? published : first), this.now),
    );
    const leavesGap = !reaches(listing, facts.listedAt ?? from);
    if (leavesGap || oldest < (facts.knownSince ?? this.now)) facts.knownSince = oldest;
    if (this.mode === 'backfill') {
      facts.history = !listing.whole ? 'partial' : listing.byFeedAlone ? 'feed' : 'whole';
      if (!listing.whole && api?.closed?.by === 'quota') this.unfinished = true;
    } else if (leavesGap && facts.history) facts.history = 'partial';
    facts.listedAt = this.now;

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
    for (const video of this.ledger.all()) if (this.reader.readSupplied(video)) yield this.batch();
    this.reader.supplied.warnOfUnclaimed();
  }

  private describe(id: string): string {
    const { name } = creatorOf(id, this.tools, this.ledger);
    return name === id ? id : `${name} (${id})`;
  }

  /** A transcript goes out alone, so that memory stays flat. */
  private *batchIfFull(): Generator<Batch<YoutubeCursor>> {
    const { items, transcripts } = this.reader.harvest;
    if (transcripts > 0 || items.length >= DESCRIPTIONS_IN_A_BATCH) yield this.batch();
  }

  private batch(): Batch<YoutubeCursor> {
    const batch = { ...this.reader.harvest, malformed: this.malformed, cursor: this.ledger.toCursor() };
    this.reader.harvest = { items: [], scanned: 0, transcripts: 0 };
    this.malformed = 0;
    this.lastCursor = JSON.stringify(batch.cursor);
    return batch;
  }
}
