// Records that a model failed, so that the digest can say so.
import { dayOf } from '../../base/dates';
import { redact } from '../../base/log';
import { oneLine, shorten } from '../../base/safe-text';
import { counted } from '../../base/words';
import type { World } from '../../base/world';
import type { DigestSection } from '../../ledger/progress';
import type { SourceState } from '../../state/format';
import type { Reader, Run } from '../context';
import { secretsIn } from '../real-world';

const MAX_CAUSE = 280;

/** Returns the cause of a failure as the state may hold it: on one short line, and without secrets. */
export function storableCause({ env }: World, message: string, most: number): string {
  return shorten(oneLine(redact(message, secretsIn(env))), most);
}

/** Keeps a failure of the local models in the state until a digest has reported it. */
export function recordMeaningFailure(run: Run, { name, before }: Reader): void {
  const { failure } = run.pipeline;
  const cause = failure && storableCause(run.world, failure, MAX_CAUSE);
  const { digestedThrough: after, wordsAlone: earlier } = before;
  const unreported = earlier?.after === after ? earlier : undefined;
  const wordsAlone = cause ? { on: dayOf(run.world.now), after, cause } : unreported;
  run.outbox.updateSection(name, () => ({ wordsAlone }));
}

/** Says how many posts wait for the language model, why, and what to do about it. */
export function describeWaiting({ llm }: Pick<SourceState, 'llm'>): string | undefined {
  if (!llm?.waiting) return undefined;
  const since = llm.failingSince ? `, which has failed since ${llm.failingSince}` : '';
  return `${counted(llm.waiting, 'post waits', 'posts wait')} for the language model${since}. ${llm.cause ?? ''}`.trim();
}

export function modelNotices(section: SourceState): DigestSection['entries'] {
  const { wordsAlone } = section;
  const failure =
    wordsAlone &&
    `On ${wordsAlone.on} posts were matched by words alone, without the models, which read the cached ones later. ${wordsAlone.cause}`;
  return [failure, describeWaiting(section)].flatMap((text) => (text ? { text } : []));
}
