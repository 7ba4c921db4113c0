import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { startServer } from '../support/server';
import { API_KEY, BOT_CHECK, rollingVtt, SPEECH, startReader, video } from '../support/youtube';

const error = (text) => ({ error: `ERROR: [youtube] ID: ${text}` });
const COOKIES = 'Use --cookies-from-browser or --cookies for the authentication.';
const PO_TOKEN =
  'WARNING: [youtube] ID: There are missing subtitles languages because a PO token was not provided.';

describe('what yt-dlp answers', () => {
  test.each([
    ['no captions', { captions: undefined }, 'pending:no-captions'],
    [
      'no file for the track',
      { captions: undefined, info: { subtitles: { en: [] } } },
      'pending:no-captions',
    ],
    ['a PO token', { captions: undefined, warning: PO_TOKEN }, 'pending:withheld'],
    ['an empty body', { downloadError: 'ERROR: Did not get any data blocks' }, 'pending:bad-captions'],
    ['a broken file', { captions: '<html>' }, 'pending:bad-captions'],
    ['a premiere', error('Premieres in 40 days'), 'pending:upcoming'],
    ['a scheduled stream', error('This live event will begin in 56 minutes.'), 'pending:upcoming'],
    ['live now', { info: { live_status: 'is_live' } }, 'pending:live'],
    ['just after a stream', { info: { live_status: 'post_live' } }, 'pending:live'],
    ['a new wording', error('Something odd happened'), 'pending:failed'],
    ['too much output', { floods: true }, 'pending:failed'],
    ['unavailable', error('This video is unavailable'), 'pending:unavailable'],
    ['no cause', error('Video unavailable. This content isn’t available.'), 'pending:unavailable'],
    ['removed', error('Video unavailable. This video has been removed'), 'final:gone'],
    [
      'private',
      error(`Private video. Sign in if you've been granted access to this video. ${COOKIES}`),
      'final:private',
    ],
    ['an age gate', error(`Sign in to confirm your age. ${COOKIES}`), 'final:age-gated'],
    ['members only', error('Join this channel to get access to members-only content'), 'final:members-only'],
    ['119 seconds', { seconds: 119 }, 'final:short'],
    ['over 3 hours', { seconds: 10_801 }, 'final:long'],
    ['a dubbed German video', { info: { language: 'de' } }, 'final:not-english'],
  ])('%s: the next video is still read', async (_, trouble, state) => {
    const reader = await startReader([video('first', 1, trouble), video('second', 0)]);
    const isPending = state.startsWith('pending');
    expect(await reader.run(2)).toMatchObject({ read: ['second'], described: isPending ? ['first'] : [] });
    expect(reader.stateOf('first')).toBe(state);

    reader.site.videos[0] = video('first', 1);
    expect(await reader.run(3)).toMatchObject({ read: isPending ? ['first'] : [], described: [] });
  });

  test.each([
    ['a bot check', { error: BOT_CHECK }, 'blocked', 1],
    [
      'a blocked address',
      error('All player responses are invalid. Your IP is likely being blocked by Youtube'),
      'blocked',
      1,
    ],
    [
      'a rate limit',
      error(
        "Video unavailable. This content isn't available, try again later. The current session has been rate-limited",
      ),
      'rate-limited',
      1,
    ],
    [
      'a 429 on captions',
      {
        downloadError:
          "ERROR: Unable to download video subtitles for 'en': HTTP Error 429: Too Many Requests",
      },
      'rate-limited',
      2,
    ],
  ])('%s ends the calls of that run, with one warning', async (_, trouble, reason, calls) => {
    const reader = await startReader([video('first', 1, trouble), video('second', 0)], {
      settings: { search: true },
    });
    const run = await reader.run(2);
    expect(run).toMatchObject({ read: [], described: ['first', 'second'] });
    expect(run.error).toBeUndefined();
    expect(run.calls).toHaveLength(calls);
    expect(run.warnings).toEqual([expect.stringContaining('not called again in this run')]);
    expect([reader.stateOf('first'), reader.stateOf('second')]).toEqual([
      `pending:${reason}`,
      `pending:${reason}`,
    ]);
  });

  test('a missing yt-dlp is one warning, and its videos are read as soon as it is there', async () => {
    const reader = await startReader([video('first', 1), video('second', 0)], {
      settings: { yt_dlp: './absent' },
    });
    expect((await reader.run(2)).warnings).toEqual([
      expect.stringMatching(/ENOENT.*Install a current yt-dlp/),
    ]);
    reader.settings = {};
    expect((await reader.run(2)).read).toEqual(['first', 'second']);
  });

  test('a hung yt-dlp is ended with the processes that it started', async () => {
    const videos = [video('first', 1, { hangs: true }), video('second', 0)];
    const reader = await startReader(videos, { settings: { yt_dlp_timeout_ms: 5000 } });
    expect(await reader.run(2)).toMatchObject({
      read: ['second'],
      warnings: [expect.stringContaining('timed out')],
    });
    const helper = Number(readFileSync(join(reader.site.folder, 'helper.pid'), 'utf8'));
    const isRunning = () => {
      try {
        process.kill(helper, 0);
        // In a container, nothing may come to collect an ended process.
        return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${helper}/stat`, 'utf8'));
      } catch {
        return false;
      }
    };
    await vi.waitFor(() => expect(isRunning()).toBe(false), 10_000);
  });
});

describe('what yt-dlp is asked', () => {
  const translated = [{ url: 'http://127.0.0.1/captions?lang=de&tlang=en' }];

  test.each([
    [{ subtitles: { de: [], 'en-US': [], en: [] } }, '--write-subs en'],
    [{ subtitles: { live_chat: [], 'en-GB': [] } }, '--write-subs en-GB'],
    [
      { subtitles: { live_chat: [] }, automatic_captions: { en: [], 'en-orig': [] } },
      '--write-auto-subs en-orig',
    ],
    [{ automatic_captions: { en: [{ url: 'http://127.0.0.1/captions' }] } }, '--write-auto-subs en'],
    [{ automatic_captions: { en: translated, 'en-de': [] } }, undefined],
  ])('the track for %j', async (info, expected) => {
    const reader = await startReader([video('first', 1, { info })]);
    const args = (await reader.run(2)).calls[1]?.args.join(' ');
    expect(args && /(--write\S+) --sub-langs (\S+)/.exec(args).slice(1).join(' ')).toBe(expected);
  });

  test('it may take any format, and gets five seconds between two videos', async () => {
    const videos = [video('first', 1), video('second', 0)];
    const reader = await startReader(videos, { settings: { yt_dlp_delay_ms: undefined } });
    const { calls, waits } = await reader.run(2);
    expect(calls.map(({ args }) => args[args.indexOf('-f') + 1])).toEqual(Array(4).fill('b*/mhtml'));
    expect(waits).toEqual([5000]);
  });

  test('it gets the configured address, no configuration of its own, and no secret', async () => {
    const env = {
      YOUTUBE_API_KEY: API_KEY,
      GITHUB_TOKEN: 'hush',
      'INPUT_GITHUB-TOKEN': 'hush',
      DB: 'x://me:hush@db',
      LANG: 'C',
      HTTPS_PROXY: 'http://runner:letmein@127.0.0.1:1',
    };
    const reader = await startReader([video('-dash', 1)], { env });
    const [call] = (await reader.run(2)).calls;
    expect(call.args.slice(0, 2)).toEqual(['--ignore-config', '--no-update']);
    expect(call.args.slice(-2)).toEqual(['--', `${reader.site.url}/watch?v=-dash______`]);
    expect(call.env).toMatchObject({ LANG: 'C', HTTPS_PROXY: env.HTTPS_PROXY });
    expect(JSON.stringify(call.env)).not.toMatch(/hush|example-api-key/);
  });
});

// The stand-in answers the look-up, with caption addresses on loopback, and hands the download on.
test.skipIf(!process.env.YT_DLP)(
  'the real yt-dlp fetches one track, and reports an empty body and a 429',
  async () => {
    const json3 = { events: [{ tStartMs: 7000, segs: [{ utf8: SPEECH }] }] };
    const answers = {
      '/written.json3': { json: json3 },
      '/spoken.vtt': { body: rollingVtt({ 30: SPEECH }) },
      '/empty.json3': { body: '', headers: { 'content-length': '0' } },
      '/limited.json3': { status: 429, body: '' },
    };
    const server = await startServer(({ url }) => answers[url.pathname] ?? { status: 404, body: '' });
    const track = (name, ...formats) => formats.map((ext) => ({ ext, url: `${server.url}/${name}.${ext}` }));
    const withTracks = (name, day, tracks) =>
      video(name, day, {
        info: {
          extractor: 'youtube',
          extractor_key: 'Youtube',
          formats: [{ format_id: '18', ext: 'mp4', url: `${server.url}/video.mp4` }],
          ...tracks,
        },
      });
    const reader = await startReader([
      withTracks('written', 4, {
        subtitles: { de: track('de', 'json3'), 'en-US': track('written', 'vtt', 'json3') },
      }),
      withTracks('spoken', 3, {
        formats: [
          { format_id: 'sb0', ext: 'mhtml', vcodec: 'none', acodec: 'none', url: `${server.url}/sb` },
        ],
        automatic_captions: { 'en-orig': track('spoken', 'vtt'), en: track('en', 'vtt') },
      }),
      withTracks('empty', 2, { subtitles: { en: track('empty', 'json3') } }),
      withTracks('limited', 1, { subtitles: { en: track('limited', 'json3') } }),
    ]);
    reader.site.realYtDlp = process.env.YT_DLP;

    const { items } = await reader.run(5);
    expect(
      items.slice(0, 2).map(({ text, notes, timeline }) => [text, notes[0], timeline.seconds[0]]),
    ).toEqual([
      [SPEECH, "from the creator's captions", 7],
      [SPEECH, 'from automatic captions', 30],
    ]);
    expect([reader.stateOf('empty'), reader.stateOf('limited')]).toEqual([
      'pending:bad-captions',
      'pending:rate-limited',
    ]);
    expect(new Set(server.requests.map(({ url }) => url.pathname))).toEqual(new Set(Object.keys(answers)));
  },
);
