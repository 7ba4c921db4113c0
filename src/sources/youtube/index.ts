import { counted } from '../../base/words';
import type { SourceType } from '../source';
import { nameOf } from './channels/file';
import { youtubeCursor, type YoutubeCursor } from './cursor';
import { digestSections } from './digest-sections';
import { recognizeLink } from './links';
import { listChannel } from './listing/lister';
import { YoutubeReader } from './reader';
import { API_KEY, youtubeSettings, type YoutubeSettings } from './settings';
import { createContext, type YoutubeContext } from './context';

async function check(context: YoutubeContext): Promise<string> {
  const { channels, settings, api, ytDlp } = context;
  const active = channels.filter((channel) => channel.active);
  const [first] = active;
  if (!first)
    throw new Error(`${settings.channels} has no active channel. Use "aurora-monitor channels add".`);
  const listing = await listChannel(context, first.id, { firstPageOnly: true, isNew: () => false });
  if (api?.closed) throw api.closed;
  const version = await ytDlp.ready();
  return [
    counted(active.length, 'active channel'),
    `${nameOf(first, listing.name)} lists ${listing.videos.length} videos`,
    version ? `yt-dlp ${version}` : 'no yt-dlp, so only supplied captions are read',
  ].join('; ');
}

export const youtube: SourceType<YoutubeSettings, YoutubeCursor> = {
  title: 'YouTube',
  settings: youtubeSettings,
  cursor: youtubeCursor,
  layout: 'videos',
  secrets: [API_KEY],
  recognizeLink,
  open: (settings, sourceContext) => {
    const context = createContext(settings, sourceContext);
    return {
      read: (cursor, mode) => new YoutubeReader(context, cursor, mode).batches(),
      check: () => check(context),
      digestSections: (cursor) => digestSections(context, cursor),
    };
  },
};
