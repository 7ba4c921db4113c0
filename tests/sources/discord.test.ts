import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { discord as type } from '../../src/sources/discord';
import { BOT, CADET, CHANNEL, DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { FAULTS } from '../support/faults';
import { fullReaderOf } from '../support/full-reader';

async function setUp(keys = {}, env = DISCORD_ENV) {
  const discord = await startDiscord();
  return { discord, reader: fullReaderOf(type, discord.config(keys), { env }) };
}

const onMessages = (answer) => (request) => request.url.pathname.endsWith('/messages') && answer(request);
const settingsOf = (keys) => type.settings.safeParse({ type: 'discord', ...keys });

describe('reading', () => {
  it('reads only what a member flagged, once, and writes nothing', async () => {
    const { discord, reader } = await setUp();
    discord.react(discord.addMessage(), CADET, '👍');
    discord.addMessage({ flaggedBy: [BOT] });
    discord.addMessage({ flaggedBy: [{ id: '5', bot: true }] });
    const attachments = [{ filename: 'log.png', url: 'https://files.example/log.png' }];
    const message = discord.addMessage({
      text: 'See <https://video.example/a>',
      flaggedBy: [PILOT],
      attachments,
    });
    expect((await reader.run()).items).toMatchObject([
      {
        text: 'See https://video.example/a',
        author: 'example_pilot',
        authority: 'community',
        url: discord.permalink(message),
        publishedAt: '2026-03-07T12:00:00.000Z',
        links: ['https://video.example/a'],
        notes: ['attached: log.png'],
        linkOnly: false,
      },
    ]);
    expect((await reader.run()).items).toEqual([]);
    expect(JSON.stringify(Object.values(reader.cursor))).not.toMatch(/[a-z]|1100000000000000001/i);
    for (const { method, headers } of discord.requests) {
      expect(`${method} ${headers['user-agent']}`).toMatch(/^GET DiscordBot \(\S+, [\d.]+\)$/);
    }
  });

  it('finds a late flag anywhere in the window, and none beyond it', async () => {
    const { discord, reader } = await setUp();
    const outside = discord.addMessage({ at: '2026-02-22T07:00:00Z', text: 'outside' });
    const inside = discord.addMessage({ at: '2026-02-22T09:00:00Z', text: 'inside' });
    for (let count = 0; count < 250; count++) discord.addMessage();
    for (let count = 0; count < 250; count++) discord.addMessage({ at: '2026-01-01' });
    expect((await reader.backfill()).texts).toEqual([]);
    expect(discord.paths().filter((path) => path.includes('/messages?'))).toHaveLength(3);
    discord.react(outside, CADET);
    discord.react(inside, CADET);
    expect((await reader.backfill()).texts).toEqual([]);
    expect((await reader.run()).texts).toEqual(['inside']);
    await reader.run('2026-07-01');
    expect(reader.cursor.read).toEqual([]);
  });

  it.each([
    ['active', { status: 404, body: 'Not found' }, undefined],
    ['public', { status: 403, json: { code: 50001 } }, expect.stringContaining('missing access')],
  ])('reads all else when the list of %s threads is refused', async (list, answer, error) => {
    const { discord, reader } = await setUp();
    discord.addMessage({ text: 'own', flaggedBy: [PILOT] });
    const threads = {
      active: discord.addThread(CHANNEL),
      public: discord.addThread(CHANNEL, '2026-03-07T13:00:00Z'),
    };
    for (const [text, channel] of Object.entries(threads))
      discord.addMessage({ text, channel, flaggedBy: [PILOT] });
    discord.fault = ({ url }) => (url.pathname.endsWith(`/${list}`) ? answer : undefined);
    const run = await reader.run();
    expect([run.texts, run.error]).toEqual([['own', list === 'active' ? 'public' : 'active'], error]);
    expect([run.error, ...run.warnings].join()).toContain(`/${list}`);
    discord.fault = undefined;
    expect((await reader.run()).texts).toEqual([list]);
  });

  it('counts an unreadable message once', async () => {
    const { discord, reader } = await setUp();
    const odd = discord.addMessage({ content: 7 });
    expect((await reader.run()).malformed).toBe(1);
    discord.react(odd, CADET, '👍');
    expect((await reader.run()).malformed).toBe(0);
  });

  it("reads the active and archived threads of listed channels, a forum's too", async () => {
    const { discord, reader } = await setUp();
    const forum = discord.addChannel({ type: 15 });
    reader.config.channels.push(forum);
    const flagIn = (channel) => discord.addMessage({ channel, at: '2026-03-01', flaggedBy: [CADET] });
    const archived = ['04', '03', '02'].map((day) => discord.addThread(forum, `2026-03-${day}T00:00:00Z`));
    const wanted = [discord.addThread(CHANNEL), ...archived].map(flagIn);
    const old = discord.addThread(forum, '2026-01-05T00:00:00Z');
    flagIn(discord.addThread(discord.addChannel()));
    const { items, error } = await reader.run();
    expect([items.map(({ url }) => url), error]).toEqual([wanted.map(discord.permalink), undefined]);
    expect(discord.paths().join()).not.toContain(old);
  });

  it.each([
    ['<:manual:77>', 'renamed:77'],
    ['⭐\ufe0f', '⭐'],
  ])('knows the flag %s', async (flag_emoji, emoji) => {
    const { discord, reader } = await setUp({ flag_emoji });
    discord.react(discord.addMessage(), PILOT, emoji);
    discord.addMessage({ flaggedBy: [PILOT] });
    expect((await reader.run()).items).toMatchObject([{ linkOnly: false }]);
  });

  it('counts every message that it cannot read, whatever its fields hold', async () => {
    const { discord, reader } = await setUp();
    discord.addMessage({ flaggedBy: [PILOT], text: 'kept' });
    const odd = discord.addMessage();
    const clean = { ...odd };
    const key = fc.constantFrom(
      'author',
      'content',
      'timestamp',
      'reactions',
      'attachments',
      'message_reference',
    );
    await fc.assert(
      fc.asyncProperty(fc.dictionary(key, fc.jsonValue({ maxDepth: 2 })), async (fields) => {
        discord.messages.set(odd.id, { ...clean, ...fields });
        reader.cursor = undefined;
        const { texts, error, malformed } = await reader.run();
        expect([texts, error]).toEqual([['kept'], undefined]);
        if ('content' in fields && typeof fields.content !== 'string') expect(malformed).toBe(1);
      }),
      { seed: 5, numRuns: 30 },
    );
  });
});

describe('credit', () => {
  it('holds no name where someone else flagged the message, unless the server has a rule', async () => {
    const { discord, reader } = await setUp();
    discord.addMessage({ flaggedBy: [CADET], attachments: [{ filename: 'example_pilot.png' }] });
    const { items, ids } = await reader.run();
    expect(items).toMatchObject([{ linkOnly: true }]);
    expect(JSON.stringify(items)).not.toMatch(/pilot|Ace|mechanics/);
    reader.config.announced_rule = 'yes';
    expect(await reader.reread(ids)).toMatchObject([{ author: 'example_pilot', linkOnly: false }]);
  });

  it("finds the author's flag on a later page, or among super reactions", async () => {
    const { discord, reader } = await setUp();
    const crowd = Array.from({ length: 130 }, (_, index) => ({ id: String(index), username: 'example' }));
    discord.addMessage({ flaggedBy: [...crowd, PILOT] });
    discord.react(discord.addMessage(), PILOT, '📌', true);
    expect((await reader.run()).items).toMatchObject([{ linkOnly: false }, { linkOnly: false }]);
  });

  it("knows a developer by id or user name, never by a display name or a webhook's", async () => {
    const developers = { [PILOT.id]: 'Example Developer', Example_Cadet: 'Example Artist' };
    const { discord, reader } = await setUp({ developers, announced_rule: true });
    const impostors = [
      { id: '8', username: 'example_impostor', global_name: 'example_cadet' },
      { id: '9', username: PILOT.id },
    ];
    for (const author of [PILOT, CADET, ...impostors]) discord.addMessage({ author, flaggedBy: [CADET] });
    discord.addMessage({ author: CADET, webhook_id: '3', flaggedBy: [CADET] });
    expect((await reader.run()).items).toMatchObject([
      { author: 'Example Developer', authority: 'developer' },
      { author: 'Example Artist', authority: 'developer' },
      { author: 'example_impostor', authority: 'community' },
      { authority: 'community' },
      { authority: 'community', linkOnly: true, triageOnly: true },
    ]);
  });

  it('credits a forward to its original, whose author the forwarder cannot speak for', async () => {
    const { discord, reader } = await setUp();
    const original = discord.addMessage({ text: 'first hand', channel: discord.addChannel() });
    discord.addForward(original, { author: CADET, flaggedBy: [CADET] });
    discord.addForward(original, { author: CADET, flaggedBy: [CADET] });
    const { items, ids } = await reader.run();
    expect(items).toMatchObject([{ text: 'first hand', url: discord.permalink(original), linkOnly: true }]);
    discord.react(original, PILOT);
    expect(await reader.reread(ids)).toMatchObject([{ author: 'example_pilot', linkOnly: false }]);
    discord.messages.delete(original.id);
    expect(await reader.reread(ids)).toEqual([]);
  });

  it.each([{ hidden: true }, { guild_id: '4' }])(
    'names nobody for a forward from a channel with %o',
    async (fields) => {
      const { discord, reader } = await setUp({ announced_rule: true });
      const original = discord.addMessage({ text: 'first hand', channel: discord.addChannel(fields) });
      discord.addForward(original, { author: CADET, flaggedBy: [CADET] });
      expect((await reader.run()).items).toMatchObject([
        { text: 'first hand', author: 'a Discord member', linkOnly: true },
      ]);
    },
  );
});

describe('reading again', () => {
  it("gives the same items, drops a deleted one, and follows an author's change of mind", async () => {
    const { discord, reader } = await setUp();
    const [deleted] = [1, 2].map(() => discord.addMessage({ flaggedBy: [PILOT] }));
    const { items, ids } = await reader.run();
    discord.messages.delete(deleted.id);
    expect(await reader.reread(ids)).toEqual([items[1]]);
    discord.reactions.length = 0;
    expect(await reader.reread(ids)).toMatchObject([{ linkOnly: true }]);
  });

  it('takes nothing for deleted on a refusal, an outage or a lost intent', async () => {
    const { discord, reader } = await setUp();
    discord.addMessage({ flaggedBy: [PILOT] });
    const { ids } = await reader.run();
    discord.channels.get(CHANNEL).hidden = true;
    await expect(reader.reread(ids)).rejects.toThrow('missing access');
    discord.fault = ({ url }) => url.pathname.includes('/messages/') && { status: 404, body: 'Not Found' };
    await expect(reader.reread(ids)).rejects.toThrow('404');
    discord.flags = 0;
    await expect(reader.reread(ids)).rejects.toThrow('Message Content intent');
  });
});

describe('acknowledging', () => {
  it.each([
    [{}, '📌', ['🔖']],
    [{ flag_emoji: '🔖' }, '🔖', ['✅']],
    [{ acknowledge: 'no' }, '📌', []],
  ])('reacts once with %o', async (keys, flag, emojis) => {
    const { discord, reader } = await setUp(keys);
    const message = discord.addMessage();
    discord.react(message, CADET, flag);
    await reader.run();
    await reader.acknowledge();
    await reader.acknowledge();
    expect(discord.botReactions()).toEqual(emojis.map((emoji) => [message.id, emoji]));
  });

  it('warns of a failed reaction, and tries again only after an outage', async () => {
    const { discord, reader } = await setUp();
    const message = discord.addMessage({ flaggedBy: [CADET] });
    discord.addMessage({ flaggedBy: [CADET], channel: discord.addThread(CHANNEL, '2026-03-08T00:00:00Z') });
    const { warnings } = await reader.run();
    discord.fault = FAULTS.unavailable;
    await reader.acknowledge();
    discord.fault = undefined;
    await reader.acknowledge();
    expect(warnings).toEqual([expect.stringContaining('503'), expect.stringContaining('archived')]);
    expect(discord.botReactions()).toEqual([[message.id, '🔖']]);
    expect(reader.cursor.unacknowledged).toEqual([]);
  });
});

describe('failing', () => {
  it('is off without a token or channels', () => {
    expect(type.whyOff({ channels: [] }, { env: {} })).toMatch(/set DISCORD_BOT_TOKEN and list .*"channels"/);
    expect(type.whyOff({ channels: [CHANNEL] }, { env: DISCORD_ENV })).toBeUndefined();
  });

  it("takes a channel's link or mention, and refuses names and a flag that is also the answer", () => {
    const channels = [`https://discord.example/channels/1/${CHANNEL}`, `<#${CHANNEL}>`];
    expect(settingsOf({ channels }).data.channels).toEqual([CHANNEL, CHANNEL]);
    expect(settingsOf({ channels: '#general' }).error.message).toContain('Copy Channel ID');
    expect(settingsOf({ flag_emoji: ':pushpin:' }).error.message).toContain('the emoji itself');
    expect(settingsOf({ acknowledge_emoji: '📌' }).error.message).toContain('must differ');
  });

  it('stops at once without the intent, or with a bad token', async () => {
    const { discord, reader } = await setUp();
    discord.flags = 1 << 23;
    expect((await reader.run()).error).toContain('Message Content intent');
    const stranger = fullReaderOf(type, discord.config(), { env: { DISCORD_BOT_TOKEN: 'wrong-token' } });
    expect((await stranger.run()).error).toMatch(/401.*DISCORD_BOT_TOKEN/);
    expect(discord.paths()).toEqual(['/applications/@me', '/applications/@me']);
  });

  it('reads the other channels when one is refused, and that one once it is not', async () => {
    const { discord, reader } = await setUp();
    const hidden = discord.addChannel({ hidden: true });
    reader.config.channels.unshift(hidden);
    discord.addMessage({ text: 'open', flaggedBy: [CADET] });
    discord.addMessage({ text: 'hidden', flaggedBy: [CADET], channel: hidden });
    expect(await reader.backfill()).toMatchObject({
      texts: ['open'],
      error: expect.stringContaining('View Channel'),
    });
    expect(discord.paths().filter((path) => path.includes(hidden))).toHaveLength(1);
    discord.channels.get(hidden).hidden = false;
    expect((await reader.backfill()).texts).toEqual(['hidden']);
  });

  it('warns of an empty channel, and fails on a page in place of JSON', async () => {
    const { discord, reader } = await setUp();
    expect((await reader.run()).warnings).toEqual([expect.stringContaining('Read Message History')]);
    discord.fault = onMessages(FAULTS.html);
    expect((await reader.run()).error).toContain('HTML page');
  });

  it('waits out a short rate limit, and stops at a long one', async () => {
    const { discord, reader } = await setUp();
    discord.addMessage({ flaggedBy: [CADET] });
    discord.fault = onMessages(() => ({ status: 429, json: { retry_after: 900.5 } }));
    expect((await reader.run()).error).toMatch(/rate limit.*901 s/);
    expect(reader.world.waits).toEqual([]);
    discord.fault = onMessages(
      () => !reader.world.waits.includes(1500) && { status: 429, json: { retry_after: 1.5 } },
    );
    expect((await reader.run()).items).toHaveLength(1);
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset-after': '0.25' };
    discord.fault = ({ url }) =>
      url.pathname === '/applications/@me' && { headers, json: { flags: 1 << 18 } };
    await reader.run();
    expect(reader.world.waits).toEqual([250]);
  });
});
