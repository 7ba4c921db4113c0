import { shorten } from '../base/safe-text';

const ROW_BREAK = '; ';
const ROOM_FOR_COUNT = '; and 99 more'.length;

/**
 * A claim as a reader would say it, in plain text: a table's cells go with their column names.
 * @param most in characters. A table keeps at least one row, loses only whole ones, and says how many.
 */
export function claimWords(
  { text, words }: { text: string; words?: string | undefined },
  most = Infinity,
): string {
  // A row whose table is no longer at hand has only its cells.
  if (words === undefined) return shorten(text.replaceAll(' | ', ', '), most);
  if (words.length <= most) return words;
  const end = Math.max(words.indexOf(ROW_BREAK), words.lastIndexOf(ROW_BREAK, most - ROOM_FOR_COUNT));
  if (end < 0) return words;
  return `${words.slice(0, end)}; and ${words.slice(end).split(ROW_BREAK).length - 1} more`;
}
