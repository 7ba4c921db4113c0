// Records in the state what maintainers did to the pull requests: merging, closing, reopening and unticking.
import { daysBetween } from '../../../base/dates';
import { groupBy } from '../../../base/lists';
import { pageOf } from '../../../edit/locate';
import { findCitation, hasNewValue } from '../../../edit/undo';
import { claimWords } from '../../../ledger/claim-words';
import { wordCoverage } from '../../../ledger/rewording';
import { boxesIn, bylineIn, stampIn, untickedIn } from '../../../render/markdown/settle/pull-marks';
import { NOTHING_LEFT } from '../../../render/markdown/settle/pull-request';
import { permalink } from '../../../render/markdown/wording';
import type { Build, ProposalEntry, Proposal, SettleState } from '../../../state/settle';
import { kindOfBranch } from './series';
import type { BranchView, PullView, SettleSituation } from './types';

// After this many days, only a source that is switched off has not yet counted a merge in its digest. The entries
// of a closed pull request are kept as long, in case it is reopened.
const KEPT_DAYS = 60;

/** What a pull request's outcome is read against. `sections` has every source here, and not only this run's. */
type OutcomeContext = Pick<SettleSituation, 'today' | 'config' | 'manual' | 'ledger' | 'base' | 'sections'>;

export function isClaimGone({ finding }: ProposalEntry, { ledger }: Pick<OutcomeContext, 'ledger'>): boolean {
  const known = ledger.findings.get(finding);
  return known?.match !== undefined && !ledger.claimOf(known);
}

/** Returns whether the last pull request of a branch was closed by a person, and not by the monitor. */
export function isClosedByPerson({ pulls }: BranchView): boolean {
  const last = pulls.find(({ state }) => state === 'open') ?? pulls.find(({ isTrusted }) => isTrusted);
  return last?.state === 'closed' && !last.body.includes(NOTHING_LEFT);
}

/** Returns the statement that a person has worded for a correction. The old words were wrong, so they get no credit. */
function personsWording(
  { file, inText, claim }: ProposalEntry,
  { manual }: OutcomeContext,
): string | undefined {
  const lines = pageOf(manual, file)?.source.split('\n') ?? [];
  const [statement] = manual.sections
    .flatMap((section) => (section.file === file ? section.statements : []))
    .filter(({ line }) => lines[line - 1]?.includes(inText))
    .sort((one, other) => wordCoverage(claim, other.text) - wordCoverage(claim, one.text));
  return statement && claimWords(statement);
}

/** Returns an entry as the merged page has it, or undefined where a person has taken its citation out or changed its values. */
function asMerged(entry: ProposalEntry, pull: PullView, context: OutcomeContext): ProposalEntry | undefined {
  const { finding, file, claim, label } = entry;
  const excerpt = context.ledger.findings.get(finding)?.excerpt;
  const url = excerpt ? permalink(excerpt) : bylineIn(pull.body, finding)?.url;
  const corrected = entry.unworded ? personsWording(entry, context) : entry.corrected;
  const proposed = { file, claim: corrected ?? claim, url, label };
  const found = findCitation(context.manual, context.config, proposed);
  const isOwnHead = stampIn(pull.body)?.head === pull.head;
  if (!found || (!isOwnHead && hasNewValue(context.manual, proposed))) return undefined;
  const wording = corrected ?? (entry.unworded ? 'the statement, as it was corrected' : undefined);
  const unticked = (pull.isTrusted && untickedIn(pull.body).includes(finding)) || undefined;
  return { ...entry, label: found.label, inText: found.inText, corrected: wording, unticked };
}

/** Returns the entries that a pull request holds. After a person's commit, it picks the build that best fits the manual. */
function entriesOf({ built, next }: Proposal, pull: PullView, context: OutcomeContext): ProposalEntry[] {
  const builds = [built, next].filter((build) => build !== undefined);
  const fit = ({ entries }: Build): number =>
    entries.reduce((sum, entry) => sum + (isClaimGone(entry, context) ? 1 : -1), 0);
  const [likeliest] = builds.toSorted((one, other) => fit(other) - fit(one));
  return (builds.find(({ head }) => head === pull.head) ?? likeliest)?.entries ?? [];
}

/** Queues a credit for each issue whose claims reached the manual, and notes the merge for the digests. */
function recordMerge(
  state: SettleState,
  pull: PullView,
  entries: readonly ProposalEntry[],
  context: OutcomeContext,
): void {
  const settled = entries.flatMap((entry) => asMerged(entry, pull, context) ?? []);
  if (settled.length === 0) return;
  const { number, url, mergeCommit: commit = context.base?.commit } = pull;
  const day = context.today;
  const pairs = settled.flatMap((entry) => entry.issues.map((issue) => ({ issue, entry })));
  for (const [issue, own] of groupBy(pairs, (pair) => pair.issue))
    state.credits.push({ issue, pull: number, commit, day, entries: own.map(({ entry }) => entry) });
  const digested = [...context.sections].flatMap(([source, { digestedThrough }]) =>
    digestedThrough ? [[source, digestedThrough] as const] : [],
  );
  state.merges.push({ number, url, claims: settled.length, day, digested: Object.fromEntries(digested) });
}

/**
 * Returns the findings that a pull request has ended, and that are not proposed again unasked. Those of a merge are
 * among them, so that a claim which a person took off the branch, or whose merge was reverted, counts as declined.
 */
function endedBy(pull: PullView, entries: readonly ProposalEntry[]): string[] {
  const onBranch = entries.map(({ finding }) => finding);
  const unticked = pull.isTrusted ? untickedIn(pull.body) : [];
  if (pull.state === 'merged') return [...onBranch, ...unticked];
  if (pull.state === 'open' || !pull.isTrusted) return unticked;
  if (!stampIn(pull.body)) return onBranch;
  return boxesIn(pull.body).flatMap(({ id, isTicked, isInDoubt }) => (isInDoubt && !isTicked ? [] : id));
}

function without(record: Record<string, number>, ids: readonly string[]): Record<string, number> {
  return Object.fromEntries(Object.entries(record).filter(([id]) => !ids.includes(id)));
}

function applyBranchOutcome(state: SettleState, view: BranchView, context: OutcomeContext): void {
  const { name, head, pulls } = view;
  const proposal = (state.proposals[name] ??= {});
  const kind = kindOfBranch(name);
  const record = kind === 'citations' ? 'declined' : 'fixed';
  const open = pulls.find((pull) => pull.state === 'open');
  const isUnrecorded = ({ number, state: outcome, head: merged }: PullView): boolean =>
    number > (proposal.past ?? 0) ||
    number === proposal.open?.number ||
    // It was closed, and then reopened and merged between two runs.
    (outcome === 'merged' && merged === proposal.built?.head && proposal.built.entries.length > 0);
  const isReopened = open?.isTrusted && !isUnrecorded(open);
  if (isReopened)
    state[record] = without(
      state[record],
      boxesIn(open.body).map(({ id }) => id),
    );

  for (const pull of pulls.filter((each) => each === open || isUnrecorded(each)).toReversed()) {
    const entries = entriesOf(proposal, pull, context);
    for (const id of endedBy(pull, entries)) {
      const asks = entries.find(({ finding }) => finding === id)?.asks ?? Number(kind === 'fix');
      state[record][id] = Math.max(state[record][id] ?? 0, asks);
    }
    if (pull !== open) proposal.past = Math.max(proposal.past ?? 0, pull.number);
    if (pull.state !== 'merged') continue;
    // A claim that has its marker back may be cited from other evidence.
    if (kind === 'retractions')
      state.declined = without(
        state.declined,
        entries.map(({ finding }) => finding),
      );
    else recordMerge(state, pull, entries, context);
    const own = [proposal.built, proposal.next].find((build) => build?.head === head);
    proposal.built = own && { head: own.head, key: '', entries: [] };
    proposal.next = undefined;
  }

  if (head !== undefined && proposal.next?.head === head)
    [proposal.built, proposal.next] = [proposal.next, undefined];
  proposal.open = open && { number: open.number, url: open.url };
  proposal.closed = isClosedByPerson(view) ? (proposal.closed ?? context.today) : undefined;
  if (open ?? proposal.closed) proposal.form = undefined;
}

/** Returns the state with all that has happened to the branches' pull requests since the last run. */
export function applyOutcomes(
  stored: SettleState,
  branches: readonly BranchView[],
  context: OutcomeContext,
): SettleState {
  const state = structuredClone(stored);
  const isRecent = (day: string): boolean => daysBetween(day, context.today) < KEPT_DAYS;
  state.merges = state.merges.filter(
    ({ day, digested }) =>
      isRecent(day) &&
      Object.entries(digested).some(
        ([source, through]) => context.sections.get(source)?.digestedThrough === through,
      ),
  );
  for (const branch of branches) applyBranchOutcome(state, branch, context);
  for (const { closed, built } of Object.values(state.proposals))
    if (built && closed && !isRecent(closed)) built.entries = [];
  return state;
}
