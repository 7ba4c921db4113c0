import { expect, test } from 'vitest';
import { startDiscourse } from '../support/discourse';
import { forumSource, startForumScenario } from '../support/forum-scenario';
import { STATE_PATH } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';

const COMMENT = 'POST /issues/103/comments';
const status = (code, message, headers) => () => ({ status: code, headers, json: { message } });
const inside200 = (type, message) => () => ({ json: { data: null, errors: [{ type, message }] } });
const landsThen502 = async ({ proceed }) => (await proceed(), { status: 502, body: 'Bad Gateway' });
const landsThenDrops = async ({ proceed, response }) => void (await proceed(), response.destroy());
const cutBody = ({ response }) =>
  void response.writeHead(200, { 'content-length': 999 }).write('{"', () => response.destroy());

/** Makes an operation fail for the given number of times. Gives a count of the times it did. */
function breakOn(github, operation, fault, times = Infinity) {
  let count = 0;
  github.intercept = (call) =>
    call.operation === operation && count < times ? (count++, fault(call)) : call.proceed();
  return () => count;
}

test.each([
  ['500 on the issue list', 'GET /issues', status(500, 'Oops'), /issues could not be listed/],
  ['500 on the state', `GET /contents/${STATE_PATH}`, status(500, 'Oops'), /state.*500/],
  ['a cut state file', `GET /contents/${STATE_PATH}`, cutBody, /did not answer/],
  ['500 on the evidence', 'GET /contents/aurora-monitor/evidence/2026.jsonl', status(500, 'Oops'), /500/],
  ['500 on a comment', COMMENT, status(500, 'Oops'), /comment on issue 103 waits/],
  [
    '500 on the list of comments',
    'GET /issues/103/comments',
    status(500, 'Oops'),
    /comment on issue 103 waits/,
  ],
  [
    'a token that may not comment',
    COMMENT,
    status(403, 'Resource not accessible by integration'),
    /issues: write/,
  ],
  [
    'a rate limit of an hour',
    COMMENT,
    status(403, 'secondary rate limit', { 'retry-after': '3600' }),
    /60 minutes/,
  ],
  [
    'a GraphQL error in a 200 on the digest',
    'Create',
    inside200(undefined, 'Something went wrong'),
    /digest waits/,
  ],
  [
    'a GraphQL error in a 200 on the list of digests',
    'Digests',
    inside200(undefined, 'Something went wrong'),
    /digest waits/,
  ],
  [
    'a GraphQL error in a 200 at the start',
    'Setup',
    inside200('RATE_LIMITED', 'API rate limit exceeded'),
    /try again later/,
  ],
  [
    'a category that refuses the token',
    'Create',
    inside200('FORBIDDEN', 'Resource not accessible'),
    /Announcement format/,
  ],
  ['a refused commit', 'Commit', inside200('FORBIDDEN', 'Use a pull request.'), /state\.branch/],
  [
    'a commit that always conflicts',
    'Commit',
    inside200('STALE_DATA', 'Expected branch to point'),
    /could not be committed/,
  ],
])('%s fails the run with its cause, and loses nothing', async (_, operation, fault, message) => {
  const scenario = await startForumScenario();
  const posts = [scenario.post(EVIDENCE[103]), scenario.post(EVIDENCE[105])];
  breakOn(scenario.github, operation, fault);
  expect(await scenario.run(march(8))).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  await scenario.expectPromiseKept(posts);
});

test.each([
  ['a comment that lands and answers 502', COMMENT, landsThen502],
  ['a comment that lands and drops the connection', COMMENT, landsThenDrops],
  ['a digest that lands and answers 502', 'Create', landsThen502],
  ['each commit landing and answering 502', 'Commit', landsThen502, Infinity],
  [
    'a secondary rate limit',
    COMMENT,
    status(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' }),
  ],
  ['a limit that names no time', 'Create', inside200('UNPROCESSABLE', 'was submitted too quickly')],
  ['HTML in place of the issue list', 'GET /issues', () => ({ body: '<html>Unicorn</html>' })],
  ['a hang', 'GET /issues', () => undefined],
])('%s is got over within the run', async (_, operation, fault, times = 1) => {
  const scenario = await startForumScenario({
    config: { http: { delay_ms: 0, retry_base_ms: 1, timeout_ms: 3000 } },
  });
  const post = scenario.post(EVIDENCE[103]);
  const faults = breakOn(scenario.github, operation, fault, times);
  expect(await scenario.run(march(8))).toMatchObject({ code: 0 });
  expect(faults()).toBeGreaterThan(0);
  expect(scenario.told(post)).toEqual([1, 1]);
  await scenario.expectPromiseKept([post]);
  expect(scenario.github.file('aurora-monitor/evidence/2026.jsonl').trim().split('\n')).toHaveLength(2);
});

test('the wait that a rate limit asks for is kept', async () => {
  const { github, post, run } = await startForumScenario();
  post(EVIDENCE[103]);
  breakOn(github, COMMENT, status(429, 'Slow down', { 'retry-after': '2' }), 1);
  expect((await run(march(3))).stderr).toContain('Trying again in 2 s');
});

test('one issue’s failure spares the others', async () => {
  const { github, post, run } = await startForumScenario();
  for (const issue of [103, 105]) post(EVIDENCE[issue]);
  breakOn(github, COMMENT, status(500, 'Oops'));
  await run(march(3));
  expect(github.comments.map(({ issue }) => issue)).toEqual([105]);
});

const OBSTACLES = {
  locked: (github) => (github.issue(103).locked = true),
  closed: (github) => (github.issue(103).state = 'closed'),
  deleted: (github) => (github.issues = github.issues.filter(({ number }) => number !== 103)),
};

test.each([
  ['locked', 'while it waits'],
  ['closed', 'while it waits'],
  ['deleted', 'while it waits'],
  ['locked', 'during the run'],
  ['deleted', 'during the run'],
])('the finding of an issue that is %s %s goes to the digest', async (why, when) => {
  const { github, post, run, told, rowsOn } = await startForumScenario();
  const written = post(EVIDENCE[103]);
  if (when === 'during the run') {
    breakOn(github, COMMENT, ({ proceed }) => (OBSTACLES[why](github), proceed()));
  } else {
    breakOn(github, COMMENT, status(500, 'Oops'));
    await run(march(3));
    OBSTACLES[why](github);
  }
  expect(await run(march(8))).toMatchObject({ code: 0 });
  expect(told(written)).toEqual([0, 1]);
  expect(rowsOn(written)[0].text).toContain(`the issue is ${why}`);
  expect(github.state().sources.forum.findings).toEqual([]);
});

test('our comment is found behind 150 earlier ones', async () => {
  const scenario = await startForumScenario();
  for (let count = 0; count < 150; count++) scenario.github.addComment(103, 'Any news?', 'passer-by');
  const post = scenario.post(EVIDENCE[103]);
  await scenario.killAfter(
    (operation) => operation === COMMENT,
    (options) => scenario.run(march(3), [], options),
  );
  await scenario.expectPromiseKept([post]);
});

test.each(['passer-by', 'github-actions', 'other-app[bot]'])(
  'our markers, pasted by %s, stop nothing',
  async (author) => {
    const { github, post, run, told } = await startForumScenario();
    const written = post(EVIDENCE[103]);
    const [comment, digest] = JSON.parse((await run(march(8), ['--dry-run', '--json'])).stdout).drafts;
    github.addComment(103, comment.body, author);
    github.addDiscussion(digest.title, digest.body, author);
    github.addReply(github.discussions[0], digest.body, author);
    await run(march(8));
    expect(told(written)).toEqual([1, 1]);
  },
);

test('a commit goes on top of a maintainer’s push', async () => {
  const scenario = await startForumScenario();
  const post = scenario.post(EVIDENCE[103]);
  breakOn(
    scenario.github,
    'Commit',
    ({ proceed }) => (scenario.github.push({ 'README.md': 'New' }), proceed()),
    2,
  );
  expect(await scenario.run(march(8))).toMatchObject({ code: 0 });
  expect(scenario.github.file('README.md')).toBe('New');
  await scenario.expectPromiseKept([post]);
});

test.each([1, 2])('commit %i of a run keeps what another source’s run committed meanwhile', async (which) => {
  const club = await startDiscourse();
  const scenario = await startForumScenario({ sources: { club: forumSource(club) } });
  const { github, run } = scenario;
  const post = scenario.post(EVIDENCE[103]);
  club.addPost({ text: EVIDENCE[105], at: march(3) });
  let commits = 0;
  github.intercept = async ({ operation, proceed }) => {
    if (operation === 'Commit' && ++commits === which) {
      github.intercept = undefined;
      await run(march(8), ['--source', 'club']);
    }
    return proceed();
  };
  expect(await run(march(8), ['--source', 'forum'])).toMatchObject({ code: 0 });
  expect(Object.values(github.state().sources).map((section) => section.digestedThrough)).toEqual([
    '2026-03-08',
    '2026-03-08',
  ]);
  expect(github.file('aurora-monitor/evidence/2026.jsonl').trim().split('\n')).toHaveLength(3);
  await scenario.expectPromiseKept([post]);
});

test('an accepted row survives commits that conflict', async () => {
  const { github, run, told, old } = await startForumScenario();
  github.addReply(github.discussions[0], '/monitor accept all');
  let commits = 0;
  breakOn(
    github,
    'Commit',
    ({ proceed }) => (++commits % 2 && github.push({ 'README.md': `${commits}` }), proceed()),
  );
  expect(await run(march(3))).toMatchObject({ code: 0 });
  expect(told(old)).toEqual([1, 1]);
});

test('of two runs of one source at once, the overtaken one posts nothing', async () => {
  const scenario = await startForumScenario();
  const post = scenario.post(EVIDENCE[103]);
  breakOn(scenario.github, 'Commit', async ({ proceed }) => (await scenario.run(march(8)), proceed()), 1);
  expect(await scenario.run(march(8))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('concurrency group'),
  });
  await scenario.expectPromiseKept([post]);
});
