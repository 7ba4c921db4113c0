import { addDays, dayOf, lastSunday } from '../base/dates';
import { SetupError } from '../base/errors';
import { jsonLine } from '../base/json';
import { oneLine, shorten } from '../base/safe-text';
import { counted } from '../base/words';
import type { World } from '../base/world';
import { claimWords } from '../ledger/claim-words';
import { isDue } from '../ledger/finding';
import { buildLedger } from '../ledger/ledger';
import { stalenessOf } from '../ledger/progress';
import { type ClaimStanding, STANDINGS } from '../ledger/standing';
import type { Finding } from '../ledger/types';
import { byUrgency } from '../ledger/urgency';
import { undecidedEntries } from '../ledger/waiting';
import { manualFrom } from '../manual/load';
import { DEFAULT_CONFIG_PATH } from '../run/config/load';
import { dueDigests } from '../run/outbox/section';
import { describeWaiting } from '../run/read/notices';
import { type ConfiguredSource, selectSources } from '../run/sources';
import { emptySourceState, type SourceState } from '../state/format';
import { countStandings } from './claims';
import { atTime, type CommandDefinition, configOption, jsonOption, type SharedFlags } from './command';
import { Workspace } from './workspace';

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
const CLAIMS_SHOWN = 5;
const MAX_CLAIM_SHOWN = 100;

function healthOf(section: SourceState, now: Date, source?: ConfiguredSource): [HealthLabel, string] {
  const { lastSuccess, failingSince, reason = '' } = section.health;
  if (!source) return ['removed', 'It is in the state but not in the configuration, so it is not run.'];
  const off = `Off. ${source.off ?? ''}`;
  if (!source.settings.enabled) return ['off', off];
  // Credentials that this machine lacks may well be set in the workflow, so the record counts first.
  if (failingSince) return ['failing', `Failing since ${failingSince}: ${reason}`];
  if (source.off !== undefined && !lastSuccess) return ['off', off];
  const hasBackfill = section.digestedThrough !== undefined && section.type === source.settings.type;
  if (!hasBackfill && !source.type.startsWithoutBackfill) {
    const next = `Run "aurora-monitor run --mode backfill --source ${source.name}", or its workflow in that mode.`;
    return ['needs-backfill', `Its backfill is not complete. ${next}`];
  }
  if (!lastSuccess) return ['not-run', 'It has not run yet.'];
  const stale = stalenessOf(section, now);
  return stale ? ['stale', stale.message] : ['ok', `OK, last read on ${lastSuccess}.`];
}

function statusOf(
  name: string,
  source: ConfiguredSource | undefined,
  stored: SourceState | undefined,
  { waiting, now }: { waiting: readonly Finding[]; now: Date },
): SourceStatus {
  const section = stored ?? emptySourceState(source?.settings.type ?? '', dayOf(now));
  const [health, message] = healthOf(section, now, source);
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

/** Describes the number of claims of each standing, then the first claims of each standing that has evidence. */
function describeClaims(standings: readonly ClaimStanding[]): string[] {
  const lines = ['', `${counted(standings.length, 'claim')}: ${countStandings(standings)}`];
  for (const name of STANDINGS.filter((each) => each !== 'open')) {
    const own = standings.filter(({ standing }) => standing === name);
    const lead = `  ${name.padEnd(9)}`;
    for (const { claim, reason, best } of own.slice(0, CLAIMS_SHOWN)) {
      const text = shorten(oneLine(claimWords(claim)), MAX_CLAIM_SHOWN);
      lines.push(`${lead} ${oneLine(claim.file)}:${claim.line}  ${text}`);
      lines.push(`            ${reason} See finding ${best?.id ?? ''}.`);
    }
    if (own.length > CLAIMS_SHOWN)
      lines.push(`${lead} and ${own.length - CLAIMS_SHOWN} more, which "aurora-monitor claims" lists`);
  }
  return lines;
}

/** Reads what waits for a decision, and the standings. Without a manual, the sources' health is still worth showing. */
async function readBacklog(workspace: Workspace): Promise<[waiting: Finding[], standings?: ClaimStanding[]]> {
  const records = await workspace.records();
  try {
    return [await workspace.waiting(), [...(await workspace.standings()).values()]];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    workspace.world.log.warn(`No standings are shown. ${error.message}`);
    return [undecidedEntries(buildLedger(manualFrom([], workspace.config.manual), records))];
  }
}

async function status(world: World, flags: SharedFlags): Promise<void> {
  const workspace = new Workspace(world, { config: flags.config ?? DEFAULT_CONFIG_PATH });
  const { config } = workspace;
  const selected = selectSources(config, flags.source ?? Object.keys(config.sources).join(), world);
  const configured = new Map(selected.map((source) => [source.name, source]));
  const { sections } = await workspace.store();
  const [waiting, standings] = await readBacklog(workspace);
  const present = { waiting: waiting.sort(byUrgency), now: world.now };
  const names = new Set([...configured.keys(), ...(flags.source ? [] : sections.keys())]);
  const sources = [...names].map((name) => statusOf(name, configured.get(name), sections.get(name), present));
  const claims = standings?.map(({ claim, standing, reason, best }) => {
    const { id, file, line, issues } = claim;
    return { id, file, line, text: claimWords(claim), issues, standing, reason, finding: best?.id };
  });
  if (flags.json) world.print(jsonLine({ now: world.now, stateFrom: workspace.stateFrom, sources, claims }));
  else world.print([...sources.map(describe), ...(standings ? describeClaims(standings) : [])].join('\n'));
}

export const statusCommand: CommandDefinition = (program, { world }) => {
  program
    .command('status')
    .description("Show each source's health, its outbox and what is due, and the claims' standings.")
    .option('--source <names>', 'the sources to show, separated by commas (default: all)')
    .option('--now <iso>', 'the time for which to show what is due')
    .addOption(configOption())
    .addOption(jsonOption())
    .action((flags: SharedFlags) => status(atTime(world, flags.now), flags));
};
