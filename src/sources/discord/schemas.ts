import * as z from 'zod';
import { lenientText } from '../shared/lenient';

const EPOCH_MS = 1_420_070_400_000;

export const snowflake = z.string().regex(/^\d{1,20}$/);

/** Returns the creation time that an id encodes, in milliseconds. */
export function timeOf(id: string): number {
  return Number(BigInt(id) >> 22n) + EPOCH_MS;
}

export function byAge(one: string, other: string): number {
  return Math.sign(Number(BigInt(one) - BigInt(other)));
}

export const userSchema = z.object({
  id: z.string(),
  username: z.string().nullish(),
  bot: z.boolean().nullish(),
});

const embed = z.object({
  title: lenientText,
  description: lenientText,
  fields: z.array(z.object({ name: lenientText, value: lenientText })).catch([]),
});

const content = {
  embeds: z.array(embed).catch([]),
  content: z.string().default(''),
  attachments: z.array(z.object({ filename: z.string() })).catch([]),
};

export const messageSchema = z.object({
  ...content,
  id: snowflake,
  author: userSchema,
  timestamp: z.string().nullish(),
  webhook_id: z.string().nullish(),
  reactions: z
    .array(
      z.object({
        emoji: z.object({ id: z.string().nullish(), name: z.string().nullish() }),
        count: z.number().default(1),
        count_details: z.object({ burst: z.number() }).optional().catch(undefined),
        me: z.boolean().nullish(),
      }),
    )
    .nullish(),
  message_reference: z
    .object({ type: z.number().nullish(), channel_id: snowflake.nullish(), message_id: snowflake.nullish() })
    .nullish()
    .catch(undefined),
  message_snapshots: z.array(z.object({ message: z.object(content) })).nullish(),
});

export const channelSchema = z.object({
  id: snowflake,
  type: z.number().default(0),
  name: z.string().nullish(),
  guild_id: snowflake.nullish(),
  parent_id: z.string().nullish(),
  thread_metadata: z.object({ archive_timestamp: z.string().nullish() }).nullish(),
});

export type User = z.infer<typeof userSchema>;
export type DiscordMessage = z.infer<typeof messageSchema>;
export type DiscordChannel = z.infer<typeof channelSchema> & { guild_id: string };
export type Reaction = NonNullable<DiscordMessage['reactions']>[number];
