import { expectOk, HttpError, shownUrl } from '../../http/responses';
import type { Fetcher } from '../../http/types';
import { type FeedEntry, isWebPage, parseFeed, readFeed } from '../shared/feed/parse';
import { childOf, textOf } from '../shared/feed/tree';
import { decodeEntities } from '../shared/html-text';
import { FORMAT_CHANGE_THRESHOLD } from '../shared/lenient';

/** A feed holds at most this many posts, and has no second page. */
export const WINDOW_SIZE = 255;

export interface SmfPost {
  /** The post's id. The feed of opening posts does not give it. */
  message: number | undefined;
  topic: number | undefined;
  /** The author's member id. A guest has none. */
  member: string | undefined;
  /** SMF 2.1 gives no id for the board. */
  board: { id: string | undefined; name: string | undefined };
  title: string;
  url: string;
  html: string;
  author: string;
  published: string;
  updated: string | undefined;
}

export type FeedKind = 'recent' | 'openings';

export interface FeedWindow {
  posts: SmfPost[];
  /** The message id of each unreadable entry, where it has one. */
  malformed: (number | undefined)[];
  /** True if the feed is full, so that older posts may lie beyond it. */
  isFull: boolean;
  /** The lowest message id, or 0 if the feed is empty. */
  lowest: number;
}

function numberIn(text: string | undefined, pattern: RegExp): number | undefined {
  return Number(pattern.exec(text ?? '')?.[1]) || undefined;
}

function messageIn({ link, id }: FeedEntry): number | undefined {
  return numberIn(link, /[.#?;&]msg=?(\d{1,15})/) ?? numberIn(id, /[.#:]msg=?(\d{1,15})/);
}

function postOf(entry: FeedEntry): SmfPost | undefined {
  const { title, link, html, author, published, updated, element } = entry;
  if (!link || !author || !published) return undefined;
  const category = childOf(element, 'category');
  const term = textOf(childOf(category, 'term')) ?? category?.attributes.term;
  const label = textOf(childOf(category, 'label')) ?? category?.attributes.label;
  const name = label ?? term;
  return {
    message: messageIn(entry),
    topic: numberIn(link, /topic[=,](\d{1,15})/),
    member: numberIn(textOf(childOf(element, 'author', 'uri')), /[;&?/]u[=,](\d{1,15})/)?.toString(),
    board: {
      id: label && /^\d{1,9}$/.test(term ?? '') ? term : undefined,
      name: name && decodeEntities(name),
    },
    url: link.replace(/PHPSESSID=\w*[;&]?/, ''),
    title,
    html,
    author,
    published,
    updated,
  };
}

export class SmfApi {
  constructor(
    private readonly http: Fetcher,
    private readonly url: string,
  ) {}

  /** Returns the `recent` posts, or the `openings` of the newest topics, of some boards or of all. */
  async feed(kind: FeedKind, boards: readonly string[]): Promise<FeedWindow> {
    // The query is written by hand, since SMF does not understand an encoded ";".
    const scope = boards.length === 0 ? '' : `;board${boards.length > 1 ? 's' : ''}=${boards.join(',')}`;
    const address = `${this.url}/index.php?action=.xml;type=atom${kind === 'openings' ? ';sa=news' : ''}${scope};limit=${WINDOW_SIZE}`;
    const response = expectOk(await this.http.request(address));
    const refuse = (why: string): HttpError => new HttpError(`${shownUrl(address)} ${why}.`, response.status);
    if (response.text.trim() === '') {
      throw refuse("sent an empty answer: the forum's feeds are switched off. Ask its admin to enable them");
    }
    if (isWebPage(response)) {
      const orBoard = scope && `, or board ${boards.join(', ')} is unknown or private`;
      throw refuse(
        `sent an HTML page in place of a feed: guests need a login${orBoard}. Check "url" and "boards", or ask the forum's admin for guest access`,
      );
    }
    const { format, entries } = await readFeed(response, parseFeed);
    if (format !== 'atom')
      throw refuse('sent RSS, which names no authors, in place of Atom. Check "url" and "type"');

    const window: FeedWindow = { posts: [], malformed: [], isFull: entries.length >= WINDOW_SIZE, lowest: 0 };
    for (const entry of entries) {
      const post = postOf(entry);
      const message = messageIn(entry);
      if (post && (kind === 'openings' ? post.topic : message)) window.posts.push(post);
      else window.malformed.push(message);
      if (message) window.lowest = Math.min(window.lowest || message, message);
    }
    if (window.posts.length === 0 && entries.length >= FORMAT_CHANGE_THRESHOLD) {
      throw refuse(
        'sent a feed in which no entry has an id, an author and a date. Check that this is an SMF forum',
      );
    }
    return window;
  }
}
