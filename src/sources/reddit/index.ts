import { messageOf } from '../../base/errors';
import { dayOf, daysBetween } from '../../base/dates';
import type { Item } from '../../ledger/item';
import { countOnce, type LenientList } from '../shared/lenient';
import { ServiceWideError } from '../shared/rate-limit';
import type { Batch, Mode, Source, SourceContext, SourceType } from '../source';
import type { DigestSection } from '../../ledger/progress';
import { pagesOf } from '../shared/paging';
import { SHUTDOWN_NOTICE, PAGE_SIZE, RedditApi, missingSecrets, SECRETS } from './api';
import { hasSkippedFlair, isGone, isPost, itemOf } from './items';
import type { Thing } from './listing';
import {
  advancePosition,
  type RedditCursor,
  FIRST_READ_SECONDS,
  floorOf,
  isAlreadyRead,
  listingKey,
  type ListingPosition,
  redditCursor,
} from './cursor';
import { type RedditSettings, redditSettings } from './settings';

const LISTINGS = ['new', 'comments'] as const;
/** Reddit ends a listing after about ten pages. */
const MAX_PAGES = 50;
const CROSSPOSTS_KEPT = 200;
const GAP_SHOWN_DAYS = 14;
const MODERATION_BOT = 'AutoModerator';

const dayAt = (seconds: number): string => dayOf(new Date(seconds * 1000));

function describeGap({ listing, from, to }: RedditCursor['gaps'][number]): string {
  return `There is a gap in r/${listing} from ${from} to ${to}: more was posted than Reddit's listing holds.`;
}

class RedditReader implements Source<RedditCursor> {
  private readonly api: RedditApi;
  /** The posts seen in this run, which give their comments a flair and a title. */
  private readonly posts = new Map<string, Thing>();

  constructor(
    private readonly settings: RedditSettings,
    private readonly context: SourceContext,
  ) {
    this.api = new RedditApi(settings, context);
  }

  async *read(saved: RedditCursor | undefined, mode: Mode): AsyncIterable<Batch<RedditCursor>> {
    const { now } = this.context.world;
    const gaps = saved?.gaps.filter(({ found }) => daysBetween(found, now) <= GAP_SHOWN_DAYS);
    let cursor: RedditCursor = { listings: {}, folded: [], ...saved, gaps: gaps ?? [] };
    const failures: string[] = [];
    for (const subreddit of this.settings.subreddits) {
      try {
        for (const listing of LISTINGS) {
          const batch = await this.readListing(cursor, subreddit, listing, mode);
          if (!batch) continue;
          cursor = batch.cursor;
          yield batch;
        }
      } catch (error) {
        failures.push(messageOf(error));
        if (error instanceof ServiceWideError) break;
      }
    }
    if (failures.length === 0) return;
    // The shutdown notice is given once, after every subreddit's own cause.
    const causes = failures.join(' ').split(` ${SHUTDOWN_NOTICE}`);
    throw new Error(causes.join('') + (causes.length > 1 ? ` ${SHUTDOWN_NOTICE}` : ''));
  }

  async check(): Promise<string> {
    for (const subreddit of this.settings.subreddits) await this.api.page(subreddit, 'new');
    const advice = this.settings.username ? '' : '; set "username", which Reddit wants in the User-Agent';
    return `signed in and read ${this.settings.subreddits.map((name) => `r/${name}`).join(', ')}${advice}`;
  }

  async reread(ids: readonly string[]): Promise<Item[]> {
    const found = await this.api.info(ids);
    const things = [...new Set(ids)].flatMap((id) => found.get(id) ?? []).filter((thing) => !isGone(thing));
    await this.fetchPostsOf(things.filter((thing) => !thing.link_title));
    return things.map((thing) => itemOf(thing, this.postOf(thing), this.settings));
  }

  digestSections({ gaps }: RedditCursor): DigestSection[] {
    const entries = gaps.map((gap) => ({ text: describeGap(gap) }));
    return entries.length > 0 ? [{ heading: 'Gaps', entries }] : [];
  }

  /** Returns undefined if a backfill has no more to read. */
  private async readListing(
    cursor: RedditCursor,
    subreddit: string,
    listing: string,
    mode: Mode,
  ): Promise<Batch<RedditCursor> | undefined> {
    const key = listingKey(subreddit, listing);
    const saved = cursor.listings[key];
    const now = Math.floor(this.context.world.now.getTime() / 1000);
    const moved = (position: ListingPosition): RedditCursor => ({
      ...cursor,
      listings: { ...cursor.listings, [key]: position },
    });

    if (mode === 'backfill' && saved) {
      const { began, ...position } = saved;
      if (began === undefined) return undefined;
      const { entries: things, malformed } = await this.fetchBackTo(subreddit, listing, 0);
      const older = things.filter((thing) => thing.created_utc < began && !isGone(thing));
      // Items within the overlap must not come back as new.
      const seen = [...position.seen, ...advancePosition(position, older, now).seen].sort();
      return this.batchOf(older, malformed, moved({ ...position, seen }));
    }

    const position = saved ?? {
      newest: 0,
      seen: [],
      ...(mode !== 'backfill' && { began: now - FIRST_READ_SECONDS }),
    };
    const { entries: things, malformed } = await this.fetchBackTo(subreddit, listing, floorOf(position));
    // A removed post stays unseen, since moderators may yet approve it.
    const read = things.filter((thing) => !isGone(thing) || position.seen.includes(thing.name));
    const next = moved(advancePosition(position, read, now));

    const oldest = Math.min(...things.map((thing) => thing.created_utc));
    const reachesPosition =
      oldest <= position.newest || things.some((thing) => isAlreadyRead(position, thing));
    if (position.newest > 0 && things.length >= PAGE_SIZE && !reachesPosition) {
      const gap = { listing: key, from: dayAt(position.newest), to: dayAt(oldest), found: dayAt(now) };
      this.context.world.log.warn(`${describeGap(gap)} Run the monitor more often.`);
      next.gaps = [...next.gaps, gap];
    }
    const fresh = read.filter((thing) => !isAlreadyRead(position, thing));
    return this.batchOf(fresh, malformed, next);
  }

  /** Fetches pages until the listing ends or passes `floor`, and returns their items oldest first. */
  private async fetchBackTo(subreddit: string, listing: string, floor: number): Promise<LenientList<Thing>> {
    const pages = await pagesOf(
      (after) => this.api.page(subreddit, listing, after),
      ({ things, after }) => (things.at(-1)?.created_utc ?? floor) >= floor && after,
      MAX_PAGES,
    );
    const things = new Map(pages.flatMap((page) => page.things).map((thing) => [thing.name, thing]));
    for (const thing of things.values()) if (isPost(thing)) this.posts.set(thing.name, thing);
    return { entries: [...things.values()].reverse(), malformed: pages.flatMap((page) => page.malformed) };
  }

  private async batchOf(
    fresh: readonly Thing[],
    malformed: readonly string[],
    cursor: RedditCursor,
  ): Promise<Batch<RedditCursor>> {
    if (this.settings.skip_flairs.length > 0) await this.fetchPostsOf(fresh);
    const folded = [...cursor.folded];
    const items = new Map<string, Item>();
    for (const listed of fresh) {
      // A crosspost has no words of its own, even where its original is missing.
      const thing = listed.original ?? (listed.crosspost_parent ? undefined : listed);
      if (!thing) continue;
      const post = this.postOf(thing);
      if (isGone(thing) || thing.author === MODERATION_BOT || folded.includes(thing.name)) continue;
      if ([listed, thing, post].some((one) => hasSkippedFlair(one, this.settings))) continue;
      if (thing !== listed) {
        const home = cursor.listings[listingKey(thing.subreddit ?? '', 'new')];
        if (home && isAlreadyRead(home, thing)) continue;
        folded.push(thing.name);
      }
      items.set(thing.name, itemOf(thing, post, this.settings));
    }
    return {
      items: [...items.values()],
      scanned: fresh.length,
      ...countOnce(malformed, { ...cursor, folded: folded.slice(-CROSSPOSTS_KEPT) }),
    };
  }

  private postOf(comment: Thing): Thing | undefined {
    return this.posts.get(comment.link_id ?? '');
  }

  /** Fetches the posts that the listing of new posts did not show, 100 to a request. */
  private async fetchPostsOf(comments: readonly Thing[]): Promise<void> {
    const unknown = comments.flatMap((comment) => (this.postOf(comment) ? [] : (comment.link_id ?? [])));
    try {
      for (const [name, post] of await this.api.info(unknown)) this.posts.set(name, post);
    } catch (error) {
      if (error instanceof ServiceWideError) throw error;
      this.context.world.log.warn(
        `Some comments are read without their post's flair or title. ${messageOf(error)}`,
      );
    }
  }
}

export const reddit: SourceType<RedditSettings, RedditCursor> = {
  title: 'Reddit',
  settings: redditSettings,
  cursor: redditCursor,
  secrets: SECRETS,
  whyOff: (_settings, { env }) => {
    const missing = missingSecrets(env);
    if (missing.length === 0) return undefined;
    return `Reddit can be read only with an approved app's credentials; set ${missing.join(' and ')}. ${SHUTDOWN_NOTICE}`;
  },
  open: (settings, context) => new RedditReader(settings, context),
};
