// Where else the manual gives a value that is being corrected.
import { claimWords } from '../ledger/claim-words';
import type { Manual } from '../manual/types';
import type { Place } from './types';
import { offsetsOf } from './values';

const MAX_PLACES = 10;
// A word in more of the manual's statements than this tells nothing of a statement's subject.
const COMMON_SHARE = 0.05;
// Of the weight of the sentence's telling words.
const LEAST_SHARED = 0.2;

/** The statements that give a value for what looks like the same thing as `target`, the likeliest first. */
export function placesGiving(
  value: string,
  target: Place & { words?: string | undefined },
  manual: Manual,
): Place[] {
  const wordsOf = (text: string): Set<string> =>
    new Set(
      text
        .toLowerCase()
        .match(/\p{L}{3,}/gu)
        ?.map((word) => word.replace(/s$/, '')),
    );
  const statements = manual.sections.flatMap(({ file, heading, statements: own }) =>
    own.map(({ line, text }) => ({ file, line, text, words: wordsOf(`${heading} ${text}`) })),
  );
  const unit = wordsOf(value);
  const weights = [...wordsOf(target.words ?? target.text)].flatMap((word) => {
    const count = statements.filter(({ words }) => words.has(word)).length;
    const isCommon = count > Math.max(MAX_PLACES, statements.length * COMMON_SHARE);
    return unit.has(word) || isCommon ? [] : { word, weight: Math.log(1 + statements.length / (count || 1)) };
  });
  const sum = (some: typeof weights): number => some.reduce((total, { weight }) => total + weight, 0);
  const isTarget = ({ file, line, text }: Place): boolean =>
    file === target.file && Math.abs(line - target.line) <= 1 && target.text.includes(text);
  return statements
    .filter((statement) => !isTarget(statement) && offsetsOf(value, statement.text).length > 0)
    .map(({ words, ...place }) => ({ place, shared: weights.filter(({ word }) => words.has(word)) }))
    .filter(
      ({ shared }) =>
        shared.length >= Math.min(2, weights.length) && sum(shared) >= sum(weights) * LEAST_SHARED,
    )
    .sort((one, other) => sum(other.shared) - sum(one.shared))
    .slice(0, MAX_PLACES)
    .map(({ place }) => ({ ...place, text: claimWords(place) }));
}
