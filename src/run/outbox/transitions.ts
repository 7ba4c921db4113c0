// The intents and receipts, and how each changes the state. A finding is first due, then posted or
// undeliverable, then listed in a digest, and at last archived.
import { dayOf } from '../../base/dates';
import { uniqueById } from '../../base/lists';
import { isDue } from '../../ledger/finding';
import type { Tally } from '../../ledger/progress';
import { type Finding, findingSchema, type Obstacle } from '../../ledger/types';
import type { DigestKey } from '../../render/markdown/digest';
import type { Request, SourceState, Withdrawal } from '../../state/format';
import { withTally } from './section';
import type { Build, Proposal, SettleState } from '../../state/settle';

const REMEMBERED_REPLIES = 300;

/** An intent is work that a maintainer or the reading asks for. It is committed before any of it is done. */
export type Intent =
  | { kind: 'keep'; findings: readonly Finding[] }
  | { kind: 'drop'; findings: readonly string[] }
  | { kind: 'withdraw'; withdrawal: Withdrawal }
  | { kind: 'answer'; request: Request };

/** A receipt records the outcome of an intent. `url` and `number` are GitHub's answer to the write. */
export type Receipt = SourceReceipt | SettleReceipt;

export type SourceReceipt =
  | { kind: 'posted'; findings: readonly string[]; issue: number; url?: string }
  | { kind: 'undeliverable'; findings: readonly string[]; why: Obstacle }
  | { kind: 'unneeded'; finding: string; copyOf?: string }
  | { kind: 'listed'; findings: readonly string[]; url?: string }
  | { kind: 'digested'; key: DigestKey; tally: Tally }
  | { kind: 'withdrawn'; finding: string; answer: string }
  | { kind: 'opened'; finding: string; number?: number; answer?: string }
  | { kind: 'answered'; reply: string };

/** These are for pull requests, credits and checklists, and change the shared `settle` section. */
export type SettleReceipt =
  /** These fields of a branch's proposal have new values. */
  | { kind: 'proposed'; branch: string; changes: Proposal }
  | { kind: 'credited'; issue: number; pull: number }
  /** With no `hash`, the issue's checklist is no longer kept up to date. */
  | { kind: 'checklisted'; issue: number; hash?: string };

const unlessEmpty = <Value>(values: Value[]): Value[] | undefined => (values.length > 0 ? values : undefined);

/** Returns the finding with no comment or row still to come. A comment that is already posted stays. */
export function withDeliveryCancelled(finding: Finding): Finding {
  return { ...finding, comment: isDue(finding) ? undefined : finding.comment, listed: finding.listed ?? '' };
}

function updateFindings(
  section: SourceState,
  ids: readonly string[],
  change: (finding: Finding) => Partial<Finding>,
): SourceState {
  const wanted = new Set(ids);
  const findings = section.findings.map((each) =>
    wanted.has(each.id) ? { ...each, ...change(each) } : each,
  );
  return { ...section, findings };
}

/** Fills in the lines of answers that waited for a write. */
function completeAnswers(
  section: SourceState,
  awaited: 'issue' | 'withdrawal',
  finding: string,
  text: string,
): SourceState {
  const requests = section.requests?.map((request) => ({
    ...request,
    lines: request.lines.map((line) =>
      line.awaits === awaited && (line.of ?? line.id) === finding ? { id: line.id, text } : line,
    ),
  }));
  return { ...section, requests };
}

export function transition(section: SourceState, event: Intent | SourceReceipt, now: Date): SourceState {
  const { findings, requests = [], withdrawals = [] } = section;
  switch (event.kind) {
    case 'keep': {
      // Parsing leaves out the fields that only the ledger adds.
      const kept = event.findings.map((finding): Finding => findingSchema.parse(finding));
      return { ...section, findings: uniqueById([...findings, ...kept]) };
    }
    case 'drop':
      return { ...section, findings: findings.filter(({ id }) => !event.findings.includes(id)) };
    case 'withdraw': {
      const others = withdrawals.filter(({ finding }) => finding !== event.withdrawal.finding);
      return { ...section, withdrawals: [...others, event.withdrawal] };
    }
    case 'answer':
      return { ...section, requests: [...requests, event.request] };
    case 'posted':
      return updateFindings(section, event.findings, ({ match }) => ({
        match: match && { ...match, issue: event.issue },
        comment: { status: 'posted', url: event.url ?? '' },
      }));
    case 'undeliverable':
      return updateFindings(section, event.findings, () => ({
        comment: { status: 'undeliverable', why: event.why },
      }));
    case 'unneeded':
      return updateFindings(section, [event.finding], (finding) => ({
        comment: isDue(finding) ? undefined : finding.comment,
        copyOf: event.copyOf ?? finding.copyOf,
      }));
    case 'listed':
      return updateFindings(section, event.findings, () => ({
        listed: event.url ?? '',
        listedOn: dayOf(now),
      }));
    case 'digested': {
      const { kind, day } = event.key;
      const closed = kind === 'week' ? { digestedThrough: day } : { reportDue: undefined };
      // What was read after the digest's counts stays for the next.
      return withTally({ ...section, ...closed }, kind, event.tally, -1);
    }
    case 'withdrawn': {
      const left = unlessEmpty(withdrawals.filter(({ finding }) => finding !== event.finding));
      return completeAnswers({ ...section, withdrawals: left }, 'withdrawal', event.finding, event.answer);
    }
    case 'opened': {
      const answer = event.answer ?? `opened as #${event.number ?? 0}.`;
      return completeAnswers(section, 'issue', event.finding, answer);
    }
    case 'answered':
      return {
        ...section,
        requests: unlessEmpty(requests.filter(({ reply }) => reply !== event.reply)),
        handledReplies: [...section.handledReplies, event.reply].slice(-REMEMBERED_REPLIES),
      };
  }
}

export function isSettleReceipt(event: { kind: string }): event is SettleReceipt {
  return ['proposed', 'credited', 'checklisted'].includes(event.kind);
}

/** Returns the receipt which records that a branch now points to this build's commit. */
export function pushReceipt(branch: string, built: Build): SettleReceipt {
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
