import { unescape } from 'node:querystring';
import type { Item } from '../../ledger/item';
import { renderBbcode } from '../shared/bbcode';
import type { Feed, FeedEntry } from '../shared/feed/parse';
import { htmlText } from '../shared/html-text';
import { keywordPoints } from '../shared/priority';
import { versionOfTitle } from '../shared/release-label';
import type { FeedSettings } from './settings';

/** Returns the version in a release's title, or else in the tag that its link ends with. */
function versionOf({ title, link = '' }: FeedEntry, { authority }: FeedSettings): Pick<Item, 'version'> {
  const tag = unescape(/\/(?:tags?|releases)\/([^/?#]+)$/.exec(link)?.[1] ?? '');
  const ofTitle = versionOfTitle(title, authority === 'changelog' && !tag);
  return ofTitle.version ? ofTitle : versionOfTitle(tag, true);
}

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
  const words = htmlText(renderBbcode(entry.html), url);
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
    ...versionOf(entry, settings),
    ...(notes.length > 0 && { notes }),
    priority: keywordPoints(`${entry.title}\n${text}`, settings.keywords),
  };
}
