import type { SourceType } from '../source';
import { TOKEN } from './api';
import { type DiscordCursor, discordCursor, DiscordReader } from './reader';
import { type DiscordSettings, discordSettings } from './settings';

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
