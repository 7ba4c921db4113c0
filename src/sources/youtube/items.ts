import type { Item } from '../../ledger/item';
import { bareLinks, tidyLines } from '../shared/html-text';
import type { Captions } from './captions/parse';
import { nameOf } from './channels/file';
import type { Ledger } from './ledger';
import { channelUrl, videoUrl } from './links';
import type { Tools } from './tools';
import type { Video } from './video';

const NOTES: Record<Captions['origin'], string> = {
  automatic: 'from automatic captions',
  creator: "from the creator's captions",
  unknown: 'from a supplied file, perhaps from automatic captions',
};

export function creatorOf(
  id: string,
  { channels }: Tools,
  ledger: Ledger,
): { name: string; url: string | undefined } {
  const channel = channels.find((each) => each.id === id);
  const url = /^https?:\/\/\S+$/i.test(channel?.url ?? '') ? channel?.url : undefined;
  return { name: nameOf(channel ?? { id }, ledger.channel(id).name), url };
}

export const titleOf = (video: Video): string => video.title || `Video ${video.id}`;

function itemOf(video: Video, text: string, note: string, tools: Tools, ledger: Ledger): Item {
  const creator = creatorOf(video.channel, tools, ledger);
  return {
    id: video.id,
    title: titleOf(video),
    text,
    author: creator.name,
    authority: 'community',
    url: videoUrl(tools.settings.url, video.id),
    publishedAt: new Date(video.published).toISOString(),
    parentUrl: creator.url ?? channelUrl(tools.settings.url, video.channel),
    notes: video.roughDate ? [note, 'the date is approximate'] : [note],
    ...(video.history && { history: true }),
  };
}

export function transcriptItem(video: Video, captions: Captions, tools: Tools, ledger: Ledger): Item {
  return {
    ...itemOf(video, captions.text, NOTES[captions.origin], tools, ledger),
    timeline: captions.timeline,
  };
}

/** Stands in for a transcript that has not come. */
export function descriptionItem(video: Video, description: string, tools: Tools, ledger: Ledger): Item {
  const text = tidyLines(`${video.title}\n${description}`);
  return {
    ...itemOf(video, text, 'from the title and description only', tools, ledger),
    links: [...new Set(bareLinks(description))],
    provisional: true,
  };
}
