import { LIST_WORDS, STANDING_LISTS } from './labels';
import { type Content, emptyTag, tag } from './markup';
import { claimsIn, hrefTo, type Selection } from './selection';

export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

export function legend(keys: readonly (readonly [style: string, label: string])[]): Content {
  const items = keys.map(([style, label]) => tag('li', { class: style }, label));
  return tag('ul', { class: 'legend' }, items);
}

/** Links a part of a chart to what it counts. A keyboard uses the links in the chart's table instead. */
export function chartLink(href: string, title: string, shapes: Content): Content {
  return tag('a', { href, tabindex: -1 }, tag('title', {}, title), shapes);
}

/** Draws a table in which the first cell of each row is its heading. */
export function table(style: string, columns: readonly string[], rows: readonly Content[][]): Content {
  const head = columns.map((name) => tag('th', { scope: 'col' }, name));
  const body = rows.map(([heading, ...cells]) => {
    const data = cells.map((cell) => tag('td', {}, cell));
    return tag('tr', {}, tag('th', { scope: 'row' }, heading), data);
  });
  return tag('table', { class: style }, tag('thead', {}, tag('tr', {}, head)), tag('tbody', {}, body));
}

const sumOf = (parts: readonly { count: number }[]): number =>
  parts.reduce((sum, { count }) => sum + count, 0);

/** Draws a table with a bar in each row, so that a screen reader can read it too. */
export function coverageChart(selection: Selection): Content {
  const { model, view, terms } = selection;
  // Every chapter stays in the chart, so that it can lead from one to another.
  const claims = claimsIn(model, { ...view, chapter: '' }, terms).map(({ claim }) => claim);
  const rows = model.choices.chapter
    .map(([chapter, title]) => {
      const own = claims.filter((claim) => claim.chapter === chapter);
      const parts = STANDING_LISTS.map((list) => {
        const count = own.filter(({ standing }) => standing === list).length;
        return { list, count, words: `${LIST_WORDS[list].label}: ${count}` };
      });
      return { chapter, title, parts: parts.filter(({ count }) => count > 0) };
    })
    .filter(({ parts }) => parts.length > 0);
  if (rows.length === 0) return tag('p', { class: 'hint' }, 'No claim to show.');
  const longest = Math.max(...rows.map(({ parts }) => sumOf(parts)));

  const body = rows.map(({ chapter, title, parts }) => {
    const bars = parts.map(({ list, count, words }, index) => {
      const x = percent(sumOf(parts.slice(0, index)) / longest);
      const bar = emptyTag('rect', { class: list, x, width: percent(count / longest), height: '100%' });
      return chartLink(hrefTo(selection, { view: list, chapter }), words, bar);
    });
    const spoken = parts.map(({ words }) => words).join(', ');
    const link = {
      href: hrefTo(selection, { view: 'claims', chapter }),
      'aria-current': view.chapter === chapter && 'true',
    };
    const covered = sumOf(parts.filter(({ list }) => list !== 'open'));
    const chart = tag('svg', { role: 'img', 'aria-label': spoken }, bars);
    return [tag('a', link, title), chart, [tag('b', {}, covered), ` of ${sumOf(parts)}`]];
  });
  return [
    legend(STANDING_LISTS.map((list) => [list, LIST_WORDS[list].label])),
    table('coverage', ['Chapter', 'Claims by standing', 'With evidence'], body),
  ];
}
