import { messageOf } from '../errors';
import type { Finding } from '../state/format';
import type { ActiveSource, Run } from './context';
import { recordFailure } from './read';
import { restoreText } from './restore';
import { withdraw } from './withdraw';

/**
 * Readies findings of the outbox for posting, and drops those that their author has deleted. Where the source
 * fails they stay as they are, unreadable, and wait.
 */
export async function refresh(run: Run, active: ActiveSource, findings: readonly Finding[]): Promise<void> {
  const gone = await restoreText(run, active, findings).catch((error: unknown) =>
    recordFailure(run, active, error),
  );
  for (const finding of gone ?? []) {
    active.log.info(`${finding.item}: its words were deleted at the source, so ${finding.id} is dropped.`);
    active.section.findings = active.section.findings.filter((kept) => kept !== finding);
    if (finding.comment?.status !== 'posted') continue;
    const { url } = finding.comment;
    await withdraw(run.repository.issues, finding, 'Its words were deleted at the source.').catch(
      (error: unknown) =>
        active.log.warn(
          `The deleted words are still quoted at ${url} (${messageOf(error)}). Edit that comment by hand.`,
        ),
    );
  }
}
