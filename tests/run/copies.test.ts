import { expect, test } from 'vitest';
import { linkPrint } from '../../src/findings/fingerprint';
import { startDiscourse } from '../support/discourse';
import { forumSource, startForumScenario } from '../support/forum-scenario';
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

test('links are compared without their tracking parameters', () => {
  const plain = linkPrint('https://forum.example/t/a/1/2?page=2');
  expect(linkPrint('http://www.forum.example/t/a/1/2/?utm_source=feed&page=2&u=someone')).toBe(plain);
  expect(linkPrint('https://forum.example/t/a/1/2?page=3')).not.toBe(plain);
});
