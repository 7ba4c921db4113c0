// Finds the other statements that give a value which is being corrected.
import { claimWords } from '../ledger/claim-words';
import { hasWordsOf } from '../ledger/rewording';
import type { Manual } from '../manual/types';
import type { StatementAt } from './types';

const MAX_PLACES = 10;
// A word that is in more than this share of the statements says nothing about their subject.
const COMMON_SHARE = 0.05;
// Another statement must have this share of the weight of the corrected one's rarer words.
const MIN_SHARED_WEIGHT = 0.2;

/** Lists the statements that give a value for what looks like the same thing as `target`, the likeliest first. */
export function findOtherUses(
  value: string,
  target: StatementAt & { words?: string | undefined },
  manual: Manual,
): StatementAt[] {
  const termsOf = (text: string): Set<string> =>
    new Set(
      text
        .toLowerCase()
        .match(/\p{L}{3,}/gu)
        ?.map((word) => word.replace(/s$/, '')),
    );
  const statements = manual.sections.flatMap(({ file, heading, statements: own }) =>
    own.map(({ line, text }) => ({ file, line, text, words: termsOf(`${heading} ${text}`) })),
  );
  const unit = termsOf(value);
  const weights = [...termsOf(target.words ?? target.text)].flatMap((word) => {
    const count = statements.filter(({ words }) => words.has(word)).length;
    const isCommon = count > Math.max(MAX_PLACES, statements.length * COMMON_SHARE);
    return unit.has(word) || isCommon ? [] : { word, weight: Math.log(1 + statements.length / (count || 1)) };
  });
  const sum = (some: typeof weights): number => some.reduce((total, { weight }) => total + weight, 0);
  const isTarget = ({ file, line, text }: StatementAt): boolean =>
    file === target.file && Math.abs(line - target.line) <= 1 && target.text.includes(text);
  return statements
    .filter((statement) => !isTarget(statement) && hasWordsOf(statement.text, value))
    .map(({ words, ...place }) => ({ place, shared: weights.filter(({ word }) => words.has(word)) }))
    .filter(
      ({ shared }) =>
        shared.length >= Math.min(2, weights.length) && sum(shared) >= sum(weights) * MIN_SHARED_WEIGHT,
    )
    .sort((one, other) => sum(other.shared) - sum(one.shared))
    .slice(0, MAX_PLACES)
    .map(({ place }) => ({ ...place, text: claimWords(place) }));
}
