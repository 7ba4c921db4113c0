import type { CommandDefinition } from './command';

export const matchCommand: CommandDefinition = (program) => {
  program.command('match').action(() => {
    throw new Error('This command is not built yet.');
  });
};
