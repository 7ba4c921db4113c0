import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/bundle';
import { isWrite } from '../support/github';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE } from '../support/scenario';
import { afterBackfill, filesIn, CORRECTION, NO_TOKEN } from './support';

const PAGE = '3.1-sensors.md';
const manualOf = ({ cwd }) => filesIn(join(cwd, 'manual'));

test("changes only the claim's line and the references, and prints the credit", async () => {
  const scenario = await afterBackfill([EVIDENCE[103]]);
  const [id, before] = [scenario.idOf('Dense nebulae'), manualOf(scenario)];
  const permalink = scenario.forum.permalink(scenario.posts[0]);
  scenario.github.requests.length = 0;

  const trial = await scenario.command(['cite', id, '--dry-run']);
  expect(trial.stdout).toMatch(/^-Dense nebulae.*#103.*\n\+Dense nebulae.*ref-3\.1-2/m);
  expect(manualOf(scenario)).toEqual(before);

  const cited = await scenario.command([
    'cite',
    `\`${id.toUpperCase()}\``,
    '--version',
    '1.4',
    '--method',
    'testing',
  ]);
  expect(cited.code).toBe(0);
  expect(cited.stdout).toMatch(/^Verified: Dense nebulae/);
  expect(cited.stdout).toContain(`example\\_pilot, [Topic 1](${permalink})`);
  const after = manualOf(scenario);
  expect({ ...after, [PAGE]: '' }).toEqual({ ...before, [PAGE]: '' });
  expect(after[PAGE].split('\n').filter((line) => !before[PAGE].split('\n').includes(line))).toEqual([
    expect.stringContaining('thermal sensors \\hyperlink{ref-3.1-2}{[2]}. Shields'),
    expect.stringMatching(/^\\hypertarget\{ref-3\.1-2\}.*2026-03-01.*\(testing, v1\.4\)$/),
  ]);
  expect(scenario.github.operations().filter(isWrite)).toEqual([]);

  expect(await scenario.command(['cite', id])).toMatchObject({ code: 2, stdout: '' });
  expect(manualOf(scenario)).toEqual(after);
});

test("reads the checkout's records without a token, or where GitHub has none", async () => {
  const scenario = await afterBackfill([EVIDENCE[103]]);
  const args = ['cite', scenario.idOf('Dense nebulae'), '--dry-run'];
  expect((await scenario.command(args, NO_TOKEN)).stderr).toContain('git pull');

  scenario.pull();
  expect(await scenario.json(args, NO_TOKEN)).toMatchObject({
    issue: 103,
    file: PAGE,
    line: 7,
    dryRun: true,
  });
  scenario.github.push({
    'aurora-monitor/state.json': undefined,
    'aurora-monitor/evidence/2026.jsonl': undefined,
  });
  expect(await scenario.json(args)).toMatchObject({ issue: 103 });
});

test('refuses what must not be cited, names the cause and changes nothing', async () => {
  const contradiction = EVIDENCE[101].replace('15%', '40%');
  const scenario = await afterBackfill([
    contradiction,
    EVIDENCE[102],
    EVIDENCE[103],
    EVIDENCE[105],
    CORRECTION,
  ]);
  const { idOf } = scenario;
  await scenario.decide([`dismiss ${idOf('tanker')}`, `wrong ${idOf('Unrest')}`]);
  writeFiles(scenario.cwd, { [`manual/${PAGE}`]: manualOf(scenario)[PAGE].replace('halve', 'double') });
  const before = manualOf(scenario);

  for (const [id, cause] of [
    ['0123456789', 'Unknown id "0123456789"'],
    [idOf('40%'), 'contradicts its claim'],
    [idOf('tanker'), 'dismissed by maintainer'],
    [idOf('Unrest'), 'marked as wrong by maintainer'],
    [idOf('Dense nebulae'), 'has changed'],
    [idOf('caravan'), '/monitor route'],
  ]) {
    const refusal = await scenario.command(['cite', id]);
    expect(refusal).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  }
  expect(manualOf(scenario)).toEqual(before);
});

test("takes a routed row's id for the claim that it went to, and asks where it went to two", async () => {
  const scenario = await afterBackfill([CORRECTION]);
  const id = scenario.idOf('caravan');
  await scenario.decide([`route ${id} #104`]);
  expect(await scenario.json(['cite', id, '--dry-run'])).toMatchObject({ issue: 104, line: 13 });

  await scenario.decide([`route ${id} #107`]);
  expect((await scenario.command(['cite', id])).stderr).toContain('Choose with --issue');
  expect(await scenario.json(['cite', id, '--issue', '#107'])).toMatchObject({
    file: '4.1-colonies.md',
    line: 17,
  });
});

test('reads a Reddit post again, and refuses once its words are gone', async () => {
  const reddit = await startReddit();
  const post = reddit.addPost({ text: EVIDENCE[105], at: '2026-03-01T12:00:00Z' });
  const scenario = await afterBackfill([], {
    sources: { reddit: { type: 'reddit', ...reddit.config() } },
    env: REDDIT_ENV,
  });
  const args = ['cite', scenario.idOf('Unrest'), '--dry-run'];
  expect((await scenario.json(args)).reference.entry).toContain(post.permalink);

  const off = await scenario.command(args, { env: { REDDIT_CLIENT_ID: '' } });
  expect(off).toMatchObject({ code: 2, stderr: expect.stringContaining('set REDDIT_CLIENT_ID') });
  post.selftext = 'Never mind.';
  expect((await scenario.command(args)).stderr).toContain('edited away');
  reddit.delete(post);
  expect(await scenario.command(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('deleted') });
});
