import { rmSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { SetupError } from '../../base/errors';
import type { World } from '../../base/world';
import { parseYaml } from '../../base/yaml-file';
import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import { configSchema } from '../../run/config/schema';
import { SOURCE_TYPES } from '../../sources/registry';
import { type CommandDefinition, configOption, jsonOption, type SharedFlags } from '../command';
import { type InitChoices, llmSettingsOf, namesSetting, type NewConfig, settingsFiles } from './choices';
import { exists, writeText } from './disk';
import { planJekyllExcludes } from './jekyll';
import { featureAdvice, nextSteps, setupAdvice } from './next-steps';
import { actionFolderIn, placeWorkflows, remoteActionIn } from './placement';
import { type FileChange, planManagedFiles, writeIfAbsent } from './plan';
import { choose } from './questions';
import { formatResult, formatResultAsJson } from './result';
import type { Workflow } from './workflows';

interface InitFlags extends InitChoices, SharedFlags {
  preset?: boolean;
  update?: boolean;
  yes?: boolean;
  dir?: string;
}

/** Returns what a new configuration is to have, or undefined if there is one already. */
async function newConfig(world: World, flags: InitFlags, configPath: string): Promise<NewConfig | undefined> {
  if (flags.preset && namesSetting(flags))
    throw new SetupError('A preset is copied as it is. Leave out the other settings, and edit the copy.');
  if (exists(world.cwd, configPath)) {
    if (flags.preset || namesSetting(flags) || llmSettingsOf(flags))
      world.log.warn(
        `${configPath} exists, so it counts and the settings given here do not. Edit it by hand.`,
      );
    return undefined;
  }
  if (flags.update)
    throw new SetupError(
      `There is no ${configPath}, so nothing to update. Run "init" without --update, or name yours with --config.`,
    );
  return flags.preset ? { choices: flags } : choose(world, flags, flags.yes);
}

/** Returns the configuration's path relative to the repository's root, because the workflows need it in that form. */
function configPathIn(root: string, typed: string = DEFAULT_CONFIG_PATH): string {
  const path = relative(root, resolve(root, typed));
  if (path === '' || path.split(sep)[0] === '..' || isAbsolute(path))
    throw new SetupError(`--config must name a file inside ${root}, where the workflows can read it.`);
  return path.split(sep).join('/');
}

/** Says why a workflow is not to be written: it does not exist yet, and its source cannot run. */
function whySkipped(world: World, { source, present }: Workflow): string | undefined {
  if (!source || present !== undefined) return undefined;
  const why = SOURCE_TYPES[source.settings.type]?.whyOff?.(source.settings, world);
  return why && `${source.name} has no workflow until "init" finds that it can run. ${why}`;
}

function apply(root: string, changes: readonly FileChange[]): void {
  for (const { path, outcome, text } of changes) {
    if (outcome === 'removed') rmSync(resolve(root, path));
    else if (text !== undefined) writeText(root, path, text);
  }
}

async function init(world: World, flags: InitFlags): Promise<void> {
  const root = world.cwd;
  const { update = false, dryRun = false } = flags;
  const configPath = configPathIn(root, flags.config);
  const chosen = await newConfig(world, flags, configPath);
  const settings = chosen ? settingsFiles(chosen, configPath, world.now) : new Map<string, string>();
  const text = settings.get(configPath);
  const config =
    text === undefined ? loadConfig(root, configPath) : parseYaml(configPath, text, configSchema);

  const all = placeWorkflows(root, config);
  // A source that the user has just chosen gets its workflow, since its secrets may exist only on GitHub.
  const workflows = all.filter((workflow) => chosen?.found ?? !whySkipped(world, workflow));
  const [actionFolder, remoteAction] = [actionFolderIn(root), remoteActionIn(all)];
  const layout = { root, config, configPath, actionFolder, remoteAction, workflows };
  const changes: FileChange[] = [
    ...(chosen ? [] : [{ path: configPath, outcome: 'same' as const }]),
    ...[...settings].map(([path, content]) => writeIfAbsent(root, path, content)),
    ...planManagedFiles(layout, update),
  ];
  const paths = changes.map(({ path }) => path);
  changes.push(...planJekyllExcludes(layout, paths));
  const advice = [
    ...all.flatMap((workflow) => (workflows.includes(workflow) ? [] : (whySkipped(world, workflow) ?? []))),
    ...(update ? [] : setupAdvice(layout, chosen?.found?.changelog)),
    ...featureAdvice(layout),
  ];
  if (!dryRun) apply(root, changes);

  const result = { found: chosen?.found, changes, advice, steps: nextSteps(layout, update), dryRun };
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
    .action((flags: InitFlags) => init({ ...world, cwd: resolve(world.cwd, flags.dir ?? '') }, flags));
};
