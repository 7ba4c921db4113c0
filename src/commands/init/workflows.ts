// This file adapts the package's own workflows, as templates, to a source's name and a repository's layout.
import { dump } from 'js-yaml';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { type Config, configSchema } from '../../run/config/schema';
import type { CommonSettings } from '../../sources/source';
import { readShippedFile } from './shipped';

export const ISSUE_FORM = '.github/ISSUE_TEMPLATE/monitor-inbox.yml';

const DEFAULT_INBOX_LABEL = 'monitor-inbox';
/** These source types have a template of their own. The forum's template serves all others. */
const TEMPLATE_TYPES = ['youtube', 'reddit', 'discord', 'feed', 'inbox'];

export interface RepositoryLayout {
  root: string;
  config: Config;
  configPath: string;
  /** This is the folder of action.yml, relative to the root. It is empty for the root itself. */
  actionFolder: string;
  /** This is `OWNER/REPOSITORY@REF` if the workflows use the Action from another repository. */
  remoteAction: string | undefined;
  workflows: readonly Workflow[];
}

export interface NamedSource {
  name: string;
  settings: CommonSettings;
}

export interface Workflow {
  /** The workflow that carries out `/monitor` commands has no source. */
  source?: NamedSource;
  path: string;
  /** This is its text in the repository, if it exists already. */
  present: string | undefined;
  title: string;
  /** This repository variable switches the workflow on. */
  variable: string;
}

export function workflowPath(source: string): string {
  return `.github/workflows/${source}-monitor.yml`;
}

/** Names the repository variable that switches a source's workflow on. */
export function variableFor(source: string): string {
  const name = `${source.toUpperCase().replaceAll('-', '_')}_MONITOR`;
  // GitHub refuses a variable whose name starts in either of these ways.
  return /^(\d|GITHUB_)/.test(name) ? `SOURCE_${name}` : name;
}

export function inboxLabel(settings: CommonSettings): string {
  return 'label' in settings && typeof settings.label === 'string' ? settings.label : DEFAULT_INBOX_LABEL;
}

export const yamlScalar = (text: string): string => dump(text, { lineWidth: -1 }).trim();

const templateName = ({ type }: CommonSettings): string => (TEMPLATE_TYPES.includes(type) ? type : 'forum');

/** Returns a workflow's first line, by which `init` recognises it later. */
export function headingOf(source: NamedSource | undefined): string {
  const task = source ? `Runs the source "${source.name}" daily` : 'Carries out a "/monitor" reply';
  return `# ${task}, once the repository variable ${variableFor(source?.name ?? 'commands')} is "on".`;
}

function sourceReplacements({ name, settings }: NamedSource, config: Config): [from: string, to: string][] {
  const template = templateName(settings);
  return [
    [`vars.${variableFor(template)}`, `vars.${variableFor(name)}`],
    [`: aurora-monitor-${template}-`, `: aurora-monitor-${name}-`],
    [`${configSchema.parse({}).cache.path}/${template}`, `${config.cache.path}/${name}`],
    [`'${DEFAULT_INBOX_LABEL}')`, `'${inboxLabel(settings).replaceAll("'", "''")}')`],
  ];
}

export function renderWorkflow({ source, title }: Workflow, layout: RepositoryLayout): string {
  const { config, configPath, actionFolder, remoteAction } = layout;
  const template = readShippedFile(workflowPath(source ? templateName(source.settings) : 'commands'));
  const inputs = [source ? `source: ${yamlScalar(source.name)}` : 'mode: commands'];
  if (configPath !== DEFAULT_CONFIG_PATH) inputs.push(`config: ${yamlScalar(configPath)}`);
  const body = (source ? sourceReplacements(source, config) : [])
    .reduce((text, [from, to]) => text.split(from).join(to), template)
    .replace(
      /uses: \.\/( .*)/,
      (_, comment: string) => `uses: ${remoteAction ?? `./${actionFolder}${comment}`}`,
    )
    .replace(/^(#.*\n)+/, '')
    .replace(/^name: .*/, () => `name: ${title}`)
    .replace(/^( +)(?:source: .*|mode: commands)/m, (_, indent: string) =>
      inputs.map((input) => indent + input).join('\n'),
    );
  return `${headingOf(source)}\n${body}`;
}

export function renderIssueForm(settings: CommonSettings): string {
  const [form, label] = [readShippedFile(ISSUE_FORM), inboxLabel(settings)];
  return label === DEFAULT_INBOX_LABEL
    ? form
    : form.replace(/^labels: .*/m, () => `labels: [${JSON.stringify(label)}]`);
}
