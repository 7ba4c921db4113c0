import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, finding, FORUM, idOf, section } from '../page/support';
import { cli } from '../support/bundle';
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

test('is not OK while any stored date lies in the future', async () => {
  const ahead = '2027-03-14';
  const sections = {
    read: section('discourse', { health: { lastSuccess: ahead } }),
    digested: section('discourse', { digestedThrough: ahead }),
    reported: section('discourse', { reportDue: ahead }),
    midnight: section('discourse', { health: { lastSuccess: '2026-03-21' } }),
  };
  const sources = Object.fromEntries(Object.keys(sections).map((name) => [name, FORUM]));
  const { cwd } = checkout([], { sources, sections });
  const { stdout } = await cli(['status', '--json', '--now', march(20)], { cwd });
  expect(JSON.parse(stdout).sources).toMatchObject([
    ...Array(3).fill({ health: 'stale', message: expect.stringContaining(ahead) }),
    { health: 'ok' },
  ]);
});

test("gives each claim's standing, leaves out what has lapsed, and does without a manual", async () => {
  const listed = 'https://github.com/example/manual/discussions/9';
  const { cwd } = checkout([
    finding('objects', 101, { match: { stance: 'contradicts' }, authority: 'developer' }),
    finding('lapsed', undefined, { listed, foundAt: '2026-01-02T08:00:00.000Z' }),
  ]);
  const status = (...args) => cli(['status', '--now', march(20), ...args], { cwd });
  const { sources, claims } = JSON.parse((await status('--json')).stdout);
  expect(sources[0].undecided).toEqual([idOf('objects')]);
  expect(claims.filter(({ standing }) => standing !== 'open')).toMatchObject([
    {
      text: EVIDENCE[101],
      standing: 'disputed',
      reason: 'Contradicted by a developer.',
      finding: idOf('objects'),
    },
  ]);
  expect((await status()).stdout).toMatch(
    /8 claims: 1 disputed, 0 changed, 0 ready, 0 weak, 7 open\n +disputed +2.1-engines.md:9 .*\n +Contradicted by/,
  );

  rmSync(join(cwd, 'manual'), { recursive: true });
  expect(await status()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('OK, last read'),
    stderr: expect.stringContaining('No standings are shown'),
  });
});
