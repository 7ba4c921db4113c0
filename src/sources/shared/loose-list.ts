import * as z from 'zod';
import { markOf } from './malformed';

export interface LooseList<Entry> {
  entries: Entry[];
  /** The mark of each bad entry. */
  malformed: string[];
}

/** A list that keeps its good entries and marks the bad ones. Anything but a list is still refused. */
export function looseList<Entry>(entry: z.ZodType<Entry>): z.ZodType<LooseList<Entry>> {
  return z.array(z.unknown()).transform((values) => {
    const list: LooseList<Entry> = { entries: [], malformed: [] };
    for (const value of values) {
      const parsed = entry.safeParse(value);
      if (parsed.success) list.entries.push(parsed.data);
      else list.malformed.push(markOf(value));
    }
    return list;
  });
}
