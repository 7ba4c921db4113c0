// This file lists the steps of `setup`, and finds out which of them are done already. It writes nothing.
import { posix } from 'node:path';
import { messageOf } from '../../base/errors';
import { once } from '../../base/once';
import type { World } from '../../base/world';
import {
  allowPullRequests,
  createLabel,
  createVariable,
  enableDiscussions,
  readVariable,
  type SettingChange,
  startBackfill,
} from '../../github/admin';
import type { Connection } from '../../github/connection';
import { createFiles } from '../../github/files';
import type { Setup } from '../../github/setup';
import type { Config } from '../../run/config/schema';
import { renamesIn } from '../../run/sources';
import { SOURCE_TYPES } from '../../sources/registry';
import { Store } from '../../state/store';
import { inboxLabel, type Workflow } from '../init/workflows';

interface SetupStep {
  /** This says what the step does, in the imperative. */
  title: string;
  /** This is the page, below the repository's address, where a person can do the step. */
  page: string;
  change: SettingChange;
  /** This says what a 404 means, where it is not a lack of permission. */
  notFoundAdvice?: string;
}

export interface SetupPlan {
  pending: SetupStep[];
  done: SetupStep[];
  /** These steps are left to a person, because their settings could not be read. */
  failed: { step: SetupStep; reason: string }[];
  /** These variables have a value other than "on". That is the maintainer's choice, so it is kept. */
  switchedOff: string[];
}

export interface SetupContext {
  world: World;
  config: Config;
  github: Connection;
  repository: Setup;
  workflows: readonly Workflow[];
}

export const VARIABLES_PAGE = 'settings/variables/actions';

function settingSteps({ config, github, repository, workflows }: SetupContext): SetupStep[] {
  const labels = new Map([[config.issues.label, 'Tracks a claim of the manual that needs evidence']]);
  for (const { source } of workflows) {
    if (source?.settings.type === 'inbox')
      labels.set(inboxLabel(source.settings), 'Evidence for the monitor');
  }
  const pullRequests = {
    title: 'Let Actions create and approve pull requests (GitHub has one setting for both)',
    page: 'settings/actions',
    change: allowPullRequests(github),
  };
  return [
    { title: 'Switch on Discussions', page: 'settings', change: enableDiscussions(github, repository.id) },
    ...(config.settle.pull_requests || config.settle.corrections ? [pullRequests] : []),
    ...[...labels].map(([name, description]) => ({
      title: `Create the label "${name}"`,
      page: 'labels',
      change: createLabel(github, name, description),
    })),
    ...workflows.map(({ variable }) => ({
      title: `Set the variable ${variable} to "on"`,
      page: VARIABLES_PAGE,
      change: createVariable(github, variable, 'on'),
    })),
  ];
}

function backfillSteps({ world, config, github, repository, workflows }: SetupContext): SetupStep[] {
  const { defaultBranch } = repository;
  const files = createFiles(github, config.state.branch ?? defaultBranch);
  const openStore = once(() => Store.open(files, config.state.path, world.now, renamesIn(config)));
  return workflows.flatMap(({ source, path }) => {
    if (!source || SOURCE_TYPES[source.settings.type]?.startsWithoutBackfill) return [];
    const file = posix.basename(path);
    const dispatch = startBackfill(github, file, defaultBranch);
    const isDone = async (): Promise<boolean> => {
      const { digestedThrough, backfilling } = (await openStore()).sections.get(source.name) ?? {};
      return Boolean(digestedThrough ?? backfilling) || dispatch.isDone();
    };
    return {
      title: `Start ${file} with the mode "backfill"`,
      page: `actions/workflows/${file}`,
      change: { ...dispatch, isDone },
      notFoundAdvice: `Push ${path} to ${defaultBranch}, and run "setup" again.`,
    };
  });
}

export async function planSetup(context: SetupContext): Promise<SetupPlan> {
  const plan: SetupPlan = { pending: [], done: [], failed: [], switchedOff: [] };
  const workflows: Workflow[] = [];
  for (const workflow of context.workflows) {
    // If the variable cannot be read, its own step reports that below.
    const value = await readVariable(context.github, workflow.variable).catch(() => undefined);
    if (value === undefined || value.toLowerCase() === 'on') workflows.push(workflow);
    else plan.switchedOff.push(workflow.variable);
  }
  for (const step of [settingSteps, backfillSteps].flatMap((list) => list({ ...context, workflows }))) {
    try {
      plan[(await step.change.isDone()) ? 'done' : 'pending'].push(step);
    } catch (error) {
      plan.failed.push({ step, reason: `${messageOf(error)}.` });
    }
  }
  return plan;
}
