/** A document that a query found, with the weight that they share. */
export interface Ranked {
  document: number;
  sum: number;
  rank: number;
}

/**
 * Finds the documents that share terms with a query. It serves claims and unmarked statements alike. Every sentence
 * of every post makes a query, so each one uses the memory of the last.
 */
export class InvertedIndex {
  /** For each document, the weight that it shares with the current query. */
  readonly sums: Float32Array;
  /** The terms of the current query. */
  private query: number[] = [];
  /** The documents of every term, end to end, and the terms of every document. A list ends where the next starts. */
  private readonly postings: Int32Array;
  private readonly starts: Int32Array;
  readonly terms: Int32Array;
  readonly termStarts = [0];

  /** @param documents the distinct terms of each document */
  constructor(documents: Iterable<readonly number[]>) {
    const terms: number[] = [];
    for (const document of documents) {
      for (const term of document) terms.push(term);
      this.termStarts.push(terms.length);
    }
    const starts = new Int32Array(terms.reduce((most, term) => Math.max(most, term), 0) + 2);
    terms.forEach((term) => (starts[term + 1] = (starts[term + 1] ?? 0) + 1));
    for (let at = 1; at < starts.length; at++) starts[at] = (starts[at] ?? 0) + (starts[at - 1] ?? 0);
    const postings = new Int32Array(terms.length);
    const free = starts.slice();
    let document = 0;
    terms.forEach((term, at) => {
      while (at >= (this.termStarts[document + 1] ?? Infinity)) document++;
      postings[free[term] ?? 0] = document;
      free[term] = (free[term] ?? 0) + 1;
    });
    this.postings = postings;
    this.starts = starts;
    this.terms = new Int32Array(terms);
    this.sums = new Float32Array(this.termStarts.length);
  }

  /** Returns how many documents have a term. */
  count(term: number): number {
    return term >= 0 && term + 1 < this.starts.length
      ? (this.starts[term + 1] ?? 0) - (this.starts[term] ?? 0)
      : 0;
  }

  /** Returns the documents that have a term, in order. */
  documentsWith(term: number): Int32Array {
    const start = this.starts[term] ?? 0;
    return this.postings.subarray(start, start + this.count(term));
  }

  /** Adds a term with a positive weight to the query. */
  add(term: number, weight: number): void {
    if (this.count(term) === 0) return;
    const { sums, postings, starts } = this;
    this.query.push(term);
    for (let at = starts[term] ?? 0, end = starts[term + 1] ?? 0; at < end; at++) {
      const document = postings[at] ?? 0;
      sums[document] = (sums[document] ?? 0) + weight;
    }
  }

  /** Drops the query. */
  clear(): void {
    this.sums.fill(0);
    this.query = [];
  }

  /**
   * Ends the query, and returns the documents with the highest ranks, best first.
   * @param least the sum that a document needs
   * @param ranking a document's rank is its sum times its scale, plus its bonus. By default it is the sum.
   */
  takeBest(limit: number, least = 0, ranking?: { scales: Float64Array; bonuses: Float64Array }): Ranked[] {
    const { sums, postings, starts } = this;
    const best: Ranked[] = [];
    let lowest = 0;
    for (const term of this.query) {
      for (let at = starts[term] ?? 0, end = starts[term + 1] ?? 0; at < end; at++) {
        const document = postings[at] ?? 0;
        const sum = sums[document] ?? 0;
        // A document is ranked when it is first met. Its sum is then zero, ready for the next query.
        sums[document] = 0;
        const rank = ranking
          ? Math.fround(sum * (ranking.scales[document] ?? 0) + (ranking.bonuses[document] ?? 0))
          : sum;
        if (rank <= lowest || sum < least) continue;
        let place = Math.min(best.length, limit - 1);
        for (let above; place > 0 && (above = best[place - 1]) && above.rank < rank; place--)
          best[place] = above;
        best[place] = { document, sum, rank };
        if (best.length === limit) lowest = best[limit - 1]?.rank ?? 0;
      }
    }
    this.query = [];
    return best;
  }
}
