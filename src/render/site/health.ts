import { capitalize } from '../../base/words';
import { type SourceProgress, stalenessOf } from '../../ledger/progress';
import { type Content, joined, tag } from './view/markup';

/** A known source is one that the configuration or the state names. */
export interface KnownSource {
  name: string;
  title: string;
  /** This is undefined for a source that only the state remembers. */
  enabled: boolean | undefined;
  progress: SourceProgress | undefined;
}

type HealthLine = [level: 'good' | 'warning' | 'bad' | 'idle', label: string, detail: string];

const NOT_STARTED: HealthLine = ['idle', 'Not started', 'No run has read it yet.'];

export function sourceTitle(sources: readonly KnownSource[], name: string): string {
  return sources.find((source) => source.name === name)?.title ?? capitalize(name);
}

function healthOf({ enabled, progress }: KnownSource, now: Date): HealthLine {
  const { lastSuccess, failingSince, reason } = progress?.health ?? {};
  const lastRead = lastSuccess ? `Last read on ${lastSuccess}.` : 'Never read in full.';
  if (!enabled) return ['idle', enabled === false ? 'Off' : 'Removed', lastRead];
  if (!progress) return NOT_STARTED;
  if (failingSince) return ['bad', `Failing since ${failingSince}`, `${lastRead} ${reason ?? ''}`];
  if (!progress.digestedThrough)
    return ['warning', 'Backfill unfinished', 'Run the backfill again to go on.'];
  if (!lastSuccess) return NOT_STARTED;
  const stale = stalenessOf(progress, now);
  return stale ? ['warning', stale.label, stale.message] : ['good', 'Working', lastRead];
}

/** Shows the health of all sources in one line, which unfolds to the dates and the reasons. */
export function healthView(sources: readonly KnownSource[], now: Date): Content {
  if (sources.length === 0) return tag('p', { class: 'hint' }, 'No source is configured.');
  const summary: Content[] = [tag('span', {}, 'Source health')];
  const items: Content[] = [];
  for (const source of sources) {
    const [level, label, detail] = healthOf(source, now);
    const brief = [tag('b', {}, source.title), ' ', tag('strong', {}, label)];
    summary.push(tag('span', { class: level }, brief));
    items.push(tag('li', { class: level }, brief, ' ', detail));
  }
  const list = tag('ul', { class: 'panel' }, items);
  return tag('details', { id: 'health', class: 'health' }, tag('summary', {}, joined(' ', summary)), list);
}
