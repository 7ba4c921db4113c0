import type { Item } from '../../ledger/item';
import { htmlText } from '../shared/html-text';
import { itemIdOf, type RestoreHistory } from '../shared/restores';
import { forumItem } from '../shared/forum';
import type { SmfPost } from './api';
import type { SmfSettings } from './settings';

/** SMF cuts at 252 characters of BBCode. Much shorter HTML was not cut, whatever it ends in. */
const SHORTEST_CUT = 150;

export function mayBeCut({ html }: SmfPost): boolean {
  const ending = html.slice(-2000).replace(/<[^<>]*>/g, '');
  return ending.trimEnd().endsWith('...');
}

/** Drops what a cut leaves half written: a tag such as "[quote auth...", or "40..." that was 4000. */
function withoutCutEnding(post: SmfPost, text: string): string {
  if (post.html.length < SHORTEST_CUT) return text;
  const fragment = /(?:\[[^[\]\n]{0,250}|\d[\d,.]{0,30})\.\.\.$/.exec(text.slice(-300))?.[0];
  return fragment ? text.slice(0, -fragment.length).trimEnd() : text;
}

/** Goes by the member id alone, because a guest can post under any name. */
export function developerName({ member }: SmfPost, { developers }: SmfSettings): string | undefined {
  return member === undefined ? undefined : developers[member];
}

function creditedName(post: SmfPost, settings: SmfSettings): string {
  const isNamesake = Object.values(settings.developers).some(
    (name) => name.toLowerCase() === post.author.toLowerCase(),
  );
  return isNamesake ? `${post.author} (${post.member ? `member ${post.member}` : 'guest'})` : post.author;
}

/** Returns undefined for a post whose HTML is past the limits. `rank` is its board's index in `boards`. */
export function itemOf(
  post: SmfPost,
  rank: number,
  settings: SmfSettings,
  restoreHistory: RestoreHistory,
): Item | undefined {
  const words = htmlText(post.html, post.url);
  if (!words) return undefined;
  const isCut = mayBeCut(post);
  const { message, topic, published, board } = post;
  const own = {
    id: message ? itemIdOf({ id: message, writtenAt: published }, restoreHistory) : `topic-${topic ?? 0}`,
    title: post.title.replace(/^Re: /, ''),
    text: isCut ? withoutCutEnding(post, words.text) : words.text,
    links: words.links,
    author: creditedName(post, settings),
    url: post.url,
    publishedAt: published,
    ...(topic && { parentUrl: `${settings.url}/index.php?topic=${topic}.0` }),
    ...(board.name && { board: board.name }),
    ...(isCut && { notes: ["possibly cut short by the forum's feed"] }),
  };
  return forumItem(own, developerName(post, settings), rank, settings);
}
