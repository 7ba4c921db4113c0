// Reads the monitor's branches and their pull requests, with a number of requests that does not grow with them.
import type { Pull } from '../../github/pulls';
import type { Run } from '../context';
import { isClaimGone, isClosedByPerson } from '../plan/settle/outcomes';
import { branchesOf } from '../plan/settle/series';
import type { BranchView, SeriesInputs, PullView, Series } from '../plan/settle/types';
import { pickInTurn } from './schedule';

// A branch takes two requests to read, so one run spends a tenth of its requests on branches.
const REQUESTS_PER_BRANCH_READ = 20;

export async function withTrust({ repository }: Run, pull: Pull): Promise<PullView> {
  return { ...pull, isTrusted: pull.own || (await repository.issues.canWrite(pull.author)) };
}

async function readBranch(run: Run, name: string): Promise<BranchView> {
  const pulls: PullView[] = [];
  for (const pull of await run.repository.pulls.from(name)) pulls.push(await withTrust(run, pull));
  return { name, pulls, head: await run.repository.branches.head(name) };
}

/** Reads the branches that hold a proposal or are to get one, those of the series first. */
export async function readBranches(
  run: Run,
  inputs: SeriesInputs,
  series: readonly Series[],
): Promise<BranchView[]> {
  const { repository, config } = run;
  const { state } = inputs;
  const open = await repository.pulls.listOpen();
  const holding = Object.entries(state.proposals).flatMap(([name, { built, next, closed, ...proposal }]) => {
    // A closed pull request matters again only if it has been reopened, and perhaps merged since.
    const isRevived =
      open.some(({ branch }) => branch === name) ||
      built?.entries.some((entry) => isClaimGone(entry, inputs));
    return (closed ? isRevived : (next ?? proposal.open ?? built?.entries.length)) ? name : [];
  });
  const names = [...new Set([...series.map(({ branch }) => branch), ...holding])];
  const most = Math.floor(config.github.max_requests / REQUESTS_PER_BRANCH_READ);
  const stillOpen = (name: string): Pull | undefined =>
    open.find(({ number }) => number === state.proposals[name]?.open?.number);
  // The first is the branch of the citations, which is always read.
  const unknown = names.slice(1).filter((name) => !stillOpen(name));
  // Those that are new, or whose pull request has just ended, are urgent.
  const isUrgent = (name: string): boolean =>
    !state.proposals[name] || state.proposals[name].open !== undefined;
  const picked = new Set([names[0], ...pickInTurn(unknown, isUrgent, most, run.world.now)]);

  const branches: BranchView[] = [];
  for (const name of names) {
    const pull = stillOpen(name);
    if (pull) {
      // The list may lag behind a push, so the branch itself is asked while there are few.
      const head = names.length > most ? pull.head : await repository.branches.head(name);
      branches.push({ name, head, pulls: [await withTrust(run, pull)] });
    } else if (picked.has(name)) branches.push(await readBranch(run, name));
  }
  // Where a person has closed a pull request since the last run, its series goes on in a branch that is not read yet.
  for (const { name, branch } of series) {
    const known = { ...state.proposals };
    for (let view = branches.find((each) => each.name === branch); view && isClosedByPerson(view);) {
      known[view.name] = { closed: 'now' };
      const next = branchesOf(name, known).find((each) => !known[each]?.closed) ?? name;
      view = branches.find((each) => each.name === next);
      if (!view) branches.push((view = await readBranch(run, next)));
    }
  }
  return branches;
}
