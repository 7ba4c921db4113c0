// Compares two quantities.
import { compareVersions } from '../versions';
import type { Quantity } from './read';
import { isSameUnit } from './unit';

/** A month is 30 days, near enough. */
const CALENDAR_MARGIN = 0.03;
const DAY = 86_400;

/** Spells "1½" as "1 1/2". */
const spellingOf = ({ written }: Quantity): string =>
  written.replace(/ ?([¼-¾⅐-⅞])/, (_, sign: string) => ` ${sign.normalize('NFKD').replace('⁄', '/')}`).trim();

const decimalsOf = ({ written }: Quantity): string => /^\d+\.(\d+)$/.exec(written)?.[1] ?? '';

/** Whether two numbers are written like the versions 3.1 and 3.10. Only a measure shows that they are equal. */
function mayBeTwoVersions(one: Quantity, other: Quantity): boolean {
  const [ours, theirs] = [decimalsOf(one), decimalsOf(other)];
  const hasMeasure = one.unit?.isMeasure === true || other.unit?.isMeasure === true;
  return ours !== theirs && Number(ours) > 0 && Number(theirs) > 0 && !hasMeasure;
}

/** Whether two quantities have the same value, in whatever units they are given. It ignores their comparisons. */
export function isSameValue(one: Quantity, other: Quantity): boolean {
  if (one.kind === 'literal' || other.kind === 'literal') return spellingOf(one) === spellingOf(other);
  if (one.kind === 'version' || other.kind === 'version')
    return (
      [one, other].every(({ written }) => /^\d/.test(written)) &&
      compareVersions(one.written, other.written) === 0
    );
  const [unit, otherUnit] = [one.unit, other.unit];
  const hasMeasure = unit?.isMeasure === true || otherUnit?.isMeasure === true;
  if (hasMeasure && unit && otherUnit && unit.name !== otherUnit.name) return false;
  if (one.per && other.per && one.per.name !== other.per.name && (one.per.isMeasure || other.per.isMeasure))
    return false;
  // "8 km" is a distance, and "8 km/s" a speed.
  if (hasMeasure && unit && otherUnit && (one.per?.name === 'time') !== (other.per?.name === 'time'))
    return false;
  const isShare = one.kind === 'percent' || other.kind === 'percent';
  if ((isShare && hasMeasure) || (one.upTo === undefined) !== (other.upTo === undefined)) return false;
  const scaleOf = (own: Quantity, rival: Quantity): number =>
    ((own.kind === 'percent' ? 0.01 : 1) * (rival.unit ? (own.unit?.scale ?? 1) : 1)) /
    (rival.per ? (own.per?.scale ?? 1) : 1);
  const ratio = scaleOf(one, other) / scaleOf(other, one);
  const isCalendar = [unit, otherUnit, one.per, other.per].some(
    (each) => each?.name === 'time' && each.scale > 7 * DAY,
  );
  const margin = ratio !== 1 && isCalendar ? CALENDAR_MARGIN : 1e-9;
  const isNear = (ours = 0, theirs = 0): boolean =>
    Math.abs(ours * ratio - theirs) <= margin * Math.abs(theirs);
  return isNear(one.value, other.value) && isNear(one.upTo, other.upTo) && !mayBeTwoVersions(one, other);
}

/** Whether two quantities are of one kind and have the same unit, or convertible ones. Two bare numbers are not. */
export const haveLikeUnits = (one: Quantity, other: Quantity): boolean =>
  one.kind === other.kind &&
  (one.kind !== 'plain' || (one.unit !== undefined && one.unit.name === other.unit?.name));

/**
 * Whether two quantities surely differ, supposing that they measure the same thing. A value inside the other's range
 * does not, nor does "-10%" against "10%", whose sign may be in the words.
 */
export function isOtherValue(one: Quantity, other: Quantity): boolean {
  const isInside = ({ value }: Quantity, range: Quantity): boolean =>
    range.upTo !== undefined && value >= range.value && value <= range.upTo;
  const isUnsigned = ({ written }: Quantity): boolean => /^[\w.\p{Sc}]/u.test(written);
  const isOnlySpelling =
    Math.abs(one.value) === Math.abs(other.value) &&
    one.upTo === other.upTo &&
    (one.per?.name !== other.per?.name || isSameUnit(one.per, other.per)) &&
    (one.unit?.name !== other.unit?.name || isSameUnit(one.unit, other.unit)) &&
    (one.value === other.value || isUnsigned(one) || isUnsigned(other));
  const isOverlap =
    (one.upTo === undefined && isInside(one, other)) || (other.upTo === undefined && isInside(other, one));
  return !isOnlySpelling && !isOverlap && !isSameValue(one, other);
}
