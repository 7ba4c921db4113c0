// WebVTT and SubRip differ so little, and are so often mislabelled, that one reader takes both.
import { decodeEntities } from '../../shared/html-text';
import { type TimedWord, withoutLayoutCodes, wordsOf } from './transcript';

export interface Cue {
  start: number;
  end: number;
  /** The rows on screen, from the top, with their tags. Blank ones are included. */
  rows: string[];
}

const TIME = String.raw`(?:\d{1,3}:)?\d{1,3}:\d\d?(?:[.,]\d{1,6})?`;
const TIMING = new RegExp(String.raw`^(${TIME})\s{0,20}(?:--?>|[–—]>|→)\s{0,20}(${TIME})(?![\d:])`);
const DAMAGED_TIMING = /^\d{1,3}:\S{0,20}\s{0,20}-->/;
const TIME_TAG = new RegExp(`<(${TIME})>`);
const STYLE_TAG = /<\/?[a-z][^<>]{0,200}>|\{(?:\\|[a-z]:)[^{}]{0,200}\}|\{\/?[biu]\}/gi;
const ANY_TAG = new RegExp(`${STYLE_TAG.source}|<${TIME}>`, 'gi');
const OTHER_BLOCK = /^(?:NOTE(?:\s|$)|(?:STYLE|REGION)\s*$|WEBVTT)/;

function secondsOf(time: string): number {
  return time.split(':').reduce((seconds, part) => seconds * 60 + Number(part.replace(',', '.')), 0);
}

/** Returns a row as it appears on screen, for comparing it with another. */
export function shownText(row: string): string {
  return row
    .replace(ANY_TAG, '')
    .replace(/\s{2,}/g, ' ')
    .trim();
}

/** Converters escape a caption's text once more, and its tags with it. */
function unescaped(text: string): string {
  return withoutLayoutCodes(decodeEntities(decodeEntities(text))).replace(
    /<\/?(?:[biu]|font[^<>]{0,200})>/gi,
    '',
  );
}

export function timedWords(row: string, { start, end }: Cue): TimedWord[] {
  const parts = row.replace(STYLE_TAG, '').split(TIME_TAG);
  const pieces: TimedWord[] = [];
  let seconds = start;
  parts.forEach((part, position) => {
    if (position % 2 === 0) pieces.push({ text: part.includes('&') ? unescaped(part) : part, seconds });
    else {
      // The tags of a live broadcast run on a clock of their own, which falls outside the cue.
      const tagged = secondsOf(part);
      if (tagged >= seconds && tagged <= end) seconds = tagged;
    }
  });
  return wordsOf(pieces);
}

/** Returns those of the lines between two timings that are the first cue's text. */
function textLines(
  between: readonly string[],
  next: { number: number; isVtt: boolean } | undefined,
): string[] {
  const lines = [...between];
  if (next) {
    const last = lines.findLastIndex((line) => line.trim() !== '');
    const label = lines[last]?.trim() ?? '';
    const adjoins = last === lines.length - 1;
    const isName = adjoins && last > 1 && lines[last - 1] === '';
    const isNumber = /^\d+$/.test(label) && !next.isVtt && (adjoins || Number(label) === next.number);
    if (isName || isNumber || (adjoins && label === String(next.number))) lines.length = last;
  }
  const otherBlock = lines.findIndex((line, at) => lines[at - 1] === '' && OTHER_BLOCK.test(line));
  // A line of one space is a blank row; a truly empty one only parts blocks.
  return lines.slice(0, otherBlock < 0 ? undefined : otherBlock).filter((line) => line !== '');
}

export function readCues(source: string): Cue[] {
  const lines = source.split('\n');
  const isVtt = /^WEBVTT/i.test(source.trimStart());
  const timings: { line: number; start: number; end: number }[] = [];
  lines.forEach((typed, line) => {
    if (!/^\s*\d/.test(typed)) return;
    const [, start, end] = TIMING.exec(typed.trimStart()) ?? [];
    if (start && end) timings.push({ line, start: secondsOf(start), end: secondsOf(end) });
    else if (DAMAGED_TIMING.test(typed)) throw new Error(`the times on line ${line + 1} are damaged`);
  });
  if (timings.length === 0 && !isVtt) throw new Error('it is not WebVTT, SubRip or json3');
  return timings
    .map(({ line, start, end }, position) => {
      const next = timings[position + 1];
      const text = textLines(lines.slice(line + 1, next?.line), next && { number: position + 2, isVtt });
      return { start, end, rows: text.map(withoutLayoutCodes) };
    })
    .sort((first, second) => first.start - second.start);
}
