import type { Item } from '../../ledger/item';
import { developerWith } from '../shared/developers';
import { ownWords } from '../shared/html-text';
import { boardPoints, keywordPoints } from '../shared/priority';
import { itemIdOf, type Timeline } from '../shared/restores';
import type { Post } from './api';
import type { Board } from './boards';
import type { DiscourseSettings } from './settings';

/** By the user name alone: a display name is free text, and staff are not the developer. */
export function developerName(post: Post, settings: DiscourseSettings): string | undefined {
  return developerWith(post.username, settings.developers);
}

/** Gives nothing for a post whose HTML is past the limits. */
export function itemOf(
  post: Post,
  board: Board,
  settings: DiscourseSettings,
  timeline: Timeline,
): Item | undefined {
  // Discourse redirects any slug to the right one.
  const slug = /^[\w%-]+$/.exec(post.topic_slug ?? '')?.[0] ?? 'topic';
  const parentUrl = `${settings.url}/t/${slug}/${post.topic_id}`;
  const words = ownWords(post.cooked, parentUrl);
  if (!words) return undefined;
  const title = post.topic_title ?? '';
  const developer = developerName(post, settings);
  return {
    id: itemIdOf({ id: post.id, writtenAt: post.created_at }, timeline),
    title,
    ...words,
    author: developer ?? post.username,
    authority: developer ? 'developer' : 'community',
    url: `${parentUrl}/${post.post_number}`,
    publishedAt: post.created_at,
    parentUrl,
    ...(board.name && { board: board.name }),
    ...(post.wiki && { notes: ['from a wiki post, which others can edit'] }),
    priority:
      boardPoints(board.rank, settings.boards) + keywordPoints(`${title}\n${words.text}`, settings.keywords),
  };
}
