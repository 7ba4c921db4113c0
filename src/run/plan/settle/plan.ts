// Plans the work that settles claims: pull requests, the credits after their merge, and checklists. For a pull
// request, it compares what the branch and the body should hold with what they do hold.
import { posix } from 'node:path';
import { shortHash } from '../../../base/hash';
import { applyEdits, diffOf } from '../../../edit/apply';
import { blobId } from '../../../github/branches';
import { isCurrentText, saysHeld, stampIn } from '../../../render/markdown/settle/pull-marks';
import { NOTHING_LEFT } from '../../../render/markdown/settle/pull-request';
import type { Proposal, ProposalEntry } from '../../../state/settle';
import { opensPulls } from '../../config/schema';
import { pushReceipt } from '../../outbox/transitions';
import type { Job, Write } from '../types';
import { planChecklists } from './checklists';
import { pullContentOf, type PullContent } from './content';
import { planCredits } from './credits';
import { kindOfBranch } from './series';
import type { BranchView, DefaultBranch, PullView, SettlePlan, SettleSituation } from './types';

type BranchJob = Omit<Job, 'subject'>;

const openPullOn = ({ pulls }: BranchView): PullView | undefined =>
  pulls.find(({ state }) => state === 'open');

/** Returns whether moving the branch would lose a person's commit. */
function hasForeignCommit({ head, pulls }: BranchView, { built }: Proposal, base: DefaultBranch): boolean {
  if (head === undefined || head === built?.head || head === base.commit) return false;
  return !pulls.some(
    (pull) =>
      (pull.state === 'merged' && pull.head === head) ||
      (pull.isTrusted && stampIn(pull.body)?.head === head),
  );
}

/** Plans a push where the pages differ from the last build, and then the text. Returns undefined if both are current. */
function planUpdate(
  view: BranchView,
  { built }: Proposal,
  content: PullContent,
  base: DefaultBranch,
): BranchJob | undefined {
  const { name: branch, head } = view;
  const { title, body, entries, pages } = content;
  // The citations follow every change to the default branch. The others are many, and follow only their own pages.
  const rebuildKey = kindOfBranch(branch) === 'citations' ? base.contentHash : '';
  const pull = openPullOn(view);
  const edited = [...pages].map(([file, edits]) => ({
    path: posix.join(base.folder, file),
    bytes: applyEdits(base.bytes.get(file) ?? Buffer.alloc(0), edits),
    edits,
  }));
  const key = shortHash(
    16,
    rebuildKey,
    ...edited.map(({ path, bytes }) => `${path} ${blobId(bytes)}`).sort(),
  );
  const text: Write[] =
    !pull || pull.isTrusted ? [{ kind: 'pull', branch, title, body, head: head ?? '', pull }] : [];
  const note = `${pull ? 'Updated' : 'Opened'} "${title}"`;

  if (built?.key === key && built.head === head) {
    if (pull && (!pull.isTrusted || isCurrentText(pull.body, content, head))) return undefined;
    return { writes: text, receipts: [pushReceipt(branch, { head, key, entries })], note };
  }
  const commit = {
    parent: base.commit,
    headline: title,
    files: new Map(edited.map(({ path, bytes }) => [path, bytes])),
    diff: edited.map(({ path, edits }) => diffOf(path, edits)).join('\n'),
  };
  const push: Write = {
    kind: 'push',
    branch,
    from: head,
    pull: pull?.number,
    commit,
    build: { key, entries },
  };
  return { writes: [push, ...text], receipts: [], note };
}

/** Closes an empty pull request. Its boxes go in the same request, so that no run takes this for a refusal. */
function planClosing(branch: string, pull: PullView): BranchJob {
  return {
    writes: [
      { kind: 'pull', branch, title: pull.title, body: NOTHING_LEFT, head: pull.head, pull, closes: true },
    ],
    receipts: [
      { kind: 'proposed', branch, changes: { open: undefined, form: undefined } },
      pushReceipt(branch, { head: pull.head, key: '', entries: [] }),
    ],
    note: 'Closed a pull request that had nothing left to change',
  };
}

/** Plans what one branch needs: an update, its closing, a notice that a person has committed to it, or nothing. */
function planBranch(
  { situation, state, warnings }: SettlePlan,
  view: BranchView,
  base: DefaultBranch,
  entriesByBranch: Map<string, ProposalEntry[]>,
): BranchJob | undefined {
  const { name } = view;
  const proposal = (state.proposals[name] ??= {});
  const pull = openPullOn(view);
  const series = situation.series.find(({ branch }) => branch === name);
  const reserved = [...entriesByBranch].flatMap(([branch, entries]) => (branch === name ? [] : entries));
  const warn = (id: string, why: string): number =>
    warnings.push(`The change for ${id} cannot be made. ${why} "/monitor dismiss ${id}" ends this notice.`);
  const content = series && pullContentOf(series, { ...situation, base }, { reserved }, warn);
  if (content === 'wait') return undefined;
  if (!content) proposal.form = undefined;
  if (pull && !pull.isTrusted)
    warnings.push(
      `Pull request ${pull.number} from "${name}" was opened by someone who cannot write here, so its text and its boxes count for nothing. Close it, and the monitor opens its own.`,
    );

  if (hasForeignCommit(view, proposal, base)) {
    if (content && !pull)
      warnings.push(
        `The branch "${name}" has a commit that is not the monitor's, so no claim is proposed on it. Merge the branch, or delete it.`,
      );
    if (!pull?.isTrusted || saysHeld(pull.body)) return undefined;
    const note = `${pull.url} has a person's commit, so it is left as it is from now on.`;
    return { writes: [{ kind: 'hold', pull: pull.number }], receipts: [], note };
  }
  if (!content) return pull?.isTrusted ? planClosing(name, pull) : undefined;
  entriesByBranch.set(name, [...content.entries, ...(entriesByBranch.get(name) ?? [])]);
  const update = planUpdate(view, proposal, content, base);
  if (!update && proposal.built) proposal.built.entries = content.entries;
  return update;
}

/** Adds the pull requests' jobs and warnings to the plan, and brings the plan's state up to date. */
function planPulls(plan: SettlePlan, base: DefaultBranch): void {
  // No two pull requests may take the same reference number. A branch's old numbers stay taken until it has moved.
  const entriesByBranch = new Map(
    Object.entries(plan.state.proposals).map(([branch, { built, next, closed }]) => [
      branch,
      closed ? [] : [built, next].flatMap((build) => build?.entries ?? []),
    ]),
  );
  for (const view of plan.situation.branches) {
    const job = planBranch(plan, view, base, entriesByBranch);
    if (job) plan.pulls.push({ subject: `The pull request from "${view.name}"`, ...job });
  }
}

/** Plans the pull requests, and the credits and checklists that are due. */
export function planSettling(situation: SettleSituation): SettlePlan {
  const { config, base, today, read } = situation;
  const state = structuredClone(situation.state);
  const credits = planCredits(situation);
  const checklists = config.settle.checklists ? planChecklists(situation) : [];
  const plan: SettlePlan = { situation, state, pulls: [], credits, checklists, warnings: [] };
  if (base) planPulls(plan, base);
  else if (opensPulls(config))
    plan.warnings.push(
      "The manual's pages are not on the default branch, so no pull request can change them. Check manual.path, or switch settle.pull_requests off.",
    );
  // Until its write is confirmed, an issue may have either the old checklist or the new one.
  for (const { issue } of checklists) state.checklists[issue] = '';
  if (plan.pulls.length + credits.length + checklists.length > 0)
    state.plannedBy = [today, ...read].join(' ');
  return plan;
}
