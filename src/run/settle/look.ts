// Reads what the plan needs, and writes nothing.
import { dayOf } from '../../base/dates';
import { SetupError } from '../../base/errors';
import type { Repository } from '../../github/types';
import { isReadable } from '../../ledger/finding';
import { standingsOf } from '../../ledger/standing';
import type { Manual } from '../../manual/types';
import { emptySettleState, type SettleState } from '../../state/settle';
import { createPresenter } from '../presenter';
import { conclude } from './conclude';
import { readManualAtHead } from './head';
import type { Seen, SeenBranch, SeenPull, SettleContext } from './types';
import { fixBranch, wantedCitations, wantedFixes } from './wanted';

type Evidence = Pick<Seen, 'ledger' | 'standings' | 'state'>;

async function readBranch({ pulls, branches, issues }: Repository, name: string): Promise<SeenBranch> {
  const seen: SeenPull[] = [];
  for (const pull of await pulls.from(name))
    seen.push({ ...pull, isTrusted: pull.own || (await issues.canWrite(pull.author)) });
  return { name, pulls: seen, head: await branches.head(name) };
}

/** The branches that hold claims, or are to. */
function branchesInUse({ config }: SettleContext, evidence: Evidence): Set<string> {
  const holding = Object.entries(evidence.state.proposals).filter(
    ([, { built, next, open }]) => next ?? open ?? built?.entries.length,
  );
  const fixes = wantedFixes(evidence).map(({ id }) => fixBranch(config, id));
  return new Set([config.settle.branch, ...fixes, ...holding.map(([name]) => name)]);
}

function pagesInUse(evidence: Evidence): Set<string> {
  const wanted = [...wantedFixes(evidence), ...wantedCitations(evidence)];
  const proposed = Object.values(evidence.state.proposals).flatMap(({ built }) => built?.entries ?? []);
  return new Set([
    ...wanted.flatMap(({ finding }) => finding.match?.claim.file ?? finding.triage?.section.file ?? []),
    ...proposed.map(({ file }) => file),
  ]);
}

function checkBranch({ config: { settle, state }, repository }: SettleContext): void {
  if (settle.pull_requests && [repository.branches.defaultBranch, state.branch].includes(settle.branch)) {
    throw new SetupError(
      `settle.branch is "${settle.branch}", which holds the manual or the state. Name a branch of its own, such as aurora-monitor/citations.`,
    );
  }
}

export async function look(context: SettleContext): Promise<Seen> {
  const { world, config, repository, digested } = context;
  checkBranch(context);
  const today = dayOf(world.now);
  const stored = context.stored ?? emptySettleState();
  const weigh = (manual: Manual, state: SettleState): Evidence => {
    const ledger = context.ledgerFor(manual);
    return { ledger, standings: standingsOf(ledger, config.settle.community_authors), state };
  };
  const inCheckout = weigh(context.manual, stored);

  const branches: SeenBranch[] = [];
  if (config.settle.pull_requests)
    for (const name of branchesInUse(context, inCheckout)) branches.push(await readBranch(repository, name));
  // After the pull requests, so that it holds every merge that they show.
  const head = config.settle.pull_requests
    ? await readManualAtHead(context, () => pagesInUse(inCheckout))
    : undefined;
  const manual = head?.manual ?? context.manual;
  const { ledger, standings } = manual === context.manual ? inCheckout : weigh(manual, stored);
  const fixOn = (branch: string): string | undefined =>
    ledger.decisions.find(({ action, finding }) => action === 'fix' && branch.endsWith(`fix-${finding}`))
      ?.finding;
  const state = conclude(stored, head ? branches : [], {
    today,
    manual,
    commit: head?.commit,
    ledger,
    digested,
    fixOn,
  });

  const evidence = { ledger, standings, state };
  // Twice as many as fit, since some may have been deleted at their source.
  const wanted = head
    ? [...wantedFixes(evidence), ...wantedCitations(evidence).slice(0, 2 * config.settle.max_claims)]
    : [];
  const credited = state.credits.flatMap(({ entries }) =>
    entries.flatMap(({ finding }) => ledger.findings.get(finding) ?? []),
  );
  const withheld = [...wanted.map(({ finding }) => finding), ...credited].filter(
    (finding) => !isReadable(finding),
  );
  const isCurrent = ({ number, state: outcome }: SeenPull): boolean =>
    outcome === 'open' || state.credits.some(({ pull }) => pull === number);

  return {
    config,
    openIssues: context.openIssues,
    runName: context.runName,
    today,
    ...evidence,
    head,
    manual,
    branches,
    reread: await context.reread(withheld),
    bodies: branches
      .flatMap(({ pulls }) => pulls.filter((pull) => pull.isTrusted && isCurrent(pull)))
      .map(({ body }) => body)
      .join('\n'),
    presenter: (source) =>
      createPresenter(source, { cwd: world.cwd, config, manual, fileUrl: repository.fileUrl }),
  };
}
