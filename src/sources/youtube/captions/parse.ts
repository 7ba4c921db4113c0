import * as z from 'zod';
import { tryParseJson } from '../../shared/lenient';
import { readCues } from './cues';
import { withoutRepeats } from './rolling';
import {
  joinWords,
  type Transcript,
  spreadOver,
  type TimedWord,
  withoutLayoutCodes,
  wordsOf,
} from './transcript';

export interface Captions extends Transcript {
  /** Who wrote the words down. A file with no sign of either is `unknown`. */
  origin: 'automatic' | 'creator' | 'unknown';
}

// Only speech recognition times single words.
const WORD_TIMES = /"tOffsetMs"|\d><c>/;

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

function readJson3(source: string): TimedWord[] {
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

/** Reads json3, WebVTT or SubRip, whatever the file is called. Throws with a clause that says what is wrong. */
export function parseCaptions(source: string): Captions {
  const content = source.trimStart();
  if (content === '') throw new Error('it is empty');
  const { words, rolls } = content.startsWith('{')
    ? { words: readJson3(source), rolls: false }
    : withoutRepeats(readCues(source));
  const transcript = joinWords(words);
  if (transcript.text === '') throw new Error('it holds no spoken words');
  return { ...transcript, origin: rolls || WORD_TIMES.test(source) ? 'automatic' : 'unknown' };
}
