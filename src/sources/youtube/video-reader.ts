import { resolve } from 'node:path';
import { dayOf } from '../../base/dates';
import type { Item } from '../../ledger/item';
import type { Mode } from '../source';
import type { Captions } from './captions/parse';
import { SuppliedCaptions } from './captions/supplied';
import { descriptionItem, titleOf, transcriptItem } from './items';
import type { Ledger } from './ledger';
import type { Tools } from './tools';
import {
  hasWaitedTooLong,
  isDue,
  isOtherLanguage,
  type ListedVideo,
  NOT_REACHED,
  type Reason,
  REASONS,
  statusOf,
  type Video,
  wrongLength,
} from './video';
import { Refusal } from './yt-dlp/refusal';
import { chooseTrack, obstacleOf, publishedOf } from './yt-dlp/video-info';

/** What has come of the videos since the last batch. */
export interface Harvest {
  items: Item[];
  scanned: number;
  transcripts: number;
}

/** Takes single videos as far as they can go, and enters the outcome in the ledger. */
export class VideoReader {
  harvest: Harvest = { items: [], scanned: 0, transcripts: 0 };
  readonly supplied: SuppliedCaptions;
  private readonly today: string;

  constructor(
    private readonly tools: Tools,
    private readonly ledger: Ledger,
    private readonly mode: Mode,
  ) {
    const { world, settings } = tools;
    this.supplied = new SuppliedCaptions(resolve(world.cwd, settings.captions), world.log);
    this.today = dayOf(world.now);
  }

  /** The first filter, which needs no download. `from` is the oldest moment that is wanted. */
  rejectionOf(listed: ListedVideo, from = ''): Reason | undefined {
    // A premiere is dated by its announcement.
    if (listed.published < from && listed.obstacle !== 'upcoming' && listed.obstacle !== 'live') return 'old';
    if (listed.title && this.tools.vocabulary.rulesOut(listed.title, listed.description)) {
      return 'off-subject';
    }
    if (isOtherLanguage(listed.language)) return 'not-english';
    return listed.obstacle ? undefined : wrongLength(listed.seconds);
  }

  async readListed(channel: string, listed: ListedVideo, from: string | undefined): Promise<void> {
    const { id, title, published, roughDate, description } = listed;
    const history = this.mode === 'backfill';
    const video: Video = { id, channel, title, published, roughDate, history, reason: 'queued' };
    if (!this.ledger.get(id)) this.harvest.scanned++;
    if (this.readSupplied(video)) return;
    const obstacle = this.rejectionOf(listed, from) ?? listed.obstacle;
    if (obstacle) this.enter(video, obstacle);
    else await this.download(video, from);
    const entered = this.ledger.get(id);
    if (entered && statusOf(entered.reason) === 'pending') {
      this.harvest.items.push(descriptionItem(entered, description, this.tools, this.ledger));
    }
  }

  /** Reads the video's supplied file, if it has one that is new or changed. */
  readSupplied(video: Video): boolean {
    const file = this.supplied.take(video.id, video.file);
    if (file) this.accept({ ...video, file: file.hash }, file.captions);
    return file !== undefined;
  }

  async retry(video: Video, channelIsActive: boolean): Promise<void> {
    const { now } = this.tools.world;
    // Whoever starts a backfill again does so because the block may have lifted.
    const isAskedFor = this.mode === 'backfill' && video.history && NOT_REACHED.includes(video.reason);
    if (channelIsActive && (isAskedFor || isDue(video, now))) await this.download(video);
    const after = this.ledger.get(video.id) ?? video;
    if (
      statusOf(after.reason) === 'pending' &&
      (hasWaitedTooLong(after, now) || (!channelIsActive && after.reason === 'queued'))
    ) {
      this.enter(after, 'expired');
    }
  }

  private async download(listed: Video, from = ''): Promise<void> {
    const { ytDlp, vocabulary } = this.tools;
    await ytDlp.ready();
    if (ytDlp.stopped || !ytDlp.hasBudget(this.mode)) {
      // Not having asked, we know no better than before of a premiere that is still to come.
      const reason = ytDlp.stopped?.reason ?? 'queued';
      this.enter(listed, listed.reason === 'upcoming' && reason === 'queued' ? 'upcoming' : reason);
      return;
    }
    const video = { ...listed, tried: this.today };
    try {
      const lookup = await ytDlp.lookUp(video.id);
      const { info } = lookup;
      const published = video.roughDate ? publishedOf(info) : undefined;
      if (published) Object.assign(video, { published, roughDate: false });
      if (published && published < from) throw new Refusal('old');
      video.title ||= info.title ?? '';
      const isOffSubject = !listed.title && vocabulary.rulesOut(video.title, info.description ?? '');
      const track = isOffSubject
        ? 'off-subject'
        : (obstacleOf(info) ?? wrongLength(info.duration) ?? chooseTrack(info));
      if (typeof track === 'object') this.accept(video, await ytDlp.download(lookup, track));
      else this.enter(video, track === 'no-captions' && lookup.withheld ? 'withheld' : track);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.enter(video, error.reason, error);
    }
  }

  /** The second filter. */
  private accept(video: Video, heard: Captions): void {
    const { correct, vocabulary, settings } = this.tools;
    const captions = { ...heard, ...correct(heard) };
    const isRelevant = vocabulary.hasTerms(captions.text, settings.min_terms);
    if (isRelevant) this.harvest.items.push(transcriptItem(video, captions, this.tools, this.ledger));
    this.harvest.transcripts++;
    this.enter(video, isRelevant ? 'read' : 'few-terms');
  }

  private enter(video: Video, reason: Reason, refusal?: Refusal): void {
    const status = statusOf(reason);
    const isNews = refusal !== undefined || this.ledger.get(video.id)?.reason !== reason;
    if (status === 'pending') {
      const hasBegun = video.reason === 'upcoming' && reason !== 'upcoming';
      const since = hasBegun ? this.today : (video.since ?? this.today);
      // What has yet to be shown is no history, whoever listed it.
      this.ledger.put({ ...video, reason, since, history: video.history && reason !== 'upcoming' });
    } else {
      this.ledger.put({
        ...video,
        reason,
        since: reason === 'expired' ? this.today : undefined,
        tried: undefined,
      });
    }
    if (!isNews) return;
    const { ytDlp, world } = this.tools;
    // Whatever stopped yt-dlp has had its one warning.
    const isTrouble = ['failed', 'timed-out', 'bad-captions', 'withheld'].includes(reason) && !ytDlp.stopped;
    const verb = { pending: 'waits', done: 'is done', final: 'is left out' }[status];
    const line = `Video ${video.id} "${titleOf(video)}" ${verb}: ${refusal?.message ?? REASONS[reason]}.`;
    if (isTrouble) world.log.warn(`${line} A later run tries again.`);
    else world.log.info(line);
  }
}
