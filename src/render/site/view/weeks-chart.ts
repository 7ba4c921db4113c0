import { addDays, dayOf, daysBetween } from '../../../base/dates';
import { counted } from '../../../base/words';
import { chartLink, legend, percent, table } from './coverage-chart';
import { formatCount } from './labels';
import { type Content, emptyTag, tag } from './markup';
import type { FindingRow, FindingKind } from './model';
import { findingsIn, hrefTo, type Selection } from './selection';

const MIN_WEEKS = 8;
const MAX_WEEKS = 52;
/** A week with this many times the findings of any other, as a backfill has, is drawn cut short. */
const OUTLIER = 4;
// These are in pixels. Widths are percentages, so that the chart fits any screen and its text keeps its size.
const TOP = 22;
const BASE = 152;
const HEIGHT = 174;

const SERIES: readonly { style: string; label: string; kinds: readonly FindingKind[] }[] = [
  { style: 'contradicts', label: 'Conflicts', kinds: ['contradicts', 'changed'] },
  { style: 'related', label: 'Other matches', kinds: ['supports', 'related'] },
  { style: 'triage', label: 'Triage', kinds: ['possible', 'triage'] },
];

interface Week {
  sunday: string;
  /** There is one count for each series. */
  counts: number[];
  total: number;
}

function weeksOf(findings: readonly FindingRow[], present: string): Week[] {
  const first = findings.reduce((earliest, { week }) => (week < earliest ? week : earliest), present);
  const length = Math.min(MAX_WEEKS, Math.max(MIN_WEEKS, daysBetween(first, present) / 7 + 1));
  return Array.from({ length }, (_, index) => {
    const sunday = dayOf(addDays(present, (index + 1 - length) * 7));
    const own = findings.filter(({ week }) => week === sunday);
    const counts = SERIES.map(({ kinds }) => own.filter(({ kind }) => kinds.includes(kind)).length);
    return { sunday, counts, total: own.length };
  });
}

type WeekHref = (sunday: string) => string;

function columns(weeks: readonly Week[], hrefOf: WeekHref): Content {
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
    return chartLink(hrefOf(sunday), `Week to ${sunday}: ${counted(total, 'finding')}`, [
      bars,
      total > ceiling && emptyTag('rect', { class: 'cut', ...across, y: TOP + 12, height: 5 }),
      (weeks.length <= 12 || labelled.includes(week)) && tag('text', label, formatCount(total)),
    ]);
  });
}

export function weeksChart(selection: Selection): Content {
  const { model, view, terms } = selection;
  if (model.findings.length === 0) return tag('p', { class: 'hint' }, 'Nothing has been found yet.');
  const findings = findingsIn(model, { ...view, week: '' }, terms);
  const weeks = weeksOf(findings, model.week);
  const hrefOf: WeekHref = (week) => hrefTo(selection, { view: 'findings', week });
  const drawn = weeks.reduce((sum, { total }) => sum + total, 0);
  const spoken = `${counted(drawn, 'finding')} in ${weeks.length} weeks. The table below has the figures.`;
  const figures = weeks
    .toReversed()
    .map(({ sunday, counts }) => [tag('a', { href: hrefOf(sunday) }, sunday), ...counts.map(formatCount)]);
  const headings = ['Week to', ...SERIES.map(({ label }) => label)];
  return [
    legend(SERIES.map(({ style, label }) => [style, label])),
    tag(
      'svg',
      { class: 'weeks', role: 'img', 'aria-label': spoken, height: HEIGHT },
      columns(weeks, hrefOf),
      emptyTag('line', { x1: 0, x2: '100%', y1: BASE, y2: BASE }),
      tag('text', { x: 0, y: HEIGHT - 4 }, weeks[0]?.sunday),
      tag('text', { x: '100%', y: HEIGHT - 4, 'text-anchor': 'end' }, weeks.at(-1)?.sunday),
    ),
    drawn < findings.length &&
      tag('p', { class: 'hint' }, `And ${formatCount(findings.length - drawn)} in other weeks.`),
    tag('details', {}, tag('summary', {}, 'The figures'), table('figures', headings, figures)),
  ];
}
