// Takes into the state what maintainers did to the pull requests: merged, closed, reopened, unticked. Pure.
import { daysBetween } from '../../base/dates';
import { claimWords } from '../../ledger/claim-words';
import { groupBy } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import { coverage, wordsOf } from '../../ledger/rewording';
import type { Manual, Statement } from '../../manual/types';
import { boxesIn, stampIn, untickedIn } from '../../render/markdown/settle/pull-marks';
import type { Build, Entry, Proposal, SettleState } from '../../state/settle';
import type { SeenBranch, SeenPull } from './types';

// By then only a source that is off has not counted a merge.
const MERGE_KEPT_DAYS = 60;

interface Circumstances {
  today: string;
  manual: Manual;
  /** The default branch's head, which stands in for a merge's commit that GitHub does not name. */
  commit: string | undefined;
  ledger: Ledger;
  digested: Record<string, string>;
  /** The id that a correction's branch is named for. */
  fixOn: (branch: string) => string | undefined;
}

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

/** The claims that a pull request holds. Under a person's commit, they are those that best fit the manual. */
function entriesOf({ built, next }: Proposal, pull: SeenPull, now: Circumstances): Entry[] {
  const builds = [built, next].filter((build) => build !== undefined);
  const fit = ({ entries }: Build): number =>
    entries.reduce((sum, entry) => sum + (isGone(entry, now) ? 1 : -1), 0);
  const [likeliest] = builds.toSorted((one, other) => fit(other) - fit(one));
  return (builds.find(({ head }) => head === pull.head) ?? likeliest)?.entries ?? [];
}

function takeMerge(state: SettleState, pull: SeenPull, entries: readonly Entry[], now: Circumstances): void {
  const unticked = refusedIn(pull, entries);
  const settled = entries
    .filter((entry) => isSettled(entry, now))
    .map((entry) => ({ ...asWorded(entry, now), unticked: unticked.includes(entry.finding) || undefined }));
  if (settled.length === 0) return;
  const { number, url, mergeCommit: commit = now.commit } = pull;
  const pairs = settled.flatMap((entry) => entry.issues.map((issue) => ({ issue, entry })));
  for (const [issue, own] of groupBy(pairs, (pair) => pair.issue))
    state.credits.push({
      issue,
      pull: number,
      commit,
      day: now.today,
      entries: own.map(({ entry }) => entry),
    });
  state.merges.push({ number, url, claims: settled.length, day: now.today, digested: now.digested });
}

/** The findings that a maintainer has turned down in a pull request. */
function refusedIn(pull: SeenPull, entries: readonly Entry[]): string[] {
  if (!pull.isTrusted) return [];
  if (pull.state !== 'closed') return untickedIn(pull.body);
  return stampIn(pull.body) ? boxesIn(pull.body).map(({ id }) => id) : entries.map(({ finding }) => finding);
}

function concludeBranch(state: SettleState, { name, head, pulls }: SeenBranch, now: Circumstances): void {
  const proposal = { ...state.proposals[name] };
  const fix = now.fixOn(name);
  const refuse = (
    refusals: Record<string, number>,
    id: string,
    entry: Pick<Entry, 'asks'> | undefined,
  ): void => {
    refusals[id] = Math.max(refusals[id] ?? 0, entry?.asks ?? 0);
  };

  const open = pulls.find((pull) => pull.state === 'open');
  const isNews = ({ number, state: outcome, head: merged }: SeenPull): boolean =>
    number > (proposal.past ?? 0) ||
    number === proposal.open?.number ||
    // Closed, then reopened and merged between two runs.
    (outcome === 'merged' && merged === proposal.built?.head && proposal.built.entries.length > 0);
  if (open?.isTrusted && !isNews(open)) {
    const reopened = new Set(boxesIn(open.body).map(({ id }) => id));
    state.declined = Object.fromEntries(Object.entries(state.declined).filter(([id]) => !reopened.has(id)));
  }

  for (const pull of pulls.filter((each) => each === open || isNews(each)).toReversed()) {
    const entries = entriesOf(proposal, pull, now);
    const refused = refusedIn(pull, entries);
    if (fix === undefined)
      for (const id of refused)
        refuse(
          state.declined,
          id,
          entries.find(({ finding }) => finding === id),
        );
    else if (refused.length > 0 || pull.state === 'merged')
      refuse(state.fixed, fix, entries[0] ?? { asks: 1 });
    if (pull === open) continue;
    proposal.past = Math.max(proposal.past ?? 0, pull.number);
    if (pull.state === 'merged') takeMerge(state, pull, entries, now);
    if (pull.state === 'merged' || fix !== undefined) {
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

export function conclude(
  stored: SettleState,
  branches: readonly SeenBranch[],
  now: Circumstances,
): SettleState {
  const state = structuredClone(stored);
  state.merges = state.merges.filter(
    ({ day, digested }) =>
      daysBetween(day, now.today) < MERGE_KEPT_DAYS &&
      Object.entries(digested).some(([source, through]) => now.digested[source] === through),
  );
  for (const branch of branches) concludeBranch(state, branch, now);
  return state;
}
