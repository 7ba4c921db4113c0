import { runProgram } from './commands/program';
import { codeOf } from './base/errors';
import { defuseCommands } from './base/log';
import { realWorld } from './run/real-world';

const PREFIXES = { info: '', warn: 'warning: ', error: 'error: ' };

/** Runs the command line. `action/cli.mjs` calls it. */
export async function main(): Promise<void> {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });

  process.exitCode = await runProgram(
    process.argv.slice(2),
    realWorld(
      process.env,
      (level, line) => process.stderr.write(`${PREFIXES[level]}${line}\n`),
      (text) => process.stdout.write(`${defuseCommands(text)}\n`),
    ),
  );
}
