import { HttpError } from '../../http/responses';
import { dayOf } from '../../base/dates';
import type { World } from '../../base/world';
import { isBoardId } from '../shared/forum';
import { deletionOf, editOf, recordLines } from '../shared/changed-lines';
import { type BatchContent, addItem, emptyBatch } from '../shared/batch';
import { countPhrases } from '../shared/priority';
import { withNotice } from '../shared/notices';
import { detectRestore } from '../shared/restores';
import { SeenPosts } from '../shared/seen-posts';
import type { Batch } from '../source';
import { type SmfPost, type SmfApi, type FeedKind, type FeedWindow, WINDOW_SIZE } from './api';
import { developerName, itemOf, mayBeCut } from './post-item';
import type { SmfCursor, SmfSettings } from './settings';

const REMEMBERED_POSTS = 1000;
const MAX_BOARDS = 200;
const WHOLE_FORUM = '';

/** Returns the ids for the forum to filter by. It can do that only when all boards are given by id. */
export function boardIds({ boards }: SmfSettings): string[] {
  return boards.every(isBoardId) ? boards : [];
}

/** Reads the forum for one run. A feed is a window on the newest posts, so there is no paging. */
export class SmfReader {
  private readonly seen: SeenPosts;
  private readonly state: Omit<SmfCursor, 'seen'>;
  private readonly today: string;

  constructor(
    private readonly api: SmfApi,
    private readonly settings: SmfSettings,
    private readonly world: World,
    private readonly saved: SmfCursor | undefined,
  ) {
    const scope = settings.boards
      .map((board) => board.toLowerCase())
      .sort()
      .join(',');
    const { seen, boards = {}, lines = {}, remarks = [], ...rest } = structuredClone(saved) ?? {};
    this.seen = new SeenPosts(seen);
    if (saved && saved.scope !== scope) this.seen.raiseFloor(this.seen.highest);
    this.state = { ...rest, scope, boards, lines, remarks };
    this.today = dayOf(world.now);
  }

  async *readHistory(): AsyncGenerator<Batch<SmfCursor>> {
    if (!this.state.backfill) {
      const recent = await this.api.feed('recent', boardIds(this.settings));
      const content = emptyBatch();
      const left = this.boardsToRead(recent);
      const backfill = { up_to: 0, left: left.length > 0 ? left : [WHOLE_FORUM], day: this.today };
      this.state.backfill = backfill;
      this.readWindow(recent, content, (id) => !this.seen.remembers(id));
      if (recent.isFull) this.seen.raiseFloor(recent.lowest - 1);
      backfill.up_to = this.seen.highest;
      yield this.batch(content);
    }
    const { backfill } = this.state;
    for (const board of [...backfill.left]) {
      const content = await this.readBoardHistory(board, backfill.up_to);
      backfill.left.shift();
      backfill.day = this.today;
      yield this.batch(content);
    }
  }

  private async readBoardHistory(board: string, upTo: number): Promise<BatchContent> {
    const content = emptyBatch();
    // In this order, a topic that is opened meanwhile is in the second feed if it is in the first.
    const openings = await this.fetchFeed('openings', board);
    const recent = await this.fetchFeed('recent', board);
    if (!recent) return content;
    this.readWindow(recent, content, (id) => id <= upTo && !this.seen.remembers(id));

    // An opening post has no message id in its own feed, so it is known by its topic and time.
    const keyOf = ({ topic, published }: SmfPost): string => `${topic ?? 0} ${published}`;
    const known = new Set(recent.posts.map(keyOf));
    content.malformed += openings?.malformed.length ?? 0;
    for (const post of openings?.posts ?? []) {
      if (!known.has(keyOf(post)) && !this.readPost(post, true, content)) content.malformed++;
    }
    return content;
  }

  /** Yields a single batch, so that a failure in any of its feeds leaves the cursor where it was. */
  async *readNewPosts(): AsyncGenerator<Batch<SmfCursor>> {
    const recent = await this.api.feed('recent', boardIds(this.settings));
    const boards = this.boardsToRead(recent);
    const dated = recent.posts.map(({ message = 0, published }) => ({ id: message, writtenAt: published }));
    const isRestored = await detectRestore(dated, this.seen, this.state, this.world);
    const highest = this.seen.highest;
    const mayHaveOverflowed = ({ isFull, lowest }: FeedWindow): boolean => isFull && lowest > highest + 1;
    const content = emptyBatch();
    const isNew = (id: number): boolean => !this.seen.has(id);
    this.readWindow(recent, content, isNew);

    if (this.saved && mayHaveOverflowed(recent)) {
      const advice = `More than ${WINDOW_SIZE} posts may have come since the last run, which is all that the feed holds.`;
      this.world.log.warn(`${advice} Trying each board's own feed.`);
      let isCovered = boardIds(this.settings).length > 0;
      for (const board of boards) {
        const window = await this.fetchFeed('recent', board);
        if (window) this.readWindow(window, content, isNew);
        isCovered &&= window !== undefined && !mayHaveOverflowed(window);
      }
      if (!isCovered)
        this.addNotice(`${advice} Some between messages ${highest} and ${recent.lowest} may be unread.`);
    }
    if (!this.saved && recent.isFull) this.seen.raiseFloor(recent.lowest - 1);
    this.seen.keepNewest(REMEMBERED_POSTS);
    await this.readDeletions(recent, isRestored, content);
    const inView = Object.entries(this.state.lines).filter(([id]) => Number.parseInt(id) >= recent.lowest);
    this.state.lines = Object.fromEntries(inView);
    yield this.batch(content);
  }

  /** Reports the watched posts that are missing from the middle of the feed. */
  private async readDeletions(recent: FeedWindow, isRestored: boolean, content: BatchContent): Promise<void> {
    const { lines } = this.state;
    const isMissing = (id: number, { posts, malformed, lowest, isFull }: FeedWindow): boolean =>
      lowest > 0 &&
      (id >= lowest || !isFull) &&
      !malformed.includes(id) &&
      !posts.some(({ message }) => message === id);
    const missing = Object.keys(lines).filter((id) => lines[id] && isMissing(Number.parseInt(id), recent));
    if (missing.length === 0) return;
    // A post that was only moved to another board is still in the whole forum's feed.
    const whole = boardIds(this.settings).length > 0 ? await this.api.feed('recent', []) : recent;
    for (const id of missing) {
      // A post that a restore has lost was not taken back by its author.
      if (!isRestored && isMissing(Number.parseInt(id), whole))
        content.items.push(deletionOf(id, this.settings.url, this.world.now));
      Reflect.deleteProperty(lines, id);
    }
  }

  private batch(content: BatchContent): Batch<SmfCursor> {
    return { ...content, cursor: { ...structuredClone(this.state), seen: this.seen.record() } };
  }

  private addNotice(text: string, url?: string): void {
    this.state.remarks = withNotice(this.state.remarks, { day: this.today, text, ...(url && { url }) });
  }

  /** Returns the configured boards, and the wanted ones whose ids have appeared in a feed. */
  private boardsToRead(recent: FeedWindow): string[] {
    for (const { id, name = '' } of recent.posts.map(({ board }) => board)) {
      if (id && Object.keys(this.state.boards).length < MAX_BOARDS) this.state.boards[id] = name;
    }
    const configured = this.settings.boards.filter(isBoardId);
    this.warnOfUnknownBoards(recent);
    const listed = Object.keys(this.state.boards).filter((id) => this.isRead({ id, name: undefined }));
    return [...new Set([...configured, ...listed])];
  }

  /** SMF lists its boards nowhere, so a misspelt name looks just like a quiet board. */
  private warnOfUnknownBoards({ posts }: FeedWindow): void {
    const listed = [...posts.map(({ board }) => board.name), ...Object.values(this.state.boards)];
    for (const board of this.settings.boards) {
      if (isBoardId(board) || listed.some((name) => name?.toLowerCase() === board.toLowerCase())) continue;
      this.world.log.warn(
        `The feed shows no board named "${board}". Check "boards", or give the board's id.`,
      );
    }
  }

  /** Returns undefined for a board that is not configured and has been closed to guests since it was seen. */
  private async fetchFeed(kind: FeedKind, board: string): Promise<FeedWindow | undefined> {
    try {
      if (board === WHOLE_FORUM) return await this.api.feed(kind, []);
      const window = await this.api.feed(kind, [board]);
      for (const post of window.posts) {
        post.board.id ??= board;
        if (post.board.id === board) this.state.boards[board] = post.board.name ?? '';
      }
      return window;
    } catch (error) {
      const isRefusal = error instanceof HttpError && (error.status === 200 || error.status === 403);
      if (!isRefusal || board === WHOLE_FORUM || this.settings.boards.includes(board)) throw error;
      // The whole forum's feed shows whether it is the board or the site that refuses.
      await this.api.feed('recent', []);
      this.world.log.warn(`Board ${board} is left out: ${error.message}`);
      return undefined;
    }
  }

  private rankOf({ id, name }: SmfPost['board']): number {
    const known = this.state.boards;
    const names = [
      id,
      name ?? known[id ?? ''],
      Object.keys(known).find((each) => !id && known[each] === name),
    ];
    return this.settings.boards.findIndex((board) =>
      names.some((each) => each?.toLowerCase() === board.toLowerCase()),
    );
  }

  private isRead(board: SmfPost['board']): boolean {
    const chosenByForum = board.id === undefined && boardIds(this.settings).length > 0;
    return this.settings.boards.length === 0 || chosenByForum || this.rankOf(board) >= 0;
  }

  private isWatched(post: SmfPost): boolean {
    const { watch_topics, watch_titles } = this.settings;
    if (watch_topics.includes(post.topic ?? 0)) return true;
    return developerName(post, this.settings) !== undefined && countPhrases(post.title, watch_titles) > 0;
  }

  private readWindow(
    { posts, malformed }: FeedWindow,
    content: BatchContent,
    isNew: (id: number) => boolean,
  ): void {
    const hasNewPosts = posts.some(({ message = 0 }) => isNew(message));
    const unreadable = [...malformed];
    for (const post of posts) {
      const { message = 0 } = post;
      if (!this.readPost(post, isNew(message), content)) unreadable.push(message);
      else if (isNew(message)) this.seen.add(message);
      if (this.seen.has(message) && post.published > (this.state.newest ?? ''))
        this.state.newest = post.published;
    }
    const isFirstSeen = (id: number | undefined): boolean =>
      id === undefined ? hasNewPosts : isNew(id) && this.seen.addMalformed(id);
    content.malformed += unreadable.filter(isFirstSeen).length;
  }

  /** Returns false if the post is past the limits. */
  private readPost(post: SmfPost, isNew: boolean, content: BatchContent): boolean {
    const isWatched = this.isWatched(post);
    const isWanted = this.isRead(post.board) || this.settings.watch_topics.includes(post.topic ?? 0);
    if (!isWanted || !(isNew || isWatched)) return true;
    const item = itemOf(post, this.rankOf(post.board), this.settings, this.state);
    if (!item) return false;
    const known = this.state.lines[item.id];
    const isTracked = isWatched && post.message !== undefined && recordLines(this.state.lines, item);
    if (!isNew) {
      const editedAt = post.updated ?? this.world.now.toISOString();
      if (isTracked && known !== undefined) addItem(editOf(item, known, editedAt), content);
      return true;
    }

    addItem(item, content);
    const { backfill } = this.state;
    if (backfill?.left.length && post.published < (backfill.oldest ?? '9')) backfill.oldest = post.published;
    if (item.authority === 'developer' && !item.text && mayBeCut(post)) {
      const text = `${item.author} replied in "${item.title.slice(0, 100)}" on ${dayOf(post.published)}, but the feed shows only the quote.`;
      this.addNotice(text, item.url);
      this.world.log.info(`${text} ${item.url}`);
    }
    return true;
  }
}
