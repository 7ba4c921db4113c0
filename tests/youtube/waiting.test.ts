import { describe, expect, test } from 'vitest';
import {
  API_KEY,
  BOT_CHECK,
  channelsYaml,
  PILOT,
  rollingVtt,
  SPEECH,
  startReader,
  video,
} from '../support/youtube';

const supplied = (name, content = rollingVtt({ 0: SPEECH })) => ({
  [`aurora-monitor/captions/${name}`]: content,
});

describe('a video with no transcript', () => {
  test('is described once, tried with growing gaps for 30 days, and then given up aloud', async () => {
    const reader = await startReader([video('stuck', 0, { error: BOT_CHECK, description: 'On tankers.' })]);
    expect((await reader.run(0)).items).toMatchObject([
      {
        text: 'Farlight tutorial: stuck\nOn tankers.',
        notes: ['from the title and description only'],
        provisional: true,
      },
    ]);
    expect(reader.section(1, 'Videos waiting')[0]).toBe(
      'Farlight tutorial: stuck: by Example Pilot, waiting since 2026-02-28: YouTube blocked yt-dlp with a bot check',
    );
    const tries = [];
    for (let day = 0; day <= 41; day++) {
      const run = await reader.run(day);
      expect(run.items).toEqual([]);
      if (run.calls.length > 0) tries.push(day);
    }
    expect(tries).toEqual([1, 2, 3, 5, 8, 12, 17, 23, 30]);
    expect(reader.section(41, 'Videos waiting')).toBeUndefined();
    expect(reader.section(41, 'Videos given up')[0]).toContain('no transcript came in 30 days');
  });

  test('from the backfill is read in steady state, however old, and when the feed has dropped it', async () => {
    const reader = await startReader([video('ancient', -900, { captions: undefined })]);
    await reader.backfill(1);
    reader.site.videos = [video('ancient', -900)];
    reader.site.intercept = () => ({ status: 404, body: '' });
    expect((await reader.run(20)).read).toEqual(['ancient']);
  });

  test('is waited for until its premiere', async () => {
    const reader = await startReader([video('premiere', 0, { error: 'ERROR: Premieres in 40 days' })]);
    for (const day of [1, 31]) await reader.run(day);
    reader.site.videos = [video('premiere', 0, { captions: undefined })];
    await reader.run(41);
    reader.site.videos = [video('premiere', 0)];
    expect((await reader.run(42)).read).toEqual(['premiere']);
  });

  test('past the limit of downloads is read by the next run', async () => {
    const reader = await startReader([video('first', 1), video('second', 0)], {
      settings: { max_downloads: 1 },
    });
    expect(await reader.run(2)).toMatchObject({ read: ['first'], described: ['second'] });
    expect((await reader.run(3)).read).toEqual(['second']);
  });

  test('of a removed channel is not asked for', async () => {
    const reader = await startReader([video('stuck', 1, { captions: undefined })]);
    await reader.run(2);
    reader.write({ 'aurora-monitor/channels.yaml': channelsYaml({ id: PILOT, active: false }) });
    reader.site.requests.length = 0;
    expect([(await reader.run(3)).calls, reader.site.requests]).toEqual([[], []]);
  });
});

test('a transcript with fewer than three terms is done, and not matched', async () => {
  const reader = await startReader([
    video('chat', 1, { captions: rollingVtt({ 0: 'my tanker in farlight' }) }),
  ]);
  expect((await reader.run(2)).batches[0]).toMatchObject({ items: [], transcripts: 1 });
  expect(reader.stateOf('chat')).toBe('done:few-terms');
});

describe('a supplied caption file', () => {
  test('comes before yt-dlp, is read once, and again when it changes', async () => {
    const reader = await startReader([video('given', 1)], { files: supplied('given______.en.vtt') });
    expect(await reader.run(2)).toMatchObject({ read: ['given'], calls: [] });
    expect((await reader.run(3)).items).toEqual([]);
    reader.write(supplied('given______.en.vtt', rollingVtt({ 0: `${SPEECH} indeed` })));
    expect((await reader.run(4)).items).toMatchObject([{ text: `${SPEECH} indeed` }]);
  });

  test('reopens a private, a filtered and an old video', async () => {
    const reader = await startReader([
      video('private', 1, { error: 'ERROR: Private video' }),
      video('filtered', 0, { title: 'Episode 3' }),
      video('old', -50),
    ]);
    await reader.run(2);
    const srt = Buffer.from(`\ufeff1\r\n00:00:01,000 --> 00:00:04,000\r\n${SPEECH}\r\n`, 'utf16le');
    reader.write({
      ...supplied('private____.vtt'),
      ...supplied('filtered___.SRT', srt),
      ...supplied('Old [old________].en.vtt'),
    });
    const { items } = await reader.run(60);
    expect(items.map(({ title, text }) => [title, text])).toEqual([
      ['Farlight tutorial: private', SPEECH],
      ['Episode 3', SPEECH],
      ['Farlight tutorial: old', SPEECH],
    ]);
  });

  test('that is empty, too large or for no listed video gets one line, and its video still waits', async () => {
    const files = {
      ...supplied('empty______.vtt', ''),
      ...supplied('huge_______.vtt', Buffer.alloc(21 * 1024 * 1024)),
      ...supplied('stray______.vtt'),
      ...supplied('README.md', 'Put caption files here.'),
    };
    const reader = await startReader([video('empty', 1), video('huge', 0)], {
      files,
      settings: { yt_dlp: false },
    });
    expect((await reader.run(2)).warnings).toEqual([
      expect.stringContaining('empty______.vtt was not read: it is empty'),
      expect.stringContaining('limit of 20 MB'),
      expect.stringContaining('stray______.vtt belongs to no listed video'),
    ]);
    expect(reader.stateOf('empty')).toBe('pending:no-yt-dlp');
  });
});

test('the cursor stays small for 13,000 videos, and a file still reopens one of years ago', async () => {
  const title = (at) => `${at % 10 ? 'Lentil soup' : 'Farlight'} ${'and so on '.repeat(10)}`;
  const videos = Array.from({ length: 13_000 }, (_, at) =>
    video(`v${at}`, -Math.floor(at / 4), { title: title(at), captions: '' }),
  );
  const reader = await startReader(videos, {
    env: { YOUTUBE_API_KEY: API_KEY },
    settings: { yt_dlp: false },
  });
  reader.site.of = () => videos;
  expect((await reader.backfill(1)).warnings).toEqual([
    expect.stringContaining('the oldest 300 are given up'),
  ]);
  const nested = { sources: { youtube: { cursor: reader.cursor } } };
  expect(JSON.stringify(nested, null, 2).length).toBeLessThan(550_000);

  reader.write(supplied('v9001______.vtt'));
  expect((await reader.run(2)).items).toMatchObject([
    { title: 'Video v9001______', author: 'Example Pilot', publishedAt: '2020-01-01T00:00:00.000Z' },
  ]);
});
