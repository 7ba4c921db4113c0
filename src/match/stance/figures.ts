import type { Quantity } from '../text/read-number';
import type { Token } from '../text/tokens';
import { NO_TERM } from '../text/vocabulary';
import { CONFLICTS } from '../tuning';

/** Some tokens, and the text that their offsets point into. */
export interface Side {
  text: string;
  tokens: readonly Token[];
}

/** A number in its place. */
export interface Figure extends Quantity {
  spelled: string;
  unit: number | undefined;
  /** The length of its unit, where that is a time. */
  hours: number | undefined;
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
const LONGEST_LEAD = 300;
const SENTENCE_END = /\n|(?<!e\.g)[.!?] /;
const ABOUT = String.raw`(?:(?:the|a|an|default|usual|old|about|around|only|just|at|by|every|after|of) ){0,2}["“]?$`;
const REJECTING = /(?:not|isn['’]?t|no longer|instead of|rather than|replac\w+|nowhere near) /i;
const REJECTED = new RegExp(String.raw`\b${REJECTING.source}${ABOUT}`, 'i');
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
  const earlier = text.slice(Math.max(tokens[0]?.start ?? 0, start - LONGEST_LEAD), start);
  const sentence = earlier.split(SENTENCE_END).at(-1) ?? '';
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
  const figures: Figure[] = [];
  tokens.forEach((token, index) => {
    if (!token.quantity) return;
    const previous = index > 0 ? tokens[index - 1] : undefined;
    if (previous?.quantity && RANGE.test(text.slice(previous.end, token.start))) return;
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
    figures.push({
      rejection: lead ? lead[0] + spellNumber(side, index) : '',
      value: token.quantity.value * (hours ?? 1),
      kind: (isRange && next.quantity?.kind) || token.quantity.kind,
      upTo: isRange ? (next.quantity?.value ?? 0) * (hours ?? 1) : undefined,
      spelled: isRange
        ? text.slice(token.start, next.start) + spellNumber(side, index + 1)
        : spellNumber(side, index),
      hours,
      unit: hours ? DURATION : unit?.term,
      role,
      before: beside(-1),
      after: beside(1),
    });
  });
  return figures;
}

/** False where no number of a side can be rejected, which is quicker to see than its figures are. */
export function mayReject({ text, tokens }: Side): boolean {
  return REJECTING.test(text.slice(tokens[0]?.start, tokens.at(-1)?.end));
}

export function figuresOf(side: Side): Figure[] {
  let figures = known.get(side.tokens);
  if (!figures) known.set(side.tokens, (figures = readFigures(side)));
  return figures;
}
