import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { SOURCE_TYPES } from '../../sources/registry';
import { inboxLabel, type Layout, switchOf } from './workflows';

/** What only a person can do, in order. */
export function nextSteps({ config, configPath }: Layout): string[] {
  const sources = Object.entries(config.sources)
    .filter(([, { enabled }]) => enabled)
    .map(([name, settings]) => ({ name, settings, type: SOURCE_TYPES[settings.type] }));
  const configFlag = configPath === DEFAULT_CONFIG_PATH ? '' : ` --config ${configPath}`;
  const withHistory = sources.filter(({ type }) => !type?.startsWithoutBackfill).map(({ name }) => name);
  const ofSource = sources.flatMap(({ name, settings, type }) => {
    const secrets = type?.secrets?.join(' and ');
    if (settings.type === 'inbox') return `For ${name}, create the label "${inboxLabel(settings)}".`;
    if (settings.type === 'youtube')
      return `For ${name}, add channels with "aurora-monitor channels add CHANNEL${configFlag}". The secret ${secrets ?? ''} is optional.`;
    return secrets ? `For ${name}, add ${secrets} to the repository's secrets. It is off until then.` : [];
  });
  return [
    withHistory.length === 0 &&
      `To watch a forum, videos or a feed, add it under "sources:" in ${configPath}, and run "aurora-monitor init${configFlag}" again.`,
    `Switch on Discussions (Settings > General > Features), and create the open-ended category "${config.digest.category}".`,
    `Give the issues that track claims the label "${config.issues.label}".`,
    ...ofSource,
    `With GITHUB_TOKEN and GITHUB_REPOSITORY set, run "aurora-monitor doctor${configFlag}".`,
    'Commit and push these files.',
    withHistory.length > 0 &&
      `On the Actions tab, start these workflows once with the mode "backfill": ${withHistory.join(', ')}.`,
    sources.length > 0 &&
      `Switch each workflow on by setting its repository variable to "on" (Settings > Secrets and variables > Actions): ${sources.map(({ name }) => switchOf(name)).join(', ')}.`,
  ].filter((step) => typeof step === 'string');
}
