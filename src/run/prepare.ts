// Everything that can be wrong with the set-up comes to light here, before any write.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_CONFIG_PATH, loadConfig } from './config/load';
import type { Config } from './config/schema';
import { messageOf, SetupError } from '../base/errors';
import { recordedRepository } from './fixtures/repository';
import { recordedWorld } from './fixtures/world';
import { type Draft, withoutWrites } from '../github/dry-run';
import { openRepository } from '../github/repository';
import type { Issue, Repository } from '../github/types';
import { lastSunday } from '../base/dates';
import { loadManual } from '../manual/load';
import { createMatcher } from '../match/matcher';
import { parseNow } from './real-world';
import { createPresenter } from './presenter';
import type { Mode } from '../sources/source';
import type { SourceState } from '../state/format';
import { Store } from '../state/store';
import type { World } from '../base/world';
import type { ActiveSource, Run, SourceResult } from './context';
import { type ConfiguredSource, sectionFor, selectSources, sourceOpener } from './sources';
import { TextCache } from './text-cache';

export interface RunOptions {
  mode: Mode;
  /** Names, separated by commas. Empty for all enabled sources. */
  source: string;
  config: string;
  dryRun: boolean;
  fixtures: string | undefined;
  now: string | undefined;
}

interface Setting {
  world: World;
  config: Config;
  connect: () => Promise<Repository>;
}

function settingFor(real: World, options: RunOptions, drafts: Draft[]): Setting {
  const folder = options.fixtures === undefined ? undefined : resolve(real.cwd, options.fixtures);
  const base = folder === undefined ? real : recordedWorld(folder, real);
  const usesOwnConfig =
    folder !== undefined && options.config === DEFAULT_CONFIG_PATH && existsSync(join(folder, 'config.yaml'));
  const world = {
    ...base,
    cwd: usesOwnConfig ? folder : real.cwd,
    now: options.now ? parseNow(options.now) : base.now,
  };
  const config = loadConfig(world.cwd, usesOwnConfig ? 'config.yaml' : options.config);
  const connect = async (): Promise<Repository> => {
    if (folder !== undefined) return withoutWrites(recordedRepository(folder, world, config), drafts);
    const repository = await openRepository(world, config);
    return options.dryRun ? withoutWrites(repository, drafts) : repository;
  };
  return { world, config, connect };
}

/** A source's result before it has run. One that cannot run is told so here. */
function firstResult({ name, off, log }: ConfiguredSource, section: SourceState, mode: Mode): SourceResult {
  const result = { name, scanned: 0, matched: 0, triaged: 0, comments: 0, waiting: 0 };
  if (off !== undefined) {
    log.warn(`Off. ${off}`);
    return { ...result, status: 'off', messages: [off] };
  }
  if (mode === 'backfill' || section.digestedThrough !== undefined)
    return { ...result, status: 'ok', messages: [] };
  const message = `Its backfill is not complete, so nothing is read. Run the backfill first: start the workflow with mode "backfill", or use "aurora-monitor run --mode backfill --source ${name}".`;
  log.warn(message);
  return { ...result, status: 'needs-backfill', messages: [message] };
}

function unreadable(what: string, cause: unknown): Error {
  return new Error(`${what}: ${messageOf(cause)}. Nothing was changed; try again later.`, { cause });
}

async function listIssues({ world, config }: Setting, repository: Repository): Promise<Issue[]> {
  const { label } = config.issues;
  const issues = await repository.issues.listOpen(label).catch((error: unknown) => {
    throw unreadable('The issues could not be listed', error);
  });
  if (issues.length === 0)
    world.log.warn(`No open issue has the label "${label}", so nothing can match. Check issues.label.`);
  return issues;
}

/** Gives no run where every source is off or waits for its backfill. */
export async function prepare(
  real: World,
  options: RunOptions,
  drafts: Draft[],
): Promise<{ run?: Run; results: SourceResult[] }> {
  const setting = settingFor(real, options, drafts);
  const { world, config } = setting;
  const selected = selectSources(config, options.source, world);
  const manual = loadManual(resolve(world.cwd, config.manual.path), config.manual);
  const repository = await setting.connect();
  const store = await Store.open(repository.files, config.state.path, world.now).catch((error: unknown) => {
    throw error instanceof SetupError ? error : unreadable('The state could not be read', error);
  });

  const candidates = selected.map((configured) => {
    const section = sectionFor(configured, store.sections.get(configured.name), world.now);
    if (configured.type.startsWithoutBackfill && options.mode !== 'backfill')
      section.digestedThrough ??= lastSunday(world.now);
    const result = firstResult(configured, section, options.mode);
    if (result.status === 'ok') store.take(configured.name, section);
    return { configured, section, result };
  });
  const open = sourceOpener(world, config, manual, repository.issues, store.sections);
  const sources = candidates
    .filter(({ result }) => result.status === 'ok')
    .map(({ configured, section, result }): ActiveSource => ({
      name: configured.name,
      log: configured.log,
      section,
      result,
      source: open(configured),
      presenter: createPresenter(configured.name, {
        cwd: world.cwd,
        config,
        manual,
        fileUrl: repository.fileUrl,
      }),
      cache: new TextCache(resolve(world.cwd, config.cache.path), configured.name),
      metAgain: [],
    }));
  const results = candidates.map(({ result }) => result);
  if (sources.length === 0) return { results };

  const issues = await listIssues(setting, repository);
  const run: Run = {
    world,
    config,
    mode: options.mode,
    dryRun: options.dryRun || options.fixtures !== undefined,
    repository,
    store,
    matcher: createMatcher({ manual, issues, settings: config }),
    openIssues: new Map(issues.map((issue) => [issue.number, issue])),
    sources,
    undelivered: [],
  };
  return { run, results };
}
