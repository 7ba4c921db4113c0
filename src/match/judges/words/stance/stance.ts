// Decides what a passage says of a claim. It contradicts only by another value or a plain denial. It supports only if
// it restates the whole claim and nothing in it differs. Anything else is unclear.
import type { Conflict, Replacement, Stance } from '../../../../ledger/types';
import { NO_TERM } from '../../../text/vocabulary';
import { CONFLICTS, SUPPORT } from '../../../tuning';
import { mayRevise, pastTokensOf, retractionIn } from './change';
import { type Lexicon, pairSentences, type SentencePair, shareIn, termSetOf } from './comparison';
import { findDenials, findMissingNegation } from './denial';
import { coreOf, isWord, memoize, sentencesOf, splitSpan, textOf, type TokenSpan } from './span';
import { claimedValuesOf, findMissingValue, findValueConflict, findValueMismatch, valuesIn } from './values';
import { findOtherWording } from './wording';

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

const SHOWN_CHARACTERS = 60;
const QUALIFYING_LEAD = /[\w<>+-]$|\b(?:not?|never|\w+n['’]?t|used|previously|before|bug|myth)\b/;

/** Splits a claim into the things that it asserts: its sentences, items or rows, and their halves around "and". */
const assertionsOf = memoize((claim) =>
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
    if (found && isForeign(found)) return { about: 'value', manual: found.manual, post: found.post };
  }
  const denial = pairs.flatMap(findDenials).find(({ isPlain }) => isPlain);
  return denial && { about: 'denial', manual: denial.manual, post: denial.post };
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
  const present = new Set(passage.tokens.filter((token) => !past.has(token)).map(({ term }) => term));
  // A claim may tell of a fixed bug itself.
  const isOnlyPast = (term: number): boolean =>
    !/\bbug\b/.test(textOf(claim)) && termSetOf(passage).has(term) && !present.has(term);
  if (
    past.size > 0 &&
    coreOf(claim).tokens.some((token) => isWord(token) && !ourPast.has(token) && isOnlyPast(token.term))
  )
    return 'it tells how things were';
  const mismatch = findValueMismatch(claim, passage);
  if (mismatch) return mismatch;
  for (const pair of pairs) {
    const difference = findDenials(pair)[0] ?? findOtherWording(pair, claim, passage);
    if (difference)
      return `it has "${difference.post}" where the claim has ${difference.manual ? `"${difference.manual}"` : 'no such word'}`;
  }
  return undefined;
}

/** Returns what a passage leaves out of the claim. */
function omissionIn(claim: TokenSpan, passage: TokenSpan, lexicon: Lexicon): StanceResult | undefined {
  const missing = findMissingValue(claim, passage)?.spelled;
  if (missing) return unclear(`it does not give the claim's "${missing}"`, true);
  const covered = ({ tokens }: TokenSpan): number =>
    shareIn(
      tokens.filter(({ term }) => term !== NO_TERM),
      passage,
      lexicon,
    );
  const assertions = assertionsOf(claim);
  const left =
    assertions.length > 1 && assertions.find((assertion) => covered(assertion) < SUPPORT.leastCovered);
  if (left) {
    const words = textOf(left).replace(/^(?:and|but) /, '');
    const shown =
      words.length > SHOWN_CHARACTERS
        ? `${words.slice(0, words.lastIndexOf(' ', SHOWN_CHARACTERS))}…`
        : words;
    // A passage that gives one part in the claim's own words would hardly give another in different ones.
    return unclear(
      `it leaves out "${shown}"`,
      true,
      assertions.every((each) => covered(each) < SUPPORT.ownWords),
    );
  }
  const negation = findMissingNegation(claim, passage);
  if (negation) return unclear(`it does not give the claim's "${negation}"`, true, true);
  const share = covered({ ...claim, tokens: assertions.flatMap(({ tokens }) => tokens) });
  const least = claimedValuesOf(claim).length > 0 ? SUPPORT.leastCovered : SUPPORT.coveredWithoutValues;
  return share < least ? unclear('it states too little of the claim', true, true) : undefined;
}

/** Whether a transcript has the claim word for word. It has no capitals or punctuation for the other rules to go by. */
function isReadAloud(claim: TokenSpan, passage: TokenSpan): boolean {
  if (/\p{Lu}|[,.] /u.test(textOf(passage))) return false;
  const spoken = textOf(claim)
    .toLowerCase()
    .replace(/[,.:;!?](?=\s|$)/g, '');
  const from = Math.max(0, (passage.tokens[0]?.start ?? 0) - spoken.length);
  const around = passage.text.slice(from, (passage.tokens.at(-1)?.end ?? 0) + spoken.length);
  const [before = '', after] = around
    .split(spoken)
    .map((text, index) => (index ? text.slice(0, 30) : text.slice(-30)));
  return (
    after !== undefined && !QUALIFYING_LEAD.test(before) && !/^\w|[\d→/]/.test(after) && !mayRevise(after)
  );
}

export function stanceOf(claim: TokenSpan, passage: TokenSpan, lexicon: Lexicon): StanceResult {
  if (isReadAloud(claim, passage)) return { stance: 'supports' };
  const pairs = pairSentences(claim, passage, lexicon).filter(
    ({ covered }, rank) => rank === 0 || covered >= SUPPORT.comparedFrom,
  );
  const conflict = conflictIn(claim, passage, pairs);
  if (conflict) return { stance: 'contradicts', conflict };
  const difference = differenceIn(claim, passage, pairs);
  if (difference) return unclear(difference);
  return omissionIn(claim, passage, lexicon) ?? { stance: 'supports' };
}
