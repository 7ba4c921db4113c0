import { expect, test } from 'vitest';
import { inReadingOrder } from '../../src/ledger/finding';
import { linkFingerprint } from '../../src/ledger/fingerprint';
import { startDiscourse } from '../support/discourse';
import { forumSource, startForumScenario } from '../support/forum-scenario';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE, march } from '../support/scenario';

async function startTwoForums() {
  const club = await startDiscourse();
  const scenario = await startForumScenario({ sources: { club: forumSource(club) } });
  const paste = (text) => club.addPost({ text, username: 'example_fan', at: march(3, 2) });
  return { ...scenario, club, paste };
}

test.each([
  ['in one run', ['both']],
  ['with the original first', ['forum', 'club']],
  ['with the copy first', ['club', 'forum']],
])('a pasted statement gets one comment, which credits the developer, %s', async (_, order) => {
  const { run, post, paste, github, club, told, rowsWith } = await startTwoForums();
  const original = post(EVIDENCE[105]);
  const copy = paste(`From the other forum:\n${EVIDENCE[105]}`);
  for (const [index, source] of order.entries())
    await run(march(3 + index), source === 'both' ? [] : ['--source', source]);
  await run(march(8));
  expect(github.comments).toHaveLength(1);
  expect(github.comments[0].body).not.toContain(club.permalink(copy));
  expect(told(original)).toEqual([1, 1]);
  expect(rowsWith(club.permalink(copy)).map(({ text }) => text)).toEqual([
    expect.stringContaining('also seen'),
  ]);
});

test('two jobs side by side still give one comment', async () => {
  const { run, post, paste, github, told } = await startTwoForums();
  const original = post(EVIDENCE[105]);
  paste(EVIDENCE[105]);
  github.intercept = async ({ operation, proceed }) => {
    if (operation === 'POST /issues/105/comments') {
      github.intercept = undefined;
      await run(march(3), ['--source', 'forum']);
    }
    return proceed();
  };
  expect(await run(march(3), ['--source', 'club'])).toMatchObject({ code: 0 });
  await run(march(8));
  expect(github.comments).toHaveLength(1);
  expect(told(original)).toEqual([1, 1]);
});

test('a report in other words is no copy, and the comment counts who agrees', async () => {
  const { run, post, paste, github } = await startTwoForums();
  post(EVIDENCE[105]);
  await run(march(3));
  paste(
    'I tested it over two game years: in a colony without a garrison, unrest rises by one point every month.',
  );
  await run(march(4));
  expect(github.comments.map(({ body }) => body.includes('2 sources now agree'))).toEqual([false, true]);
});

test('the same words with another number are no copy', async () => {
  const { run, post, paste, github } = await startTwoForums();
  post(EVIDENCE[104].replace('180', '200'));
  paste(EVIDENCE[104].replace('180', '90'));
  await run(march(3));
  expect(github.comments).toHaveLength(2);
});

test('a copy that a maintainer accepts is posted as asked', async () => {
  const { run, post, paste, github, club, rowsWith, commentsWith } = await startTwoForums();
  post(EVIDENCE[105]);
  const link = club.permalink(paste(EVIDENCE[105]));
  await run(march(8));
  github.addReply(github.discussions.at(-1), `/monitor accept ${rowsWith(link)[0].id}`);
  await run(march(9));
  expect(commentsWith(link)).toMatchObject([{ issue: 105 }]);
});

async function startWithReddit() {
  const reddit = await startReddit();
  const sources = { reddit: { type: 'reddit', ...reddit.config() } };
  const scenario = await startForumScenario({ sources, env: REDDIT_ENV });
  return { ...scenario, reddit, pasted: reddit.addPost({ at: march(3, 1), text: EVIDENCE[105] }) };
}

test('deleting a copy leaves the better source that took its place in the comment', async () => {
  const { run, post, reddit, pasted, told, github } = await startWithReddit();
  await run(march(3));
  expect(github.comments).toHaveLength(1);
  const original = post(EVIDENCE[105], 4);
  await run(march(4));
  reddit.delete(pasted);
  await run(march(8));
  expect(told(original)).toEqual([1, 1]);
});

test('deleted words are withdrawn also where the run that quoted them died', async () => {
  const { run, reddit, pasted, killAfter, github } = await startWithReddit();
  await killAfter(
    (operation) => operation.endsWith('/comments'),
    (options) => run(march(3), [], options),
  );
  reddit.delete(pasted);
  await run(march(4));
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/^\*\*Withdrawn/) }]);
});

test('what is said of one claim stays together, after the conflicts', () => {
  const said = (id, text, score, stance = 'supports') => ({
    id,
    score,
    match: { issue: 1, claim: { text }, confidence: 'high', stance },
  });
  const findings = [
    said('a', 'X', 99),
    said('b', 'Y', 90),
    said('c', 'X', 85),
    said('d', 'Y', 80, 'contradicts'),
  ];
  expect(inReadingOrder(findings).map(({ id }) => id)).toEqual(['d', 'a', 'c', 'b']);
});

test('links are compared without their tracking parameters', () => {
  const plain = linkFingerprint('https://forum.example/t/a/1/2?page=2');
  expect(linkFingerprint('http://www.forum.example/t/a/1/2/?utm_source=feed&page=2&u=someone')).toBe(plain);
  expect(linkFingerprint('https://forum.example/t/a/1/2?page=3')).not.toBe(plain);
});

test('an author’s own words in a second post are credited, and not quoted again', async () => {
  const { run, post, github, told } = await startForumScenario();
  const posts = [post(EVIDENCE[105]), post(EVIDENCE[105])];
  await run(march(8));
  expect(posts.map(told)).toEqual([
    [1, 1],
    [1, 1],
  ]);
  expect(github.comments[0].body.match(/^(> |\*\*The same words again)/gm)).toEqual([
    '> ',
    '**The same words again',
  ]);
});
