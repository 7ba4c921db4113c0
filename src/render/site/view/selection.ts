// A selection is what passes a view's filters. Every list, tile, tab and chart counts from it, so their numbers agree.
import { addressOf, changed, type View } from './address';
import type { List } from './labels';
import { type ClaimRow, type FindingRow, type PageModel, rowsAt } from './model';
import { hasTerm, termsOf } from './search';

export interface ShownClaim {
  claim: ClaimRow;
  /** These are the claim's findings that pass the filters. */
  findings: FindingRow[];
}

export interface Selection {
  model: PageModel;
  view: View;
  terms: string[];
  /** This is false where no script runs, so that only plain links can be clicked. */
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

export function claimsIn(model: PageModel, view: View, terms: readonly string[]): ShownClaim[] {
  const needsFinding = Boolean(view.category || view.source || view.authority || view.week);
  return model.claims.flatMap((claim) => {
    if (view.chapter && claim.chapter !== view.chapter) return [];
    const unmet = terms.filter((term) => !hasTerm(claim, term, model));
    const findings = rowsAt(model.findings, claim.findings).filter(
      (row) => passes(row, view) && unmet.every((term) => hasTerm(row, term, model)),
    );
    return findings.length > 0 || (!needsFinding && unmet.length === 0) ? { claim, findings } : [];
  });
}

export function findingsIn(model: PageModel, view: View, terms: readonly string[]): FindingRow[] {
  return model.findings.filter((row) => {
    if (!passes(row, view)) return false;
    const subjects = [model.claims[row.claim ?? -1], model.sections[row.section ?? -1]];
    return (
      (!view.chapter || subjects.some((subject) => subject?.chapter === view.chapter)) &&
      terms.every(
        (term) =>
          hasTerm(row, term, model) || subjects.some((subject) => subject && hasTerm(subject, term, model)),
      )
    );
  });
}

export function select(model: PageModel, view: View, isLive: boolean): Selection {
  const terms = termsOf(view.q, model);
  const [claims, findings] = [claimsIn(model, view, terms), findingsIn(model, view, terms)];
  return { model, view, terms, isLive, claims, findings };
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

/** Returns the address of the view with some changes. Without a script, it can only lead down the page. */
export function hrefTo({ view, isLive }: Selection, changes: Partial<View>): string {
  return isLive ? addressOf(changed(view, changes)) : `#${changes.view ?? ''}`;
}
