import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommands } from '../../src/run/replies/parse';
import { NEWS, startForumScenario } from '../support/forum-scenario';
import { BOT } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';

/** A report with an old match, and a digest with a commented match and a triage entry. */
async function startWithDigest() {
  const scenario = await startForumScenario();
  const [match, news] = [scenario.post(EVIDENCE[103]), scenario.post(NEWS)];
  await scenario.run(march(8));
  const [report, digest] = scenario.github.discussions;
  const idOf = (post) => scenario.rowsOn(post)[0].id;
  const answers = (discussion = digest) =>
    discussion.replies.filter(({ author }) => author === BOT).map(({ body }) => body);
  /** Replies, and runs twice to show that the second run does nothing more. */
  async function decide(body, { on = digest, author, parent } = {}) {
    scenario.github.addReply(on, body, author, parent);
    for (const day of [9, 10]) expect(await scenario.run(march(day))).toMatchObject({ code: 0 });
    return answers(on);
  }
  const ids = { old: idOf(scenario.old), match: idOf(match), news: idOf(news) };
  return { ...scenario, report, digest, match, news, ids, answers, decide };
}

test('issue opens one issue with the quote and the credit', async () => {
  const { decide, ids, github, forum, news } = await startWithDigest();
  const answers = await decide(`Good catch.\r\n/monitor issue \`${ids.news}\``);
  const opened = github.issues.filter(({ user }) => user.login === BOT);
  expect(opened).toHaveLength(1);
  for (const part of [NEWS, 'Example Developer', '2026-03-03', forum.permalink(news), '\\hypertarget{ref-'])
    expect(opened[0].body).toContain(part);
  expect(answers).toEqual([expect.stringContaining(`opened as #${opened[0].number}`)]);
});

test('route posts a row on another issue, and lists it no second time', async () => {
  const { decide, ids, commentsOn, news, run, told } = await startWithDigest();
  expect(await decide(`/monitor route ${ids.news} #105`)).toEqual([
    expect.stringContaining('posted on #105'),
  ]);
  await run(march(15));
  expect(commentsOn(news)).toMatchObject([
    { issue: 105, body: expect.stringContaining('sent here by a maintainer') },
  ]);
  expect(told(news)).toEqual([1, 1]);
});

test.each(['all', 'ID'])('accept %s posts a row of the report on its own issue', async (what) => {
  const { decide, ids, report, commentsOn, old } = await startWithDigest();
  const command = `/Monitor accept ${what.replace('ID', ids.old.toUpperCase())}`;
  expect(await decide(command, { on: report })).toEqual([expect.stringContaining('posted on #107')]);
  await decide(command, { on: report });
  expect(commentsOn(old)).toMatchObject([{ issue: 107 }]);
});

test('dismiss drops a row for good, and the digest counts what is undecided', async () => {
  const { decide, ids, report, digest, github, run, told, old } = await startWithDigest();
  expect(digest.body).toContain('2 entries are still undecided');
  await decide(`/monitor dismiss ${ids.old}, ${ids.news}`);
  expect(await decide(`/monitor accept ${ids.old}`, { on: report })).toEqual([
    expect.stringContaining('dropped for good'),
  ]);
  await run(march(15));
  expect(told(old)).toEqual([0, 1]);
  expect(github.discussions.at(-1).body).toContain('0 entries are still undecided');
});

test('wrong withdraws the comment, and an edit of the post does not raise the pair again', async () => {
  const { decide, ids, github, forum, match, run, configure } = await startWithDigest();
  configure({ sources: { forum: { type: 'discourse', url: forum.url, watch_topics: [1] } } });
  await decide(`/monitor wrong ${ids.match}`);
  forum.editPost(match.id, { text: EVIDENCE[103].replace('halve', 'always halve'), at: march(11) });
  expect((await run(march(12))).stdout).toContain('1 scanned, 0 matched');
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/^\*\*Withdrawn/) }]);
  expect(github.comments[0].body).not.toContain('nebulae');
});

test('commands of others, and quoted ones, are ignored', async () => {
  const { decide, ids, github } = await startWithDigest();
  await decide(`/monitor issue ${ids.news}`, { author: 'passer-by' });
  expect(await decide(`> /monitor issue ${ids.news}\n\n\`\`\`\n/monitor issue ${ids.news}\n\`\`\``)).toEqual(
    [],
  );
  expect(github.operations().filter((operation) => operation.includes('permission'))).toHaveLength(1);
});

test('what cannot be carried out gets an answer in its thread', async () => {
  const { decide, ids, github, digest } = await startWithDigest();
  github.issue(106).state = 'closed';
  const thread = github.addReply(digest, 'Thoughts?', 'passer-by');
  const lines = [
    'dismiss 0000',
    'dismis 1',
    'route 12',
    `route ${ids.news} #106`,
    `route ${ids.news} #9`,
    `accept ${ids.news}`,
  ];
  const [answer] = await decide(lines.map((line) => `/monitor ${line}`).join('\n'), { parent: thread.id });
  expect(answer).toMatch(
    /unknown id.*\n.*did you mean "dismiss".*\n.*needs the id.*\n.*#106 is closed.*\n.*no issue 9.*\n.*no issue of its own/,
  );
  expect(digest.replies.at(-1).parent).toBe(thread.id);
});

test('a command is found under more replies than one page holds', async () => {
  const { decide, ids, github, digest } = await startWithDigest();
  const threads = Array.from({ length: 30 }, () => github.addReply(digest, 'Nice.', 'passer-by'));
  for (let count = 0; count < 60; count++) github.addReply(digest, 'Indeed.', 'passer-by', threads[29].id);
  expect(await decide(`/monitor dismiss ${ids.news}`, { parent: threads[29].id })).toHaveLength(1);
});

test('a failed permission check postpones the decision', async () => {
  const { github, digest, ids, run, answers } = await startWithDigest();
  github.addReply(digest, `/monitor dismiss ${ids.news}`);
  github.intercept = ({ operation, proceed }) =>
    operation.includes('permission') ? { status: 500, json: {} } : proceed();
  expect(await run(march(9))).toMatchObject({ code: 1 });
  github.intercept = undefined;
  await run(march(10));
  expect(answers()).toEqual([expect.stringContaining('dismissed')]);
});

test.each([1, 2, 3, 4, 5, 6])(
  'a run killed after write %i of a reply’s work acts and answers once',
  async (fatal) => {
    const { github, digest, ids, run, answers, old, told, killAfter } = await startWithDigest();
    github.addReply(
      digest,
      `/monitor issue ${ids.news}\n/monitor accept ${ids.old}\n/monitor wrong ${ids.match}`,
    );
    let writes = 0;
    await killAfter(
      () => ++writes === fatal,
      (options) => run(march(9), [], options),
    );
    for (const day of [10, 11]) expect(await run(march(day))).toMatchObject({ code: 0 });
    expect(answers()).toEqual([expect.stringMatching(/opened as.*\n.*posted on #107.*\n.*withdrawn/)]);
    expect(github.issues.filter(({ user }) => user.login === BOT)).toHaveLength(1);
    expect(told(old)).toEqual([1, 1]);
    expect(github.file('aurora-monitor/evidence/2026.jsonl').match(/"type":"decision"/g)).toHaveLength(3);
  },
);

test('no text that is quoted throughout holds a command', () => {
  const line = fc.oneof(fc.string(), fc.constantFrom('/monitor dismiss abc', '```', '<!--', '-->'));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      expect(parseCommands(lines.map((text) => `> ${text}`).join('\n'))).toEqual([]);
      expect(parseCommands(['/monitor wrong a', ...lines].join('\n'))[0]).toEqual({
        action: 'wrong',
        ids: ['a'],
      });
    }),
    { seed: 7 },
  );
});

test.each([
  ['wrong ID', 'route ID #105'],
  ['route ID #105', 'wrong ID'],
])('"%s" and "%s" move a comment to the right issue', async (...commands) => {
  const { decide, ids, github, command, commentsOn, match } = await startWithDigest();
  await decide(commands.map((text) => `/monitor ${text.replace('ID', ids.match)}`).join('\n'));
  expect(github.comments[0]).toMatchObject({ issue: 103, body: expect.stringMatching(/^\*\*Withdrawn/) });
  expect(commentsOn(match)).toMatchObject([{ issue: 105 }]);
  expect((await decide(`/monitor route ${ids.match} #103`)).at(-1)).toContain('dropped for good');
  const cited = await command(['cite', ids.match, '--dry-run', '--json']);
  expect(JSON.parse(cited.stdout)).toMatchObject({ issue: 105 });
});

test('wrong on a row with no comment of its own withdraws the routed one', async () => {
  const { decide, ids, github } = await startWithDigest();
  await decide(`/monitor route ${ids.news} #105`);
  await decide(`/monitor wrong ${ids.news}`);
  expect(github.comments.at(-1)).toMatchObject({ issue: 105, body: expect.stringMatching(/^\*\*Withdrawn/) });
});

test.each(['wrong', 'dismiss'])('%s on a comment keeps its finding out of the next digest', async (verb) => {
  const { decide, post, run, commentsOn, rowsOn, github } = await startWithDigest();
  const late = post(EVIDENCE[105], 9);
  await run(march(9));
  await decide(`/monitor ${verb} ${/id `(\w+)`/.exec(commentsOn(late)[0].body)[1]}`);
  await run(march(15));
  expect(rowsOn(late)).toEqual([]);
  expect(github.state().sources.forum.findings).toEqual([]);
});
