import { expect, test } from 'vitest';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';

const weeks = ({ titles }) =>
  titles()
    .slice(1)
    .map((title) => title.slice(-10));

test('posts Sunday’s digest on Monday when Sunday’s run was missed', async () => {
  const scenario = await startForumScenario();
  const post = scenario.post(EVIDENCE[103]);
  for (const day of [7, 9]) await scenario.run(march(day));
  expect(weeks(scenario)).toEqual(['2026-03-08']);
  expect(scenario.told(post)).toEqual([1, 1]);
});

test('two runs on one Sunday post one digest, and the second’s findings wait a week', async () => {
  const scenario = await startForumScenario();
  await scenario.run(march(8, 0));
  const post = scenario.post(EVIDENCE[103], 8);
  await scenario.run(march(8, 23));
  expect([weeks(scenario), scenario.told(post)]).toEqual([['2026-03-08'], [1, 0]]);
  await scenario.expectPromiseKept([post]);
});

test('five weeks with no run merge into one digest', async () => {
  const scenario = await startForumScenario();
  const posts = [3, 12, 20, 33].map((day, index) => scenario.post(EVIDENCE[101 + index], day));
  await scenario.expectPromiseKept(posts, 38);
  expect(weeks(scenario)).toEqual(['2026-04-05']);
});

test('the first digest follows a Sunday’s backfill by a week', async () => {
  const scenario = await startForumScenario({ backfilled: false });
  await scenario.backfill(march(1));
  for (const day of [1, 7, 8]) await scenario.run(march(day, 12));
  expect(weeks(scenario)).toEqual(['2026-03-08']);
});

test('at the turn of the year the evidence goes on in a new file, and the old one still counts', async () => {
  const scenario = await startForumScenario();
  const { github, run } = scenario;
  await run('2026-12-27T08:00:00Z');
  const post = scenario.post(EVIDENCE[103], 306);
  github.addReply(github.discussions[0], '/monitor accept all');
  for (const day of ['2027-01-01', '2027-01-03', '2027-01-04']) await run(day);
  expect(weeks(scenario)).toEqual(['2026-12-27', '2027-01-03']);
  expect([scenario.told(post), scenario.told(scenario.old)]).toEqual([
    [1, 1],
    [1, 1],
  ]);
  expect(github.file('aurora-monitor/evidence/2026.jsonl')).not.toContain('nebulae');
  expect(github.file('aurora-monitor/evidence/2027.jsonl')).toContain('nebulae');
});

test('a backfill run twice posts one report, and leaves new posts to steady state', async () => {
  const scenario = await startForumScenario();
  const post = scenario.post(EVIDENCE[103]);
  for (const day of [2, 4]) expect(await scenario.backfill(march(day))).toMatchObject({ code: 0 });
  expect([scenario.github.discussions.length, scenario.github.comments]).toEqual([1, []]);
  await scenario.expectPromiseKept([post]);
});
