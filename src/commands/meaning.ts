// What `match` and `explain` share: the flags that override match.meaning.
import type { Command } from 'commander';
import { SetupError } from '../base/errors';
import type { World } from '../base/world';
import { MeaningJudge } from '../match/judges/meaning/judge';
import type { Matcher } from '../match/matcher';
import { Pipeline } from '../match/pipeline';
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
export async function withPipeline<Value>(
  world: World,
  { indexes }: Matcher,
  { match }: Config,
  { meaning }: MeaningFlags,
  use: (pipeline: Pipeline) => Promise<Value>,
): Promise<Value> {
  const minutes = meaning ? Infinity : match.meaning_minutes;
  const judges =
    (meaning ?? match.meaning) ? [new MeaningJudge(indexes, new LocalModels(world, { minutes }))] : [];
  const pipeline = new Pipeline(indexes, judges, meaning ? refuse : world.log.warn);
  try {
    return await use(pipeline);
  } finally {
    pipeline.close();
  }
}
