import { DEFAULT_CONFIG_PATH } from '../run/config/load';
import { jsonLine } from '../base/json';
import { limitHeapGrowth } from '../run/real-world';
import { printedResult } from '../run/summary';
import { parseMode } from '../run/mode';
import { runMonitor, type RunResult } from '../run/run';
import { type CommandDefinition, type CommandLine, configOption, EXIT, type SharedFlags } from './command';

interface RunFlags extends SharedFlags {
  mode?: string;
  fixtures?: string;
}

/** Runs the monitor and prints its result, for the command line and the Action alike. */
export async function run({ world, exitWith }: CommandLine, flags: RunFlags): Promise<RunResult> {
  limitHeapGrowth();
  const dryRun = flags.dryRun === true || flags.fixtures !== undefined;
  const result = await runMonitor(world, {
    mode: parseMode(flags.mode ?? 'steady-state'),
    source: flags.source ?? '',
    config: flags.config ?? DEFAULT_CONFIG_PATH,
    dryRun,
    fixtures: flags.fixtures,
    now: flags.now ?? world.env.AURORA_MONITOR_NOW,
  });
  for (const text of flags.json ? [jsonLine(result)] : printedResult(result, dryRun)) world.print(text);
  if (!result.ok) exitWith(EXIT.failed);
  return result;
}

export const runCommand: CommandDefinition = (program, commandLine) => {
  program
    .command('run')
    .description('Read the sources, comment on issues, post what is due and commit the state')
    .option('--source <names>', 'the sources to run, separated by commas (default: all enabled)')
    .option('--mode <mode>', 'steady-state (default), backfill, or commands to carry out replies alone')
    .addOption(configOption())
    .option('--dry-run', 'print what would be posted, and write nothing')
    .option('--fixtures <dir>', 'read recorded responses in place of the network; implies --dry-run')
    .option('--now <iso>', 'the time that the run counts as happening')
    .option('--json', 'print the result as one line of JSON')
    .action(async (flags: RunFlags) => {
      await run(commandLine, flags);
    });
};
