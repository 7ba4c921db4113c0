import type { World } from '../../base/world';
import { deletionOf, MAX_TRACKED_LINES } from '../shared/changed-lines';
import { type BatchContent, addItem, emptyBatch } from '../shared/batch';
import { reportSiteChange, siteChangeSections } from '../shared/notices';
import { detectRestore } from '../shared/restores';
import { SeenPosts } from '../shared/seen-posts';
import type { Batch, SourceType } from '../source';
import { once } from '../../base/once';
import { dayOf } from '../../base/dates';
import { type Absence, DiscourseApi, MAX_TOPIC_PAGES, type PostPage, type Topic } from './api';
import { loadBoards } from './boards';
import { itemOf } from './post-item';
import {
  DAILY_PAGES,
  type DiscourseCursor,
  type DiscourseSettings,
  type WatchedTopic,
  discourseCursor,
  discourseSettings,
} from './settings';
import { WatchedTopics } from './watched-topics';

type Batches<Result = void> = AsyncGenerator<Batch<DiscourseCursor>, Result>;

/** Reads the forum for one run. It walks the list of posts from the newest down, and yields a batch for each page. */
class DiscourseReader {
  private readonly seen: SeenPosts;
  private readonly watched: WatchedTopics;
  private readonly progress: Omit<DiscourseCursor, 'seen' | 'topics'>;
  private pagesLeft: number;
  private readonly boards = once(() => loadBoards(this.api, this.settings.boards, this.world.log));
  /** True if this run found that the forum uses post ids again, after a restore from a backup. */
  private isRestored = false;
  /** True if the forum's newest post is older than posts that were read. A missing topic is then no deletion. */
  private hasLostPosts = false;

  constructor(
    private readonly api: DiscourseApi,
    private readonly settings: DiscourseSettings,
    private readonly world: World,
    private readonly saved: DiscourseCursor | undefined,
    private readonly isBackfill: boolean,
  ) {
    const { seen, topics = {}, ...progress } = saved ?? {};
    this.seen = new SeenPosts(seen);
    this.watched = new WatchedTopics(settings, topics, isBackfill && !saved);
    this.progress = progress;
    this.pagesLeft = settings.max_pages ?? (isBackfill ? Infinity : DAILY_PAGES);
  }

  async *read(): Batches {
    if (this.isBackfill && this.progress.backfill === 'done') return;
    const finished = yield* this.isBackfill ? this.readHistory() : this.readNewPosts();
    if (!finished) {
      this.world.log.warn(
        `Stopped after ${this.settings.max_pages ?? DAILY_PAGES} pages (max_pages); the next run goes on.`,
      );
      yield { ...this.batch(emptyBatch()), unfinished: true };
      return;
    }
    yield* this.readWatchedTopics();
    if (this.isBackfill) {
      this.progress.backfill = 'done';
      yield this.batch(emptyBatch());
    }
  }

  private batch(content: BatchContent): Batch<DiscourseCursor> {
    return {
      ...content,
      cursor: { ...this.progress, seen: this.seen.record(), topics: this.watched.record() },
    };
  }

  /** Reads the backfill. Posts made after its first page was read are left to steady state. */
  private async *readHistory(): Batches<boolean> {
    while (this.progress.backfill !== 'topics') {
      if (this.pagesLeft-- <= 0) return false;
      const page = await this.api.latest(Number(this.progress.backfill) || undefined);
      const content = await this.readPage(page, (id) => !this.seen.remembers(id));
      this.progress.backfill = page.posts.at(-1)?.id ?? 'topics';
      this.seen.keepNewest(this.settings.overlap_posts);
      yield this.batch(content);
    }
    return true;
  }

  private async *readNewPosts(): Batches<boolean> {
    // Posts that an unfinished backfill has yet to read are history, and must not count as new.
    if (typeof this.progress.backfill === 'number') this.seen.raiseFloor(this.progress.backfill - 1);
    const first = await this.api.latest();
    const dated = this.api.datedPosts(first, this.seen.highest);
    this.isRestored = await detectRestore(dated, this.seen, this.progress, this.world);
    this.detectLostPosts(first);
    if (this.progress.resume_before !== undefined && !(yield* this.passDownToFloor(first))) return false;
    return yield* this.passDownToFloor(first);
  }

  /** Reads pages down to the floor. The floor rises only then, so a failure or the page limit leaves no gap. */
  private async *passDownToFloor(first: PostPage): Batches<boolean> {
    do {
      if (this.pagesLeft <= 0) return false;
      const before = this.progress.resume_before;
      const page = before === undefined ? first : await this.api.latest(before);
      const known = this.seen.count;
      const content = await this.readPage(page, (id) => !this.seen.has(id));
      if (this.seen.count > known) this.pagesLeft--;

      const lowest = page.posts.at(-1)?.id ?? 0;
      // With no cursor, as in a trial run, the newest posts stand for what is new.
      if (!this.saved && this.seen.count >= this.settings.overlap_posts) this.seen.raiseFloor(lowest - 1);
      if (lowest > this.seen.floor + 1) {
        this.progress.resume_before = lowest;
      } else {
        delete this.progress.resume_before;
        this.seen.keepNewest(this.settings.overlap_posts);
      }
      yield this.batch(content);
    } while (this.progress.resume_before !== undefined);
    return true;
  }

  private detectLostPosts({ posts }: PostPage): void {
    const newest = posts[0]?.id ?? 0;
    this.hasLostPosts = newest < this.seen.floor;
    if (!this.hasLostPosts) return;
    reportSiteChange(
      this.progress,
      `The forum's newest post has id ${newest}, but ${this.seen.highest} was read before. If it was restored from a backup, its next posts will be read. If it was replaced by another forum, give the source a new name and run its backfill.`,
      this.world,
    );
  }

  private async readPage(
    { posts, entriesWithoutId }: PostPage,
    isNew: (id: number) => boolean,
  ): Promise<BatchContent> {
    const content = emptyBatch();
    if (posts.some(({ id }) => isNew(id))) content.malformed = entriesWithoutId;
    for (const { id, post, why } of posts) {
      if (why === 'malformed' && isNew(id)) this.skipMalformed(id, content);
      if (!post) continue;
      const board = (await this.boards())(post.category_id);
      if (board.isRead && this.watched.discover(post)) {
        this.world.log.info(`Now watching topic ${post.topic_id}, "${post.topic_title ?? ''}".`);
      }
      if (!isNew(id)) continue;
      if (board.isRead || this.watched.topics.has(post.topic_id)) {
        const item = itemOf(post, board, this.settings, this.progress);
        if (!item) {
          this.skipMalformed(id, content);
          continue;
        }
        addItem(this.watched.track(post, item, this.world.now).change, content);
      }
      this.seen.add(id);
      if (post.created_at > (this.progress.newest ?? '')) this.progress.newest = post.created_at;
    }
    return content;
  }

  private skipMalformed(id: number, content: BatchContent): void {
    if (!this.seen.addMalformed(id)) return;
    content.malformed++;
    this.world.log.info(`Post ${id} is malformed, and was skipped.`);
  }

  /** Reads each watched topic. One topic's failure is thrown only after the others were read. */
  private async *readWatchedTopics(): Batches {
    const failures: unknown[] = [];
    for (const [id, watched] of [...this.watched.topics]) {
      const topic = await this.api.topic(id).catch((error: unknown) => void failures.push(error));
      if (typeof topic === 'string') yield this.batch(await this.readAbsentTopic(id, watched, topic));
      else if (topic) yield this.batch(await this.readTopic(id, watched, topic));
    }
    if (failures.length > 0) throw failures[0];
  }

  private async readAbsentTopic(id: number, topic: WatchedTopic, absence: Absence): Promise<BatchContent> {
    const content = emptyBatch();
    this.world.log.warn(
      `Watched topic ${id} was not found: it is deleted or private. If it is in watch_topics, take it out.`,
    );
    if (absence === 'deleted' && !this.hasLostPosts) {
      // Posts that live on elsewhere lose their hashes here, and must not count as new if the topic comes back.
      if (Object.keys(topic.lines).length > 0) topic.seeded = false;
      await this.readDeletions(topic, [], content);
    }
    this.watched.noteMissing(id);
    return content;
  }

  private async readTopic(id: number, topic: WatchedTopic, { posts, whole }: Topic): Promise<BatchContent> {
    const content = emptyBatch();
    const boardOf = await this.boards();
    const { highest } = this.seen;
    const newest = this.progress.newest ?? this.world.now.toISOString();
    const wasSeeded = topic.seeded;
    let fits = true;
    for (const { post } of posts) {
      const item = post && itemOf(post, boardOf(post.category_id), this.settings, this.progress);
      if (!item) continue;
      const isKnown = item.id in topic.lines;
      // A post that was moved here has no hashes, though the list of posts has already reported it.
      const mayReport = isKnown || (wasSeeded && !this.seen.remembers(post.id));
      // Steady state will find this post in the list of new posts.
      const isAheadOfList = post.id > highest && post.created_at >= newest;
      if (!isKnown && isAheadOfList && (this.isBackfill || !wasSeeded)) continue;
      const { change, tracked } = this.watched.track(post, item, this.world.now);
      if (tracked && mayReport) addItem(change, content);
      fits &&= tracked;
    }
    if (whole) await this.readDeletions(topic, posts, content);
    topic.seeded = fits && whole;
    delete topic.missed;
    if (!topic.seeded) {
      this.world.log.warn(
        `Topic ${id} is past the limit of ${MAX_TRACKED_LINES} lines or ${MAX_TOPIC_PAGES} pages, so edits further down are missed. Its new posts are still read.`,
      );
    }
    return content;
  }

  /** Reports the posts that were deleted from a watched topic. One that was only moved is no longer tracked. */
  private async readDeletions(
    topic: WatchedTopic,
    posts: Topic['posts'],
    content: BatchContent,
  ): Promise<void> {
    const listed = new Map(posts.map((entry) => [entry.id, entry]));
    for (const [itemId, hashes] of Object.entries(topic.lines)) {
      const id = Number.parseInt(itemId);
      const entry = listed.get(id);
      if (hashes === '' || (entry && entry.why !== 'deleted')) continue;
      // A post that a restore has lost was not taken back by its author.
      if (!this.isRestored && (entry || (await this.api.isDeleted(id)))) {
        topic.lines[itemId] = '';
        content.items.push(deletionOf(itemId, this.settings.url, this.world.now));
      } else Reflect.deleteProperty(topic.lines, itemId);
    }
  }
}

export const discourse: SourceType<DiscourseSettings, DiscourseCursor> = {
  title: 'Discourse',
  isForum: true,
  settings: discourseSettings,
  cursor: discourseCursor,
  open(settings, { http, world }) {
    const api = new DiscourseApi(http, settings.url);
    return {
      read: (cursor, mode) => new DiscourseReader(api, settings, world, cursor, mode === 'backfill').read(),
      async check() {
        const { posts } = await api.latest();
        await loadBoards(api, settings.boards, world.log);
        const newest = posts.find(({ post }) => post)?.post;
        return newest ? `the newest post is from ${dayOf(newest.created_at)}` : 'no posts';
      },
      digestSections: (cursor) => siteChangeSections(cursor, world.now),
    };
  },
};
