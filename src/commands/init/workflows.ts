// Fits the package's own workflows to a source's name and to a repository's layout.
import { dump } from 'js-yaml';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { type Config, configSchema } from '../../run/config/schema';
import { sourceTitle } from '../../run/presenter';
import type { CommonSettings } from '../../sources/source';
import { shipped } from './shipped';

export const ISSUE_FORM = '.github/ISSUE_TEMPLATE/monitor-inbox.yml';

const DEFAULT_INBOX_LABEL = 'monitor-inbox';
const FORUM_TYPES = ['discourse', 'smf'];

export interface Layout {
  config: Config;
  configPath: string;
  /** Where action.yml goes, from the root; empty for the root itself. */
  actionFolder: string;
}

export function workflowPath(source: string): string {
  return `.github/workflows/${source}-monitor.yml`;
}

/** The repository variable that switches a source's schedule on. */
export function switchOf(source: string): string {
  const name = `${source.toUpperCase().replaceAll('-', '_')}_MONITOR`;
  // GitHub refuses a variable whose name starts in either of these ways.
  return /^(\d|GITHUB_)/.test(name) ? `SOURCE_${name}` : name;
}

export function inboxLabel(settings: CommonSettings): string {
  return 'label' in settings && typeof settings.label === 'string' ? settings.label : DEFAULT_INBOX_LABEL;
}

const scalar = (text: string): string => dump(text, { lineWidth: -1 }).trim();

export function workflowText(name: string, settings: CommonSettings, layout: Layout): string {
  const { config, configPath, actionFolder } = layout;
  const model = FORUM_TYPES.includes(settings.type) ? 'forum' : settings.type;
  const inputs = [`source: ${scalar(name)}`];
  if (configPath !== DEFAULT_CONFIG_PATH) inputs.push(`config: ${scalar(configPath)}`);
  const changes: [string, string][] = [
    [`vars.${switchOf(model)}`, `vars.${switchOf(name)}`],
    [`: aurora-monitor-${model}-`, `: aurora-monitor-${name}-`],
    [`${configSchema.parse({}).cache.path}/${model}`, `${config.cache.path}/${name}`],
    ['uses: ./ ', `uses: ./${actionFolder} `],
    [`'${DEFAULT_INBOX_LABEL}')`, `'${inboxLabel(settings).replaceAll("'", "''")}')`],
  ];
  const body = changes
    .reduce((text, [from, to]) => text.split(from).join(to), shipped(workflowPath(model)))
    .replaceAll('\r\n', '\n')
    .replace(/^(#.*\n)+/, '')
    .replace(/^name: .*/, () => `name: ${sourceTitle(name, settings.type)} monitor`)
    .replace(/^( +)source: .*/m, (_, indent: string) => inputs.map((input) => indent + input).join('\n'));
  return `# Runs the source "${name}" daily, once the repository variable ${switchOf(name)} is "on".\n${body}`;
}

export function issueFormText(settings: CommonSettings): string {
  const label = inboxLabel(settings);
  const form = shipped(ISSUE_FORM);
  return label === DEFAULT_INBOX_LABEL
    ? form
    : form.replace(/^labels: .*/m, () => `labels: [${JSON.stringify(label)}]`);
}
