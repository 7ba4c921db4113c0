// Opens everything that a run needs. Any error in the set-up is found here, before the first write.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { lastSunday } from '../base/dates';
import { messageOf, SetupError } from '../base/errors';
import type { World } from '../base/world';
import { openRepository } from '../github/repository';
import { loadManual } from '../manual/load';
import { MeaningJudge } from '../match/judges/meaning/judge';
import { createMatcher } from '../match/matcher';
import { Pipeline } from '../match/pipeline';
import { LocalModels } from '../models/local';
import type { Mode } from '../sources/source';
import type { SourceState } from '../state/format';
import { SavedState } from '../state/saved-state';
import type { Store } from '../state/store';
import { DEFAULT_CONFIG_PATH, loadConfig } from './config/load';
import type { Config } from './config/schema';
import type { Reader, Run } from './context';
import { withRecordedGitHub } from './fixtures/github';
import { recordedWorld } from './fixtures/world';
import { llmOpener, LlmQueue } from './llm-queue';
import type { RunMode } from './mode';
import { Outbox } from './outbox/outbox';
import { withDatesUpTo } from './outbox/section';
import { createPresenter } from './presenter';
import { parseNow } from './real-world';
import { Results } from './results';
import { type ConfiguredSource, renamesIn, sectionFor, selectSources, sourceOpener } from './sources';
import { TextCache } from './text-cache';

export interface RunOptions {
  mode: RunMode;
  /** Names, separated by commas. Empty for all enabled sources. */
  source: string;
  config: string;
  dryRun: boolean;
  fixtures: string | undefined;
  now: string | undefined;
}

/** Loads the configuration, and gives the run its time. With fixtures, the world is the recorded one. */
function openWorld(
  real: World,
  options: RunOptions,
  fixtures: string | undefined,
): { world: World; config: Config } {
  const base = fixtures === undefined ? real : recordedWorld(fixtures, real);
  const usesOwnConfig =
    fixtures !== undefined &&
    options.config === DEFAULT_CONFIG_PATH &&
    existsSync(join(fixtures, 'config.yaml'));
  const cwd = usesOwnConfig ? fixtures : real.cwd;
  const world = { ...base, cwd, now: options.now ? parseNow(options.now) : base.now };
  return { world, config: loadConfig(cwd, usesOwnConfig ? 'config.yaml' : options.config) };
}

/** Chooses how to read a source. A daily run resumes an interrupted backfill, and reads nothing if none was started. */
function readingMode(section: SourceState, mode: Mode): Mode | undefined {
  if (mode === 'backfill' || section.digestedThrough !== undefined) return mode;
  return section.backfilling === true || section.cursor !== undefined ? 'backfill' : undefined;
}

/** Adds a source to the run and returns its reading mode. If it is not to be read, the results say why. */
function addSource(
  source: ConfiguredSource,
  store: Store,
  results: Results,
  runMode: RunMode,
  now: Date,
): Mode | undefined {
  const { name, off, type } = source;
  const stored = store.sections.get(name);
  if (runMode === 'commands') {
    if (stored) results.add(name, 'ok');
    return undefined;
  }
  const section = withDatesUpTo(sectionFor(source, stored, now), now);
  if (type.startsWithoutBackfill && runMode !== 'backfill') section.digestedThrough ??= lastSunday(now);
  const mode = off === undefined ? readingMode(section, runMode) : undefined;
  if (mode) {
    results.add(name, 'ok');
    store.putSection(name, { ...section, backfilling: mode === 'backfill' ? true : undefined });
  } else if (off === undefined) {
    const message = `Its backfill is not complete, so nothing is read. Run the backfill first: start the workflow with mode "backfill", or use "aurora-monitor run --mode backfill --source ${name}".`;
    results.add(name, 'needs-backfill', message);
  } else results.add(name, 'off', off);
  return mode;
}

/** Returns a handler for a read that the run cannot begin without. */
function unreadable(what: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof SetupError) throw cause;
    throw new Error(`${what}: ${messageOf(cause)}. Nothing was changed; try again later.`, { cause });
  };
}

/** Prepares a run. `run` is absent where every source is off or waits for its backfill. */
export async function prepare(real: World, options: RunOptions): Promise<{ run?: Run; results: Results }> {
  const fixtures = options.fixtures === undefined ? undefined : resolve(real.cwd, options.fixtures);
  const { world, config } = openWorld(real, options, fixtures);
  const selected = selectSources(config, options.source, world);
  const manual = loadManual(resolve(world.cwd, config.manual.path), config.manual);
  const gitHubWorld = fixtures ? withRecordedGitHub(fixtures, world, config) : world;
  const repository = await openRepository(gitHubWorld, config);
  const loading = SavedState.load(repository.files, config.state.path, world.now, renamesIn(config));
  const saved = await loading.catch(unreadable('The state could not be read'));
  const outbox = new Outbox(saved, manual, world.now);

  const dryRun = options.dryRun || fixtures !== undefined;
  const results = new Results(world.log);
  const open = sourceOpener(world, config, manual, repository.issues, () => outbox.sections);
  const opened = selected.flatMap((configured) => {
    const mode = addSource(configured, outbox, results, options.mode, world.now);
    return mode ? { ...configured, mode, source: open(configured) } : [];
  });
  if (results.active.length === 0) return { results };

  const { label, required } = config.issues;
  const issues = await repository.issues.listOpen(label).catch(unreadable('The issues could not be listed'));
  if (issues.length === 0 && required)
    world.log.warn(`No open issue has the label "${label}", so nothing can match. Check issues.label.`);
  const matcher = createMatcher({ manual, issues, settings: config });
  const { meaning, meaning_minutes: minutes, llm } = config.match;
  const models = meaning ? [new LocalModels(real, { minutes, offline: fixtures !== undefined })] : [];
  const judges = models.map((each) => new MeaningJudge(matcher.indexes, each));
  for (const name of llm?.sources?.filter((each) => !config.sources[each]) ?? [])
    world.log.warn(
      `match.llm.sources has "${name}", which is no source's name. Use the names under "sources:".`,
    );
  // A run on fixtures has no network, and starts no command either.
  const openLlm = llm && !fixtures ? llmOpener(world, llm, matcher) : undefined;
  const readers = opened.map(({ name, log, mode, source, settings }): Reader => {
    const cache = new TextCache(resolve(world.cwd, config.cache.path), name, settings.formerly, dryRun);
    const queue = new LlmQueue(openLlm?.(name, source, cache), { name, cache, outbox, config, world });
    const postedRows = { week: new Map(), backfill: new Map() };
    return { name, log, mode, source, cache, llm: queue, before: outbox.section(name), postedRows };
  });
  const run: Run = {
    world,
    config,
    mode: options.mode,
    dryRun,
    onlyEstimates: dryRun && options.mode === 'backfill',
    repository,
    manual,
    matcher,
    pipeline: new Pipeline(matcher.indexes, judges, world.log.warn),
    openIssues: new Map(issues.map((issue) => [issue.number, issue])),
    readers,
    presenterFor: (source, shown = manual) =>
      createPresenter(source, { cwd: world.cwd, config, manual: shown, fileUrl: repository.fileUrl }),
    outbox,
    results,
  };
  return { run, results };
}
