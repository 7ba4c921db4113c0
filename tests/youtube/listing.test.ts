import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  API_KEY,
  BOT_CHECK,
  channelId,
  channelsYaml,
  onDay,
  PILOT,
  startReader,
  video,
} from '../support/youtube';

const OTHER = channelId('exampleOther');
const CHANNELS = 'aurora-monitor/channels.yaml';
const withKey = (more) => ({ env: { YOUTUBE_API_KEY: API_KEY }, ...more });
const noYtDlp = { settings: { yt_dlp: false } };
const soup = (name, day, more) => video(name, day, { title: 'Lentil soup', ...more });
const many = (count, make) => Array.from({ length: count }, (_, at) => make(`v${at}`, -at));
const QUOTA = { status: 403, json: { error: { errors: [{ reason: 'quotaExceeded' }] } } };

describe('by the feed', () => {
  test('credits the channel, and downloads only what passes the first filter', async () => {
    const reader = await startReader([
      video('new', 9),
      soup('described', 8, { description: 'While playing Farlight' }),
      soup('soup', 7),
      video('old', 2),
    ]);
    const run = await reader.run(10);
    expect(run.read).toEqual(['new', 'described']);
    expect(run.calls).toHaveLength(4);
    expect(run.batches.map(({ scanned, transcripts }) => [scanned, transcripts])).toEqual([
      [1, 1],
      [1, 1],
      [2, 0],
    ]);
    expect(run.items[0]).toMatchObject({
      title: 'Farlight tutorial: new',
      author: 'Example Pilot',
      publishedAt: onDay(9),
      url: `${reader.site.url}/watch?v=new________`,
      parentUrl: `${reader.site.url}/channel/${PILOT}`,
      notes: ['from automatic captions'],
    });
    expect(await reader.run(11)).toMatchObject({ items: [], calls: [] });
  });

  test('leaves no video out where the manual and the configuration name no subject', async () => {
    const reader = await startReader([video('new', 9)], { terms: { subject: [], glossary: [] } });
    expect(await reader.run(10)).toMatchObject({
      read: ['new'],
      warnings: [expect.stringContaining('manual.terms')],
    });
  });

  test('counts an unreadable entry once', async () => {
    const reader = await startReader([video('new', 9), video('odd', 9, { published: 'never' })], noYtDlp);
    const malformedOn = async (day) => (await reader.run(day)).batches.at(-1).malformed;
    expect([await malformedOn(10), await malformedOn(11)]).toEqual([1, 0]);
  });

  test('does not take a mistyped id for an outage', async () => {
    const reader = await startReader([], { files: { [CHANNELS]: channelsYaml(PILOT.slice(0, -1)) } });
    expect((await reader.run(10)).warnings).toEqual([expect.stringContaining('22 more characters')]);
  });

  test.each([404, 500])(
    'a %i is a warning for three days, then a failure, and loses nothing',
    async (status) => {
      const reader = await startReader([video('before', 0)]);
      await reader.run(1);
      reader.site.videos.push(video('during', 2));
      reader.site.intercept = () => ({ status, body: '' });
      for (const day of [2, 3, 4]) {
        const run = await reader.run(day);
        expect([run.error, run.warnings]).toEqual([undefined, [expect.stringContaining(`HTTP ${status}`)]]);
      }
      expect((await reader.run(5)).error).toMatch(/since 2026-03-02. Check its id/);
      expect(reader.section(5, 'Channels not fully')).toEqual([
        'Example Pilot: could not be listed since 2026-03-02',
      ]);
      reader.site.intercept = undefined;
      expect((await reader.run(25)).read).toEqual(['during']);
    },
  );

  test('a wrong id or a page in place of a feed fails the source after the other channels are read', async () => {
    const reader = await startReader([video('good', 1)], {
      files: { [CHANNELS]: channelsYaml('@oops', OTHER, PILOT) },
    });
    reader.site.intercept = (url) => url.search.includes(OTHER) && { body: '<html>Consent</html>' };
    const run = await reader.run(2);
    expect(run.read).toEqual(['good']);
    expect(run.error).toMatch(/@oops.*no channel id.*exampleOther.*HTML page/);
  });

  test('more uploads than a feed holds are found through yt-dlp, or else named as a gap', async () => {
    for (const error of [undefined, BOT_CHECK]) {
      const reader = await startReader([soup('start', -40)]);
      await reader.backfill(-30);
      reader.site.videos.push(video('buried', -20), video('ancient', -400), ...many(15, soup));
      reader.site.ytDlpError = error;
      expect((await reader.run(1)).read).toEqual(error ? [] : ['buried']);
      expect(reader.section(1, 'Channels not fully')).toEqual(
        error && [expect.stringContaining('back to 2026-02-14')],
      );
    }
  });

  test.skipIf(!process.env.SHARED_DIR).each([
    ['feed-nasa-2026.xml', 15, 'NASA'],
    ['feed-one-entry-2024.xml', 1, 'Kotlin by JetBrains'],
  ])('the recorded %s', async (name, count, creator) => {
    const reader = await startReader([], noYtDlp);
    reader.site.intercept = () => ({
      body: readFileSync(join(process.env.SHARED_DIR, 'samples/youtube', name)),
    });
    expect((await reader.backfill(300)).batches).toMatchObject([{ scanned: count, malformed: 0 }]);
    expect(reader.cursor.channels[PILOT].name).toBe(creator);
  });
});

describe('by the Data API', () => {
  test('filters by length and language before any download, where they are known', async () => {
    const reader = await startReader(
      [
        video('short', 1, { duration: 'PT1M59S' }),
        video('long', 1, { duration: 'P1DT1S' }),
        video('german', 1, { language: 'de' }),
        video('upcoming', 1, { duration: 'P0D', broadcast: 'upcoming' }),
        video('unknown', 1),
        video('limit', 1, { duration: 'PT3H', language: 'en-GB' }),
      ],
      withKey(),
    );
    const run = await reader.run(2);
    expect(run).toMatchObject({ read: ['unknown', 'limit'], described: ['upcoming'] });
    expect(run.calls).toHaveLength(4);
    expect(reader.site.requests.map(({ url }) => url.pathname)).toEqual([
      '/v3/channels',
      '/v3/playlistItems',
      '/v3/videos',
    ]);
  });

  test('a backfill pages to the first video; steady state stops at the first old page', async () => {
    const reader = await startReader(many(120, video), withKey(noYtDlp));
    expect((await reader.backfill(1)).described).toHaveLength(120);
    expect((await reader.backfill(1)).batches).toEqual([]);
    reader.site.requests.length = 0;
    await reader.run(2);
    expect(reader.site.requests).toHaveLength(2);
  });

  test('a spent quota is one warning; the feed stands in, and the backfill stays open', async () => {
    const reader = await startReader(many(60, video), withKey(noYtDlp));
    reader.site.intercept = (url) => url.searchParams.has('pageToken') && QUOTA;
    const run = await reader.backfill(1);
    expect([run.described.length, run.unfinished, run.error]).toEqual([15, true, undefined]);
    expect(run.warnings.filter((line) => line.includes('quota'))).toHaveLength(1);
    reader.site.intercept = undefined;
    expect((await reader.backfill(2)).described).toHaveLength(45);
  });

  test('a refused key and an unknown channel fail the source', async () => {
    const reader = await startReader([video('good', 1)], { env: { YOUTUBE_API_KEY: 'wrong-key' } });
    expect(await reader.run(2)).toMatchObject({
      read: ['good'],
      error: expect.stringContaining('refused the key'),
    });
    await expect(reader.check()).rejects.toThrow('refused the key');
    reader.env = withKey().env;
    expect(await reader.check()).toBe('1 active channel; Example Pilot lists 1 videos; yt-dlp 2026.08.19');
    reader.write({ [CHANNELS]: channelsYaml(OTHER) });
    expect((await reader.run(3)).error).toContain('knows no channel');
  });
});

describe('a backfill with no key', () => {
  test('pages through both tabs with yt-dlp, and takes the exact date from the video', async () => {
    const reader = await startReader([
      ...many(510, soup),
      video('deep', -600),
      video('stream', -700, { tab: 'streams' }),
    ]);
    const run = await reader.backfill(1);
    expect(run.items.map(({ publishedAt }) => publishedAt)).toEqual([onDay(-600), onDay(-700)]);
    expect(reader.section(1, 'Channels not fully')).toBeUndefined();
  });

  test('says how far the feed went back, and a later one goes deeper', async () => {
    const reader = await startReader([...many(15, soup), video('deep', -100)]);
    reader.site.ytDlpError = BOT_CHECK;
    expect((await reader.backfill(1)).unfinished).toBeUndefined();
    expect(reader.section(1, 'Channels not fully')).toEqual([expect.stringContaining('back to 2026-02-14')]);
    reader.site.ytDlpError = undefined;
    expect((await reader.backfill(2)).read).toEqual(['deep']);
  });

  test('stays open while no channel could be listed, or at the limit of downloads', async () => {
    const reader = await startReader([], { settings: { max_downloads: 2 } });
    expect((await reader.backfill(1)).unfinished).toBe(true);
    reader.site.videos.push(...many(3, video));
    expect(await reader.backfill(1)).toMatchObject({ read: ['v0', 'v1'], described: [], unfinished: true });
    expect(await reader.backfill(1)).toMatchObject({ read: ['v2'], unfinished: undefined });
  });

  test('a channel added later gives its recent videos, and the rest to a second backfill', async () => {
    const later = [video('recent', 19, { channel: OTHER }), video('earlier', 5, { channel: OTHER })];
    const reader = await startReader([video('first', 0), ...later]);
    await reader.backfill(1);
    reader.write({ [CHANNELS]: channelsYaml(PILOT, { id: OTHER }) });
    expect(await reader.run(20)).toMatchObject({ read: ['recent'], items: [{ author: 'Listed Name' }] });
    expect((await reader.backfill(21)).read).toEqual(['earlier']);
  });
});
