/**
 * The terms that a text has or implies, each with the share of its weight that it counts for. A synonym's is below 1.
 * Matching mostly asks for terms that a text lacks, which this answers several times as quickly as a `Map`.
 */
export class TermCredits {
  readonly terms: number[] = [];
  private readonly credits: number[] = [];
  /** A Bloom filter of 128 bits. A term whose bit is not set is not among the terms. */
  private readonly filter = [0, 0, 0, 0];

  /** Returns 0 for a term that the text lacks. */
  get(term: number): number {
    const at = this.indexOf(term);
    return at < 0 ? 0 : (this.credits[at] ?? 0);
  }

  has(term: number): boolean {
    return this.indexOf(term) >= 0;
  }

  /** Sets a term's credit, unless it has a higher one already. */
  raise(term: number, credit: number): void {
    const at = this.indexOf(term);
    if (at >= 0) {
      this.credits[at] = Math.max(credit, this.credits[at] ?? 0);
      return;
    }
    this.terms.push(term);
    this.credits.push(credit);
    this.filter[(term >> 5) & 3] = (this.filter[(term >> 5) & 3] ?? 0) | (1 << term);
  }

  forEach(visit: (credit: number, term: number) => void): void {
    this.terms.forEach((term, at) => visit(this.credits[at] ?? 0, term));
  }

  private indexOf(term: number): number {
    if (!((this.filter[(term >> 5) & 3] ?? 0) & (1 << term))) return -1;
    let at = this.terms.length - 1;
    while (at >= 0 && this.terms[at] !== term) at--;
    return at;
  }
}

/** Returns the terms of several texts, each with its highest credit. */
export function mergeCredits(all: readonly TermCredits[]): TermCredits {
  const merged = new TermCredits();
  for (const credits of all) credits.forEach((credit, term) => merged.raise(term, credit));
  return merged;
}
