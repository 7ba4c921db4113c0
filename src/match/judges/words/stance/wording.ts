// Finds the differences of wording that may turn a claim's meaning. They rule out support, and prove nothing.
import { areOpposites } from '../../../text/opposites';
import { coreOf, gapBefore, memoizeBySpan, neighbours, textOf, type TokenSpan } from '../../../text/span';
import { isWord, type Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { CONFLICTS } from '../../../tuning';
import { pastTokensOf } from './change';
import { type SentencePair, shareIn, termSetOf } from './comparison';
import { valuesIn } from './values';

/** A word or an operator, with the terms of the nearest words on its left and on its right. */
interface PlacedWord {
  word: string;
  left: number[];
  right: number[];
}

/** The order of the two things around one of these words matters. */
const PIVOT = /^(?:before|after|than|then|into|above|below|to|divided|minus)$/;
const OPERATORS: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'multiplied',
  '×': 'multiplied',
  '/': 'divided',
  '<': 'below',
  '>': 'above',
};
const QUALIFIER =
  /\b(?:only (?:i[nf]|when|while|on|during|for)|unless|except|rarely|seldom|hardly|sometimes|might|would be \w+ if|fail(?:s|ed)? to|stopped|did until|no longer|reverted|removed|chang(?:e|ing) (?:in|that|this)|soon)\b|(?<!\d\W{0,2}\w{0,9} ?)(?:→|[-=]>)/gi;
const COMPARING = /^(?:less|fewer|under|below|more|greater|above)$/;
/** A longer run of other words is a paraphrase. */
const LONGEST_SUBSTITUTE = 2;

export const describeDifference = (ours: string, theirs: string): string =>
  `it has "${theirs}" where the claim has "${ours}"`;

const countShared = (one: readonly number[], other: readonly number[]): number =>
  one.filter((term) => other.includes(term)).length;

/** Leaves out the words of the past, and the "least" of "at least", which is read with its number. */
const placedWordsOf = memoizeBySpan((span) => {
  const placed: PlacedWord[] = [];
  span.tokens.forEach((token, index) => {
    const place = (word: string, after: number): number =>
      placed.push({
        word: word === 'x' ? 'multiplied' : word,
        left: neighbours(span, index, -1, CONFLICTS.reach),
        right: neighbours(span, after, 1, CONFLICTS.reach),
      });
    const gap = gapBefore(span, index);
    const operator = gap === ' ' || gap === '-' ? undefined : OPERATORS[gap.replace(/[ ()]/g, '')];
    if (operator) place(operator, index - 1);
    const { plain, quantity } = token;
    const before = index > 0 ? span.tokens[index - 1]?.plain : '';
    const isLimit = before === 'at' && (plain === 'least' || plain === 'most');
    if (quantity || isLimit || pastTokensOf(span).includes(token)) return;
    place(before === 'un' || before === 'non' ? before + plain : plain, index);
  });
  return placed;
});

/** Finds a word whose place an opposite takes, such as "lowest" for "highest" or "unavailable" for "available". */
function findOpposite(
  { manual, post, overlap }: SentencePair,
  claim: TokenSpan,
  passage: TokenSpan,
): string | undefined {
  const fit = (one: PlacedWord, other: PlacedWord): number =>
    countShared([...one.left, ...one.right], [...other.left, ...other.right]);
  // A word that both sides have counts only where it fits the other side's opposite better than itself.
  const ownFit = (one: PlacedWord, span: TokenSpan): number[] =>
    placedWordsOf(span).flatMap((other) => (other.word === one.word ? fit(one, other) : []));
  // In sentences that differ much, one shared neighbour may be chance.
  const chance = overlap < CONFLICTS.denialOverlap ? 1 : 0;
  for (const ours of placedWordsOf(manual)) {
    const theirs = placedWordsOf(post).find(
      (other) =>
        areOpposites(ours.word, other.word) &&
        fit(ours, other) > Math.max(chance, ...ownFit(ours, passage), ...ownFit(other, claim)),
    );
    if (theirs) return describeDifference(ours.word, theirs.word);
  }
  return undefined;
}

/** Finds two things that have changed places: "A before B" against "B before A", or "A refuels B". */
function findReversal({ manual, post, overlap }: SentencePair): string | undefined {
  const reversed = placedWordsOf(manual).find(({ word, left, right }) => {
    const isPivot = PIVOT.test(word);
    if (!isPivot && (overlap < CONFLICTS.closeOverlap || word.length < 4)) return false;
    const isReversed = (theirs: PlacedWord, reach: number): boolean => {
      const shared = (one: number[], other: number[]): number =>
        countShared(one.slice(0, reach), other.slice(0, reach));
      const crossed = [shared(left, theirs.right), shared(right, theirs.left)] as const;
      return (
        Math.min(...crossed) > 0 &&
        crossed[0] + crossed[1] > shared(left, theirs.left) + shared(right, theirs.right)
      );
    };
    const same = placedWordsOf(post).filter((theirs) => theirs.word === word);
    return (
      same.length > 0 &&
      same.every((theirs) => isReversed(theirs, 1) || (isPivot && isReversed(theirs, CONFLICTS.reach)))
    );
  });
  return reversed && `it has the things around "${reversed.word}" the other way round`;
}

/** A few words that another span lacks, with the word or number on either side of them. */
interface ForeignRun {
  run: Token[];
  before: Token | undefined;
  after: Token | undefined;
}

function foreignRuns(span: TokenSpan, other: TokenSpan, { lexicon }: SentencePair): ForeignRun[] {
  // A unit of measure and a word such as "under" are left out, since they are compared with their number.
  const isOfValue = ({ plain }: Token, index: number): boolean =>
    valuesIn(span).some(
      ({ token, unit, comparison }) =>
        (unit?.isMeasure === true && token === span.tokens[index - 1]) ||
        (comparison && COMPARING.test(plain) && span.tokens.slice(index + 1, index + 3).includes(token)),
    );
  const words = span.tokens.filter((token, index) => token.term !== NO_TERM && !isOfValue(token, index));
  const isForeign = words.map(
    (token) => isWord(token) && !lexicon.synonyms.isAmong(token.term, termSetOf(other)),
  );
  const runs: ForeignRun[] = [];
  for (let from = 0, to = 0; from < words.length; from = ++to) {
    while (isForeign[to]) to++;
    if (to > from && to - from <= LONGEST_SUBSTITUTE)
      runs.push({ run: words.slice(from, to), before: words[from - 1], after: words[to] });
  }
  return runs;
}

/** Finds a few words of the claim that the passage lacks, where it has others between the same neighbours. */
function findSubstitute(pair: SentencePair, passage: TokenSpan): string | undefined {
  const { post, overlap, lexicon } = pair;
  const core = coreOf(pair.manual);
  const isAlike = (one?: Token, other?: Token): boolean =>
    one && other ? lexicon.synonyms.areAlike(one.term, other.term) : one === other;
  for (const { run, before, after } of foreignRuns(core, passage, pair)) {
    // In a paraphrase many words have others in their place, so the sentences must be much the same apart from these.
    const rest = core.tokens.filter((token) => isWord(token) && !run.includes(token));
    if (overlap < CONFLICTS.closeOverlap && (rest.length < 2 || shareIn(rest, post, lexicon) < 1)) continue;
    const theirs = foreignRuns(post, pair.manual, pair).find(
      (each) => isAlike(each.before, before) && isAlike(each.after, after),
    );
    if (theirs) return describeDifference(textOf(core, run), textOf(post, theirs.run));
  }
  return undefined;
}

/** Finds a word that limits, doubts or dates a sentence that otherwise is the claim. */
function findQualifier({ post, covered, lexicon }: SentencePair, claim: TokenSpan): string | undefined {
  if (covered < CONFLICTS.closeOverlap) return undefined;
  if (shareIn(post.tokens.filter(isWord), claim, lexicon) < CONFLICTS.denialOverlap) return undefined;
  const claimed = textOf(claim).toLowerCase();
  const qualifier = textOf(post)
    .match(QUALIFIER)
    ?.find((word) => !claimed.includes(word.toLowerCase()));
  return qualifier && `it adds "${qualifier}"`;
}

/** Describes the first difference. The whole claim and passage are given too, since a word may have moved within them. */
export const findOtherWording = (
  pair: SentencePair,
  claim: TokenSpan,
  passage: TokenSpan,
): string | undefined =>
  findOpposite(pair, claim, passage) ??
  findReversal(pair) ??
  findSubstitute(pair, passage) ??
  findQualifier(pair, claim);
