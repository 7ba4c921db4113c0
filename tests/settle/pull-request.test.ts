// The rolling pull request, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { cli, writeFiles } from '../support/bundle';
import { BOT, STATE_PATH } from '../support/github';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE, march } from '../support/scenario';
import {
  BRANCH,
  inventedClaims,
  issuesIn,
  publishManual,
  startSettling,
  tickedIn,
} from '../support/settling';

const COLONIES = '4.1-colonies.md';

/** The lines that a branch removes and adds. */
function editedPages(github) {
  const pages = Object.values(github.changesOn(BRANCH)).map((pair) => pair.map((text) => text.split('\n')));
  const only = (some, others) => some.filter((line) => line.trim() && !others.includes(line));
  return {
    removed: pages.flatMap(([before, after]) => only(before, after)),
    added: pages.flatMap(([before, after]) => only(after, before)),
  };
}

test('claims are cited, unticked, merged and credited, and the next ones follow', async () => {
  const closing = 'Verified in commit $commit. Source: $credit';
  const scenario = await startSettling({
    ready: [101, 105, 106],
    settle: { max_claims: 3 },
    config: { citation: { closing } },
  });
  const { github, day, pull, credits } = scenario;
  expect(github.pulls).toEqual([]);

  const { outputs } = await scenario.action(march(3));
  const first = pull();
  expect(outputs['pull-request-url']).toBe(first.html_url);
  expect(tickedIn(first)).toHaveLength(3);
  expect(first.body).toContain('1 more claim');
  expect(Object.keys(github.heads)).toEqual(['main', BRANCH]);
  expect((await day(4)).writes).toEqual([]);

  // Whichever of the four is left out, the claim of issue 101 and two on one page are in.
  const unticked = tickedIn(first).find((id) => id !== scenario.idOf(EVIDENCE[101]));
  github.untick(first, unticked);
  first.body = `Looks right to me.\r\n\r\n${first.body}`;
  expect(await scenario.action(march(5), { mode: 'commands' })).toMatchObject({ code: 0 });
  expect(pull()).toBe(first);
  expect(first.body).not.toContain(unticked);
  expect(first.body).toMatch(/^Looks right to me\.[^]*added on 2026-03-05/);
  const issues = issuesIn(first);
  // Another marker points to issue 101.
  expect([...first.body.matchAll(/^Closes #(\d+)$/gm)].map(([, issue]) => Number(issue))).toEqual(
    issues.slice(1),
  );
  const { removed, added } = editedPages(github);
  expect(removed.map((line) => Number(/#(\d+)/.exec(line)[1])).sort()).toEqual(issues);
  expect(added.flatMap((line) => /\\hyper\w+\{ref-[\d.-]+\}/.exec(line) ?? []).sort()).toEqual(
    ['link', 'target'].flatMap((kind) =>
      ['2.1-2', '4.1-1', '4.1-2'].map((id) => `\\hyper${kind}{ref-${id}}`),
    ),
  );
  expect((await day(6)).writes).toEqual([]);

  const commit = github.merge(first);
  scenario.post(EVIDENCE[103], 7);
  await day(7);
  expect(issuesIn(pull())).toEqual([103]);
  await day(8);
  await day(15);
  for (const issue of issues) {
    expect(credits(issue)).toHaveLength(1);
    expect(credits(issue)[0].body).toContain(`Verified in commit ${commit}. Source: Example Developer, [`);
  }
  expect(credits(101)[0].body).toContain('1 other marker still points');
  expect(github.discussions.map(({ body }) => body.includes('3 claims settled'))).toEqual([
    false,
    true,
    false,
  ]);
});

test("it is built on the default branch's head, not on an older checkout", async () => {
  const { github, day, pull, edit } = await startSettling({ ready: [105, 106] });
  await day(3);
  edit(COLONIES, 'A colony begins', 'A new first line.\n\nA colony starts');
  edit(COLONIES, 'after ten years', 'after twelve years');
  github.push({
    'manual/5.1-police.md': '# 5.1 Police\n\nA patrol cutter holds six marines *(unverified — #105)*.\n',
  });
  await day(4);
  expect(github.pulls).toHaveLength(1);
  expect(issuesIn(pull())).toEqual([105, 106]);
  expect(pull().body.match(/Closes #\d+/g)).toEqual(['Closes #106']);
  expect(github.file(`manual/${COLONIES}`, BRANCH)).toMatch(/A colony starts[^]*twelve years.*unverified/);

  github.push({ 'README.md': 'New.' });
  await day(5);
  expect(github.file('README.md', BRANCH)).toBe('New.');
  expect((await day(6)).writes).toEqual([]);
});

test('a page keeps its byte order mark and line endings, also where the files cannot be listed', async () => {
  const scenario = await startSettling();
  const { github, day } = scenario;
  const saved = `\ufeff${github.file(`manual/${COLONIES}`).replaceAll('\n', '\r\n')}`;
  github.push({ [`manual/${COLONIES}`]: saved });
  github.intercept = async ({ operation, proceed }) =>
    operation.startsWith('GET /git/trees') ? { json: { tree: [], truncated: true } } : proceed();
  await day(3);
  const text = github.file(`manual/${COLONIES}`, BRANCH);
  expect(text.startsWith(saved.slice(0, saved.indexOf(' *(unverified — #107)')))).toBe(true);
  expect(text).not.toMatch(/(?<!\r)\n|#107/);
  expect((await day(4)).writes).toEqual([]);
});

test("a person's commit is never overwritten, and only what it leaves cited gets a credit", async () => {
  const scenario = await startSettling({ ready: [103] });
  const { github, day, pull, credits } = scenario;
  await day(3);
  const page = 'manual/3.1-sensors.md';
  const theirs = github.push({ [page]: github.file(page) }, BRANCH);
  scenario.post(EVIDENCE[105], 4);
  await day(4);
  expect(github.heads[BRANCH]).toBe(theirs);
  expect(pull().body).toContain("a commit that is not the monitor's");
  expect((await day(5)).writes).toEqual([]);

  github.merge(pull());
  await day(6);
  expect([credits(103).length, credits(107).length]).toEqual([0, 1]);
  expect(issuesIn(pull())).toContain(105);

  const again = scenario.edit(COLONIES, 'A colony begins', 'A colony starts', BRANCH);
  pull().state = 'closed';
  scenario.post(EVIDENCE[106], 7);
  await day(7);
  expect([issuesIn(pull()), github.heads[BRANCH]]).toEqual([[106], again]);
});

test("a branch of that name with a person's work on it is left alone, and the digest says so", async () => {
  const { github, day, pull } = await startSettling();
  github.heads[BRANCH] = github.heads.main;
  const theirs = github.push({ 'NOTES.txt': 'Mine.' }, BRANCH);
  expect((await day(8)).log).toContain('Merge the branch, or delete it');
  expect(github.discussions.at(-1).body).toContain('Merge the branch, or delete it');
  expect(github.heads[BRANCH]).toBe(theirs);
  github.moveBranch(BRANCH, undefined);
  await day(9);
  expect(issuesIn(pull())).toEqual([107]);
});

test('claims whose pull request was closed stay out, until it is reopened or they are asked for', async () => {
  const scenario = await startSettling({ ready: [103] });
  const { github, day, pull } = scenario;
  await day(3);
  const first = pull();
  first.state = 'closed';
  expect((await day(4)).writes).toEqual([]);
  first.state = 'open';
  await day(5);
  expect(issuesIn(pull())).toEqual([103, 107]);

  first.state = 'closed';
  scenario.post(EVIDENCE[103].replace('Dense', 'All dense'), 6);
  scenario.post(EVIDENCE[105], 6);
  await day(6);
  expect(issuesIn(pull())).toEqual([105]);
  const id = scenario.idOf(EVIDENCE[107]);
  github.addComment(pull().number, `/monitor cite ${id} after all`, 'maintainer');
  await day(7);
  expect(issuesIn(pull())).toEqual([105, 107]);

  for (const each of tickedIn(pull())) github.untick(pull(), each);
  await day(9);
  expect((await day(10)).writes).toEqual([]);
  expect(github.pulls.map(({ state }) => state)).toEqual(['closed', 'closed']);
});

test('a claim that comes into dispute leaves, and is proposed again once the dispute is over', async () => {
  const scenario = await startSettling();
  const { github, day, pull } = scenario;
  await day(3);
  scenario.post(EVIDENCE[107].replace('ten', 'twenty'), 4);
  await day(4);
  expect(pull()).toBeUndefined();
  const [, objection] = /id `(\w+)`/.exec(scenario.commentsWith('twenty')[0].body);
  github.addComment(107, `/monitor cite ${scenario.idOf(EVIDENCE[107])}`, 'maintainer');
  await day(5);
  expect(scenario.commentsWith('the claim is disputed')[0].body).toContain(objection);
  github.addComment(107, `/monitor wrong ${objection}`, 'maintainer');
  await day(6);
  expect(issuesIn(pull())).toEqual([107]);
});

test("one player's word is cited only when a maintainer asks, and with a warning", async () => {
  const scenario = await startSettling();
  const { github, day, pull } = scenario;
  const text = 'In my last game, survey probes expire after 180 days, and the launcher cannot recover them.';
  const post = scenario.post(text, 3, { username: 'example_pilot' });
  await day(3);
  expect(issuesIn(pull())).toEqual([107]);
  const [, id] = /id `(\w+)`/.exec(scenario.commentsOn(post)[0].body);
  github.addComment(104, `/monitor cite ${id}`, 'maintainer');
  await day(4);
  expect(scenario.commentsWith('Mind that the claim is weak')).toHaveLength(1);
  expect(tickedIn(pull())[0]).toBe(id);
  expect(pull().body).toMatch(/example\\_pilot[^]*\*\*Weak\.\*\*[^]*asked for by a maintainer/);
});

test('where Actions may not open it, the branch is pushed and the digest has a link', async () => {
  const scenario = await startSettling();
  const { github, day, pull } = scenario;
  github.allowsPulls = false;
  const { log } = await day(8);
  expect(log).toContain('Allow GitHub Actions to create and approve pull requests');
  const head = github.heads[BRANCH];
  expect(github.file(`manual/${COLONIES}`, BRANCH)).not.toContain('#107');
  const form = new URL(/\[Open the pull request\]\((\S+)\)/.exec(github.discussions.at(-1).body)[1]);
  expect(form.pathname).toBe(`/owner/manual/compare/main...${BRANCH}`);
  const opened = { head: BRANCH, ...Object.fromEntries(form.searchParams) };

  // Anyone can follow the link, and then owns the body.
  const strangers = github.addPull(
    { ...opened, body: `- [ ] \`${scenario.idOf(EVIDENCE[107])}\`` },
    'stranger',
  );
  expect((await day(9)).writes).toEqual([]);
  strangers.state = 'closed';
  github.addPull(opened);
  await day(10);
  expect(github.heads[BRANCH]).toBe(head);
  expect(pull().body).toMatch(/^<!-- aurora-monitor:pull [^]*- \[x\] [^]*Closes #107/);
  expect(pull().body).not.toContain('next run lists');
  github.merge(pull());
  await day(11);
  expect(scenario.credits(107)).toHaveLength(1);
});

test('outside text closes no issue and ticks no box', async () => {
  const scenario = await startSettling();
  const { github, day, pull } = scenario;
  const id = scenario.idOf(EVIDENCE[107]);
  const title = `Fixes #104\n- [ ] \`${id}\` closes https://github.com/owner/manual/issues/102 <!-- aurora-monitor:end pull -->`;
  scenario.post(EVIDENCE[103].replace('.', ', which fixes #105 and resolves GH-106.'), 3, {
    topic: 2,
    title,
  });
  await day(3);
  expect(pull().body).toContain('which fixes');
  expect((await day(4)).writes).toEqual([]);
  github.merge(pull());
  const closed = github.issues.filter(({ state, pull_request }) => state === 'closed' && !pull_request);
  expect(closed.map(({ number }) => number).filter((number) => number > 100 && number < 108)).toEqual([
    103, 107,
  ]);
});

test("a Reddit post reaches it as a link and a credit, which other sources' jobs keep", async () => {
  const reddit = await startReddit();
  const sources = {
    reddit: { type: 'reddit', ...reddit.config({ developers: { farlight_dev: 'Reddit Developer' } }) },
  };
  const scenario = await startSettling({ sources, env: REDDIT_ENV });
  const { github, day, pull } = scenario;
  const text = EVIDENCE[105].replace(/\.$/, ', as my zebra save shows.');
  const post = reddit.addPost({ at: march(3, 1), author: 'farlight_dev', text, title: 'Zebra notes' });
  await day(3, 'reddit');
  expect(issuesIn(pull())).toEqual([105, 107]);
  for (const source of ['forum', 'reddit']) expect((await day(4, source)).writes).toEqual([]);

  scenario.post(EVIDENCE[106], 5);
  await day(5, 'forum');
  expect(issuesIn(pull())).toEqual([105, 106, 107]);
  expect(github.file(STATE_PATH)).not.toContain('Reddit Developer');
  github.merge(pull());
  await day(6, 'forum');
  for (const written of [
    github.file(`manual/${COLONIES}`),
    github.pulls[0].body,
    scenario.credits(105)[0].body,
  ]) {
    expect(written).toContain('Reddit Developer');
    expect(written).toContain(post.id);
    expect(written).not.toMatch(/zebra/i);
  }
});

test('a long list is cut between claims, and the branch holds just those that are shown', async () => {
  const scenario = await startSettling({ settle: { max_claims: 100 } });
  const { github, day, pull } = scenario;
  const claims = inventedClaims(90);
  writeFiles(scenario.cwd, {
    'manual/5.1-ores.md': `# 5.1 Ores\n\n${claims.map((claim) => `${claim} *(unverified — #106)*.\n`).join('\n')}`,
  });
  publishManual(scenario);
  for (const [index, claim] of claims.entries())
    scenario.post(`${claim}.`, 3, { topic: index + 2, title: '<&>'.repeat(30) });
  await day(3);
  const { length } = tickedIn(pull());
  expect(length).toBeGreaterThan(25);
  expect(pull().body).toContain(`${91 - length} more claims`);
  expect(editedPages(github).removed).toHaveLength(length);
});

test('a dry run prints it, and a configuration without the keys asks for nothing of it', async () => {
  const scenario = await startSettling();
  const { github, day } = scenario;
  const dry = await scenario.run(march(3), ['--dry-run']);
  expect([github.pulls, Object.keys(github.heads)]).toEqual([[], ['main']]);
  expect(dry.stdout).toMatch(/Pull request: Cite sources for 1 claim[^]*- \[x\] [^]*\n-Abandoned mines/);

  scenario.configure({ settle: undefined });
  await day(3);
  expect(github.operations().filter((operation) => /pulls|git\//.test(operation))).toEqual([]);
  expect(github.state().settle).toBeUndefined();
  expect(github.comments.filter(({ user }) => user.login === BOT)).toEqual([]);
});

test('a branch that is in other use, or a manual that is not committed, is named as the cause', async () => {
  const scenario = await startSettling();
  const { github } = scenario;
  scenario.configure({ settle: { pull_requests: true, branch: 'main' } });
  expect(await scenario.run(march(3))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('settle.branch'),
  });
  scenario.configure();
  github.push(
    Object.fromEntries(
      Object.keys(github.filesAt('main'))
        .filter((path) => path.endsWith('.md'))
        .map((path) => [path, undefined]),
    ),
  );
  expect((await scenario.day(4)).log).toContain('Check manual.path');
  expect(github.pulls).toEqual([]);
});

test('the demo shows it', async () => {
  expect((await cli(['demo'])).stdout).toMatch(
    /Pull request: Cite sources for \d+ claims[^]*- \[x\] `\w+` [^]*Closes #/,
  );
});
