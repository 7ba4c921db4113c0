import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { hashOf, ORIGINALS_PATH } from '../../src/commands/init/originals';
import { cli, ROOT, tempFolder, writeFiles } from '../support/bundle';
import first from './samples/first-release.json';
import { filesIn } from './support';

const FORUM = '.github/workflows/forum-monitor.yml';
const COMMANDS = '.github/workflows/commands-monitor.yml';
const CONFIG = {
  'aurora-monitor/config.yaml': 'sources: { forum: { type: smf, url: https://forum.example.org } }\n',
};
const HEADING = '# Runs the source "forum" daily, once the repository variable FORUM_MONITOR is "on".\n';
const OLD_FORUM = HEADING + first[FORUM].join('\n');
const OLD_ACTION = {
  'action.yml': first['action.yml'].join('\n'),
  'action/index.mjs': '// changed by hand\n',
};

const init = async (cwd, ...args) => JSON.parse((await cli(['init', '--json', ...args], { cwd })).stdout);

test("renews the first release's set-up, and keeps people's edits", async () => {
  const edited = OLD_FORUM.replace('7 8 * * *', '5 4 * * *').replace('minutes: 60', 'minutes: 90');
  const cwd = tempFolder({ ...CONFIG, ...OLD_ACTION, [FORUM]: edited.replaceAll('\n', '\r\n') });

  // Without the flag, nothing is added that the old Action could not run.
  const plain = await init(cwd);
  expect(plain.written.filter((path) => /^action|workflows/.test(path))).toEqual([]);
  expect(plain.notes['action/index.mjs']).toContain('init --update');
  const before = filesIn(cwd);
  await init(cwd, '--update', '--dry-run');
  expect(filesIn(cwd)).toEqual(before);

  const { notes, written } = await init(cwd, '--update');
  const files = filesIn(cwd);
  expect(load(files[FORUM])).toMatchObject({
    on: { schedule: [{ cron: '5 4 * * *' }] },
    permissions: { 'pull-requests': 'write' },
    jobs: { monitor: { 'timeout-minutes': 90 } },
  });
  expect(files[FORUM]).not.toMatch(/[^\r]\n/);
  expect(notes[FORUM]).toContain('timeout-minutes: 350');
  expect(written).toContain(COMMANDS);
  for (const path of [FORUM, COMMANDS]) expect(files[path]).toContain('uses: ./ ');
  expect(existsSync(join(cwd, '.github/actions'))).toBe(false);
  expect(files).toMatchObject({ ...CONFIG, 'action/index.mjs.edited': OLD_ACTION['action/index.mjs'] });
  for (const path of ['action.yml', 'action/index.mjs'])
    expect(files[path] === readFileSync(join(ROOT, path), 'utf8')).toBe(true);
  expect(await init(cwd, '--update')).toMatchObject({ written: [], updated: [], differing: [] });
});

test('renews each file that the first release wrote, and takes none for edited', async () => {
  const sources = ['forum', 'youtube', 'reddit', 'discord', 'feed', 'inbox'];
  const addresses = ['--forum', 'https://forum.example.org', '--feed', 'https://example.org/feed'];
  const cwd = tempFolder({ 'action.yml': readFileSync(join(ROOT, 'action.yml'), 'utf8') });
  await init(
    cwd,
    ...addresses,
    '--youtube',
    '--reddit',
    'one',
    '--discord',
    '1234567890123456789',
    '--inbox',
  );
  const fresh = filesIn(cwd);
  const workflows = sources.map((source) => `.github/workflows/${source}-monitor.yml`);
  rmSync(join(cwd, ORIGINALS_PATH));
  for (const path of [...workflows, 'action.yml', '.github/ISSUE_TEMPLATE/monitor-inbox.yml']) {
    const heading = workflows.includes(path) ? fresh[path].split('\n', 1) : [];
    writeFiles(cwd, { [path]: [...heading, ...first[path]].join('\n') });
  }

  const { updated, notes } = await init(cwd, '--update');
  expect(updated.toSorted()).toEqual([...workflows, 'action.yml'].toSorted());
  expect(notes).toEqual({});
  expect(filesIn(cwd)).toEqual(fresh);
});

test('renews by its record of what it wrote, and removes the bundles that are no longer needed', async () => {
  // An Action in the root is the layout of the earlier releases.
  const cwd = tempFolder({ ...CONFIG, 'action.yml': readFileSync(join(ROOT, 'action.yml'), 'utf8') });
  await init(cwd);
  const fresh = filesIn(cwd);
  const older = (text) => text.replace('checkout@v7', 'checkout@v6');
  const record = JSON.parse(older(older(fresh[ORIGINALS_PATH])));
  Object.assign(record.files, { 'action/cli.mjs': hashOf('old'), 'action/gone.mjs': hashOf('old') });
  const twice = `${older(fresh[COMMANDS])}jobs: {}\n`;
  writeFiles(cwd, {
    [ORIGINALS_PATH]: JSON.stringify(record),
    [FORUM]: `${older(fresh[FORUM])}# Ours\n`,
    [COMMANDS]: twice,
    'action/cli.mjs': 'old',
    'action/gone.mjs': 'old',
  });

  const result = await init(cwd, '--update');
  expect(result).toMatchObject({ written: [], removed: ['action/gone.mjs'], differing: [COMMANDS] });
  expect(result.updated).toContain('action/cli.mjs');
  expect(result.notes[COMMANDS]).toContain('no valid YAML');
  expect(filesIn(cwd)).toMatchObject({ [FORUM]: `${fresh[FORUM]}# Ours\n`, [COMMANDS]: twice });
});

test('copies no Action for workflows that call it in another repository', async () => {
  const cwd = tempFolder({
    ...CONFIG,
    [FORUM]: OLD_FORUM.replace(/uses: \.\/.*/, 'uses: example/monitor@v1'),
  });
  await init(cwd, '--update');
  for (const folder of ['action', '.github/actions']) expect(existsSync(join(cwd, folder))).toBe(false);
  for (const path of [FORUM, COMMANDS]) expect(filesIn(cwd)[path]).toContain('uses: example/monitor@v1\n');
});
