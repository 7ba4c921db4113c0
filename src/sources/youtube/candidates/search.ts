// Finds channels to propose. Nothing here can fail a run: what is not checked today waits for the next.
import { messageOf } from '../../../base/errors';
import { dayOf, daysBetween } from '../../../base/dates';
import { shortHash } from '../../../base/hash';
import type { Candidate } from '../cursor';
import type { Ledger } from '../ledger';
import { channelUrl, type Target, targetOf, YOUTUBE } from '../links';
import type { FoundChannel } from '../listing/data-api';
import { listChannel, NoSuchChannel } from '../listing/lister';
import type { Tools } from '../tools';
import { statusOf } from '../video';
import { Refusal } from '../yt-dlp/refusal';
import { assess } from './criteria';

/** Long enough to be in a digest that comes late. */
export const PROPOSED_DAYS = 21;
/** For this long a channel that was looked at is not proposed again. */
const REMEMBERED_DAYS = 180;
const SEARCH_GAP_DAYS = 30;
const CHECKS_IN_A_RUN = 10;
const MOST_CANDIDATES = 150;
const MOST_LEADS = 2000;

type Candidates = Map<string, Candidate>;

/** Whether the link is to a channel in the list, active or not, or to a video of one. */
export function isKnown(link: string, { channels }: Tools, ledger: Ledger): boolean {
  const { kind, id = '' } = targetOf(link) ?? {};
  if (kind === 'video') return ledger.get(id) !== undefined;
  return channels.some(
    (each) => each.id === id || targetOf(each.url ?? '')?.id.toLowerCase() === id.toLowerCase(),
  );
}

async function search({ api, ytDlp, vocabulary }: Tools, query: string): Promise<FoundChannel[] | undefined> {
  if (api) return api.closed ? undefined : api.search(query);
  if (!(await ytDlp.ready())) return undefined;
  return (await ytDlp.search(query)).flatMap(({ channel_id: id, channel: name, title, description = '' }) =>
    id && (!title || vocabulary.describesSubject(title, description)) ? [{ id, name }] : [],
  );
}

async function searchIfDue(tools: Tools, { discovery }: Ledger): Promise<FoundChannel[]> {
  const { query, world, ytDlp } = tools;
  if (!query || (discovery.searched && daysBetween(discovery.searched, world.now) < SEARCH_GAP_DAYS))
    return [];
  try {
    const found = await search(tools, query);
    if (found) discovery.searched = dayOf(world.now);
    return found ?? [];
  } catch (error) {
    // After a block, next month is soon enough to ask again.
    if (error instanceof Refusal) discovery.searched = dayOf(world.now);
    if (error !== ytDlp.stopped)
      world.log.info(`The monthly search for channels gave nothing: ${messageOf(error)}`);
    return [];
  }
}

/** Gives null where there is no such channel, and nothing where it cannot be found out today. */
async function channelBehind(
  target: Target,
  { api, ytDlp }: Tools,
): Promise<FoundChannel | null | undefined> {
  if (api && !api.closed) return (await api.channelOf(target)) ?? null;
  if (target.kind !== 'video' || !ytDlp.hasBudget('steady-state') || !(await ytDlp.ready())) return undefined;
  const { info } = await ytDlp.lookUp(target.id);
  if (!info.channel_id) throw new Error('yt-dlp did not name its channel.');
  return { id: info.channel_id, name: info.channel };
}

/** Gives whether that took a request. */
async function check(
  link: string,
  candidate: Candidate,
  candidates: Candidates,
  tools: Tools,
  ledger: Ledger,
): Promise<boolean> {
  const target = targetOf(link);
  if (!target) return false;
  try {
    if (target.kind === 'channel') {
      const listing = await listChannel(tools, target.id, { glance: true, isNew: () => true });
      const checked = { ...candidate, checked: dayOf(tools.world.now), ...assess(listing, tools) };
      candidates.set(link, named(checked, listing.name));
      return true;
    }
    const channel = await channelBehind(target, tools);
    if (channel === undefined) return false;
    candidates.delete(link);
    const channelLink = channel && channelUrl(YOUTUBE, channel.id);
    if (channelLink && !candidates.has(channelLink) && !isKnown(channelLink, tools, ledger)) {
      await check(channelLink, named(candidate, channel.name), candidates, tools, ledger);
    }
  } catch (error) {
    const isGone =
      error instanceof NoSuchChannel || (error instanceof Refusal && statusOf(error.reason) === 'final');
    if (isGone) candidates.delete(link);
    else candidates.set(link, candidate);
    tools.world.log.info(`The candidate ${link} was not checked: ${messageOf(error)}`);
  }
  return true;
}

function named(candidate: Candidate, name: string | undefined): Candidate {
  return name ? { ...candidate, name: name.slice(0, 100) } : candidate;
}

export async function findCandidates(tools: Tools, ledger: Ledger): Promise<void> {
  const { discovery } = ledger;
  const { now } = tools.world;
  const candidates: Candidates = new Map(
    Object.entries(discovery.candidates ?? {}).filter(
      ([link, { found, checked }]) =>
        daysBetween(found, now) < (checked ? REMEMBERED_DAYS : PROPOSED_DAYS) &&
        !isKnown(link, tools, ledger),
    ),
  );
  const propose = (link: string, via: Candidate['via'], name?: string): void => {
    if (candidates.has(link) || isKnown(link, tools, ledger)) return;
    candidates.set(link, named({ via, found: dayOf(now) }, name));
  };

  const followed = new Set(discovery.followed?.split(' '));
  const leads = tools.leads.slice(-MOST_LEADS).map((link) => ({ link, hash: shortHash(6, link) }));
  for (const { link, hash } of leads) if (!followed.has(hash)) propose(link, 'link');
  for (const { id, name } of await searchIfDue(tools, ledger))
    propose(channelUrl(YOUTUBE, id), 'search', name);

  let checks = 0;
  for (const [link, candidate] of [...candidates].filter(([, { checked }]) => !checked)) {
    if (checks < CHECKS_IN_A_RUN && (await check(link, candidate, candidates, tools, ledger))) checks++;
  }
  const newest = [...candidates].sort(([, first], [, second]) => second.found.localeCompare(first.found));
  discovery.candidates = Object.fromEntries(newest.slice(0, MOST_CANDIDATES));
  discovery.followed = leads.map(({ hash }) => hash).join(' ');
}
