// Automatic and live captions roll: each cue shows the last rows again, and a row may grow from cue to cue.
import { type Cue, shownText, timedWords } from './cues';
import { spreadOver, type TimedWord } from './transcript';

const MAX_ROWS_CARRIED = 4;
// Below this share of repeats, a cue that repeats the one before is someone saying it twice.
const ROLLING_SHARE = 0.3;

interface Screen {
  cue: Cue;
  /** The cue's non-blank rows. `texts` has the same rows without their tags. */
  rows: string[];
  texts: string[];
  blankAbove: boolean;
  /** A blank row below means that the last row is finished. */
  blankBelow: boolean;
}

function screenOf(cue: Cue): Screen {
  const texts = cue.rows.map(shownText);
  return {
    cue,
    rows: cue.rows.filter((_, row) => texts[row]),
    texts: texts.filter(Boolean),
    blankAbove: texts[0] === '',
    blankBelow: texts.at(-1) === '',
  };
}

/** Counts the first rows of a screen that were on the previous screen. The last of them may have grown. */
function rowsCarried(before: Screen | undefined, screen: Screen): number {
  if (!before) return 0;
  if (before.blankBelow && screen.blankAbove && !screen.blankBelow && screen.rows.length === 1) return 0;
  for (let count = Math.min(before.rows.length, screen.rows.length, MAX_ROWS_CARRIED); count > 0; count--) {
    const carried = before.texts.slice(-count).every((text, row) => {
      const mayGrow = row === count - 1 && !before.blankBelow;
      return mayGrow ? screen.texts[row]?.startsWith(text) : screen.texts[row] === text;
    });
    if (carried) return count;
  }
  return 0;
}

/** Returns each word once, with the time at which it first appears. */
export function withoutRepeats(cues: readonly Cue[]): { words: TimedWord[]; rolls: boolean } {
  const screens = cues.map(screenOf).filter((screen) => screen.rows.length > 0);
  const carried = screens.map((screen, position) => rowsCarried(screens[position - 1], screen));
  const rolls = carried.filter(Boolean).length > ROLLING_SHARE * (screens.length - 1) && screens.length > 1;
  const words: TimedWord[] = [];
  let lastRowStart = 0;
  screens.forEach(({ cue, rows, texts }, position) => {
    if (!rolls) {
      const spoken = rows.flatMap((row) => timedWords(row, cue));
      for (const word of spreadOver(spoken, cue.end - cue.start)) words.push(word);
      return;
    }
    const count = carried[position] ?? 0;
    if (count > 0 && texts[count - 1] !== screens[position - 1]?.texts.at(-1)) {
      timedWords(rows[count - 1] ?? '', cue).forEach((word, at) => {
        words[lastRowStart + at] = { text: word.text, seconds: (words[lastRowStart + at] ?? word).seconds };
      });
    }
    for (const row of rows.slice(count)) {
      lastRowStart = words.length;
      for (const word of timedWords(row, cue)) words.push(word);
    }
  });
  return { words, rolls };
}
