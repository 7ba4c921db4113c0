import { expect, test } from 'vitest';
import { API_KEY, BOT_CHECK, PILOT, startReader, video } from '../support/youtube';

const UNAVAILABLE = 'ERROR: [youtube] ID: Video unavailable';
const historyOf = ({ items }) =>
  Object.fromEntries(items.map(({ id, history = false }) => [id.replace(/_+$/, ''), history]));

test('three unavailable videos in a row end the calls, and none of them is lost', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const reader = await startReader(names.map((name, at) => video(name, 4 - at, { error: UNAVAILABLE })));
  const blocked = await reader.run(5);
  expect(blocked.calls).toHaveLength(3);
  expect(blocked.warnings).toEqual([expect.stringMatching(/seems to have blocked.*not called again/)]);
  expect(reader.section(5, 'Videos waiting')).toHaveLength(5);

  // The first three are truly dead, and must not keep the fourth from its turn.
  reader.site.videos[3] = video('d', 1);
  expect((await reader.run(6)).read).toEqual(['d']);
});

test('what a blocked backfill listed stays history, unlike a later video or a premiere', async () => {
  const premiere = video('premiere', 1, { error: 'ERROR: Premieres in 2 days' });
  const reader = await startReader([premiere, video('old', 0, { error: BOT_CHECK })]);
  await reader.backfill(1);
  reader.site.videos = [video('premiere', 1), video('old', 0), video('later', 3)];
  expect(historyOf(await reader.run(4))).toEqual({ later: false, old: true, premiere: false });
});

test('a later backfill asks at once, and reopens what expired, also from the archive', async () => {
  const others = Array.from({ length: 1000 }, (_, at) => video(`soup${at}`, 0, { title: 'Lentil soup' }));
  const reader = await startReader([video('first', 1), ...others, video('last', -300)], {
    env: { YOUTUBE_API_KEY: API_KEY },
  });
  reader.site.ytDlpError = BOT_CHECK;
  await reader.backfill(1);
  expect((await reader.backfill(1)).calls).toHaveLength(1);
  await reader.run(32);
  expect([reader.stateOf('first'), reader.stateOf('last')]).toEqual(['final:expired', undefined]);

  reader.site.ytDlpError = undefined;
  expect((await reader.run(33)).read).toEqual([]);
  const again = await reader.backfill(34);
  expect(historyOf(again)).toEqual({ first: true, last: true });
  expect(again.items[1].title).toBe('Farlight tutorial: last');
  expect((await reader.backfill(35)).calls).toEqual([]);
});

test('a cursor of 1.0 gives up its history as history, and its gone videos to a backfill', async () => {
  const reader = await startReader([video('fresh', 1), video('old', -90), video('gone', -91)]);
  const videos = {
    fresh______: '2026-03-01T09:00:00Z pending:blocked since=2026-03-02 tried=2026-03-02 | Farlight 3',
    old________: '2025-11-30T09:00:00Z pending:blocked since=2026-03-02 | Farlight 2',
    gone_______: '2025-11-29T09:00:00Z final:gone | Farlight 1',
  };
  reader.cursor = {
    channels: { [PILOT]: { history: 'whole', listedAt: '2026-03-02T09:00:00.000Z', videos } },
  };
  expect(historyOf(await reader.run(3))).toEqual({ fresh: false, old: true });
  expect(historyOf(await reader.backfill(4))).toEqual({ gone: true });
});
