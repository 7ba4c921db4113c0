import { groupBy } from '../../base/lists';
import { findingIdsIn, quotedIdsIn, replaceFinding, withdrawalNotice } from '../../render/markdown/comment';
import type { Withdrawal } from '../../state/format';
import type { Receipt } from '../outbox/transitions';
import type { IssueTask, Job, PostedOnIssue, Situation } from './types';

const NOTICES: Record<Withdrawal['why'], string> = {
  wrong: 'A maintainer marked this match as wrong.',
  deleted: 'Its words were deleted at the source.',
  edited: 'The post has since been edited or deleted, and no longer says this.',
};

export const NOT_AGAIN = 'and it will not be raised again.';

/** Plans the edits that take quotes out of the comments on one issue. */
function planOnIssue(due: readonly (Withdrawal & { source: string })[], { comments }: PostedOnIssue): Job[] {
  const bodies = new Map<string, string>();
  return due.map(({ source, finding, issue, why }): Job => {
    const job = { source, subject: `The withdrawal of ${finding} on issue ${issue}`, writes: [] };
    const answering = (what: string): Receipt[] => [
      { kind: 'withdrawn', finding, answer: `${what}, ${NOT_AGAIN}` },
    ];
    // Where a better source has taken the place of words that are gone, there is nothing to take out.
    const idsIn = why === 'wrong' ? findingIdsIn : quotedIdsIn;
    const comment = comments.find(({ body }) => idsIn(body).includes(finding));
    if (!comment) return { ...job, receipts: answering('marked as wrong') };

    const before = bodies.get(comment.id) ?? comment.body;
    const body = replaceFinding(before, finding, withdrawalNotice(finding, NOTICES[why]));
    bodies.set(comment.id, body);
    return {
      ...job,
      writes: body === comment.body ? [] : [{ kind: 'edit', comment: comment.id, body }],
      receipts: answering('its comment is withdrawn'),
      ifObstructed: (obstacle) =>
        answering(
          obstacle === 'locked'
            ? `marked as wrong, but #${issue} is locked, so edit its comment by hand`
            : 'marked as wrong',
        ),
    };
  });
}

export function planWithdrawals(sections: Situation['sections']): IssueTask[] {
  const all = [...sections].flatMap(([source, { withdrawals = [] }]) =>
    withdrawals.map((each) => ({ ...each, source })),
  );
  return [...groupBy(all, ({ issue }) => issue)].map(([issue, due]) => ({
    issue,
    source: due[0]?.source,
    plan: (posted) => planOnIssue(due, posted),
  }));
}
