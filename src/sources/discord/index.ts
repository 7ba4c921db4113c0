import * as z from 'zod';
import { messageOf } from '../../base/errors';
import { addDays } from '../../base/dates';
import type { Item } from '../../ledger/item';
import { countOnce, malformedKey } from '../shared/lenient';
import { ServiceWideError } from '../shared/rate-limit';
import type { Batch, Mode, Source, SourceContext, SourceType } from '../source';
import { DiscordApi, DiscordError, TOKEN } from './api';
import { Channels } from './channels';
import { flagOn, reactionPath, itemIdOf, Messages, parseItemId, originalIdOf } from './messages';
import { acknowledgement, type DiscordSettings, LONGEST_WINDOW_DAYS, discordSettings } from './settings';
import { byAge, type DiscordChannel, snowflake, timeOf } from './schemas';

const discordCursor = z.object({
  /** The listed channels that have been read whole at least once. */
  channels: z.array(snowflake),
  /** The flagged messages that were read. They are kept for as long as a window could hold them. */
  read: z.array(snowflake),
  /** The item ids of those that the bot has yet to react to. */
  unacknowledged: z.array(z.string()),
  malformed: malformedKey,
});

type DiscordCursor = z.infer<typeof discordCursor>;

class DiscordReader implements Source<DiscordCursor> {
  private readonly api: DiscordApi;
  private readonly channels: Channels;
  private readonly messages: Messages;
  private readonly windowStart: number;

  constructor(
    private readonly settings: DiscordSettings,
    private readonly context: SourceContext,
  ) {
    this.api = new DiscordApi(settings.api_url, context);
    this.channels = new Channels(this.api, context.world.log);
    this.messages = new Messages(settings, this.api, this.channels);
    this.windowStart = addDays(context.world.now, -settings.window_days).getTime();
  }

  async *read(saved: DiscordCursor | undefined, mode: Mode): AsyncIterable<Batch<DiscordCursor>> {
    await this.api.requireIntent();
    const keptSince = addDays(this.context.world.now, -LONGEST_WINDOW_DAYS).getTime();
    const read = saved?.read.filter((id) => timeOf(id) >= keptSince) ?? [];
    let cursor: DiscordCursor = { channels: [], unacknowledged: [], ...saved, read };

    const failures: string[] = [];
    /** Records a failure and goes on, so that one channel or thread does not stop the others. */
    const attempt = async <Value>(work: Promise<Value>): Promise<Value | undefined> => {
      try {
        return await work;
      } catch (error) {
        failures.push(messageOf(error));
        if (error instanceof ServiceWideError) throw new Error(failures.join(' '), { cause: error });
        return undefined;
      }
    };

    for (const listed of new Set(this.settings.channels)) {
      const isNew = !cursor.channels.includes(listed);
      if (mode === 'backfill' && !isNew) continue;
      const failedBefore = failures.length;
      const parent = await attempt(this.channels.get(listed));
      for (const part of parent ? this.channels.partsOf(parent, this.windowStart) : []) {
        for (const channel of (await attempt(part())) ?? []) {
          const batch = await attempt(this.readChannel(cursor, channel));
          if (!batch) continue;
          cursor = batch.cursor;
          yield batch;
        }
      }
      if (isNew && failures.length === failedBefore) {
        cursor = { ...cursor, channels: [...cursor.channels, listed] };
        yield { items: [], cursor };
      }
    }
    if (failures.length > 0) throw new Error(failures.join(' '));
  }

  async check(): Promise<string> {
    await this.api.requireIntent();
    for (const id of this.settings.channels) await this.channels.probe(id);
    return `the bot has the Message Content intent and sees all listed channels (${this.settings.channels.length})`;
  }

  async reread(ids: readonly string[]): Promise<Item[]> {
    await this.api.requireIntent();
    const items: Item[] = [];
    for (const target of [...new Set(ids)].flatMap((id) => parseItemId(id) ?? [])) {
      const located = await this.messages.get(target.channel, target.message);
      const item = located && (await this.messages.itemOf(located, false));
      if (item) items.push(item);
    }
    return items;
  }

  async acknowledge(cursor: DiscordCursor): Promise<DiscordCursor> {
    const unacknowledged: string[] = [];
    // Discord bans an address that keeps being refused.
    const forbidden = new Set<string>();
    let stopped = false;
    for (const id of this.settings.acknowledge ? cursor.unacknowledged : []) {
      const target = parseItemId(id);
      if (!target || forbidden.has(target.channel) || timeOf(target.message) < this.windowStart) continue;
      try {
        const path = reactionPath(target.channel, target.message, acknowledgement(this.settings));
        if (stopped) unacknowledged.push(id);
        else await this.api.put(`${path}/@me`);
      } catch (error) {
        this.context.world.log.warn(
          `Message ${target.message} was read, but the bot could not react to it. ${messageOf(error)}`,
        );
        if (!(error instanceof DiscordError)) {
          stopped = true;
          unacknowledged.push(id);
        } else if (error.status === 403) forbidden.add(target.channel);
      }
    }
    return { ...cursor, unacknowledged };
  }

  private async readChannel(cursor: DiscordCursor, channel: DiscordChannel): Promise<Batch<DiscordCursor>> {
    const { entries: messages, malformed } = await this.channels.messagesSince(channel.id, this.windowStart);
    const read = new Set(cursor.read);
    const unacknowledged = [...cursor.unacknowledged];
    const items: Item[] = [];
    for (const message of messages) {
      if (read.has(message.id) || !flagOn(message, this.settings.flag_emoji)) continue;
      // A forward of what was read before is not read twice.
      if (!read.has(originalIdOf(message))) {
        const item = await this.messages.itemOf({ channel, message }, true);
        if (!item) continue;
        items.push(item);
      }
      read.add(message.id).add(originalIdOf(message));
      if (this.settings.acknowledge) unacknowledged.push(itemIdOf({ channel, message }));
    }
    return { items, ...countOnce(malformed, { ...cursor, read: [...read].sort(byAge), unacknowledged }) };
  }
}

export const discord: SourceType<DiscordSettings, DiscordCursor> = {
  title: 'Discord',
  settings: discordSettings,
  cursor: discordCursor,
  secrets: [TOKEN],
  whyOff: ({ channels }, { env }) => {
    const missing = [
      ...(env[TOKEN]?.trim() ? [] : [`set ${TOKEN}`]),
      ...(channels.length > 0 ? [] : ['list the ids to read under "channels"']),
    ];
    if (missing.length === 0) return undefined;
    return `Discord can be read only by a bot that the server's admins have let in; ${missing.join(' and ')}.`;
  },
  open: (settings, context) => new DiscordReader(settings, context),
};
