import * as z from 'zod';
import { hashEntry } from './malformed';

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

/** Parses a list, keeping its good entries and hashing the bad ones. Anything but a list is still refused. */
export function lenientList<Entry>(
  entry: z.ZodType<Entry>,
): z.ZodType<{ entries: Entry[]; malformed: string[] }> {
  return z.array(z.unknown()).transform((values) => {
    const list = { entries: [] as Entry[], malformed: [] as string[] };
    for (const value of values) {
      const parsed = entry.safeParse(value);
      if (parsed.success) list.entries.push(parsed.data);
      else list.malformed.push(hashEntry(value));
    }
    return list;
  });
}
