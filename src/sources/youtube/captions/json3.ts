import * as z from 'zod';
import { tryParseJson } from '../../shared/lenient';
import { spreadOver, type TimedWord, withoutLayoutCodes, wordsOf } from './transcript';

const milliseconds = z.number().nonnegative().default(0);

const json3 = z.object({
  events: z.array(
    z.object({
      tStartMs: milliseconds,
      dDurationMs: milliseconds,
      segs: z.array(z.object({ utf8: z.string().default(''), tOffsetMs: milliseconds })).default([]),
    }),
  ),
});

export function readJson3(source: string): TimedWord[] {
  const json = tryParseJson(source, z.unknown());
  if (json === undefined) throw new Error('its JSON is cut off or damaged');
  const parsed = json3.safeParse(json);
  if (!parsed.success) throw new Error('it is JSON, but not a json3 list of caption events');
  return parsed.data.events
    .sort((first, second) => first.tStartMs - second.tStartMs)
    .flatMap(({ tStartMs, dDurationMs, segs }) => {
      const pieces = segs.map((seg) => ({
        text: withoutLayoutCodes(seg.utf8),
        seconds: (tStartMs + seg.tOffsetMs) / 1000,
      }));
      return spreadOver(wordsOf(pieces), dDurationMs / 1000);
    });
}
