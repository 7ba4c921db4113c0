import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runMonitor } from '../../src/run/run';
import { writeFiles } from './bundle';
import { startForumScenario } from './forum-scenario';
import { isWrite } from './github';
import { EVIDENCE, march } from './scenario';

export const BRANCH = 'aurora-monitor/citations';

/** The ids under a pull request's ticked boxes. */
export const tickedIn = ({ body }) => [...body.matchAll(/^- \[x\] `(\w+)`/gm)].map(([, id]) => id);

/** The issues that a pull request's claims belong to. */
export const issuesIn = ({ body }) =>
  [...body.matchAll(/ · issue #(\d+) /g)].map(([, issue]) => Number(issue)).sort();

/** As many invented claims as asked for, with no rare word in common. */
export function inventedClaims(count) {
  const name = (index) => `Zor${[...String(index)].map((digit) => 'bcdfgklmnp'[digit]).join('a')}ite`;
  return Array.from(
    { length: count },
    (_, index) =>
      `A ${name(index + 100)} furnace smelts ${name(index + 400)} ore into ${index + 11} ${name(index + 700)} ingots`,
  );
}

/** One run in this process, which is much cheaper than starting the bundle. Adds its `log` to the result. */
export async function runHere(
  { github, cwd },
  day,
  { env, fetch = globalThis.fetch, mode = 'steady-state', source = '' } = {},
) {
  github.requests.length = 0;
  const lines = [];
  const keep = (line) => lines.push(line);
  const log = { info: keep, warn: keep, error: keep };
  const world = {
    env: { ...github.env, ...env },
    cwd,
    now: new Date(march(day)),
    fetch,
    sleep: () => Promise.resolve(),
    log,
    print: keep,
  };
  const options = { mode, source, config: 'aurora-monitor/config.yaml', dryRun: false };
  const result = await runMonitor(world, options).catch((error) => ({ ok: false, error }));
  return { ...result, log: [...lines, result.error ?? ''].join('\n') };
}

/** Commits a checkout's manual to the loopback GitHub. */
export function publishManual({ github, cwd }, folder = 'manual') {
  const pages = readdirSync(join(cwd, folder), { recursive: true }).filter((file) => file.endsWith('.md'));
  github.push(
    Object.fromEntries(
      pages.map((file) => [`${folder}/${file}`, readFileSync(join(cwd, folder, file), 'utf8')]),
    ),
  );
}

/** Brings the checkout's manual up to the default branch. */
export function updateCheckout({ github, cwd }) {
  writeFiles(
    cwd,
    Object.fromEntries(Object.entries(github.filesAt('main')).filter(([path]) => path.startsWith('manual/'))),
  );
}

/**
 * A forum scenario with pull requests on, whose backfill has found a developer's word on the claim of issue 107 and
 * on those of the issues in `ready`. The checkout stays as it is, whatever is merged.
 */
export async function startSettling({ ready = [], settle = {}, config = {}, ...options } = {}) {
  const scenario = await startForumScenario({
    ...options,
    backfilled: false,
    config: { settle: { pull_requests: true, ...settle }, ...config },
  });
  const { github } = scenario;
  publishManual(scenario);
  for (const issue of ready) scenario.post(EVIDENCE[issue], 1);
  expect(await runHere(scenario, 2, { env: options.env, mode: 'backfill' })).toMatchObject({ ok: true });
  return {
    ...scenario,
    /** The newest open pull request of citations, or of another series. */
    pull: (name = BRANCH) =>
      github.pulls.findLast(({ head, state }) => state === 'open' && head.ref.startsWith(name)),
    /** Runs without a failure. Gives its log and the writes that it made, but for the commits of its state. */
    async day(day, source = '') {
      const { ok, log } = await runHere(scenario, day, { env: options.env, source });
      expect(ok, log).toBe(true);
      const isState = (index) => github.requests[index].body.includes('"branchName":"main"');
      return { log, writes: github.operations().filter((each, index) => isWrite(each) && !isState(index)) };
    },
    /** The id in the first row that holds a text. */
    idOf: (text) => scenario.rowsWith(text)[0].id,
    /** Changes a page on a branch, as a person would. */
    edit(page, from, to, branch = 'main') {
      const text = github.file(`manual/${page}`, branch);
      expect(text).toContain(from);
      return github.push({ [`manual/${page}`]: text.replace(from, to) }, branch);
    },
    credits: (issue) =>
      scenario.commentsWith('aurora-monitor:settled').filter((each) => each.issue === issue),
  };
}
