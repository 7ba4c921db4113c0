// Decides whose words a flagged message holds, and whether they may be named.
import { authorFingerprint } from '../../ledger/fingerprint';
import type { Item } from '../../ledger/item';
import { findDeveloper } from '../shared/developers';
import { parseTimestamp } from '../shared/timestamp';
import { type DiscordApi, isDeleted, DiscordError } from './api';
import type { Channels } from './channels';
import { fetchFlaggers } from './flags';
import type { DiscordSettings } from './settings';
import { type DiscordChannel, type DiscordMessage, messageSchema, timeOf, type User } from './schemas';
import { discordText, embedText, joinTexts } from './text';

const FORWARD = 1;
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

  flaggers({ channel, message }: LocatedMessage): Promise<User[]> {
    return fetchFlaggers(this.api, channel.id, message, this.settings.flag_emoji);
  }

  /** Returns undefined for a forward whose original was deleted. */
  async itemOf(flagged: LocatedMessage, flaggers: readonly User[]): Promise<Item | undefined> {
    const id = itemIdOf(flagged);
    const reference = flagged.message.message_reference;
    if (reference?.type !== FORWARD)
      return this.creditedItem(id, flagged, flaggers, this.settings.announced_rule);
    try {
      if (reference.channel_id && reference.message_id) {
        const original = await this.get(reference.channel_id, reference.message_id);
        if (!original) return undefined;
        // One server's rule does not bind the members of another.
        const hasAnnouncedRule =
          this.settings.announced_rule && original.channel.guild_id === flagged.channel.guild_id;
        return this.creditedItem(
          id,
          original,
          [...flaggers, ...(await this.flaggers(original))],
          hasAnnouncedRule,
        );
      }
    } catch (error) {
      if (!(error instanceof DiscordError) || isDeleted(error)) throw error;
    }
    // The bot cannot see the original, and its copy names no author. The forwarder is not the author.
    const copy = flagged.message.message_snapshots?.[0]?.message;
    const { content = '', embeds = [] } = copy ?? {};
    return withEmbeds(this.anonymousItem(id, { ...flagged, message: { ...flagged.message, content } }), {
      embeds,
    });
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
