import { messageOf } from '../base/errors';
import { quotedIdsIn } from '../render/markdown/comment';
import type { Finding } from '../ledger/types';
import type { ActiveSource, Run } from './context';
import { recordFailure } from './read';
import { restoreText } from './restore';
import { withdraw } from './withdraw';

const DELETED = 'Its words were deleted at the source.';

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
    // One that is still due may have been posted by a run that died.
    if (!finding.comment) continue;
    await withdraw(run.repository.issues, finding, DELETED, quotedIdsIn).catch((error: unknown) =>
      active.log.warn(
        `The deleted words of ${finding.id} may still be quoted on issue ${finding.match?.issue ?? ''} (${messageOf(error)}). Edit that comment by hand.`,
      ),
    );
  }
}
