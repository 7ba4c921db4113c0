import * as core from '@actions/core';
import { parseFlag } from './base/fields';
import { exitCodeFor } from './commands/command';
import { run } from './commands/run';
import { messageOf, SetupError } from './base/errors';
import { defuseCommands } from './base/log';
import { KEY_VARIABLE } from './models/llm/settings';
import { realWorld } from './run/real-world';
import { jobSummary } from './run/summary';

function input(name: string): string | undefined {
  const value = core.getInput(name);
  return value === '' ? undefined : value;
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

  try {
    const dryRun = parseFlag(input('dry-run') ?? 'false');
    if (dryRun === undefined)
      throw new SetupError(`dry-run "${core.getInput('dry-run')}" is unknown; use true or false.`);
    const [mode, source, config, fixtures] = ['mode', 'source', 'config', 'fixtures'].map(input);
    const commandLine = { world, exitWith: (code: number) => (process.exitCode = code) };
    const result = await run(commandLine, { mode, source, config, fixtures, dryRun });
    core.setOutput('scanned', result.scanned);
    core.setOutput('matched', result.matched);
    core.setOutput('triaged', result.triaged);
    core.setOutput('digest-url', result.digestUrl);
    core.setOutput('pull-request-url', result.pullRequestUrl);
    if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(jobSummary(result)).write();
  } catch (error) {
    world.log.error(messageOf(error));
    process.exitCode = exitCodeFor(error);
  }
}
