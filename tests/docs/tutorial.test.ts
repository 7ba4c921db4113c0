// Runs docs/tutorial.md: its files and commands are taken from the page, and its outputs are compared with the real ones.
import { appendFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, runBundle, tempFolder, writeFiles } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { startGitHub } from '../support/github';
import { answerSettings } from '../support/github-settings';
import { march } from '../support/scenario';
import { blocksOf, expectExcerpt, quotesOf, read } from './support';

const TUTORIAL = 'docs/tutorial.md';
const PAGE = 'docs/ferries.md';
const FORUM = 'https://forum.example';

/** A repository that has the tutorial's issue, and none of the settings that the monitor needs. */
async function startNewRepository() {
  const github = await startGitHub([{ number: 7, title: 'How many fit on the night ferry?' }]);
  return Object.assign(github, {
    hasDiscussions: false,
    categories: ['General'],
    settings: {
      labels: ['unverified'],
      variables: {},
      runs: [],
      permissions: { default_workflow_permissions: 'read', can_approve_pull_request_reviews: false },
    },
    intercept: ({ operation, request, proceed }) =>
      answerSettings(github, operation, request.body && JSON.parse(request.body)) ?? proceed(),
  });
}

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** A maintainer's checkout and the workflows, with the loopback forum in place of the page's. */
async function startTutorial(page) {
  const [github, forum, cwd] = [
    await startNewRepository(),
    await startDiscourse(),
    tempFolder({ [PAGE]: page }),
  ];
  const asOnPage = (text) =>
    text.replaceAll(forum.url, FORUM).replaceAll(new URL(forum.url).host, new URL(FORUM).host);
  const succeeded = ({ code, stdout, stderr }) => {
    expect(code, stdout + stderr).toBe(0);
    return stdout;
  };
  const git = {
    push: () => github.push(contentsOf(cwd)),
    pull: () => writeFiles(cwd, github.filesAt('main')),
  };
  return {
    github,
    forum,
    cwd,
    asOnPage,
    /** Runs a block of the page's commands, answers yes to any question, and returns what they print. */
    async type(block) {
      let output = '';
      for (const line of block.trim().replaceAll(FORUM, forum.url).split('\n')) {
        const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
        expect(['git', 'aurora-monitor']).toContain(program);
        if (program === 'git') git[args[0]]?.();
        else output += succeeded(await cli(args, { cwd, env: github.env, input: 'y\n' }));
      }
      return output;
    },
    /** Runs the Action in a fresh checkout of the default branch, as a workflow does. */
    async workflow(now, mode) {
      const inputs = { INPUT_MODE: mode, INPUT_SOURCE: mode === 'commands' ? '' : 'forum' };
      const env = { ...github.env, ...inputs, AURORA_MONITOR_NOW: now };
      succeeded(await runBundle('index.mjs', [], { cwd: tempFolder(github.filesAt('main')), env }));
    },
  };
}

const [markedPage, citedPage] = blocksOf(TUTORIAL, 'markdown');
const [init, setup, pull] = blocksOf(TUTORIAL, 'sh');
const [claims, plan, report, post] = blocksOf(TUTORIAL, 'text');
const [comment, pullRequest, credit] = quotesOf(TUTORIAL);

/** Follows the page up to the daily run that reads the developer's post. */
async function followUntilPost(text) {
  const tutorial = await startTutorial(markedPage);
  const { github, forum, cwd, type, workflow } = tutorial;
  expectExcerpt(claims, await type(init));
  // The loopback servers need no pause between requests.
  appendFileSync(
    join(cwd, 'aurora-monitor/config.yaml'),
    'http: { delay_ms: 0 }\ngithub: { write_delay_ms: 0 }\n',
  );
  expectExcerpt(plan, await type(setup));
  github.categories.push('Monitor Digests');

  forum.addPost();
  await workflow(march(2), github.settings.runs[0].inputs.mode);
  expectExcerpt(report, `${github.discussions[0].title}\n${github.discussions[0].body}`);

  const topic = { topic: 12, title: 'Night crossings', topic_slug: 'night-crossings' };
  forum.addPost({ ...topic, text: 'Why was I left on the quay?', at: march(3, 11) });
  forum.addPost({ ...topic, text: text.trim(), username: 'example_dev', at: march(3, 12) });
  await workflow(march(4), 'steady-state');
  expect(github.comments).toMatchObject([{ issue: 7 }]);
  return tutorial;
}

test('the tutorial leads from a marker to a merged citation and its credit', async () => {
  const { github, cwd, asOnPage, type, workflow } = await followUntilPost(post);
  expectExcerpt(comment, asOnPage(github.comments[0].body));
  expect(read(TUTORIAL)).toContain(`"${github.pulls[0].title}"`);
  expectExcerpt(pullRequest, github.pulls[0].body);

  github.merge(github.pulls[0]);
  await workflow(march(4, 10), 'commands');
  expect(github.issue(7).state).toBe('closed');
  expect(github.comments).toMatchObject([{ issue: 7 }, { issue: 7 }]);
  expectExcerpt(credit, asOnPage(github.comments[1].body));

  await type(pull);
  expect(asOnPage(readFileSync(join(cwd, PAGE), 'utf8'))).toBe(citedPage);
});

test("the tutorial's other ending leads to a correction", async () => {
  const [, value, verdict] = /written "(.+?)", the comment would have said "(.+?)"/.exec(read(TUTORIAL));
  const { github, workflow } = await followUntilPost(post.replace('48 passengers', value));
  expect(github.comments[0].body).toContain(verdict);
  expect(github.pulls).toEqual([]);

  github.addComment(7, /\/monitor fix \w+/.exec(github.comments[0].body)[0], 'maintainer');
  await workflow(march(4, 10), 'commands');
  github.merge(github.pulls[0]);
  expect(github.file(PAGE)).toContain(`carries at most ${value} between the islands.`);
  expect(github.file(PAGE)).not.toContain('unverified');
});
