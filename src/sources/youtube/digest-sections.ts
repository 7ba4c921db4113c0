import { daysBetween } from '../../base/dates';
import type { DigestSection } from '../../ledger/progress';
import { YEAR_DAYS } from './suggestions/criteria';
import { isKnown, PROPOSED_DAYS } from './suggestions/search';
import type { Suggestion, ChannelState, YoutubeCursor } from './cursor';
import { titleOf, REASONS, statusOf, type Video } from './video';
import { VideoCatalog } from './catalog';
import { addressOf, channelUrl, targetOf, videoUrl } from './links';
import { API_KEY } from './settings';
import type { YoutubeContext } from './context';

const MAX_ENTRIES = 30;
const GIVEN_UP_SHOWN_DAYS = 14;
const VERDICTS: readonly Suggestion['verdict'][] = [
  'qualifies',
  'may qualify',
  undefined,
  'does not qualify',
];

type SectionEntry = DigestSection['entries'][number];

function section(heading: string, entries: readonly SectionEntry[], advice?: string): DigestSection[] {
  if (entries.length === 0) return [];
  const shown = entries.slice(0, MAX_ENTRIES);
  if (entries.length > shown.length) shown.push({ text: `And ${entries.length - shown.length} more.` });
  return [
    { heading: `${heading} (${entries.length})`, entries: advice ? [...shown, { text: advice }] : shown },
  ];
}

function staleness({ lastOnSubject, knownSince, history }: ChannelState, now: Date): string | undefined {
  const isYearAgo = (day: string | undefined): boolean =>
    day !== undefined && daysBetween(day, now) > YEAR_DAYS;
  if (history !== 'whole' && history !== 'feed' && !isYearAgo(knownSince)) return undefined;
  if (lastOnSubject && !isYearAgo(lastOnSubject)) return undefined;
  const last = lastOnSubject ? `the last was on ${lastOnSubject}` : 'none was ever listed';
  return `no video on the manual's subject for 12 months; ${last}`;
}

function listingTrouble({ failingSince, history, knownSince }: ChannelState): string | undefined {
  if (failingSince) return `could not be listed since ${failingSince.slice(0, 10)}`;
  if (history === 'partial' || history === 'feed') {
    return `listed by its feed, which reached back to ${knownSince ?? 'its newest videos'}; a backfill with ${API_KEY} or a working yt-dlp reads any earlier videos`;
  }
  return history ? undefined : 'only its recent videos are read; a backfill reads the earlier ones';
}

function suggestionEntries(context: YoutubeContext, catalog: VideoCatalog): SectionEntry[] {
  const rank = ({ verdict }: Suggestion): number => VERDICTS.indexOf(verdict);
  return Object.entries(catalog.shared.candidates ?? {})
    .filter(([link, suggestion]) => rank(suggestion) >= 0 && !isKnown(link, context, catalog))
    .filter(([, { checked, found }]) => daysBetween(checked ?? found, context.world.now) < PROPOSED_DAYS)
    .sort(([, first], [, second]) => rank(first) - rank(second))
    .flatMap(([link, { via, name, verdict, details }]) => {
      const target = targetOf(link);
      if (!target) return [];
      const origin = via === 'link' ? 'linked in another source' : 'found by the monthly search';
      const unchecked = `not checked against the criteria${target.kind === 'channel' ? ' yet' : `, for want of ${API_KEY}`}`;
      const label = name ?? (target.kind === 'video' ? `The channel of video ${target.id}` : target.id);
      const text = `${origin}; ${verdict ? `${verdict}. ${details ?? ''}` : unchecked}`;
      return [{ text, link: { label, url: addressOf(context.settings.url, target) } }];
    });
}

export function digestSections(context: YoutubeContext, cursor: YoutubeCursor): DigestSection[] {
  const { settings, world, channels } = context;
  const catalog = new VideoCatalog(channels, cursor);
  const videoEntry = (video: Video): SectionEntry => {
    const since = statusOf(video.reason) === 'pending' && video.since ? `, waiting since ${video.since}` : '';
    return {
      link: { label: titleOf(video), url: videoUrl(settings.url, video.id) },
      text: `by ${catalog.creatorOf(video.channel).name}${since}: ${REASONS[video.reason]}`,
    };
  };
  const channelEntries = (remark: (state: ChannelState) => string | undefined): SectionEntry[] =>
    channels.flatMap(({ id, active }) => {
      const text = active && remark(catalog.channel(id));
      const { name, url = channelUrl(settings.url, id) } = catalog.creatorOf(id);
      return text ? [{ text, link: { label: name, url } }] : [];
    });
  const givenUp = catalog
    .all()
    .filter(
      ({ reason, since }) =>
        statusOf(reason) === 'final' && since && daysBetween(since, world.now) < GIVEN_UP_SHOWN_DAYS,
    );
  const supply = `To have one read, save its captions in ${settings.captions} as VIDEO_ID.vtt, .srt or .json3.`;

  return [
    ...section('Videos waiting for a transcript', catalog.pending().map(videoEntry), supply),
    ...section('Videos given up', givenUp.map(videoEntry), `A backfill tries them again. ${supply}`),
    ...section('Channels not fully listed', channelEntries(listingTrouble)),
    ...section(
      'Channels to review',
      channelEntries((state) => staleness(state, world.now)),
    ),
    ...section(
      'Candidate channels',
      suggestionEntries(context, catalog),
      'To watch one, use "aurora-monitor channels add".',
    ),
  ];
}
