// The receipts for pull requests, credits and checklists, and how each changes the state's `settle` section.
import type { Build, Proposal, SettleState } from '../../state/settle';

export type SettleReceipt =
  /** A commit is made, and the branch is about to move to it. */
  | { kind: 'drafted'; branch: string; build: Build }
  | { kind: 'pushed'; branch: string; build: Build }
  /** The branch has this open pull request, or a form that opens one, or neither. */
  | { kind: 'proposed'; branch: string; open?: Proposal['open']; form?: string }
  | { kind: 'credited'; issue: number; pull: number }
  /** With no `hash`, the issue's checklist is no longer kept up to date. */
  | { kind: 'checklisted'; issue: number; hash?: string };

export function isSettleReceipt(event: { kind: string }): event is SettleReceipt {
  return ['drafted', 'pushed', 'proposed', 'credited', 'checklisted'].includes(event.kind);
}

export function settleTransition(state: SettleState, receipt: SettleReceipt): SettleState {
  const withProposal = (branch: string, changes: Proposal): SettleState => ({
    ...state,
    proposals: { ...state.proposals, [branch]: { ...state.proposals[branch], ...changes } },
  });
  switch (receipt.kind) {
    case 'drafted':
      return withProposal(receipt.branch, { next: receipt.build });
    case 'pushed':
      return withProposal(receipt.branch, { built: receipt.build, next: undefined });
    case 'proposed':
      return withProposal(receipt.branch, { open: receipt.open, form: receipt.form });
    case 'credited':
      return {
        ...state,
        credits: state.credits.filter(({ issue, pull }) => issue !== receipt.issue || pull !== receipt.pull),
      };
    case 'checklisted': {
      const { issue, hash } = receipt;
      const others = Object.entries(state.checklists).filter(([number]) => Number(number) !== issue);
      return { ...state, checklists: { ...Object.fromEntries(others), ...(hash && { [issue]: hash }) } };
    }
  }
}
