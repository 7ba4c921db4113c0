import { expect, test } from 'vitest';
import { NEWS, startForumScenario } from '../support/forum-scenario';
import { isWrite, STATE_PATH } from '../support/github';
import { EVIDENCE, march } from '../support/scenario';

const EVIDENCE_PATH = 'aurora-monitor/evidence/2026.jsonl';
const changed = (change) => (text) => {
  const state = JSON.parse(text);
  change(state);
  return JSON.stringify(state);
};

test.each([
  ['cut short', STATE_PATH, (text) => text.slice(0, 80), /is corrupt.*git history/],
  ['empty', STATE_PATH, () => '', /is empty.*git history/],
  ['of another shape', STATE_PATH, () => '[]', /is corrupt/],
  [
    'from a newer version',
    STATE_PATH,
    changed((state) => (state.version = 4)),
    /version 4.*Update aurora-monitor/,
  ],
  [
    'with a wrong cursor',
    STATE_PATH,
    changed((state) => (state.sources.forum.cursor = 7)),
    /"forum" is corrupt/,
  ],
  ['with corrupt evidence', EVIDENCE_PATH, (text) => `${text}<<<<<<< HEAD\n`, /2026\.jsonl:2 is corrupt/],
])('a state that is %s gives exit code 2 and stays untouched', async (_, path, spoil, message) => {
  const scenario = await startForumScenario();
  const { github } = scenario;
  const post = scenario.post(EVIDENCE[103]);
  const good = github.file(path);
  github.push({ [path]: spoil(good) });
  github.requests.length = 0;
  expect(await scenario.run(march(8))).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(github.operations().filter(isWrite)).toEqual([]);
  github.push({ [path]: good });
  await scenario.expectPromiseKept([post]);
});

test('corrupt evidence stops a run with only a waiting comment before any write', async () => {
  const { github, post, run } = await startForumScenario({
    config: { github: { write_delay_ms: 0, max_comments: 1 } },
  });
  for (const issue of [103, 105]) post(EVIDENCE[issue]);
  await run(march(3));
  github.push({ [EVIDENCE_PATH]: '<<<<<<< HEAD\n' });
  github.requests.length = 0;
  expect(await run(march(4))).toMatchObject({ code: 2 });
  expect(github.operations().filter(isWrite)).toEqual([]);
});

test.each([
  ['over 1 MB', (text) => text + ' '.repeat(1_200_000)],
  ['saved with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('a state %s is read whole', async (_, save) => {
  const scenario = await startForumScenario();
  scenario.github.push({ [STATE_PATH]: save(scenario.github.file(STATE_PATH)) });
  await scenario.expectPromiseKept([scenario.post(EVIDENCE[103])]);
});

test.each([
  ['alone', { [STATE_PATH]: undefined }],
  ['with the evidence', { [STATE_PATH]: undefined, [EVIDENCE_PATH]: undefined }],
])('after the state is deleted %s, a new backfill posts nothing again', async (_, deletion) => {
  const scenario = await startForumScenario();
  const [post, news] = [scenario.post(EVIDENCE[103]), scenario.post(NEWS)];
  await scenario.run(march(8));
  scenario.github.push(deletion);
  expect(await scenario.backfill(march(10))).toMatchObject({ code: 0 });
  expect(scenario.github.discussions).toHaveLength(2);
  await scenario.expectPromiseKept([post, scenario.post(EVIDENCE[105], 11)]);
  expect(scenario.told(news)).toEqual([0, 1]);
});

test('after the state is deleted, a new backfill does not report the triage entries that missed the cut', async () => {
  const { post, backfill, github, rowsWith } = await startForumScenario({
    backfilled: false,
    config: { digest: { max_triage: 1 } },
  });
  for (const text of [NEWS, NEWS.replace('12,000', '9,000')]) post(text, 1);
  await backfill(march(2));
  expect(github.discussions[0].body).toContain('the 1 that ranked lowest');
  github.push({ [STATE_PATH]: undefined });
  expect(await backfill(march(4))).toMatchObject({ code: 0 });
  expect(github.discussions).toHaveLength(1);
  expect(rowsWith('Hydroponic')).toHaveLength(1);
});

test('after the branch is reset by weeks, nothing is posted again', async () => {
  const scenario = await startForumScenario();
  const before = scenario.github.filesAt('main');
  const posts = [];
  for (const [index, day] of [8, 15, 22].entries()) {
    posts.push(scenario.post(EVIDENCE[101 + index], day));
    await scenario.run(march(day));
  }
  scenario.github.push(before);
  await scenario.run(march(23));
  await scenario.expectPromiseKept(posts, 29);
});
