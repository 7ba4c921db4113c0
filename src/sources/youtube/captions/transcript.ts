import { repairMojibake } from '../../shared/mojibake';

export interface TimedWord {
  text: string;
  seconds: number;
}

export interface Transcript {
  /** The captions' own lines are joined, so that phrases are whole. Only a long silence ends a line. */
  text: string;
  /** When the word at each offset of `text` is spoken. */
  timeline: { offsets: number[]; seconds: number[] };
}

// A silence this long ends a line. A quote across it would link to long before the words that matter.
const SILENCE_SECONDS = 20;
const LONGEST_SOUND_MARK = 5;
const SPACE_AND_WORD = /^ \S+$/;
const SPEAKER_MARK = /^(?:>>+|[♪♫]+$)/;

// A caption with no word times that is longer than this, in seconds and in words, is spread out.
const LONG_CAPTION = { seconds: 10, words: 25 };
// This is the pace of brisk speech, so that a guessed time errs on the early side.
const SECONDS_A_WORD = 0.3;

/** Gives times to the words of a caption that has one start for all of them. */
export function spreadOver(words: readonly TimedWord[], duration: number): readonly TimedWord[] {
  if (duration <= LONG_CAPTION.seconds || words.length <= LONG_CAPTION.words) return words;
  if (words[0]?.seconds !== words.at(-1)?.seconds) return words;
  const step = Math.min(SECONDS_A_WORD, duration / words.length);
  return words.map((word, position) => ({ text: word.text, seconds: word.seconds + position * step }));
}

const LAYOUT_CODE = /\\[hNn]|<\/?br\s?\/?>|<rt>[^<]{0,100}<\/rt>/gi;

/** Broadcast captions and converted ones spell out their spaces and line breaks: `\h`, `\N`, `<br>`. */
export function withoutLayoutCodes(text: string): string {
  return repairMojibake(text).replace(LAYOUT_CODE, (code) => (code.startsWith('<rt') ? '' : ' '));
}

/** Splits timed pieces of text into words. A word that spans pieces takes the time of its first. */
export function wordsOf(pieces: readonly TimedWord[]): TimedWord[] {
  const words: TimedWord[] = [];
  let open: TimedWord | undefined;
  for (const { text, seconds } of pieces) {
    // Most pieces are a space and a word, and splitting them is what takes the time.
    if (SPACE_AND_WORD.test(text)) {
      words.push((open = { text: text.slice(1), seconds }));
      continue;
    }
    text.split(/\s+/).forEach((part, position) => {
      if (position > 0) open = undefined;
      if (part === '') return;
      if (open) open.text += part;
      else words.push((open = { text: part, seconds }));
    });
  }
  return words;
}

/** Counts the words of a mark such as "[music]" or "[clears throat]", if one starts here. */
function soundMarkLength(words: readonly TimedWord[], start: number): number {
  return words.slice(start, start + LONGEST_SOUND_MARK).findIndex((word) => /\]\W?$/.test(word.text)) + 1;
}

/** Joins the spoken words, leaving out the marks for sounds and speakers. */
export function joinWords(words: readonly TimedWord[]): Transcript {
  const spoken: string[] = [];
  const timeline: Transcript['timeline'] = { offsets: [], seconds: [] };
  let offset = 0;
  let resumeAt = 0;
  words.forEach((word, position) => {
    const text = '>♪♫'.includes(word.text.charAt(0)) ? word.text.replace(SPEAKER_MARK, '') : word.text;
    if (text.startsWith('[')) resumeAt = Math.max(resumeAt, position + soundMarkLength(words, position));
    if (text === '' || position < resumeAt) return;
    const before = timeline.seconds.at(-1);
    if (before !== undefined) spoken.push(word.seconds - before > SILENCE_SECONDS ? '\n' : ' ');
    spoken.push(text);
    timeline.offsets.push(offset);
    timeline.seconds.push(Math.round(word.seconds * 1000) / 1000);
    offset += text.length + 1;
  });
  return { text: spoken.join(''), timeline };
}
