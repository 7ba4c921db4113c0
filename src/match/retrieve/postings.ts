const NONE = new Int32Array(0);

/** An inverted index: for each term, the indexes of the documents that have it. All lists share one block of memory. */
export class Postings {
  private readonly indexes: Int32Array;
  /** Where each term's list starts in `indexes`. It ends where the next one starts. */
  private readonly starts: Int32Array;
  private readonly lists: (Int32Array | undefined)[];

  /** @param documents the distinct terms of each document */
  constructor(documents: readonly (readonly number[])[], terms: number) {
    const starts = new Int32Array(terms + 1);
    documents.forEach((document) => {
      for (const term of document) starts[term + 1] = (starts[term + 1] ?? 0) + 1;
    });
    for (let term = 0; term < terms; term++) starts[term + 1] = (starts[term + 1] ?? 0) + (starts[term] ?? 0);
    const indexes = new Int32Array(starts[terms] ?? 0);
    const free = starts.slice();
    documents.forEach((document, index) => {
      for (const term of document) {
        const at = free[term] ?? 0;
        indexes[at] = index;
        free[term] = at + 1;
      }
    });
    this.indexes = indexes;
    this.starts = starts;
    this.lists = new Array<undefined>(terms).fill(undefined);
  }

  /** Returns how many documents have a term. */
  count(term: number): number {
    const { starts } = this;
    return term >= 0 && term < this.lists.length ? (starts[term + 1] ?? 0) - (starts[term] ?? 0) : 0;
  }

  /** Returns the indexes of the documents that have a term, in order. */
  of(term: number): Int32Array {
    if (this.count(term) === 0) return NONE;
    return (this.lists[term] ??= this.indexes.subarray(this.starts[term], this.starts[term + 1]));
  }
}
