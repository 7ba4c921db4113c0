import type { Item } from '../../ledger/item';
import type { Feed, FeedEntry } from '../shared/feed-parser';
import { ownWords } from '../shared/html-text';
import { keywordPoints } from '../shared/priority';
import type { FeedSettings } from './settings';

/** An entry's item, but for its id. Nothing if it is blank, or its HTML is past the limits. */
export function itemOf(
  entry: FeedEntry,
  feed: Feed,
  settings: FeedSettings,
  now: Date,
): Omit<Item, 'id'> | undefined {
  // Never the feed's own address, whose query may hold a key.
  const site = feed.link ?? new URL('/', settings.url).href;
  const url = entry.link ?? site;
  const words = ownWords(entry.html, url);
  if (!words || !(entry.title || entry.html || entry.link)) return undefined;
  const date = entry.published ?? entry.updated;
  const text = entry.html ? words.text : entry.title;
  const notes = [
    ...(date ? [] : ['dated by when it was first seen']),
    ...(entry.link ? [] : ['the feed gives no link to this very entry']),
  ];
  return {
    title: entry.title,
    text,
    links: [...new Set([...words.links, ...(entry.link ? [entry.link] : [])])],
    author: entry.author ?? feed.author ?? settings.site_name ?? (feed.title || new URL(site).host),
    authority: settings.authority,
    url,
    publishedAt: date ?? now.toISOString(),
    ...(notes.length > 0 && { notes }),
    priority: keywordPoints(`${entry.title}\n${text}`, settings.keywords),
  };
}
