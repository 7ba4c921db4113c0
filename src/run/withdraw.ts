import type { Issues } from '../github/types';
import { findingMarker, replaceFinding, withdrawalNotice } from '../report/comment';
import type { Finding } from '../state/format';

/** Takes a finding's quote out of the comment that holds it. False where no comment does. */
export async function withdraw(issues: Issues, { id, match }: Finding, reason: string): Promise<boolean> {
  if (!match || !(await issues.get(match.issue))) return false;
  const comment = (await issues.comments(match.issue)).find(
    ({ own, body }) => own && body.includes(findingMarker(id)),
  );
  if (!comment) return false;
  const body = replaceFinding(comment.body, id, withdrawalNotice(id, reason));
  if (body !== comment.body) await issues.editComment(comment.id, body);
  return true;
}
