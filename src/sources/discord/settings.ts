import * as z from 'zod';
import { address, flag, listOf, mapping, text, wholeNumber } from '../../base/fields';
import { developersKey } from '../shared/developers';
import { commonKeys } from '../source';
import { emojiField, emojiKey } from './emoji';

export const LONGEST_WINDOW_DAYS = 90;

/** Parses a channel's id, typed bare, as a mention or as its link. */
const channelId = text
  .transform((typed) => /^<#(\d+)>$|\/channels\/\d+\/(\d+)\/?$/.exec(typed)?.slice(1).join('') ?? typed)
  .pipe(z.string().regex(/^\d{1,20}$/, 'must be the id from "Copy Channel ID", in digits'));

export const discordSettings = mapping({
  ...commonKeys,
  url: address.default('https://discord.com').describe('Where links to messages point.'),
  api_url: address.default('https://discord.com/api/v10').describe("The address of Discord's API."),
  channels: listOf(channelId).default([]).describe('The ids of the channels to read, with their threads.'),
  flag_emoji: emojiField.default('📌').describe('The reaction with which a member flags a message.'),
  acknowledge: flag.default(true).describe('Whether the bot reacts to a message that it has read.'),
  acknowledge_emoji: emojiField
    .optional()
    .describe("The bot's reaction: 🔖 by default, or ✅ where 🔖 is the flag."),
  window_days: wholeNumber(1, LONGEST_WINDOW_DAYS)
    .default(14)
    .describe('A flag on a message older than this is missed.'),
  announced_rule: flag
    .default(false)
    .describe(
      'True where the server has announced that flagged messages are quoted in public, with their author.',
    ),
  developers: developersKey.describe('User id or user name, never a display name, to the name in citations.'),
}).refine((keys) => emojiKey(keys.acknowledge_emoji ?? '') !== emojiKey(keys.flag_emoji), {
  path: ['acknowledge_emoji'],
  error: 'must differ from flag_emoji',
});

export type DiscordSettings = z.infer<typeof discordSettings>;

export function acknowledgement(settings: DiscordSettings): string {
  return settings.acknowledge_emoji ?? (emojiKey(settings.flag_emoji) === '🔖' ? '✅' : '🔖');
}
