// `claims`, `cite` and `fix` on evidence that a backfill found. All posts are invented.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, writeFiles } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { REDDIT_ENV, startReddit } from '../support/reddit';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import { afterBackfill, CORRECTION, filesIn } from './support';

const SENSORS = '3.1-sensors.md';
const manualOf = ({ cwd }) => filesIn(join(cwd, 'manual'));
const edit = (scenario, from, to) =>
  writeFiles(scenario.cwd, { [`manual/${SENSORS}`]: manualOf(scenario)[SENSORS].replace(from, to) });
const refusal = (cause) => ({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
const SHORTER = EVIDENCE[104].replace('180', '90');

async function backfilled(byDeveloper, byPlayers = [], settings = {}) {
  const forum = await startDiscourse();
  const posts = [
    ...byDeveloper.map((text, index) => forum.addPost({ text, topic: index + 1, username: 'example_dev' })),
    ...byPlayers.map((text, index) => forum.addPost({ text, topic: index + 21 })),
  ];
  const sources = {
    forum: {
      type: 'discourse',
      url: forum.url,
      developers: { example_dev: 'Example Developer' },
      ...settings,
    },
  };
  const scenario = await startScenario({ sources });
  expect((await scenario.backfill(march(2))).code).toBe(0);
  const findings = jsonLines(scenario.github.file('aurora-monitor/evidence/2026.jsonl'));
  const idOf = (quote) => findings.find(({ excerpt }) => excerpt?.quote === quote).id;
  return { ...scenario, forum, posts, idOf };
}

test('cite keeps the rule that claims shows', async () => {
  const scenario = await backfilled([EVIDENCE[103], EVIDENCE[106], SHORTER], [EVIDENCE[104], EVIDENCE[105]]);
  const { command, idOf } = scenario;
  const claims = jsonLines((await command(['claims', '--json'])).stdout);
  const on = (issue) => claims.find(({ issues }) => issues.includes(issue));
  expect([103, 104, 105, 107].map((issue) => on(issue).standing)).toEqual([
    'ready',
    'disputed',
    'weak',
    'open',
  ]);
  expect((await command(['claims'])).stdout).toContain(
    `sensors. · ${on(103).id} ready: Supported by a developer.\n`,
  );

  const before = manualOf(scenario);
  const both = ['cite', on(105).id, idOf(EVIDENCE[104])];
  expect(await command(both)).toMatchObject(
    refusal(`disputed.*${idOf(SHORTER)}.*90 days.*Example Developer.*--force`),
  );
  expect(manualOf(scenario)).toEqual(before);

  const forced = await command([...both, '--ready', '--force', '--json']);
  expect(
    jsonLines(forced.stdout).map(({ issue, reference, warnings }) => [
      issue,
      reference.label,
      /is (weak|disputed)/.exec(warnings.join())?.[1],
    ]),
  ).toEqual([
    [103, '2', undefined],
    [104, '3', 'disputed'],
    [105, '1', 'weak'],
    [106, '2', undefined],
  ]);
  expect(Object.values(manualOf(scenario)).join().match(/#10\d/g).sort()).toEqual([
    '#101',
    '#101',
    '#102',
    '#107',
  ]);
  expect(await command(['cite', '--ready'])).toMatchObject({ code: 0, stdout: '' });
});

test('cite follows a claim that is reworded or moved, but not to another number', async () => {
  const scenario = await backfilled([EVIDENCE[104]]);
  const args = ['cite', scenario.idOf(EVIDENCE[104])];
  edit(scenario, '180', '200');
  expect(await scenario.command(args)).toMatchObject(refusal('has changed'));
  edit(
    scenario,
    'Survey probes expire after 200 days and cannot be recovered',
    'New.\n\nSurvey probes expire after 180 days and cannot be retrieved',
  );
  expect((await scenario.command(args)).stdout).toMatch(/^Verified: .*180 days.*retrieved/);
  expect(await scenario.command(args)).toMatchObject(refusal('already cites'));
});

test('a claim that was corrected by hand is cited from its contradiction, if it now agrees', async () => {
  const scenario = await backfilled([SHORTER]);
  const args = ['cite', scenario.idOf(SHORTER), '--dry-run'];
  edit(scenario, '180', '60');
  expect(await scenario.command(args)).toMatchObject(refusal('does not give what the source says'));
  edit(scenario, '60', '90');
  expect((await scenario.command(args)).stdout).toContain('Verified: Survey probes expire after 90 days');
  edit(scenario, /Survey probes expire.*launcher/, 'After 90 days, probes expire');
  expect((await scenario.command(args)).stdout).toContain('Verified: After 90 days');
});

test('fix corrects a claim and verified text, once', async () => {
  const scenario = await afterBackfill([SHORTER, CORRECTION, EVIDENCE[103]], {
    files: { 'manual/9-faq.md': 'Launch a survey probe early, as probes expire after 180 days.\n' },
  });
  const { command, idOf } = scenario;
  const before = manualOf(scenario);
  expect(await command(['fix', idOf('Dense nebulae')])).toMatchObject(refusal('nothing to correct'));
  const trial = await scenario.json(['fix', idOf('90 days'), '--dry-run']);
  expect(trial).toMatchObject({
    replaced: { from: '180 days', to: '90 days' },
    elsewhere: [{ file: '9-faq.md' }],
  });
  expect(manualOf(scenario)).toEqual(before);

  expect((await command(['fix', idOf('90 days')])).stdout).toMatch(
    /^Verified: .*90 days[^]*9-faq.md:1 Launch/,
  );
  await command(['fix', idOf('caravan')]);
  const after = manualOf(scenario);
  expect(after[SENSORS]).toContain(
    '90 days and cannot be recovered by their launcher \\hyperlink{ref-3.1-2}{[2]}.',
  );
  expect(after['5.1-trade.md']).toContain(
    '45 credits at each border checkpoint \\hyperlink{ref-5.1-1}{[1]}. Smugglers',
  );
  for (const words of ['90 days', 'caravan'])
    expect(await command(['fix', idOf(words)])).toMatchObject(refusal('already cites'));
  expect(manualOf(scenario)).toEqual(after);
});

test('a finding whose watched line was corrected is superseded, and neither cited nor fixed from', async () => {
  const scenario = await backfilled([EVIDENCE[104]], [], { watch_topics: [1] });
  const id = scenario.idOf(EVIDENCE[104]);
  scenario.forum.editPost(scenario.posts[0].id, { text: SHORTER, at: march(3) });
  expect((await scenario.run(march(4))).code).toBe(0);
  for (const command of ['cite', 'fix'])
    expect(await scenario.command([command, id])).toMatchObject(
      refusal('superseded.*edited.*has taken its place'),
    );
});

test("Reddit's authors are counted with no name on record, and a claim needs no issue to be cited", async () => {
  const reddit = await startReddit();
  const at = '2026-03-01T12:00:00Z';
  const said = [
    'I tested it: passive thermal sensors lose half their range inside dense nebulae.',
    'In dense nebulae the range is halved for any thermal sensors that are passive.',
  ];
  reddit.addPost({ text: said[0], author: 'example_pilot', at });
  const second = reddit.addPost({ text: said[1], author: 'Example-Pilot', at });
  const backfill = async () => {
    const scenario = await startScenario({
      sources: { reddit: { type: 'reddit', ...reddit.config() } },
      config: { issues: { required: false } },
      env: REDDIT_ENV,
    });
    edit(scenario, ' — #103', '');
    await scenario.backfill(march(2));
    expect(JSON.stringify(scenario.github.filesAt('main'))).not.toMatch(/pilot|gunner/i);
    return scenario;
  };
  expect((await (await backfill()).command(['claims'])).stdout).toMatch(
    /nebulae.* weak: .*1 more finding may repeat/,
  );

  second.author = 'example_gunner';
  const scenario = await backfill();
  expect((await scenario.command(['cite', '--ready'])).stderr).toContain(
    `Cited ${SENSORS}:7 as reference 2. Commit it.`,
  );
  expect(manualOf(scenario)[SENSORS]).toMatch(/Reddit — http.*u\/example_\w+, 2026-03-01 — see the message/);
});
