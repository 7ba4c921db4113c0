// Sets what each branch and pull request should hold against what they do. Pure.
import { posix } from 'node:path';
import { SetupError } from '../../base/errors';
import { shortHash } from '../../base/hash';
import { blobId } from '../../github/branches';
import type { PullText } from '../../github/pulls';
import { applyEdits } from '../../edit/apply';
import { diffOf } from '../../edit/edits';
import { saysHeld, stampIn, untickedIn } from '../../render/markdown/settle/pull-marks';
import type { Proposal } from '../../state/settle';
import { type Change, citationsChange, correctionChange, type Outcome } from './changes';
import type { Head, PullWrite, Seen, SeenBranch, SettlePlan } from './types';
import { fixBranch, wantedFixes } from './wanted';

export const textHash = ({ title, body }: PullText): string => shortHash(12, title, body);

/** Whether moving the branch would lose nothing of a person's. */
function isFree({ head, pulls }: SeenBranch, { built }: Proposal, base: Head): boolean {
  if (head === undefined || head === built?.head || head === base.commit) return true;
  return pulls.some(
    (pull) =>
      (pull.state === 'merged' && pull.head === head) ||
      (pull.isTrusted && stampIn(pull.body)?.head === head),
  );
}

function pullWrite(
  branch: SeenBranch,
  { built }: Proposal,
  { pages, follows = '', ...change }: Change,
  head: Head,
): PullWrite {
  const edited = [...pages].map(([file, edits]) => ({
    path: posix.join(head.folder, file),
    bytes: applyEdits(head.bytes.get(file) ?? Buffer.alloc(0), edits),
    edits,
  }));
  const key = shortHash(16, follows, ...edited.map(({ path, bytes }) => `${path} ${blobId(bytes)}`).sort());
  const commit = {
    parent: head.commit,
    files: new Map(edited.map(({ path, bytes }) => [path, bytes])),
    diff: edited.map(({ path, edits }) => diffOf(path, edits)).join('\n'),
  };
  return {
    kind: 'pull-request',
    ...change,
    key,
    branch: branch.name,
    from: branch.head,
    commit: built?.key === key && built.head === branch.head ? undefined : commit,
    pull: branch.pulls.find(({ state }) => state === 'open'),
  };
}

function isUpToDate(write: PullWrite): boolean {
  const { pull, commit, from } = write;
  if (!pull || commit) return false;
  const stamp = stampIn(pull.body);
  const isCurrent = stamp?.hash === textHash(write) && stamp.head === from;
  // A claim whose line was deleted is still on the branch, so it is shown again.
  const isWhole = write.entries.every(({ finding }) => pull.body.includes(`\`${finding}\``));
  return (
    !pull.isTrusted || (isCurrent && isWhole && !saysHeld(pull.body) && untickedIn(pull.body).length === 0)
  );
}

function planBranch(plan: SettlePlan, branch: SeenBranch, outcome: Outcome, head: Head): void {
  const { name } = branch;
  const proposal = (plan.state.proposals[name] ??= {});
  const pull = branch.pulls.find(({ state }) => state === 'open');
  if (outcome === 'wait') return;
  if (!outcome) proposal.form = undefined;
  if (pull && !pull.isTrusted)
    plan.warnings.push(
      `Pull request ${pull.number} from "${name}" was opened by someone who cannot write here, so its text and its boxes count for nothing. Close it, and the monitor opens its own.`,
    );

  if (!isFree(branch, proposal, head)) {
    if (pull?.isTrusted && !saysHeld(pull.body)) plan.writes.push({ kind: 'pull-hold', branch: name, pull });
    if (outcome && !pull)
      plan.warnings.push(
        `The branch "${name}" has a commit that is not the monitor's, so no claim is proposed on it. Merge the branch, or delete it.`,
      );
  } else if (outcome) {
    const write = pullWrite(branch, proposal, outcome, head);
    if (!isUpToDate(write)) plan.writes.push(write);
    else if (proposal.built) proposal.built.entries = write.entries;
  } else if (pull?.isTrusted) plan.writes.push({ kind: 'pull-close', branch: name, pull });
}

export function planPulls(plan: SettlePlan, seen: Seen, head: Head): void {
  const { config } = seen;
  const fixes = new Map(wantedFixes(seen).map((fix) => [fixBranch(config, fix.id), fix]));
  const outcomeOn = (branch: string): Outcome => {
    const fix = fixes.get(branch);
    if (!fix) return branch === config.settle.branch ? citationsChange(seen, head) : undefined;
    try {
      return correctionChange(fix, seen, head);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      plan.warnings.push(
        `The correction ${fix.id} cannot be made. ${error.message} "/monitor dismiss ${fix.id}" ends this notice.`,
      );
      return undefined;
    }
  };
  for (const branch of seen.branches) planBranch(plan, branch, outcomeOn(branch.name), head);
}
