// This file draws the tiles, tabs and filters above the lists.
import { capitalize, counted } from '../../../base/words';
import { isFiltered, NO_FILTERS, type View } from './address';
import { formatCount, LIST_WORDS, STANDING_LISTS } from './labels';
import { type Content, tag } from './markup';
import { type Choice, CHOICES, type PageModel } from './model';
import { hrefTo, membersOf, type Selection } from './selection';

const UNSET: Record<Choice, string> = {
  category: 'All categories',
  chapter: 'All chapters',
  source: 'All sources',
  authority: 'Any authority',
};

function linkTo(view: View['view'], selection: Selection, ...content: Content[]): Content {
  const current = selection.view.view === view && 'page';
  const href = hrefTo(selection, { view });
  return tag('a', { id: `to-${view || 'overview'}`, class: view, href, 'aria-current': current }, content);
}

export function tilesView(selection: Selection): Content {
  return STANDING_LISTS.map((list) => {
    const count = tag('b', {}, formatCount(membersOf(selection, list).length));
    return linkTo(list, selection, count, ' ', tag('span', {}, LIST_WORDS[list].label));
  });
}

export function tabsView(selection: Selection): Content {
  const count = ({ length }: readonly unknown[]): Content =>
    tag('span', { class: 'count' }, formatCount(length));
  return [
    linkTo('', selection, 'Overview'),
    linkTo('waiting', selection, 'Waiting ', count(membersOf(selection, 'waiting'))),
    linkTo('claims', selection, 'Claims ', count(membersOf(selection, 'claims'))),
    linkTo('findings', selection, 'Findings ', count(selection.findings)),
  ];
}

/** Says how much passes the filters. */
export function outcomeOf(selection: Selection): string {
  const { view, findings } = selection;
  if (!isFiltered(view)) return '';
  const claims = counted(membersOf(selection, 'claims').length, 'claim');
  return `${claims} and ${counted(findings.length, 'finding')}${view.week && `, found in the week to ${view.week}`}`;
}

export function toolsView(selection: Selection, hasFolds: boolean): Content {
  const { view } = selection;
  const [fold, label] =
    view.fold === 'open' ? (['shut', 'Fold all'] as const) : (['open', 'Unfold all'] as const);
  return [
    isFiltered(view) && tag('a', { href: hrefTo(selection, NO_FILTERS) }, 'Clear filters'),
    hasFolds && tag('a', { id: 'fold', href: hrefTo(selection, { ...view, fold }) }, label),
  ];
}

export function choicesView({ choices }: PageModel): Content {
  return CHOICES.map((choice) => {
    const options = choices[choice].map(([value, label]) => tag('option', { value }, capitalize(label)));
    const attributes = { id: choice, 'aria-label': capitalize(choice), autocomplete: 'off' };
    return tag('select', attributes, tag('option', { value: '' }, UNSET[choice]), options);
  });
}
