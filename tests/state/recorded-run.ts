import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordedWorld } from '../../src/run/fixtures/world';
import { runMonitor } from '../../src/run/run';
import { ROOT, tempFolder } from '../support/bundle';
import { startGitHub } from '../support/github';

/** Real runs on a loopback GitHub, with every source answered from the fixtures. */
export async function startRecordedRuns() {
  const cwd = tempFolder();
  cpSync(join(ROOT, 'fixtures'), cwd, { recursive: true });
  // As in a configuration of release 1.0, nothing is settled.
  const config = join(cwd, 'config.yaml');
  writeFileSync(config, readFileSync(config, 'utf8').replace(/^settle:\n(?: .*\n)+/m, ''));
  const github = await startGitHub(JSON.parse(readFileSync(join(cwd, 'issues.json'), 'utf8')));
  const quiet = () => undefined;
  const recorded = recordedWorld(cwd, { cwd, log: { info: quiet, warn: quiet, error: quiet }, print: quiet });
  const world = {
    ...recorded,
    env: { ...recorded.env, ...github.env },
    fetch: (url, init) => (String(url).startsWith(github.url) ? fetch(url, init) : recorded.fetch(url, init)),
  };
  const run = (source = '') =>
    runMonitor(world, { mode: 'steady-state', source, config: 'config.yaml', dryRun: false });
  return { github, run };
}
