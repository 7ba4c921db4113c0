// What a digest says of the pull requests. Plain text.
import { counted } from '../../base/words';
import { markersLeft } from '../../render/citation/draft';
import type { Digest } from '../../render/markdown/digest';
import type { Proposal, SettleState } from '../../state/settle';
import { PULLS_SETTING } from './deliver-pull';
import type { Seen } from './types';

const MAX_ISSUES_NAMED = 20;

export type Notices = NonNullable<Digest['notices']>;

function waiting({ built, open, form }: Proposal, isCorrection: boolean): Notices {
  const what = isCorrection
    ? 'A correction'
    : `The citations for ${counted(built?.entries.length ?? 0, 'claim')}`;
  if (open)
    return [
      { link: { label: `Pull request ${open.number}`, url: open.url }, text: `${what} can be merged.` },
    ];
  if (!form) return [];
  const text = `${what} can be merged, but the monitor may not open pull requests here. It does so by itself with "pull-requests: write" and ${PULLS_SETTING}.`;
  return [{ link: { label: 'Open the pull request', url: form }, text }];
}

/** Open issues whose claims had evidence, and to which no marker points any more. */
function closable({ ledger, openIssues, manual }: Seen): Notices {
  const onceMarked = new Set(
    [...ledger.findings.values()].flatMap(({ match }) => (match?.claim.file ? (match.issue ?? []) : [])),
  );
  const issues = [...openIssues.values()].filter(
    ({ number }) => onceMarked.has(number) && markersLeft(manual, number).length === 0,
  );
  const more = issues.length - MAX_ISSUES_NAMED;
  return [
    ...issues.slice(0, MAX_ISSUES_NAMED).map(({ number, url }) => ({
      link: { label: `Issue ${number}`, url },
      text: 'No marker points to it any more, so it can be closed.',
    })),
    ...(more > 0 ? [{ text: `${counted(more, 'more issue')} can be closed.` }] : []),
  ];
}

/** @param through the source's `digestedThrough`, before this digest */
export function settleNotices(
  seen: Seen,
  state: SettleState,
  source: string,
  through: string | undefined,
): Notices {
  const merges = state.merges.filter(({ digested }) => through !== undefined && digested[source] === through);
  return [
    ...Object.entries(state.proposals).flatMap(([branch, proposal]) =>
      waiting(proposal, branch !== seen.config.settle.branch),
    ),
    ...merges.map(({ number, url, claims }) => ({
      link: { label: `Pull request ${number}`, url },
      text: `${counted(claims, 'claim')} settled since the last digest.`,
    })),
    ...closable(seen),
  ];
}
