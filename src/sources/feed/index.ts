import type { HttpResponse } from '../../http/types';
import { dayOf } from '../../base/dates';
import { shortHash } from '../../base/hash';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { Item } from '../../ledger/item';
import { editOf, recordLines } from '../shared/changed-lines';
import { type Feed, type FeedEntry, parseFeed, readFeed } from '../shared/feed/parse';
import { addItem, emptyBatch } from '../shared/batch';
import { htmlText } from '../shared/html-text';
import { reportSiteChange, siteChangeSections } from '../shared/notices';
import type { Batch, SourceContext, SourceType } from '../source';
import { itemOf } from './entry-item';
import { type CurrentEntry, identify, parseKnownEntry, migrateHashes } from './identity';
import { KnownEntries } from './known-entries';
import { FeedMove } from './move';
import { type FeedCursor, type FeedSettings, feedCursor, feedSettings } from './settings';

const MAX_ENTRIES = 1000;
const LONGEST_VALIDATOR = 300;
const NOT_MODIFIED = 304;
const SHORTEST_FULL_FEED = 10;

function requestFeed(
  { http }: SourceContext,
  url: string,
  validators?: FeedCursor['validators'],
): Promise<HttpResponse> {
  const headers = {
    accept: 'application/atom+xml, application/rss+xml, application/xml;q=0.9, */*;q=0.8',
    ...(validators?.etag && { 'if-none-match': validators.etag }),
    ...(validators?.modified && { 'if-modified-since': validators.modified }),
  };
  return http.request(url, { headers });
}

function validatorsOf({ headers }: HttpResponse, of: string): FeedCursor['validators'] {
  const [etag, modified] = ['etag', 'last-modified']
    .map((name) => headers.get(name))
    .map((value) => (value && value.length <= LONGEST_VALIDATOR ? value : undefined));
  return { of, ...(etag && { etag }), ...(modified && { modified }) };
}

/** Sorts the entries newest first. Entries with no dates keep the feed's order. */
function newestEntries({ entries }: Feed): FeedEntry[] {
  const timeOf = ({ published, updated }: FeedEntry): number => Date.parse(published ?? updated ?? '') || 0;
  return entries.toSorted((a, b) => timeOf(b) - timeOf(a)).slice(0, MAX_ENTRIES);
}

/** Returns the entries to read, each with its identity, and with its item unless it is malformed. */
function entriesOf(
  feed: Feed,
  settings: FeedSettings,
  { log, now }: World,
): (CurrentEntry & { content: Omit<Item, 'id'> | undefined })[] {
  if (feed.entries.length > MAX_ENTRIES) {
    log.warn(`The feed has ${feed.entries.length} entries; only the newest ${MAX_ENTRIES} are read.`);
  }
  if (feed.swallowed > 0) {
    log.warn(
      `A comment or a CDATA section seems to hide ${feed.swallowed} of the feed's entries. If it lacks its end, tell the site's admin.`,
    );
  }
  return identify(
    newestEntries(feed).map((entry) => {
      const content = itemOf(entry, feed, settings, now);
      // The stored identities are hashes of the text with no marks, and with any BBCode as it was typed.
      const text = entry.html ? htmlText(entry.html, settings.url, false)?.text : content?.text;
      return { entry, content, text: text ?? '' };
    }),
  );
}

/** Reads the feed once, and returns its new entries and the new lines of its edited ones. */
async function readChanges(
  settings: FeedSettings,
  context: SourceContext,
  cursor: FeedCursor | undefined,
): Promise<Batch<FeedCursor>> {
  const { log, now } = context.world;
  const address = shortHash(8, settings.url);
  // A cursor of release 1.0 forces a full read, so that it has the traits by the time the feed moves.
  const validators = cursor?.format && cursor.validators.of === address ? cursor.validators : undefined;
  const response = await requestFeed(context, settings.url, validators);
  if (cursor && response.status === NOT_MODIFIED) return { ...emptyBatch(), cursor };

  const current = entriesOf(await readFeed(response, parseFeed), settings, context.world);
  const stored = cursor?.entries.map(parseKnownEntry) ?? [];
  const former = cursor && !cursor.format ? migrateHashes(stored, current) : stored;
  const move = cursor && FeedMove.find(former, current, cursor.lines);
  const known = new KnownEntries(
    former,
    current.map(({ identity }) => identity),
    move?.recognized,
  );
  const next: FeedCursor = {
    ...cursor,
    format: 2,
    validators: validatorsOf(response, address),
    entries: [],
    lines: {},
  };
  const batch = emptyBatch();
  let knownCount = 0;

  for (const { entry, content, identity } of current) {
    const { id, status } = known.identifyEntry(identity);
    if (status !== 'new') knownCount++;
    if (!content) {
      if (status === 'new') batch.malformed++;
      continue;
    }
    const item = { id, ...content };
    const before = cursor?.lines[id];
    const moved = move?.recognized.get(identity);
    if (move && moved) {
      if (before !== undefined) addItem(move.additionsTo(item, moved, before), batch);
    } else if (status === 'new' || (status === 'replaced' && before === undefined)) {
      addItem(move?.predates(identity) ? { ...item, history: true } : item, batch);
    } else if (status !== 'same' && before !== undefined) {
      const editedAt = entry.updated ?? (status === 'replaced' ? item.publishedAt : now.toISOString());
      addItem(editOf(item, before, editedAt), batch);
    }
    recordLines(next.lines, item);
  }

  if (move) {
    reportSiteChange(
      next,
      `The feed seems to have moved, or changed its software: on ${dayOf(now)} it showed ${counted(move.count, 'known entry', 'known entries')} under new links or ids. What was read is not reported again, and older entries count as history. Earlier links may no longer work.`,
      context.world,
    );
  } else if (former.length > 0 && current.length >= SHORTEST_FULL_FEED && knownCount === 0) {
    log.warn(
      `All ${current.length} entries of the feed are new, so others may have passed unread. Run more often, or use an address that gives more entries.`,
    );
  }
  return { ...batch, cursor: { ...next, entries: known.record() } };
}

export const feed: SourceType<FeedSettings, FeedCursor> = {
  title: 'Feed',
  settings: feedSettings,
  cursor: feedCursor,
  open: (settings, context) => ({
    async *read(cursor, mode) {
      // A feed's history is whatever it held when it was first read.
      if (mode === 'steady-state' || !cursor) yield await readChanges(settings, context, cursor);
    },
    async check() {
      const { title, entries } = await readFeed(await requestFeed(context, settings.url), parseFeed);
      return `${entries.length} entries${title && ` in "${title.slice(0, 100)}"`}`;
    },
    digestSections: (cursor) => siteChangeSections(cursor, context.world.now),
  }),
};
