import { HttpError } from '../../http/responses';
import { dayOf } from '../../base/dates';
import type { World } from '../../base/world';
import type { Item } from '../../ledger/item';
import { isBoardId } from '../shared/forum-settings';
import { editOf, hashLines, hasRoom } from '../shared/changed-lines';
import { type Harvest, keep, nothing } from '../shared/harvest';
import { phrasesIn } from '../shared/priority';
import { withRemark } from '../shared/remarks';
import { noticeRestore } from '../shared/restores';
import { SeenPosts } from '../shared/seen-posts';
import type { Batch } from '../source';
import { type Post, type SmfApi, type Window, WINDOW } from './api';
import { developerName, itemOf, mayBeCut } from './post-item';
import type { SmfCursor, SmfSettings } from './settings';

const REMEMBERED_POSTS = 1000;
const MAX_BOARDS = 200;
const WHOLE_FORUM = '';

/** The forum can leave out the other boards only when all are given by id. */
export function boardIds({ boards }: SmfSettings): string[] {
  return boards.every(isBoardId) ? boards : [];
}

/** One run's reading. A feed is a window on the newest posts, so nothing here pages. */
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
      const recent = await this.api.recent(boardIds(this.settings));
      const harvest = nothing();
      const left = this.boardsToRead(recent);
      const backfill = { up_to: 0, left: left.length > 0 ? left : [WHOLE_FORUM], day: this.today };
      this.state.backfill = backfill;
      this.takeWindow(recent, harvest, (id) => !this.seen.remembers(id));
      if (recent.isFull) this.seen.raiseFloor(recent.lowest - 1);
      backfill.up_to = this.seen.highest;
      yield this.batch(harvest);
    }
    const { backfill } = this.state;
    for (const board of [...backfill.left]) {
      const harvest = await this.takeHistoryOf(board, backfill.up_to);
      backfill.left.shift();
      backfill.day = this.today;
      yield this.batch(harvest);
    }
  }

  private async takeHistoryOf(board: string, upTo: number): Promise<Harvest> {
    const harvest = nothing();
    // In this order, a topic that is opened meanwhile is in the second feed if it is in the first.
    const openings = await this.feedOf('openings', board);
    const recent = await this.feedOf('recent', board);
    if (!recent) return harvest;
    this.takeWindow(recent, harvest, (id) => id <= upTo && !this.seen.remembers(id));

    // An opening post has no message id in its own feed, so it is known by its topic and time.
    const keyOf = ({ topic, published }: Post): string => `${topic ?? 0} ${published}`;
    const known = new Set(recent.posts.map(keyOf));
    harvest.malformed += openings?.malformed.length ?? 0;
    for (const post of openings?.posts ?? []) {
      if (!known.has(keyOf(post)) && !this.takePost(post, true, harvest)) harvest.malformed++;
    }
    return harvest;
  }

  /** One batch, so that a failure in any of its feeds leaves the cursor where it was. */
  async *readNewPosts(): AsyncGenerator<Batch<SmfCursor>> {
    const recent = await this.api.recent(boardIds(this.settings));
    const boards = this.boardsToRead(recent);
    const dated = recent.posts.map(({ message = 0, published }) => ({ id: message, writtenAt: published }));
    await noticeRestore(dated, this.seen, this.state, this.world);
    const highest = this.seen.highest;
    const mayHaveOverflowed = ({ isFull, lowest }: Window): boolean => isFull && lowest > highest + 1;
    const harvest = nothing();
    const isNew = (id: number): boolean => !this.seen.has(id);
    this.takeWindow(recent, harvest, isNew);

    if (this.saved && mayHaveOverflowed(recent)) {
      const advice = `More than ${WINDOW} posts may have come since the last run, which is all that the feed holds.`;
      this.world.log.warn(`${advice} Trying each board's own feed.`);
      let isCovered = boardIds(this.settings).length > 0;
      for (const board of boards) {
        const window = await this.feedOf('recent', board);
        if (window) this.takeWindow(window, harvest, isNew);
        isCovered &&= window !== undefined && !mayHaveOverflowed(window);
      }
      if (!isCovered)
        this.remark(`${advice} Some between messages ${highest} and ${recent.lowest} may be unread.`);
    }
    if (!this.saved && recent.isFull) this.seen.raiseFloor(recent.lowest - 1);
    this.seen.keepNewest(REMEMBERED_POSTS);
    const inView = Object.entries(this.state.lines).filter(([id]) => Number.parseInt(id) >= recent.lowest);
    this.state.lines = Object.fromEntries(inView);
    yield this.batch(harvest);
  }

  private batch(harvest: Harvest): Batch<SmfCursor> {
    return { ...harvest, cursor: { ...structuredClone(this.state), seen: this.seen.record() } };
  }

  private remark(text: string, url?: string): void {
    this.state.remarks = withRemark(this.state.remarks, { day: this.today, text, ...(url && { url }) });
  }

  /** The configured boards, or else those whose ids a feed has given away. */
  private boardsToRead(recent: Window): string[] {
    for (const { id, name = '' } of recent.posts.map(({ board }) => board)) {
      if (id && Object.keys(this.state.boards).length < MAX_BOARDS) this.state.boards[id] = name;
    }
    const configured = this.settings.boards.filter(isBoardId);
    this.warnOfUnmetNames(recent);
    const met = Object.keys(this.state.boards).filter((id) => this.isRead({ id, name: undefined }));
    return [...new Set([...configured, ...met])];
  }

  /** SMF lists its boards nowhere, so a misspelt name looks just like a quiet board. */
  private warnOfUnmetNames({ posts }: Window): void {
    const met = [...posts.map(({ board }) => board.name), ...Object.values(this.state.boards)];
    for (const board of this.settings.boards) {
      if (isBoardId(board) || met.some((name) => name?.toLowerCase() === board.toLowerCase())) continue;
      this.world.log.warn(
        `The feed shows no board named "${board}". Check "boards", or give the board's id.`,
      );
    }
  }

  /** Nothing for a board that was only met in passing, and has since been closed to guests. */
  private async feedOf(kind: 'recent' | 'openings', board: string): Promise<Window | undefined> {
    try {
      if (board === WHOLE_FORUM) return await this.api[kind]([]);
      const window = await this.api[kind]([board]);
      for (const post of window.posts) {
        post.board.id ??= board;
        if (post.board.id === board) this.state.boards[board] = post.board.name ?? '';
      }
      return window;
    } catch (error) {
      const isRefusal = error instanceof HttpError && (error.status === 200 || error.status === 403);
      if (!isRefusal || board === WHOLE_FORUM || this.settings.boards.includes(board)) throw error;
      // The whole forum's feed shows whether it is the board or the site that refuses.
      await this.api.recent([]);
      this.world.log.warn(`Board ${board} is left out: ${error.message}`);
      return undefined;
    }
  }

  private rankOf({ id, name }: Post['board']): number {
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

  private isRead(board: Post['board']): boolean {
    const chosenByForum = board.id === undefined && boardIds(this.settings).length > 0;
    return this.settings.boards.length === 0 || chosenByForum || this.rankOf(board) >= 0;
  }

  private isWatched(post: Post): boolean {
    const { watch_topics, watch_titles } = this.settings;
    if (watch_topics.includes(post.topic ?? 0)) return true;
    return developerName(post, this.settings) !== undefined && phrasesIn(post.title, watch_titles) > 0;
  }

  private takeWindow({ posts, malformed }: Window, harvest: Harvest, isNew: (id: number) => boolean): void {
    const hasNews = posts.some(({ message = 0 }) => isNew(message));
    const unreadable = [...malformed];
    for (const post of posts) {
      const { message = 0 } = post;
      if (!this.takePost(post, isNew(message), harvest)) unreadable.push(message);
      else if (isNew(message)) this.seen.add(message);
      if (this.seen.has(message) && post.published > (this.state.newest ?? ''))
        this.state.newest = post.published;
    }
    const isFirstSight = (id: number | undefined): boolean =>
      id === undefined ? hasNews : isNew(id) && this.seen.addMalformed(id);
    harvest.malformed += unreadable.filter(isFirstSight).length;
  }

  /** False if the post is past the limits. */
  private takePost(post: Post, isNew: boolean, harvest: Harvest): boolean {
    const isWatched = this.isWatched(post);
    const isWanted = this.isRead(post.board) || this.settings.watch_topics.includes(post.topic ?? 0);
    if (!isWanted || !(isNew || isWatched)) return true;
    const item = itemOf(post, this.rankOf(post.board), this.settings, this.state);
    if (!item) return false;
    const edit = isWatched ? this.track(post, item) : undefined;
    keep(isNew ? item : edit, harvest);
    if (!isNew) return true;

    const { backfill } = this.state;
    if (backfill?.left.length && post.published < (backfill.oldest ?? '9')) backfill.oldest = post.published;
    if (item.authority === 'developer' && !item.text && mayBeCut(post)) {
      const text = `${item.author} replied in "${item.title.slice(0, 100)}" on ${dayOf(post.published)}, but the feed shows only the quote.`;
      this.remark(text, item.url);
      this.world.log.info(`${text} ${item.url}`);
    }
    return true;
  }

  /** Records a watched post's lines, and gives those that changed since they were last recorded. */
  private track(post: Post, item: Item): Item | undefined {
    const { lines } = this.state;
    const known = lines[item.id];
    const hashes = hashLines(item.text);
    if (hashes === known || post.message === undefined || !hasRoom(lines, item.id, hashes)) return undefined;
    lines[item.id] = hashes;
    return known === undefined
      ? undefined
      : editOf(item, known, post.updated ?? this.world.now.toISOString());
  }
}
