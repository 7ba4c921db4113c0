import * as z from 'zod';
import type { Log } from '../../base/log';
import { lenientList, FORMAT_CHANGE_THRESHOLD } from '../shared/lenient';
import { type DiscordApi, DiscordError } from './api';
import {
  byAge,
  type DiscordChannel,
  channelSchema,
  type DiscordMessage,
  messageSchema,
  snowflake,
  timeOf,
} from './schemas';

const PAGE_SIZE = 100;
/** Forum and media channels hold only threads. */
const ONLY_THREADS = new Set([15, 16]);
/** Text and announcement channels can hold threads too. */
const HAS_THREADS = new Set([0, 5, ...ONLY_THREADS]);

const serverChannel = channelSchema.extend({ guild_id: snowflake });
const messagesSchema = lenientList(messageSchema);
const threadsSchema = z.object({ threads: lenientList(channelSchema), has_more: z.boolean().nullish() });

type Thread = z.infer<typeof channelSchema>;
type Threads = z.infer<typeof threadsSchema>;

/** Lists the channels, threads and messages that the bot can see. */
export class Channels {
  private readonly known = new Map<string, DiscordChannel>();
  private readonly activeThreads = new Map<string, Threads>();

  constructor(
    private readonly api: DiscordApi,
    private readonly log: Log,
  ) {}

  async get(id: string): Promise<DiscordChannel> {
    const channel = this.known.get(id) ?? (await this.api.get(`/channels/${id}`, serverChannel));
    this.known.set(id, channel);
    return channel;
  }

  /** Throws where the bot cannot see a channel, and warns where it seems unable to read it. */
  async probe(id: string): Promise<void> {
    if (!ONLY_THREADS.has((await this.get(id)).type)) await this.messagesSince(id, Infinity);
  }

  /**
   * Returns loaders for the channel itself, if it holds messages, and for its threads that were active since `start`.
   * Each can fail by itself, so a refused list of threads does not hide the channel's own messages.
   */
  partsOf(channel: DiscordChannel, start: number): (() => Promise<DiscordChannel[]>)[] {
    const own = ONLY_THREADS.has(channel.type) ? [] : [() => Promise.resolve([channel])];
    if (!HAS_THREADS.has(channel.type)) return own;
    return [...own, () => this.activeIn(channel), () => this.archivedIn(channel, start)];
  }

  /** Returns the messages, oldest first. It reads the whole window, since a new flag does not move its message. */
  async messagesSince(
    id: string,
    start: number,
  ): Promise<{ messages: DiscordMessage[]; malformed: string[] }> {
    const messages = new Map<string, DiscordMessage>();
    let malformed: string[] = [];
    let before: string | undefined;
    for (;;) {
      const page = await this.api.get(`/channels/${id}/messages`, messagesSchema, {
        limit: String(PAGE_SIZE),
        ...(before && { before }),
      });
      const size = page.entries.length + page.malformed.length;
      if (page.entries.length === 0 && size >= FORMAT_CHANGE_THRESHOLD) {
        throw new Error(
          `No message of channel ${id} can be read. Discord's format may have changed; update the monitor.`,
        );
      }
      if (size === 0 && !before) {
        this.log.warn(`Channel ${id} looks empty. If it is not, give the bot Read Message History there.`);
      }
      malformed = malformed.concat(page.malformed);
      for (const message of page.entries) if (timeOf(message.id) >= start) messages.set(message.id, message);

      const oldest = page.entries.map((message) => message.id).sort(byAge)[0];
      if (size < PAGE_SIZE || !oldest || timeOf(oldest) < start) break;
      if (before && byAge(oldest, before) >= 0) break;
      before = oldest;
    }
    return { messages: [...messages.values()].sort((one, other) => byAge(one.id, other.id)), malformed };
  }

  private async activeIn(channel: DiscordChannel): Promise<DiscordChannel[]> {
    const { id, guild_id } = channel;
    const active =
      this.activeThreads.get(guild_id) ?? (await this.threads(`/guilds/${guild_id}/threads/active`));
    this.activeThreads.set(guild_id, active);
    return this.remember(
      active.threads.entries.filter((thread) => thread.parent_id === id),
      channel,
    );
  }

  private async archivedIn(channel: DiscordChannel, start: number): Promise<DiscordChannel[]> {
    // A thread that was archived before the window began has no message in it.
    const isOld = (thread: Thread): boolean =>
      Date.parse(thread.thread_metadata?.archive_timestamp ?? '') < start;
    const threads: Thread[] = [];
    const asked = new Set<string | undefined>();
    let before: string | undefined;
    do {
      asked.add(before);
      const page = await this.threads(`/channels/${channel.id}/threads/archived/public`, {
        limit: String(PAGE_SIZE),
        ...(before && { before }),
      });
      threads.push(...page.threads.entries.filter((thread) => !isOld(thread)));
      const last = page.threads.entries.at(-1);
      before =
        (page.has_more && last && !isOld(last) && last.thread_metadata?.archive_timestamp) || undefined;
    } while (before && !asked.has(before));
    return this.remember(threads, channel);
  }

  private async threads(path: string, query?: Record<string, string>): Promise<Threads> {
    try {
      return await this.api.get(path, threadsSchema, query);
    } catch (error) {
      // A 404 without an error code means that the route is missing, and not the channel or the bot's access.
      if (!(error instanceof DiscordError) || error.status !== 404 || error.code) throw error;
      this.log.warn(`Some threads may be unread. ${error.message}`);
      return { threads: { entries: [], malformed: [] } };
    }
  }

  private remember(threads: readonly Thread[], { guild_id }: DiscordChannel): DiscordChannel[] {
    const channels = new Map(threads.map((thread) => [thread.id, { ...thread, guild_id }]));
    for (const [id, channel] of channels) this.known.set(id, channel);
    return [...channels.values()];
  }
}
