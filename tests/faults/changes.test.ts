// The manual, a post or a source's name changes under findings that are on record.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startDiscourse } from '../support/discourse';
import { DEVELOPER, forumSource, NEWS, startForumScenario } from '../support/forum-scenario';
import { jsonLines } from '../support/bundle';
import { EVIDENCE, march, rowsOf } from '../support/scenario';

const COLONIES = '4.1-colonies.md';
const idIn = ({ body }) => /id `(\w+)`/.exec(body)[1];

async function startWatching(line) {
  const scenario = await startForumScenario({ backfilled: false });
  const { forum, configure, run, github } = scenario;
  configure({ sources: { forum: { ...forumSource(forum), watch_topics: [9] } } });
  const list = scenario.post('A list of changes.', 1, { topic: 9 });
  await scenario.backfill(march(2));
  async function edit(day, text) {
    forum.editPost(list.id, { text: `A list of changes.\n${text}`.trim(), at: march(day, 1) });
    expect(await run(march(day))).toMatchObject({ code: 0 });
  }
  await edit(3, line);
  expect(github.comments).toHaveLength(1);
  return { ...scenario, list, edit, first: idIn(github.comments[0]) };
}

test('two typo fixes in a watched line give one comment, and one row with the last wording', async () => {
  const { edit, github, rowsOn, list } = await startWatching(
    EVIDENCE[104].replace('launcher', 'launcer').replace('their', 'thier'),
  );
  await edit(4, EVIDENCE[104].replace('their', 'thier'));
  await edit(8, EVIDENCE[104]);
  expect(github.comments).toHaveLength(1);
  expect(rowsOn(list)).toMatchObject([{ text: expect.not.stringMatching(/thier|launcer/) }]);
});

test('a watched line whose number is corrected supersedes its finding, and so does its removal', async () => {
  const { edit, github, command, first, rowsOn, list } = await startWatching(EVIDENCE[104]);
  await edit(4, EVIDENCE[104].replace('180', '120'));
  expect(github.comments.map(({ body }) => /^\*\*(.*?)\*\*/.exec(body)[1])).toEqual([
    'Withdrawn.',
    'May contradict',
  ]);
  expect(await command(['cite', first, '--dry-run'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(idIn(github.comments[1])),
  });
  await edit(8, '');
  expect(github.comments[1].body).toMatch(/^\*\*Withdrawn.*since been edited/);
  expect(rowsOn(list)).toEqual([]);
});

test('comments and digests show a claim where it stands, in its present words, under the same id', async () => {
  const { github, post, run, editPage, commentsOn, rowsOn, old, command } = await startForumScenario();
  const claimIds = async () => jsonLines((await command(['claims', '--json'])).stdout).map(({ id }) => id);
  const before = await claimIds();
  const [match, news] = [post(EVIDENCE[105]), post(NEWS)];
  await run(march(3));
  editPage(COLONIES, 'A colony begins', 'One more line.\n\nA colony begins', '4.1-settlements.md');
  editPage('4.1-settlements.md', 'Abandoned mines', 'Deserted mines');
  github.addReply(github.discussions[0], '/monitor accept all');
  await run(march(8));
  expect(commentsOn(old)).toMatchObject([
    { body: expect.stringMatching(/settlements\.md\?plain=1#L19\)\): Deserted/) },
  ]);
  expect(rowsOn(match)[0].text).toContain('4.1-settlements.md?plain=1#L11');
  expect(rowsOn(news)[0].text).toContain('4.1-settlements.md');
  expect(github.discussions[1].body).not.toContain(COLONIES);
  expect([rowsOn(old).length, await claimIds()]).toEqual([1, before]);
});

test.each([true, false])('a changed number has the evidence judged again (cached: %s)', async (isCached) => {
  const { github, post, run, editPage, rowsOn, cwd, command } = await startForumScenario();
  const [agreeing, objecting] = [post(EVIDENCE[104]), post(EVIDENCE[104].replace('180', '240'))];
  await run(march(3));
  if (!isCached) rmSync(join(cwd, '.aurora-monitor-cache'), { recursive: true });
  editPage('3.1-sensors.md', '180 days', '240 days');
  await run(march(8));
  expect(rowsOn(agreeing)).toMatchObject([{ text: expect.stringContaining('may contradict') }]);
  expect(rowsOn(objecting)).toMatchObject([{ text: expect.stringContaining('supports') }]);
  expect(github.comments).toHaveLength(1);
  const claims = jsonLines((await command(['claims', '--json'])).stdout);
  expect(claims.find(({ issues }) => issues.includes(104)).standing).toBe('disputed');
});

test('what was told of a claim is not found again for its issue once the marker is gone', async () => {
  const { github, run, editPage, told, old } = await startForumScenario();
  github.issue(107).body = EVIDENCE[107];
  editPage(COLONIES, ' *(unverified — #107)*', '');
  expect((await run(march(8))).stderr).toContain('1 new claim');
  expect(told(old)).toEqual([0, 1]);
});

test('a claim that is removed gets no comment, and the answer says why', async () => {
  const { github, run, editPage, answersOn } = await startForumScenario();
  editPage(
    COLONIES,
    'Abandoned mines collapse after ten years without maintenance *(unverified — #107)*.',
    '',
  );
  github.addReply(github.discussions[0], '/monitor accept all');
  await run(march(3));
  expect(github.comments).toEqual([]);
  expect(answersOn(github.discussions[0])).toEqual([expect.stringContaining('no longer in the manual')]);
});

test.each([[[0]], [[1]], [[0, 1]]])(
  'a source that is renamed and backfilled again posts once from reports %j',
  async (reports) => {
    const { github, run, backfill, configure, forum, told, old, answersOn } = await startForumScenario();
    configure({ sources: { boards: forumSource(forum) } });
    await backfill(march(3));
    for (const index of reports) github.addReply(github.discussions[index], '/monitor accept all');
    for (const day of [4, 5]) expect(await run(march(day))).toMatchObject({ code: 0 });
    expect(told(old)[0]).toBe(1);
    expect(answersOn(github.discussions[reports[0]])).toEqual([
      expect.stringMatching(/(posted on|outbox for) #107/),
    ]);
    expect(Object.values(github.state().sources).flatMap(({ findings }) => findings)).toEqual([]);
  },
);

test('what was dismissed under a source’s old name is not accepted with the rest under its new one', async () => {
  const { github, run, backfill, configure, forum, rowsOn, old } = await startForumScenario();
  github.addReply(github.discussions[0], `/monitor dismiss ${rowsOn(old)[0].id}`);
  await run(march(3));
  configure({ sources: { boards: forumSource(forum) } });
  await backfill(march(4));
  github.addReply(github.discussions[1], '/monitor accept all');
  await run(march(5));
  expect(github.comments).toEqual([]);
});

test('a source that names its former name goes on with no backfill', async () => {
  const { github, run, configure, forum, told, old, post, titles } = await startForumScenario();
  const before = post(EVIDENCE[103]);
  await run(march(3));
  configure({ sources: { boards: { ...forumSource(forum), formerly: 'forum' } } });
  const after = post(EVIDENCE[105], 4);
  github.addReply(github.discussions[0], '/monitor accept all');
  expect(await run(march(8))).toMatchObject({ code: 0, stdout: expect.stringContaining('1 scanned') });
  expect([old, before, after].map(told)).toEqual([
    [1, 1],
    [1, 1],
    [1, 1],
  ]);
  expect(titles().at(-1)).toBe('[Boards Monitor] Week of 2026-03-08');
  expect(Object.keys(github.state().sources)).toEqual(['boards']);
});

test('a claim with no issue is matched in the digest, and gets one issue when asked', async () => {
  const club = await startDiscourse();
  const scenario = await startForumScenario({
    backfilled: false,
    sources: { club: forumSource(club) },
    config: { issues: { required: false } },
  });
  const { github, run, post, editPage, answersOn } = scenario;
  github.issue(105).state = 'closed';
  editPage(COLONIES, 'unverified — #105', 'unverified');
  await scenario.backfill(march(2));
  post(EVIDENCE[105]);
  club.addPost({
    username: DEVELOPER,
    at: march(3),
    text: 'In a colony without a garrison, unrest rises by one point every month.',
  });
  await run(march(8));
  const digests = github.discussions.slice(2);
  for (const { body } of digests) expect(body).toContain('## Matched (1 item');
  github.addReply(digests[0], `/monitor issue ${digests.map((digest) => rowsOf(digest)[0].id).join(' ')}`);
  await run(march(9));
  const opened = github.issues.filter(({ number }) => number > 1000);
  expect([opened.length, github.comments]).toEqual([1, []]);
  expect(answersOn(digests[0])[0].match(/opened as #\d+/g)).toEqual(
    Array(2).fill(`opened as #${opened[0].number}`),
  );
});
