import { expect, test } from 'vitest';
import { FAULTS } from '../support/faults';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import { afterBackfill, CORRECTION } from './support';

test('shows the outbox, what is due and what is undecided', async () => {
  const config = { github: { write_delay_ms: 0, max_comments: 0 } };
  const scenario = await afterBackfill([CORRECTION], { config });
  scenario.forum.addPost({ text: EVIDENCE[103], at: march(3, 1) });
  await scenario.run(march(3));
  const forumOn = async (day) => (await scenario.json(['status', '--now', march(day)])).sources[0];

  expect(await forumOn(4)).toMatchObject({
    health: 'ok',
    outbox: { comments: [{ issue: 103 }], rows: 1 },
    due: [],
    nextDigest: '2026-03-08',
    undecided: [scenario.idOf('caravan')],
  });
  expect(await forumOn(9)).toMatchObject({ health: 'stale', due: [{ kind: 'week', day: '2026-03-08' }] });
  const { stdout } = await scenario.command(['status', '--now', march(9)]);
  expect(stdout).toContain('1 finding for a comment (#103), 1 row for a digest');
  expect(stdout).toContain('the digest of 2026-03-08');
});

test('tells of a failing source, and of one that has left the configuration', async () => {
  const scenario = await afterBackfill([]);
  scenario.forum.fault = FAULTS.unavailable;
  await scenario.run(march(3));
  expect((await scenario.json(['status'])).sources).toMatchObject([
    { health: 'failing', failingSince: '2026-03-03', message: expect.stringContaining('503') },
  ]);

  scenario.configure({ sources: { inbox: { type: 'inbox' } } });
  expect((await scenario.json(['status'])).sources.map(({ health }) => health)).toEqual([
    'not-run',
    'removed',
  ]);
});

test('names the next step before the first run', async () => {
  const url = 'http://127.0.0.1:9';
  const { command } = await startScenario({
    sources: { forum: { type: 'discourse', url }, old: { type: 'smf', url, enabled: false } },
  });
  const { code, stdout } = await command(['status']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^forum .*--mode backfill --source forum.*\nold \(smf\): Off\./);
});
