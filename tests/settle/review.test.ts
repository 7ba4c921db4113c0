// What people do to a pull request before and after its merge, in whole runs. All posts are invented.
import { expect, test } from 'vitest';
import { EVIDENCE } from '../support/scenario';
import { BRANCH, issuesIn, runHere, startSettling, tickedIn, updateCheckout } from '../support/settling';

const COLONIES = '4.1-colonies.md';
const RETRACTIONS = 'aurora-monitor/retractions';
const LATER = 'How fast unrest rises in a colony that lacks a garrison depends on its governor.';

/** The claim of issue 105 has support from v1.1, and a post of v1.3 that bears on it. */
async function startInDoubt() {
  const scenario = await startSettling();
  scenario.post(EVIDENCE[105], 3, { topic: 2, title: 'v1.1.0 changes' });
  scenario.post(LATER, 3, { topic: 3, title: 'v1.3.0 changes' });
  await scenario.day(3);
  const [, id] = /^- \[ \] `(\w+)`/m.exec(scenario.pull().body);
  const tick = (pull) => (pull.body = pull.body.replace(`- [ ] \`${id}\``, `- [x] \`${id}\``));
  return { ...scenario, id, tick };
}

test('a claim in doubt stands outside the diff with both quotes, and its box adds and removes it', async () => {
  const { github, day, pull, id, tick, credits } = await startInDoubt();
  const page = () => github.file(`manual/${COLONIES}`, BRANCH);
  const [ready, doubts] = pull().body.split('## In doubt');
  expect(ready).toMatch(/words alone against its quote[^]*Abandoned mines[^]*Found by words alone/);
  for (const quote of [EVIDENCE[105], LATER]) expect(doubts).toContain(`> ${quote}`);
  expect([pull().title, page().includes('#105')]).toEqual(['Cite sources for 1 claim', true]);
  expect((await day(4)).writes).toEqual([]);

  tick(pull());
  await day(5);
  expect([page().includes('#105'), pull().body.includes('## In doubt')]).toEqual([false, false]);
  expect((await day(6)).writes).toEqual([]);
  github.untick(pull(), id);
  await day(7);
  expect([page().includes('#105'), pull().body.includes('## In doubt')]).toEqual([true, true]);

  // The merge overtakes this tick, so the claim comes in the next pull request.
  tick(pull());
  github.merge(pull());
  await day(9);
  expect([tickedIn(pull()), credits(105)]).toEqual([[id], []]);
});

test('a claim in doubt is not declined by a closing, and waits in the digest while no claim is ready', async () => {
  const { github, day, pull, post, id } = await startInDoubt();
  pull().state = 'closed';
  await day(8);
  expect(pull()).toBeUndefined();
  const [, doubts] = github.discussions.at(-1).body.split('## In doubt');
  for (const text of [`> ${EVIDENCE[105]}`, `> ${LATER}`, `/monitor cite ${id}`])
    expect(doubts).toContain(text);
  post(EVIDENCE[103], 9);
  await day(9);
  expect(pull().body).toContain(`- [ ] \`${id}\``);
});

test('credits go by the merged page, and what a person took out is not proposed again', async () => {
  const { github, day, pull, edit, credits } = await startSettling({ ready: [105, 106] });
  await day(3);
  const cited = (number) => String.raw`\hyperlink{ref-4.1-${number}}{[${number}]}`;
  edit(COLONIES, `${EVIDENCE[105].slice(0, -1)} ${cited(1)}.`, '', BRANCH);
  edit(COLONIES, cited(2), '*(unverified — #106)*', BRANCH);
  edit(
    COLONIES,
    /^\\hypertarget\{ref-4.1-1\}[^]*\{\[3\]\}/m.exec(github.file(`manual/${COLONIES}`, BRANCH))[0],
    String.raw`\hypertarget{ref-4.1-1}{[1]}`,
    BRANCH,
  );
  edit(COLONIES, cited(3), cited(1), BRANCH);
  github.merge(pull());
  await day(4);
  expect([credits(105), credits(106), pull()]).toEqual([[], [], undefined]);
  expect(credits(107).map(({ body }) => body)).toEqual([expect.stringContaining('as reference 1.')]);
});

test("a person's title stays, and so do their words inside the text and over its end", async () => {
  const { day, pull, post } = await startSettling();
  await day(3);
  pull().title = 'Citations for the spring release';
  pull().body = pull()
    .body.replace('No other marker', 'I checked this one in a game.\n\nNo other marker')
    .replace(/Closes #107[^]*/, 'Hold this until Friday.')
    .replaceAll('\n', '\r\n');
  for (const issue of [103, 105]) {
    post(EVIDENCE[issue], 4);
    await day(4);
  }
  expect([pull().title, issuesIn(pull())]).toEqual(['Citations for the spring release', [103, 105, 107]]);
  expect(pull().body.split('<!-- aurora-monitor:end pull -->')[1]).toBe(
    '\n\nI checked this one in a game.\n\nHold this until Friday.',
  );
});

test('after a closing the next one has its own branch, and the closed one can be reopened beside it', async () => {
  const { github, day, pull, credits } = await startSettling({ ready: [105], settle: { max_claims: 1 } });
  await day(3);
  const [first, head] = [pull(), github.heads[BRANCH]];
  first.state = 'closed';
  await day(4);
  const second = pull();
  expect([second.head.ref, github.heads[BRANCH]]).toEqual([`${BRANCH}-2`, head]);

  first.state = 'open';
  for (const each of [5, 6, 8]) await day(each);
  expect((await day(9)).writes).toEqual([]);
  expect([first, second].flatMap(issuesIn).sort()).toEqual([105, 107]);
  expect([first, second].map(({ body }) => /reference (\d+)/.exec(body)[1]).sort()).toEqual(['1', '2']);
  for (const each of [first, second]) {
    github.merge(each);
    await day(10);
  }
  expect([credits(105).length, credits(107).length, pull()]).toEqual([1, 1, undefined]);
});

test('the claims of a reverted merge count as declined', async () => {
  const scenario = await startSettling();
  const { github, day, pull } = scenario;
  await day(3);
  const before = github.file(`manual/${COLONIES}`);
  github.merge(pull());
  updateCheckout(scenario);
  await day(4);
  github.push({ [`manual/${COLONIES}`]: before });
  github.issue(107).state = 'open';
  updateCheckout(scenario);
  for (const each of [5, 6]) await day(each);
  expect(pull()).toBeUndefined();
  github.addComment(107, `/monitor cite ${scenario.idOf(EVIDENCE[107])}`, 'maintainer');
  await day(7);
  expect(issuesIn(pull())).toEqual([107]);
});

test.each(['before', 'after'])(
  '`/monitor wrong` %s a merge says so, and proposes the marker back',
  async (when) => {
    const scenario = await startSettling();
    const { github, day, pull, credits, commentsWith } = scenario;
    await day(3);
    const [first, before] = [pull(), github.file(`manual/${COLONIES}`)];
    github.merge(first);
    if (when === 'after') await day(4);
    if (when === 'after') updateCheckout(scenario);
    github.addComment(first.number, `/monitor wrong ${tickedIn(first)[0]}`, 'maintainer');
    await day(5);
    const retraction = pull(RETRACTIONS);
    expect(commentsWith('aurora-monitor:answer')[0].body).toContain(
      `already merged, so the manual cites it.** #${retraction.number} proposes`,
    );
    expect(credits(107).map(({ body }) => body.includes('Verified'))).toEqual([when === 'after']);
    expect((await day(6)).writes).toEqual([]);
    github.merge(retraction);
    await day(7);
    expect(github.file(`manual/${COLONIES}`).replace('\n## References\n', '')).toBe(
      before.replace('— #107', '#107'),
    );
    expect(github.pulls.filter(({ state }) => state === 'open')).toEqual([]);
  },
);

test('`/monitor wrong` on a branch that a person has taken over says that it is still there', async () => {
  const { github, day, pull, commentsWith } = await startSettling();
  await day(3);
  github.push({ 'NOTES.txt': 'Mine.' }, BRANCH);
  github.addComment(pull().number, `/monitor wrong ${tickedIn(pull())[0]}`, 'maintainer');
  await day(4);
  expect(commentsWith('aurora-monitor:answer')[0].body).toContain(`still in #${pull().number}`);
  expect(pull(RETRACTIONS)).toBeUndefined();
});

test('a branch named aurora-monitor is named as the cause, with a cure that works', async () => {
  const scenario = await startSettling();
  scenario.github.heads['aurora-monitor'] = scenario.github.heads.main;
  const { ok, log } = await runHere(scenario, 3);
  expect([ok, log.includes('contents: write')]).toEqual([false, false]);
  const [, branch] = /Set settle\.branch to a name such as (\S+)\./.exec(log);
  scenario.configure({ settle: { pull_requests: true, branch } });
  await scenario.day(4);
  expect(issuesIn(scenario.pull(branch))).toEqual([107]);
});
