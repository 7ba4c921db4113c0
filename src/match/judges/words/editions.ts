import { allMatches } from '../../../base/lists';
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';

const OPENING_WORDS = 4;
const COMPARISON = /^(?:unlike|as in|as with|like)\b/i;
/** A heading is a short line that is no list item or table row, and does not end as a sentence does. */
const HEADING = /^(?![-*+•] )[#*_ ]*([\p{L}\d][^|\n]{0,80}?[^\s.!?,;|])[ \r]*$/gmu;

/** Returns the last heading before an offset. */
function headingAbove(text: string, offset: number, name: string): string {
  const before = text.slice(0, text.lastIndexOf('\n', offset) + 1);
  return before.toLowerCase().includes(name) ? (allMatches(HEADING, before).at(-1)?.[1] ?? '') : '';
}

/**
 * Returns the other edition that a sentence is about: one that its first words name, or those of the title or of the
 * heading above it. A later mention is only a comparison. So is any mention, where the manual's text names the
 * edition too.
 */
export function otherEdition(
  parsed: ParsedPost,
  sentence: ParsedSentence,
  manualText = '',
): string | undefined {
  const { title, text } = parsed.post;
  return parsed.editions().find((edition) => {
    const name = edition.toLowerCase();
    const opening = text.slice(sentence.start, sentence.tokens[OPENING_WORDS - 1]?.end ?? sentence.end);
    const titles = [title, headingAbove(text, sentence.start, name)];
    const isNamed =
      titles.some((each) => each.toLowerCase().startsWith(name)) || opening.toLowerCase().includes(name);
    return isNamed && !COMPARISON.test(opening) && !manualText.toLowerCase().includes(name);
  });
}
