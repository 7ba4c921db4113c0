import { shorten } from '../base/safe-text';

const ROW_BREAK = '; ';
const ROOM_FOR_COUNT = '; and 99 more'.length;

/**
 * Returns a claim in plain text as a reader would say it, with a table's cells beside their column names.
 * @param most the length limit. A table keeps at least one row, loses only whole rows, and says how many
 */
export function claimWords(
  { text, words }: { text: string; words?: string | undefined },
  most = Infinity,
): string {
  // Once its table has left the manual, a row has no column names.
  if (words === undefined) return shorten(text.replaceAll(' | ', ', '), most);
  if (words.length <= most) return words;
  const end = Math.max(words.indexOf(ROW_BREAK), words.lastIndexOf(ROW_BREAK, most - ROOM_FOR_COUNT));
  if (end < 0) return words;
  return `${words.slice(0, end)}; and ${words.slice(end).split(ROW_BREAK).length - 1} more`;
}
