import type { Item } from '../../ledger/item';
import { bareLinks, tidyLines } from '../shared/html-text';
import type { Captions } from './captions/parse';
import { nameOf } from './channels/file';
import type { VideoCatalog } from './catalog';
import { channelUrl, videoUrl } from './links';
import type { YoutubeContext } from './context';
import type { Video } from './video';

const NOTES: Record<Captions['origin'], string> = {
  automatic: 'from automatic captions',
  creator: "from the creator's captions",
  unknown: 'from a supplied file, perhaps from automatic captions',
};

export function creatorOf(
  id: string,
  { channels }: YoutubeContext,
  catalog: VideoCatalog,
): { name: string; url?: string } {
  const channel = channels.find((each) => each.id === id);
  const url = /^https?:\/\/\S+$/i.test(channel?.url ?? '') ? channel?.url : undefined;
  return { name: nameOf(channel ?? { id }, catalog.channel(id).name), url };
}

export const titleOf = (video: Video): string => video.title || `Video ${video.id}`;

function itemOf(
  video: Video,
  text: string,
  note: string,
  context: YoutubeContext,
  catalog: VideoCatalog,
): Item {
  const creator = creatorOf(video.channel, context, catalog);
  return {
    id: video.id,
    title: titleOf(video),
    text,
    author: creator.name,
    authority: 'community',
    url: videoUrl(context.settings.url, video.id),
    publishedAt: new Date(video.published).toISOString(),
    parentUrl: creator.url ?? channelUrl(context.settings.url, video.channel),
    notes: video.roughDate ? [note, 'the date is approximate'] : [note],
    ...(video.history && { history: true }),
  };
}

export function transcriptItem(
  video: Video,
  captions: Captions,
  context: YoutubeContext,
  catalog: VideoCatalog,
): Item {
  return {
    ...itemOf(video, captions.text, NOTES[captions.origin], context, catalog),
    timeline: captions.timeline,
  };
}

/** Builds a provisional item from the title and description, for a video that has no transcript yet. */
export function descriptionItem(
  video: Video,
  description: string,
  context: YoutubeContext,
  catalog: VideoCatalog,
): Item {
  const text = tidyLines(`${video.title}\n${description}`);
  return {
    ...itemOf(video, text, 'from the title and description only', context, catalog),
    links: [...new Set(bareLinks(description))],
    provisional: true,
  };
}
