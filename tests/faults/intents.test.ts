// Nothing is written before its intent is committed, and a run keeps to its budget.
import { expect, test } from 'vitest';
import { tempFolder } from '../support/bundle';
import { join } from 'node:path';
import { NEWS, startForumScenario } from '../support/forum-scenario';
import { BOT, isWrite } from '../support/github';
import { EVIDENCE, march, rowsOf } from '../support/scenario';

const failing = (status, message, headers) => ({ status, headers, json: { message } });

function dispatchEnv() {
  const client_payload = {
    link: 'https://discord.com/channels/1/2/3',
    author: 'example_pilot',
    date: '2026-03-02',
    passage: EVIDENCE[105],
  };
  const event = join(tempFolder({ 'event.json': JSON.stringify({ client_payload }) }), 'event.json');
  return { GITHUB_EVENT_NAME: 'repository_dispatch', GITHUB_EVENT_PATH: event };
}

async function startWithDigest() {
  const scenario = await startForumScenario();
  const posts = [scenario.post(EVIDENCE[103]), scenario.post(NEWS)];
  await scenario.run(march(8));
  const [match, news] = posts.map((post) => scenario.rowsOn(post)[0].id);
  return { ...scenario, match, news, digest: scenario.github.discussions[1] };
}

test('while commits are refused, no command, unfinished digest or dispatch writes anything', async () => {
  const scenario = await startForumScenario({ sources: { inbox: { type: 'inbox' } } });
  const { github, run, post, killAfter } = scenario;
  post(NEWS);
  for (let count = 0; count < 200; count++) post(EVIDENCE[103]);
  await killAfter(
    (operation) => operation === 'Create',
    (options) => run(march(8), [], options),
  );
  const { findings } = github.state().sources.forum;
  const [match, news] = [true, false].map(
    (isMatch) => findings.find((each) => 'comment' in each === isMatch).id,
  );
  github.addReply(github.discussions.at(-1), `/monitor wrong ${match}\n/monitor issue ${news}`);
  const env = dispatchEnv();

  const writes = async (code) => {
    github.requests.length = 0;
    expect(await run(march(9), [], { env })).toMatchObject({ code });
    return github.operations().filter(isWrite);
  };
  github.protectedBranches = ['main'];
  expect(new Set(await writes(1))).toEqual(new Set(['Commit']));
  github.protectedBranches = [];
  const made = await writes(0);
  expect(made[0]).toBe('Commit');
  expect(
    made.filter((operation) => /^(POST \/issues$|PATCH \/issues\/comments)/.test(operation)),
  ).toHaveLength(3);
});

test('80 issues, asked for in a repository of 1,300, are spread over runs and hold nothing else back', async () => {
  const { github, run, post, told, answersOn } = await startForumScenario();
  for (let number = 2000; number < 3300; number++) github.addIssue({ number, labels: [] });
  for (let count = 0; count < 80; count++) post(NEWS);
  await run(march(8));
  const digest = github.discussions[1];
  github.addReply(
    digest,
    rowsOf(digest)
      .map(({ id }) => `/monitor issue ${id}`)
      .join('\n'),
  );
  const match = post(EVIDENCE[103], 9);
  const opened = [];
  for (const day of [9, 10]) {
    github.requests.length = 0;
    expect(await run(march(day))).toMatchObject({ code: 0 });
    expect(github.requests.length).toBeLessThan(150);
    expect(told(match)[0]).toBe(1);
    opened.push(github.issues.filter(({ user }) => user.login === BOT).length);
  }
  expect(opened).toEqual([79, 80]);
  expect(answersOn(digest).map((answer) => answer.match(/opened as/g).length)).toEqual([80]);
});

test('an issue that still waits is not opened once its row is dismissed', async () => {
  const { github, run, digest, news, answersOn } = await startWithDigest();
  github.addReply(digest, `/monitor issue ${news}`);
  github.addReply(digest, `/monitor dismiss ${news}`);
  await run(march(9));
  expect(github.operations()).not.toContain('POST /issues');
  expect(answersOn(digest).join()).toContain('dropped meanwhile');
});

test('a dispatch that the budget leaves unfiled fails its run, since no later one will see it', async () => {
  const { github, run } = await startForumScenario({ sources: { inbox: { type: 'inbox' } } });
  github.intercept = async ({ operation, proceed }) => ({
    ...(await proceed()),
    headers: { 'x-ratelimit-remaining': operation === 'Commit' ? '9' : '900' },
  });
  expect(await run(march(3), [], { env: dispatchEnv() })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Run this job again'),
  });
});

test('a token near its hourly limit leaves the posting to the next run', async () => {
  const scenario = await startForumScenario();
  const { github } = scenario;
  const posts = [103, 105].map((issue) => scenario.post(EVIDENCE[issue]));
  github.intercept = async ({ operation, proceed }) => ({
    ...(await proceed()),
    headers: { 'x-ratelimit-remaining': operation.startsWith('POST') ? '9' : '900' },
  });
  expect(await scenario.run(march(8))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('nearly used up'),
  });
  expect(github.comments).toHaveLength(1);
  expect(new Set(github.requests.map(({ headers }) => headers['x-github-api-version']))).toEqual(
    new Set(['2022-11-28']),
  );
  await scenario.expectPromiseKept(posts);
});

test.each([403, 200])(
  'an issue that is transferred (301, then %i) has its reason in the digest',
  async (status) => {
    const { github, post, run, rowsOn, configure } = await startForumScenario({
      config: { github: { write_delay_ms: 0, max_comments: 0 } },
    });
    const written = post(EVIDENCE[103]);
    await run(march(3));
    configure({ github: { write_delay_ms: 0 } });
    const issue = github.issue(103);
    github.issues = github.issues.filter((each) => each !== issue);
    github.intercept = ({ operation, proceed }) => {
      if (operation.includes('/repositories/9/'))
        return status === 200 ? { json: issue } : failing(403, 'Resource not accessible by integration');
      return operation.includes('/issues/103')
        ? failing(301, 'Moved Permanently', { location: `${github.url}/repositories/9/issues/5` })
        : proceed();
    };
    expect(await run(march(8))).toMatchObject({ code: 0 });
    expect(rowsOn(written)[0].text).toContain('the issue is transferred');
    expect(github.state().sources.forum.findings).toEqual([]);
  },
);

test('a maintainer’s notes in our comment outlast its withdrawal', async () => {
  const { github, run, digest, match } = await startWithDigest();
  const [comment] = github.comments;
  const notes = [
    'Read this first.',
    '> A quote of my own',
    '_Checked in my game._\n\n---\n\nAnd a postscript.',
  ];
  comment.body =
    `${notes[0]}\n\n${comment.body.replace('\n\n<sub>', `\n\n${notes[1]}\n\n<sub>`)}\n\n${notes[2]}`.replaceAll(
      '\n',
      '\r\n',
    );
  github.addReply(digest, `/monitor wrong ${match}`);
  await run(march(9));
  expect(comment.body.replace(/<sub>.*|<!--.*/g, '').split(/\s*\n\n+/)).toEqual([
    notes[0],
    '**Withdrawn.** A maintainer marked this match as wrong.',
    notes[1],
    ...notes[2].split('\n\n'),
  ]);
});

test('accept posts a comment again that was deleted', async () => {
  const { github, run, digest, match, answersOn } = await startWithDigest();
  github.comments.length = 0;
  github.addReply(digest, `/monitor accept ${match}`);
  await run(march(9));
  expect(github.comments).toMatchObject([{ issue: 103, body: expect.stringContaining(match) }]);
  expect(answersOn(digest)).toEqual([expect.stringContaining('posted on #103')]);
});

test('a report that is deleted between its parts is posted again in full', async () => {
  const { github, post, backfill, run } = await startForumScenario({ backfilled: false });
  for (let count = 0; count < 299; count++) post(EVIDENCE[101 + (count % 7)], 1);
  github.intercept = async ({ operation, proceed }) => {
    const answer = await proceed();
    if (operation === 'Create') github.discussions.length = 0;
    return answer;
  };
  expect(await backfill(march(2))).toMatchObject({ code: 1, stderr: expect.stringContaining('was deleted') });
  github.intercept = undefined;
  expect(await run(march(3))).toMatchObject({ code: 0 });
  expect(github.discussions.map((report) => rowsOf(report).length)).toEqual([300]);
});

test('after one run with the clock a year ahead, digests go on and what it stored still counts', async () => {
  const { github, post, run, titles, command, answersOn } = await startForumScenario();
  post(NEWS);
  await run('2027-03-09');
  expect((await command(['status', '--now', march(4)])).stdout).toContain('2027');
  await run(march(4));
  const ahead = github.discussions[1];
  github.addReply(ahead, `/monitor dismiss ${rowsOf(ahead)[0].id}`);
  for (const day of [8, 15]) expect(await run(march(day))).toMatchObject({ code: 0 });
  expect(
    titles()
      .slice(1)
      .map((title) => title.slice(-10)),
  ).toEqual(['2027-03-07', '2026-03-08', '2026-03-15']);
  expect(answersOn(ahead)).toEqual([expect.stringContaining('dismissed')]);
});

test('a lost race that answers FORBIDDEN has the head read again', async () => {
  const { github, post, run, told } = await startForumScenario();
  const written = post(EVIDENCE[103]);
  github.intercept = ({ operation, proceed }) => {
    if (operation !== 'Commit') return proceed();
    github.intercept = undefined;
    const message = `Ref refs/heads/main is at ${github.push({ 'README.md': 'New' })} but expected ${'0'.repeat(40)}`;
    return { json: { data: null, errors: [{ type: 'FORBIDDEN', message }] } };
  };
  expect(await run(march(8))).toMatchObject({ code: 0 });
  expect([told(written), github.file('README.md')]).toEqual([[1, 1], 'New']);
});
