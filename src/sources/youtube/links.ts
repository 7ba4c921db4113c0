import { unescape } from 'node:querystring';
import * as z from 'zod';

export const YOUTUBE = 'https://www.youtube.com';
export const CHANNEL_ID = /^UC[\w-]{22}$/;

/** Ids from outside go into addresses, file names and the state, so their letters are checked. */
export const videoId = z.string().regex(/^[\w-]{3,32}$/);
export const channelId = z.string().regex(/^UC[\w-]{1,40}$/);

export interface LinkTarget {
  kind: 'video' | 'channel' | 'handle';
  /** A handle has its "@". */
  id: string;
}

const HOST = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/;
const HANDLE = /^@[\p{L}\p{M}\p{N}_.·-]{1,60}$/u;
const VIDEO_PATHS = ['shorts', 'live', 'embed', 'v'];

export function addressOf(site: string, { kind, id }: LinkTarget): string {
  if (kind === 'video') return `${site}/watch?v=${id}`;
  return kind === 'channel' ? `${site}/channel/${id}` : `${site}/@${encodeURIComponent(id.slice(1))}`;
}

export const videoUrl = (site: string, id: string): string => addressOf(site, { kind: 'video', id });
export const channelUrl = (site: string, id: string): string => addressOf(site, { kind: 'channel', id });

/** Parses an id, a handle or an address. An address must be YouTube's, or that of `site`. */
export function targetOf(typed: string, site: string = YOUTUBE): LinkTarget | undefined {
  const given = typed.trim();
  if (CHANNEL_ID.test(given)) return { kind: 'channel', id: given };
  if (HANDLE.test(given)) return { kind: 'handle', id: given };
  const url = URL.parse(/^https?:/i.test(given) ? given : `https://${given}`);
  if (!url) return undefined;
  const [first = '', second = ''] = url.pathname
    .split('/')
    .slice(1, 3)
    .map((part) => unescape(part));
  const video = (id: string | null): LinkTarget | undefined =>
    id && /^[\w-]{11}$/.test(id) ? { kind: 'video', id } : undefined;

  if (url.hostname === 'youtu.be') return video(first);
  if (!HOST.test(url.hostname) && url.origin !== new URL(site).origin) return undefined;
  if (first === 'watch') return video(url.searchParams.get('v'));
  if (VIDEO_PATHS.includes(first)) return second === 'videoseries' ? undefined : video(second);
  if (HANDLE.test(first)) return { kind: 'handle', id: first };
  const id = first === 'channel' ? second : (url.searchParams.get('channel_id') ?? '');
  return CHANNEL_ID.test(id) ? { kind: 'channel', id } : undefined;
}

/** Returns the canonical form of any link to a video or a channel. */
export function recognizeLink(url: string): string | undefined {
  const target = /^https?:/i.test(url) ? targetOf(url) : undefined;
  return target && addressOf(YOUTUBE, target);
}
