/** The credits of the text that was last asked about, by term. All texts share it, since it is large. */
let table = new Float64Array(2 ** 15);
const shared: { owner?: TermCredits } = { owner: undefined };

/**
 * The terms that a text has or implies, each with the share of its weight that it counts for. A synonym's is below 1.
 * Matching asks one text about many terms in a row, which a table answers several times as quickly as a `Map`.
 */
export class TermCredits {
  readonly terms: number[] = [];
  readonly credits: number[] = [];

  /** Returns the credit of every term. It is valid until another text is asked. */
  byTerm(): Float64Array {
    if (shared.owner !== this) this.fillTable();
    return table;
  }

  /** Returns 0 for a term that the text lacks. */
  get(term: number): number {
    return this.byTerm()[term] ?? 0;
  }

  has(term: number): boolean {
    return this.get(term) > 0;
  }

  /** Sets a term's credit, unless it has a higher one already. */
  raise(term: number, credit: number): void {
    if (term >= table.length) [table, shared.owner] = [new Float64Array(2 * term), undefined];
    const old = this.get(term);
    if (credit <= old) return;
    table[term] = credit;
    this.credits[old === 0 ? this.terms.push(term) - 1 : this.terms.indexOf(term)] = credit;
  }

  forEach(visit: (credit: number, term: number) => void): void {
    this.terms.forEach((term, at) => visit(this.credits[at] ?? 0, term));
  }

  private fillTable(): void {
    const { terms, credits } = this;
    const byTerm = table;
    for (const term of shared.owner?.terms ?? terms) byTerm[term] = 0;
    for (let at = 0; at < terms.length; at++) byTerm[terms[at] ?? 0] = credits[at] ?? 0;
    shared.owner = this;
  }
}

/** Returns the terms of several texts, each with its highest credit. */
export function mergeCredits(all: readonly TermCredits[]): TermCredits {
  const merged = new TermCredits();
  for (const credits of all) credits.forEach((credit, term) => merged.raise(term, credit));
  return merged;
}

/** Returns some terms, each once and with full credit. */
export function creditsOf(terms: readonly number[]): TermCredits {
  const credits = new TermCredits();
  for (const term of terms) credits.raise(term, 1);
  return credits;
}
