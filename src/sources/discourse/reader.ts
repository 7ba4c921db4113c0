import type { World } from '../../base/world';
import { MAX_TRACKED_LINES } from '../shared/changed-lines';
import { type Harvest, keep, nothing } from '../shared/harvest';
import { notify } from '../shared/remarks';
import { noticeRestore } from '../shared/restores';
import { SeenPosts } from '../shared/seen-posts';
import type { Batch } from '../source';
import { type DiscourseApi, MAX_TOPIC_PAGES, type Page, type Post, type Topic } from './api';
import { type BoardOf, loadBoards } from './boards';
import { itemOf } from './post-item';
import { DAILY_PAGES, type DiscourseCursor, type DiscourseSettings } from './settings';
import { WatchedTopics } from './watched-topics';

type Batches<Result = void> = AsyncGenerator<Batch<DiscourseCursor>, Result>;

/** One run's reading. The list of posts goes from the newest down, and each page is a batch. */
export class DiscourseReader {
  private readonly seen: SeenPosts;
  private readonly watched: WatchedTopics;
  private readonly place: Omit<DiscourseCursor, 'seen' | 'topics'>;
  private pagesLeft: number;
  private boards?: Promise<BoardOf>;

  constructor(
    private readonly api: DiscourseApi,
    private readonly settings: DiscourseSettings,
    private readonly world: World,
    private readonly saved: DiscourseCursor | undefined,
    private readonly isBackfill: boolean,
  ) {
    const { seen, topics = {}, ...place } = saved ?? {};
    this.seen = new SeenPosts(seen);
    this.watched = new WatchedTopics(settings, topics, isBackfill && !saved);
    this.place = place;
    this.pagesLeft = settings.max_pages ?? (isBackfill ? Infinity : DAILY_PAGES);
  }

  async *read(): Batches {
    if (this.isBackfill && this.place.backfill === 'done') return;
    const finished = yield* this.isBackfill ? this.readHistory() : this.readNewPosts();
    if (!finished) {
      this.world.log.warn(
        `Stopped after ${this.settings.max_pages ?? DAILY_PAGES} pages (max_pages); the next run goes on.`,
      );
      yield { ...this.batch(nothing()), unfinished: true };
      return;
    }
    yield* this.readWatchedTopics();
    if (this.isBackfill) {
      this.place.backfill = 'done';
      yield this.batch(nothing());
    }
  }

  private batch(harvest: Harvest): Batch<DiscourseCursor> {
    return { ...harvest, cursor: { ...this.place, seen: this.seen.record(), topics: this.watched.record() } };
  }

  /** Posts made after its first page was read lie above it, and are left to steady state. */
  private async *readHistory(): Batches<boolean> {
    while (this.place.backfill !== 'topics') {
      if (this.pagesLeft-- <= 0) return false;
      const page = await this.api.latest(Number(this.place.backfill) || undefined);
      const harvest = await this.takePage(page, (id) => !this.seen.remembers(id));
      this.place.backfill = page.posts.at(-1)?.id ?? 'topics';
      this.seen.keepNewest(this.settings.overlap_posts);
      yield this.batch(harvest);
    }
    return true;
  }

  private async *readNewPosts(): Batches<boolean> {
    // What an unfinished backfill has yet to read is history all the same.
    if (typeof this.place.backfill === 'number') this.seen.raiseFloor(this.place.backfill - 1);
    const first = await this.api.latest();
    await noticeRestore(this.api.datedPosts(first, this.seen.highest), this.seen, this.place, this.world);
    this.noticeLostPosts(first);
    if (this.place.resume_before !== undefined && !(yield* this.passDownToFloor(first))) return false;
    return yield* this.passDownToFloor(first);
  }

  /** The floor stays until the pass has reached it, so a failure or the page cap never skips a gap. */
  private async *passDownToFloor(first: Page): Batches<boolean> {
    do {
      if (this.pagesLeft <= 0) return false;
      const before = this.place.resume_before;
      const page = before === undefined ? first : await this.api.latest(before);
      const known = this.seen.count;
      const harvest = await this.takePage(page, (id) => !this.seen.has(id));
      if (this.seen.count > known) this.pagesLeft--;

      const lowest = page.posts.at(-1)?.id ?? 0;
      // With no cursor, as in a trial run, the newest posts stand for what is new.
      if (!this.saved && this.seen.count >= this.settings.overlap_posts) this.seen.raiseFloor(lowest - 1);
      if (lowest > this.seen.floor + 1) {
        this.place.resume_before = lowest;
      } else {
        delete this.place.resume_before;
        this.seen.keepNewest(this.settings.overlap_posts);
      }
      yield this.batch(harvest);
    } while (this.place.resume_before !== undefined);
    return true;
  }

  private noticeLostPosts({ posts }: Page): void {
    const newest = posts[0]?.id ?? 0;
    if (newest >= this.seen.floor) return;
    notify(
      this.place,
      `The forum's newest post has id ${newest}, but ${this.seen.highest} was read before. If it was restored from a backup, its next posts will be read. If it was replaced by another forum, give the source a new name and run its backfill.`,
      this.world,
    );
  }

  private boardOf(): Promise<BoardOf> {
    return (this.boards ??= loadBoards(this.api, this.settings.boards, this.world.log));
  }

  private async takePage({ posts, nameless }: Page, isNew: (id: number) => boolean): Promise<Harvest> {
    const harvest = nothing();
    if (posts.some(({ id }) => isNew(id))) harvest.malformed = nameless;
    for (const listed of posts) {
      const { id, post } = listed;
      if (!post) {
        if (listed.why === 'malformed' && isNew(id)) this.skipMalformed(id, harvest);
        continue;
      }
      const board = (await this.boardOf())(post.category_id);
      if (board.isRead && this.watched.discover(post)) {
        this.world.log.info(`Now watching topic ${post.topic_id}, "${post.topic_title ?? ''}".`);
      }
      if (!isNew(id)) continue;
      if (board.isRead || this.watched.get(post.topic_id)) {
        const item = itemOf(post, board, this.settings, this.place);
        if (!item) {
          this.skipMalformed(id, harvest);
          continue;
        }
        keep(this.watched.track(post, item, this.world.now).news, harvest);
      }
      this.seen.add(id);
      if (post.created_at > (this.place.newest ?? '')) this.place.newest = post.created_at;
    }
    return harvest;
  }

  private skipMalformed(id: number, harvest: Harvest): void {
    if (!this.seen.addMalformed(id)) return;
    harvest.malformed++;
    this.world.log.info(`Post ${id} is malformed, and was skipped.`);
  }

  /** One topic's failure is thrown only after the others were read. */
  private async *readWatchedTopics(): Batches {
    const failures: unknown[] = [];
    for (const id of this.watched.ids) {
      let topic: Topic | undefined;
      try {
        topic = await this.api.topic(id);
      } catch (error) {
        failures.push(error);
        continue;
      }
      if (!topic) {
        this.world.log.warn(
          `Watched topic ${id} was not found: it is deleted or private. If it is in watch_topics, take it out.`,
        );
        this.watched.noteMissing(id);
      }
      yield this.batch(topic ? await this.takeTopic(id, topic) : nothing());
    }
    if (failures.length > 0) throw failures[0];
  }

  private async takeTopic(id: number, { posts, whole }: Topic): Promise<Harvest> {
    const harvest = nothing();
    const topic = this.watched.get(id);
    if (!topic) return harvest;
    const boardOf = await this.boardOf();
    const highest = this.seen.highest;
    const isAheadOfList = (post: Post): boolean =>
      post.id > highest && post.created_at >= (this.place.newest ?? this.world.now.toISOString());

    const wasSeeded = topic.seeded;
    let fits = true;
    for (const { post } of posts) {
      const item = post && itemOf(post, boardOf(post.category_id), this.settings, this.place);
      if (!item) continue;
      const isKnown = item.id in topic.lines;
      // A post that was moved here has no hashes, though the list has given it.
      const mayReport = isKnown || (wasSeeded && !this.seen.remembers(post.id));
      // Steady state's list will bring it.
      if (!isKnown && isAheadOfList(post) && (this.isBackfill || !wasSeeded)) continue;
      const { news, tracked } = this.watched.track(post, item, this.world.now);
      if (tracked && mayReport) keep(news, harvest);
      fits &&= tracked;
    }
    topic.seeded = fits && whole;
    delete topic.missed;
    if (!topic.seeded) {
      this.world.log.warn(
        `Topic ${id} is past the limit of ${MAX_TRACKED_LINES} lines or ${MAX_TOPIC_PAGES} pages, so edits further down are missed. Its new posts are still read.`,
      );
    }
    return harvest;
  }
}
