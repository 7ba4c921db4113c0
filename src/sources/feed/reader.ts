import type { HttpResponse } from '../../http/types';
import { dayOf } from '../../base/dates';
import { shortHash } from '../../base/hash';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { Item } from '../../ledger/item';
import { editOf, hashLines, hasRoom } from '../shared/changed-lines';
import { type Feed, type FeedEntry, readFeed } from '../shared/feed-parser';
import { keep, nothing } from '../shared/harvest';
import { notify } from '../shared/remarks';
import type { Batch, SourceContext } from '../source';
import { itemOf } from './entry-item';
import { type Current, identified, knownFromLine, migrated } from './identity';
import { KnownEntries } from './known-entries';
import { Move } from './move';
import type { FeedCursor, FeedSettings } from './settings';

const MAX_ENTRIES = 1000;
const LONGEST_VALIDATOR = 300;
const NOT_MODIFIED = 304;
const SHORTEST_FULL_FEED = 10;

export function requestFeed(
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

/** Newest first. Entries with no dates keep the feed's order. */
function newestEntries({ entries }: Feed): FeedEntry[] {
  const timeOf = ({ published, updated }: FeedEntry): number => Date.parse(published ?? updated ?? '') || 0;
  return entries.toSorted((a, b) => timeOf(b) - timeOf(a)).slice(0, MAX_ENTRIES);
}

/** The entries that are read, each with its identity, and with its item unless that is malformed. */
function entriesOf(
  feed: Feed,
  settings: FeedSettings,
  { log, now }: World,
): (Current & { content: Omit<Item, 'id'> | undefined })[] {
  if (feed.entries.length > MAX_ENTRIES) {
    log.warn(`The feed has ${feed.entries.length} entries; only the newest ${MAX_ENTRIES} are read.`);
  }
  if (feed.swallowed > 0) {
    log.warn(
      `A comment or a CDATA section seems to hide ${feed.swallowed} of the feed's entries. If it lacks its end, tell the site's admin.`,
    );
  }
  return identified(
    newestEntries(feed).map((entry) => {
      const content = itemOf(entry, feed, settings, now);
      return { entry, content, text: content?.text ?? '' };
    }),
  );
}

/** Reads the feed once, and gives its new entries and the new lines of its edited ones. */
export async function readNews(
  settings: FeedSettings,
  context: SourceContext,
  cursor: FeedCursor | undefined,
): Promise<Batch<FeedCursor>> {
  const { log, now } = context.world;
  const address = shortHash(8, settings.url);
  // A cursor of 1.0 is renewed at once, so that a later move finds the traits in it.
  const validators = cursor?.format && cursor.validators.of === address ? cursor.validators : undefined;
  const response = await requestFeed(context, settings.url, validators);
  if (cursor && response.status === NOT_MODIFIED) return { ...nothing(), cursor };

  const current = entriesOf(await readFeed(response), settings, context.world);
  const stored = cursor?.entries.map(knownFromLine) ?? [];
  const former = cursor && !cursor.format ? migrated(stored, current) : stored;
  const move = cursor && Move.find(former, current, cursor.lines);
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
  const harvest = nothing();
  let metBefore = 0;

  for (const { entry, content, identity } of current) {
    const { id, status } = known.meet(identity);
    if (status !== 'new') metBefore++;
    if (!content) {
      if (status === 'new') harvest.malformed++;
      continue;
    }
    const item = { id, ...content };
    const before = cursor?.lines[id];
    const moved = move?.recognized.get(identity);
    if (move && moved) {
      if (before !== undefined) keep(move.additionsTo(item, moved, before), harvest);
    } else if (status === 'new' || (status === 'replaced' && before === undefined)) {
      keep(move?.predates(identity) ? { ...item, history: true } : item, harvest);
    } else if (status !== 'same' && before !== undefined) {
      const editedAt = entry.updated ?? (status === 'replaced' ? item.publishedAt : now.toISOString());
      keep(editOf(item, before, editedAt), harvest);
    }
    const hashes = hashLines(item.text);
    if (hasRoom(next.lines, id, hashes)) next.lines[id] = hashes;
  }

  if (move) {
    notify(
      next,
      `The feed seems to have moved, or changed its software: on ${dayOf(now)} it showed ${counted(move.count, 'known entry', 'known entries')} under new links or ids. What was read is not reported again, and older entries count as history. Earlier links may no longer work.`,
      context.world,
    );
  } else if (former.length > 0 && current.length >= SHORTEST_FULL_FEED && metBefore === 0) {
    log.warn(
      `All ${current.length} entries of the feed are new, so others may have passed unread. Run more often, or use an address that gives more entries.`,
    );
  }
  return { ...harvest, cursor: { ...next, entries: known.record() } };
}
