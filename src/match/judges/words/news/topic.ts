import { raiseCredit } from '../../../retrieve/synonyms';
import type { ParsedPost, ParsedSentence } from '../../../retrieve/parsed-post';
import { SECTIONS } from '../../../tuning';

/** Returns what a sentence is about: its own terms and, with less credit, those of the title and the text around it. */
export function topicOf(sentence: ParsedSentence, parsed: ParsedPost): Map<number, number> {
  const topic = new Map<number, number>();
  const add = (terms: readonly number[], credit: number): void => {
    for (const term of terms) topic.set(term, Math.min(SECTIONS.mostCredit, (topic.get(term) ?? 0) + credit));
  };
  add(parsed.title.terms, SECTIONS.title);
  for (const near of parsed.around(sentence, SECTIONS.reach)) {
    const close = near.paragraph === sentence.paragraph ? SECTIONS.sameParagraph : SECTIONS.otherParagraph;
    add(near.terms, near === sentence ? 1 : close);
  }
  sentence.credits.forEach((credit, term) => raiseCredit(topic, term, credit * SECTIONS.otherParagraph));
  return topic;
}
