// Every change to what a section owes to GitHub. A finding goes: due → posted or undeliverable; listed; archived.
import { dayOf } from '../../base/dates';
import { isDue } from '../../ledger/finding';
import type { Tally } from '../../ledger/progress';
import type { Finding, Obstacle } from '../../ledger/types';
import type { DigestKey } from '../../render/markdown/digest';
import { findingSchema, type Request, type SourceState, type Withdrawal } from '../../state/format';
import { afterDigest } from './section';

const REMEMBERED_REPLIES = 300;

/** What a maintainer or the reading has asked for. It is committed before any of it is done. */
export type Intent =
  | { kind: 'keep'; findings: readonly Finding[] }
  | { kind: 'drop'; findings: readonly string[] }
  | { kind: 'withdraw'; withdrawal: Withdrawal }
  | { kind: 'answer'; request: Request };

/** What has come of an intent. `url` and `number` are GitHub's answer to the write that did it. */
export type Receipt =
  | { kind: 'posted'; findings: readonly string[]; issue: number; url?: string }
  | { kind: 'undeliverable'; findings: readonly string[]; why: Obstacle }
  | { kind: 'unneeded'; finding: string; copyOf?: string }
  | { kind: 'listed'; findings: readonly string[]; url?: string }
  | { kind: 'digested'; key: DigestKey; tally: Tally }
  | { kind: 'withdrawn'; finding: string; answer: string }
  | { kind: 'opened'; finding: string; number?: number; answer?: string }
  | { kind: 'answered'; reply: string };

const orNothing = <Value>(values: Value[]): Value[] | undefined => (values.length > 0 ? values : undefined);

/** With no comment or row to come, but for a comment that it has. */
export function cancelled(finding: Finding): Finding {
  return { ...finding, comment: isDue(finding) ? undefined : finding.comment, listed: finding.listed ?? '' };
}

function changing(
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
function telling(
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

export function transition(section: SourceState, event: Intent | Receipt, now: Date): SourceState {
  const { findings, requests = [], withdrawals = [] } = section;
  switch (event.kind) {
    case 'keep': {
      // Parsed, to leave out what only the ledger adds.
      const kept = event.findings.map((finding): Finding => findingSchema.parse(finding));
      return {
        ...section,
        findings: [...new Map([...findings, ...kept].map((each) => [each.id, each])).values()],
      };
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
      return changing(section, event.findings, ({ match }) => ({
        match: match && { ...match, issue: event.issue },
        comment: { status: 'posted', url: event.url ?? '' },
      }));
    case 'undeliverable':
      return changing(section, event.findings, () => ({
        comment: { status: 'undeliverable', why: event.why },
      }));
    case 'unneeded':
      return changing(section, [event.finding], (finding) => ({
        comment: isDue(finding) ? undefined : finding.comment,
        copyOf: event.copyOf ?? finding.copyOf,
      }));
    case 'listed':
      return changing(section, event.findings, () => ({ listed: event.url ?? '', listedOn: dayOf(now) }));
    case 'digested':
      return afterDigest(section, event.key, event.tally);
    case 'withdrawn': {
      const left = orNothing(withdrawals.filter(({ finding }) => finding !== event.finding));
      return telling({ ...section, withdrawals: left }, 'withdrawal', event.finding, event.answer);
    }
    case 'opened':
      return telling(section, 'issue', event.finding, event.answer ?? `opened as #${event.number ?? 0}.`);
    case 'answered':
      return {
        ...section,
        requests: orNothing(requests.filter(({ reply }) => reply !== event.reply)),
        handledReplies: [...section.handledReplies, event.reply].slice(-REMEMBERED_REPLIES),
      };
  }
}
