// Decides what a passage says of a claim. It contradicts only by another value or a plain denial. It supports only if
// it restates the whole claim and nothing in it differs. Anything else is unclear.
import { flatMap } from '../../../../base/lists';
import type { Conflict, Replacement, Stance } from '../../../../ledger/types';
import { coreOf, memoizeBySpan, sentencesOf, splitSpan, textOf, type TokenSpan } from '../../../text/span';
import { isWord, type Token } from '../../../text/tokens';
import { CONFLICTS, SUPPORT } from '../../../tuning';
import { pastTokensOf, retractionIn } from './change';
import { type Lexicon, pairSentences, type SentencePair, shareIn, termSetOf } from './comparison';
import { findDenials, findMissingNegation } from './denial';
import { claimedValuesOf, findMissingValue, findValueConflict, findValueMismatch, valuesIn } from './values';
import { describeDifference, findOtherWording } from './wording';

/** What a passage says of a claim, supposing that it is about it. */
export interface StanceResult {
  stance: Stance;
  conflict?: (Conflict & { about: 'value' | 'denial' }) | undefined;
  replacement?: Replacement | undefined;
  /** Why it is unclear, as a phrase fit for a reader. */
  gap?: string | undefined;
  /** It is unclear only for what it leaves out, which another passage may give. */
  partial?: boolean;
  /** All that it leaves out is words, which a model may find there in other terms. */
  mayBeParaphrase?: boolean;
  /** The quote should reach to this offset of the post, to show the heading or the sentence that takes it back. */
  quoteTo?: number | undefined;
}

export const unclear = (gap: string, partial = false, mayBeParaphrase = false): StanceResult => ({
  stance: 'unclear',
  conflict: undefined,
  replacement: undefined,
  gap,
  partial,
  mayBeParaphrase,
});

const SHOWN_WORDS = 12;

/** Splits a claim into the things that it asserts: its sentences, items or rows, and their halves around "and". */
const assertionsOf = memoizeBySpan((claim) =>
  sentencesOf(claim).flatMap((sentence) => {
    const core = coreOf(sentence);
    const halves = splitSpan(core, (_, { plain }) => plain === 'and' || plain === 'but');
    return halves.every(({ tokens }) => tokens.filter(isWord).length >= 2) ? halves : [core];
  }),
);

function conflictIn(
  claim: TokenSpan,
  passage: TokenSpan,
  pairs: readonly SentencePair[],
): StanceResult['conflict'] {
  // A value that a list has in another item is no rival.
  const isForeign = ({ post }: Conflict): boolean => !valuesIn(claim).some(({ spelled }) => spelled === post);
  for (const { manual, post, overlap } of pairs) {
    const close =
      overlap >= CONFLICTS.closeOverlap
        ? findValueConflict(manual, post, CONFLICTS.closeLikeness)
        : undefined;
    const isSameKind =
      close && close.ours.kind === close.theirs.kind && close.ours.unit?.name === close.theirs.unit?.name;
    const found =
      findValueConflict(manual, passage) ??
      (isSameKind && findMissingValue(manual, passage) ? close : undefined);
    if (found && isForeign(found)) return { about: 'value', ...found };
  }
  const denial = flatMap(pairs, findDenials).find(({ isPlain }) => isPlain);
  return denial && { about: 'denial', ...denial };
}

/** Returns what a passage has otherwise than the claim, as a phrase fit for a reader. */
function differenceIn(
  claim: TokenSpan,
  passage: TokenSpan,
  pairs: readonly SentencePair[],
): string | undefined {
  const retraction = retractionIn(textOf(passage));
  if (retraction && !retractionIn(textOf(claim))) return `it says "${retraction}"`;
  const [past, ourPast] = [pastTokensOf(passage), pastTokensOf(claim)];
  // A claim may tell of a fixed bug itself.
  const isOnlyPast = (term: number): boolean =>
    !/\bbug\b/.test(textOf(claim)) &&
    termSetOf(passage).has(term) &&
    passage.tokens.every((token) => token.term !== term || past.includes(token));
  const isDated = (token: Token): boolean =>
    isWord(token) && !ourPast.includes(token) && isOnlyPast(token.term);
  if (past.length > 0 && coreOf(claim).tokens.some(isDated)) return 'it tells how things were';
  const mismatch = findValueMismatch(claim, passage);
  if (mismatch) return mismatch;
  for (const pair of pairs) {
    const [denial] = findDenials(pair);
    const difference = denial
      ? describeDifference(denial.manual, denial.post)
      : findOtherWording(pair, claim, passage);
    if (difference) return difference;
  }
  return undefined;
}

/** Returns what a passage leaves out of the claim. */
function omissionIn(claim: TokenSpan, passage: TokenSpan, lexicon: Lexicon): StanceResult | undefined {
  const missing = findMissingValue(claim, passage)?.spelled;
  if (missing) return unclear(`it does not give the claim's "${missing}"`, true);
  const covered = ({ tokens }: TokenSpan): number => shareIn(tokens, passage, lexicon);
  const assertions = assertionsOf(claim);
  const left =
    assertions.length > 1 && assertions.find((assertion) => covered(assertion) < SUPPORT.leastCovered);
  if (left) {
    // A passage that gives one part in the claim's own words would hardly give another in different ones.
    const mayBeParaphrase = assertions.every((each) => covered(each) < SUPPORT.ownWords);
    const words = textOf(left, left.tokens.slice(0, SHOWN_WORDS));
    return unclear(`it leaves out "${words}"`, true, mayBeParaphrase);
  }
  const negation = findMissingNegation(claim, passage);
  if (negation) return unclear(`it does not give the claim's "${negation}"`, true, true);
  const asserted = flatMap(assertions, ({ tokens }) => tokens);
  const share = shareIn(asserted, passage, lexicon);
  const least = claimedValuesOf(claim).length > 0 ? SUPPORT.leastCovered : SUPPORT.coveredWithoutValues;
  return share < least ? unclear('it states too little of the claim', true, true) : undefined;
}

/** Returns where a passage plainly contradicts a claim, at a part of the cost of the whole stance. */
export const findConflict = (
  claim: TokenSpan,
  passage: TokenSpan,
  lexicon: Lexicon,
): StanceResult['conflict'] => conflictIn(claim, passage, pairSentences(claim, passage, lexicon));

export function stanceOf(claim: TokenSpan, passage: TokenSpan, lexicon: Lexicon): StanceResult {
  const pairs = pairSentences(claim, passage, lexicon);
  const conflict = conflictIn(claim, passage, pairs);
  if (conflict) return { stance: 'contradicts', conflict };
  const difference = differenceIn(claim, passage, pairs);
  if (difference) return unclear(difference);
  return omissionIn(claim, passage, lexicon) ?? { stance: 'supports' };
}
