import type { CommandDefinition } from './command';

export const claimsCommand: CommandDefinition = (program) => {
  program.command('claims').action(() => {
    throw new Error('This command is not built yet.');
  });
};
