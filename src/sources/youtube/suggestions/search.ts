// Finds channels to suggest. Nothing here can fail a run: what is not checked today waits for the next.
import { messageOf } from '../../../base/errors';
import { dayOf, daysBetween } from '../../../base/dates';
import { shortHash } from '../../../base/hash';
import type { Suggestion } from '../cursor';
import type { VideoCatalog } from '../catalog';
import { channelUrl, type LinkTarget, targetOf, YOUTUBE } from '../links';
import type { FoundChannel } from '../listing/data-api';
import { listChannel, NoSuchChannel } from '../listing/lister';
import type { YoutubeContext } from '../context';
import { statusOf } from '../video';
import { YtDlpError } from '../yt-dlp/errors';
import { assess } from './criteria';

/** A suggestion is shown for this long, so that a late digest still has it. */
export const PROPOSED_DAYS = 21;
/** For this long a channel that was looked at is not proposed again. */
const REMEMBERED_DAYS = 180;
const SEARCH_GAP_DAYS = 30;
const CHECKS_IN_A_RUN = 10;
const MAX_SUGGESTIONS = 150;
const MAX_LINKS = 2000;

/** Checks whether the link is to a channel in the list, active or not, or to a video of one. */
export function isKnown(link: string, { channels }: YoutubeContext, catalog: VideoCatalog): boolean {
  const { kind, id = '' } = targetOf(link) ?? {};
  if (kind === 'video') return catalog.get(id) !== undefined;
  return channels.some(
    (each) => each.id === id || targetOf(each.url ?? '')?.id.toLowerCase() === id.toLowerCase(),
  );
}

async function searchIfDue(context: YoutubeContext, { shared }: VideoCatalog): Promise<FoundChannel[]> {
  const { query, world, api, ytDlp, subjectTerms } = context;
  if (!query || (shared.searched && daysBetween(shared.searched, world.now) < SEARCH_GAP_DAYS)) return [];
  if (api ? api.closed : !(await ytDlp.ready())) return [];
  try {
    const found = api
      ? await api.search(query)
      : (await ytDlp.search(query)).flatMap(({ channel_id: id, channel: name, title, description = '' }) =>
          id && (!title || subjectTerms.describesSubject(title, description)) ? [{ id, name }] : [],
        );
    shared.searched = dayOf(world.now);
    return found;
  } catch (error) {
    // After a block, next month is soon enough to ask again.
    if (error instanceof YtDlpError) shared.searched = dayOf(world.now);
    if (error !== ytDlp.stopped)
      world.log.info(`The monthly search for channels gave nothing: ${messageOf(error)}`);
    return [];
  }
}

/** Returns null if there is no such channel, and undefined if that cannot be found out today. */
async function channelBehind(
  target: LinkTarget,
  { api, ytDlp }: YoutubeContext,
): Promise<FoundChannel | null | undefined> {
  if (api && !api.closed) return (await api.channelOf(target)) ?? null;
  if (target.kind !== 'video' || !ytDlp.hasBudget('steady-state') || !(await ytDlp.ready())) return undefined;
  const { info } = await ytDlp.lookUp(target.id);
  if (!info.channel_id) throw new Error('yt-dlp did not name its channel.');
  return { id: info.channel_id, name: info.channel };
}

function named(suggestion: Suggestion, name: string | undefined): Suggestion {
  return name ? { ...suggestion, name: name.slice(0, 100) } : suggestion;
}

export async function findSuggestions(context: YoutubeContext, catalog: VideoCatalog): Promise<void> {
  const { shared } = catalog;
  const { now } = context.world;
  const candidates = new Map(
    Object.entries(shared.candidates ?? {}).filter(
      ([link, { found, checked }]) =>
        daysBetween(found, now) < (checked ? REMEMBERED_DAYS : PROPOSED_DAYS) &&
        !isKnown(link, context, catalog),
    ),
  );
  const isNew = (link: string): boolean => !candidates.has(link) && !isKnown(link, context, catalog);
  const propose = (link: string, via: Suggestion['via'], name?: string): void => {
    if (isNew(link)) candidates.set(link, named({ via, found: dayOf(now) }, name));
  };

  /** Checks a suggestion against the criteria. Returns true if that took a request. */
  async function check(link: string, suggestion: Suggestion): Promise<boolean> {
    const target = targetOf(link);
    if (!target) return false;
    try {
      if (target.kind === 'channel') {
        const listing = await listChannel(context, target.id, { firstPageOnly: true, isNew: () => true });
        const checked = { ...suggestion, checked: dayOf(context.world.now), ...assess(listing, context) };
        candidates.set(link, named(checked, listing.name));
        return true;
      }
      const channel = await channelBehind(target, context);
      if (channel === undefined) return false;
      candidates.delete(link);
      const channelLink = channel && channelUrl(YOUTUBE, channel.id);
      if (channelLink && isNew(channelLink)) {
        await check(channelLink, named(suggestion, channel.name));
      }
    } catch (error) {
      const isGone =
        error instanceof NoSuchChannel || (error instanceof YtDlpError && statusOf(error.reason) === 'final');
      if (isGone) candidates.delete(link);
      else candidates.set(link, suggestion);
      context.world.log.info(`The candidate ${link} was not checked: ${messageOf(error)}`);
    }
    return true;
  }

  const followed = new Set(shared.followed?.split(' '));
  const leads = context.leads.slice(-MAX_LINKS).map((link) => ({ link, hash: shortHash(6, link) }));
  for (const { link, hash } of leads) if (!followed.has(hash)) propose(link, 'link');
  for (const { id, name } of await searchIfDue(context, catalog))
    propose(channelUrl(YOUTUBE, id), 'search', name);

  let checks = 0;
  for (const [link, suggestion] of [...candidates].filter(([, { checked }]) => !checked)) {
    if (checks < CHECKS_IN_A_RUN && (await check(link, suggestion))) checks++;
  }
  const newest = [...candidates].sort(([, first], [, second]) => second.found.localeCompare(first.found));
  shared.candidates = Object.fromEntries(newest.slice(0, MAX_SUGGESTIONS));
  shared.followed = leads.map(({ hash }) => hash).join(' ');
}
