import { resolve } from 'node:path';
import { dayOf } from '../../base/dates';
import { emptyBatch } from '../shared/batch';
import type { Mode } from '../source';
import type { Item } from '../../ledger/item';
import { bareLinks, tidyLines } from '../shared/html-text';
import type { Captions } from './captions/parse';
import { SuppliedCaptions } from './captions/supplied';
import { channelUrl, videoUrl } from './links';
import {
  titleOf,
  hasWaitedTooLong,
  isDue,
  isOtherLanguage,
  NOT_REACHED,
  REASONS,
  statusOf,
  wrongLength,
  type ListedVideo,
  type Reason,
  type Video,
} from './video';
import type { VideoCatalog } from './catalog';
import type { YoutubeContext } from './context';
import { YtDlpError } from './yt-dlp/errors';
import { chooseTrack, obstacleOf, publishedOf } from './yt-dlp/video-info';

const NOTES: Record<Captions['origin'], string> = {
  automatic: 'from automatic captions',
  creator: "from the creator's captions",
  unknown: 'from a supplied file, perhaps from automatic captions',
};

/** Filters and downloads single videos, and records each outcome in the catalog. */
export class VideoReader {
  content = { ...emptyBatch(), transcripts: 0 };
  readonly supplied: SuppliedCaptions;
  private readonly today: string;

  constructor(
    private readonly context: YoutubeContext,
    private readonly catalog: VideoCatalog,
    private readonly mode: Mode,
  ) {
    const { world, settings } = context;
    this.supplied = new SuppliedCaptions(resolve(world.cwd, settings.captions), world.log);
    this.today = dayOf(world.now);
  }

  /** Returns why a video is skipped without a download, if it is. `from` is the oldest date that is wanted. */
  rejectionOf(listed: ListedVideo, from = ''): Reason | undefined {
    // A premiere is dated by its announcement.
    if (listed.published < from && listed.obstacle !== 'upcoming' && listed.obstacle !== 'live') return 'old';
    if (listed.title && this.context.subjectTerms.rulesOut(listed.title, listed.description)) {
      return 'off-subject';
    }
    if (isOtherLanguage(listed.language)) return 'not-english';
    return listed.obstacle ? undefined : wrongLength(listed.seconds);
  }

  async readListed(channel: string, listed: ListedVideo, from: string | undefined): Promise<void> {
    const { id, title, published, roughDate, description } = listed;
    const history = this.mode === 'backfill';
    const video: Video = { id, channel, title, published, roughDate, history, reason: 'queued' };
    if (!this.catalog.get(id)) this.content.scanned++;
    if (this.readSupplied(video)) return;
    const obstacle = this.rejectionOf(listed, from) ?? listed.obstacle;
    if (obstacle) this.record(video, obstacle);
    else await this.download(video, from);
    const recorded = this.catalog.get(id);
    if (!recorded || statusOf(recorded.reason) !== 'pending') return;
    // Until a transcript comes, the title and the description stand in for it.
    this.addItem(recorded, 'from the title and description only', {
      text: tidyLines(`${recorded.title}\n${description}`),
      links: [...new Set(bareLinks(description))],
      provisional: true,
    });
  }

  /** Reads the video's supplied file, if it has one that is new or changed. */
  readSupplied(video: Video): boolean {
    const file = this.supplied.take(video.id, video.file);
    if (file) this.accept({ ...video, file: file.hash }, file.captions);
    return file !== undefined;
  }

  async retry(video: Video, channelIsActive: boolean): Promise<void> {
    const { now } = this.context.world;
    // Whoever starts a backfill again does so because the block may have lifted.
    const isAskedFor = this.mode === 'backfill' && video.history && NOT_REACHED.includes(video.reason);
    if (channelIsActive && (isAskedFor || isDue(video, now))) await this.download(video);
    const after = this.catalog.get(video.id) ?? video;
    const isGivenUp = hasWaitedTooLong(after, now) || (!channelIsActive && after.reason === 'queued');
    if (statusOf(after.reason) === 'pending' && isGivenUp) this.record(after, 'expired');
  }

  private async download(listed: Video, from = ''): Promise<void> {
    const { ytDlp, subjectTerms } = this.context;
    await ytDlp.ready();
    if (ytDlp.stopped || !ytDlp.hasBudget(this.mode)) {
      // yt-dlp was not asked, so an upcoming premiere keeps that status.
      const reason = ytDlp.stopped?.reason ?? 'queued';
      this.record(listed, listed.reason === 'upcoming' && reason === 'queued' ? 'upcoming' : reason);
      return;
    }
    const video = { ...listed, tried: this.today };
    try {
      const lookup = await ytDlp.lookUp(video.id);
      const { info } = lookup;
      const published = video.roughDate ? publishedOf(info) : undefined;
      if (published) Object.assign(video, { published, roughDate: false });
      if (published && published < from) throw new YtDlpError('old');
      video.title ||= info.title ?? '';
      const isOffSubject = !listed.title && subjectTerms.rulesOut(video.title, info.description ?? '');
      const track = isOffSubject
        ? 'off-subject'
        : (obstacleOf(info) ?? wrongLength(info.duration) ?? chooseTrack(info));
      if (typeof track === 'object') this.accept(video, await ytDlp.download(lookup, track));
      else this.record(video, track === 'no-captions' && lookup.withheld ? 'withheld' : track);
    } catch (error) {
      if (!(error instanceof YtDlpError)) throw error;
      this.record(video, error.reason, error);
    }
  }

  /** Corrects a transcript, and adds it to the batch if it has enough of the subject's terms. */
  private accept(video: Video, heard: Captions): void {
    const { correct, subjectTerms, settings } = this.context;
    const transcript = correct(heard);
    const isRelevant = subjectTerms.hasTerms(transcript.text, settings.min_terms);
    if (isRelevant) this.addItem(video, NOTES[heard.origin], transcript);
    this.content.transcripts++;
    this.record(video, isRelevant ? 'read' : 'few-terms');
  }

  private addItem(video: Video, note: string, words: Pick<Item, 'text'> & Partial<Item>): void {
    const { url: site } = this.context.settings;
    const creator = this.catalog.creatorOf(video.channel);
    this.content.items.push({
      id: video.id,
      title: titleOf(video),
      ...words,
      author: creator.name,
      authority: 'community',
      url: videoUrl(site, video.id),
      publishedAt: new Date(video.published).toISOString(),
      parentUrl: creator.url ?? channelUrl(site, video.channel),
      notes: video.roughDate ? [note, 'the date is approximate'] : [note],
      ...(video.history && { history: true }),
    });
  }

  private record(video: Video, reason: Reason, failure?: YtDlpError): void {
    const status = statusOf(reason);
    const hasChanged = failure !== undefined || this.catalog.get(video.id)?.reason !== reason;
    if (status === 'pending') {
      const hasBegun = video.reason === 'upcoming' && reason !== 'upcoming';
      const since = hasBegun ? this.today : (video.since ?? this.today);
      // A premiere that has yet to be shown is not history, even if a backfill listed it.
      this.catalog.put({ ...video, reason, since, history: video.history && reason !== 'upcoming' });
    } else {
      const since = reason === 'expired' ? this.today : undefined;
      this.catalog.put({ ...video, reason, since, tried: undefined });
    }
    if (!hasChanged) return;
    const { ytDlp, world } = this.context;
    // If yt-dlp was stopped, one warning has already said why.
    const isTrouble = ['failed', 'timed-out', 'bad-captions', 'withheld'].includes(reason) && !ytDlp.stopped;
    const verb = { pending: 'waits', done: 'is done', final: 'is left out' }[status];
    const line = `Video ${video.id} "${titleOf(video)}" ${verb}: ${failure?.message ?? REASONS[reason]}.`;
    if (isTrouble) world.log.warn(`${line} A later run tries again.`);
    else world.log.info(line);
  }
}
