import { posix } from 'node:path';
import { usesFootnotes } from '../../edit/settings';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { SOURCE_TYPES } from '../../sources/registry';
import type { PlacedWorkflow } from './placement';
import { mkdocsWithoutFootnotes } from './project';
import { inboxLabel, type RepositoryLayout } from './workflows';

const COMMIT = 'Commit and push these files.';

const hasHistory = ({ source }: PlacedWorkflow): boolean =>
  source !== undefined && !SOURCE_TYPES[source.settings.type]?.startsWithoutBackfill;

/** By title and file, since the repository may have an older workflow of a like name. */
function startingSteps(workflows: readonly PlacedWorkflow[]): (string | false)[] {
  const names = workflows
    .filter(hasHistory)
    .map(({ displayName, path }) => `"${displayName}" (${posix.basename(path)})`);
  return [
    names.length > 0 &&
      `On the Actions tab, start these workflows once with the mode "backfill": ${names.join(', ')}.`,
    workflows.length > 0 &&
      `Switch each workflow on by setting its repository variable to "on" (Settings > Secrets and variables > Actions): ${workflows.map(({ variable }) => variable).join(', ')}.`,
  ];
}

/** @param added the workflows that the repository lacked */
export function stepsAfterUpdate(
  { config, configPath }: RepositoryLayout,
  added: readonly PlacedWorkflow[],
): string[] {
  return [
    !config.settle.pull_requests &&
      `${configPath} is unchanged. For citations by pull request, set settle.pull_requests in it.`,
    COMMIT,
    ...startingSteps(added),
  ].filter((step) => typeof step === 'string');
}

/** What only a person can do, in order. */
export function nextSteps(
  root: string,
  { config, configPath }: RepositoryLayout,
  workflows: readonly PlacedWorkflow[],
): string[] {
  const sources = workflows.flatMap(({ source }) => source ?? []);
  const mkdocs = usesFootnotes(config.citation) && mkdocsWithoutFootnotes(root);
  const configFlag = configPath === DEFAULT_CONFIG_PATH ? '' : ` --config ${configPath}`;
  const ofSource = sources.flatMap(({ name, settings }) => {
    const secrets = SOURCE_TYPES[settings.type]?.secrets?.join(' and ');
    if (settings.type === 'inbox') return `For ${name}, create the label "${inboxLabel(settings)}".`;
    if (settings.type === 'youtube')
      return `For ${name}, add channels with "aurora-monitor channels add CHANNEL${configFlag}". The secret ${secrets ?? ''} is optional.`;
    return secrets ? `For ${name}, add ${secrets} to the repository's secrets. It is off until then.` : [];
  });
  return [
    !workflows.some(hasHistory) &&
      `To watch a forum, videos or a feed, add it under "sources:" in ${configPath}, and run "aurora-monitor init${configFlag}" again.`,
    `Switch on Discussions (Settings > General > Features), and create the open-ended category "${config.digest.category}".`,
    config.settle.pull_requests &&
      'Tick "Allow GitHub Actions to create and approve pull requests" (Settings > Actions > General).',
    mkdocs &&
      `Add "footnotes" to markdown_extensions in ${mkdocs}. Without it, MkDocs shows a citation as typed.`,
    `Give ${config.issues.required ? 'the' : 'any'} issues that track claims the label "${config.issues.label}".`,
    ...ofSource,
    `With GITHUB_TOKEN and GITHUB_REPOSITORY set, run "aurora-monitor doctor${configFlag}".`,
    COMMIT,
    ...startingSteps(workflows),
  ].filter((step) => typeof step === 'string');
}
