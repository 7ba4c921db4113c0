import type { Chapter } from './chapters';
import { isClaim, type Status } from './entries';
import { COVERED, STATUS_WORDS } from './labels';
import { type Content, emptyTag, tag } from './markup';

export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

export function legend(keys: readonly (readonly [style: string, label: string])[]): Content {
  return tag(
    'ul',
    { class: 'legend' },
    keys.map(([style, label]) => tag('li', { class: style }, label)),
  );
}

const PARTS: readonly Status[] = [...COVERED, 'none'];

/** A chapter's claims by status. Possible evidence is none. */
function partsOf({ entries }: Chapter): { status: Status; count: number }[] {
  const statuses = entries.filter(isClaim).map(({ status }) => (COVERED.includes(status) ? status : 'none'));
  return PARTS.map((status) => ({ status, count: statuses.filter((each) => each === status).length })).filter(
    ({ count }) => count > 0,
  );
}

const sumOf = (parts: readonly { count: number }[]): number =>
  parts.reduce((sum, { count }) => sum + count, 0);

/** A table with a bar in each row, so that it reads as well aloud as it looks. */
export function coverageChart(chapters: readonly Chapter[]): Content {
  const rows = chapters
    .map((chapter) => ({ chapter, parts: partsOf(chapter) }))
    .filter(({ parts }) => parts.length > 0);
  if (rows.length === 0) return tag('p', { class: 'hint' }, 'The manual has no unverified claim.');
  const longest = Math.max(...rows.map(({ parts }) => sumOf(parts)));

  const body = rows.map(({ chapter, parts }) => {
    const spoken = parts.map(({ status, count }) => `${STATUS_WORDS[status].label}: ${count}`).join(', ');
    const bars = parts.map(({ status, count }, index) => {
      const x = percent(sumOf(parts.slice(0, index)) / longest);
      return emptyTag('rect', { class: status, x, width: percent(count / longest), height: '100%' });
    });
    const covered = sumOf(parts.filter(({ status }) => status !== 'none'));
    return tag(
      'tr',
      {},
      tag('th', { scope: 'row' }, tag('a', { href: '#claims', 'data-filter': chapter.key }, chapter.title)),
      tag('td', {}, tag('svg', { role: 'img', 'aria-label': spoken }, tag('title', {}, spoken), bars)),
      tag('td', {}, tag('b', {}, covered), ` of ${sumOf(parts)}`),
    );
  });
  const columns = ['Chapter', 'Claims by status', 'With evidence'].map((name) =>
    tag('th', { scope: 'col' }, name),
  );
  return [
    legend(PARTS.map((status) => [status, STATUS_WORDS[status].label])),
    tag('table', { class: 'coverage' }, tag('thead', {}, tag('tr', {}, columns)), tag('tbody', {}, body)),
  ];
}
