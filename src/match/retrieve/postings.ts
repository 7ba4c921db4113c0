const NONE = new Int32Array(0);

/** The place of the first of some rising numbers that is at least a value. */
export function placeIn(rising: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = rising.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((rising[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each term, the indexes of the documents that have it. All lists share one block of memory. */
export class Postings {
  private readonly lists: Int32Array[];

  /** @param documents the distinct terms of each */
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
    this.lists = Array.from({ length: terms }, (_, term) =>
      starts[term] === free[term] ? NONE : indexes.subarray(starts[term], free[term]),
    );
  }

  /** In order. */
  of(term: number): Int32Array {
    return (term < this.lists.length && this.lists[term]) || NONE;
  }
}
