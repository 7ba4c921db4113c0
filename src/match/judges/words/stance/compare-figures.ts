import type { Conflict } from '../../../../ledger/types';
import { CONFLICTS } from '../../../tuning';
import type { Difference } from './comparison';
import { type Figure, figuresOf, mayReject } from './figures';
import { coreOf, perSide, sentencesOf, type Side, spell } from './side';

/** A number of the manual's, and the one that a post has in its place. */
export interface ChangedNumber extends Conflict {
  ours: Figure;
  theirs: Figure;
}

const LIMIT = /\b(?:max|limit|cap|or (?:less|fewer|lower|smaller|below))|[<≤]/i;

function agree(one: Figure, other: Figure): boolean {
  if (one.isMeasure && other.isMeasure && one.unit !== other.unit) return false;
  if (one.upTo !== undefined && other.upTo !== undefined)
    return one.value === other.value && one.upTo === other.upTo;
  // "12 a year" is "1 a month".
  const rate = one.per?.hours && other.per?.hours ? one.per.hours / other.per.hours : 1;
  const isConverted = rate !== 1 || (one.hours && other.hours && one.hours !== other.hours);
  const margin = isConverted ? CONFLICTS.calendarMargin : 1e-9;
  const within = (value: number, { value: low, upTo = low }: Figure): boolean =>
    value >= low * (1 - margin) && value <= upTo * (1 + margin);
  if (within(one.value / rate, other) || within(other.value * rate, one)) return true;
  const [share, plain] = one.kind === 'percent' ? [one, other] : [other, one];
  return share.kind === 'percent' && plain.kind !== 'percent' && within(share.value / 100, plain);
}

export const sameUnit = (one: Figure, other: Figure): boolean =>
  one.kind === other.kind && (one.kind !== 'plain' || (one.unit !== undefined && one.unit === other.unit));

/** How alike the places of two numbers are: their unit, and the words on either side. */
function likeness(ours: Figure, theirs: Figure): number {
  // So much "a year" and so much "per ship" are different quantities.
  if (ours.per && theirs.per && ours.per.unit !== theirs.per.unit) return -1;
  const clash = ours.kind !== theirs.kind || (ours.unit !== undefined && theirs.unit !== undefined);
  // Large numbers seldom meet by chance, so the same magnitude serves as a unit.
  const [low, high] = [Math.min(ours.value, theirs.value), Math.max(ours.value, theirs.value)];
  const sameScale = low >= CONFLICTS.largeNumber && high < 10 * low;
  let alike = sameUnit(ours, theirs) ? 1 : clash ? -1 : Number(sameScale);
  const beside = [...theirs.before, ...theirs.after];
  for (const term of new Set([...ours.before, ...ours.after])) if (beside.includes(term)) alike += 0.5;
  for (const way of ['before', 'after'] as const) if (ours[way][0] === theirs[way][0]) alike += 0.5;
  return alike + (theirs.role === 'new' ? 0.5 : 0);
}

const isDropped = ({ role }: Figure): boolean => role === 'rejected' || role === 'former';
export const isAsserted = ({ role }: Figure): boolean => role === 'stated' || role === 'new';
const conflictOf = (ours: Figure, theirs: Figure): ChangedNumber => {
  const withRate = ({ spelled, per }: Figure): string =>
    spelled + (per && ours.per && theirs.per && ours.per.hours !== theirs.per.hours ? per.spelled : '');
  return { manual: withRate(ours), post: withRate(theirs), ours, theirs };
};

/**
 * A number of the manual's that the post gives another value for.
 * @param leastLikeness how alike their places must be
 */
export function changedNumber(
  manual: Side,
  post: Side,
  leastLikeness = CONFLICTS.leastLikeness,
): ChangedNumber | undefined {
  const ours = figuresOf(manual).filter(isAsserted);
  if (ours.length === 0) return undefined;
  const theirs = figuresOf(post);
  const others = theirs.filter((figure) => isAsserted(figure) && !ours.some((our) => agree(our, figure)));
  let best: ChangedNumber | undefined;
  let bestLikeness = leastLikeness;
  for (const our of others.length > 0 ? sentencesOf(manual).flatMap(valuesOf) : []) {
    const same = theirs.filter((figure) => agree(our, figure));
    const confirmed = Math.max(
      ...same.filter((figure) => !isDropped(figure)).map((figure) => likeness(our, figure)),
    );
    const dropped = same.find(isDropped);
    // What takes the place of a dropped value stands next to it.
    const replaces = (other: Figure): boolean =>
      dropped !== undefined && Math.abs(theirs.indexOf(other) - theirs.indexOf(dropped)) === 1;
    for (const other of others) {
      const alike = likeness(our, other) + (replaces(other) ? CONFLICTS.leastLikeness : 0);
      // The manual's value may also stand elsewhere in the passage, as part of another fact.
      const isOutweighed =
        confirmed > -Infinity && (confirmed > alike - 1 || alike < CONFLICTS.rivalLikeness);
      if (alike < bestLikeness || isOutweighed || (best && alike === bestLikeness)) continue;
      [best, bestLikeness] = [conflictOf(our, other), alike];
    }
  }
  return best;
}

/** Whether both sides have some number with the same unit. */
export function sharesMeasure(manual: Side, post: Side): boolean {
  const theirs = figuresOf(post);
  return figuresOf(manual).some((our) =>
    theirs.some((figure) => sameUnit(our, figure) && agree(our, figure)),
  );
}

/** A number of the manual's that the post only denies or recalls, as in "not 150" and "used to be 150". */
export function rejectedNumber(manual: Side, post: Side): Conflict | undefined {
  const theirs = figuresOf(post).some(isDropped) ? figuresOf(post) : [];
  for (const our of theirs.length > 0 ? figuresOf(manual).filter(isAsserted) : []) {
    const same = theirs.filter((figure) => agree(our, figure));
    const dropped = same.find((figure) => isDropped(figure) && (our.value !== 1 || sameUnit(our, figure)));
    if (dropped && !same.some(isAsserted)) return { manual: our.spelled, post: dropped.phrase };
  }
  return undefined;
}

/** Whether a text puts one number right with another, as in "12, not 12.5". */
export function rejectsANumber(side: Side): boolean {
  if (!mayReject(side)) return false;
  const figures = figuresOf(side);
  return figures.some(({ role, value }) => role === 'rejected' && value !== 1) && figures.some(isAsserted);
}

/** The same values in other places: "10 by day and 20 by night" the other way round, or a floor as a ceiling. */
export function misplacedNumbers(manual: Side, post: Side, isClose: boolean): Difference[] {
  const [ours, theirs] = [figuresOf(manual).filter(isAsserted), figuresOf(post).filter(isAsserted)];
  const echoes = ours.flatMap((our) => {
    const [their, another] = theirs.filter((figure) => agree(our, figure));
    return their && !another ? [{ our, their }] : [];
  });
  return echoes.flatMap(({ our, their }): Difference[] => {
    if (our.bound && their.bound && our.bound !== their.bound)
      return [
        {
          about: 'number',
          manual: our.phrase,
          post: their.phrase,
          firm: isClose || likeness(our, their) >= CONFLICTS.leastLikeness,
        },
      ];
    if (their.bound === 'ceiling' && !our.bound && !LIMIT.test(spell(manual)))
      return [{ about: 'number', manual: our.spelled, post: their.phrase, firm: false }];
    const gainOfSwap = (other: (typeof echoes)[number]): number =>
      likeness(our, other.their) +
      likeness(other.our, their) -
      likeness(our, their) -
      likeness(other.our, other.their);
    const swap = echoes.find((other) => other.their !== their && gainOfSwap(other) >= CONFLICTS.swapGain);
    return swap ? [{ about: 'number', manual: our.spelled, post: swap.their.spelled, firm: isClose }] : [];
  });
}

/** The values that a sentence asserts, but for those in brackets and the "one" that is only an article. */
export const valuesOf = perSide((side): Figure[] => {
  const figures = figuresOf(side).filter(
    (figure) => isAsserted(figure) && (figure.token.plain !== 'one' || figure.unit !== undefined),
  );
  const main = figures.filter(({ token }) => coreOf(side).tokens.includes(token));
  return main.length > 0 ? main : figures;
});

/** Whether two numbers have one unit, or both have none. */
export const isSameKind = ({ ours, theirs }: ChangedNumber): boolean =>
  ours.kind === theirs.kind && ours.unit === theirs.unit;

/** Whether a text gives a value too, and not only to drop it. */
export const confirms = (post: Side, value: Figure): boolean =>
  figuresOf(post).some(
    (figure) =>
      !isDropped(figure) && agree(value, figure) && (value.upTo === undefined || figure.upTo !== undefined),
  );
