// Retrieval for a sentence whose own words are too few to find its statement, such as "It is 12, not 12.5".
import { SECTIONS } from '../tuning';
import type { IndexedStatement } from './corpus';
import { TermCredits } from './credits';
import type { ParsedPost, ParsedSentence } from './parsed-post';

/** Returns what a sentence is about: its own terms and, with less credit, those of the title and the text around it. */
export function topicOf(sentence: ParsedSentence, parsed: ParsedPost): TermCredits {
  const topic = new TermCredits();
  const add = (terms: readonly number[], credit: number): void => {
    for (const term of terms) topic.raise(term, Math.min(SECTIONS.mostCredit, topic.get(term) + credit));
  };
  add(parsed.title.terms, SECTIONS.title);
  for (const near of parsed.around(sentence, SECTIONS.reach)) {
    const close = near.paragraph === sentence.paragraph ? SECTIONS.sameParagraph : SECTIONS.otherParagraph;
    add(near.terms, near === sentence ? 1 : close);
  }
  sentence.credits.forEach((credit, term) => topic.raise(term, credit * SECTIONS.otherParagraph));
  return topic;
}

/** Returns the weight of a topic that a statement and its headings have. */
export function topicFit(entry: IndexedStatement, topic: TermCredits, parsed: ParsedPost): number {
  const { corpus } = parsed.indexes;
  const terms = corpus.termsIn(entry);
  const inHeadings = entry.home.headingTerms.filter((term) => topic.has(term) && !terms.includes(term));
  return corpus.sharedWeight(terms, topic) + corpus.sharedWeight(inHeadings, topic);
}

/** Returns the statements that have a term, each with its fit to a topic. */
export function statementsWith(
  term: number,
  topic: TermCredits,
  parsed: ParsedPost,
): { entry: IndexedStatement; fit: number }[] {
  const { index, statements } = parsed.indexes.corpus;
  return Array.from(index.documentsWith(term), (at) => statements[at])
    .filter((entry) => entry !== undefined)
    .map((entry) => ({ entry, fit: topicFit(entry, topic, parsed) }));
}
