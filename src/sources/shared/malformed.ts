// A listing shows the same unreadable entry run after run. It is remembered by a hash, and counted once.
import * as z from 'zod';
import { shortHash } from '../../base/hash';

const HASH_LENGTH = 8;
const MARKS_KEPT = 200;

/** So many entries with not one readable is a changed format, not a bad post. */
export const FORMAT_CHANGED_AT = 5;

/** A cursor's key for the marks of the latest unreadable entries. */
export const malformedKey = z.array(z.string()).optional();

/** Goes by an entry's own strings, such as its id. Its counts and scores change from day to day. */
export function markOf(entry: unknown): string {
  const values: unknown[] = typeof entry === 'object' && entry !== null ? Object.values(entry) : [entry];
  return shortHash(HASH_LENGTH, ...values.filter((value) => typeof value === 'string'));
}

/** How many of the marks are new to the cursor, and the cursor that knows them. */
export function countOnce<Cursor extends { malformed?: string[] | undefined }>(
  marks: readonly string[],
  cursor: Cursor,
): { malformed: number; cursor: Cursor } {
  const known = cursor.malformed ?? [];
  const fresh = marks.filter((mark) => !known.includes(mark));
  if (fresh.length === 0) return { malformed: 0, cursor };
  const malformed = [...known, ...new Set(fresh)].slice(-MARKS_KEPT);
  return { malformed: fresh.length, cursor: { ...cursor, malformed } };
}
