// The `demo` command shows a week's run, and then a check of the manual, on the shipped fixtures.
import { packagePath } from '../base/package-root';
import { check } from './check';
import type { CommandDefinition, SharedFlags } from './command';
import { run } from './run';

export const demoCommand: CommandDefinition = (program, commandLine) => {
  program
    .command('demo')
    .description('A dry run on the shipped, invented fixtures; needs no token and no network')
    .option('--source <names>', 'the sources to show, separated by commas (default: all)')
    .option('--json', 'print the result as one line of JSON')
    .action(async (flags: SharedFlags) => {
      const [{ world }, fixtures] = [commandLine, packagePath('fixtures')];
      world.log.info('A dry run on fixtures. The game, its manual and every post and author are invented.');
      await run(commandLine, { ...flags, fixtures });
      if (flags.json ?? flags.source) return;
      world.print('\n===== aurora-monitor check CHANGELOG.md =====\n');
      // The stale statement is there on purpose, so it neither fails the demo nor annotates a workflow.
      await check({ ...world, cwd: fixtures, env: {} }, ['CHANGELOG.md'], { config: 'config.yaml' });
      world.print('That was the demo. To try your own docs: aurora-monitor check CHANGELOG.md --manual docs');
    });
};
