// Whether two sentences put things in another order or direction.
import { ORDINALS, type Step, stepsOf } from '../../../text/opposites';
import type { Token } from '../../../text/tokens';
import { CONFLICTS } from '../../../tuning';
import { isOld } from './change';
import { type Comparison, type Difference, isAlike, wordsOf } from './comparison';
import { isDenied } from './polarity';
import { clauseAround, gapBefore, neighbours, perSide, type Side } from './side';

/** A word on a scale, in its place. */
interface Placed extends Step {
  index: number;
  spelled: string;
}

/** Words between two things whose order matters. */
const PIVOTS: ReadonlySet<string> = new Set(['before', 'after', 'than', 'then', 'into', 'above', 'below']);

function wordAt({ tokens }: Side, { plain, quantity, end }: Token, index: number): string {
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  if (quantity) return after?.start === end ? plain + after.plain : '';
  const isUnit =
    plain === 'second' && (before?.quantity ?? /^(?:per|a|each|every)$/.test(before?.plain ?? ''));
  const isIdiom = (plain === 'longer' && before?.plain === 'no') || (plain === 'up' && after?.plain === 'to');
  return isUnit || isIdiom ? '' : plain;
}

const placedIn = perSide((side): Placed[] => {
  const placed: Placed[] = [];
  side.tokens.forEach((token, index) => {
    const word = token.quantity || stepsOf(token.plain).length > 0 ? wordAt(side, token, index) : '';
    const spelled = word && !token.quantity ? side.text.slice(token.start, token.end) : word;
    for (const step of stepsOf(word)) if (!isOld(side, token)) placed.push({ ...step, index, spelled });
  });
  return placed;
});

/** Whether the words on either side of a pivot have changed places: "A before B" and "B before A". */
function isReversed({ manual, post }: Comparison, ours: number, theirs: number): boolean {
  const around = (side: Side, index: number): [number[], number[]] => {
    const words = (tokens: readonly Token[]): number[] => wordsOf({ ...side, tokens });
    const before = words(neighbours(side, index, -1, CONFLICTS.reach + 2));
    // A slash is no token, so its index is that of the word after it.
    const after = words(
      neighbours(side, index - 1, 1, CONFLICTS.reach + 3).filter(({ plain }) => !PIVOTS.has(plain)),
    );
    return [before.filter((term) => !after.includes(term)), after.filter((term) => !before.includes(term))];
  };
  const [[ourLeft, ourRight], [theirLeft, theirRight]] = [around(manual, ours), around(post, theirs)];
  const common = (one: number[], other: number[]): number =>
    one.filter((term) => other.includes(term)).length;
  const [left, right] = [common(ourLeft, theirRight), common(ourRight, theirLeft)];
  return (
    Math.min(left, right) > 0 && left + right > common(ourLeft, theirLeft) + common(ourRight, theirRight)
  );
}

function opposites(comparison: Comparison): Difference[] {
  const { manual, post, overlap, language } = comparison;
  const ours = placedIn(manual);
  const theirs = ours.length > 0 ? placedIn(post) : [];
  /** On how many of its two sides a word has a neighbour of the other's, within some words. */
  const sameBeside = (our: Placed, their: Placed, reach = 1): number =>
    ([-1, 1] as const).filter((step) => {
      const [ones, others] = [
        neighbours(manual, our.index, step, reach),
        neighbours(post, their.index, step, reach),
      ];
      return (
        ones.length + others.length === 0 ||
        ones.some((one) => others.some((other) => isAlike(one, other, language)))
      );
    }).length;
  const found = ours.flatMap((our): Difference[] => {
    const onScale = theirs.filter(({ scale }) => scale === our.scale);
    const fit = (their: Placed): number => sameBeside(our, their) + (their.step === our.step ? 1.5 : 0);
    const [their] = onScale.sort((one, other) => fit(other) - fit(one));
    if (!their || their.step === our.step) return [];
    const isTurned = isReversed(comparison, our.index, their.index);
    if (isTurned && PIVOTS.has(our.spelled)) return [];
    if (sameBeside(our, their, CONFLICTS.reach) === 0 && !isTurned) return [];
    const firm =
      overlap >= CONFLICTS.denialOverlap &&
      (sameBeside(our, their, 2) === 2 ||
        (overlap >= CONFLICTS.closeOverlap && sameBeside(our, their) > 0)) &&
      !isTurned &&
      isDenied(manual, our.index) === isDenied(post, their.index);
    return [{ about: 'opposite', manual: our.spelled, post: their.spelled, firm }];
  });
  // Two opposites may cancel out: "more armour, less speed" is "less armour, more speed".
  return found.length > 1 ? found.map((difference) => ({ ...difference, firm: false })) : found;
}

const pivotsOf = perSide((side) =>
  side.tokens
    .map((token, index) => ({
      token,
      index,
      pivot: gapBefore(side, index).includes('/') ? '/' : token.plain,
    }))
    .filter(({ token, pivot }) => (pivot === '/' || PIVOTS.has(pivot)) && !isOld(side, token)),
);

function reversals(comparison: Comparison): Difference[] {
  const { manual, post, overlap } = comparison;
  const clause = (side: Side, index: number): string => {
    const [from, to] = clauseAround(side, index);
    return side.text.slice(side.tokens[from]?.start, side.tokens[to - 1]?.end);
  };
  return pivotsOf(manual).flatMap(({ pivot, index }): Difference[] => {
    const same = pivotsOf(post).filter((their) => their.pivot === pivot);
    const [their] = same;
    if (!their || !same.every((each) => isReversed(comparison, index, each.index))) return [];
    const firm = overlap >= CONFLICTS.closeOverlap && opposites(comparison).length === 0;
    return [{ about: 'opposite', manual: clause(manual, index), post: clause(post, their.index), firm }];
  });
}

export const orderDifferences = (comparison: Comparison): Difference[] => [
  ...opposites(comparison),
  ...reversals(comparison),
];

export function hasOpposite(manual: Side, post: Side): boolean {
  const ours = placedIn(manual);
  const isOpposite = (their: Step): boolean =>
    ours.some(({ scale, step }) => scale === their.scale && step !== their.step);
  return ours.length > 0 && post.tokens.some(({ plain }) => stepsOf(plain).some(isOpposite));
}

/** A rank that a claim gives, such as "second", and that a passage does not. */
export function unconfirmedRank(manual: Side, post: Side): string | undefined {
  const ranks = (side: Side): Placed[] => placedIn(side).filter(({ scale }) => scale === ORDINALS);
  const isRank = ({ spelled }: Placed): boolean => !/^(?:last|final)$/i.test(spelled);
  return ranks(manual).find((our) => isRank(our) && !ranks(post).some(({ step }) => step === our.step))
    ?.spelled;
}
