// The checklist of an issue with several claims, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { writeFiles } from '../support/bundle';
import { EVIDENCE } from '../support/scenario';
import { startSettling } from '../support/settling';

const SCOOPS = 'Fuel scoops work only in orbit of a gas giant, and harvest 3,000 litres a day.';

test('an issue with several claims and some evidence has one checklist, which is edited in place', async () => {
  const scenario = await startSettling({ settle: { checklists: true } });
  const { github, day, post, pull } = scenario;
  const checklists = () => scenario.commentsWith('aurora-monitor:checklist');
  await day(3);
  expect(checklists()).toEqual([]);

  github.addComment(101, '<!-- aurora-monitor:checklist 101 -->', 'stranger');
  post(EVIDENCE[101], 4);
  await day(4);
  const [comment] = checklists();
  expect(comment).toMatchObject({
    issue: 101,
    body: expect.stringMatching(/1 ready, 1 open[^]*overheated[^]*scoops/),
  });
  expect((await day(5)).writes).toEqual([]);
  expect(github.operations()).not.toContain('GET /issues/101/comments');

  comment.body += '\r\n\r\nI will test the scoops.';
  post(SCOOPS, 6);
  await day(6);
  expect(comment.body).toMatch(/1 disputed, 1 ready[^]*scoops[^]*overheated[^]*I will test the scoops\.$/);
  github.merge(pull());
  await day(7);
  expect(comment.body).not.toContain('overheated');
  expect(checklists()).toEqual([comment]);

  github.issue(101).state = 'closed';
  await day(9);
  expect(github.state().settle.checklists).toEqual({});
});

test('a checklist of hundreds of claims is folded and fits, and needs no pull request', async () => {
  const scenario = await startSettling({ ready: [101], settle: { pull_requests: false, checklists: true } });
  const lines = Array.from(
    { length: 400 },
    (_, index) => `Hull pattern ${index} has ${'very '.repeat(20)}thick plates *(unverified — #101)*.\n`,
  );
  writeFiles(scenario.cwd, { 'manual/5.1-hulls.md': `# 5.1 Hulls\n\n${lines.join('\n')}` });
  expect((await scenario.day(3)).writes).toEqual(['POST /issues/101/comments']);
  const [{ body }] = scenario.commentsWith('aurora-monitor:checklist');
  expect(body).toMatch(
    /402 claims to settle[^]*overheated[^]*<details><summary><b>Open \(401\)[^]*\d+ more, which/,
  );
  expect(Buffer.byteLength(body)).toBeLessThan(60_000);
});
