import { SetupError } from '../base/errors';
import { modelsFolder } from '../models/folder';
import { installModels } from '../models/install';
import { selfTestModels } from '../models/self-test';
import { ModelsUnavailable } from '../models/types';
import type { CommandDefinition } from './command';

export const modelsCommand: CommandDefinition = (program, { world }) => {
  program
    .command('models')
    .description('Fetch the models of the meaning stage ahead of time, check them and try them.')
    .action(async () => {
      try {
        await installModels(world);
        await selfTestModels(world);
      } catch (error) {
        throw error instanceof ModelsUnavailable ? new SetupError(error.message) : error;
      }
      world.print(`The models are ready in ${modelsFolder(world)}.`);
    });
};
