import { type SourceProgress, stalenessOf } from '../../ledger/progress';

export interface SourceHealth {
  name: string;
  title: string;
  level: 'good' | 'warning' | 'bad' | 'idle';
  label: string;
  detail: string;
}

const NOT_STARTED = { level: 'idle', label: 'Not started', detail: 'No run has read it yet.' } as const;

function conditionOf(
  enabled: boolean | undefined,
  section: SourceProgress | undefined,
  now: Date,
): Pick<SourceHealth, 'level' | 'label' | 'detail'> {
  const { lastSuccess, failingSince, reason } = section?.health ?? {};
  const lastRead = lastSuccess ? `Last read on ${lastSuccess}.` : 'Never read in full.';
  if (!enabled) return { level: 'idle', label: enabled === false ? 'Off' : 'Removed', detail: lastRead };
  if (!section) return NOT_STARTED;
  if (failingSince) {
    return { level: 'bad', label: `Failing since ${failingSince}`, detail: `${lastRead} ${reason ?? ''}` };
  }
  if (!section.digestedThrough) {
    return { level: 'warning', label: 'Backfill unfinished', detail: 'Run the backfill again to go on.' };
  }
  if (!lastSuccess) return NOT_STARTED;
  const stale = stalenessOf(section, now);
  return stale
    ? { level: 'warning', label: stale.label, detail: stale.message }
    : { level: 'good', label: 'Working', detail: lastRead };
}

/** A source that the configuration or the state names. */
export interface KnownSource {
  name: string;
  title: string;
  /** Absent for one that only the state remembers. */
  enabled: boolean | undefined;
  progress: SourceProgress | undefined;
}

export function healthOf({ name, title, enabled, progress }: KnownSource, now: Date): SourceHealth {
  return { name, title, ...conditionOf(enabled, progress, now) };
}
