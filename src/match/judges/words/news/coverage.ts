// Measures how much of a sentence the manual already has, wherever in the manual that is.
import type { Corpus } from '../../../retrieve/corpus';
import { hitsOf, type ParsedPost, type ParsedSentence } from '../../../retrieve/parsed-post';
import { memoizeBySpan } from '../../../text/span';
import { termsOf } from '../../../text/tokens';
import { COVERAGE, NEWS } from './tuning';

const CONDITIONS = new Set(['if', 'unless', 'until', 'when', 'while', 'except']);
const BULLET = /(?:^|\n)[ \t]*[-*•+] +$/;
const LONGEST_BULLET = 12;

type TermTest = (term: number) => boolean;

/** Returns the share of some terms' weight that is among the known ones. */
function shareAmong(terms: readonly number[], isKnown: TermTest, corpus: Corpus): number {
  let found = 0;
  for (const term of terms) found += corpus.weight(term) * Number(isKnown(term));
  return terms.length > 0 ? found / corpus.weightOf(terms) : 1;
}

/** Whether the known terms include a sentence's numbers, and its condition. */
function hasDetails({ tokens }: ParsedSentence, isKnown: TermTest, corpus: Corpus): boolean {
  if (tokens.some(({ quantity, term }) => quantity && quantity.value !== 1 && !isKnown(term))) return false;
  const opening = tokens.findLastIndex(({ plain }) => CONDITIONS.has(plain));
  return opening <= 0 || shareAmong(termsOf(tokens.slice(opening + 1)), isKnown, corpus) >= COVERAGE.ofTopic;
}

/** Returns how much of a sentence the manual has, from 0 to 1. */
export const coverageOf = memoizeBySpan((sentence: ParsedSentence, parsed: ParsedPost): number => {
  const { corpus } = parsed.indexes;
  let best = 0;
  for (const { entry, similarity } of hitsOf(sentence, parsed)) {
    // The hits come best first, and none from here on could do better.
    if ((similarity + 1) / 2 <= best) break;
    // A manual often spreads one fact over a list, so the neighbours and the headings count too.
    const isKnown = corpus.termsAround(entry, COVERAGE.statements);
    const covered = (similarity + shareAmong(sentence.terms, isKnown, corpus)) / 2;
    if (covered <= best) continue;
    const counts = covered <= COVERAGE.withoutDetails || hasDetails(sentence, isKnown, corpus);
    best = Math.max(best, counts ? covered : COVERAGE.withoutDetails);
  }
  return best;
});

/** Whether a sentence is in a list of changes, where each line is about something else. */
export function isInList(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  if (parsed.titleVersion() !== undefined) return true;
  const { start } =
    parsed.around(sentence, COVERAGE.sentences).find(({ paragraph }) => paragraph === sentence.paragraph) ??
    sentence;
  return BULLET.test(parsed.post.text.slice(Math.max(0, start - LONGEST_BULLET), start));
}

/** Returns a sentence together with those that are near enough to be on its topic. */
export function surroundingsOf(sentence: ParsedSentence, parsed: ParsedPost): ParsedSentence[] {
  const inList = isInList(sentence, parsed);
  const isOnTopic = ({ paragraph, terms }: ParsedSentence): boolean =>
    (!inList || paragraph === sentence.paragraph) && terms.length >= NEWS.leastTerms;
  return parsed.around(sentence, COVERAGE.sentences).filter((near) => near === sentence || isOnTopic(near));
}

/** Returns the mean of a value over some sentences, in which one with more to say counts for more. */
export function meanOver(
  sentences: readonly ParsedSentence[],
  parsed: ParsedPost,
  valueOf: (sentence: ParsedSentence, parsed: ParsedPost) => number,
): number {
  let sum = 0;
  let weights = 0;
  for (const sentence of sentences) {
    sum += sentence.weight * valueOf(sentence, parsed);
    weights += sentence.weight;
  }
  return sum / weights;
}
