// What passes a view's filters. Every list, tile, tab and chart counts through this, so their numbers agree.
import { addressOf, changed, type View } from './address';
import type { List } from './labels';
import { type ClaimRow, type FindingRow, type Model, rowsAt } from './model';
import { holds, termsOf } from './search';

export interface ShownClaim {
  claim: ClaimRow;
  /** Those that pass the filters. */
  findings: FindingRow[];
}

export interface Selection {
  model: Model;
  view: View;
  terms: string[];
  /** False where no script runs, so that there is nothing to click but plain links. */
  isLive: boolean;
  claims: ShownClaim[];
  findings: FindingRow[];
}

function passes(row: FindingRow, { category, source, authority, week }: View): boolean {
  return (
    (!category || row.categories.includes(category)) &&
    (!source || row.sources.includes(source)) &&
    (!authority || row.authority === authority) &&
    (!week || row.week === week)
  );
}

export function claimsIn(model: Model, view: View, terms: readonly string[]): ShownClaim[] {
  const needsFinding = Boolean(view.category || view.source || view.authority || view.week);
  return model.claims.flatMap((claim) => {
    if (view.chapter && claim.chapter !== view.chapter) return [];
    const unmet = terms.filter((term) => !holds(claim, term, model));
    const findings = rowsAt(model.findings, claim.findings).filter(
      (row) => passes(row, view) && unmet.every((term) => holds(row, term, model)),
    );
    return findings.length > 0 || (!needsFinding && unmet.length === 0) ? { claim, findings } : [];
  });
}

export function findingsIn(model: Model, view: View, terms: readonly string[]): FindingRow[] {
  return model.findings.filter((row) => {
    if (!passes(row, view)) return false;
    const subjects = [model.claims[row.claim ?? -1], model.sections[row.section ?? -1]];
    return (
      (!view.chapter || subjects.some((subject) => subject?.chapter === view.chapter)) &&
      terms.every(
        (term) =>
          holds(row, term, model) || subjects.some((subject) => subject && holds(subject, term, model)),
      )
    );
  });
}

export function select(model: Model, view: View, isLive: boolean): Selection {
  const terms = termsOf(view.q, model);
  return {
    model,
    view,
    terms,
    isLive,
    claims: claimsIn(model, view, terms),
    findings: findingsIn(model, view, terms),
  };
}

export function membersOf(
  { claims, findings }: Selection,
  list: List | 'claims',
): (ShownClaim | FindingRow)[] {
  switch (list) {
    case 'waiting':
      return findings.filter(({ waits }) => waits);
    case 'other':
      return findings.filter(({ waits, claim }) => !waits && claim === undefined);
    case 'findings':
      return findings.toSorted(
        ({ foundOn: one }, { foundOn: other }) => Number(one < other) - Number(one > other),
      );
    case 'claims':
      return claims.filter(({ claim }) => claim.standing !== 'former');
    default:
      return claims.filter(({ claim }) => claim.standing === list);
  }
}

/** The address of the view with some changes. Without a script, it can only lead down the page. */
export function hrefTo({ view, isLive }: Selection, changes: Partial<View>): string {
  return isLive ? addressOf(changed(view, changes)) : `#${changes.view ?? ''}`;
}
