// A year of daily runs with faults drawn at every request. SIMULATION_SEEDS sets how many years are tried.
import { expect, test } from 'vitest';
import { runMonitor } from '../../src/run/run';
import { startDiscourse } from '../support/discourse';
import { DEVELOPER, forumSource, NEWS } from '../support/forum-scenario';
import { STATE_PATH } from '../support/github';
import { EVIDENCE, march, rowsOf, startScenario } from '../support/scenario';

const SEEDS = Array.from({ length: Number(process.env.SIMULATION_SEEDS ?? 1) }, (_, index) => index + 1);
const DAYS = 365;
const POSTS_A_DAY = 100;

/** A linear congruential generator, warmed up so that neighbouring seeds differ from the start. */
function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const json = (status, body, headers) => Response.json(body, { status, headers });
const FAULTS = [
  () => json(500, { message: 'Oops' }),
  () => json(403, { message: 'You have exceeded a secondary rate limit' }, { 'retry-after': '5' }),
  () => json(429, { message: 'Slow down' }, { 'retry-after': '3600' }),
  () => json(200, { data: null, errors: [{ message: 'Something went wrong' }] }),
  () => new Response('<html>Back soon</html>', { headers: { 'content-type': 'text/html' } }),
  () => Promise.reject(new TypeError('fetch failed')),
  async (send) => (await send(), json(502, { message: 'Bad Gateway' })),
  async (send) => new Response((await (await send()).text()).slice(0, 9), { status: 504 }),
];

/** One run's network. After a kill nothing more gets through, which is all that others can see of one. */
function faultyFetch(random, github, faultShare, counts) {
  let isDead = false;
  return async (input, init) => {
    const send = () => fetch(input, init);
    if (isDead) throw new TypeError('killed');
    if (random() >= faultShare) return send();
    counts.faults++;
    const draw = Math.floor(random() * (FAULTS.length + 2));
    if (draw < FAULTS.length) return FAULTS[draw](send);
    if (draw === FAULTS.length) return (github.push({ 'README.md': String(counts.faults) }), send());
    await send();
    isDead = true;
    counts.kills++;
    throw new TypeError('killed');
  };
}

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
