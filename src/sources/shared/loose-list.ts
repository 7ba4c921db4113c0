import * as z from 'zod';

export interface LooseList<Entry> {
  entries: Entry[];
  malformed: number;
}

/** A list that keeps its good entries and counts the bad ones. Anything but a list is still refused. */
export function looseList<Entry>(entry: z.ZodType<Entry>): z.ZodType<LooseList<Entry>> {
  return z.array(z.unknown()).transform((list) => {
    const entries = list.flatMap((value) => {
      const parsed = entry.safeParse(value);
      return parsed.success ? [parsed.data] : [];
    });
    return { entries, malformed: list.length - entries.length };
  });
}
