// The address holds the whole view, so every control only makes another address.
import { OVERVIEW_LISTS } from './labels';
import { type Choice, CHOICES, type PageModel } from './model';

const VIEWS = ['', 'claims', 'findings', ...OVERVIEW_LISTS] as const;

const FILTERS = ['q', ...CHOICES, 'week'] as const;

/** An empty string leaves a filter off, and as `view` it is the overview. */
export interface View extends Record<Choice | 'q' | 'week', string> {
  view: (typeof VIEWS)[number];
  /** This counts the clicks on "Show more". */
  more: number;
  /** This says whether the claims' findings are unfolded. If it is empty, each list decides. */
  fold: '' | 'open' | 'shut';
}

export const NO_FILTERS = { q: '', category: '', chapter: '', source: '', authority: '', week: '' } as const;

export const OVERVIEW: View = { view: '', ...NO_FILTERS, more: 0, fold: '' };

/** The addresses of release 1.0 chose a list by these values of `status`. */
const RELEASED_STATUSES = new Map([
  ['contradicts', 'disputed'],
  ['supports', 'claims'],
  ['related', 'claims'],
  ['possible', 'open'],
  ['none', 'open'],
  ['triage', 'waiting'],
]);

/** A value that this page does not know leaves its filter off. */
export function viewAt({ search, hash }: { search: string; hash: string }, model: PageModel): View {
  const finding = /^#finding-(\w+)$/.exec(hash)?.[1];
  if (finding) return { ...OVERVIEW, view: 'findings', q: finding };
  const query = new URLSearchParams(search);
  const given = (name: string): string => query.get(name) ?? '';
  const list = query.get('view') ?? RELEASED_STATUSES.get(given('status')) ?? given('status');
  const view: View = {
    ...OVERVIEW,
    view: VIEWS.find((known) => known === list) ?? '',
    q: given('q'),
    week: /^\d{4}-\d\d-\d\d$/.test(given('week')) ? given('week') : '',
    more: /^\d{1,3}$/.test(given('more')) ? Number(given('more')) : 0,
    fold: (['open', 'shut'] as const).find((known) => known === given('fold')) ?? '',
  };
  for (const choice of CHOICES) {
    if (model.choices[choice].some(([value]) => value === given(choice))) view[choice] = given(choice);
  }
  return view;
}

export function addressOf(view: View): string {
  const given = Object.entries(view).filter(([, value]) => Boolean(value));
  return `?${new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString()}`;
}

/** Applies changes to a view. Another list or filter starts from the top, with its default folds. */
export function changed(view: View, changes: Partial<View>): View {
  return { ...view, more: 0, fold: '', ...changes };
}

export function isFiltered(view: View): boolean {
  return FILTERS.some((name) => view[name].trim() !== '');
}
