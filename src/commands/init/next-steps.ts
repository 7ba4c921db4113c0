// This file words what `init` ends with: advice that applies to this repository, and the steps that are left.
import { usesFootnotes } from '../../edit/settings';
import { KEY_VARIABLE } from '../../models/llm/settings';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import type { Config } from '../../run/config/schema';
import { SOURCE_TYPES } from '../../sources/registry';
import { mkdocsWithoutFootnotes } from './project';
import type { RepositoryLayout, Workflow } from './workflows';

function commandLine(words: string, { configPath }: RepositoryLayout): string {
  return `"aurora-monitor ${words}${configPath === DEFAULT_CONFIG_PATH ? '' : ` --config ${configPath}`}"`;
}

/** Names the repository secrets that the workflows read. */
export function secretsAdvice({ match }: Config, workflows: readonly Workflow[]): string[] {
  const ofSources = workflows.flatMap(({ source }) => {
    const { secrets, whyOff } = SOURCE_TYPES[source?.settings.type ?? ''] ?? {};
    // A type that is never off, such as YouTube, can do without its secrets.
    if (!source || !secrets || !whyOff) return [];
    return `${source.name} is off until the repository's secrets have ${secrets.join(' and ')}. If you add them after "setup", run it again.`;
  });
  const ofModel = `If the language model needs a key, add it to the repository's secrets as ${KEY_VARIABLE}.`;
  return match.llm?.url ? [...ofSources, ofModel] : ofSources;
}

/** Lists the optional features that the configuration does not use. */
export function featureAdvice({ config, configPath }: RepositoryLayout): string[] {
  return [
    !config.settle.pull_requests &&
      `For citations by pull request, set settle.pull_requests in ${configPath}.`,
    !config.settle.corrections &&
      `For a language model's corrections by pull request, set settle.corrections in ${configPath}.`,
    !config.match.llm &&
      `A language model finds far more, above all contradictions. To use one, set match.llm.url and match.llm.model in ${configPath}. Until then no text is sent to one.`,
  ].filter((line) => typeof line === 'string');
}

export function setupAdvice(layout: RepositoryLayout, changelog: string | undefined): string[] {
  const { root, config, configPath, workflows } = layout;
  const types = Object.values(config.sources).map(({ type }) => type);
  const mkdocs = usesFootnotes(config.citation) && mkdocsWithoutFootnotes(root);
  return [
    types.every((type) => type === 'inbox') &&
      `To watch a forum, videos or a feed, add it under "sources:" in ${configPath}, and run ${commandLine('init', layout)} again.`,
    changelog !== undefined &&
      !types.includes('changelog') &&
      `To check the pages against each release, add "changelog: { type: changelog, path: ${changelog} }" under "sources:" in ${configPath}, and run ${commandLine('init', layout)} again.`,
    types.includes('youtube') &&
      `To add YouTube channels, run ${commandLine('channels add CHANNEL', layout)}.`,
    mkdocs &&
      `Add "footnotes" to markdown_extensions in ${mkdocs}. Without it, MkDocs shows a citation as typed.`,
    config.issues.required && `Only claims whose issues have the label "${config.issues.label}" are watched.`,
    ...secretsAdvice(config, workflows),
  ].filter((line) => typeof line === 'string');
}

/** A repository that has a workflow of the monitor already has its category too, or `setup` will say so. */
export function nextSteps(layout: RepositoryLayout, update: boolean): string[] {
  const { config, workflows } = layout;
  const added = workflows.filter(({ present }) => present === undefined);
  const [commit, setup] = ['Commit and push these files.', `Run ${commandLine('setup', layout)}`];
  if (update && added.length === 0) return ['Commit and push any files that changed.'];
  if (added.length < workflows.length) return [commit, `${setup} to switch any new workflows on.`];
  return [
    commit,
    `${setup}. It shows the settings that it will make on GitHub, and asks first.`,
    `Create the open-ended Discussions category "${config.digest.category}". "setup" gives the link.`,
  ];
}
