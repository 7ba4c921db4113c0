// The receipts for pull requests, credits and checklists, and how each changes the state's `settle` section.
import type { Build, Proposal, SettleState } from '../../state/settle';

export type SettleReceipt =
  /** These fields of a branch's proposal have new values. */
  | { kind: 'proposed'; branch: string; changes: Proposal }
  | { kind: 'credited'; issue: number; pull: number }
  /** With no `hash`, the issue's checklist is no longer kept up to date. */
  | { kind: 'checklisted'; issue: number; hash?: string };

export function isSettleReceipt(event: { kind: string }): event is SettleReceipt {
  return ['proposed', 'credited', 'checklisted'].includes(event.kind);
}

/** Returns the receipt for a branch that is at this build. */
export function pushed(branch: string, built: Build): SettleReceipt {
  return { kind: 'proposed', branch, changes: { built, next: undefined } };
}

export function settleTransition(state: SettleState, receipt: SettleReceipt): SettleState {
  switch (receipt.kind) {
    case 'proposed': {
      const { branch, changes } = receipt;
      return {
        ...state,
        proposals: { ...state.proposals, [branch]: { ...state.proposals[branch], ...changes } },
      };
    }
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
