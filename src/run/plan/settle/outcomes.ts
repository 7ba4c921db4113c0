// Records in the state what maintainers did to the pull requests: merging, closing, reopening and unticking.
import { daysBetween } from '../../../base/dates';
import { claimWords } from '../../../ledger/claim-words';
import { groupBy } from '../../../ledger/finding';
import { coverage, wordsOf } from '../../../ledger/rewording';
import type { Statement } from '../../../manual/types';
import { boxesIn, stampIn, untickedIn } from '../../../render/markdown/settle/pull-marks';
import type { Build, Entry, Proposal, SettleState } from '../../../state/settle';
import type { BranchView, PullView, SettleSituation } from './types';
import { isFixBranch } from './wanted';

// After this many days, only a source that is switched off has not yet counted a merge in its digest.
const MERGE_KEPT_DAYS = 60;

/** Here `sections` holds every source's section. */
type Circumstances = Pick<SettleSituation, 'today' | 'manual' | 'ledger' | 'base' | 'sections'>;

function isGone({ finding }: Entry, { ledger }: Circumstances): boolean {
  const known = ledger.findings.get(finding);
  return known !== undefined && !ledger.claimOf(known);
}

/** A person may have changed the branch, so it is the merged manual that tells what was settled. */
function isSettled(entry: Entry, now: Circumstances): boolean {
  // Of two marked sentences on a line, the other remains as the claim.
  const isCited = now.manual.pages.some(
    ({ file, source }) => file === entry.file && source.includes(entry.inText),
  );
  return isGone(entry, now) || (isCited && !entry.unworded);
}

/** A correction that a person has worded is credited in their words, since the old ones were wrong. */
function asWorded(entry: Entry, { manual }: Circumstances): Entry {
  if (!entry.unworded) return entry;
  const lines = manual.pages.find(({ file }) => file === entry.file)?.source.split('\n') ?? [];
  const fit = ({ text }: Statement): number => coverage(wordsOf(entry.claim), wordsOf(text));
  const [statement] = manual.sections
    .flatMap(({ file, statements }) => (file === entry.file ? statements : []))
    .filter(({ line }) => lines[line - 1]?.includes(entry.inText))
    .sort((one, other) => fit(other) - fit(one));
  return { ...entry, corrected: statement ? claimWords(statement) : 'the statement, as it was corrected' };
}

/** Returns the entries that a pull request holds. Under a person's commit, it picks the build that best fits the manual. */
function entriesOf({ built, next }: Proposal, pull: PullView, now: Circumstances): Entry[] {
  const builds = [built, next].filter((build) => build !== undefined);
  const fit = ({ entries }: Build): number =>
    entries.reduce((sum, entry) => sum + (isGone(entry, now) ? 1 : -1), 0);
  const [likeliest] = builds.toSorted((one, other) => fit(other) - fit(one));
  return (builds.find(({ head }) => head === pull.head) ?? likeliest)?.entries ?? [];
}

function recordMerge(
  state: SettleState,
  pull: PullView,
  entries: readonly Entry[],
  now: Circumstances,
): void {
  const unticked = declinedIn(pull, entries);
  const settled = entries
    .filter((entry) => isSettled(entry, now))
    .map((entry) => ({ ...asWorded(entry, now), unticked: unticked.includes(entry.finding) || undefined }));
  if (settled.length === 0) return;
  const { number, url, mergeCommit: commit = now.base?.commit } = pull;
  const pairs = settled.flatMap((entry) => entry.issues.map((issue) => ({ issue, entry })));
  for (const [issue, own] of groupBy(pairs, (pair) => pair.issue))
    state.credits.push({
      issue,
      pull: number,
      commit,
      day: now.today,
      entries: own.map(({ entry }) => entry),
    });
  const digested = [...now.sections].flatMap(([source, { digestedThrough }]) =>
    digestedThrough ? [[source, digestedThrough] as const] : [],
  );
  state.merges.push({
    number,
    url,
    claims: settled.length,
    day: now.today,
    digested: Object.fromEntries(digested),
  });
}

/** Returns the findings that a maintainer has declined in a pull request. */
function declinedIn(pull: PullView, entries: readonly Entry[]): string[] {
  if (!pull.isTrusted) return [];
  if (pull.state !== 'closed') return untickedIn(pull.body);
  return stampIn(pull.body) ? boxesIn(pull.body).map(({ id }) => id) : entries.map(({ finding }) => finding);
}

function applyBranchOutcome(state: SettleState, { name, head, pulls }: BranchView, now: Circumstances): void {
  const proposal = { ...state.proposals[name] };
  const isFix = isFixBranch(name);
  const open = pulls.find((pull) => pull.state === 'open');
  const isUnrecorded = ({ number, state: outcome, head: merged }: PullView): boolean =>
    number > (proposal.past ?? 0) ||
    number === proposal.open?.number ||
    // It was closed, and then reopened and merged between two runs.
    (outcome === 'merged' && merged === proposal.built?.head && proposal.built.entries.length > 0);
  if (open?.isTrusted && !isUnrecorded(open)) {
    const reopened = new Set(boxesIn(open.body).map(({ id }) => id));
    state.declined = Object.fromEntries(Object.entries(state.declined).filter(([id]) => !reopened.has(id)));
  }

  for (const pull of pulls.filter((each) => each === open || isUnrecorded(each)).toReversed()) {
    const entries = entriesOf(proposal, pull, now);
    const ended = isFix ? state.fixed : state.declined;
    const merged =
      isFix && pull.state === 'merged'
        ? [...entries.map(({ finding }) => finding), ...boxesIn(pull.body).map(({ id }) => id)]
        : [];
    for (const id of [...declinedIn(pull, entries), ...merged]) {
      const asks = entries.find(({ finding }) => finding === id)?.asks ?? Number(isFix);
      ended[id] = Math.max(ended[id] ?? 0, asks);
    }
    if (pull === open) continue;
    proposal.past = Math.max(proposal.past ?? 0, pull.number);
    if (pull.state === 'merged') recordMerge(state, pull, entries, now);
    if (pull.state === 'merged' || isFix) {
      const own = [proposal.built, proposal.next].find((build) => build?.head === head);
      proposal.built = own && { head: own.head, key: '', entries: [] };
      proposal.next = undefined;
    }
  }

  if (head !== undefined && proposal.next?.head === head) {
    proposal.built = proposal.next;
    proposal.next = undefined;
  }
  proposal.open = open && { number: open.number, url: open.url };
  if (open) proposal.form = undefined;
  state.proposals[name] = proposal;
}

export function applyOutcomes(
  stored: SettleState,
  branches: readonly BranchView[],
  now: Circumstances,
): SettleState {
  const state = structuredClone(stored);
  state.merges = state.merges.filter(
    ({ day, digested }) =>
      daysBetween(day, now.today) < MERGE_KEPT_DAYS &&
      Object.entries(digested).some(
        ([source, through]) => now.sections.get(source)?.digestedThrough === through,
      ),
  );
  for (const branch of branches) applyBranchOutcome(state, branch, now);
  return state;
}
