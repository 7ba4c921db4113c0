// Decides whose text goes to the language model, and opens the model for each such source.
import { once } from '../base/once';
import type { World } from '../base/world';
import { LlmJudge } from '../match/judges/llm/judge';
import { QuestionPlanner } from '../match/judges/llm/questions';
import type { Matcher } from '../match/matcher';
import { LlmClient } from '../models/llm/client';
import { Sender } from '../models/llm/sender';
import type { LlmSettings } from '../models/llm/settings';
import type { Reader } from './context';
import type { LlmAccess } from './llm-queue';

/** All sources share one budget. Each caches its answers in its own folder, which its workflow keeps. */
export function llmOpener(
  world: World,
  settings: LlmSettings | undefined,
  { indexes }: Matcher,
): (reader: Pick<Reader, 'name' | 'source' | 'cache'>) => LlmAccess | undefined {
  if (!settings) return () => undefined;
  const sender = new Sender(settings, world, true);
  const planner = once(() => new QuestionPlanner(indexes));
  return ({ name, source, cache }) => {
    const isWithheld = source.reread !== undefined && !source.mayStore;
    if (!(settings.sources?.includes(name) ?? !isWithheld)) return undefined;
    const model = new LlmClient(sender, isWithheld ? undefined : cache.folder);
    return { isWithheld, judge: once(() => new LlmJudge(planner(), model)) };
  };
}
