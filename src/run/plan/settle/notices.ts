// Words what a digest says of the pull requests.
import { counted } from '../../../base/words';
import { markersLeft } from '../../../edit/draft';
import { PULLS_SETTING } from '../../../github/pulls';
import type { Notice } from '../../../render/markdown/digest';
import { renderWaitingDoubt } from '../../../render/markdown/settle/pull-items';
import { correctionName } from '../../../render/markdown/settle/pull-request';
import type { ProposalEntry, Proposal, SettleState } from '../../../state/settle';
import { kindOfBranch } from './series';
import type { SettlePlan, SettleSituation } from './types';

const MAX_OF_A_KIND = 20;

/** Cuts a list of notices short, since a digest that is too long for GitHub could never be posted. */
function capped(notices: readonly Notice[], describeRest: (count: number) => string): Notice[] {
  const rest = notices.length - MAX_OF_A_KIND;
  return [...notices.slice(0, MAX_OF_A_KIND), ...(rest > 0 ? [{ text: describeRest(rest) }] : [])];
}

function whatWaits(branch: string, entries: readonly ProposalEntry[]): string {
  const [kind, [first]] = [kindOfBranch(branch), entries];
  if (kind === 'citations') return `The citations for ${counted(entries.length, 'claim')} can be merged`;
  if (first?.unworded) return `The correction of ${correctionName(first)} waits for your wording`;
  if (first?.replaced && kind === 'fix') return `The correction of ${correctionName(first)} can be merged`;
  const noun = { corrections: 'correction', retractions: 'retraction' }[kind as string] ?? 'version note';
  return `${counted(entries.length, noun)} can be merged`;
}

function proposalNotices(branch: string, { built, open, form }: Proposal): Notice[] {
  const what = whatWaits(branch, built?.entries ?? []);
  if (open) return [{ link: { label: `Pull request ${open.number}`, url: open.url }, text: `${what}.` }];
  if (!form) return [];
  const text = `${what}, but the monitor may not open pull requests here. It does so by itself with "pull-requests: write" and ${PULLS_SETTING}.`;
  return [{ link: { label: 'Open the pull request', url: form }, text, isNews: true }];
}

/** Renders the claims in doubt, where there is no pull request of citations to list them. */
export function waitingDoubts(
  { series, standings, presenterFor }: SettleSituation,
  state: SettleState,
): string[] {
  const doubts = series.flatMap(({ branch, doubts: own = [] }) => (state.proposals[branch]?.open ? [] : own));
  return doubts.flatMap(({ finding }) => {
    const standing = standings.get(finding.match?.claim.id ?? '');
    return standing?.doubt ? renderWaitingDoubt(finding, standing, presenterFor) : [];
  });
}

/** Names the open issues whose claims had evidence, and to which no marker points any more. */
function closableIssues({ ledger, openIssues, manual }: SettleSituation): Notice[] {
  const onceMarked = new Set(
    [...ledger.findings.values()].flatMap(({ match }) => (match?.claim.file ? (match.issue ?? []) : [])),
  );
  const issues = [...openIssues.values()].filter(
    ({ number }) => onceMarked.has(number) && markersLeft(manual, number).length === 0,
  );
  const text = 'No marker points to it any more, so it can be closed.';
  return issues.map(({ number, url }) => ({ link: { label: `Issue ${number}`, url }, text }));
}

/**
 * @param state the state after this run's pull requests were delivered
 * @param through the source's `digestedThrough`, before this digest
 */
export function settleNotices(
  { situation, warnings }: SettlePlan,
  state: SettleState,
  source: string,
  through: string | undefined,
): Notice[] {
  const merges = state.merges
    .filter(({ digested }) => through !== undefined && digested[source] === through)
    .map(({ number, url, claims }) => ({
      link: { label: `Pull request ${number}`, url },
      text: `${counted(claims, 'claim')} settled since the last digest.`,
      isNews: true,
    }));
  const proposals = Object.entries(state.proposals)
    .toSorted(([, one], [, other]) => (one.open?.number ?? 0) - (other.open?.number ?? 0))
    .flatMap(([branch, proposal]) => proposalNotices(branch, proposal));
  return [
    ...capped(
      warnings.map((text) => ({ text })),
      (rest) => `The run's log has ${counted(rest, 'more warning')}.`,
    ),
    ...capped(proposals, (rest) => `${counted(rest, 'more pull request waits', 'more pull requests wait')}.`),
    ...capped(
      merges,
      (rest) => `${counted(rest, 'more pull request was', 'more pull requests were')} merged.`,
    ),
    ...capped(closableIssues(situation), (rest) => `${counted(rest, 'more issue')} can be closed.`),
  ];
}
