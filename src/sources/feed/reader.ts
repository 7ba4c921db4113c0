import type { HttpResponse } from '../../http/types';
import { shortHash } from '../../base/hash';
import { editOf, hashLines, hasRoom, type LinesByPost } from '../shared/changed-lines';
import { type Feed, type FeedEntry, readFeed } from '../shared/feed-parser';
import { keep, nothing } from '../shared/harvest';
import type { Batch, SourceContext } from '../source';
import { itemOf } from './entry-item';
import { identifier, KnownEntries } from './known-entries';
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

/** Reads the feed once, and gives its new entries and the new lines of its edited ones. */
export async function readNews(
  settings: FeedSettings,
  context: SourceContext,
  cursor: FeedCursor | undefined,
): Promise<Batch<FeedCursor>> {
  const { log, now } = context.world;
  const address = shortHash(8, settings.url);
  const validators = cursor?.validators.of === address ? cursor.validators : undefined;
  const response = await requestFeed(context, settings.url, validators);
  if (cursor && response.status === NOT_MODIFIED) return { ...nothing(), cursor };

  const feed = await readFeed(response);
  const entries = newestEntries(feed);
  if (entries.length < feed.entries.length) {
    log.warn(`The feed has ${feed.entries.length} entries; only the newest ${MAX_ENTRIES} are read.`);
  }
  const identify = identifier(entries);
  const read = entries.map((entry) => {
    const content = itemOf(entry, feed, settings, now);
    return { entry, content, identity: identify(entry, content?.text ?? '') };
  });
  const known = new KnownEntries(
    cursor?.entries ?? [],
    read.map(({ identity }) => identity),
  );
  const lines: LinesByPost = {};
  const harvest = nothing();
  let metBefore = 0;

  for (const { entry, content, identity } of read) {
    const { id, status } = known.meet(identity);
    if (status !== 'new') metBefore++;
    if (!content) {
      if (status === 'new') harvest.malformed++;
      continue;
    }
    const item = { id, ...content };
    const before = cursor?.lines[id];
    if (status === 'new' || (status === 'replaced' && before === undefined)) {
      keep(item, harvest);
    } else if (status !== 'same' && before !== undefined) {
      const editedAt = entry.updated ?? (status === 'replaced' ? item.publishedAt : now.toISOString());
      keep(editOf(item, before, editedAt), harvest);
    }
    const hashes = hashLines(item.text);
    if (hasRoom(lines, id, hashes)) lines[id] = hashes;
  }

  if (cursor?.entries.length && entries.length >= SHORTEST_FULL_FEED && metBefore === 0) {
    log.warn(
      `All ${entries.length} entries of the feed are new, so others may have passed unread. Run more often, or use an address that gives more entries.`,
    );
  }
  return {
    ...harvest,
    cursor: { validators: validatorsOf(response, address), entries: known.record(), lines },
  };
}
