import type { Span } from '../../../manual/types';

/** Where a text is best cut, in order of preference: between paragraphs, lines, sentences, and then words. */
const BREAKS = ['\n\n', '\n', '. ', ' '];

function cutBefore(text: string, earliest: number, latest: number): number {
  const stretch = text.slice(earliest, latest);
  const separator = BREAKS.find((each) => stretch.includes(each));
  return separator ? earliest + stretch.lastIndexOf(separator) + separator.length : latest;
}

/** Cuts a text into consecutive parts of about equal length, none of them longer than `longest`. */
export function splitIntoParts(text: string, longest: number): Span[] {
  const parts: Span[] = [];
  let start = 0;
  while (text.length - start > longest) {
    const rest = text.length - start;
    const even = rest / Math.ceil(rest / longest);
    const end = cutBefore(
      text,
      start + Math.floor(even * 0.75),
      start + Math.min(longest, Math.ceil(even * 1.25)),
    );
    parts.push({ start, end });
    start = end;
  }
  return [...parts, { start, end: text.length }];
}
