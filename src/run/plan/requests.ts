// Plans the issues that replies with commands have asked for, and the answers to those replies.
import { marker } from '../../base/markers';
import { isMatched, isReadable } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import { isRejected } from '../../ledger/records';
import type { Finding } from '../../ledger/types';
import { renderIssue } from '../../render/markdown/issue';
import { MAX_BODY_BYTES, withinBytes } from '../../render/markdown/wording';
import type { AnswerLine } from '../../state/format';
import { awaitingIssue } from '../outbox/section';
import type { Job, Situation, Write } from './types';

// These bytes are kept for an answer's marker and its count of the lines left out.
const ANSWER_FRAME_BYTES = 501;

export const answerMarker = (reply: string): string => marker('answer', encodeURIComponent(reply));

/** Two findings on one claim with no issue ask for the same issue. */
const issueKeyOf = ({ id, match }: Finding): string =>
  match && match.issue === undefined ? `claim ${match.claim.id ?? id}` : id;

export function planIssues({ config, sections, ledger, presenterFor }: Situation): Job[] {
  const opened = new Map(
    ledger.decisions.flatMap(({ action, finding: id, issue }) => {
      const finding = ledger.findings.get(id);
      return action === 'issue' && finding ? [[issueKeyOf(finding), issue] as const] : [];
    }),
  );
  const writes = new Map<string, Write>();
  return [...sections].flatMap(([source, section]) =>
    [...new Set(awaitingIssue(section))].flatMap((id): Job | Job[] => {
      const job = { source, subject: `The issue for ${id}`, writes: [] };
      const finding = ledger.findings.get(id);
      if (!finding || finding.superseded || isRejected(ledger, id))
        return { ...job, receipts: [{ kind: 'opened', finding: id, answer: 'it was dropped meanwhile.' }] };
      const key = issueKeyOf(finding);
      const number = opened.get(key);
      if (number !== undefined) return { ...job, receipts: [{ kind: 'opened', finding: id, number }] };
      if (!isReadable(finding)) return [];
      // The same write twice gives the same issue.
      const write = writes.get(key) ?? {
        kind: 'issue',
        ...renderIssue(finding, presenterFor(finding.source)),
        // Without the label, the claim would no longer be matched once its marker names this issue.
        ...(isMatched(finding) && { label: config.issues.label }),
      };
      writes.set(key, write);
      return { ...job, writes: [write], receipts: [{ kind: 'opened', finding: id }] };
    }),
  );
}

function describeComment(finding: Finding | undefined): string {
  const [issue, comment] = [finding?.match?.issue ?? 0, finding?.comment];
  if (comment?.status === 'posted') return `posted on #${issue}.`;
  if (comment?.status === 'undeliverable') return `not posted, as #${issue} is ${comment.why}.`;
  return comment ? `waits in the outbox for #${issue}.` : 'not posted, as it was then dropped.';
}

function lineOf({ id, text, of }: AnswerLine, ledger: Ledger, remarkOn: (id: string) => string): string {
  return `- ${id === undefined ? '' : `\`${id}\`: `}${text ?? describeComment(ledger.findings.get(of ?? id ?? ''))}${remarkOn(id ?? '')}\n`;
}

/**
 * An answer marks its reply as done, so it waits for the issues and withdrawals that it reports.
 * @param remarkOn gives what the pull requests add to the line of a finding
 */
export function planAnswers({ sections, ledger }: Situation, remarkOn: (id: string) => string): Job[] {
  return [...sections].flatMap(([source, { requests = [] }]) =>
    requests
      .filter(({ lines }) => lines.every(({ awaits = 'comment' }) => awaits === 'comment'))
      .map(({ reply, place, lines }): Job => {
        const shown = withinBytes(
          lines.map((line) => lineOf(line, ledger, remarkOn)),
          MAX_BODY_BYTES - ANSWER_FRAME_BYTES,
        );
        const rest = shown.length < lines.length ? `- and ${lines.length - shown.length} more\n` : '';
        const post = {
          marker: answerMarker(reply),
          body: `${shown.join('')}${rest}\n${answerMarker(reply)}`,
        };
        return {
          source,
          subject: 'An answer',
          writes: [
            'issue' in place ? { kind: 'comment', ...place, ...post } : { kind: 'reply', ...place, ...post },
          ],
          receipts: [{ kind: 'answered', reply }],
          ifObstructed: () => [{ kind: 'answered', reply }],
        };
      }),
  );
}
