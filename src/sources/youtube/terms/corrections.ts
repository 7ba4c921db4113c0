import type { Transcript } from '../captions/transcript';
import type { TermCorrection } from './dictionary';
import { Phrases, scan, type Stretch } from './phrases';
import { SoundAlikes } from './sound-alike';

export type Corrector = (transcript: Transcript) => Transcript;

/** Applies replacements to a transcript. Words that merge into one take the time of the first. */
function withReplacements(
  { text, timeline }: Transcript,
  replacements: readonly Stretch<string>[],
): Transcript {
  const pieces: string[] = [];
  const moved: Transcript['timeline'] = { offsets: [], seconds: [] };
  let copied = 0;
  let shift = 0;
  let word = 0;
  const closing = { start: text.length, end: text.length, value: '' };
  for (const { start, end, value: replacement } of [...replacements, closing]) {
    for (let offset; (offset = timeline.offsets[word]) !== undefined && offset < end; word++) {
      if (offset > start) continue;
      moved.offsets.push(offset + shift);
      moved.seconds.push(timeline.seconds[word] ?? 0);
    }
    pieces.push(text.slice(copied, start), replacement);
    shift += replacement.length - (end - start);
    copied = end;
  }
  return { text: pieces.join(''), timeline: moved };
}

/** Creates a corrector. It applies the dictionary first, and then corrects words that sound like a term. */
export function createCorrector(corrections: readonly TermCorrection[], terms: readonly string[]): Corrector {
  const listed = new Phrases<string>();
  for (const { heard, term } of corrections) listed.add(heard, term);
  const soundAlikes = new SoundAlikes(terms);
  return (transcript) => {
    const found = scan(
      transcript.text,
      (tokens, at) => listed.longestAt(tokens, at) ?? soundAlikes.longestAt(tokens, at),
    );
    return withReplacements(
      transcript,
      [...found].filter((each): each is Stretch<string> => each.value !== null),
    );
  };
}
