import * as core from '@actions/core';
import { parseFlag } from './base/fields';
import { DEFAULT_CONFIG_PATH } from './run/config/load';
import { EXIT, exitCodeFor } from './commands/command';
import { messageOf, SetupError } from './base/errors';
import { defuseCommands } from './base/log';
import { KEY_VARIABLE } from './models/llm/settings';
import { limitHeapGrowth, realWorld } from './run/real-world';
import { jobSummary, printedResult } from './run/summary';
import { parseMode } from './run/mode';
import type { RunOptions } from './run/prepare';
import { runMonitor } from './run/run';

function input(name: string): string | undefined {
  const value = core.getInput(name);
  return value === '' ? undefined : value;
}

function readOptions(): RunOptions {
  const fixtures = input('fixtures');
  const dryRun = parseFlag(input('dry-run') ?? 'false');
  if (dryRun === undefined)
    throw new SetupError(`dry-run "${core.getInput('dry-run')}" is unknown; use true or false.`);
  return {
    mode: parseMode(input('mode') ?? 'steady-state'),
    source: input('source') ?? '',
    config: input('config') ?? DEFAULT_CONFIG_PATH,
    dryRun: dryRun || fixtures !== undefined,
    fixtures,
    now: process.env.AURORA_MONITOR_NOW,
  };
}

const WRITERS = { info: core.info, warn: core.warning, error: core.error };

/** Runs the Action. `action/index.mjs` calls it. */
export async function main(): Promise<void> {
  const world = realWorld(
    {
      ...process.env,
      GITHUB_TOKEN: input('github-token') ?? process.env.GITHUB_TOKEN,
      [KEY_VARIABLE]: input('llm-key') ?? process.env[KEY_VARIABLE],
    },
    (level, line) => WRITERS[level](line),
    (text) => core.info(defuseCommands(text)),
  );

  limitHeapGrowth();
  try {
    const options = readOptions();
    const result = await runMonitor(world, options);
    for (const text of printedResult(result, options.dryRun)) world.print(text);
    core.setOutput('scanned', result.scanned);
    core.setOutput('matched', result.matched);
    core.setOutput('triaged', result.triaged);
    core.setOutput('digest-url', result.digestUrl);
    core.setOutput('pull-request-url', result.pullRequestUrl);
    if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(jobSummary(result)).write();
    process.exitCode = result.ok ? EXIT.done : EXIT.failed;
  } catch (error) {
    world.log.error(messageOf(error));
    process.exitCode = exitCodeFor(error);
  }
}
