import type { Item } from '../../ledger/item';
import type { Feed, FeedEntry } from '../shared/feed/parse';
import { htmlText } from '../shared/html-text';
import { keywordPoints } from '../shared/priority';
import type { FeedSettings } from './settings';

/** Returns an entry's item without its id, or undefined if the entry is blank or its HTML is past the limits. */
export function itemOf(
  entry: FeedEntry,
  feed: Feed,
  settings: FeedSettings,
  now: Date,
): Omit<Item, 'id'> | undefined {
  // The feed's own address is never used as a link, because its query may hold a key.
  const site = feed.link ?? new URL('/', settings.url).href;
  const url = entry.link ?? site;
  const words = htmlText(entry.html, url);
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
