import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { readPages } from '../../src/manual/load';
import { loadConfig } from '../../src/run/config/load';
import { configSchema } from '../../src/run/config/schema';
import { cli, NO_MODELS, ROOT, tempFolder } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { startScenario } from '../support/scenario';
import { filesIn } from './support';

const CONFIG = 'aurora-monitor/config.yaml';
const ACTION = '.github/actions/aurora-monitor';
const CHANNEL = 'UCexampleexampleexample0';
const EVERY_SOURCE = [
  ...['--forum', 'https://forum.example.org/index.php', '--developer', '7=Example Developer'],
  ...['--youtube', CHANNEL, '--reddit', 'r/one, two', '--discord', '1234567890123456789'],
  ...['--feed', 'https://wiki.example.org/feed/', '--inbox', '--manual-version', '2.10'],
];
const UNUSUAL = {
  'action.yml':
    'name: theirs\ndescription: x\nruns: { using: composite, steps: [{ run: "true", shell: sh }] }\n',
  'set-up/monitor.yaml': `cache: { path: tmp/read }
sources:
  2nd-forum: { type: smf, url: https://forum.example.org }
  tips: { type: inbox, label: "reader's tip" }
  retired: { type: feed, url: https://example.org/feed, enabled: false }
`,
};

async function init(args, files = {}, input = '') {
  const cwd = tempFolder(files);
  const result = await cli(['init', ...args], { cwd, input });
  const written = filesIn(cwd);
  return { ...result, cwd, files: written, yaml: (path) => load(written[path]) };
}

const actionStep = (workflow) => workflow.jobs.monitor.steps.find(({ uses }) => uses?.startsWith('./'));

test('writes a configuration and a workflow for each source that the flags name', async () => {
  const { code, stdout, yaml, files } = await init(EVERY_SOURCE);
  expect(code).toBe(0);
  expect(yaml(CONFIG)).toMatchObject({
    manual: { version: '2.10' },
    sources: {
      forum: { type: 'smf', developers: { 7: 'Example Developer' } },
      discord: { channels: ['1234567890123456789'] },
    },
  });
  expect(yaml('aurora-monitor/channels.yaml').channels).toMatchObject([{ id: CHANNEL }]);
  for (const source of ['forum', 'youtube', 'reddit', 'discord', 'feed', 'inbox']) {
    const workflow = yaml(`.github/workflows/${source}-monitor.yml`);
    expect(actionStep(workflow)).toMatchObject({
      uses: `./${ACTION}`,
      with: { source, 'llm-key': '${{ secrets.AURORA_MONITOR_LLM_KEY }}' },
    });
  }
  const commands = yaml('.github/workflows/commands-monitor.yml');
  expect(Object.keys(commands.on)).toEqual([
    'issue_comment',
    'discussion_comment',
    'pull_request',
    'pull_request_review',
    'pull_request_review_comment',
  ]);
  expect(actionStep(commands).with).toEqual({ mode: 'commands' });
  expect(commands.jobs.monitor.if).toContain("contains(github.event.comment.body, '/monitor')");
  expect(commands.jobs.monitor.concurrency).toEqual(yaml('.github/workflows/forum-monitor.yml').concurrency);
  expect(commands.permissions['pull-requests']).toBe('write');
  expect(yaml(CONFIG).settle).toEqual({ pull_requests: true, checklists: true, corrections: true });
  expect(stdout).toMatch(
    /\nNext:\n1\. Commit .*\n2\. Run "aurora-monitor setup".*\n3\. .*"Monitor Digests".*\n$/,
  );
  expect(stdout).toContain('REDDIT_CLIENT_ID and REDDIT_CLIENT_SECRET');
  expect(yaml(CONFIG).match).not.toHaveProperty('llm');
  expect(Object.keys(files).filter((path) => !/^(\.github|aurora-monitor)\//.test(path))).toEqual([]);
  expect(files).toHaveProperty(['.github/ISSUE_TEMPLATE/monitor-inbox.yml']);
  expect(files[`${ACTION}/${yaml(`${ACTION}/action.yml`).runs.main}`]).toBe(
    readFileSync(join(ROOT, 'action/index.mjs'), 'utf8'),
  );
});

test('leaves a set-up that its own copy of the bundle finds sound', async () => {
  const forum = await startDiscourse();
  const { cwd, github, command } = await startScenario({ sources: {} });
  rmSync(join(cwd, CONFIG));
  await command(['init', '--manual', 'manual', '--forum', forum.url]);
  const doctor = promisify(execFile)(process.execPath, [`${ACTION}/action/cli.mjs`, 'doctor'], {
    cwd,
    env: { ...github.env, ...NO_MODELS },
  });
  expect((await doctor).stdout).toContain('All is well.');
});

test('takes piped answers for what the flags leave open', async () => {
  const answers = [
    '1.2',
    'https://forum.example.org',
    '',
    'ann=Ann Example, bob',
    '',
    'farlight',
    '',
    '',
    'N',
  ];
  const { yaml } = await init(['--manual', 'docs'], {}, `\ufeff${answers.join('\r\n')}`);
  expect(yaml(CONFIG).manual).toMatchObject({ path: 'docs', version: '1.2' });
  expect(yaml(CONFIG).sources).toEqual({
    forum: {
      type: 'discourse',
      url: 'https://forum.example.org',
      developers: { ann: 'Ann Example', bob: 'bob' },
    },
    reddit: { type: 'reddit', subreddits: ['farlight'] },
  });
});

test('does not wait for a pipe that stays open and silent', async () => {
  const cwd = tempFolder();
  await promisify(execFile)(process.execPath, [join(ROOT, 'action/cli.mjs'), 'init'], { cwd, env: {} });
  expect(load(filesIn(cwd)[CONFIG]).sources).toEqual({ inbox: { type: 'inbox' } });
});

test('copies the preset when asked, and by default for the manual that it is for', async () => {
  const shipped = filesIn(join(ROOT, 'aurora-monitor'));
  const page = { 'page.md': `# Minerals\n\n${load(shipped['config.yaml']).manual.terms.join(', ')}.\n` };
  for (const { cwd } of [await init(['--preset']), await init([], page)])
    expect(filesIn(join(cwd, 'aurora-monitor'))).toEqual(shipped);
  expect(Object.keys((await init([], page, 'no\n')).yaml(CONFIG).sources)).toEqual(['inbox']);
});

test('writes workflows only for the sources that can run, and the others once they can', async () => {
  const { cwd, files, stdout } = await init(['--preset']);
  expect(
    Object.keys(files)
      .flatMap((path) => /workflows\/(\w+)/.exec(path)?.[1] ?? [])
      .sort(),
  ).toEqual(['commands', 'forum', 'inbox', 'youtube']);
  expect(stdout).toMatch(/reddit has no workflow.*REDDIT_CLIENT_ID/);
  const again = await cli(['init', '--json'], {
    cwd,
    env: { REDDIT_CLIENT_ID: 'id', REDDIT_CLIENT_SECRET: 'secret' },
  });
  expect(JSON.parse(again.stdout).written).toEqual(['.github/workflows/reddit-monitor.yml']);
  expect(JSON.parse(again.stdout).next).toEqual([
    'Commit and push these files.',
    'Run "aurora-monitor setup" to switch any new workflows on.',
  ]);
});

test("the preset leaves out the old monitor's folder, and all that is left out by default", () => {
  const { exclude } = loadConfig(ROOT).manual;
  expect(exclude).toEqual(expect.arrayContaining(configSchema.parse({}).manual.exclude));
  const folder = tempFolder({ 'page.md': '', 'aurora_monitor/reports/week.md': '' });
  expect(readPages(folder, exclude).map(([path]) => path)).toEqual(['page.md']);
});

test('offers a language model after the other questions, and adds it to the preset too', async () => {
  const llm = { url: 'https://llm.example/v1', model: 'large' };
  const asked = await init([], {}, `${'\n'.repeat(8)}${llm.url}\n${llm.model}\n`);
  const preset = await init(['--preset', '--llm', llm.url, '--llm-model', llm.model]);
  for (const { yaml, stdout } of [asked, preset]) {
    expect(yaml(CONFIG).match).toMatchObject({ meaning: true, llm });
    expect(stdout).toContain('AURORA_MONITOR_LLM_KEY');
  }
});

test('offers a changelog that it finds, which is the use where there are no markers', async () => {
  const project = {
    'mkdocs.yml': '',
    'docs/api.md': 'Call `tow()`.\n',
    'Changes.md': '## 1.1.0\n\n- Removed `tow()`.\n',
  };
  const { yaml, stdout } = await init(['--yes'], project);
  expect(yaml(CONFIG)).toMatchObject({
    issues: { required: false },
    sources: { changelog: { type: 'changelog', path: 'Changes.md' }, inbox: { type: 'inbox' } },
  });
  const { steps } = yaml('.github/workflows/changelog-monitor.yml').jobs.monitor;
  expect(steps.at(-1).with.path).toBe('.aurora-monitor-cache/changelog');
  expect(stdout).toContain('aurora-monitor check Changes.md');

  const declined = await init([], project, `${'\n'.repeat(8)}n\n`);
  expect(Object.keys(declined.yaml(CONFIG).sources)).toEqual(['inbox']);
  const named = await init(['--feed', 'https://example.org/feed'], project);
  expect(Object.keys(named.yaml(CONFIG).sources)).toEqual(['feed']);
  expect(named.stdout).toContain('{ type: changelog, path: Changes.md }');
});

test('does not read a changelog as a page of the manual', async () => {
  const files = { 'docs/api.md': 'Call `tow()`.\n', 'docs/news/all.md': '## 1.1.0\n' };
  const { cwd, yaml } = await init(['--manual', 'docs', '--changelog', 'docs/news/all.md'], files);
  expect(readPages(join(cwd, 'docs'), yaml(CONFIG).manual.exclude).map(([path]) => path)).toEqual(['api.md']);
});

test('overwrites nothing, and says what it kept', async () => {
  const own = {
    [CONFIG]: 'sources: { inbox: { type: inbox } }\n',
    '.github/ISSUE_TEMPLATE/monitor-inbox.yml': 'mine\n',
  };
  const { cwd, files, stdout, stderr } = await init(['--forum', 'https://forum.example.org'], own);
  expect(files).toMatchObject(own);
  expect(stdout).toContain('Kept .github/ISSUE_TEMPLATE/monitor-inbox.yml, which differs');
  expect(stderr).toContain('the settings given here do not');

  rmSync(join(cwd, 'aurora-monitor/config.schema.json'));
  symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'aurora-monitor/config.schema.json'));
  expect(JSON.parse((await cli(['init', '--json'], { cwd })).stdout).written).toEqual([]);
  expect(existsSync(join(cwd, 'elsewhere'))).toBe(false);
});

test("fits the workflows to an existing configuration, beside the repository's own Action", async () => {
  const { files, yaml } = await init(['--config', 'set-up/monitor.yaml'], UNUSUAL);
  expect(files).toMatchObject(UNUSUAL);
  expect(files).toHaveProperty(['.github/actions/aurora-monitor/action/index.mjs']);
  expect(files).not.toHaveProperty(['.github/workflows/retired-monitor.yml']);

  const forum = yaml('.github/workflows/2nd-forum-monitor.yml');
  expect(actionStep(forum)).toMatchObject({
    uses: './.github/actions/aurora-monitor',
    with: { source: '2nd-forum', config: 'set-up/monitor.yaml' },
  });
  expect(forum.jobs.monitor.if).toContain('vars.SOURCE_2ND_FORUM_MONITOR');
  expect(forum.jobs.monitor.steps.at(-1).with).toMatchObject({
    path: 'tmp/read/2nd-forum',
    key: expect.stringMatching(/^aurora-monitor-2nd-forum-/),
  });
  expect(yaml('.github/workflows/tips-monitor.yml').jobs.monitor.if).toContain("'reader''s tip'");
  expect(yaml('.github/ISSUE_TEMPLATE/monitor-inbox.yml').labels).toEqual(["reader's tip"]);
});

test("takes another name where a workflow's is taken, and finds it again", async () => {
  const older = { '.github/workflows/reddit-monitor.yml': 'name: Reddit Monitor\non: workflow_dispatch\n' };
  const { cwd, files, yaml } = await init(['--reddit', 'one'], older);
  expect(files).toMatchObject(older);
  expect(actionStep(yaml('.github/workflows/aurora-monitor-reddit.yml')).with.source).toBe('reddit');
  expect(yaml('.github/workflows/aurora-monitor-reddit.yml').name).toBe('Reddit monitor (aurora-monitor)');
  expect((await cli(['init', '--update'], { cwd })).code).toBe(0);
  expect(filesIn(cwd)).toEqual(files);
});

test.each([
  ['title: Tugs # ours\n', ['vendor/bundle/']],
  ['exclude: # private\r\n# old\r\n- notes\r\ntitle: Tugs # ours\r\n', ['notes']],
  ['title: Tugs # ours\nexclude: [notes,\n  action]\n', ['notes']],
])('keeps our files out of a Jekyll site with %j', async (site, others) => {
  const { files, yaml } = await init(['--yes'], { '_config.yml': site });
  const { exclude } = yaml('_config.yml');
  expect(exclude).toEqual(expect.arrayContaining([...others, 'aurora-monitor/']));
  const isPublished = (path) => !/^[._]/.test(path) && !exclude.some((entry) => path.startsWith(entry));
  expect(Object.keys(files).filter(isPublished)).toEqual([]);
  expect(files['_config.yml']).toContain(/title.*\r?\n/.exec(site)[0]);
});

test('leaves a Jekyll configuration that it cannot safely change, and says what to add', async () => {
  const site = { '_config.yml': 'hidden: &hidden [notes]\nexclude: *hidden\n' };
  const { files, stdout } = await init(['--yes'], site);
  expect(files).toMatchObject(site);
  expect(stdout).toContain('Add aurora-monitor/ to its "exclude" by hand');
});

test.each([
  [['--update'], 'nothing to update'],
  [['--forum', 'forum.example.org'], 'https://'],
  [['--youtube', '@handle'], 'channels add'],
  [['--developer', 'ann', '--yes'], '--forum'],
  [['--preset', 'other'], 'too many arguments'],
  [['--preset', '--inbox'], 'edit the copy'],
  [['--llm', 'https://llm.example/v1', '--yes'], 'a url and a model'],
  [['--config', '../outside.yaml'], 'inside'],
])('refuses %j before any write', async (args, cause) => {
  const { code, stderr, files } = await init(args);
  expect({ code, stderr, files }).toEqual({ code: 2, stderr: expect.stringContaining(cause), files: {} });
});

test('writes nothing in a dry run', async () => {
  const { stdout, files } = await init(['--inbox', '--dry-run']);
  expect(stdout).toContain(`Would write ${CONFIG}`);
  expect(files).toEqual({});
});

test.skipIf(!process.env.ACTIONLINT)('writes workflows that actionlint passes', async () => {
  for (const { cwd } of [
    await init(EVERY_SOURCE),
    await init(['--config', 'set-up/monitor.yaml'], UNUSUAL),
  ]) {
    execFileSync('git', ['init', '--quiet'], { cwd });
    const lint = promisify(execFile)(process.env.ACTIONLINT, ['-ignore', 'unexpected key "queue"'], { cwd });
    expect(await lint).toEqual({ stdout: '', stderr: '' });
  }
});
