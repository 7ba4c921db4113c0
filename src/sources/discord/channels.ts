import * as z from 'zod';
import type { Log } from '../../base/log';
import { memoize } from '../../base/once';
import { FORMAT_CHANGE_THRESHOLD, type LenientList, lenientList } from '../shared/lenient';
import { pagesOf, type QueryParameters } from '../shared/paging';
import { type DiscordApi, DiscordError, PAGE_SIZE } from './api';
import {
  byAge,
  channelSchema,
  type DiscordChannel,
  type DiscordMessage,
  messageSchema,
  snowflake,
  timeOf,
} from './schemas';

/** Forum and media channels hold only threads. */
const ONLY_THREADS = new Set([15, 16]);
/** Text and announcement channels can hold threads too. */
const HAS_THREADS = new Set([0, 5, ...ONLY_THREADS]);

const serverChannel = channelSchema.extend({ guild_id: snowflake });
const messagesSchema = lenientList(messageSchema);
const threadsSchema = z.object({ threads: lenientList(channelSchema), has_more: z.boolean().nullish() });

type Thread = z.infer<typeof channelSchema>;
type Threads = z.infer<typeof threadsSchema>;

const sizeOf = (page: LenientList<unknown>): number => page.entries.length + page.malformed.length;

/** Lists the channels, threads and messages that the bot can see. */
export class Channels {
  private readonly known = new Map<string, DiscordChannel>();
  private readonly activeThreads = memoize((guild: string) =>
    this.threads(`/guilds/${guild}/threads/active`),
  );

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
  async messagesSince(id: string, start: number): Promise<LenientList<DiscordMessage>> {
    const fetchPage = async (before?: string): Promise<LenientList<DiscordMessage>> => {
      const page = await this.api.get(`/channels/${id}/messages`, messagesSchema, {
        limit: PAGE_SIZE,
        before,
      });
      if (page.entries.length === 0 && page.malformed.length >= FORMAT_CHANGE_THRESHOLD) {
        throw new Error(
          `No message of channel ${id} can be read. Discord's format may have changed; update the monitor.`,
        );
      }
      if (sizeOf(page) === 0 && !before)
        this.log.warn(`Channel ${id} looks empty. If it is not, give the bot Read Message History there.`);
      return page;
    };
    const pages = await pagesOf(fetchPage, (page) => {
      const [oldest] = page.entries.map((message) => message.id).sort(byAge);
      return sizeOf(page) >= PAGE_SIZE && oldest && timeOf(oldest) >= start && oldest;
    });
    const messages = new Map(pages.flatMap(({ entries }) => entries).map((message) => [message.id, message]));
    const inWindow = [...messages.values()].filter((message) => timeOf(message.id) >= start);
    const malformed = pages.flatMap((page) => page.malformed);
    return { entries: inWindow.sort((one, other) => byAge(one.id, other.id)), malformed };
  }

  private async activeIn(channel: DiscordChannel): Promise<DiscordChannel[]> {
    const { entries } = (await this.activeThreads(channel.guild_id)).threads;
    const own = entries.filter((thread) => thread.parent_id === channel.id);
    return this.remember(own, channel);
  }

  private async archivedIn(channel: DiscordChannel, start: number): Promise<DiscordChannel[]> {
    const archivedAt = (thread?: Thread): string => thread?.thread_metadata?.archive_timestamp ?? '';
    // A thread that was archived before the window began has no message in it.
    const isOld = (thread?: Thread): boolean => Date.parse(archivedAt(thread)) < start;
    const pages = await pagesOf(
      (before) =>
        this.threads(`/channels/${channel.id}/threads/archived/public`, { limit: PAGE_SIZE, before }),
      ({ has_more, threads: { entries } }) =>
        has_more && !isOld(entries.at(-1)) && archivedAt(entries.at(-1)),
    );
    const recent = pages.flatMap(({ threads }) => threads.entries).filter((thread) => !isOld(thread));
    return this.remember(recent, channel);
  }

  private async threads(path: string, query?: QueryParameters): Promise<Threads> {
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
