import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dump } from 'js-yaml';
import { cli, ROOT, runBundle, tempFolder, writeFiles } from './bundle';
import { BOT, startGitHub } from './github';

/** Sentences that bear on the claims of fixtures/manual, by issue. */
export const EVIDENCE = {
  101: 'An overheated ion drive loses 15% of its thrust until it is repaired at a drydock.',
  102: 'A tanker refuels one escort at a time, starting with the emptiest tank.',
  103: 'Dense nebulae halve the range of passive thermal sensors.',
  104: 'Survey probes expire after 180 days and cannot be recovered by their launcher.',
  105: 'Unrest rises by one point a month in any colony that lacks a garrison.',
  106: 'Mass drivers can fling ore packets only between colonies in the same star system.',
  107: 'Abandoned mines collapse after ten years without maintenance.',
};

/** March 2026, where the 1st, 8th, 15th and so on are Sundays. Days past 31 run on into April. */
export const march = (day, hour = 8) => new Date(Date.UTC(2026, 2, day, hour)).toISOString();

/** The rows of a digest or report and of its replies, as `{ id, text }`. */
export function rowsOf(discussion) {
  const bodies = [discussion, ...discussion.replies]
    .filter(({ author }) => author === BOT)
    .map(({ body }) => body);
  return [...bodies.join('\n').matchAll(/^\| `(\w+)` \|.*$/gm)].map(([text, id]) => ({ id, text }));
}

/**
 * A checkout with fixtures/manual and the given `sources`, and a loopback GitHub with its issues.
 * `config` adds or replaces top-level keys, and `files` adds files to the checkout.
 */
export async function startScenario({ sources, config = {}, files = {}, env = {}, issues }) {
  const github = await startGitHub(
    issues ?? JSON.parse(readFileSync(join(ROOT, 'fixtures/issues.json'), 'utf8')),
  );
  const cwd = tempFolder(files);
  cpSync(join(ROOT, 'fixtures/manual'), join(cwd, 'manual'), { recursive: true });
  const configure = (changes = {}) => {
    const defaults = {
      manual: { path: 'manual', version: '1.4.0', terms: ['Farlight'] },
      http: { delay_ms: 0, retry_base_ms: 1 },
      github: { write_delay_ms: 0 },
    };
    writeFiles(cwd, { 'aurora-monitor/config.yaml': dump({ ...defaults, sources, ...config, ...changes }) });
  };
  configure();
  const within = (options = {}) => ({ cwd, ...options, env: { ...github.env, ...env, ...options.env } });
  const command = (args, options) => cli(args, within(options));
  return {
    github,
    cwd,
    configure,
    /** Any command of the bundle. `options` are those of `runBundle`. */
    command,
    run: (now, args = [], options = {}) => command(['run', '--now', now, ...args], options),
    backfill: (now, args = [], options = {}) =>
      command(['run', '--mode', 'backfill', '--now', now, ...args], options),
    /** The Action, as a runner starts it. Adds its `outputs` and `summary` to the result. */
    async action(now, inputs = {}) {
      const runner = tempFolder({ output: '', summary: '' });
      const given = Object.entries({ 'github-token': github.env.GITHUB_TOKEN, ...inputs });
      const variables = {
        ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
        GITHUB_TOKEN: '',
        AURORA_MONITOR_NOW: now,
        GITHUB_OUTPUT: join(runner, 'output'),
        GITHUB_STEP_SUMMARY: join(runner, 'summary'),
      };
      const result = await runBundle('index.mjs', [], within({ env: variables }));
      const pairs = readFileSync(variables.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<.+\n(.*)$/gm);
      const outputs = Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
      return { ...result, outputs, summary: readFileSync(variables.GITHUB_STEP_SUMMARY, 'utf8') };
    },
    /** The monitor's comments that hold a text. */
    commentsWith: (text) =>
      github.comments.filter(({ body, user }) => user.login === BOT && body.includes(text)),
    /** The rows of all digests and reports that hold a text. */
    rowsWith: (text) => github.discussions.flatMap(rowsOf).filter((row) => row.text.includes(text)),
  };
}
