import type { CommandDefinition } from './command';

export const channelsCommand: CommandDefinition = (program) => {
  program.command('channels').action(() => {
    throw new Error('This command is not built yet.');
  });
};
