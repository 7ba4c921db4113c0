import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';

const OPENING_WORDS = 4;

/**
 * Returns the other edition that a sentence is about: one that its first words, or the title's, name.
 * A later mention is only a comparison. So is any mention, where the manual's text names the edition too.
 */
export function otherEdition(
  parsed: ParsedPost,
  sentence: ParsedSentence,
  manualText = '',
): string | undefined {
  const { post, indexes } = parsed;
  const opening = post.text.slice(sentence.start, sentence.tokens[OPENING_WORDS - 1]?.end ?? sentence.end);
  return indexes.settings.match.other_editions.find((edition) => {
    const name = edition.toLowerCase();
    const isNamed = post.title.toLowerCase().startsWith(name) || opening.toLowerCase().includes(name);
    return (
      isNamed &&
      !/^(?:unlike|as in|as with|like)\b/i.test(opening) &&
      !manualText.toLowerCase().includes(name)
    );
  });
}
