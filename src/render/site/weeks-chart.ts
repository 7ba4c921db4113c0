import { groupBy } from '../../ledger/finding';
import { addDays, dayOf, daysBetween, lastSunday } from '../../base/dates';
import { counted } from '../../base/words';
import { legend, percent } from './coverage-chart';
import type { Evidence, Kind } from './evidence';
import { figure } from './labels';
import { type Content, emptyTag, tag } from './markup';

const FEWEST_WEEKS = 8;
const MOST_WEEKS = 52;
/** A week with this many times the findings of any other, as a backfill has, is drawn cut short. */
const OUTLIER = 4;
// In pixels. Widths are percentages, so that the chart fits any screen and its text keeps its size.
const TOP = 22;
const BASE = 152;
const HEIGHT = 174;

const SERIES: readonly { style: string; label: string; kinds: readonly Kind[] }[] = [
  { style: 'contradicts', label: 'Conflicts', kinds: ['contradicts', 'changed'] },
  { style: 'related', label: 'Other matches', kinds: ['supports', 'related'] },
  { style: 'triage', label: 'Triage', kinds: ['possible', 'triage'] },
];

interface Week {
  sunday: string;
  /** For each series. */
  counts: number[];
  total: number;
}

/** A week ends on Sunday, as a digest's does. */
const sundayOf = (moment: Date | string): string => lastSunday(addDays(moment, 6));

function weeksOf(evidence: readonly Evidence[], now: Date): Week[] {
  const bySunday = groupBy(evidence, ({ finding }) => sundayOf(finding.foundAt));
  const sundays = [...bySunday.keys(), sundayOf(now)].sort();
  const [first = now, last = now] = [sundays[0], sundays.at(-1)];
  const length = Math.min(MOST_WEEKS, Math.max(FEWEST_WEEKS, daysBetween(first, last) / 7 + 1));
  return Array.from({ length }, (_, index) => {
    const sunday = dayOf(addDays(last, (index + 1 - length) * 7));
    const found = bySunday.get(sunday) ?? [];
    const counts = SERIES.map(({ kinds }) => found.filter(({ kind }) => kinds.includes(kind)).length);
    return { sunday, counts, total: found.length };
  });
}

function columns(weeks: readonly Week[]): Content {
  const [highest = 0, second = 0] = weeks.map(({ total }) => total).sort((one, other) => other - one);
  const ceiling = second > 0 && highest > second * OUTLIER ? second * 1.4 : highest;
  const slot = 1 / weeks.length;
  // Beyond a dozen weeks there is room only for the figures that give the scale.
  const scale = [highest, ...(highest > ceiling ? [second] : [])];
  const labelled = scale.map((total) => weeks.findLast((week) => week.total === total));
  return weeks.map((week, index) => {
    const { sunday, counts, total } = week;
    if (total === 0) return undefined;
    const across = { x: percent((index + 0.12) * slot), width: percent(0.76 * slot) };
    let y = BASE;
    const bars = counts.map((count, series) => {
      const height = (count / Math.max(total, ceiling)) * (BASE - TOP);
      y -= height;
      const box = { ...across, y: y.toFixed(1), height: height.toFixed(1) };
      return count > 0 && emptyTag('rect', { class: SERIES[series]?.style, ...box });
    });
    const label = { x: percent((index + 0.5) * slot), y: (y - 6).toFixed(1), 'text-anchor': 'middle' };
    return tag(
      'g',
      {},
      tag('title', {}, `Week to ${sunday}: ${counted(total, 'finding')}`),
      bars,
      total > ceiling && emptyTag('rect', { class: 'cut', ...across, y: TOP + 12, height: 5 }),
      (weeks.length <= 12 || labelled.includes(week)) && tag('text', label, figure(total)),
    );
  });
}

function weeksTable(weeks: readonly Week[]): Content {
  const head = ['Week to', ...SERIES.map(({ label }) => label)].map((name) =>
    tag('th', { scope: 'col' }, name),
  );
  const rows = weeks.toReversed().map(({ sunday, counts }) =>
    tag(
      'tr',
      {},
      tag('th', { scope: 'row' }, sunday),
      counts.map((count) => tag('td', {}, figure(count))),
    ),
  );
  return tag('table', { class: 'figures' }, tag('thead', {}, tag('tr', {}, head)), tag('tbody', {}, rows));
}

export function weeksChart(evidence: readonly Evidence[], now: Date): Content {
  if (evidence.length === 0) return tag('p', { class: 'hint' }, 'Nothing has been found yet.');
  const weeks = weeksOf(evidence, now);
  const drawn = weeks.reduce((sum, { total }) => sum + total, 0);
  const spoken = `${counted(drawn, 'finding')} in ${weeks.length} weeks. The table below has the figures.`;
  return [
    legend(SERIES.map(({ style, label }) => [style, label])),
    tag(
      'svg',
      { class: 'weeks', role: 'img', 'aria-label': spoken, height: HEIGHT },
      columns(weeks),
      emptyTag('line', { x1: 0, x2: '100%', y1: BASE, y2: BASE }),
      tag('text', { x: 0, y: HEIGHT - 4 }, weeks[0]?.sunday),
      tag('text', { x: '100%', y: HEIGHT - 4, 'text-anchor': 'end' }, weeks.at(-1)?.sunday),
    ),
    drawn < evidence.length &&
      tag('p', { class: 'hint' }, `And ${figure(evidence.length - drawn)} before that.`),
    tag('details', {}, tag('summary', {}, 'The figures'), weeksTable(weeks)),
  ];
}
