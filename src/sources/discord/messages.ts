// Decides whose words a flagged message holds, and whether they may be named.
import * as z from 'zod';
import { authorFingerprint } from '../../ledger/fingerprint';
import type { Item } from '../../ledger/item';
import { findDeveloper } from '../shared/developers';
import { parseTimestamp } from '../shared/timestamp';
import { pagesOf } from '../shared/paging';
import { type DiscordApi, isDeleted, DiscordError, PAGE_SIZE } from './api';
import type { Channels } from './channels';
import { emojiKey, formatEmoji } from './emoji';
import {
  type Reaction,
  userSchema,
  type DiscordChannel,
  type DiscordMessage,
  messageSchema,
  timeOf,
  type User,
} from './schemas';
import type { DiscordSettings } from './settings';
import { discordText, embedText, joinTexts } from './text';

const FORWARD = 1;
const SUPER_REACTION = 1;
const MAX_PAGES_OF_FLAGGERS = 20;
const UNNAMED = 'a Discord member';

export interface LocatedMessage {
  channel: DiscordChannel;
  message: DiscordMessage;
}

export const itemIdOf = ({ channel, message }: LocatedMessage): string => `${channel.id}-${message.id}`;

export function parseItemId(id: string): { channel: string; message: string } | undefined {
  const [, channel, message] = /^(\d{1,20})-(\d{1,20})$/.exec(id) ?? [];
  return channel && message ? { channel, message } : undefined;
}

/** Returns the id of the forwarded message, or the message's own id if it is no forward. */
export function originalIdOf({ id, message_reference: reference }: DiscordMessage): string {
  return (reference?.type === FORWARD && reference.message_id) || id;
}

export function reactionPath(channel: string, message: string, emoji: string): string {
  return `/channels/${channel}/messages/${message}/reactions/${encodeURIComponent(emoji)}`;
}

/** Returns the message's flag reaction, unless only this bot has added it. */
export function flagOn(message: DiscordMessage, flagEmoji: string): Reaction | undefined {
  return message.reactions?.find(
    ({ emoji, count, me }) => emojiKey(formatEmoji(emoji)) === emojiKey(flagEmoji) && count > (me ? 1 : 0),
  );
}

/** Adds the words of a message's embeds. Their author is unknown, so a maintainer must review them. */
function withEmbeds(item: Item, message: Pick<DiscordMessage, 'embeds'>): Item {
  const embedded = embedText(message);
  return embedded.text
    ? { ...item, ...joinTexts([{ links: [], ...item }, embedded]), triageOnly: true }
    : item;
}

export class Messages {
  constructor(
    private readonly settings: DiscordSettings,
    private readonly api: DiscordApi,
    private readonly channels: Channels,
  ) {}

  /** Returns undefined if the message or its channel was deleted. */
  async get(channelId: string, messageId: string): Promise<LocatedMessage | undefined> {
    try {
      const message = await this.api.get(`/channels/${channelId}/messages/${messageId}`, messageSchema);
      return { message, channel: await this.channels.get(channelId) };
    } catch (error) {
      if (isDeleted(error)) return undefined;
      throw error;
    }
  }

  /** Returns undefined for a message that has been deleted, or that needs a member's flag and has only bots'. */
  async itemOf(flagged: LocatedMessage, needsFlag: boolean): Promise<Item | undefined> {
    try {
      const flaggers = await this.flaggers(flagged);
      if (needsFlag && flaggers.length > 0 && flaggers.every((user) => user.bot)) return undefined;
      if (flagged.message.message_reference?.type === FORWARD)
        return await this.forwardedItem(flagged, flaggers);
      return this.creditedItem(itemIdOf(flagged), flagged, flaggers, this.settings.announced_rule);
    } catch (error) {
      if (isDeleted(error)) return undefined;
      throw error;
    }
  }

  private async flaggers({ channel, message }: LocatedMessage): Promise<User[]> {
    const flag = flagOn(message, this.settings.flag_emoji);
    if (!flag) return [];
    const path = reactionPath(channel.id, message.id, formatEmoji(flag.emoji));
    const usersOf = async (type?: number): Promise<User[]> => {
      const pages = await pagesOf(
        (after) => this.api.get(path, z.array(userSchema), { limit: PAGE_SIZE, type, after }),
        (page) => page.length >= PAGE_SIZE && page.at(-1)?.id,
        MAX_PAGES_OF_FLAGGERS,
      );
      return pages.flat();
    };
    const users = await usersOf();
    const hasSuperReactions = (flag.count_details?.burst ?? flag.count - users.length) > 0;
    return hasSuperReactions ? [...users, ...(await usersOf(SUPER_REACTION))] : users;
  }

  /** Returns undefined if the original was deleted. */
  private async forwardedItem(flagged: LocatedMessage, flaggers: readonly User[]): Promise<Item | undefined> {
    const id = itemIdOf(flagged);
    const { channel, message } = flagged;
    const { channel_id, message_id } = message.message_reference ?? {};
    try {
      if (channel_id && message_id) {
        const original = await this.get(channel_id, message_id);
        // One server's rule does not bind the members of another.
        const hasRule = this.settings.announced_rule && original?.channel.guild_id === channel.guild_id;
        return (
          original &&
          this.creditedItem(id, original, [...flaggers, ...(await this.flaggers(original))], hasRule)
        );
      }
    } catch (error) {
      if (!(error instanceof DiscordError) || isDeleted(error)) throw error;
    }
    // The bot cannot see the original, and its copy names no author. The forwarder is not the author.
    const { content = '', embeds = [] } = message.message_snapshots?.[0]?.message ?? {};
    return withEmbeds(this.anonymousItem(id, { channel, message: { ...message, content } }), { embeds });
  }

  private anonymousItem(id: string, { channel, message }: LocatedMessage): Item {
    const parentUrl = `${this.settings.url}/channels/${channel.guild_id}/${channel.id}`;
    return {
      id,
      title: '',
      ...discordText(message.content),
      author: UNNAMED,
      authority: 'community',
      url: `${parentUrl}/${message.id}`,
      publishedAt: parseTimestamp(message.timestamp) ?? new Date(timeOf(message.id)).toISOString(),
      parentUrl,
      linkOnly: true,
    };
  }

  private creditedItem(
    id: string,
    located: LocatedMessage,
    flaggers: readonly User[],
    hasAnnouncedRule: boolean,
  ): Item {
    const item = this.anonymousItem(id, located);
    const { author, webhook_id, attachments } = located.message;
    // An automated post relays another's words under any name it likes, perhaps the monitor's own comment.
    if (author.bot || webhook_id) return { ...withEmbeds(item, located.message), triageOnly: true };
    // A member's embeds are previews of links. They hold another's words, so they count only if the member has none.
    const hasOwnWords = /\p{L}/u.test(item.text.replace(/https?:\S+/g, ''));
    if (!hasOwnWords && embedText(located.message).text) return withEmbeds(item, located.message);

    // A user name of digits must not pass for a developer's id.
    const username = author.username?.replace(/^\d+$/, '') ?? '';
    const developer = [author.id, username]
      .map((key) => findDeveloper(key, this.settings.developers))
      .find(Boolean);
    const authority = developer ? 'developer' : 'community';
    // Anyone can take any display name, so credit goes to the user name.
    const name = developer ?? author.username;
    if (!name) return { ...item, authority };
    if (!hasAnnouncedRule && !flaggers.some((user) => user.id === author.id))
      return { ...item, authority, authorPrint: authorFingerprint(name) };
    const files = attachments.map(({ filename }) => filename).join(', ');
    return {
      ...item,
      title: located.channel.name ? `#${located.channel.name}` : '',
      author: name,
      authority,
      linkOnly: false,
      ...(files && { notes: [`attached: ${files}`] }),
    };
  }
}
