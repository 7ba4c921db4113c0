import { startSite } from './faults';

export const DISCORD_ENV = { DISCORD_BOT_TOKEN: 'test-bot-token' };
export const GUILD = '1200000000000000001';
export const CHANNEL = '1200000000000000002';
export const PILOT = { id: '1100000000000000001', username: 'example_pilot', global_name: 'Ace' };
export const CADET = { id: '1100000000000000002', username: 'example_cadet', global_name: null };
export const BOT = { id: '1100000000000000009', username: 'example_monitor', bot: true };

const refusal = (status, code) => ({ status, json: { code, message: 'Refused' } });

/**
 * Discord on loopback, with `fault` and `paths()` (see `startSite`) and one text channel, `CHANNEL`.
 * `addMessage({ text, author, channel, at, flaggedBy })` takes any of Discord's own fields too.
 */
export async function startDiscord() {
  const channels = new Map();
  const messages = new Map();
  const reactions = [];
  let count = 0;
  const idAt = (at) => String(((BigInt(Date.parse(at)) - 1420070400000n) << 22n) + BigInt(++count));

  const discord = {
    channels,
    messages,
    reactions,
    flags: 1 << 19,
    addChannel(fields) {
      const channel = { id: idAt('2026-01-01'), type: 0, guild_id: GUILD, name: 'mechanics', ...fields };
      channels.set(channel.id, channel);
      return channel.id;
    },
    addThread: (parent_id, archivedAt) =>
      discord.addChannel({
        type: 11,
        parent_id,
        thread_metadata: {
          archived: Boolean(archivedAt),
          archive_timestamp: archivedAt ?? '2026-01-01T00:00:00Z',
        },
      }),
    addMessage({
      text = 'Nothing much to say.',
      author = PILOT,
      channel = CHANNEL,
      at = '2026-03-07T12:00:00Z',
      flaggedBy = [],
      ...fields
    } = {}) {
      const message = {
        id: idAt(at),
        type: 0,
        channel_id: channel,
        author,
        content: text,
        timestamp: at,
        ...fields,
      };
      messages.set(message.id, message);
      for (const user of flaggedBy) discord.react(message, user);
      return message;
    },
    addForward: (original, fields) =>
      discord.addMessage({
        text: '',
        message_reference: { type: 1, channel_id: original.channel_id, message_id: original.id },
        message_snapshots: [{ message: { content: original.content } }],
        ...fields,
      }),
    react: (message, user, emoji = '📌', burst = false) =>
      reactions.push({ message: message.id, user, emoji, burst }),
    botReactions: () =>
      reactions.filter(({ user }) => user === BOT).map(({ message, emoji }) => [message, emoji]),
    permalink: ({ channel_id, id }) => `https://discord.com/channels/${GUILD}/${channel_id}/${id}`,
    config: (keys) => ({ api_url: discord.url, channels: [CHANNEL], ...keys }),
  };
  discord.addChannel({ id: CHANNEL });

  function shown(message) {
    const own = reactions.filter((reaction) => reaction.message === message.id);
    const counted = [...new Set(own.map(({ emoji }) => emoji))].map((emoji) => {
      const same = own.filter((reaction) => reaction.emoji === emoji);
      const [name, id = null] = emoji.split(':');
      const burst = same.filter((reaction) => reaction.burst).length;
      const me = same.some(({ user }) => user === BOT);
      return {
        emoji: { id, name },
        count: same.length,
        count_details: { burst, normal: same.length - burst },
        me,
      };
    });
    return { ...message, ...(counted.length > 0 && { reactions: counted }) };
  }

  function archived(parent, before) {
    const timeOf = (thread) => thread.thread_metadata.archive_timestamp;
    const threads = [...channels.values()]
      .filter((thread) => thread.parent_id === parent && thread.thread_metadata.archived)
      .filter((thread) => !before || timeOf(thread) < before)
      .sort((one, other) => timeOf(other).localeCompare(timeOf(one)));
    return { threads: threads.slice(0, 2), has_more: threads.length > 2 };
  }

  function answer({ method, url: { pathname, searchParams: query } }) {
    if (pathname === '/applications/@me') return { json: { flags: discord.flags } };
    if (/^\/guilds\/\d+\/threads\/active$/.test(pathname)) {
      return {
        json: { threads: [...channels.values()].filter((one) => one.thread_metadata?.archived === false) },
      };
    }
    const [, , channelId, part, messageId, , emoji] = pathname.split('/').map(decodeURIComponent);
    const channel = channels.get(channelId);
    if (!channel) return refusal(404, 10003);
    if (channel.hidden) return refusal(403, 50001);
    if (!part) return { json: channel };
    if (part === 'threads') return { json: archived(channelId, query.get('before')) };
    const limit = Number(query.get('limit') ?? 25);
    if (!messageId) {
      if (channel.type === 15) return refusal(400, 50008);
      const before = BigInt(query.get('before') ?? 2n ** 64n);
      const listed = [...messages.values()]
        .filter((message) => message.channel_id === channelId && BigInt(message.id) < before)
        .sort((one, other) => Number(BigInt(other.id) - BigInt(one.id)));
      return { json: listed.slice(0, limit).map(shown) };
    }
    const message = messages.get(messageId);
    if (!message) return refusal(404, 10008);
    if (!emoji) return { json: shown(message) };
    if (method === 'PUT') {
      if (channel.thread_metadata?.archived) return refusal(400, 50083);
      discord.react(message, BOT, emoji);
      return { status: 204 };
    }
    const users = reactions
      .filter(
        (one) =>
          one.message === messageId && one.emoji === emoji && one.burst === (query.get('type') === '1'),
      )
      .map(({ user }) => user);
    const start = users.findIndex(({ id }) => id === query.get('after')) + 1;
    return { json: users.slice(start, start + limit) };
  }

  return startSite(discord, (request) =>
    request.headers.authorization === `Bot ${DISCORD_ENV.DISCORD_BOT_TOKEN}`
      ? answer(request)
      : refusal(401, 0),
  );
}
