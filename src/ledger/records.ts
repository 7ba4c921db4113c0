import type { Decision, Finding, KnownClaim } from './types';

/** Everything on record: the outboxes and the evidence files. */
export interface Records {
  /** The findings by id, each in its latest form. */
  findings: Map<string, Finding>;
  decisions: Decision[];
  /** Every wording and place that each claim has had, oldest first. */
  claims: KnownClaim[];
}

type Decided = Pick<Records, 'findings' | 'decisions'>;

/**
 * Whether a decision on a row also rejects what is routed from it. Where the row has a comment of its own,
 * `wrong` means that one, so that a match can be moved from the wrong issue to the right one.
 */
export function rejectsRouted(action: Decision['action'], row: Finding): boolean {
  return action === 'dismiss' || (action === 'wrong' && row.comment?.status !== 'posted');
}

/** Returns the decision that rejected a finding, either directly or through the row that it was routed from. */
export function rejectionOf({ findings, decisions }: Decided, id: string): Decision | undefined {
  const row = findings.get(findings.get(id)?.routedFrom ?? '');
  return decisions.findLast(({ finding, action }) =>
    finding === row?.id
      ? rejectsRouted(action, row)
      : finding === id && (action === 'dismiss' || action === 'wrong'),
  );
}

export function isRejected(records: Decided, id: string): boolean {
  return rejectionOf(records, id) !== undefined;
}
