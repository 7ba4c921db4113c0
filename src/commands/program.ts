import { Command, CommanderError } from 'commander';
import { messageOf } from '../base/errors';
import { VERSION } from '../base/package-version';
import type { World } from '../base/world';
import { channelsCommand } from './channels';
import { checkCommand } from './check';
import { citeCommand } from './cite';
import { fixCommand } from './cite/fix';
import { claimsCommand } from './claims';
import { atTime, type CommandDefinition, EXIT, type ExitCode, exitCodeFor } from './command';
import { demoCommand } from './demo';
import { doctorCommand } from './doctor';
import { explainCommand } from './explain';
import { initCommand } from './init';
import { labelsCommand } from './labels';
import { matchCommand } from './match';
import { modelsCommand } from './models';
import { reportCommand } from './report';
import { runCommand } from './run';
import { setupCommand } from './setup';
import { statusCommand } from './status';

export const COMMANDS: readonly CommandDefinition[] = [
  demoCommand,
  checkCommand,
  initCommand,
  setupCommand,
  doctorCommand,
  runCommand,
  statusCommand,
  citeCommand,
  fixCommand,
  explainCommand,
  reportCommand,
  claimsCommand,
  matchCommand,
  modelsCommand,
  labelsCommand,
  channelsCommand,
];

/** Runs the command line's arguments and returns the exit code. */
export async function runProgram(args: readonly string[], baseWorld: World): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.done;
  const program = new Command('aurora-monitor')
    .description(
      'Watches forums, videos and chat for evidence on the unverified claims of a Markdown manual.',
    )
    .version(VERSION)
    // With this, a --version after a command's name belongs to that command.
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  try {
    const world = atTime(baseWorld, baseWorld.env.AURORA_MONITOR_NOW);
    for (const define of COMMANDS) define(program, { world, exitWith: (code) => (exitCode = code) });
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.setup;
    baseWorld.log.error(messageOf(error));
    return exitCodeFor(error);
  }
}
