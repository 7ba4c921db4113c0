// Reads a service's JSON so that one bad field or entry does not spoil the rest. A listing shows the same unreadable
// entry run after run, so it is remembered by a hash, and counted once.
import * as z from 'zod';
import { shortHash } from '../../base/hash';

const HASH_LENGTH = 8;
const HASHES_KEPT = 200;

/** A page with this many entries and no readable one means a changed format, and not a bad post. */
export const FORMAT_CHANGE_THRESHOLD = 5;

/** A cursor's key for the hashes of the latest unreadable entries. */
export const malformedKey = z.array(z.string()).optional();

/** Hashes only an entry's strings, such as its id, because its counts and scores change from day to day. */
export function hashEntry(entry: unknown): string {
  const values: unknown[] = typeof entry === 'object' && entry !== null ? Object.values(entry) : [entry];
  return shortHash(HASH_LENGTH, ...values.filter((value) => typeof value === 'string'));
}

/** Counts the hashes that are new to the cursor, and returns a cursor that has them. */
export function countOnce<Cursor extends { malformed?: string[] | undefined }>(
  hashes: readonly string[],
  cursor: Cursor,
): { malformed: number; cursor: Cursor } {
  const known = cursor.malformed ?? [];
  const fresh = hashes.filter((hash) => !known.includes(hash));
  if (fresh.length === 0) return { malformed: 0, cursor };
  const malformed = [...known, ...new Set(fresh)].slice(-HASHES_KEPT);
  return { malformed: fresh.length, cursor: { ...cursor, malformed } };
}

/** Makes a field optional, and reads a null or invalid value as absent. */
export const lenient = <Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> =>
  schema.optional().catch(undefined);

export const lenientText = lenient(z.string());

/** Parses JSON by a schema. Returns undefined if the text is not JSON or has another shape. */
export function tryParseJson<Value>(text: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export interface LenientList<Entry> {
  entries: Entry[];
  /** The hash of each unreadable entry. */
  malformed: string[];
}

/** Parses a list, keeping its good entries and hashing the bad ones. Anything but a list is still refused. */
export function lenientList<Entry>(entry: z.ZodType<Entry>): z.ZodType<LenientList<Entry>> {
  return z.array(z.unknown()).transform((values) => {
    const list: LenientList<Entry> = { entries: [], malformed: [] };
    for (const value of values) {
      const parsed = entry.safeParse(value);
      if (parsed.success) list.entries.push(parsed.data);
      else list.malformed.push(hashEntry(value));
    }
    return list;
  });
}
