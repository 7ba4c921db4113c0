// Branches, pull requests, checklists and closing credits under faults, and under a maintainer who acts mid-run.
import { expect, test } from 'vitest';
import { isWrite } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';
import { BRANCH, issuesIn, runHere, startSettling, tickedIn } from '../support/settling';

const start = () => startSettling({ ready: [101], settle: { checklists: true } });

/** Merges what is proposed, and checks that each of these issues was cited and credited once. */
async function expectSettledOnce(scenario, issues) {
  const { github, day, pull } = scenario;
  github.intercept = undefined;
  await day(10);
  if (pull()) github.merge(pull());
  await day(11);
  expect((await day(12)).writes).toEqual([]);
  expect(github.pulls.flatMap(issuesIn).sort()).toEqual(issues);
  expect(issues.map((issue) => scenario.credits(issue).length)).toEqual(issues.map(() => 1));
  expect(scenario.commentsWith('aurora-monitor:checklist')).toHaveLength(1);
  expect(Object.keys(github.heads)).toEqual(['main', BRANCH]);
  expect(
    Object.values(github.filesAt('main'))
      .join()
      .match(/^\\hypertarget.*Example Developer/gm),
  ).toHaveLength(issues.length);
}

/** Calls `act` once, just before GitHub gets the first request of a kind. */
function before(github, wanted, act) {
  github.intercept = ({ operation, proceed }) => {
    if (wanted.test(operation)) {
      github.intercept = undefined;
      act();
    }
    return proceed();
  };
}

test('runs that are killed, each a write further than the last, lose and repeat nothing', async () => {
  const scenario = await start();
  const killAfter = (wanted, day) =>
    scenario.killAfter(
      (operation) => wanted.test(operation),
      (options) => scenario.run(march(day), [], options),
    );
  for (const write of [/POST \/git\/refs/, /DELETE/, /POST \/pulls/, /comments/]) await killAfter(write, 3);
  scenario.post(EVIDENCE[103], 4);
  for (const write of [/PATCH .*citations$/, /PATCH \/pulls/]) await killAfter(write, 4);
  scenario.github.merge(scenario.pull());
  for (const write of [/POST .*comments/, /PATCH \/issues/, /POST .*comments/]) await killAfter(write, 5);
  await expectSettledOnce(scenario, [101, 103, 107]);
  expect(scenario.github.pulls).toHaveLength(1);
});

test("a person's commit on top of one whose run was killed costs no claim its credit", async () => {
  const scenario = await start();
  const { github } = scenario;
  await scenario.day(3);
  scenario.post(EVIDENCE[103], 4);
  await scenario.killAfter(
    (operation) => operation.startsWith('PATCH /pulls'),
    (options) => scenario.run(march(4), [], options),
  );
  github.push({ 'NOTES.txt': 'Mine.' }, BRANCH);
  await expectSettledOnce(scenario, [101, 103, 107]);
  expect(github.file('NOTES.txt')).toBe('Mine.');
});

test('writes whose answers are lost are not made twice', async () => {
  const scenario = await start();
  const { github, day } = scenario;
  const lost = new Set();
  const loseFirstAnswers = async ({ operation, proceed, request }) => {
    const answer = await proceed();
    const kind = `${operation} ${/"(?:ref|branchName)":"([^"]+)/.exec(request.body)?.[1]}`;
    if (!isWrite(operation) || lost.has(kind)) return answer;
    lost.add(kind);
    return { status: 502, json: { message: 'Bad Gateway' } };
  };
  github.intercept = loseFirstAnswers;
  await day(3);
  scenario.post(EVIDENCE[103], 4);
  await day(4);
  github.merge(scenario.pull());
  lost.clear();
  await day(5);
  await expectSettledOnce(scenario, [101, 103, 107]);
});

test("a proxy's page with status 200 is taken neither for a page nor for a write that was made", async () => {
  const scenario = await start();
  const { github, day } = scenario;
  const answerOnce = (wanted) => {
    github.intercept = ({ operation, proceed }) => {
      if (!wanted.test(operation)) return proceed();
      github.intercept = undefined;
      return { headers: { 'content-type': 'text/html' }, body: '<html>Back soon</html>' };
    };
  };
  await day(3);
  scenario.edit('4.1-colonies.md', 'A colony begins', 'A colony starts');
  answerOnce(/contents\/manual/);
  expect(await runHere(scenario, 4)).toMatchObject({
    ok: false,
    log: expect.stringContaining('not the file that it lists'),
  });
  expect(issuesIn(scenario.pull())).toEqual([101, 107]);
  scenario.post(EVIDENCE[103], 5);
  answerOnce(/PATCH .*citations$/);
  await day(5);
  await expectSettledOnce(scenario, [101, 103, 107]);
  expect(github.pulls).toHaveLength(1);
});

test('nothing is pushed or posted while the state cannot be committed', async () => {
  const scenario = await start();
  const { github } = scenario;
  github.protectedBranches.push('main');
  expect(await scenario.run(march(3))).toMatchObject({ code: 1 });
  expect([github.pulls, github.comments, Object.keys(github.heads)]).toEqual([[], [], ['main']]);
  github.protectedBranches.length = 0;
  await expectSettledOnce(scenario, [101, 107]);
});

test('a token without the permission fails the run with the cure, and the rest goes out', async () => {
  const scenario = await start();
  scenario.github.intercept = ({ operation, proceed }) =>
    /pulls/.test(operation)
      ? { status: 403, json: { message: 'Resource not accessible by integration' } }
      : proceed();
  const post = scenario.post(EVIDENCE[103]);
  expect(await scenario.run(march(3))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('pull-requests: write'),
  });
  expect(scenario.commentsOn(post)).toHaveLength(1);
  await expectSettledOnce(scenario, [101, 103, 107]);
});

test('an untick, a merge and a commit during a rebuild are all kept', async () => {
  const scenario = await start();
  const { github, day, pull, post } = scenario;
  await day(3);
  const id = scenario.idOf(EVIDENCE[107]);
  post(EVIDENCE[103], 4);
  before(github, /PATCH .*citations$/, () => github.untick(pull(), id));
  await day(4);
  expect(pull().body).toContain(`- [ ] \`${id}\``);
  await day(5);
  expect(tickedIn(pull())).not.toContain(id);

  post(EVIDENCE[105], 6);
  before(github, /DELETE/, () => github.merge(pull()));
  await day(6);
  await day(7);
  expect(issuesIn(pull())).toEqual([105]);

  post(EVIDENCE[106], 9);
  let theirs;
  before(github, /DELETE/, () => (theirs = github.push({ 'NOTES.txt': 'Mine.' }, BRANCH)));
  await day(9);
  expect(github.heads[BRANCH]).toBe(theirs);
  github.merge(pull());
  await expectSettledOnce(scenario, [101, 103, 105, 106]);
});

test('two jobs at once make one pull request, one checklist and one credit', async () => {
  const scenario = await startSettling({
    ready: [101],
    settle: { checklists: true },
    sources: { inbox: { type: 'inbox' } },
  });
  const { github } = scenario;
  /** Neither job commits until both have planned. */
  async function together(day) {
    let [waiting, release] = [0];
    const planned = new Promise((resolve) => (release = resolve));
    github.intercept = async ({ operation, proceed }) => {
      if (operation === 'Commit' && ++waiting === 2) release();
      if (operation === 'Commit') await planned;
      return proceed();
    };
    const results = await Promise.all(
      ['forum', 'inbox'].map((source) => scenario.run(march(day), ['--source', source])),
    );
    expect(results.map(({ code }) => code)).toEqual([0, 0]);
  }
  await together(3);
  github.merge(scenario.pull());
  await together(4);
  await expectSettledOnce(scenario, [101, 107]);
});

test('after the state is deleted, the open pull request is taken up again', async () => {
  const scenario = await start();
  await scenario.day(3);
  scenario.github.push({ 'aurora-monitor/state.json': undefined });
  await scenario.backfill(march(4));
  scenario.post(EVIDENCE[103], 5);
  await expectSettledOnce(scenario, [101, 103, 107]);
  expect(scenario.github.pulls).toHaveLength(1);
});
