import { rmSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { dump } from 'js-yaml';
import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import { configSchema } from '../../run/config/schema';
import { parseYaml } from '../../base/yaml-file';
import { SetupError } from '../../base/errors';
import {
  channelIds,
  CONFIG_FLAGS,
  type InitChoices,
  configText,
  llmSettingsOf,
  namesSource,
  presetText,
} from './choices';
import { exists, writeText } from './disk';
import { planJekyllExcludes } from './jekyll';
import { featureAdvice, nextSteps, setupAdvice, stepsAfterUpdate } from './next-steps';
import { actionFolderIn, type PlacedWorkflow, placeWorkflows, remoteActionIn } from './placement';
import { type FileChange, planManagedFiles, writeIfAbsent } from './plan';
import { pagesFolderIn, surveyRepository, type RepositorySurvey } from './project';
import { askForChoices, askForLlm, confirm } from './questions';
import { formatResult, formatResultAsJson } from './result';
import { presetFiles, matchesPreset, readShippedFile } from './shipped';
import { workflowsOf } from './workflows';
import { SOURCE_TYPES } from '../../sources/registry';
import { dayOf } from '../../base/dates';
import { youtubeSettings } from '../../sources/youtube/settings';
import type { World } from '../../base/world';
import type { CommandDefinition } from '../command';
import { openDialogue } from '../input';
import { configOption, jsonOption } from '../options';

interface Flags extends InitChoices {
  preset?: boolean;
  update?: boolean;
  yes?: boolean;
  dir?: string;
  dryRun?: boolean;
  config?: string;
  json?: boolean;
}

const PRESET_QUESTION = 'This looks like the manual that the shipped set-up is for. Use that preset?';

const hasConfigFlags = (flags: Flags): boolean => CONFIG_FLAGS.some((choice) => flags[choice] !== undefined);

function checkFlags(flags: Flags, configPath: string, hasConfig: boolean): void {
  if (flags.preset && hasConfigFlags(flags))
    throw new SetupError('A preset is copied as it is. Leave out the other settings, and edit the copy.');
  if (flags.update && !hasConfig)
    throw new SetupError(
      `There is no ${configPath}, so nothing to update. Run "init" without --update, or name yours with --config.`,
    );
}

/** These are the user's decisions for a new configuration. There is no survey if it is the preset. */
interface NewConfig {
  choices: InitChoices;
  found?: RepositorySurvey;
}

async function choose({ cwd, log }: World, flags: Flags): Promise<NewConfig> {
  if (flags.preset) return { choices: flags };
  const folder = pagesFolderIn(cwd);
  const isPresetLikely = !hasConfigFlags(flags) && matchesPreset(cwd);
  if (flags.yes || namesSource(flags)) {
    if (isPresetLikely) return { choices: flags };
    const found = surveyRepository(cwd, flags.manual ?? folder);
    return {
      choices: namesSource(flags) ? flags : { ...flags, inbox: true, changelog: found.changelog },
      found,
    };
  }
  const dialogue = openDialogue();
  try {
    if (isPresetLikely && (await confirm(dialogue, log, PRESET_QUESTION)))
      return { choices: await askForLlm(dialogue, log, flags) };
    const choices = await askForChoices(dialogue, log, flags, folder);
    const found = surveyRepository(cwd, choices.manual ?? folder);
    const markers = found.forms.map(({ example, count }) => `"${example}" (${count})`).join(', ');
    const isAgreed = markers === '' || (await confirm(dialogue, log, `Use the markers ${markers}?`));
    const { changelog } = found;
    if (changelog && (await confirm(dialogue, log, `Check the pages against each release in ${changelog}?`)))
      choices.changelog = changelog;
    return {
      choices: await askForLlm(dialogue, log, choices),
      found: isAgreed ? found : { ...found, forms: [], claims: [], chores: 0 },
    };
  } finally {
    dialogue.close();
  }
}

/** Returns the texts of a new configuration and of the files that it names, by path. */
function settingsFiles(world: World, chosen: NewConfig | undefined, configPath: string): Map<string, string> {
  if (chosen === undefined) return new Map();
  const { choices, found } = chosen;
  if (!found) {
    const beside = presetFiles().map((path) => [path, readShippedFile(path)] as const);
    return new Map([[configPath, presetText(readShippedFile(DEFAULT_CONFIG_PATH), choices)], ...beside]);
  }
  const files = new Map([[configPath, configText(choices, found)]]);
  if (choices.youtube !== undefined) {
    const channels = channelIds(choices).map((id) => ({ id, added: dayOf(world.now), active: true }));
    files.set(youtubeSettings.parse({ type: 'youtube' }).channels, dump({ channels }));
  }
  return files;
}

/** Returns the configuration's path relative to the repository's root, because the workflows need it in that form. */
function configPathIn(root: string, typed: string = DEFAULT_CONFIG_PATH): string {
  const path = relative(root, resolve(root, typed));
  if (path === '' || path.split(sep)[0] === '..' || isAbsolute(path))
    throw new SetupError(`--config must name a file inside ${root}, where the workflows can read it.`);
  return path.split(sep).join('/');
}

/** Says why a workflow is not to be written: it does not exist yet, and its source cannot run. */
function whySkipped(world: World, { source, path }: PlacedWorkflow): string | undefined {
  if (!source || exists(world.cwd, path)) return undefined;
  const why = SOURCE_TYPES[source.settings.type]?.whyOff?.(source.settings, world);
  return why && `${source.name} has no workflow until "init" finds that it can run. ${why}`;
}

function apply(root: string, changes: readonly FileChange[]): void {
  for (const { path, outcome, text } of changes) {
    if (outcome === 'removed') rmSync(resolve(root, path));
    else if (text !== undefined) writeText(root, path, text);
  }
}

async function init(world: World, flags: Flags): Promise<void> {
  const { cwd: root, log } = world;
  const { update = false, dryRun = false } = flags;
  const configPath = configPathIn(root, flags.config);
  const hasConfig = exists(root, configPath);
  checkFlags(flags, configPath, hasConfig);
  if (hasConfig && (flags.preset || hasConfigFlags(flags) || llmSettingsOf(flags)))
    log.warn(`${configPath} exists, so it counts and the settings given here do not. Edit it by hand.`);
  const chosen = hasConfig ? undefined : await choose(world, flags);
  const settings = settingsFiles(world, chosen, configPath);
  const text = settings.get(configPath);
  const config =
    text === undefined ? loadConfig(root, configPath) : parseYaml(configPath, text, configSchema);

  const all = placeWorkflows(root, workflowsOf(config));
  // A source that the user has just chosen gets its workflow, since its secrets may exist only on GitHub.
  const workflows = all.filter((workflow) => chosen?.found ?? !whySkipped(world, workflow));
  const layout = {
    config,
    configPath,
    actionFolder: actionFolderIn(root),
    remoteAction: remoteActionIn(root, all),
  };
  const ours: FileChange[] = [
    ...(hasConfig ? [{ path: configPath, outcome: 'same' as const }] : []),
    ...[...settings].map(([path, content]) => writeIfAbsent(root, path, content)),
    ...planManagedFiles(root, layout, workflows, update),
  ];
  const paths = ours.map(({ path }) => path);
  const changes = [...ours, ...planJekyllExcludes(root, layout, paths)];
  const advice = [
    ...all.flatMap((workflow) => (workflows.includes(workflow) ? [] : (whySkipped(world, workflow) ?? []))),
    ...(update ? [] : setupAdvice(root, layout, workflows, chosen?.found?.changelog)),
    ...featureAdvice(layout),
  ];
  const hasNewWorkflow = workflows.some(({ path }) => !exists(root, path));
  const steps = update ? stepsAfterUpdate(layout, hasNewWorkflow) : nextSteps(layout);
  if (!dryRun) apply(root, changes);

  const result = { found: chosen?.found, changes, advice, steps, dryRun };
  world.print(flags.json ? formatResultAsJson(result) : formatResult(result));
}

export const initCommand: CommandDefinition = (program, { world }) => {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  program
    .command('init')
    .description('Write a configuration, workflows and the Action into a repository.')
    .option('--update', 'renew the Action and the workflows, and keep your edits to them')
    .option('--preset', 'copy the set-up that ships with the monitor')
    .option('--manual <dir>', "the manual's folder (default: the site's pages, or .)")
    .option('--manual-version <version>', 'the version that the manual describes')
    .option('--label <name>', 'the label of the issues that track claims')
    .option('--category <name>', 'the Discussions category for digests')
    .option('--state-branch <name>', 'a branch for the state alone')
    .option('--forum <url>', 'watch this forum')
    .option('--forum-type <type>', 'discourse (default) or smf')
    .option('--developer <user=name>', "a developer's account on the forum; may be repeated", collect)
    .option('--youtube [channels]', "watch YouTube; the channels' ids, separated by commas")
    .option('--reddit <subreddits>', 'watch these subreddits, separated by commas')
    .option('--discord <channels>', "watch Discord; the channels' ids, separated by commas")
    .option('--feed <url>', 'watch this RSS or Atom feed')
    .option('--inbox', 'add an issue form for handing in evidence')
    .option('--changelog <file>', 'check the manual against each release in this file')
    .option('--llm <url>', 'judge with a language model at this OpenAI-compatible endpoint')
    .option('--llm-model <name>', "the language model's name")
    .option('--llm-command <program>', 'judge with a program that reads the question on standard input')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--dir <dir>', "the repository's root (default: the working directory)")
    .option('--dry-run', 'list the files, and write nothing')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: Flags) => init({ ...world, cwd: resolve(world.cwd, flags.dir ?? '') }, flags));
};
