// Fits the package's own workflows to a source's name and to a repository's layout.
import { dump } from 'js-yaml';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { type Config, configSchema } from '../../run/config/schema';
import { sourceTitle } from '../../run/presenter';
import type { CommonSettings } from '../../sources/source';

export const ISSUE_FORM = '.github/ISSUE_TEMPLATE/monitor-inbox.yml';

const DEFAULT_INBOX_LABEL = 'monitor-inbox';
const FORUM_TYPES = ['discourse', 'smf'];

export interface Layout {
  config: Config;
  configPath: string;
  /** Where action.yml goes, from the root; empty for the root itself. */
  actionFolder: string;
}

interface NamedSource {
  name: string;
  settings: CommonSettings;
}

export interface Workflow {
  /** Absent for the workflow that carries out commands. */
  source?: NamedSource;
  /** The path of the package's own workflow that it is made from. */
  model: string;
  title: string;
  /** The repository variable that switches it on. */
  variable: string;
  /** Its first line. */
  heading: string;
}

export function workflowPath(source: string): string {
  return `.github/workflows/${source}-monitor.yml`;
}

/** The repository variable that switches a source's schedule on. */
function switchOf(source: string): string {
  const name = `${source.toUpperCase().replaceAll('-', '_')}_MONITOR`;
  // GitHub refuses a variable whose name starts in either of these ways.
  return /^(\d|GITHUB_)/.test(name) ? `SOURCE_${name}` : name;
}

export function inboxLabel(settings: CommonSettings): string {
  return 'label' in settings && typeof settings.label === 'string' ? settings.label : DEFAULT_INBOX_LABEL;
}

export const scalar = (text: string): string => dump(text, { lineWidth: -1 }).trim();

const modelName = ({ type }: CommonSettings): string => (FORUM_TYPES.includes(type) ? 'forum' : type);

export function titleOf(source: NamedSource | undefined): string {
  return source ? `${sourceTitle(source.name, source.settings.type)} monitor` : 'Monitor commands';
}

/** One for each enabled source, and one for commands. */
export function workflowsOf({ sources }: Config): Workflow[] {
  const enabled = Object.entries(sources).flatMap(([name, settings]) =>
    settings.enabled ? { name, settings } : [],
  );
  return [...enabled, undefined].map((source) => {
    const variable = switchOf(source?.name ?? 'commands');
    const task = source ? `Runs the source "${source.name}" daily` : 'Carries out a "/monitor" reply';
    return {
      source,
      model: workflowPath(source ? modelName(source.settings) : 'commands'),
      title: titleOf(source),
      variable,
      heading: `# ${task}, once the repository variable ${variable} is "on".`,
    };
  });
}

function renamings({ name, settings }: NamedSource, config: Config): [from: string, to: string][] {
  const model = modelName(settings);
  return [
    [`vars.${switchOf(model)}`, `vars.${switchOf(name)}`],
    [`: aurora-monitor-${model}-`, `: aurora-monitor-${name}-`],
    [`${configSchema.parse({}).cache.path}/${model}`, `${config.cache.path}/${name}`],
    [`'${DEFAULT_INBOX_LABEL}')`, `'${inboxLabel(settings).replaceAll("'", "''")}')`],
  ];
}

export function fittedWorkflow(
  template: string,
  { source, title, heading }: Workflow,
  layout: Layout,
): string {
  const { config, configPath, actionFolder } = layout;
  const inputs = [source ? `source: ${scalar(source.name)}` : 'mode: commands'];
  if (configPath !== DEFAULT_CONFIG_PATH) inputs.push(`config: ${scalar(configPath)}`);
  const body = (source ? renamings(source, config) : [])
    .reduce((text, [from, to]) => text.split(from).join(to), template)
    .replace('uses: ./ ', () => `uses: ./${actionFolder} `)
    .replace(/^(#.*\n)+/, '')
    .replace(/^name: .*/, () => `name: ${title}`)
    .replace(/^( +)(?:source: .*|mode: commands)/m, (_, indent: string) =>
      inputs.map((input) => indent + input).join('\n'),
    );
  return `${heading}\n${body}`;
}

export function issueFormText(form: string, settings: CommonSettings): string {
  const label = inboxLabel(settings);
  return label === DEFAULT_INBOX_LABEL
    ? form
    : form.replace(/^labels: .*/m, () => `labels: [${JSON.stringify(label)}]`);
}
