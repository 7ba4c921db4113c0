import { loadConfig } from '../run/config/load';
import { isDue } from '../ledger/finding';
import { addDays, dayOf, lastSunday } from '../base/dates';
import { jsonLine } from '../base/json';
import { parseNow } from '../run/real-world';
import { oneLine } from '../base/safe-text';
import { counted } from '../base/words';
import { dueDigests } from '../run/outbox/section';
import { describeWaiting } from '../run/read/notices';
import { type ConfiguredSource, selectSources } from '../run/sources';
import { emptySourceState, type SourceState } from '../state/format';
import { stalenessOf } from '../ledger/progress';
import type { World } from '../base/world';
import type { CommandDefinition } from './command';
import { configOption, jsonOption } from './options';
import { type Backlog, backlogOf, describeClaims } from './status-backlog';
import { openWorkspace } from './workspace';

interface Flags {
  source?: string;
  config?: string;
  now?: string;
  json?: boolean;
}

type HealthLabel = 'ok' | 'failing' | 'stale' | 'needs-backfill' | 'not-run' | 'off' | 'removed';

interface SourceStatus {
  name: string;
  type: string;
  health: HealthLabel;
  /** The health in words, with the next step where there is one. */
  message: string;
  lastSuccess: string | undefined;
  failingSince: string | undefined;
  outbox: { comments: { id: string; issue: number | undefined }[]; rows: number };
  due: { kind: 'week' | 'backfill'; day: string }[];
  nextDigest: string | undefined;
  undecided: string[];
  llm: SourceState['llm'];
}

const IDS_SHOWN = 10;

function healthOf(
  source: ConfiguredSource | undefined,
  section: SourceState,
  now: Date,
): [HealthLabel, string] {
  const { lastSuccess, failingSince, reason = '' } = section.health;
  if (!source) return ['removed', 'It is in the state but not in the configuration, so it is not run.'];
  const off = `Off. ${source.off ?? ''}`;
  if (!source.settings.enabled) return ['off', off];
  // Credentials that this machine lacks may well be set in the workflow, so the record counts first.
  if (failingSince) return ['failing', `Failing since ${failingSince}: ${reason}`];
  if (source.off !== undefined && !lastSuccess) return ['off', off];
  const hasBackfill = section.digestedThrough !== undefined && section.type === source.settings.type;
  if (!hasBackfill && !source.type.startsWithoutBackfill) {
    const command = `aurora-monitor run --mode backfill --source ${source.name}`;
    return [
      'needs-backfill',
      `Its backfill is not complete. Run "${command}", or its workflow in that mode.`,
    ];
  }
  if (!lastSuccess) return ['not-run', 'It has not run yet.'];
  const stale = stalenessOf(section, now);
  return stale ? ['stale', stale.message] : ['ok', `OK, last read on ${lastSuccess}.`];
}

function statusOf(
  name: string,
  source: ConfiguredSource | undefined,
  stored: SourceState | undefined,
  { waiting, now }: Pick<Backlog, 'waiting'> & { now: Date },
): SourceStatus {
  const section = stored ?? emptySourceState(source?.settings.type ?? '', dayOf(now));
  const [health, message] = healthOf(source, section, now);
  const isScheduled = source?.settings.enabled === true && section.digestedThrough !== undefined;
  return {
    name,
    type: source?.settings.type ?? section.type,
    health,
    message,
    lastSuccess: section.health.lastSuccess,
    failingSince: section.health.failingSince,
    outbox: {
      comments: section.findings.filter(isDue).map(({ id, match }) => ({ id, issue: match?.issue })),
      rows: section.findings.filter(({ listed }) => listed === undefined).length,
    },
    due: source?.settings.enabled
      ? dueDigests(name, section, now).map(({ kind, day }) => ({ kind, day }))
      : [],
    nextDigest: isScheduled ? dayOf(addDays(lastSunday(now), 7)) : undefined,
    undecided: waiting.filter((finding) => finding.source === name).map(({ id }) => id),
    llm: section.llm,
  };
}

function listFirstFew(entries: readonly string[]): string {
  if (entries.length === 0) return '';
  return ` (${entries.slice(0, IDS_SHOWN).join(', ')}${entries.length > IDS_SHOWN ? ', …' : ''})`;
}

function describeModel({ llm }: SourceStatus): string {
  if (!llm) return '';
  const [total, last] = [llm.tokens, llm.lastTokens ?? 0].map((tokens) => tokens.toLocaleString('en'));
  return `\n  Model:     ${oneLine(`${total} tokens spent, ${last} in the last run that asked. ${describeWaiting({ llm }) ?? ''}`)}`;
}

function describe(status: SourceStatus): string {
  const { name, type, message, outbox, due, nextDigest, undecided } = status;
  const heading = oneLine(`${name} (${type}): ${message}`) + describeModel(status);
  if (!nextDigest && outbox.rows + outbox.comments.length + undecided.length === 0) return heading;
  const issues = [...new Set(outbox.comments.map(({ issue }) => `#${issue ?? ''}`))];
  const digests = due.map(
    ({ kind, day }) => `the ${kind === 'week' ? 'digest' : "backfill's report"} of ${day}`,
  );
  return [
    heading,
    `  Outbox:    ${counted(outbox.comments.length, 'finding')} for a comment${listFirstFew(issues)}, ${counted(outbox.rows, 'row')} for a digest`,
    `  Due:       ${digests.join(' and ') || `nothing${nextDigest ? `; the next digest is on ${nextDigest}` : ''}`}`,
    `  Undecided: ${undecided.length}${listFirstFew(undecided)}`,
  ].join('\n');
}

async function status(world: World, flags: Flags): Promise<void> {
  const config = loadConfig(world.cwd, flags.config);
  const configured = selectSources(config, flags.source ?? Object.keys(config.sources).join(), world);
  const workspace = await openWorkspace(world, flags);
  const { store, stateFrom } = workspace;
  const { waiting, claims } = await backlogOf(workspace, world);
  const names = new Set([
    ...configured.map(({ name }) => name),
    ...(flags.source ? [] : store.sections.keys()),
  ]);
  const sources = [...names].map((name) =>
    statusOf(
      name,
      configured.find((source) => source.name === name),
      store.sections.get(name),
      { waiting, now: world.now },
    ),
  );
  world.print(
    flags.json
      ? jsonLine({ now: world.now, stateFrom, sources, claims })
      : [...sources.map(describe), ...describeClaims(claims)].join('\n'),
  );
}

export const statusCommand: CommandDefinition = (program, { world }) => {
  program
    .command('status')
    .description("Show each source's health, its outbox and what is due, and the claims' standings.")
    .option('--source <names>', 'the sources to show, separated by commas (default: all)')
    .option('--now <iso>', 'the time for which to show what is due')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: Flags) => status(flags.now ? { ...world, now: parseNow(flags.now) } : world, flags));
};
