import * as z from 'zod';
import { flag, mapping, text } from '../../../base/fields';
import { readYamlFile } from '../../../base/yaml-file';
import { parseDay } from '../../../base/dates';
import { targetOf } from '../links';

const note = z.string().trim().optional();

const channel = z.preprocess(
  (entry) => (typeof entry === 'string' ? { id: entry } : entry),
  mapping({
    // A wrong id is one channel's failure, not the file's: the others are still read.
    id: text.transform((typed) => {
      const target = targetOf(typed);
      return target?.kind === 'channel' ? target.id : typed;
    }),
    name: note,
    url: note,
    // Nothing depends on the day, so one that could mean two stays as typed.
    added: note.transform((typed) => typed && (parseDay(typed) ?? typed)).optional(),
    category: note,
    active: flag.default(true),
    note,
  }),
);

export type Channel = z.infer<typeof channel>;

export const channelsFile = mapping({ channels: z.array(channel).default([]) }).transform(
  (file) => file.channels,
);

/** Reads the channels. One that is listed twice counts once, and is active if either entry is. */
export function readChannels(path: string): Channel[] {
  const listed = readYamlFile(path, 'Create it with "aurora-monitor channels add CHANNEL".', channelsFile);
  const channels = new Map<string, Channel>();
  for (const entry of listed) if (!channels.get(entry.id)?.active) channels.set(entry.id, entry);
  return [...channels.values()];
}

/** `channels add` writes the id as the name where it knows none. */
export function nameOf(channel: Pick<Channel, 'id' | 'name'>, listedName?: string): string {
  return channel.name && channel.name !== channel.id ? channel.name : (listedName ?? channel.id);
}
