import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { runProgram } from '../../src/commands/program';
import { cli, tempFolder } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { operationOf, startGitHub, TOKEN } from '../support/github';
import { answerSettings, DISPATCH, isChange, NOT_FOUND, PERMISSIONS } from '../support/github-settings';
import { march } from '../support/scenario';

const WEB = 'https://github.example/owner/manual';
const FORBIDDEN = { status: 403, json: { message: 'Resource not accessible by personal access token' } };

/** A repository that `init` has written to, and that has none of its settings yet. */
async function afterInit(...flags) {
  const [github, forum] = [await startGitHub([]), await startDiscourse()];
  const cwd = tempFolder({ 'page.md': 'Tugs are slow (unverified #1).\n' });
  await cli(['init', '--forum', forum.url, '--inbox', '--label', 'status: a/b', ...flags], { cwd });
  appendFileSync(
    join(cwd, 'aurora-monitor/config.yaml'),
    'http: { delay_ms: 0, retry_base_ms: 1 }\ngithub: { write_delay_ms: 0 }\n',
  );
  Object.assign(github, {
    hasDiscussions: false,
    categories: ['General'],
    faults: {},
    settings: {
      labels: [],
      variables: {},
      runs: [],
      permissions: { default_workflow_permissions: 'read', can_approve_pull_request_reviews: false },
    },
    intercept({ operation, request, proceed }) {
      const answer = () =>
        answerSettings(github, operation, request.body && JSON.parse(request.body)) ?? proceed();
      if (!request.headers.authorization.endsWith(TOKEN)) return proceed();
      return github.faults[operation]?.(answer) ?? answer();
    },
  });
  const setup = async (args, { env, input } = {}) => {
    github.requests.length = 0;
    const result = await cli(['setup', ...args], { cwd, input, env: { ...github.env, ...env } });
    return { ...result, changes: github.operations().filter(isChange) };
  };
  return { github, forum, cwd, setup };
}

test('makes the settings once, and says what is left and what comes next', async () => {
  const { github, forum, cwd, setup } = await afterInit(
    '--llm',
    'https://llm.example/v1',
    '--llm-model',
    'm',
  );
  const { code, stdout } = await setup([], { input: 'y\n' });
  expect(code).toBe(0);
  expect(github.hasDiscussions).toBe(true);
  expect(github.settings).toEqual({
    labels: ['status: a/b', 'monitor-inbox'],
    variables: { FORUM_MONITOR: 'on', INBOX_MONITOR: 'on', COMMANDS_MONITOR: 'on' },
    runs: [{ status: 'queued', ref: 'main', inputs: { mode: 'backfill' } }],
    permissions: { default_workflow_permissions: 'read', can_approve_pull_request_reviews: true },
  });
  const workflow = load(readFileSync(join(cwd, '.github/workflows/forum-monitor.yml'), 'utf8'));
  expect(workflow.on.workflow_dispatch.inputs.mode.options).toContain('backfill');
  await expect(stdout.replaceAll(forum.url, '')).toMatchFileSnapshot('expected/setup.txt');

  expect(await setup([])).toMatchObject({ code: 0, changes: [] });
});

test('starts a backfill again only if the last one left no state', async () => {
  const { github, forum, cwd, setup } = await afterInit();
  await setup(['--yes']);
  github.settings.runs = [{ status: 'completed' }];
  expect((await setup(['--yes'])).changes).toEqual([DISPATCH]);

  github.settings.runs = [{ status: 'completed' }];
  github.categories.push('Monitor Digests');
  forum.addPost();
  await cli(['run', '--mode', 'backfill', '--source', 'forum', '--now', march(2)], { cwd, env: github.env });
  const { changes, stdout } = await setup(['--yes']);
  expect(changes).toEqual([]);
  expect(stdout).not.toContain('Left for you');
});

test("sends only requests that GitHub's OpenAPI description allows", async () => {
  const { github, setup } = await afterInit();
  await setup(['--yes']);
  const { paths, components } = createRequire(import.meta.url)(
    '@octokit/openapi/generated/api.github.com.json',
  );
  const ajv = new Ajv({ nullable: true, unknownFormats: 'ignore', validateSchema: false, logger: false });
  const resolve = (part) =>
    part.$ref
      ?.split('/')
      .slice(2)
      .reduce((at, key) => at[key], components) ?? part;
  const used = new Set();

  for (const request of github.requests.filter(({ url }) => !url.pathname.endsWith('/graphql'))) {
    const { method, url, body } = request;
    if (url.pathname.includes('/contents/')) continue;
    const [template, { [method.toLowerCase()]: described }] = Object.entries(paths).find(
      ([path, methods]) =>
        methods[method.toLowerCase()] &&
        new RegExp(`^${path.replace(/\{.*?\}/g, '[^/]+')}$`).test(url.pathname),
    ) ?? [undefined, {}];
    expect(described, operationOf(request)).toBeDefined();
    used.add(`${method} ${template}`);
    const parameters = described.parameters.map(resolve).filter((parameter) => parameter.in === 'query');
    for (const name of url.searchParams.keys()) expect(parameters.map((each) => each.name)).toContain(name);
    const schema = described.requestBody?.content['application/json'].schema;
    expect(body !== '').toBe(schema !== undefined);
    if (!schema) continue;
    ajv.validate({ ...resolve(schema), additionalProperties: false, components }, JSON.parse(body));
    expect(ajv.errors, operationOf(request)).toBeNull();
  }
  expect(used.size).toBe(8);
});

test('changes nothing in a dry run, after a no, or without an answer', async () => {
  const { setup } = await afterInit();
  const plan = expect.stringContaining('- Switch on Discussions');
  expect(await setup(['--dry-run', '--yes'])).toMatchObject({ code: 0, changes: [], stdout: plan });
  expect(await setup([], { input: '\n' })).toMatchObject({ code: 0, changes: [], stdout: plan });
  expect(await setup([])).toMatchObject({ code: 2, changes: [], stderr: expect.stringContaining('--yes') });
});

test('goes on after a refusal, and links to each thing that it could not do', async () => {
  const { github, setup } = await afterInit();
  github.settings.variables.INBOX_MONITOR = 'off';
  github.faults = {
    EnableDiscussions: () => ({ json: { errors: [{ type: 'FORBIDDEN', message: 'Admins only' }] } }),
    [`GET ${PERMISSIONS}`]: () => FORBIDDEN,
    [DISPATCH]: () => NOT_FOUND,
    // GitHub may make a change and still answer with an error.
    'POST /labels': (answer) => answer() && { status: 502, json: {} },
  };
  const { code, stdout, changes } = await setup(['--yes']);
  expect(code).toBe(1);
  expect(changes).not.toContain(`PUT ${PERMISSIONS}`);
  expect(github.settings.labels).toEqual(['status: a/b']);
  expect(github.settings.variables).toEqual({
    FORUM_MONITOR: 'on',
    INBOX_MONITOR: 'off',
    COMMANDS_MONITOR: 'on',
  });
  for (const text of [
    `"Admins only". ${WEB}/settings\n`,
    `personal access token". ${WEB}/settings/actions\n`,
    `to main, and run "setup" again. ${WEB}/actions/workflows/forum-monitor.yml\n`,
    `stays off. To change that: ${WEB}/settings/variables/actions\n`,
  ])
    expect(stdout).toContain(text);
});

test.skipIf(process.platform === 'win32')('finds the token and the repository on its own', async () => {
  const { github, cwd } = await afterInit();
  const bin = tempFolder({
    gh: `#!/bin/sh\n[ "$* $GH_HOST" = "auth token 127.0.0.1" ] && [ -n "$LOGGED_IN" ] && echo ${TOKEN}\n`,
  });
  chmodSync(join(bin, 'gh'), 0o755);
  const git = (...args) => execFileSync('git', args, { cwd });
  const { GITHUB_API_URL, GITHUB_GRAPHQL_URL } = github.env;
  const dryRun = async (variables) => {
    const lines = [];
    const print = (line) => lines.push(line);
    const env = {
      PATH: bin + delimiter + process.env.PATH,
      GITHUB_API_URL,
      GITHUB_GRAPHQL_URL,
      ...variables,
    };
    const log = { info: print, warn: print, error: print };
    const loopbackOnly = (url, init) =>
      url.startsWith(github.url) ? fetch(url, init) : expect.unreachable(url);
    const world = { env, cwd, now: new Date(), fetch: loopbackOnly, sleep: async () => {}, log, print };
    return `${await runProgram(['setup', '--dry-run'], world)} ${lines.join('\n')}`;
  };

  git('init', '--quiet');
  expect(await dryRun({ GH_TOKEN: TOKEN })).toMatch(/^2 No git remote.*GITHUB_REPOSITORY/);
  git('remote', 'add', 'upstream', 'x');
  for (const url of [
    'https://github.example/owner/manual/',
    'https://user:secret@github.example/owner/manual.git',
    'ssh://git@github.example:22/owner/manual.git',
    'git@github.example:owner/manual.git',
  ]) {
    git('remote', 'set-url', 'upstream', url);
    expect(await dryRun({ GH_TOKEN: TOKEN })).toMatch(/^0 Plan for owner\/manual/);
  }
  expect(await dryRun({ LOGGED_IN: '1' })).toMatch(/^0 Plan for/);
  expect(await dryRun({})).toMatch(/^2 No GitHub token.*gh auth login/);
  expect(await dryRun({ GITHUB_TOKEN: 'expired', GH_TOKEN: TOKEN })).toMatch(/^2 .*wrong or has expired/);
  expect(await dryRun({ GITHUB_API_URL: '' })).toMatch(/^2 The remote "upstream" is on github.example/);
});

test('sends a user to init where there is no workflow', async () => {
  const { env } = await startGitHub([]);
  const cwd = tempFolder({ 'aurora-monitor/config.yaml': 'sources: { inbox: { type: inbox } }\n' });
  expect(await cli(['setup'], { cwd, env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"init"'),
  });
});
