import { expect, test } from 'vitest';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';

const nth =
  (wanted, count = 1) =>
  (operation) =>
    wanted.test(operation) && --count === 0;

test.each([
  ['the outbox is committed', /Commit/, 1],
  ['the first comment', /comments/, 1],
  ['the last comment', /comments/, 2],
  ['the digest', /Create/, 1],
  ['the deliveries are committed', /Commit/, 2],
])('a run killed after %s is made good the next day', async (_, operation, count) => {
  const scenario = await startForumScenario();
  const posts = [scenario.post(EVIDENCE[103]), scenario.post(EVIDENCE[105])];
  await scenario.killAfter(nth(operation, count), (options) => scenario.run(march(8), [], options));
  posts.push(scenario.post(EVIDENCE[103].replace('Dense', 'All dense'), 9));
  await scenario.run(march(9));
  await scenario.expectPromiseKept(posts);
  expect(scenario.github.discussions.flatMap(({ replies }) => replies)).toEqual([]);
});

test('a digest whose run was killed is not repeated when the next run comes weeks later', async () => {
  const scenario = await startForumScenario();
  const post = scenario.post(EVIDENCE[103]);
  await scenario.killAfter(nth(/Create/), (options) => scenario.run(march(8), [], options));
  await scenario.expectPromiseKept([post], 29);
});

test.each([/Commit/, /Create/])(
  'a backfill killed after %s needs only steady state to end',
  async (operation) => {
    const scenario = await startForumScenario({ backfilled: false });
    await scenario.killAfter(nth(operation), (options) => scenario.backfill(march(2), [], options));
    await scenario.expectPromiseKept([scenario.post(EVIDENCE[103])]);
  },
);

test.each([/trees/, /git\/commits/, /refs/])(
  'a backfill killed after %s of a new state branch can run again',
  async (operation) => {
    const scenario = await startForumScenario({
      backfilled: false,
      config: { state: { branch: 'monitor-state' } },
    });
    await scenario.killAfter(nth(operation), (options) => scenario.backfill(march(2), [], options));
    await scenario.backfill(march(2));
    await scenario.expectPromiseKept([scenario.post(EVIDENCE[103])]);
  },
);

test('a long backfill that is killed half-way goes on in the daily run, from where it was', async () => {
  const scenario = await startForumScenario({ backfilled: false });
  scenario.forum.addPosts(1500);
  const recent = scenario.post(EVIDENCE[104], 1);
  await scenario.killAfter(nth(/Commit/), (options) => scenario.backfill(march(2), [], options));
  scenario.forum.requests.length = 0;
  expect(await scenario.run(march(3))).toMatchObject({ code: 0 });
  expect(scenario.forum.requests.length).toBeLessThan(20);
  expect(scenario.github.discussions[0].body).toContain('Posts scanned: 1502');
  expect(scenario.told(recent)).toEqual([0, 1]);
  await scenario.expectPromiseKept([scenario.post(EVIDENCE[103], 4)]);
});

test.each([/Create/, /Reply/])(
  'a long digest whose run was killed after %s gets its other rows',
  async (operation) => {
    const scenario = await startForumScenario();
    const posts = Array.from({ length: 400 }, (_, index) => scenario.post(EVIDENCE[101 + (index % 7)]));
    await scenario.killAfter(nth(operation), (options) => scenario.run(march(8), [], options));
    await scenario.expectPromiseKept(posts, 9);
    expect(scenario.github.discussions).toHaveLength(2);
  },
);
