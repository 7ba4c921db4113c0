import type { Item } from '../../ledger/item';
import { findDeveloper } from '../shared/developers';
import type { AuthorText } from '../shared/html-text';
import { markdownText } from '../shared/markdown-text';
import { keywordPoints } from '../shared/priority';
import type { Thing } from './listing';
import type { RedditSettings } from './settings';

const GONE = /^\[ ?(deleted|removed)( by [a-z ]{1,20})? ?\]$/i;
const SPOILER = />!([^\n]{0,2000}?)!</g;
const DEVELOPER_PRIORITY = 10;

export const isPost = (thing: Thing): boolean => thing.name.startsWith('t3_');

/** Checks for a deleted or removed item. A deleted account's words count too, since nobody can be credited. */
export function isGone(thing: Thing): boolean {
  const texts = [thing.author, thing.title, thing.selftext, thing.body];
  return (
    !thing.author || Boolean(thing.removed_by_category) || texts.some((text) => GONE.test(text?.trim() ?? ''))
  );
}

/** Returns a flair without its emoji, punctuation and letter case. */
function flairKey(flair: string): string {
  const words = flair.replace(/:[\w-]{1,40}:|&amp;/g, '').replace(/[^\p{L}\p{N}]/gu, '');
  return (words || flair.trim()).toLowerCase();
}

export function hasSkippedFlair(post: Thing | undefined, settings: RedditSettings): boolean {
  const flair = post?.link_flair_text;
  return Boolean(flair) && settings.skip_flairs.map(flairKey).includes(flairKey(flair ?? ''));
}

export function redditText(markdown: string): AuthorText {
  // A spoiler opens like a quote, but holds the author's own words.
  const plain = markdown.replace(SPOILER, '$1').replace(/(?<![\w)])\^\(([^()\n]{1,500})\)/g, '$1');
  return markdownText(plain, { keepsLineBreaks: false });
}

/** `post` is the one that a comment stands under, where that is known. */
export function itemOf(thing: Thing, post: Thing | undefined, settings: RedditSettings): Item {
  const author = thing.author ?? '';
  const developer = findDeveloper(author, settings.developers);
  const title = thing.title ?? thing.link_title ?? (post && !isGone(post) ? post.title : undefined) ?? '';
  const own = redditText(thing.body ?? thing.selftext ?? '');
  // A post's title is its author's words too, and often the only ones.
  const text = isPost(thing) ? `${title.replace(/\s+/g, ' ')}\n${own.text}`.trim() : own.text;

  const postId = (isPost(thing) ? thing.name : (thing.link_id ?? '')).slice(3);
  const thread = `${thing.subreddit ? `/r/${thing.subreddit}` : ''}/comments/${postId}/`;
  const built = isPost(thing) ? thread : `${thread}_/${thing.name.slice(3)}/`;
  const path = thing.permalink?.startsWith('/') ? thing.permalink : built;
  const target = thing.url && /^https?:/.test(thing.url) && !thing.url.endsWith(path) ? [thing.url] : [];
  return {
    id: thing.name,
    title,
    text,
    author: developer ?? `u/${author}`,
    authority: developer ? 'developer' : 'community',
    url: settings.url + path,
    publishedAt: new Date(thing.created_utc * 1000).toISOString(),
    parentUrl: settings.url + thread,
    ...(thing.subreddit && { board: `r/${thing.subreddit}` }),
    links: [...new Set([...target, ...own.links])],
    priority: (developer ? DEVELOPER_PRIORITY : 0) + keywordPoints(text, settings.keywords),
  };
}
