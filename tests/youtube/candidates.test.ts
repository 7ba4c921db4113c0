import { expect, test } from 'vitest';
import { API_KEY, BOT_CHECK, channelId, channelsYaml, PILOT, startReader, video } from '../support/youtube';

const [BUSY, IDLE, COOK, REMOVED] = ['busy', 'idle', 'cook', 'removed'].map(channelId);
const link = (path) => `https://www.youtube.com/${path}`;
const world = () => [
  video('own', -20),
  ...[1, 2, 3].map((at) => video(`busy${at}`, -at, { channel: BUSY, language: 'en' })),
  video('idle', -300, { channel: IDLE, title: 'Farlight, part 1' }),
  video('cook', 0, { channel: COOK, title: 'Lentil soup' }),
  video('removed', 0, { channel: REMOVED }),
];
const files = { 'aurora-monitor/channels.yaml': channelsYaml(PILOT, { id: REMOVED, active: false }) };

test('the monthly search proposes channels against the criteria, but none that is or was listed', async () => {
  const reader = await startReader(world(), {
    files,
    env: { YOUTUBE_API_KEY: API_KEY },
    settings: { search: true },
  });
  const searches = () => reader.site.requests.filter(({ url }) => url.pathname === '/v3/search');
  await reader.run(1);
  expect(reader.section(8, 'Candidate')).toEqual([
    'Listed Name: found by the monthly search; qualifies. 3 videos on the subject in 12 months (3): yes; an upload in 6 months (2026-02-27): yes; English: yes; mainly tutorials or mechanics (3 of 3 titles say so): yes',
    expect.stringMatching(
      /does not qualify.*12 months \(1\): no.*6 months \(2025-05-04\): no; English: unknown/,
    ),
    expect.stringContaining('channels add'),
  ]);
  await reader.run(30);
  expect(searches().map(({ url }) => url.searchParams.get('q'))).toEqual(['Farlight']);
  await reader.run(31);
  expect(searches()).toHaveLength(2);
  expect(reader.section(31, 'Candidate')).toBeUndefined();
});

test('with no key, yt-dlp searches at the configured address and the feed is judged', async () => {
  const reader = await startReader(world(), { files, settings: { search: 'Farlight 4X' } });
  const { calls } = await reader.run(1);
  expect(calls.map(({ args }) => args.at(-1))).toEqual([
    `${reader.site.url}/results?search_query=Farlight+4X`,
  ]);
  expect(reader.section(1, 'Candidate')[0]).toContain('may qualify');
});

test('links from other sources lead to their channels', async () => {
  const reader = await startReader(world(), { files, env: { YOUTUBE_API_KEY: API_KEY } });
  reader.site.handles['@idle'] = IDLE;
  reader.leads = [
    'watch?v=busy1______',
    'watch?v=busy2______',
    'watch?v=own________',
    '@idle',
    '@nobody',
    `channel/${COOK}`,
  ].map(link);
  await reader.run(1);
  expect(reader.section(1, 'Candidate').slice(0, -1)).toEqual([
    expect.stringContaining('linked in another source; qualifies'),
    expect.stringContaining('linked in another source; does not qualify'),
  ]);
});

test('a link that cannot be followed is shown as unchecked, and checked when it can be', async () => {
  const reader = await startReader(world(), { files });
  reader.leads = [link('watch?v=busy1______')];
  reader.site.ytDlpError = BOT_CHECK;
  await reader.run(1);
  expect(reader.section(1, 'Candidate')[0]).toMatch(/video busy1.*not checked/);
  reader.site.ytDlpError = undefined;
  await reader.run(2);
  expect(reader.section(2, 'Candidate').slice(0, -1)).toEqual([expect.stringContaining('may qualify')]);
});

test('a linked video stays a candidate when yt-dlp does not name its channel', async () => {
  const reader = await startReader([...world(), video('stray', 0, { channel: null })], { files });
  reader.leads = [link('watch?v=stray______')];
  await reader.run(1);
  expect(reader.section(1, 'Candidate')[0]).toMatch(/video stray.*not checked/);
});

test('a channel is flagged after 12 months with no video on the subject', async () => {
  const reader = await startReader([video('last', -300), video('soup', 0, { title: 'Lentil soup' })]);
  await reader.backfill(1);
  expect(reader.section(60, 'Channels to review')).toBeUndefined();
  expect(reader.section(70, 'Channels to review')).toEqual([
    expect.stringContaining('the last was on 2025-05-04'),
  ]);
});
