import { dayOf } from '../base/dates';
import { SetupError } from '../base/errors';
import { type Log, prefixed } from '../base/log';
import { once } from '../base/once';
import { unknownWord } from '../base/suggest';
import type { World } from '../base/world';
import { createFetcher } from '../http/fetcher';
import { subjectNames } from '../manual/subject';
import type { Manual } from '../manual/types';
import { type AnySourceType, SOURCE_TYPES } from '../sources/registry';
import type { CommonSettings, Source, SourceContext } from '../sources/source';
import { describeFault, RESTORE_CURE } from '../state/codec';
import { emptySourceState, type SourceState } from '../state/format';
import type { Renames } from '../state/renames';
import type { Config } from './config/schema';

export interface ConfiguredSource {
  name: string;
  type: AnySourceType;
  settings: CommonSettings;
  /** This log names the source in each line. */
  log: Log;
  /** The reason why it cannot run, if there is one. */
  off: string | undefined;
}

/** Returns the sources that a comma-separated list names, or all enabled ones if it is empty. */
export function selectSources(config: Config, names: string, world: World): ConfiguredSource[] {
  const known = Object.keys(config.sources);
  if (known.length === 0) throw new SetupError('The configuration has no sources. Add one under "sources:".');
  const asked = names.split(/[\s,]+/).flatMap((typed) => {
    const name = known.find((each) => each.toLowerCase() === typed.toLowerCase());
    if (!name && typed !== '') throw new SetupError(`${unknownWord('source', typed, known)}.`);
    return name ?? [];
  });
  return Object.entries(config.sources).flatMap(([name, settings]) => {
    const type = SOURCE_TYPES[settings.type];
    if (!type || !(asked.length > 0 ? asked.includes(name) : settings.enabled)) return [];
    const off = settings.enabled
      ? type.whyOff?.(settings, world)
      : 'The configuration gives it "enabled: false".';
    return { name, type, settings, off, log: prefixed(world.log, name) };
  });
}

export function renamesIn({ sources }: Config): Renames {
  const renames = Object.entries(sources).flatMap(([name, { formerly = [] }]) =>
    formerly.map((former) => [former, name] as const),
  );
  for (const [former, name] of renames) {
    if (Object.hasOwn(sources, former))
      throw new SetupError(
        `sources.${name}.formerly names "${former}", which is still a source. Take out one of the two.`,
      );
  }
  return new Map(renames);
}

/** Returns a source's stored section with its cursor validated, or reset if the source's type has changed. */
export function sectionFor(
  { name, type, settings, log }: ConfiguredSource,
  stored: SourceState | undefined,
  now: Date,
): SourceState {
  const section = stored ?? emptySourceState(settings.type, dayOf(now));
  if (section.type !== settings.type) {
    log.warn(
      `Its type has changed from ${section.type} to ${settings.type}, so it needs a new backfill. Its outbox is kept.`,
    );
    return {
      ...section,
      type: settings.type,
      cursor: undefined,
      digestedThrough: undefined,
      backfilling: undefined,
      health: {},
    };
  }
  const cursor = type.cursor.optional().safeParse(section.cursor);
  if (!cursor.success) {
    throw new SetupError(
      `The state of "${name}" is corrupt (cursor.${describeFault(cursor.error)}). ${RESTORE_CURE}`,
    );
  }
  return { ...section, cursor: cursor.data };
}

/** Returns the function that opens a source. All sources share one fetcher, and so one pace for each host. */
export function sourceOpener(
  world: World,
  config: Config,
  manual: Manual,
  issues: SourceContext['issues'],
  sections: () => ReadonlyMap<string, SourceState>,
): (configured: ConfiguredSource) => Source<unknown> {
  const http = createFetcher(world, config.http);
  const subject = once(() => subjectNames(manual));
  const terms = {
    configured: config.manual.terms,
    glossary: manual.glossary.flatMap(({ term, expansion }) => (expansion ? [term, expansion] : term)),
    get subject(): string[] {
      return subject();
    },
  };
  const developers = Object.fromEntries(
    Object.values(config.sources).flatMap((each) => Object.entries(each.developers ?? {})),
  );
  return ({ name, type, settings, log }) =>
    type.open(settings, {
      name,
      world: { ...world, log },
      http,
      issues,
      terms,
      developers,
      get leads(): string[] {
        return [...new Set([...sections().values()].flatMap((section) => section.leads))];
      },
    });
}
