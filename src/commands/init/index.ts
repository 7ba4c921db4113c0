import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { dump } from 'js-yaml';
import { DEFAULT_CONFIG_PATH, loadConfig } from '../../run/config/load';
import { configSchema } from '../../run/config/schema';
import { parseYaml } from '../../base/yaml-file';
import { SetupError } from '../../base/errors';
import { channelIds, CHOICES, type Choices, configText, namesSource, SCHEMA_FILE } from './choices';
import { actionFolderIn, type FileOutcome, type FileSet, isTaken, runnerFiles, writeMissing } from './files';
import { nextSteps } from './next-steps';
import { askForChoices, askForPreset } from './questions';
import { PRESET_FOLDER, presetFiles, presetFits, shipped } from './shipped';
import { dayOf } from '../../base/dates';
import { jsonLine } from '../../base/json';
import { oneLine } from '../../base/safe-text';
import { youtubeSettings } from '../../sources/youtube/settings';
import type { World } from '../../base/world';
import type { CommandDefinition } from '../command';
import { openDialogue } from '../input';
import { configOption, jsonOption } from '../options';

interface Flags extends Choices {
  preset?: boolean;
  yes?: boolean;
  dir?: string;
  dryRun?: boolean;
  config?: string;
  json?: boolean;
}

const hasChoices = (flags: Flags): boolean => CHOICES.some((choice) => flags[choice] !== undefined);

function checkPreset(flags: Flags): void {
  if (flags.preset && hasChoices(flags))
    throw new SetupError('A preset is copied as it is. Leave out the other settings, and edit the copy.');
}

async function choose(world: World, flags: Flags): Promise<Choices | 'preset'> {
  if (flags.preset) return 'preset';
  if (namesSource(flags)) return flags;
  const isPresetLikely = !hasChoices(flags) && presetFits(world.cwd);
  if (flags.yes) return isPresetLikely ? 'preset' : flags;
  const dialogue = openDialogue();
  try {
    if (isPresetLikely && (await askForPreset(dialogue, world.log))) return 'preset';
    return await askForChoices(dialogue, world.log, flags);
  } finally {
    dialogue.close();
  }
}

/** A new configuration, and the files that it names. */
function settingsFiles(world: World, chosen: Choices | 'preset', configPath: string): FileSet {
  if (chosen === 'preset') {
    const beside = presetFiles().map((path) => [path, shipped(path)] as const);
    return new Map([[configPath, shipped(DEFAULT_CONFIG_PATH)], ...beside]);
  }
  const files = new Map([[configPath, configText(chosen)]]);
  if (chosen.youtube !== undefined) {
    const channels = channelIds(chosen).map((id) => ({ id, added: dayOf(world.now), active: true }));
    files.set(youtubeSettings.parse({ type: 'youtube' }).channels, dump({ channels }));
  }
  return files;
}

/** From the root of the repository, since the workflows name it. */
function configPathIn(root: string, typed: string = DEFAULT_CONFIG_PATH): string {
  const path = relative(root, resolve(root, typed));
  if (path === '' || path.split(sep)[0] === '..' || isAbsolute(path))
    throw new SetupError(`--config must name a file inside ${root}, where the workflows can read it.`);
  return path.split(sep).join('/');
}

function describe(outcomes: readonly FileOutcome[], steps: readonly string[], dryRun: boolean): string {
  const wording = (path: string): Record<FileOutcome['outcome'], string> => ({
    written: `${dryRun ? 'Would write' : 'Wrote'} ${path}`,
    same: `Kept ${path}`,
    kept: `Kept ${path}, which differs. For a new one, delete it and run "init" again.`,
  });
  return [
    ...outcomes.map(({ path, outcome }) => wording(path)[outcome]),
    '',
    'Next:',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
  ]
    .map(oneLine)
    .join('\n');
}

async function init(world: World, flags: Flags): Promise<void> {
  const root = world.cwd;
  const configPath = configPathIn(root, flags.config);
  checkPreset(flags);
  const hasConfig = isTaken(root, configPath);
  if (hasConfig && (flags.preset || hasChoices(flags)))
    world.log.warn(`${configPath} exists, so it counts and the settings given here do not. Edit it by hand.`);
  const settings: FileSet = hasConfig
    ? new Map<string, string>()
    : settingsFiles(world, await choose(world, flags), configPath);
  const text = settings.get(configPath);
  const config =
    text === undefined ? loadConfig(root, configPath) : parseYaml(configPath, text, configSchema);

  const layout = { config, configPath, actionFolder: actionFolderIn(root) };
  if (layout.actionFolder)
    world.log.info(`The repository has an Action of its own, so this one is in ${layout.actionFolder}.`);
  const files = new Map([
    ...settings,
    [posix.join(posix.dirname(configPath), SCHEMA_FILE), shipped(`${PRESET_FOLDER}/${SCHEMA_FILE}`)],
    ...runnerFiles(layout),
  ]);
  const dryRun = flags.dryRun ?? false;
  const outcomes = writeMissing(root, files, dryRun);
  if (hasConfig) outcomes.unshift({ path: configPath, outcome: 'same' });

  const steps = nextSteps(layout);
  const pathsThat = (...kinds: FileOutcome['outcome'][]): string[] =>
    outcomes.filter(({ outcome }) => kinds.includes(outcome)).map(({ path }) => path);
  const result = {
    written: pathsThat('written'),
    kept: pathsThat('same', 'kept'),
    differing: pathsThat('kept'),
  };
  world.print(flags.json ? jsonLine({ dryRun, ...result, next: steps }) : describe(outcomes, steps, dryRun));
}

export const initCommand: CommandDefinition = (program, { world }) => {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  program
    .command('init')
    .description('Write a configuration, workflows and the Action into a repository. It overwrites nothing.')
    .option('--preset', 'copy the set-up that ships with the monitor')
    .option('--manual <dir>', "the manual's folder (default: .)")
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
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--dir <dir>', "the repository's root (default: the working directory)")
    .option('--dry-run', 'list the files, and write nothing')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: Flags) => init({ ...world, cwd: resolve(world.cwd, flags.dir ?? '') }, flags));
};
