import type { Item } from '../../ledger/item';
import { renderBbcode } from '../shared/bbcode';
import { findDeveloper } from '../shared/developers';
import { htmlText } from '../shared/html-text';
import { itemIdOf, type RestoreHistory } from '../shared/restores';
import { forumItem } from '../shared/forum';
import type { DiscoursePost } from './api';
import type { Board } from './boards';
import type { DiscourseSettings } from './settings';

/** Turns a post into an item. Returns undefined if its HTML is past the parser's limits. */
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
  const own = {
    id: itemIdOf({ id: post.id, writtenAt: post.created_at }, restoreHistory),
    title: post.topic_title ?? '',
    ...words,
    author: post.username,
    url: `${parentUrl}/${post.post_number}`,
    publishedAt: post.created_at,
    parentUrl,
    ...(board.name && { board: board.name }),
    ...(post.wiki && { notes: ['from a wiki post, which others can edit'] }),
  };
  return forumItem(own, findDeveloper(post.username, settings.developers), board.rank, settings);
}
