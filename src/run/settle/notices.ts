// What a digest says of the pull requests. Plain text.
import { counted } from '../../base/words';
import { markersLeft } from '../../edit/draft';
import type { Notice } from '../../render/markdown/digest';
import { correctionName } from '../../render/markdown/settle/pull-request';
import type { Entry, Proposal, SettleState } from '../../state/settle';
import { PULLS_SETTING } from './deliver-pull';
import type { Seen } from './types';

const MAX_ISSUES_NAMED = 20;

export type Notices = Notice[];

function whatWaits(entries: readonly Entry[], isCorrection: boolean): string {
  const [first] = entries;
  if (!isCorrection) return `The citations for ${counted(entries.length, 'claim')} can be merged`;
  if (!first) return 'A correction waits';
  return `The correction of ${correctionName(first)} ${first.unworded ? 'waits for your wording' : 'can be merged'}`;
}

function waiting({ built, open, form }: Proposal, isCorrection: boolean): Notices {
  const what = whatWaits(built?.entries ?? [], isCorrection);
  if (open) return [{ link: { label: `Pull request ${open.number}`, url: open.url }, text: `${what}.` }];
  if (!form) return [];
  const text = `${what}, but the monitor may not open pull requests here. It does so by itself with "pull-requests: write" and ${PULLS_SETTING}.`;
  return [{ link: { label: 'Open the pull request', url: form }, text, isNews: true }];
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
  const proposals = Object.entries(state.proposals).toSorted(
    ([, one], [, other]) => (one.open?.number ?? 0) - (other.open?.number ?? 0),
  );
  return [
    ...proposals.flatMap(([branch, proposal]) => waiting(proposal, branch !== seen.config.settle.branch)),
    ...merges.map(({ number, url, claims }) => ({
      link: { label: `Pull request ${number}`, url },
      text: `${counted(claims, 'claim')} settled since the last digest.`,
      isNews: true,
    })),
    ...closable(seen),
  ];
}
