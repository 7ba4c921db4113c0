import { expect, test } from 'vitest';
import { FAULTS } from '../support/faults';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';

const onPosts = (fault) => (request, response) =>
  request.url.pathname === '/posts.json' && fault(request, response);

test.each([
  ['a 503', onPosts(FAULTS.unavailable), /503/],
  ['a 403', onPosts(FAULTS.forbidden), /403/],
  ['a hang', onPosts(FAULTS.hang), /timed out/],
  ['a cut body', onPosts(FAULTS.cutBody), /posts\.json/],
  ['HTML with status 200', onPosts(FAULTS.html), /HTML/],
  ['a redirect loop', onPosts(FAULTS.redirectLoop), /redirect/],
  [
    'a robots.txt ban',
    ({ url }) => url.pathname === '/robots.txt' && { body: 'User-agent: *\nDisallow: /' },
    /robots\.txt/,
  ],
])('%s is a failed source that the digest reports, and moves no cursor', async (_, fault, cause) => {
  const scenario = await startForumScenario();
  const { github, forum, run } = scenario;
  const { cursor } = github.state().sources.forum;
  const post = scenario.post(EVIDENCE[103]);
  scenario.configure({ http: { delay_ms: 0, retry_base_ms: 1, timeout_ms: 1500 } });
  forum.fault = fault;
  for (const day of [6, 8])
    expect(await run(march(day))).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
  expect(github.state().sources.forum.cursor).toEqual(cursor);
  expect(github.discussions[1].body).toMatch(/^\*\*Source health: failing since 2026-03-06/);
  expect(github.discussions[1].body).toMatch(cause);
  scenario.configure();
  await scenario.expectPromiseKept([post]);
  expect(github.discussions[2].body).toMatch(/^\*\*Source health:\*\* working/);
});

test('a failure on page 2 loses neither page', async () => {
  const scenario = await startForumScenario();
  const posts = [scenario.post(EVIDENCE[103])];
  scenario.forum.addPosts(120);
  posts.push(scenario.post(EVIDENCE[105]));
  scenario.forum.fault = ({ url }) => url.searchParams.has('before') && FAULTS.unavailable();
  expect(await scenario.run(march(3))).toMatchObject({ code: 1 });
  posts.push(scenario.post(EVIDENCE[106], 4));
  await scenario.expectPromiseKept(posts);
  expect(scenario.github.discussions[1].body).toContain('Posts scanned: 123');
});

test('2,000 new posts at once are all read', async () => {
  const scenario = await startForumScenario();
  const posts = [101, 102, 103, 104].map((issue) => {
    const post = scenario.post(EVIDENCE[issue]);
    scenario.forum.addPosts(499);
    return post;
  });
  expect((await scenario.run(march(3))).stdout).toContain('2000 scanned, 4 matched');
  await scenario.expectPromiseKept(posts);
});

test('a post that turns up late below the cursor is read', async () => {
  const scenario = await startForumScenario();
  const late = scenario.post(EVIDENCE[103], 3, { hidden: true });
  scenario.forum.addPosts(70);
  await scenario.run(march(3));
  late.hidden = false;
  await scenario.expectPromiseKept([late]);
});

test('a post past the length limit is counted and skipped, under a small heap', async () => {
  const scenario = await startForumScenario();
  scenario.post('word '.repeat(250_000));
  const post = scenario.post(EVIDENCE[103]);
  const result = await scenario.run(march(8), [], { env: { NODE_OPTIONS: '--max-old-space-size=512' } });
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('longer than the limit') });
  expect(scenario.github.discussions[1].body).toContain('Skipped (malformed): 1');
  expect(scenario.told(post)).toEqual([1, 1]);
});
