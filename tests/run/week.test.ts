import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, jsonLines } from '../support/bundle';
import { NEWS, startForumScenario } from '../support/forum-scenario';
import { isWrite, STATE_PATH } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';

const SHARED = process.env.SHARED_DIR;

describe.each(['command line', 'Action'])('through the %s', (way) => {
  const runner = (scenario) => (day, mode) =>
    way === 'Action' ? scenario.action(march(day), { mode }) : scenario.run(march(day), ['--mode', mode]);

  async function backfillThenWeek(scenario, texts) {
    const run = runner(scenario);
    const old = scenario.post(texts[0], 1);
    expect(await run(2, 'backfill')).toMatchObject({ code: 0 });
    const fresh = [];
    for (let day = 3; day <= 9; day++) {
      if (texts[day - 2]) fresh.push(scenario.post(texts[day - 2], day));
      expect(await run(day, 'steady-state')).toMatchObject({ code: 0 });
    }
    expect(scenario.titles()).toEqual([
      '[Forum Monitor] Backfill 2026-03-02',
      '[Forum Monitor] Week of 2026-03-08',
    ]);
    expect(scenario.told(old)).toEqual([0, 1]);
    expect(scenario.github.discussions[0].body).toContain(scenario.forum.permalink(old));
    expect(fresh.map(scenario.told)).toEqual(fresh.map(() => [1, 1]));
    expect(scenario.github.state().sources.forum).toMatchObject({
      digestedThrough: '2026-03-08',
      findings: [],
    });
    const evidence = jsonLines(scenario.github.file('aurora-monitor/evidence/2026.jsonl'));
    for (const post of [old, ...fresh]) {
      expect(evidence.filter(({ excerpt }) => excerpt.url === scenario.forum.permalink(post))).toHaveLength(
        1,
      );
    }
  }

  test('a backfill and a week tell each match once', async () => {
    const scenario = await startForumScenario({ backfilled: false });
    await backfillThenWeek(
      scenario,
      [101, 102, 103, 104, 105, 106].map((issue) => EVIDENCE[issue]),
    );
  });

  test.skipIf(!SHARED)("so they do with the bench's manual", async () => {
    const manual = join(SHARED, 'bench/manual');
    const issues = JSON.parse(readFileSync(join(SHARED, 'bench/issues.json'), 'utf8'));
    const claims = jsonLines((await cli(['claims', '--manual', manual, '--json'])).stdout);
    const sentences = claims.filter(
      ({ text, issues }) => issues.length === 1 && /^[A-Z][a-z ,]{80,200}\.$/.test(text),
    );
    const byIssue = [...new Map(sentences.map((claim) => [claim.issues[0], claim.text])).values()];
    expect(byIssue.length).toBeGreaterThan(4);
    const scenario = await startForumScenario({
      backfilled: false,
      issues,
      config: { manual: { path: manual } },
    });
    await backfillThenWeek(scenario, byIssue.slice(0, 5));
  });
});

test('steady state before a backfill only warns', async () => {
  const { run, github, forum } = await startForumScenario({ backfilled: false });
  const result = await run(march(8));
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('Run the backfill first') });
  expect(github.operations().filter(isWrite)).toEqual([]);
  expect(forum.requests).toEqual([]);
});

test('one comment holds all of a run’s findings on an issue, the conflict first', async () => {
  const { run, post, github } = await startForumScenario();
  post(EVIDENCE[101]);
  post('Fuel scoops work only in orbit of a gas giant, and harvest 3,500 litres a day.');
  await run(march(3));
  expect(github.comments.map(({ issue }) => issue)).toEqual([101]);
  expect(github.comments[0].body).toMatch(/^\*\*May contradict\*\*.*2,000.*3,500[^]*\*\*Supports\*\*/);
  expect(github.comments[0].body).toMatch(/once the text is corrected[^{]*\\hypertarget.*3,500 litres/);
});

test('a conflict in a later version reads as a change', async () => {
  const { run, post, github } = await startForumScenario();
  post(EVIDENCE[104].replace('180', '240'), 3, { topic: 5, title: 'What is new in v1.6.0' });
  await run(march(3));
  expect(github.comments[0].body).toMatch(/^\*\*Changed in v1\.6/);
});

test('a dry run prints what a run then posts, and writes nothing anywhere', async () => {
  const { run, post, github, cwd } = await startForumScenario();
  post(EVIDENCE[103]);
  post(NEWS);
  const files = () => readdirSync(cwd, { recursive: true }).sort();
  const [filesBefore, stateBefore] = [files(), github.file(STATE_PATH)];
  github.requests.length = 0;
  const dry = await run(march(8), ['--dry-run']);
  expect(github.operations().filter(isWrite)).toEqual([]);
  expect([files(), github.file(STATE_PATH)]).toEqual([filesBefore, stateBefore]);

  await run(march(8));
  expect(dry.stdout).toContain(`Comment on issue #103 =====\n\n${github.comments[0].body}`);
  expect(dry.stdout).toContain(`Week of 2026-03-08 =====\n\n${github.discussions[1].body}`);
});

test('the Action sets its outputs and writes a summary', async () => {
  const { action, post, github } = await startForumScenario();
  for (const text of [EVIDENCE[103], NEWS, 'Happy birthday to the forum!']) post(text);
  const { outputs, summary } = await action(march(8), { 'dry-run': '', source: 'Forum' });
  expect(outputs).toEqual({
    scanned: '3',
    matched: '1',
    triaged: '1',
    'digest-url': github.discussions[1].url,
    'pull-request-url': '',
  });
  expect(summary).toContain('| forum | done | 3 | 1 | 1 | 1 | 0 |');
  expect(github.discussions[1].body).toContain(
    '- Posts scanned: 3\n- Matches: 1\n- Triage items: 1\n- Skipped (not relevant): 1',
  );
});

test('a quiet week gets a short digest, unless that is switched off', async () => {
  const { run, configure, titles } = await startForumScenario();
  await run(march(8));
  configure({ digest: { post_empty: false } });
  await run(march(15));
  expect(titles().slice(1)).toEqual(['[Forum Monitor] Week of 2026-03-08']);
});

test('state.branch keeps the state off the default branch', async () => {
  const scenario = await startForumScenario({ config: { state: { branch: 'monitor-state' } } });
  await scenario.expectPromiseKept([scenario.post(EVIDENCE[103])]);
  expect(scenario.github.filesAt('main')).toEqual({});
  expect(scenario.github.state('monitor-state').version).toBe(3);
});

test('an issue that opens later gets the old answer in the digest, and no comment', async () => {
  const { run, backfill, post, github, told, rowsOn } = await startForumScenario({ backfilled: false });
  github.issue(103).state = 'closed';
  const answer = post(EVIDENCE[103], 1);
  await backfill(march(2));
  const rowsBefore = rowsOn(answer).length;
  github.issue(103).state = 'open';
  for (const day of [3, 8]) await run(march(day));
  expect(told(answer)).toEqual([0, rowsBefore + 1]);
  expect(rowsOn(answer).at(-1).text).toMatch(/#103 .*found by look-back/);

  for (const [day, state] of [
    [9, 'closed'],
    [15, 'open'],
  ]) {
    github.issue(103).state = state;
    await run(march(day));
  }
  expect(told(answer)).toEqual([0, rowsBefore + 1]);
});

test('a passage that is both news and possible evidence gets one row, which tells both', async () => {
  const { run, post, rowsOn, github } = await startForumScenario();
  const written = post(
    'A mass driver now needs 300 workers for each ore packet that it sends to other colonies.',
  );
  await run(march(8));
  expect(github.comments).toEqual([]);
  expect(rowsOn(written)).toMatchObject([
    { text: expect.stringMatching(/, or possible evidence .*may bear on #106/) },
  ]);
});

test('a remark that only names the subject, and a change that has nothing to do with the manual, are skipped', async () => {
  const { run, post } = await startForumScenario();
  post('Welcome back to Farlight everyone.', 3, {
    username: 'example_pilot',
    topic: 4,
    title: 'Farlight diary',
  });
  post('Fixed a typo on the title screen.');
  expect((await run(march(3))).stdout).toContain('2 scanned, 0 matched, 0 for triage');
});
