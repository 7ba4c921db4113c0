// Automatic and live captions roll: each cue shows the last rows again, and a row may grow from cue to cue.
import type { Cue } from './cues';
import { spreadOver, type TimedWord } from './transcript';

const MOST_ROWS_CARRIED = 4;
// Below this share of repeats, a cue that repeats the one before is someone saying it twice.
const ROLLING_SHARE = 0.3;

interface Screen {
  rows: TimedWord[][];
  texts: string[];
  duration: number;
  blankAbove: boolean;
  /** A blank row below means that the last row is finished. */
  blankBelow: boolean;
}

function screenOf(cue: Cue): Screen {
  const rows = cue.rows.filter((row) => row.length > 0);
  return {
    rows,
    texts: rows.map((row) => row.map((word) => word.text).join(' ')),
    duration: cue.end - cue.start,
    blankAbove: cue.rows[0]?.length === 0,
    blankBelow: cue.rows.at(-1)?.length === 0,
  };
}

/** How many of a screen's first rows were on the screen before. The last of them may have grown. */
function rowsCarried(before: Screen | undefined, screen: Screen): number {
  if (!before) return 0;
  if (before.blankBelow && screen.blankAbove && !screen.blankBelow && screen.rows.length === 1) return 0;
  for (let count = Math.min(before.rows.length, screen.rows.length, MOST_ROWS_CARRIED); count > 0; count--) {
    const carried = before.texts.slice(-count).every((text, row) => {
      const mayGrow = row === count - 1 && !before.blankBelow;
      return mayGrow ? screen.texts[row]?.startsWith(text) : screen.texts[row] === text;
    });
    if (carried) return count;
  }
  return 0;
}

/** Each word once, with the time at which it first appears. */
export function withoutRepeats(cues: readonly Cue[]): { words: TimedWord[]; rolls: boolean } {
  const screens = cues.map(screenOf).filter((screen) => screen.rows.length > 0);
  const carried = screens.map((screen, position) => rowsCarried(screens[position - 1], screen));
  const rolls = carried.filter(Boolean).length > ROLLING_SHARE * (screens.length - 1) && screens.length > 1;
  if (!rolls) {
    return { words: screens.flatMap((screen) => spreadOver(screen.rows.flat(), screen.duration)), rolls };
  }
  const rows: TimedWord[][] = [];
  screens.forEach((screen, position) => {
    const count = carried[position] ?? 0;
    const grown = screen.rows[count - 1];
    if (grown) {
      const earlier = rows.pop();
      rows.push(grown.map((word, at) => ({ text: word.text, seconds: (earlier?.[at] ?? word).seconds })));
    }
    for (const row of screen.rows.slice(count)) rows.push(row);
  });
  return { words: rows.flat(), rolls };
}
