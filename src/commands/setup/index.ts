// The `setup` command makes the settings on GitHub that the files of `init` need.
import { messageOf, SetupError } from '../../base/errors';
import { oneLine } from '../../base/safe-text';
import { repositoryUrl } from '../../base/user-agent';
import type { World } from '../../base/world';
import { applyChange } from '../../github/admin';
import { connect } from '../../github/connection';
import { hasStatus } from '../../github/errors';
import { readSetup } from '../../github/setup';
import { loadConfig } from '../../run/config/load';
import { type CommandDefinition, configOption, EXIT, type ExitCode, type SharedFlags } from '../command';
import { secretsAdvice } from '../init/next-steps';
import { placeWorkflows } from '../init/placement';
import { askYesOrNo } from '../input';
import { withGitHubAccess } from './access';
import { planSetup, type SetupContext, type SetupPlan, VARIABLES_PAGE } from './plan';

interface SetupFlags extends SharedFlags {
  yes?: boolean;
}

const linkTo = (world: World, page: string): string => `${repositoryUrl(world.env) ?? ''}/${page}`;

function printList(world: World, heading: string, entries: readonly string[]): void {
  if (entries.length > 0)
    world.print([heading, ...entries.map((entry) => `- ${oneLine(entry)}`), ''].join('\n'));
}

async function openContext(baseWorld: World, flags: SetupFlags): Promise<SetupContext> {
  const { cwd } = baseWorld;
  const config = loadConfig(cwd, flags.config);
  const workflows = placeWorkflows(cwd, config).filter(({ present }) => present !== undefined);
  if (workflows.length === 0)
    throw new SetupError(
      'There is no workflow of the monitor here. Run "init", then commit and push its files.',
    );
  const world = withGitHubAccess(baseWorld);
  const github = await connect(world, config);
  // The budget is a run's share of the workflows' token, and does not apply to the maintainer's own.
  return { world, config, workflows, github: github.unmetered, repository: await readSetup(github) };
}

/** Carries out the pending steps, and adds those that fail to `plan.failed`. One failure does not stop the others. */
async function applyPlan({ world, github }: SetupContext, plan: SetupPlan): Promise<void> {
  for (const step of plan.pending) {
    try {
      await applyChange(github, step.change);
      world.log.info(`Done: ${step.title}`);
    } catch (error) {
      const advice = hasStatus(error, 404) ? (step.notFoundAdvice ?? '') : '';
      plan.failed.push({ step, reason: `${messageOf(error)}. ${advice}`.trim() });
    }
  }
}

/** Lists what only a person can do: the steps that failed, the category, and the secrets. */
function manualSteps({ world, config, repository, workflows }: SetupContext, plan: SetupPlan): string[] {
  const { category } = config.digest;
  const hasCategory = repository.categories.some(
    ({ name }) => name.trim().toLowerCase() === category.toLowerCase(),
  );
  return [
    ...plan.failed.map(({ step, reason }) => `${step.title}. ${reason} ${linkTo(world, step.page)}`),
    ...plan.switchedOff.map(
      (name) =>
        `The variable ${name} is not "on", so its workflow stays off. To change that: ${linkTo(world, VARIABLES_PAGE)}`,
    ),
    !hasCategory &&
      `Create the open-ended Discussions category "${category}", for which GitHub has no API. Reports and digests wait until it exists. ${linkTo(world, 'discussions/categories/new')}`,
    ...secretsAdvice(config, workflows).map(
      (advice) => `${advice} ${linkTo(world, 'settings/secrets/actions')}`,
    ),
  ].filter((line) => typeof line === 'string');
}

function outlook({ world, config }: SetupContext): string[] {
  return [
    `Each backfill reads its source's history, which can take hours, and posts one report in "${config.digest.category}". It comments on no issue. ${linkTo(world, 'actions')}`,
    'After that the workflows run daily and comment on new evidence. A digest follows each Sunday.',
    config.settle.pull_requests || config.settle.corrections
      ? 'The first pull request comes with the first daily run after a backfill, usually within a day, if there is something to cite or correct by then.'
      : 'No pull request will come, because settle.pull_requests and settle.corrections are off.',
  ];
}

async function setup(baseWorld: World, flags: SetupFlags): Promise<ExitCode> {
  const context = await openContext(baseWorld, flags);
  const { world, github, repository } = context;
  const plan = await planSetup(context);
  const titles = (steps: SetupPlan['done']): string[] => steps.map(({ title }) => title);
  printList(world, 'These steps were done before, and are skipped:', titles(plan.done));
  printList(world, `Plan for ${github.owner}/${github.name}, as ${repository.viewer}:`, titles(plan.pending));

  if (plan.pending.length > 0 && !flags.dryRun) {
    const isAgreed = flags.yes ?? (await askYesOrNo(world.log, 'Make these changes?'));
    if (isAgreed === undefined) throw new SetupError('Nothing was changed. To skip the question, add --yes.');
    if (!isAgreed) {
      world.print('Nothing was changed.');
      return EXIT.done;
    }
    await applyPlan(context, plan);
  }
  printList(world, 'Left for you:', manualSteps(context, plan));
  if (flags.dryRun) world.print('This was a dry run, so nothing was changed.');
  else
    printList(world, plan.failed.length > 0 ? 'Once that is done:' : 'What happens next:', outlook(context));
  return plan.failed.length > 0 && !flags.dryRun ? EXIT.failed : EXIT.done;
}

export const setupCommand: CommandDefinition = (program, { world, exitWith }) => {
  program
    .command('setup')
    .description("Make the repository's settings on GitHub, and start the backfills.")
    .option('-y, --yes', 'make the changes without asking')
    .option('--dry-run', 'show the plan, and change nothing')
    .addOption(configOption())
    .action(async (flags: SetupFlags) => exitWith(await setup(world, flags)));
};
