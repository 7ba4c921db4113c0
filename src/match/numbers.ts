import type { Quantity } from './text/quantities';
import type { Token } from './text/tokens';
import { NO_TERM } from './text/vocabulary';
import { CONFLICTS } from './tuning';
import type { Conflict } from './types';

/** Some tokens, and the text that their offsets point into. */
export interface Side {
  text: string;
  tokens: readonly Token[];
}

/** A number in its place. */
interface Figure extends Quantity {
  spelled: string;
  unit: number | undefined;
  /** The other end, where it is one end of a range. */
  upTo: number | undefined;
  /** Whether the text gives the value, denies it, recalls it, puts it in another's place or only plays with it. */
  role: 'stated' | 'rejected' | 'former' | 'new' | 'example';
  /** With the words that reject it. */
  rejection: string;
  before: number[];
  after: number[];
}

const LEAD = 40;
const ABOUT = String.raw`(?:(?:the|a|an|default|usual|old|about|around|only|just|at|by|every|after|of) ){0,2}["“]?$`;
const REJECTED = new RegExp(
  String.raw`\b(?:not|isn['’]?t|no longer|instead of|rather than|replac\w+|nowhere near) ${ABOUT}`,
  'i',
);
const FORMER = new RegExp(
  String.raw`\b(?:was|were|used to \w+|previous(?:ly)?|formerly|(?:up|down) from) ${ABOUT}`,
  'i',
);
const FROM = new RegExp(String.raw`\bfrom ${ABOUT}`, 'i');
const TO = new RegExp(String.raw`\b(?:to|now) ${ABOUT}`, 'i');
const CHANGE = /\b(?:chang|increas|reduc|decreas|rais|lower|doubl|halv|adjust|cut\b|now\b|went|goes|dropp)/i;
const EXAMPLE = /\b(?:for example|for instance|e\.g\.|say you|suppose|assuming)/i;
const RANGE = /^ ?(?:-{1,2}|–) ?$/;

/** In hours, since "a year" is "12 months". */
const DURATIONS: Readonly<Record<string, number>> = {
  second: 1 / 3600,
  minute: 1 / 60,
  hour: 1,
  day: 24,
  week: 168,
  month: 730,
  year: 8760,
};
const DURATION = -2;

export function neighbours({ tokens }: Side, index: number, step: 1 | -1, most: number): Token[] {
  const found: Token[] = [];
  for (let at = index + step; at >= 0 && at < tokens.length && found.length < most; at += step) {
    const token = tokens[at];
    if (token && token.term !== NO_TERM && !token.quantity) found.push(token);
  }
  return found;
}

function unitOf({ text, tokens }: Side, index: number): Token | undefined {
  const [number, next] = [tokens[index], tokens[index + 1]];
  if (!number || !next || next.term === NO_TERM || next.quantity || number.quantity?.kind !== 'plain')
    return undefined;
  return /^[ \u00a0-]?$/.test(text.slice(number.end, next.start)) ? next : undefined;
}

export function spellNumber(side: Side, index: number): string {
  const number = side.tokens[index];
  return side.text.slice(number?.start, (unitOf(side, index) ?? number)?.end);
}

function roleOf({ text, tokens }: Side, { start, end }: Token): Figure['role'] {
  const earlier = text.slice(tokens[0]?.start, start);
  const sentence = earlier.slice(earlier.search(/(?<=^|\n|(?<!e\.g)[.!?] )(?![^]*(?:\n|(?<!e\.g)[.!?] ))/));
  const lead = sentence.slice(-LEAD);
  if (EXAMPLE.test(sentence)) return 'example';
  if (REJECTED.test(lead)) return 'rejected';
  if (FORMER.test(lead)) return 'former';
  if (!CHANGE.test(sentence)) return 'stated';
  if (FROM.test(lead) && /^[^.]{0,20}\bto\b/.test(text.slice(end, end + LEAD))) return 'former';
  return TO.test(lead) ? 'new' : 'stated';
}

const known = new WeakMap<Side['tokens'], Figure[]>();

function readFigures(side: Side): Figure[] {
  const { text, tokens } = side;
  return tokens.flatMap((token, index) => {
    if (!token.quantity) return [];
    const next = tokens[index + 1];
    const isRange = next?.quantity && RANGE.test(text.slice(token.end, next.start));
    const unit = unitOf(side, isRange ? index + 1 : index);
    const name = unit?.plain.replace(/s$/, '') ?? '';
    const hours = Object.hasOwn(DURATIONS, name) ? DURATIONS[name] : undefined;
    const beside = (step: 1 | -1): number[] =>
      neighbours(side, unit && step === 1 ? tokens.indexOf(unit) : index, step, CONFLICTS.reach).map(
        ({ term }) => term,
      );
    const role = roleOf(side, token);
    const lead =
      role === 'rejected'
        ? REJECTED.exec(text.slice(Math.max(0, token.start - LEAD), token.start))
        : undefined;
    return {
      rejection: lead ? lead[0] + spellNumber(side, index) : '',
      value: token.quantity.value * (hours ?? 1),
      kind: (isRange && next.quantity?.kind) || token.quantity.kind,
      upTo: isRange ? (next.quantity?.value ?? 0) * (hours ?? 1) : undefined,
      spelled: isRange
        ? text.slice(token.start, next.start) + spellNumber(side, index + 1)
        : spellNumber(side, index),
      unit: hours ? DURATION : unit?.term,
      role,
      before: beside(-1),
      after: beside(1),
    };
  });
}

function figuresOf(side: Side): Figure[] {
  let figures = known.get(side.tokens);
  if (!figures) known.set(side.tokens, (figures = readFigures(side)));
  return figures;
}

function agree(one: Figure, other: Figure): boolean {
  const within = (value: number, { value: low, upTo = low, unit }: Figure): boolean => {
    const margin = unit === DURATION ? CONFLICTS.calendarMargin : 1e-9;
    return value >= low * (1 - margin) && value <= upTo * (1 + margin);
  };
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

const isDropped = ({ role }: Figure): boolean => role === 'rejected' || role === 'former';
const isAsserted = ({ role }: Figure): boolean => role === 'stated' || role === 'new';

/** A number of the manual's that the post gives another value for. */
export function changedNumber(manual: Side, post: Side): Conflict | undefined {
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
      if (
        alike < bestLikeness ||
        confirmed > alike - CONFLICTS.leastLikeness ||
        (best && alike === bestLikeness)
      )
        continue;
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
  const theirs = figuresOf(post);
  if (!theirs.some(({ role }) => role === 'rejected')) return undefined;
  for (const our of figuresOf(manual).filter(isAsserted)) {
    const same = theirs.filter((figure) => agree(our, figure));
    const rejection = same.find(({ role }) => role === 'rejected')?.rejection;
    if (rejection && !same.some(isAsserted)) return { manual: our.spelled, post: rejection };
  }
  return undefined;
}

/** Whether a text puts one number right with another, as in "12, not 12.5". */
export function rejectsANumber(side: Side): boolean {
  const figures = figuresOf(side);
  return figures.some(({ role, value }) => role === 'rejected' && value !== 1) && figures.some(isAsserted);
}
