import type { Config } from '../config/schema';
import { daysBetween } from '../io/dates';
import { sourceTitle } from '../report/presenter';
import type { SourceState } from '../state/format';

// Runs are daily, and GitHub now and then drops a scheduled one.
const SILENT_AFTER_DAYS = 3;

export interface SourceHealth {
  name: string;
  title: string;
  level: 'good' | 'warning' | 'bad' | 'idle';
  label: string;
  detail: string;
}

function conditionOf(
  enabled: boolean | undefined,
  section: SourceState | undefined,
  now: Date,
): Pick<SourceHealth, 'level' | 'label' | 'detail'> {
  const { lastSuccess, failingSince, reason } = section?.health ?? {};
  const lastRead = lastSuccess ? `Last read on ${lastSuccess}.` : 'Never read in full.';
  if (!enabled) return { level: 'idle', label: enabled === false ? 'Off' : 'Removed', detail: lastRead };
  if (!section) return { level: 'idle', label: 'Not started', detail: 'No run has read it yet.' };
  if (failingSince) {
    return { level: 'bad', label: `Failing since ${failingSince}`, detail: `${lastRead} ${reason ?? ''}` };
  }
  if (!section.digestedThrough) {
    return { level: 'warning', label: 'Backfill unfinished', detail: 'Run the backfill again to go on.' };
  }
  const silence = Math.floor(daysBetween(lastSuccess ?? section.startedOn, now));
  return silence > SILENT_AFTER_DAYS
    ? { level: 'warning', label: `Silent for ${silence} days`, detail: `${lastRead} Check its workflow.` }
    : { level: 'good', label: 'Working', detail: lastRead };
}

/** The configured sources, then those that only the state remembers. */
export function healthOf(
  config: Config,
  sections: ReadonlyMap<string, SourceState>,
  now: Date,
): SourceHealth[] {
  const configured = new Map(Object.entries(config.sources));
  return [...new Set([...configured.keys(), ...sections.keys()])].map((name) => {
    const [settings, section] = [configured.get(name), sections.get(name)];
    const title = sourceTitle(name, settings?.type ?? section?.type);
    return { name, title, ...conditionOf(settings?.enabled, section, now) };
  });
}
