const NONE = new Int32Array(0);

/** The distinct terms of many documents, end to end. One array takes megabytes less than one for each. */
export class TermLists {
  readonly terms: number[] = [];
  /** Where each document's terms start. They end where the next one's start. */
  readonly starts = [0];

  constructor(documents: readonly (readonly number[])[] = []) {
    for (const document of documents) this.add(document);
  }

  add(document: readonly number[]): void {
    for (const term of document) this.terms.push(term);
    this.starts.push(this.terms.length);
  }
}

/** An inverted index: for each term, the indexes of the documents that have it. All lists share one block of memory. */
export class Postings {
  private readonly indexes: Int32Array;
  /** Where each term's list starts in `indexes`. It ends where the next one starts. */
  private readonly starts: Int32Array;
  private readonly lists: (Int32Array | undefined)[];

  /** @param size the number of terms in the vocabulary */
  constructor(documents: TermLists, size: number) {
    const starts = new Int32Array(size + 1);
    for (const term of documents.terms) starts[term + 1] = (starts[term + 1] ?? 0) + 1;
    for (let term = 0; term < size; term++) starts[term + 1] = (starts[term + 1] ?? 0) + (starts[term] ?? 0);
    const indexes = new Int32Array(documents.terms.length);
    const free = starts.slice();
    let index = 0;
    documents.terms.forEach((term, place) => {
      while (place >= (documents.starts[index + 1] ?? Infinity)) index++;
      const at = free[term] ?? 0;
      indexes[at] = index;
      free[term] = at + 1;
    });
    this.indexes = indexes;
    this.starts = starts;
    this.lists = new Array<undefined>(size).fill(undefined);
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
