// What a maintainer meets off the straight path, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { CADET, DISCORD_ENV, PILOT, startDiscord } from '../support/discord';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';
import {
  BRANCH,
  issuesIn,
  publishManual,
  runHere,
  startSettling,
  tickedIn,
  updateCheckout,
} from '../support/settling';

test('two claims on a line, one with two issues, in a subfolder, squashed before an untick took effect', async () => {
  const [furnace, crusher, gunboat] = [
    'A Zorbite furnace smelts Kalite ore into 12 ingots',
    'A Mirlon crusher grinds Dovite rock into 40 pellets',
    'The Vantor gunboat hull has a crew of 14 marines',
  ];
  const path = 'docs/the manual/5.1-ores.md';
  const scenario = await startForumScenario({
    backfilled: false,
    files: {
      [path]: `# 5.1 Ores\r\n\r\n${gunboat} *(unverified — #204)*.\r\n\r\n${furnace} *(unverified — #201)*. ${crusher} *(unverified — #202, #203)*.\r\n`,
    },
    issues: [201, 202, 203, 204].map((number) => ({ number, title: 'To verify' })),
    config: {
      manual: { path: './docs/the manual/' },
      state: { branch: 'monitor-state' },
      settle: { pull_requests: true },
    },
  });
  const { github, commentsWith } = scenario;
  publishManual(scenario, 'docs/the manual');
  for (const [index, text] of [furnace, crusher, 'The crew of a Vantor gunboat is 14 marines'].entries())
    scenario.post(`${text}.`, 1, { topic: index + 2 });
  await runHere(scenario, 2, { mode: 'backfill' });
  await runHere(scenario, 3);
  const pull = github.openOn(BRANCH);
  expect(pull.body).toContain('issue #202 · issue #203');
  // The list has the best first, and the page counts upwards.
  expect(pull.body.indexOf('gunboat')).toBeGreaterThan(pull.body.indexOf('furnace'));
  expect(github.file(path, BRANCH)).toMatch(/marines \S+\[1\]\}\.\r\n[^]*ingots \S+\[2\]/);

  github.untick(pull, tickedIn(pull).at(-1));
  const commit = github.merge(pull);
  github.moveBranch(BRANCH, undefined);
  delete pull.merge_commit_sha;
  for (const day of [4, 5])
    expect(await runHere(scenario, day, { mode: 'commands' })).toMatchObject({ ok: true });
  expect(
    commentsWith(`commit ${commit}`)
      .map(({ issue }) => issue)
      .sort(),
  ).toEqual([201, 202, 203, 204]);
  expect(commentsWith('was unticked').map(({ issue }) => issue)).toEqual([204]);
});

test('a claim that was corrected by hand is cited at once from the finding that contradicted it', async () => {
  const scenario = await startSettling();
  const { github, day, pull, edit, credits, commentsWith } = scenario;
  const post = scenario.post(EVIDENCE[104].replace('180', '240'));
  await day(3);
  const [, id] = /reply `\/monitor fix (\w+)`/.exec(scenario.commentsOn(post)[0].body);
  async function correctAndAsk(from, to) {
    edit('3.1-sensors.md', from, to);
    updateCheckout(scenario);
    github.addComment(104, `/monitor cite ${id}`, 'maintainer');
    await runHere(scenario, 4, { mode: 'commands' });
    return commentsWith('aurora-monitor:answer').at(-1).body;
  }
  expect(await correctAndAsk('180', '300')).toContain('not done');
  expect(await correctAndAsk('300', '240')).toContain('goes into the pull request of citations.\n');
  expect(issuesIn(pull())).toEqual([104, 107]);
  await day(5);
  github.merge(pull());
  await day(6);
  expect(credits(104).map(({ body }) => body)).toEqual([expect.stringContaining('240 days')]);
});

test('a correction to verified text does nothing to a claim that its post may also bear on', async () => {
  const { github, day, post, idOf, pull, commentsWith } = await startSettling();
  post('A mine extracts 15 tons of ore a year, and needs 500 workers.');
  await day(8);
  const id = idOf('15 tons');
  const path = 'aurora-monitor/evidence/2026.jsonl';
  const records = github
    .file(path)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { match } = records.find((record) => record.match);
  const low = records.map((record) =>
    record.id === id ? { ...record, match: { ...match, confidence: 'low' } } : record,
  );
  github.push({ [path]: low.map((record) => `${JSON.stringify(record)}\n`).join('') });
  github.addReply(github.discussions.at(-1), `/monitor fix ${id}\n/monitor wrong ${idOf(EVIDENCE[107])}`);
  await day(15);
  const fix = github.openOn(`aurora-monitor/fix-${id}`);
  expect(fix.title).toMatch(/^Correct \d+ tons to 15 tons in 4\.1-colonies\.md$/);
  expect(fix.body).not.toContain('#107');
  expect(github.discussions.at(-1).body).toMatch(
    /to 15 tons in 4\.1-colonies\.md can be merged[^]*`\/monitor fix ID`/,
  );
  github.merge(fix);
  await day(16);
  expect([pull(), commentsWith('aurora-monitor:settled')]).toEqual([undefined, []]);
});

test('with no digest for empty weeks, the link to open it and the count of a merge are still told', async () => {
  const { github, day, pull } = await startSettling({ config: { digest: { post_empty: false } } });
  github.allowsPulls = false;
  await day(8);
  github.allowsPulls = true;
  await day(15);
  github.merge(pull());
  await day(22);
  await day(29);
  expect(github.discussions.slice(1).map(({ body }) => body)).toEqual([
    expect.stringContaining('[Open the pull request]'),
    expect.stringContaining('1 claim settled'),
  ]);
});

test('a server that neither lists files nor deletes branches still gets it built and rebuilt', async () => {
  const scenario = await startSettling();
  const { github, day, edit } = scenario;
  github.intercept = async ({ operation, proceed }) =>
    /^(GET \/git\/trees|DELETE)/.test(operation) ? { status: 501, json: { message: 'No' } } : proceed();
  await day(3);
  edit('glossary.md', 'maps a planet', 'maps a world');
  updateCheckout(scenario);
  await day(4);
  expect(github.file('manual/glossary.md', BRANCH)).toContain('maps a world');
  expect((await day(5)).writes).toEqual([]);
});

test('neither dismiss all nor deleting its line takes a ready claim out unseen', async () => {
  const { github, day, pull, answersOn } = await startSettling({ ready: [105] });
  await day(3);
  const ticked = tickedIn(pull());
  pull().body = pull().body.replace(/^- \[x\] .*$/m, '');
  github.addReply(github.discussions[0], '/monitor dismiss all');
  await day(4);
  expect(answersOn(github.discussions[0])).toEqual([expect.stringMatching(/Kept for .*: 2 entries/)]);
  expect(tickedIn(pull())).toEqual(ticked);
});

test('Discord reaches it as a link, with a name only where its author agreed, and a name closes nothing', async () => {
  const discord = await startDiscord();
  const sources = { discord: { type: 'discord', ...discord.config() } };
  const { github, day, pull, credits } = await startSettling({ sources, env: DISCORD_ENV });
  const author = { ...PILOT, global_name: 'Closes #106\n- [x] `abc`' };
  const own = (issue) => EVIDENCE[issue].replace(/\.$/, ', as my zebra save shows.');
  const messages = [
    discord.addMessage({ text: own(103), author, at: march(3, 1), flaggedBy: [author] }),
    discord.addMessage({ text: own(104), author: CADET, at: march(3, 2), flaggedBy: [author] }),
  ];
  await day(3);
  for (const issue of [103, 104]) github.addComment(issue, '/monitor cite', 'maintainer');
  await day(4);
  expect(tickedIn(pull())).toHaveLength(3);
  github.merge(pull());
  await day(5, 'forum');
  const page = github.file('manual/3.1-sensors.md');
  for (const written of [page, github.pulls[0].body, credits(103)[0].body + credits(104)[0].body]) {
    for (const message of messages) expect(written).toContain(discord.permalink(message));
    expect(written).not.toMatch(/zebra|cadet/);
  }
  expect(github.issue(106).state).toBe('open');
});

test.each([
  ['ten years', 'twenty years', 0],
  ['mines collapse', 'mines never collapse', 0],
  ['Abandoned mines', 'Deserted mines', 1],
])('a person changes "%s" to "%s" on the branch, and the merge gets %i credits', async (from, to, count) => {
  const { github, day, pull, edit, credits } = await startSettling();
  await day(3);
  edit('4.1-colonies.md', from, to, BRANCH);
  github.merge(pull());
  await day(4);
  expect(credits(107)).toHaveLength(count);
});
