// Finds the differences of wording that may turn a claim's meaning. They rule out support, and prove nothing.
import type { Conflict } from '../../../../ledger/types';
import { areOpposites } from '../../../text/opposites';
import type { Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { CONFLICTS } from '../../../tuning';
import { pastTokensOf } from './change';
import { type SentencePair, shareIn, termSetOf } from './comparison';
import {
  clauseWith,
  coreOf,
  gapBefore,
  isWord,
  memoize,
  neighbours,
  sentencesOf,
  textOf,
  type TokenSpan,
} from './span';
import { valuesIn } from './values';

/** The order of the two things around one of these words or signs matters. */
const PIVOT = /^(?:before|after|than|then|into|above|below|to|[/<>÷])$/;
const QUALIFIER =
  /\b(?:only (?:i[nf]|when|while|on|during|for)|unless|except|rarely|seldom|hardly|sometimes|might|would be \w+ if|fail(?:s|ed)? to|stopped|did until|no longer|reverted|removed|chang(?:e|ing) (?:in|that|this)|soon)\b|(?<!\d\W{0,2}\w{0,9} ?)(?:→|[-=]>)/gi;
const NEGATIVE_PREFIX = /^(?:un|non|in|im|ir|il|dis|de)/;

/** A longer run of other words is a paraphrase. */
const LONGEST_SUBSTITUTE = 2;

const countShared = (one: readonly number[], other: readonly number[]): number =>
  one.filter((term) => other.includes(term)).length;

function differenceOf(
  { manual, post }: SentencePair,
  ours: readonly Token[],
  theirs: readonly Token[],
): Conflict {
  return { manual: textOf({ ...manual, tokens: ours }), post: textOf({ ...post, tokens: theirs }) };
}

interface PlacedWord {
  word: string;
  /** The terms of the nearest words on both sides. */
  around: number[];
}

/** Returns a sentence's words, but for those of the past and the "least" of "at least", which is read with its number. */
const placedWordsOf = memoize((span): PlacedWord[] =>
  span.tokens.flatMap((token, index) => {
    const before = span.tokens[index - 1]?.plain ?? '';
    if (
      token.quantity ||
      pastTokensOf(span).has(token) ||
      (before === 'at' && /^(?:least|most)$/.test(token.plain))
    )
      return [];
    const around = [
      ...neighbours(span, index, -1, CONFLICTS.reach),
      ...neighbours(span, index, 1, CONFLICTS.reach),
    ];
    return { word: /^(?:un|non)$/.test(before) ? before + token.plain : token.plain, around };
  }),
);

/** Finds a word whose place an opposite takes, such as "least" for "most" or "unavailable" for "available". */
function findOpposite(pair: SentencePair, claim: TokenSpan, passage: TokenSpan): Conflict | undefined {
  const negates = (word: string, root: string): boolean =>
    root.length > 3 && word !== root && word.replace(NEGATIVE_PREFIX, '') === root;
  const [ours, theirs] = [placedWordsOf(pair.manual), placedWordsOf(pair.post)];
  const fit = (one: PlacedWord, other: PlacedWord): number => countShared(one.around, other.around);
  // An opposite must share a neighbour, or two in sentences that differ much. A word that both sides have counts only where it fits the other side's opposite better than itself.
  const ownFit = (one: PlacedWord, span: TokenSpan): number =>
    Math.max(
      pair.overlap < CONFLICTS.denialOverlap ? 1 : 0,
      ...sentencesOf(span)
        .flatMap(placedWordsOf)
        .filter(({ word }) => word === one.word)
        .map((other) => fit(one, other)),
    );
  for (const our of ours) {
    const their = theirs.find(
      (other) =>
        (areOpposites(our.word, other.word) ||
          negates(our.word, other.word) ||
          negates(other.word, our.word)) &&
        fit(our, other) > Math.max(ownFit(our, passage), ownFit(other, claim)),
    );
    if (their) return { manual: our.word, post: their.word };
  }
  return undefined;
}

/** Finds two things that have changed places: "A before B" against "B before A", or "A refuels B". */
function findReversal(pair: SentencePair): Conflict | undefined {
  const pivotsOf = (span: TokenSpan): { pivot: string; token: Token; left: number[]; right: number[] }[] =>
    span.tokens.flatMap((token, index) => {
      const sign = gapBefore(span, index).replace(/[ ()]/g, '');
      const pivot = PIVOT.test(sign) ? sign : token.plain;
      const reach = PIVOT.test(pivot) ? CONFLICTS.reach + 1 : 1;
      const [left, right] = [
        neighbours(span, index, -1, reach),
        neighbours(span, index - Number(pivot === sign), 1, reach),
      ];
      const only = (some: number[], others: number[]): number[] =>
        some.filter((term) => !others.includes(term));
      return reach > 1 || (isWord(token) && pair.overlap >= CONFLICTS.closeOverlap)
        ? { pivot, token, left: only(left, right), right: only(right, left) }
        : [];
    });
  // The passive and "of" turn the order round without changing the meaning.
  const turns = (span: TokenSpan, token: Token): boolean =>
    clauseWith(span, token).some(({ plain }) => plain === 'by' || plain === 'of');
  const all = pivotsOf(pair.post);
  for (const ours of pivotsOf(pair.manual)) {
    const same = all.filter(({ pivot }) => pivot === ours.pivot);
    const isReversed = ({ left, right, token }: typeof ours): boolean => {
      const crossed = [countShared(ours.left, right), countShared(ours.right, left)] as const;
      const straight = countShared(ours.left, left) + countShared(ours.right, right);
      const isTurned = !PIVOT.test(ours.pivot) && turns(pair.manual, ours.token) !== turns(pair.post, token);
      return Math.min(...crossed) > 0 && crossed[0] + crossed[1] > straight && !isTurned;
    };
    if (same[0] && same.every(isReversed))
      return differenceOf(pair, clauseWith(pair.manual, ours.token), clauseWith(pair.post, same[0].token));
  }
  return undefined;
}

/** Finds a few words of the claim that the passage lacks, where it has others between the same neighbours. */
function findSubstitute(pair: SentencePair, passage: TokenSpan): Conflict | undefined {
  const { synonyms } = pair.lexicon;
  const foreignRuns = (
    span: TokenSpan,
    other: TokenSpan,
  ): { tokens: Token[]; before?: Token; after?: Token }[] => {
    // A unit of measure is left out, since it is compared with its number.
    const measures = valuesIn(span)
      .filter(({ unit }) => unit?.isMeasure)
      .map(({ token }) => span.tokens[span.tokens.indexOf(token) + 1]);
    const words = span.tokens.filter((token) => token.term !== NO_TERM && !measures.includes(token));
    const isForeign = words.map((token) => isWord(token) && !synonyms.isAmong(token.term, termSetOf(other)));
    return words.flatMap((_, from) => {
      if (!isForeign[from] || isForeign[from - 1]) return [];
      const to = [...isForeign, false].indexOf(false, from);
      return to - from <= LONGEST_SUBSTITUTE
        ? { tokens: words.slice(from, to), before: words[from - 1], after: words[to] }
        : [];
    });
  };
  const isAlike = (one?: Token, other?: Token): boolean =>
    one && other ? synonyms.areAlike(one.term, other.term) : one === other;
  const theirs = foreignRuns(pair.post, pair.manual);
  for (const { tokens, before, after } of foreignRuns(coreOf(pair.manual), passage)) {
    const rest = coreOf(pair.manual).tokens.filter((token) => isWord(token) && !tokens.includes(token));
    // In a paraphrase many words have others in their place, so the sentences must be much the same apart from these.
    if (
      pair.overlap < CONFLICTS.closeOverlap &&
      (rest.length < 2 || shareIn(rest, pair.post, pair.lexicon) < 1)
    )
      continue;
    const substitute = theirs.find((run) => isAlike(run.before, before) && isAlike(run.after, after));
    if (substitute) return differenceOf(pair, tokens, substitute.tokens);
  }
  return undefined;
}

/** Finds a word that limits, doubts or dates a sentence that otherwise is the claim. */
function findQualifier({ post, covered, lexicon }: SentencePair, claim: TokenSpan): Conflict | undefined {
  const words = post.tokens.filter(isWord);
  if (covered < CONFLICTS.closeOverlap || shareIn(words, claim, lexicon) < CONFLICTS.denialOverlap)
    return undefined;
  const qualifier = textOf(post)
    .match(QUALIFIER)
    ?.find((word) => !textOf(claim).toLowerCase().includes(word.toLowerCase()));
  return qualifier ? { manual: '', post: qualifier } : undefined;
}

/** The whole claim and passage are given too, since a word of one sentence may stand in another. */
export const findOtherWording = (
  pair: SentencePair,
  claim: TokenSpan,
  passage: TokenSpan,
): Conflict | undefined =>
  findOpposite(pair, claim, passage) ??
  findReversal(pair) ??
  findSubstitute(pair, passage) ??
  findQualifier(pair, claim);
