import { readCues } from './cues';
import { readJson3 } from './json3';
import { withoutRepeats } from './rolling';
import { joinWords, type Transcript } from './transcript';

/** Says who wrote the words down. A file with no sign of either is `unknown`. */
export type Origin = 'automatic' | 'creator' | 'unknown';

export interface Captions extends Transcript {
  origin: Origin;
}

// Only speech recognition times single words.
const WORD_TIMES = /"tOffsetMs"|\d><c>/;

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
