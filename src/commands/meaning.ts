// What `match` and `explain` share: the flags that override match.meaning.
import type { Command } from 'commander';
import { SetupError } from '../base/errors';
import type { World } from '../base/world';
import type { WordMatcher } from '../match/matcher';
import { Stage } from '../match/judges/meaning/stage';
import { LocalModels } from '../models/local';
import type { Config } from '../run/config/schema';

export interface MeaningFlags {
  meaning?: boolean;
}

export function addMeaningOptions(command: Command): Command {
  return command
    .option(
      '--meaning',
      'read meaning with local models too, or fail (default: match.meaning of the configuration)',
    )
    .option('--no-meaning', 'match by words alone');
}

function refuse(_: string, cause: string): never {
  throw new SetupError(cause);
}

/** Who asks for the models by flag gets them, however long they take, or an error. */
export async function withStage<Value>(
  world: World,
  words: WordMatcher,
  { match }: Config,
  { meaning }: MeaningFlags,
  use: (stage: Stage) => Promise<Value>,
): Promise<Value> {
  const minutes = meaning ? Infinity : match.meaning_minutes;
  const models = (meaning ?? match.meaning) ? new LocalModels(world, { minutes }) : undefined;
  const stage = new Stage(words, models, meaning ? refuse : world.log.warn);
  try {
    return await use(stage);
  } finally {
    stage.close();
  }
}
