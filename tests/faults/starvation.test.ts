// No kind of work keeps another from being done, and a run says what it leaves. All posts are invented.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/bundle';
import { forumSource, startForumScenario } from '../support/forum-scenario';
import { isWrite } from '../support/github';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE, march, rowsOf } from '../support/scenario';
import { inventedClaims, issuesIn, publishManual, runHere, startSettling } from '../support/settling';

const pagesWith = (text) =>
  Object.fromEntries(Array.from({ length: 420 }, (_, index) => [`manual/more/${index}.md`, text]));

/** Scenario options for a page of invented claims, each with an issue of its own. */
function manyClaims(count) {
  const claims = inventedClaims(count);
  const page = claims.map((claim, index) => `${claim} *(unverified — #${201 + index})*.\n`).join('\n');
  const issues = [103, 107, ...claims.map((_, index) => 201 + index)].map((number) => ({ number }));
  return { claims, files: { 'manual/5.1-ores.md': page }, issues };
}

test('420 pages that are checked out with CRLF are not fetched, and the commit keeps LF', async () => {
  const scenario = await startSettling({ files: pagesWith('# Notes\n\nNothing yet.\n') });
  const { github, cwd, day, pull } = scenario;
  const pages = Object.entries(github.filesAt('main')).filter(([path]) => path.endsWith('.md'));
  writeFiles(cwd, Object.fromEntries(pages.map(([path, text]) => [path, text.replaceAll('\n', '\r\n')])));
  const post = scenario.post(EVIDENCE[103]);
  await day(8);
  expect(github.operations().filter((each) => each.includes('/contents/manual'))).toEqual([]);
  expect([scenario.told(post), issuesIn(pull())]).toEqual([
    [1, 1],
    [103, 107],
  ]);
  expect(github.file('manual/4.1-colonies.md', pull().head.ref)).not.toContain('\r');
});

test('a checkout that is 420 pages behind delays only the pull request, and the run says so', async () => {
  const scenario = await startSettling();
  scenario.github.push(pagesWith('# Notes\n'));
  const post = scenario.post(EVIDENCE[103]);
  const { code, stdout, summary } = await scenario.action(march(8));
  expect([code, scenario.told(post)]).toEqual([0, [1, 1]]);
  for (const text of [stdout, summary]) expect(text).toContain('Left for a later run: pull requests.');
});

test('200 corrections in one reply are opened over several runs, beside comments and digests', async () => {
  const { claims, ...options } = manyClaims(200);
  const scenario = await startForumScenario({
    ...options,
    backfilled: false,
    config: { settle: { pull_requests: true } },
  });
  const { github } = scenario;
  publishManual(scenario);
  for (const claim of claims) scenario.post(`${claim.replace(/\d+/, (count) => `${count}9`)}.`, 1);
  await runHere(scenario, 2, { mode: 'backfill' });
  const rows = rowsOf(github.discussions[0]).filter(({ text }) => text.includes('furnace'));
  expect(rows).toHaveLength(200);
  github.addReply(github.discussions[0], rows.map(({ id }) => `/monitor fix ${id}`).join('\n'));

  for (const day of [8, 15]) {
    const post = scenario.post(EVIDENCE[103], day);
    const before = github.pulls.length;
    const { ok, undone } = await runHere(scenario, day);
    expect([ok, scenario.told(post)]).toEqual([true, [1, 1]]);
    expect(github.pulls.length - before).toBeGreaterThan(10);
    expect(undone).toContainEqual(
      expect.objectContaining({ kind: 'pull requests', count: expect.any(Number) }),
    );
    expect(github.requests.length).toBeLessThan(400);
  }
  expect(
    scenario
      .answersOn(github.discussions[0])
      .at(-1)
      .match(/gets a pull request/g),
  ).toHaveLength(200);
});

test('the reviews of many open pull requests take turns, and the one that started the run comes first', async () => {
  const { claims, ...options } = manyClaims(12);
  const scenario = await startSettling({
    ...options,
    config: { github: { write_delay_ms: 0, max_requests: 200 } },
  });
  const { github, cwd, day, commentsWith } = scenario;
  for (const claim of claims) scenario.post(`${claim.replace(/\d+/, (count) => `${count}9`)}.`);
  await day(8);
  const commands = scenario.rowsWith('furnace').map(({ id }) => `/monitor fix ${id}`);
  github.addReply(github.discussions.at(-1), commands.join('\n'));
  for (const date of [9, 10, 11]) await day(date);
  expect(github.pulls).toHaveLength(13);
  for (const pull of github.pulls)
    pull.reviews = [{ id: pull.number, body: '/monitor help', user: { login: 'maintainer' } }];
  const answered = () => commentsWith(':answer ').map(({ issue }) => issue);

  const { number } = github.pulls[6];
  writeFiles(cwd, { 'event.json': JSON.stringify({ pull_request: { number } }) });
  const env = { GITHUB_EVENT_NAME: 'pull_request_review', GITHUB_EVENT_PATH: join(cwd, 'event.json') };
  await runHere(scenario, 11, { mode: 'commands', env });
  expect(answered()[0]).toBe(number);
  for (const date of [12, 13, 14]) {
    await day(date);
    expect(github.operations().filter((each) => /pulls\/\d+\/(reviews|comments)/.test(each))).toHaveLength(
      10,
    );
  }
  expect(answered().sort()).toEqual(github.pulls.map((pull) => pull.number).sort());
});

test.each(['blocked', 'switched off'])(
  '45 accepted rows of a Reddit that is %s hold up no comment',
  async (fate) => {
    const { claims, ...options } = manyClaims(45);
    const reddit = await startReddit();
    const sources = { reddit: { type: 'reddit', ...reddit.config({ developers: { farlight_dev: 'Dev' } }) } };
    // Reading 45 issues would use up this budget.
    const config = { github: { write_delay_ms: 0, max_requests: 50 } };
    const scenario = await startForumScenario({ ...options, sources, config, backfilled: false });
    const { github } = scenario;
    for (const claim of claims) reddit.addPost({ at: march(1), author: 'farlight_dev', text: `${claim}.` });
    await runHere(scenario, 2, { mode: 'backfill', env: REDDIT_ENV });
    github.addReply(
      github.discussions.find(({ title }) => title.includes('Reddit')),
      '/monitor accept all',
    );
    await runHere(scenario, 3, { mode: 'commands' });

    if (fate === 'blocked') reddit.fault = () => ({ status: 403, body: 'Blocked' });
    else scenario.configure({ sources: { forum: forumSource(scenario.forum) } });
    const post = scenario.post(EVIDENCE[103], 4);
    const { undone } = await runHere(scenario, 8, { env: REDDIT_ENV });
    expect(scenario.told(post)).toEqual([1, 1]);
    expect(undone).toContainEqual(expect.objectContaining({ kind: 'comments', count: 45 }));
  },
);

test('with ten writes and a backlog of comments, the pull request and the digest get their turn', async () => {
  const { claims, ...options } = manyClaims(30);
  const scenario = await startSettling({
    ...options,
    config: { github: { write_delay_ms: 0, max_writes: 10 } },
  });
  const { github } = scenario;
  for (const claim of claims) scenario.post(`${claim}.`);
  const { undone, log } = await runHere(scenario, 8);
  expect([github.pulls.length, github.discussions.length]).toEqual([1, 2]);
  expect(github.operations().filter((each) => isWrite(each) && each !== 'Commit').length).toBeLessThanOrEqual(
    10,
  );
  const count = 30 - github.comments.length;
  expect(count).toBeLessThan(30);
  expect(undone).toEqual([{ kind: 'comments', count, reason: expect.stringContaining('github.max_writes') }]);
  expect(log).toContain(`Left for a later run: comments (${count}).`);
});

test('commands by hundreds of strangers, whose access must be looked up, hold up no comment', async () => {
  const scenario = await startForumScenario({ config: { github: { write_delay_ms: 0, max_requests: 50 } } });
  for (let count = 0; count < 200; count++)
    scenario.github.addComment(101, '/monitor help', `visitor${count}`);
  const post = scenario.post(EVIDENCE[103]);
  const { undone } = await runHere(scenario, 8);
  expect([scenario.told(post), undone.map(({ kind }) => kind)]).toEqual([[1, 1], ['replies']]);
});
