import { expect, test } from 'vitest';
import { startForumScenario } from '../support/forum-scenario';
import { isWrite } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';

test.each([
  ['no token', { env: { GITHUB_TOKEN: '' } }, /No GitHub token\. Set GITHUB_TOKEN/],
  ['a wrong token', { env: { GITHUB_TOKEN: 'ghs_wrong_token' } }, /401.*GITHUB_TOKEN is wrong/],
  ['no repository', { env: { GITHUB_REPOSITORY: '' } }, /GITHUB_REPOSITORY.*owner\/name/],
  ['an unknown repository', { env: { GITHUB_REPOSITORY: 'owner/other' } }, /Check GITHUB_REPOSITORY/],
  ['an unknown mode', { args: ['--mode', 'weekly'] }, /"weekly" is unknown; use steady-state or backfill/],
  ['an unknown source', { args: ['--source', 'fourm'] }, /unknown source "fourm"; did you mean "forum"/],
  ['an unknown flag', { args: ['--dryrun'] }, /unknown option '--dryrun'/],
  ['a day that does not exist', { args: ['--now', '2026-02-30'] }, /no ISO 8601 time/],
  ['a missing config', { args: ['--config', 'none.yaml'] }, /none\.yaml does not exist\. Create it/],
  ['missing fixtures', { args: ['--fixtures', 'none'] }, /no fixtures folder/],
  ['a missing manual', { config: { manual: { path: 'book' } } }, /book.*manual\.path/],
  ['no sources', { config: { sources: {} } }, /no sources\. Add one/],
])('%s ends with exit code 2 and a cure, before any write', async (_, { env, args, config }, message) => {
  const { backfill, configure, github } = await startForumScenario({ backfilled: false });
  configure(config);
  expect(await backfill(march(2), args, { env })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(github.operations().filter(isWrite)).toEqual([]);
});

test('the Action refuses an input that it does not know', async () => {
  const { action, github } = await startForumScenario({ backfilled: false });
  expect(await action(march(2), { 'dry-run': 'maybe' })).toMatchObject({
    code: 2,
    stdout: '::error::dry-run "maybe" is unknown; use true or false.\n',
  });
  expect(github.requests).toEqual([]);
});

test.each([
  ['Discussions are off', { hasDiscussions: false }, /Discussions are switched off.*Settings/],
  [
    'the category is missing',
    { categories: ['General', 'Ideas'] },
    /no Discussions category "Monitor Digests".*"General", "Ideas"/,
  ],
])('when %s, comments go out and the digest waits in the job summary', async (_, fault, message) => {
  const scenario = await startForumScenario();
  const { github } = scenario;
  const healthy = { hasDiscussions: true, categories: github.categories };
  const post = scenario.post(EVIDENCE[103]);
  Object.assign(github, fault);
  const result = await scenario.action(march(8));
  expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  expect(result.summary).toMatch(/Not posted: .*Week of 2026-03-08[^]*## Matched \(1 items\)/);
  expect(scenario.told(post)).toEqual([1, 0]);
  Object.assign(github, healthy);
  await scenario.expectPromiseKept([post]);
});

test('a dry run before the set-up prints the report, and only warns that Discussions are off', async () => {
  const { github, backfill } = await startForumScenario({ backfilled: false });
  github.hasDiscussions = false;
  expect(await backfill(march(2), ['--dry-run'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Backfill 2026-03-02[^]*Abandoned mines[^]*forum: done/),
    stderr: expect.stringMatching(/Discussions are switched off.*aurora-monitor setup/),
  });
  expect(github.operations().filter(isWrite)).toEqual([]);
});

test('a source whose type has changed asks for a new backfill', async () => {
  const { run, configure, forum } = await startForumScenario();
  configure({ sources: { forum: { type: 'smf', url: forum.url } } });
  expect(await run(march(3))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('from discourse to smf'),
  });
});
