import * as z from 'zod';
import type { DiscordApi } from './api';
import { emojiKey, formatEmoji } from './emoji';
import { type DiscordMessage, type User, userSchema } from './schemas';

const PAGE_SIZE = 100;
const MAX_PAGES = 20;
const SUPER_REACTIONS = { type: '1' };

type Reaction = NonNullable<DiscordMessage['reactions']>[number];

export function reactionPath(channel: string, message: string, emoji: string): string {
  return `/channels/${channel}/messages/${message}/reactions/${encodeURIComponent(emoji)}`;
}

/** Returns the message's flag reaction, unless only this bot has added it. */
export function flagOn(message: DiscordMessage, flagEmoji: string): Reaction | undefined {
  return message.reactions?.find(
    ({ emoji, count, me }) => emojiKey(formatEmoji(emoji)) === emojiKey(flagEmoji) && count > (me ? 1 : 0),
  );
}

export async function fetchFlaggers(
  api: DiscordApi,
  channel: string,
  message: DiscordMessage,
  flagEmoji: string,
): Promise<User[]> {
  const flag = flagOn(message, flagEmoji);
  if (!flag) return [];
  const path = reactionPath(channel, message.id, formatEmoji(flag.emoji));
  const users: User[] = [];
  const collect = async (query: Record<string, string>): Promise<void> => {
    let after: string | undefined;
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const page = await api.get(path, z.array(userSchema), {
        limit: String(PAGE_SIZE),
        ...query,
        ...(after && { after }),
      });
      users.push(...page);
      if (page.length < PAGE_SIZE) return;
      after = page.at(-1)?.id;
    }
  };
  await collect({});
  if ((flag.count_details?.burst ?? flag.count - users.length) > 0) await collect(SUPER_REACTIONS);
  return users;
}
