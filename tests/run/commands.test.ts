import { expect, test } from 'vitest';
import { parseCommands } from '../../src/run/replies/parse';
import { startDiscourse } from '../support/discourse';
import { forumSource, startForumScenario } from '../support/forum-scenario';
import { BOT, isWrite } from '../support/github';
import { EVIDENCE, march, rowsOf } from '../support/scenario';
import { startSettling, tickedIn } from '../support/settling';

const [ONE, TWO] = ['0123456789', 'abcdef0123'];
const DETAIL = 'A mass driver now needs 300 workers for each ore packet that it sends to other colonies.';

test.each([
  [`wrong ${ONE} this is about a decade of v1.4 only`, { action: 'wrong', ids: [ONE] }],
  [`dismiss ${ONE}, and ${TWO}: both are old news.`, { action: 'dismiss', ids: [ONE, TWO] }],
  [`route ${ONE} to #12, as in #13`, { action: 'route', ids: [ONE], issue: 12 }],
  ['dismiss all of the rest', { action: 'dismiss', ids: ['all'] }],
  [`dismiss ${ONE} & ${TWO}`, { action: 'dismiss', ids: [ONE, TWO] }],
  [`dismiss ${ONE} (${TWO} says it better)`, { action: 'dismiss', ids: [ONE] }],
  [`dismiss: ${ONE}. ${TWO} says it better`, { action: 'dismiss', ids: [ONE] }],
  [`dismiss all, keeping ${ONE}`, { problem: expect.stringContaining('no exceptions') }],
  ['accept all but the first', { problem: expect.stringContaining('no exceptions') }],
  ['wrong all', { problem: expect.stringContaining('needs the id') }],
  ['help me', { help: true }],
  ['', { help: true }],
])('"/monitor %s" is understood', (line, command) => {
  expect(parseCommands(`/monitor ${line}`)).toEqual([command]);
});

const dismissal = (id) => ({ action: 'dismiss', ids: [id] });

test.each([
  [`- /monitor dismiss ${ONE}\n    1. /monitor dismiss ${TWO}`, [dismissal(ONE), dismissal(TWO)]],
  [`* [x] **/monitor dismiss ${ONE}**`, [dismissal(ONE)]],
  [`/monitor: dismiss ${ONE}\n/Monitor:dismiss ${TWO}`, [dismissal(ONE), dismissal(TWO)]],
  [`/monitor dismiss ${ONE} /monitor dismiss ${TWO}`, [dismissal(ONE), dismissal(TWO)]],
  [`/monitor dismiss ${ONE}, and then /monitor help`, [dismissal(ONE), { help: true }]],
  [
    `/monitor dismiss ${ONE} but do not /monitor dismiss ${TWO}`,
    [dismissal(ONE), { problem: expect.stringContaining('a line of its own') }],
  ],
  [`- > /monitor dismiss ${ONE}\n\n    /monitor dismiss ${ONE}\n- /monitoring`, []],
])('the commands in %j are found', (body, commands) => {
  expect(parseCommands(body)).toEqual(commands);
});

test.each([
  `Thanks! Please /monitor dismiss ${ONE} when you can.`,
  `That's old news, isn't it (/monitor: wrong ${ONE})`,
  `    - I ran \`status\`, so **/monitor help**`,
])('the command in the middle of %j is answered, and not carried out', (body) => {
  expect(parseCommands(body)).toEqual([{ problem: expect.stringContaining('middle of a sentence') }]);
});

test.each([
  `You can write \`/monitor dismiss ${ONE}\` here.`,
  `The digest says "/monitor cite ${ONE}", or “/monitor fix”, or '/monitor help'.`,
  `> Please /monitor dismiss ${ONE}`,
  `    echo /monitor dismiss ${ONE}`,
  `Hello <!-- /monitor help --> <code>/monitor help</code>`,
  'The /monitor commands are handy; see example.org/monitor help pages.',
])('%j only speaks of a command', (body) => {
  expect(parseCommands(body)).toEqual([]);
});

test('a command in the middle of a sentence gets one answer, and changes nothing', async () => {
  const { github, post, run, commentsWith } = await startForumScenario();
  post(EVIDENCE[104]);
  await run(march(3));
  github.addComment(104, 'I think /monitor wrong is due here.', 'maintainer');
  for (const day of [4, 5]) await run(march(day));
  expect(commentsWith(':answer ').map(({ body }) => body)).toEqual([
    expect.stringContaining('a line of its own'),
  ]);
  expect(commentsWith('Withdrawn')).toEqual([]);
});

test('a command in a review or a line comment is carried out and answered once', async () => {
  const { github, pull, day } = await startSettling({ ready: [103] });
  await day(3);
  const review = (body, login = 'maintainer', state = 'COMMENTED') => ({
    id: 1,
    body,
    state,
    user: { login },
  });
  const { number } = Object.assign(pull(), {
    reviews: [review('/monitor help'), { ...review('/monitor nonsense', 'maintainer', 'PENDING'), id: 2 }],
    lineComments: [
      review(`/monitor dismiss ${tickedIn(pull())[0]}`),
      { ...review('/monitor help', 'passer-by'), id: 2 },
    ],
  });
  for (const date of [4, 5]) await day(date);
  const answers = github.comments.filter(({ issue, body }) => issue === number && body.includes(':answer '));
  expect(answers.map(({ body }) => body)).toEqual([
    expect.stringContaining('`/monitor fix ID`'),
    expect.stringContaining('dismissed'),
  ]);
});

test('a reply that quotes the older of two comments withdraws that one', async () => {
  const { github, post, run } = await startForumScenario();
  post(EVIDENCE[104]);
  await run(march(3));
  post(EVIDENCE[104].replace('180', '90'), 4);
  await run(march(4));
  const [older, newer] = github.comments.filter(({ issue }) => issue === 104);
  const quote = older.body.replace(/<!--.*?-->/g, '').replace(/^/gm, '> ');
  github.addComment(104, `${quote}\n\n/monitor wrong`, 'maintainer');
  await run(march(5));
  expect([older, newer].map(({ body }) => body.startsWith('**Withdrawn'))).toEqual([true, false]);
});

test('a post that is deleted from a watched topic is superseded, and one that is moved is not', async () => {
  const { github, forum, post, run, commentsOn } = await startForumScenario();
  const inList = { topic: 7, title: 'v2.1 Changes List' };
  post('The changes follow.', 3, inList);
  const [deleted, moved] = [103, 104].map((issue) => post(EVIDENCE[issue], 3, inList));
  await run(march(3));
  const comments = [deleted, moved].flatMap(commentsOn);
  const posted = comments.map(({ body }) => body);
  forum.removePost(deleted);
  forum.removePost(moved, 1);
  expect(await run(march(4))).toMatchObject({ code: 0 });
  expect(comments.map(({ body }, at) => body === posted[at])).toEqual([false, true]);
  expect(github.file('aurora-monitor/evidence/2026.jsonl') + JSON.stringify(github.state())).toContain(
    '"superseded"',
  );
});

test('the posts of a watched topic that is deleted are superseded', async () => {
  const { github, forum, post, run, commentsOn } = await startForumScenario();
  const written = post(EVIDENCE[103], 3, { topic: 7, title: 'v2.1 Changes List' });
  await run(march(3));
  const [comment] = commentsOn(written);
  const posted = comment.body;
  forum.removeTopic(7);
  expect(await run(march(4))).toMatchObject({ code: 0 });
  expect(comment.body).not.toBe(posted);
  expect(github.file('aurora-monitor/evidence/2026.jsonl') + JSON.stringify(github.state())).toContain(
    '"superseded"',
  );
});

test('mode commands acts under issues, pull requests and another source’s digest, and reads no source', async () => {
  const club = await startDiscourse();
  const { github, forum, post, run, action, rowsOn, old, told, answersOn } = await startForumScenario({
    sources: { club: forumSource(club) },
  });
  post(EVIDENCE[103]);
  await run(march(3));
  const pull = github.addPull({ head: 'topic', body: '' }, 'maintainer');
  github.addComment(103, '/monitor wrong this is about another sensor', 'maintainer');
  github.addComment(105, '/monitor help', 'passer-by');
  github.addComment(pull.number, '/monitor help', 'maintainer');
  const clubReport = github.discussions.find(({ title }) => title.includes('Club'));
  github.addReply(clubReport, `/monitor accept ${rowsOn(old)[0].id} looks right to me`);
  forum.requests.length = club.requests.length = 0;
  expect(await action(march(8), { mode: 'commands' })).toMatchObject({ code: 0 });

  const ownOn = (number) =>
    github.comments
      .filter(({ issue, user }) => issue === number && user.login === BOT)
      .map(({ body }) => body);
  expect(ownOn(103)).toEqual([
    expect.stringMatching(/^\*\*Withdrawn/),
    expect.stringContaining('its comment is withdrawn'),
  ]);
  expect([ownOn(105), ownOn(pull.number)]).toEqual([[], [expect.stringContaining('`/monitor fix ID`')]]);
  expect([told(old), answersOn(clubReport)]).toEqual([
    [1, 1],
    [expect.stringMatching(/^- `\w+`: posted on #107.\n\n<!--/)],
  ]);
  expect([forum.requests, club.requests, github.discussions.length]).toEqual([[], [], 2]);

  github.requests.length = 0;
  await action(march(8), { mode: 'commands' });
  expect(github.operations().filter(isWrite)).toEqual([]);
  github.addComment(107, '/monitor dismiss', 'maintainer');
  await run(march(9));
  expect([ownOn(107).at(-1), ownOn(103).length]).toEqual([expect.stringContaining('dismissed'), 2]);
});

test('a comment with many findings is folded under one line', async () => {
  const { github, post, run } = await startForumScenario();
  for (const days of [180, 180, 180, 180, 90]) post(EVIDENCE[104].replace('180', days));
  await run(march(3));
  expect(github.comments[0].body).toMatch(
    /^<details><summary>5 findings on 1 claim: <b>1 against<\/b>, 4 in support<\/summary>\n\n[^]*<\/details>$/,
  );
});

async function startWithBacklog(config) {
  const scenario = await startForumScenario({ config });
  const posts = [scenario.post('A hydroponic farm now feeds 12,000 settlers.'), scenario.post(DETAIL)];
  await scenario.run(march(8));
  const [old, correction, detail] = [scenario.old, ...posts].map((post) => scenario.rowsOn(post)[0].id);
  const waiting = async (day) =>
    JSON.parse(
      (await scenario.command(['status', '--json', '--now', march(day)])).stdout,
    ).sources[0].undecided.sort();
  return { ...scenario, ids: { old, correction, detail }, waiting, digest: scenario.github.discussions[1] };
}

test('entries by words lapse, corrections too, and a command still works on one that has', async () => {
  const { github, run, waiting, ids, digest, answersOn, configure } = await startWithBacklog();
  expect(await waiting(8 + 7 * 7)).toEqual(Object.values(ids).sort());
  github.addReply(digest, `/monitor route ${ids.detail} #106`);
  expect(await waiting(8 + 7 * 8)).toEqual([]);
  await run(march(8 + 7 * 12));
  expect(github.discussions.at(-1).body).toContain('0 entries are still undecided');
  expect(answersOn(digest)).toEqual([expect.stringContaining('posted on #106')]);
  configure({ digest: { lapse_weeks: 0 } });
  expect(await waiting(8 + 7 * 12)).toEqual([ids.old, ids.correction].sort());
});

test('an entry stops waiting once the manual has its fact or its claim is settled', async () => {
  const { editPage, waiting } = await startWithBacklog();
  editPage('4.1-colonies.md', ' *(unverified — #107)*', '');
  editPage('4.1-colonies.md', '10,000 settlers', '12,000 settlers');
  editPage('4.1-colonies.md', ' *(unverified — #106)*.', `. ${DETAIL.replace(' now', '')}`);
  expect(await waiting(9)).toEqual([]);
});

test('dismiss all clears what is left of that digest alone', async () => {
  const { github, run, waiting, ids, digest, answersOn } = await startWithBacklog();
  github.addReply(digest, `/monitor dismiss all\n/monitor issue ${ids.correction}`);
  await run(march(9));
  expect(answersOn(digest)).toEqual([
    expect.stringMatching(/1 entry was left here, and dismissed.\n.*opened as/),
  ]);
  expect([await waiting(9), rowsOf(digest).length]).toEqual([[ids.old], 2]);
});

test('an inbox that nobody used gets no report and no digest', async () => {
  const { run, titles } = await startForumScenario({ sources: { inbox: { type: 'inbox' } } });
  await run(march(8));
  expect(titles()).toEqual(['[Forum Monitor] Backfill 2026-03-02', '[Forum Monitor] Week of 2026-03-08']);
});
