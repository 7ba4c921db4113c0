import type { Item } from '../../ledger/item';
import { renderBbcode } from '../shared/bbcode';
import { findDeveloper } from '../shared/developers';
import { htmlText } from '../shared/html-text';
import { forumPriority } from '../shared/priority';
import { versionOfTitle } from '../shared/release-label';
import { itemIdOf, type RestoreHistory } from '../shared/restores';
import type { DiscoursePost } from './api';
import type { Board } from './boards';
import type { DiscourseSettings } from './settings';

/** Goes by the user name alone, because a display name is free text and staff are not the developer. */
export function developerName(post: DiscoursePost, settings: DiscourseSettings): string | undefined {
  return findDeveloper(post.username, settings.developers);
}

/** Returns undefined for a post whose HTML is past the limits. */
export function itemOf(
  post: DiscoursePost,
  board: Board,
  settings: DiscourseSettings,
  restoreHistory: RestoreHistory,
): Item | undefined {
  // Discourse redirects any slug to the right one.
  const slug = /^[\w%-]+$/.exec(post.topic_slug ?? '')?.[0] ?? 'topic';
  const parentUrl = `${settings.url}/t/${slug}/${post.topic_id}`;
  const words = htmlText(renderBbcode(post.cooked), parentUrl);
  if (!words) return undefined;
  const title = post.topic_title ?? '';
  const developer = developerName(post, settings);
  return {
    id: itemIdOf({ id: post.id, writtenAt: post.created_at }, restoreHistory),
    title,
    ...words,
    ...(developer && versionOfTitle(title)),
    author: developer ?? post.username,
    authority: developer ? 'developer' : 'community',
    url: `${parentUrl}/${post.post_number}`,
    publishedAt: post.created_at,
    parentUrl,
    ...(board.name && { board: board.name }),
    ...(post.wiki && { notes: ['from a wiki post, which others can edit'] }),
    priority: forumPriority(`${title}\n${words.text}`, board.rank, settings),
  };
}
