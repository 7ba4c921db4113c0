// A year of daily runs with faults drawn at every request.
import { expect, test } from 'vitest';
import { runMonitor } from '../../src/run/run';
import { startDiscourse } from '../support/discourse';
import { DEVELOPER, forumSource, NEWS } from '../support/forum-scenario';
import { STATE_PATH } from '../support/github';
import { EVIDENCE, march, rowsOf, startScenario } from '../support/scenario';
import { faultyFetch, seeded, SEEDS } from '../support/simulation';

const DAYS = 365;
const POSTS_A_DAY = 100;

test.each(SEEDS)('a year with faults keeps the promise (seed %i)', { timeout: 900_000 }, async (seed) => {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  // Each forum has its own claims, so that no post is a copy of another.
  const forums = [
    { name: 'forum', site: await startDiscourse(), issues: [101, 102, 103, 104] },
    { name: 'club', site: await startDiscourse(), issues: [105, 106, 107] },
  ];
  const sources = Object.fromEntries(forums.map(({ name, site }) => [name, forumSource(site)]));
  const { github, cwd } = await startScenario({ sources });
  const counts = { faults: 0, kills: 0, largestState: 0 };
  const expected = new Map();

  function write(day, commentsDue) {
    for (let count = 0; count < POSTS_A_DAY; count++) {
      const { site, issues, name } = pick(forums);
      const draw = random();
      const text = draw < 0.01 ? EVIDENCE[pick(issues)] : draw < 0.03 && name === 'forum' ? NEWS : undefined;
      const post = site.addPost({ text, username: DEVELOPER, at: march(day, 1) });
      if (text)
        expected.set(site.permalink(post), { comments: Number(commentsDue && text !== NEWS), rows: 1 });
    }
  }

  async function run(day, { faultShare = 0, mode = 'steady-state', source = '' } = {}) {
    for (const server of [github, ...forums.map(({ site }) => site)]) server.requests.length = 0;
    const quiet = () => undefined;
    const world = {
      env: github.env,
      cwd,
      now: new Date(march(day)),
      fetch: faultyFetch(random, github, faultShare, counts),
      sleep: () => Promise.resolve(),
      log: { info: quiet, warn: quiet, error: quiet },
      print: quiet,
    };
    const options = { mode, source, config: 'aurora-monitor/config.yaml', dryRun: false };
    const result = await runMonitor(world, options).catch((error) => ({ ok: false, error }));
    counts.largestState = Math.max(counts.largestState, Buffer.byteLength(github.file(STATE_PATH) ?? ''));
    return result;
  }

  write(1, false);
  while (!(await run(2, { mode: 'backfill', faultShare: 0.2 })).ok);
  for (let day = 3; day < 3 + DAYS; day++) {
    write(day, true);
    const faultShare = pick([0.02, 0.02, 0.1, 0.4]);
    for (const source of pick([[], [''], [''], [''], ['forum', 'club'], ['club', '']]))
      await run(day, { faultShare, source });
  }
  const sunday = 1 + 7 * Math.ceil((DAYS + 3) / 7);
  for (const day of [sunday, sunday + 1]) expect(await run(day)).toMatchObject({ ok: true });

  const found = new Map();
  const count = (text, where) => {
    for (const [, url] of text.matchAll(/\]\((http:\/\/127\.0\.0\.1[^)]+)\)/g)) {
      found.set(url, { comments: 0, rows: 0, ...found.get(url) });
      found.get(url)[where]++;
    }
  };
  for (const { body } of github.comments) count(body, 'comments');
  for (const { text } of github.discussions.flatMap(rowsOf)) count(text, 'rows');
  expect(found).toEqual(expected);
  expect(new Set(github.discussions.map(({ title }) => title)).size).toBe(github.discussions.length);
  expect(counts.kills).toBeGreaterThan(20);
  expect(counts.largestState).toBeLessThan(1_000_000);

  await run(sunday + 2);
  expect(github.requests.length).toBeLessThan(15);
  console.log(
    `seed ${seed}: ${expected.size} findings, ${counts.faults} faults, ${counts.kills} kills, ` +
      `largest state ${counts.largestState} bytes, ${github.requests.length} requests on a quiet day`,
  );
});
