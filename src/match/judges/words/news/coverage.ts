// How much of a sentence the manual has, wherever in the manual that is.
import type { Corpus, IndexedStatement } from '../../../retrieve/corpus';
import type { ParsedPost, ParsedSentence } from '../../../retrieve/parsed-post';
import { termsOf } from '../../../text/tokens';
import { COVERAGE, TRIAGE } from './tuning';

const CONDITIONS = new Set(['if', 'unless', 'until', 'when', 'while', 'except']);
const BULLET = /(?:^|\n)[ \t]*[-*•+] +$/;
const LONGEST_BULLET = 12;

/** Tests for the terms of a statement, its headings and its neighbours, since a manual often spreads one fact over a list. */
function nearTo({ home, index }: IndexedStatement, corpus: Corpus): (term: number) => boolean {
  const first = Math.max(home.statements[0]?.index ?? 0, index - COVERAGE.statements);
  const last = Math.min(home.statements.at(-1)?.index ?? 0, index + COVERAGE.statements);
  return (term) => corpus.isUsedBetween(term, first, last) || home.headingTerms.includes(term);
}

function measure(sentence: ParsedSentence, parsed: ParsedPost): number {
  const { corpus } = parsed.indexes;
  const { tokens, terms } = sentence;
  const numbers = tokens.filter(({ quantity }) => quantity && quantity.value !== 1);
  const opening = tokens.findLastIndex(({ plain }) => CONDITIONS.has(plain));
  const condition = opening > 0 ? termsOf(tokens.slice(opening + 1)) : [];
  let best = 0;
  for (const { entry, similarity } of parsed.hits(sentence)) {
    // The hits come best first, and none from here on could do better.
    if ((similarity + 1) / 2 <= best) break;
    const isNear = nearTo(entry, corpus);
    const shareOf = (some: readonly number[]): number =>
      some.length > 0 ? corpus.weightOf(some.filter(isNear)) / corpus.weightOf(some) : 1;
    const held = (similarity + shareOf(terms)) / 2;
    if (held <= best) continue;
    const hasDetail = numbers.every(({ term }) => isNear(term)) && shareOf(condition) >= COVERAGE.ofTopic;
    best = Math.max(best, hasDetail ? held : Math.min(held, COVERAGE.withoutItsDetail));
  }
  return best;
}

/** From 0 to 1. */
export function coverageOf(sentence: ParsedSentence, parsed: ParsedPost): number {
  return (sentence.coverage ??= measure(sentence, parsed));
}

/** Whether a sentence is in a list of changes, where each line is about something else. */
export function isInList(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  if (parsed.titleVersion() !== undefined) return true;
  const { start } =
    parsed.around(sentence, COVERAGE.sentences).find(({ paragraph }) => paragraph === sentence.paragraph) ??
    sentence;
  return BULLET.test(parsed.post.text.slice(Math.max(0, start - LONGEST_BULLET), start));
}

/** The sentences on one sentence's topic, as far as their places tell. It is among them. */
export function surroundingsOf(sentence: ParsedSentence, parsed: ParsedPost): ParsedSentence[] {
  const inList = isInList(sentence, parsed);
  return parsed
    .around(sentence, COVERAGE.sentences)
    .filter(({ paragraph }) => !inList || paragraph === sentence.paragraph)
    .filter((near) => near === sentence || near.terms.length >= TRIAGE.leastTerms);
}

/** The mean over some sentences, in which one with more to say counts for more. */
export function meanOver(
  sentences: readonly ParsedSentence[],
  parsed: ParsedPost,
  valueOf: (sentence: ParsedSentence, parsed: ParsedPost) => number,
): number {
  let [sum, weights] = [0, 0];
  for (const sentence of sentences) {
    const weight = parsed.indexes.corpus.weightOf(sentence.terms);
    sum += weight * valueOf(sentence, parsed);
    weights += weight;
  }
  return sum / weights;
}

/** A note that the manual was written from has no news, however oddly one of its sentences is worded. */
export function topicCoverageOf(sentence: ParsedSentence, parsed: ParsedPost): number {
  return meanOver(surroundingsOf(sentence, parsed), parsed, coverageOf);
}
