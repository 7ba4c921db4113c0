// Records that a model failed, so that the digest can say so.
import { dayOf } from '../../base/dates';
import { redact } from '../../base/log';
import { oneLine, shorten } from '../../base/safe-text';
import type { DigestSection } from '../../ledger/progress';
import type { SourceState } from '../../state/format';
import type { Reader, Run } from '../context';
import { secretsIn } from '../real-world';

const MAX_CAUSE = 280;

/**
 * Keeps a failure of the local models in the state until a digest has reported it.
 * @param before is the source's section when the run began.
 */
export function recordMeaningFailure(run: Run, { name }: Reader, before: SourceState): void {
  const { failure } = run.pipeline;
  const cause = failure && shorten(oneLine(redact(failure, secretsIn(run.world.env))), MAX_CAUSE);
  const { digestedThrough: after, wordsAlone: earlier } = before;
  const unreported = earlier?.after === after ? earlier : undefined;
  const wordsAlone = cause ? { on: dayOf(run.world.now), after, cause } : unreported;
  run.outbox.advance(name, (section) => ({ ...section, wordsAlone }));
}

export function failureNotices(wordsAlone: SourceState['wordsAlone']): DigestSection['entries'] {
  if (!wordsAlone) return [];
  const { on, cause } = wordsAlone;
  return [
    {
      text: `On ${on} posts were matched by words alone, without the models, which read the cached ones later. ${cause}`,
    },
  ];
}
