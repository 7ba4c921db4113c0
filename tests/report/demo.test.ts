import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { cli, ROOT, runBundle, tempFolder } from '../support/bundle';

test('a whole comment and a whole digest read as expected', async () => {
  const { drafts } = JSON.parse((await cli(['demo', '--source', 'forum,youtube', '--json'])).stdout);
  const bodyOf = (wanted) =>
    `${drafts.find(({ issue, title }) => issue === wanted || title?.includes(wanted)).body}\n`;
  await expect(bodyOf(101)).toMatchFileSnapshot('expected/comment.md');
  await expect(bodyOf('Forum')).toMatchFileSnapshot('expected/digest.md');
  await expect(bodyOf(104)).toMatchFileSnapshot('expected/video-comment.md');
  await expect(bodyOf('YouTube')).toMatchFileSnapshot('expected/video-digest.md');
});

test('the demo shows every source with no node_modules, and writes nothing', () => {
  const folder = tempFolder();
  for (const part of ['action', 'fixtures'])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  const files = () => readdirSync(folder, { recursive: true }).sort();
  const before = files();
  const output = execFileSync(process.execPath, ['action/cli.mjs', 'demo', '--json'], {
    cwd: folder,
    env: {},
    stdio: 'pipe',
  });
  const { sources, drafts } = JSON.parse(output);
  expect(sources.map(({ status, matched, triaged }) => [status, matched + triaged > 0])).toEqual(
    Array(7).fill(['ok', true]),
  );
  expect(drafts.filter(({ kind }) => kind === 'discussion')).toHaveLength(7);
  expect(files()).toEqual(before);
});

test('the Action runs the fixtures with the defaults that a runner gives it', async () => {
  const env = {
    INPUT_FIXTURES: 'fixtures',
    'INPUT_DRY-RUN': 'true',
    INPUT_CONFIG: 'aurora-monitor/config.yaml',
  };
  const { code, stdout } = await runBundle('index.mjs', [], { env });
  expect(code).toBe(0);
  expect(stdout).toMatch(/Comment on issue #101[^]*\[Forum Monitor\] Week of 2026-03-08/);
});

test('the demo ends with a stale statement and its correction, and still succeeds', async () => {
  const { code, stdout } = await cli(['demo'], { env: { GITHUB_ACTIONS: 'true' } });
  expect(stdout).toContain(
    '- A hydroponic farm feeds 10,000 settlers.\n    + A hydroponic farm feeds 12,000 settlers.\n',
  );
  expect([code, stdout.includes('::error')]).toEqual([0, false]);
});
