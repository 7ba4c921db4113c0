import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { FAULTS } from '../support/faults';
import { isWrite, STATE_PATH, TOKEN } from '../support/github';
import { startScenario } from '../support/scenario';
import { filesIn } from './support';

async function startSetUp(options = {}) {
  const forum = await startDiscourse();
  forum.addPost();
  const sources = { forum: { type: 'discourse', url: forum.url }, inbox: { type: 'inbox' } };
  const scenario = await startScenario({ sources, ...options });
  async function examine(commandOptions) {
    const { code, stdout } = await scenario.command(['doctor', '--json'], commandOptions);
    const { checks } = JSON.parse(stdout);
    const failures = checks.filter(({ status }) => status === 'failed');
    return { code, checks, cures: Object.fromEntries(failures.map(({ name, cure }) => [name, cure])) };
  }
  return { ...scenario, forum, examine };
}

test('passes a sound set-up, and writes nothing', async () => {
  const { command, cwd, github } = await startSetUp({ config: { state: { branch: 'monitor-state' } } });
  const before = filesIn(cwd);
  const { code, stdout } = await command(['doctor']);
  expect(code, stdout).toBe(0);
  expect(stdout).toContain('"monitor-state" does not exist yet');
  expect(stdout).toContain('--mode backfill --source forum');
  expect(
    stdout
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('ok')),
  ).toEqual(['', 'All is well.']);
  expect(github.operations().filter(isWrite)).toEqual([]);
  expect(filesIn(cwd)).toEqual(before);
});

test('goes on after each failure, and gives each its cure', async () => {
  const { examine, github, forum } = await startSetUp({
    config: { manual: { path: 'nowhere' }, issues: { label: 'unused' } },
  });
  github.categories = ['General'];
  github.push({ [STATE_PATH]: '{"version": 1, "sour' });
  forum.fault = FAULTS.unavailable;

  const { code, cures } = await examine();
  expect(code).toBe(1);
  expect(cures).toEqual({
    manual: expect.stringContaining('manual.path'),
    issues: expect.stringContaining('issues.label'),
    category: expect.stringContaining('"General"'),
    state: expect.stringContaining('git history'),
    'source forum': expect.stringMatching(/\w/),
  });
  github.hasDiscussions = false;
  expect((await examine()).cures.discussions).toContain('Settings > General > Features');
});

test.each(['', 'ghs_expired_token'])('still checks the sources with the token "%s"', async (token) => {
  const { examine } = await startSetUp();
  const { code, checks, cures } = await examine({ env: { GITHUB_TOKEN: token } });
  expect(code).toBe(1);
  expect(cures).toEqual({ token: expect.stringContaining('GITHUB_TOKEN') });
  expect(checks).toContainEqual(expect.objectContaining({ name: 'source forum', status: 'ok' }));
});

test('finds the token and the repository as setup does', async () => {
  const { examine, cwd } = await startSetUp();
  execFileSync('git', ['init', '--quiet'], { cwd });
  execFileSync('git', ['remote', 'add', 'origin', 'git@github.example:owner/manual.git'], { cwd });
  const { code, checks } = await examine({
    env: { GITHUB_TOKEN: '', GITHUB_REPOSITORY: '', GH_TOKEN: TOKEN },
  });
  expect(code).toBe(0);
  expect(checks.find(({ name }) => name === 'token').detail).toContain('can read owner/manual');
});

test('fails a missing yt-dlp, and only skips a source that is off', async () => {
  const { examine, configure, forum } = await startSetUp();
  const addresses = { url: forum.url, api_url: forum.url };
  configure({
    sources: {
      youtube: { type: 'youtube', ...addresses, yt_dlp: './absent/yt-dlp' },
      reddit: { type: 'reddit', ...addresses, subreddits: ['farlight'] },
    },
  });
  const { checks, cures } = await examine();
  expect(cures).toEqual({
    'yt-dlp': expect.stringContaining('sources.youtube.yt_dlp'),
    'source youtube': expect.stringContaining('channels add'),
  });
  expect(checks.at(-1)).toMatchObject({
    status: 'skipped',
    detail: expect.stringContaining('REDDIT_CLIENT_ID'),
  });
});

test('ends with 2 for a configuration that cannot be read', async () => {
  const { examine, cwd } = await startSetUp();
  writeFiles(cwd, { 'aurora-monitor/config.yaml': 'manual:\n  pth: docs\n' });
  expect(await examine()).toMatchObject({
    code: 2,
    checks: [{ name: 'config', status: 'failed', detail: expect.stringMatching(/config\.yaml:2: .*"path"/) }],
  });
});
