// Reads all that pull requests, credits and checklists are planned from. Nothing here writes.
import { dayOf } from '../../base/dates';
import { messageOf, SetupError } from '../../base/errors';
import { isReadable } from '../../ledger/finding';
import { buildLedger, type Ledger } from '../../ledger/ledger';
import { standingsOf } from '../../ledger/standing';
import type { Finding } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import { boxesIn } from '../../render/markdown/settle/pull-marks';
import { emptySettleState, type SettleState } from '../../state/settle';
import { opensPulls } from '../config/schema';
import type { Run } from '../context';
import { applyOutcomes } from '../plan/settle/outcomes';
import { kindOfBranch, wantedSeries } from '../plan/settle/series';
import type { BranchView, SeriesInputs, Series, SettleSituation } from '../plan/settle/types';
import { restoreText } from '../restore';
import { readBranches, withTrust } from './branches';
import { readDefaultBranch } from './default-branch';
import { situationOf } from './situation';

function validateBranch({ config: { settle, state }, repository }: Run): void {
  const isTaken = [repository.defaultBranch, state.branch].includes(settle.branch);
  if (isTaken || kindOfBranch(settle.branch) !== 'citations') {
    throw new SetupError(
      `settle.branch is "${settle.branch}", which holds ${isTaken ? 'the manual or the state' : "another of the monitor's pull requests"}. Name a branch of its own, such as aurora-monitor/citations.`,
    );
  }
}

/** Returns the claims in doubt that a person has ticked. A tick just before a merge counts for the next pull request. */
function tickedDoubts(branches: readonly BranchView[]): Set<string> {
  const latest = branches.flatMap(({ pulls }) => pulls.find(({ isTrusted }) => isTrusted) ?? []);
  const boxes = latest.flatMap(({ state, body }) => (state === 'closed' ? [] : boxesIn(body)));
  return new Set(boxes.flatMap(({ id, isTicked, isInDoubt }) => (isTicked && isInDoubt ? id : [])));
}

/** Returns the pages that the branches change or are to change. */
function pagesInUse(
  branches: readonly BranchView[],
  series: readonly Series[],
  state: SettleState,
): Set<string> {
  return new Set(
    branches.flatMap(({ name }) => [
      ...(state.proposals[name]?.built?.entries ?? []).map(({ file }) => file),
      // A series may have moved on to a branch with a longer name.
      ...series
        .flatMap((each) => (name.startsWith(each.name) ? [...each.wanted, ...(each.doubts ?? [])] : []))
        .flatMap(({ finding }) => finding.match?.claim.file ?? finding.triage?.section.file ?? []),
    ]),
  );
}

/** Reads the text that may not be stored again, as far as this run reads its sources. */
async function rereadWithheld(run: Run, findings: readonly Finding[]): Promise<SettleSituation['reread']> {
  const found: SettleSituation['reread'] = new Map();
  for (const reader of run.readers) {
    const own = findings.filter((finding) => finding.source === reader.name && !isReadable(finding));
    if (own.length === 0) continue;
    try {
      for (const { id, excerpt } of await restoreText(run, reader, own)) found.set(id, excerpt ?? 'deleted');
    } catch (error) {
      reader.log.warn(`The posts that are to be cited could not be read again: ${messageOf(error)}`);
    }
  }
  return found;
}

/** Reads the bodies that may hold the byline of a withheld finding: the open ones, and those still to be credited. */
async function readBodies(
  run: Run,
  { state, ledger }: SeriesInputs,
  branches: readonly BranchView[],
): Promise<string> {
  const pulls = branches.flatMap((branch) => branch.pulls).filter((pull) => pull.state === 'open');
  const credits = state.credits.filter(({ entries }) =>
    entries.some(({ finding }) => ledger.findings.get(finding)?.withheld),
  );
  for (const number of new Set(credits.map(({ pull }) => pull))) {
    const pull = await run.repository.pulls.get(number);
    if (pull) pulls.push(await withTrust(run, pull));
  }
  return pulls.flatMap(({ isTrusted, body }) => (isTrusted ? body : [])).join('\n');
}

/** Reads the pull requests and the default branch, works out what maintainers did, and picks the wanted changes. */
export async function readSettleSituation(run: Run): Promise<SettleSituation> {
  const { world, config, outbox } = run;
  const hasPulls = opensPulls(config);
  if (hasPulls) validateBranch(run);
  const situation = await situationOf(run);
  const stored = outbox.shared.settle ?? emptySettleState();
  const inputsFrom = (manual: Manual, ledger: Ledger): SeriesInputs => {
    const standings = standingsOf(ledger, config.settle.community_authors);
    return { config, manual, ledger, standings, state: stored, ticked: new Set() };
  };

  const inCheckout = inputsFrom(run.manual, situation.ledger);
  const expected = hasPulls ? wantedSeries(inCheckout) : [];
  const branches = hasPulls ? await readBranches(run, inCheckout, expected) : [];
  // The default branch is read after the pull requests, so that it holds every merge that they show.
  const base = hasPulls ? await readDefaultBranch(run, pagesInUse(branches, expected, stored)) : undefined;
  const manual = base?.manual ?? run.manual;
  const atHead =
    manual === run.manual ? inCheckout : inputsFrom(manual, buildLedger(manual, await outbox.records()));
  const { ledger } = atHead;
  const today = dayOf(world.now);
  const context = { ...atHead, today, base, sections: outbox.sections };
  const state = applyOutcomes(stored, base ? branches : [], context);

  const inputs = { ...atHead, state, ticked: tickedDoubts(branches) };
  const series = base ? wantedSeries(inputs) : [];
  // Twice as many are read again as fit, since some may have been deleted at their source.
  const toCite = series.flatMap(({ wanted, doubts = [] }) => [
    ...wanted.slice(0, 2 * config.settle.max_claims),
    ...doubts,
  ]);
  const toCredit = state.credits.flatMap(({ entries }) =>
    entries.flatMap(({ finding }) => ledger.findings.get(finding) ?? []),
  );
  return {
    ...situation,
    ...inputs,
    presenterFor: (source) => run.presenterFor(source, manual),
    openIssues: run.openIssues,
    today,
    base,
    series,
    branches,
    reread: await rereadWithheld(run, [...toCite.map(({ finding }) => finding), ...toCredit]),
    bodies: await readBodies(run, inputs, branches),
  };
}
