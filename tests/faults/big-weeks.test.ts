import { expect, test } from 'vitest';
import { NEWS, startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march, rowsOf } from '../support/scenario';

test('a digest past GitHub’s size goes on in replies, with no row dropped', async () => {
  const scenario = await startForumScenario();
  const posts = Array.from({ length: 500 }, (_, index) => scenario.post(EVIDENCE[101 + (index % 7)]));
  await scenario.expectPromiseKept(posts);
  const digest = scenario.github.discussions[1];
  expect(digest.body).toMatch(/## Matched \(500 items\)[^]*## Triage[^]*## Statistics/);
  expect(digest.replies.length).toBeGreaterThan(1);
  for (const { body } of digest.replies)
    expect(body).toMatch(/^## Matched \(continued\)\n\n<details>.*\n\n\| ID \|/);
  for (const { body } of [digest, ...digest.replies, ...scenario.github.comments]) {
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(60_000);
  }
});

test('comments past the cap wait in the outbox, and the longest-waiting go first', async () => {
  const scenario = await startForumScenario({ config: { github: { write_delay_ms: 0, max_comments: 2 } } });
  const posts = [104, 105, 106].map((issue) => scenario.post(EVIDENCE[issue]));
  expect(await scenario.run(march(3))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 comments, 1 in the outbox'),
  });
  posts.push(...[101, 102].map((issue) => scenario.post(EVIDENCE[issue], 4)));
  await scenario.run(march(4));
  expect(
    scenario.github.comments
      .slice(0, 3)
      .map(({ issue }) => issue)
      .sort(),
  ).toEqual([104, 105, 106]);
  await scenario.expectPromiseKept(posts);
});

test('triage shows its best ten, folds the rest that it keeps, and counts the others', async () => {
  const { post, run, github } = await startForumScenario({ config: { digest: { max_triage: 40 } } });
  for (let count = 0; count < 60; count++) post(NEWS);
  await run(march(8));
  const digest = github.discussions[1];
  expect(rowsOf(digest)).toHaveLength(40);
  expect(digest.body).toContain('<summary>Expanded detail (30 items)</summary>');
  expect(digest.body).toContain('Triage items: 60 (the 20 that ranked lowest are not listed)');
});
