/**
 * Adds up weights by index, as a search does for the documents that share terms with a query. Its memory is used
 * again for each query, because every sentence of every post makes one.
 */
export class ScoreAccumulator {
  readonly sums: Float32Array;
  /** The first `count` of these are the indexes whose sums are not zero. */
  readonly touched: Int32Array;
  count = 0;

  constructor(size: number) {
    this.sums = new Float32Array(size);
    this.touched = new Int32Array(size + 1);
  }

  /** Adds a positive weight at each of some indexes, times its factor if there are any. */
  add(indexes: Int32Array, weight: number, factors?: readonly number[]): void {
    const { sums, touched } = this;
    let { count } = this;
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at] ?? 0;
      const sum = sums[index] ?? 0;
      // The index is always written and kept only if it is new, since a branch would be mispredicted half of the time.
      touched[count] = index;
      count += Number(sum === 0);
      sums[index] = sum + (factors ? weight * (factors[at] ?? 1) : weight);
    }
    this.count = count;
  }

  /** Returns the indexes with the highest positive ranks, best first. The ranks are the sums unless others are given. */
  best(limit: number, ranks = this.sums): number[] {
    const { touched, count } = this;
    const best: number[] = [];
    let lowest = 0;
    for (let at = 0; at < count; at++) {
      const index = touched[at] ?? 0;
      const rank = ranks[index] ?? 0;
      if (rank <= lowest) continue;
      let place = Math.min(best.length, limit - 1);
      if (place === best.length) best.push(index);
      for (; place > 0 && (ranks[best[place - 1] ?? 0] ?? 0) < rank; place--)
        best[place] = best[place - 1] ?? 0;
      best[place] = index;
      if (best.length === limit) lowest = ranks[best[limit - 1] ?? 0] ?? 0;
    }
    return best;
  }

  clear(): void {
    const { sums, touched, count } = this;
    for (let at = 0; at < count; at++) sums[touched[at] ?? 0] = 0;
    this.count = 0;
  }
}
