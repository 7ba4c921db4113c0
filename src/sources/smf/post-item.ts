import type { Item } from '../../ledger/item';
import { ownWords } from '../shared/html-text';
import { boardPoints, keywordPoints } from '../shared/priority';
import { itemIdOf, type Timeline } from '../shared/restores';
import type { Post } from './api';
import type { SmfSettings } from './settings';

/** SMF cuts at 252 characters of BBCode. Much shorter HTML was not cut, whatever it ends in. */
const SHORTEST_CUT = 150;

export function mayBeCut({ html }: Post): boolean {
  const ending = html.slice(-2000).replace(/<[^<>]*>/g, '');
  return ending.trimEnd().endsWith('...');
}

/** Drops what a cut leaves half written: a tag such as "[quote auth...", or "40..." that was 4000. */
function withoutStump(post: Post, text: string): string {
  if (post.html.length < SHORTEST_CUT) return text;
  const stump = /(?:\[[^[\]\n]{0,250}|\d[\d,.]{0,30})\.\.\.$/.exec(text.slice(-300))?.[0];
  return stump ? text.slice(0, -stump.length).trimEnd() : text;
}

/** By the member id alone: a guest can post under any name. */
export function developerName({ member }: Post, { developers }: SmfSettings): string | undefined {
  return member === undefined ? undefined : developers[member];
}

function creditedName(post: Post, settings: SmfSettings): string {
  const isNamesake = Object.values(settings.developers).some(
    (name) => name.toLowerCase() === post.author.toLowerCase(),
  );
  return isNamesake ? `${post.author} (${post.member ? `member ${post.member}` : 'guest'})` : post.author;
}

/** `rank` is its board's place in `boards`. Gives nothing for a post whose HTML is past the limits. */
export function itemOf(
  post: Post,
  rank: number,
  settings: SmfSettings,
  timeline: Timeline,
): Item | undefined {
  const words = ownWords(post.html, post.url);
  if (!words) return undefined;
  const isCut = mayBeCut(post);
  const text = isCut ? withoutStump(post, words.text) : words.text;
  const title = post.title.replace(/^Re: /, '');
  const developer = developerName(post, settings);
  return {
    id: post.message
      ? itemIdOf({ id: post.message, writtenAt: post.published }, timeline)
      : `topic-${post.topic ?? 0}`,
    title,
    text,
    links: words.links,
    author: developer ?? creditedName(post, settings),
    authority: developer ? 'developer' : 'community',
    url: post.url,
    publishedAt: post.published,
    ...(post.topic && { parentUrl: `${settings.url}/index.php?topic=${post.topic}.0` }),
    ...(post.board.name && { board: post.board.name }),
    ...(isCut && { notes: ["possibly cut short by the forum's feed"] }),
    priority: boardPoints(rank, settings.boards) + keywordPoints(`${title}\n${text}`, settings.keywords),
  };
}
