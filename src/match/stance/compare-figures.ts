import { type Figure, figuresOf, mayReject, type Side } from './figures';
import { CONFLICTS } from '../tuning';
import type { Conflict } from '../../ledger/types';

function agree(one: Figure, other: Figure): boolean {
  if (one.upTo !== undefined && other.upTo !== undefined)
    return one.value === other.value && one.upTo === other.upTo;
  const margin = one.hours && other.hours && one.hours !== other.hours ? CONFLICTS.calendarMargin : 1e-9;
  const within = (value: number, { value: low, upTo = low }: Figure): boolean =>
    value >= low * (1 - margin) && value <= upTo * (1 + margin);
  if (within(one.value, other) || within(other.value, one)) return true;
  const [share, plain] = one.kind === 'percent' ? [one, other] : [other, one];
  return share.kind === 'percent' && plain.kind !== 'percent' && within(share.value / 100, plain);
}

const sameUnit = (one: Figure, other: Figure): boolean =>
  one.kind === other.kind && (one.kind !== 'plain' || (one.unit !== undefined && one.unit === other.unit));

/** How alike the places of two numbers are: their unit, and the words on either side. */
function likeness(ours: Figure, theirs: Figure): number {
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

const hasNumber = ({ tokens }: Side): boolean => tokens.some(({ quantity }) => quantity);
const isDropped = ({ role }: Figure): boolean => role === 'rejected' || role === 'former';
const isAsserted = ({ role }: Figure): boolean => role === 'stated' || role === 'new';

/** A number of the manual's that the post gives another value for. */
export function changedNumber(manual: Side, post: Side): Conflict | undefined {
  if (!hasNumber(manual) || !hasNumber(post)) return undefined;
  const [ours, theirs] = [figuresOf(manual), figuresOf(post)];
  const others = theirs.filter(
    (figure) => isAsserted(figure) && !ours.some((our) => isAsserted(our) && agree(our, figure)),
  );
  let best: Conflict | undefined;
  let bestLikeness = CONFLICTS.leastLikeness;
  for (const our of others.length > 0 ? ours.filter(isAsserted) : []) {
    const same = theirs.filter((figure) => agree(our, figure));
    const confirmed = Math.max(
      ...same.filter((figure) => !isDropped(figure)).map((figure) => likeness(our, figure)),
    );
    const rejected = same.some(isDropped);
    for (const other of others) {
      const alike = likeness(our, other) + (rejected ? CONFLICTS.leastLikeness : 0);
      // The manual's value may also stand elsewhere in the passage, as part of another fact.
      if (alike < bestLikeness || confirmed > alike - 1 || (best && alike === bestLikeness)) continue;
      [best, bestLikeness] = [{ manual: our.spelled, post: other.spelled }, alike];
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

/** A number of the manual's that the post denies, as in "not 150". */
export function rejectedNumber(manual: Side, post: Side): Conflict | undefined {
  if (!mayReject(post)) return undefined;
  const theirs = figuresOf(post);
  for (const our of figuresOf(manual).filter(isAsserted)) {
    const same = theirs.filter((figure) => agree(our, figure));
    const rejection = same.find(({ role }) => role === 'rejected')?.rejection;
    if (rejection && !same.some(isAsserted)) return { manual: our.spelled, post: rejection };
  }
  return undefined;
}

/** Whether a text puts one number right with another, as in "12, not 12.5". */
export function rejectsANumber(side: Side): boolean {
  if (!mayReject(side)) return false;
  const figures = figuresOf(side);
  return figures.some(({ role, value }) => role === 'rejected' && value !== 1) && figures.some(isAsserted);
}
