import { expect, test, vi } from 'vitest';
import { runMonitor } from '../../src/run/run';
import { PARAPHRASED, scriptedModels } from '../models/scripted';
import { worldWith } from '../models/support';
import { startForumScenario } from '../support/forum-scenario';
import { EVIDENCE, march } from '../support/scenario';

const scripted = vi.hoisted(() => ({ models: undefined }));
vi.mock('../../src/models/local', () => ({
  LocalModels: function () {
    return scripted.models;
  },
}));

const ON = { match: { meaning: true } };

/** Its runs are in this process, where the models are scripted. */
async function start(config) {
  const scenario = await startForumScenario({ backfilled: false, config });
  async function runOn(day, { fault, mode = 'steady-state', dryRun = false } = {}) {
    scripted.models = Object.assign(scriptedModels(), { fault });
    const world = { ...worldWith(scenario.github.env), cwd: scenario.cwd };
    const options = { mode, dryRun, source: '', config: 'aurora-monitor/config.yaml', now: march(day) };
    expect(await runMonitor(world, options), world.lines.join('\n')).toMatchObject({ ok: true });
    return { log: world.lines.join('\n'), asked: scripted.models.asked };
  }
  await runOn(2, { mode: 'backfill' });
  return { ...scenario, runOn, lastDigest: () => scenario.github.discussions.at(-1).body };
}

test('goes on by words when the models fail, says so, and makes up for it once', async () => {
  const { post, runOn, told, commentsOn, lastDigest } = await start(ON);
  const [plain, paraphrased] = [post(EVIDENCE[104]), post(PARAPHRASED.contradiction)];
  expect((await runOn(3, { fault: 'The hub is down.' })).log).toContain(
    'Going on by words alone. The hub is down.',
  );
  expect([plain, paraphrased].map(told)).toEqual([
    [1, 0],
    [0, 0],
  ]);

  await runOn(4, { dryRun: true });
  await runOn(4);
  expect(commentsOn(paraphrased)[0].body).toContain('May contradict');
  expect((await runOn(5)).asked).toEqual([]);

  await runOn(8);
  expect([plain, paraphrased].map(told)).toEqual([
    [1, 1],
    [1, 1],
  ]);
  expect(lastDigest()).toMatch(/2026-03-03 posts were matched by words alone.*The hub is down/);
  await runOn(15);
  expect(lastDigest()).not.toContain('words alone');
});

test('switching the stage on looks back into the digest, and never into a comment', async () => {
  const { post, runOn, told, configure, old } = await start();
  const paraphrased = post(PARAPHRASED.contradiction);
  expect((await runOn(3)).asked).toEqual([]);

  configure(ON);
  await runOn(4, { fault: 'The hub is down.' });
  await runOn(5);
  expect((await runOn(8)).asked).toEqual([]);
  expect([paraphrased, old].map(told)).toEqual([
    [0, 1],
    [0, 1],
  ]);
});
