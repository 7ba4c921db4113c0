import * as z from 'zod';

const MAX_IDS = 1_000_000;

export const postId = z.int().positive();

function rangesIn(text: string): [number, number][] {
  return text
    .split(' ')
    .filter(Boolean)
    .map((range) => {
      const [first = NaN, last = first] = range.split('-').map(Number);
      return [first, last];
    });
}

/** Validates ids written as ascending ranges, such as "7-12 15". */
const idRanges = z.string().refine((text) => {
  const ranges = rangesIn(text);
  const isAscending = ranges.every(
    ([first, last]) => first <= last && [first, last].every(Number.isSafeInteger),
  );
  return isAscending && ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0) <= MAX_IDS;
}, 'must be ranges of ids');

export const seenRecord = z.object({
  /** Every post up to this id is dealt with. */
  floor: z.int().nonnegative(),
  /** The posts above the floor that were read. */
  ids: idRanges,
  /** The posts that were counted as malformed. They are tried again, but not counted again. */
  malformed: idRanges,
});

type SeenRecord = z.infer<typeof seenRecord>;

function idsIn(text: string): Set<number> {
  const ids = new Set<number>();
  for (const [first, last] of rangesIn(text)) for (let id = first; id <= last; id++) ids.add(id);
  return ids;
}

function rangesOf(ids: ReadonlySet<number>): string {
  const sorted = [...ids].sort((a, b) => a - b);
  const ends = sorted.filter((id) => !ids.has(id + 1));
  return sorted
    .filter((id) => !ids.has(id - 1))
    .map((first, index) => (ends[index] === first ? first : `${first}-${ends[index] ?? first}`))
    .join(' ');
}

/**
 * Records which of a forum's numbered posts were read. The newest are kept one by one, because a post that is approved
 * or moved late appears below ids that were already seen.
 */
export class SeenPosts {
  floor: number;
  private readonly ids: Set<number>;
  private readonly malformed: Set<number>;

  constructor(record: SeenRecord = { floor: 0, ids: '', malformed: '' }) {
    this.floor = record.floor;
    this.ids = idsIn(record.ids);
    this.malformed = idsIn(record.malformed);
  }

  get highest(): number {
    return [...this.ids].reduce((highest, id) => Math.max(highest, id), this.floor);
  }

  get count(): number {
    return this.ids.size;
  }

  /** Checks whether this very post is recorded, regardless of the floor. */
  remembers(id: number): boolean {
    return this.ids.has(id);
  }

  has(id: number): boolean {
    return id <= this.floor || this.ids.has(id);
  }

  add(id: number): void {
    if (id > this.floor) this.ids.add(id);
    this.malformed.delete(id);
  }

  /** Returns true the first time that it gets an id. */
  addMalformed(id: number): boolean {
    const isFirst = !this.malformed.has(id);
    if (id > this.floor) this.malformed.add(id);
    return isFirst;
  }

  raiseFloor(floor: number): void {
    this.floor = Math.max(this.floor, floor);
    for (const set of [this.ids, this.malformed]) for (const id of set) if (id <= this.floor) set.delete(id);
  }

  forgetAbove(last: number): void {
    this.floor = Math.min(this.floor, last);
    for (const set of [this.ids, this.malformed]) for (const id of set) if (id > last) set.delete(id);
  }

  /** Raises the floor to keep only the newest ids. Call it only when nothing unread lies between them. */
  keepNewest(count: number): void {
    this.raiseFloor([...this.ids].sort((a, b) => b - a)[count] ?? 0);
  }

  record(): SeenRecord {
    return { floor: this.floor, ids: rangesOf(this.ids), malformed: rangesOf(this.malformed) };
  }
}
