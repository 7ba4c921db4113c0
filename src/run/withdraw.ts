import type { Issues } from '../github/types';
import { findingIdsIn, replaceFinding, withdrawalNotice } from '../render/markdown/comment';
import type { Finding } from '../ledger/types';

/**
 * Takes a finding's quote out of the comment that holds it. False where no comment does.
 * @param idsIn which findings of a comment count as held
 */
export async function withdraw(
  issues: Issues,
  { id, match }: Finding,
  reason: string,
  idsIn = findingIdsIn,
): Promise<boolean> {
  if (match?.issue === undefined || !(await issues.get(match.issue))) return false;
  const comment = (await issues.comments(match.issue)).find(
    ({ own, body }) => own && idsIn(body).includes(id),
  );
  if (!comment) return false;
  const body = replaceFinding(comment.body, id, withdrawalNotice(id, reason));
  if (body !== comment.body) await issues.editComment(comment.id, body);
  return true;
}
