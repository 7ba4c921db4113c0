// This file turns what a new user has chosen, by flags or by answers, into a configuration.
import { posix } from 'node:path';
import { dump } from 'js-yaml';
import { dayOf } from '../../base/dates';
import { DEFAULT_CONFIG_PATH } from '../../run/config/load';
import { configSchema } from '../../run/config/schema';
import { PLAIN_ERRORS } from '../../base/yaml-file';
import { SetupError } from '../../base/errors';
import { targetOf } from '../../sources/youtube/links';
import { youtubeSettings } from '../../sources/youtube/settings';
import type { RepositorySurvey } from './project';
import { presetFiles, readShippedFile, SCHEMA_FILE } from './shipped';

export interface InitChoices {
  manual?: string;
  manualVersion?: string;
  label?: string;
  category?: string;
  stateBranch?: string;
  forum?: string;
  forumType?: string;
  /** Each entry is `USER` or `USER=Name`. */
  developer?: string[];
  /** This is true when the user will add the channels later. */
  youtube?: string | true;
  reddit?: string;
  discord?: string;
  feed?: string;
  inbox?: boolean;
  changelog?: string;
  /** This is the address of a language model's endpoint. */
  llm?: string;
  llmModel?: string;
  llmCommand?: string;
}

const SOURCE_FLAGS = ['forum', 'youtube', 'reddit', 'discord', 'feed', 'inbox', 'changelog'] as const;
const OTHER_FLAGS = [
  'manual',
  'manualVersion',
  'label',
  'category',
  'stateBranch',
  'forumType',
  'developer',
] as const;

const HEADER = `# yaml-language-server: $schema=${SCHEMA_FILE}
# After adding a source here, run "aurora-monitor init" again for its workflow, then "aurora-monitor doctor".
`;

const splitList = (typed: string): string[] => typed.split(/[\s,]+/).filter(Boolean);

export function namesSource(choices: InitChoices): boolean {
  return SOURCE_FLAGS.some((choice) => choices[choice] !== undefined);
}

/** Tests for any choice that the preset has made already, which is all but the language model. */
export function namesSetting(choices: InitChoices): boolean {
  return namesSource(choices) || OTHER_FLAGS.some((choice) => choices[choice] !== undefined);
}

function forumOf({ forum, forumType, developer = [] }: InitChoices): object | undefined {
  if (forum === undefined) {
    if (forumType === undefined && developer.length === 0) return undefined;
    throw new SetupError('--forum-type and --developer describe a forum. Give its address with --forum.');
  }
  const type = forumType?.trim().toLowerCase() ?? (/\/index\.php/i.test(forum) ? 'smf' : 'discourse');
  if (type !== 'discourse' && type !== 'smf')
    throw new SetupError(`The forum's type "${type}" is unknown. Use discourse or smf.`);
  const developers = developer.map((typed) => {
    const [user = '', ...name] = typed.split('=');
    return [user.trim(), name.join('=').trim() || user.trim()] as const;
  });
  return { type, url: forum, developers: Object.fromEntries(developers) };
}

function channelIds({ youtube }: InitChoices): string[] {
  return splitList(typeof youtube === 'string' ? youtube : '').map((typed) => {
    const target = targetOf(typed);
    if (target?.kind === 'channel') return target.id;
    throw new SetupError(
      `"${typed}" is no channel's id ("UC" and 22 more characters). Give that, or add a @handle later with "aurora-monitor channels add".`,
    );
  });
}

function sourcesOf(choices: InitChoices): object {
  const { youtube, reddit, discord, feed, inbox, changelog } = choices;
  const sources = Object.entries({
    forum: forumOf(choices),
    youtube: youtube === undefined ? undefined : { type: 'youtube' },
    reddit: reddit === undefined ? undefined : { type: 'reddit', subreddits: splitList(reddit) },
    discord: discord === undefined ? undefined : { type: 'discord', channels: splitList(discord) },
    feed: feed === undefined ? undefined : { type: 'feed', url: feed },
    changelog: changelog === undefined ? undefined : { type: 'changelog', path: changelog },
    inbox: inbox ? { type: 'inbox' } : undefined,
  }).filter(([, settings]) => settings !== undefined);
  // The inbox is the one source that needs no address.
  return sources.length > 0 ? Object.fromEntries(sources) : { inbox: { type: 'inbox' } };
}

export function llmSettingsOf({ llm: url, llmModel: model, llmCommand }: InitChoices): object | undefined {
  if ((url ?? model ?? llmCommand) === undefined) return undefined;
  return { url, model, command: llmCommand === undefined ? undefined : [llmCommand] };
}

/**
 * Returns the text of a new configuration file.
 * @throws SetupError if a choice is not valid in a configuration
 */
export function configText(choices: InitChoices, found?: RepositorySurvey): string {
  const { manual, issues, digest, state } = configSchema.parse({});
  const { forms = [], claims = [] } = found ?? {};
  const { inText, entry, heading } = found?.citation ?? {};
  const folder = found?.folder ?? choices.manual ?? manual.path;
  // A changelog among the pages tells of the past, so it must not be checked against itself.
  const changelogPage = choices.changelog && posix.relative(folder, choices.changelog);
  const isPage =
    changelogPage && !changelogPage.startsWith('..') && !manual.exclude.includes(`/${changelogPage}`);
  const isChangelogOnly = choices.changelog !== undefined && claims.length === 0;
  const document = {
    manual: {
      path: folder,
      version: choices.manualVersion,
      terms: [],
      exclude: isPage ? [...manual.exclude, `/${changelogPage}`] : undefined,
      markers: forms.length > 0 ? forms.map(({ example }) => example) : undefined,
      reference_headings: heading && !manual.reference_headings.includes(heading) ? [heading] : undefined,
    },
    issues: {
      label: choices.label ?? issues.label,
      required: isChangelogOnly || claims.some((claim) => claim.issues.length === 0) ? false : undefined,
    },
    match: { meaning: true, llm: llmSettingsOf(choices) },
    citation: { in_text: inText, entry },
    settle: { pull_requests: true, checklists: true, corrections: true },
    digest: { category: choices.category ?? digest.category },
    state: { path: state.path, branch: choices.stateBranch },
    sources: sourcesOf(choices),
  };
  channelIds(choices);
  const [problem] = configSchema.safeParse(document, PLAIN_ERRORS).error?.issues ?? [];
  if (problem) {
    const found = typeof problem.input === 'string' ? ` (found "${problem.input}")` : '';
    throw new SetupError(`${problem.path.join('.')} ${problem.message}${found}. Nothing was written.`);
  }
  const groups = Object.entries(document).map(([key, value]) =>
    dump({ [key]: value }, { skipInvalid: true }),
  );
  return HEADER + groups.join('\n');
}

/** These are the user's decisions for a new configuration. There is no survey if it is the preset. */
export interface NewConfig {
  choices: InitChoices;
  found?: RepositorySurvey;
}

/** Returns the texts of a new configuration and of the files that it names, by path. */
export function settingsFiles({ choices, found }: NewConfig, path: string, now: Date): Map<string, string> {
  if (!found) {
    // The language model is the one choice that is added to the preset.
    const llm = llmSettingsOf(choices);
    const preset = readShippedFile(DEFAULT_CONFIG_PATH);
    const text = llm
      ? preset.replace(/^match:\n/m, () => dump({ match: { llm } }, { skipInvalid: true }))
      : preset;
    return new Map([[path, text], ...presetFiles().map((file) => [file, readShippedFile(file)] as const)]);
  }
  const files = new Map([[path, configText(choices, found)]]);
  if (choices.youtube !== undefined) {
    const channels = channelIds(choices).map((id) => ({ id, added: dayOf(now), active: true }));
    files.set(youtubeSettings.parse({ type: 'youtube' }).channels, dump({ channels }));
  }
  return files;
}
