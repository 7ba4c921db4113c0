import type { TermCredits } from './credits';

/**
 * Finds the documents that share terms with a query. It serves claims and unmarked statements alike. Every sentence
 * of every post makes a query, so each one uses the memory of the last.
 */
export class InvertedIndex {
  /** For each document, the weight that it shares with the current query. */
  readonly sums: Float32Array;
  /** The first `found` of these are the documents whose sums are not zero. */
  private readonly touched: Int32Array;
  found = 0;
  /** The documents of every term, end to end, and the terms of every document. A list ends where the next starts. */
  private readonly postings: Int32Array;
  private readonly starts: Int32Array;
  private readonly terms: Int32Array;
  private readonly termStarts = [0];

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
    this.touched = new Int32Array(this.termStarts.length);
  }

  /** Returns the terms of a range of documents, or just those that another text has too. */
  termsIn(first: number, last: number, among?: TermCredits): number[] {
    const terms: number[] = [];
    for (let at = this.termStarts[first] ?? 0, end = this.termStarts[last + 1] ?? 0; at < end; at++) {
      const term = this.terms[at] ?? 0;
      if (!among || among.has(term)) terms.push(term);
    }
    return terms;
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

  startQuery(): void {
    const { sums, touched, found } = this;
    for (let at = 0; at < found; at++) sums[touched[at] ?? 0] = 0;
    this.found = 0;
  }

  /** Adds a term with a positive weight to the query. */
  add(term: number, weight: number): void {
    if (term + 1 >= this.starts.length) return;
    const { sums, touched, postings, starts } = this;
    let { found } = this;
    for (let at = starts[term] ?? 0, end = starts[term + 1] ?? 0; at < end; at++) {
      const document = postings[at] ?? 0;
      const sum = sums[document] ?? 0;
      // The document is always written and kept only if it is new, since a branch would often be mispredicted.
      touched[found] = document;
      found += +(sum === 0);
      sums[document] = sum + weight;
    }
    this.found = found;
  }

  /** Returns the documents with the highest positive ranks, best first. A document's rank is its sum, by default. */
  best(
    limit: number,
    rankOf?: (sum: number, document: number) => number,
  ): { document: number; rank: number }[] {
    const { sums, touched, found } = this;
    const best: { document: number; rank: number }[] = [];
    let lowest = 0;
    for (let at = 0; at < found; at++) {
      const document = touched[at] ?? 0;
      const rank = rankOf ? rankOf(sums[document] ?? 0, document) : (sums[document] ?? 0);
      if (rank <= lowest) continue;
      let place = Math.min(best.length, limit - 1);
      for (let above; place > 0 && (above = best[place - 1]) && above.rank < rank; place--)
        best[place] = above;
      best[place] = { document, rank };
      if (best.length === limit) lowest = best[limit - 1]?.rank ?? 0;
    }
    return best;
  }
}
