// The address is the page's whole state: a view is read from it, and every control only makes another.
import { OVERVIEW_LISTS } from './labels';
import { type Choice, CHOICES, type Model } from './model';

const VIEWS = ['', 'claims', 'findings', ...OVERVIEW_LISTS] as const;

export const FILTERS = ['q', ...CHOICES, 'week'] as const;

/** An empty string leaves a filter off, and as `view` it is the overview. */
export interface View extends Record<Choice | 'q' | 'week', string> {
  view: (typeof VIEWS)[number];
  /** How many times "Show more" was chosen. */
  more: number;
  /** Whether the claims' findings are unfolded; left to each list where empty. */
  fold: '' | 'open' | 'shut';
}

export const NO_FILTERS = { q: '', category: '', chapter: '', source: '', authority: '', week: '' } as const;

export const OVERVIEW: View = { view: '', ...NO_FILTERS, more: 0, fold: '' };

/** The values of `status`, by which the addresses of release 1.0 chose a list. */
const RELEASED_STATUSES = new Map([
  ['contradicts', 'disputed'],
  ['supports', 'claims'],
  ['related', 'claims'],
  ['possible', 'open'],
  ['none', 'open'],
  ['triage', 'waiting'],
]);

/** A value that this page does not know leaves its filter off. */
export function viewAt({ search, hash }: { search: string; hash: string }, model: Model): View {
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

/** Another list or filter starts from the top, folded as usual. */
export function changed(view: View, changes: Partial<View>): View {
  return { ...view, more: 0, fold: '', ...changes };
}

export function isFiltered(view: View): boolean {
  return FILTERS.some((name) => view[name].trim() !== '');
}
