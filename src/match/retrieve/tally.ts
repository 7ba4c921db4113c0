/** Adds up weights by index, in memory that is used again for each sentence. */
export class Tally {
  readonly sums: Float64Array;
  private readonly touched: Int32Array;
  private count = 0;

  constructor(size: number) {
    this.sums = new Float64Array(size);
    this.touched = new Int32Array(size + 1);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Adds a positive weight at each of some indexes, times its factor if there are any. */
  add(indexes: Int32Array, weight: number, factors?: readonly number[]): void {
    const { sums, touched } = this;
    let { count } = this;
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at] ?? 0;
      const sum = sums[index] ?? 0;
      // Written always and kept only if new: a branch here would be mispredicted half of the time.
      touched[count] = index;
      count += Number(sum === 0);
      sums[index] = sum + (factors ? weight * (factors[at] ?? 1) : weight);
    }
    this.count = count;
  }

  /** The indexes that rank highest, best first, leaving out any of rank 0. */
  best(most: number, rankOf?: (index: number, sum: number) => number): { index: number; rank: number }[] {
    const best: { index: number; rank: number }[] = [];
    let least = 0;
    for (let at = 0; at < this.count; at++) {
      const index = this.touched[at] ?? 0;
      const sum = this.sums[index] ?? 0;
      const rank = rankOf ? rankOf(index, sum) : sum;
      if (rank <= least) continue;
      const entry = { index, rank };
      let place = Math.min(best.length, most - 1);
      for (let above; place > 0 && (above = best[place - 1]) && above.rank < rank; place--)
        best[place] = above;
      best[place] = entry;
      if (best.length === most) least = best[most - 1]?.rank ?? 0;
    }
    return best;
  }

  clear(): void {
    const { sums, touched, count } = this;
    for (let at = 0; at < count; at++) sums[touched[at] ?? 0] = 0;
    this.count = 0;
  }
}
