// Reads each number of a text in its place: its unit, its rate, its role and the words around it.
import { SCALES } from '../../../../base/quantity/number-words';
import type { Amount } from '../../../../base/quantity/number';
import type { Token } from '../../../text/tokens';
import { CONFLICTS } from '../../../tuning';
import { isOld } from './change';
import { denies, gapBefore, isWord, neighbours, perSide, sentencesOf, type Side } from './side';

export interface Figure extends Omit<Amount, 'end'> {
  token: Token;
  spelled: string;
  unit: number | undefined;
  /** The length of its unit, where that is a time. */
  hours: number | undefined;
  /** Whether its unit is one of measure, and so no synonym of another. */
  isMeasure: boolean;
  /** What it is a rate of: "a year" has that year's hours, and "per ship" has none. */
  per: { unit: number; hours: number | undefined; spelled: string } | undefined;
  /** The other end, where it is one end of a range. */
  upTo: number | undefined;
  /** Where it is only a limit: "at least" gives a floor. */
  bound: 'floor' | 'ceiling' | undefined;
  /** Whether the text gives the value, denies it, recalls it, puts it in another's place or only plays with it. */
  role: 'stated' | 'rejected' | 'former' | 'new' | 'example';
  /** With the words that give it its role or its bound. */
  phrase: string;
  before: number[];
  after: number[];
}

const LEAD = 40;
const ABOUT = String.raw`(?:(?:the|a|an|default|usual|old|previous|about|around|only|just|at|by|every|after|of) ){0,2}["“]?$`;
const leading = (words: string): RegExp => new RegExp(String.raw`\b(?:${words}) ${ABOUT}`, 'i');
const REJECTING = String.raw`not|isn['’]?t|no longer(?: be)?|instead of|rather than|replac\w+|nowhere near`;
const MAY_REJECT = new RegExp(`(?:${REJECTING}) `, 'i');
/** "Does not hold 20" rejects the 20, and "does not exceed 20" only bounds it. */
const REJECTED = leading(
  String.raw`${REJECTING}|(?:(?:do|does|did) not|(?:do|does|did)n['’]?t|no longer) (?!exceed|go|pass|reach|drop|fall|rise)[a-z]+`,
);
const FORMER = leading(String.raw`previous(?:ly)?|formerly|(?:up|down) from`);
const WAS = leading('was|were');
const FROM = leading('from');
const TO = leading(String.raw`to|will be|now(?: \w+){0,2}`);
const CHANGE =
  /\b(?:chang|increas|reduc|decreas|rais|lower|doubl|halv|adjust|cut\b|now\b|went|goes|dropp|will\b|instead)/i;
const EXAMPLE =
  /\b(?:for example|for instance|e\.g\.|say you|suppose|assuming)|(?:^|, )so,? (?:for |if )?an? /i;
const RANGE = /^ ?(?:-{1,2}|–) ?$/;
const FLOOR = leading(
  'at least|minimum|(?:more|greater|higher|larger) than|over|above|beyond|exceed(?:s|ing)?',
);
const CEILING = leading('at most|maximum|up to|(?:less|fewer|lower|smaller) than|under|below|within');
const NOT = /(?:\bno|not|n['’]t|never) (?:\w+ ){0,2}$/i;

/** In hours, since "a year" is "12 months". */
const DURATIONS: ReadonlyMap<string, number> = new Map(
  Object.entries({ second: 1 / 3600, minute: 1 / 60, hour: 1, day: 24, week: 168, month: 730, year: 8760 }),
);
const DURATION = -2;
const MEASURES =
  /^(?:km|kilomet(?:er|re)|met(?:er|re)|mile|kg|kilogram|gram|ton|tonne|lit(?:er|re)|gallon|degree)s?$/;

const hoursOf = (token: Token | undefined): number | undefined =>
  DURATIONS.get(token?.plain.replace(/s$/, '') ?? '');

export const isMeasure = (token: Token): boolean =>
  hoursOf(token) !== undefined || MEASURES.test(token.plain);

function unitOf(side: Side, index: number): Token | undefined {
  const [number, next] = [side.tokens[index], side.tokens[index + 1]];
  if (!next || !isWord(next) || number?.quantity?.kind !== 'plain') return undefined;
  return /^[ \u00a0-]?$/.test(gapBefore(side, index + 1)) ? next : undefined;
}

export function spellNumber(side: Side, index: number): string {
  const number = side.tokens[index];
  return side.text.slice(number?.start, (unitOf(side, index) ?? number)?.end);
}

/** @param index the first token after a number and its unit */
function rateAt(side: Side, index: number): Figure['per'] {
  const word = side.tokens[index]?.plain ?? '';
  const isSlash = gapBefore(side, index) === '/';
  if (!isSlash && (gapBefore(side, index) !== ' ' || !/^(?:per|an?|each|every)$/.test(word)))
    return undefined;
  const of = side.tokens[isSlash ? index : index + 1];
  const hours = hoursOf(of);
  if (!of || (!hours && word !== 'per')) return undefined;
  return {
    unit: hours ? DURATION : of.term,
    hours,
    spelled: side.text.slice(side.tokens[index - 1]?.end, of.end),
  };
}

function roleOf(side: Side, token: Token, earlier: string): [Figure['role'], string?] {
  const lead = earlier.slice(-LEAD);
  if (EXAMPLE.test(earlier)) return ['example'];
  const rejection = REJECTED.exec(lead)?.[0];
  // A negation that is itself past, as in a bug that was fixed, rejects nothing.
  const isLifted = (): boolean =>
    !isOld(side, token) && side.tokens.some((other) => denies(other) && isOld(side, other));
  if (rejection && !isLifted()) return ['rejected', rejection];
  const later = side.text.slice(token.end, side.tokens.at(-1)?.end);
  const recalled =
    FORMER.exec(lead) ??
    (CHANGE.test(earlier + later) || earlier.includes('(') ? WAS.exec(lead) : undefined) ??
    (CHANGE.test(earlier) && (/^[^.]{0,20}\bto\b/.test(later) || /\bto .*\d.* from/.test(earlier))
      ? FROM.exec(lead)
      : undefined);
  if (recalled || isOld(side, token)) return ['former', recalled?.[0] ?? 'formerly '];
  return [CHANGE.test(earlier) && TO.test(lead) ? 'new' : 'stated'];
}

function boundOf(lead: string): [Figure['bound'], string?] {
  const floor = FLOOR.exec(lead);
  const found = floor ?? CEILING.exec(lead);
  if (!found) return [undefined];
  const negation = NOT.exec(lead.slice(0, found.index))?.[0] ?? '';
  return [Boolean(floor) === !negation ? 'floor' : 'ceiling', negation + found[0]];
}

/** "1-50", "from 1 to 50" and "between 1 and 50", but not the "from 1 to 50" of a change. */
function opensRange(side: Side, index: number, earlier: string): number | undefined {
  const { tokens } = side;
  if (tokens[index + 1]?.quantity && RANGE.test(gapBefore(side, index + 1))) return index + 1;
  const link = tokens[index + 1]?.plain;
  const isSpelled =
    link === 'to'
      ? !CHANGE.test(earlier.replace(/\bwill\b/g, ''))
      : link === 'and' && /between $/i.test(earlier);
  const [low, high] = [tokens[index]?.quantity, tokens[index + 2]?.quantity];
  return isSpelled && low && high && low.value < high.value ? index + 2 : undefined;
}

function readFigures(side: Side): Figure[] {
  const { text, tokens } = side;
  const figures: Figure[] = [];
  let last = -1;
  tokens.forEach((token, index) => {
    if (!token.quantity || index <= last) return;
    const isOrdinal = /^(?:st|nd|rd|th)\b/.test(text.slice(token.end, token.end + 3));
    const isUnit = SCALES.has(token.plain) && /^(?:in|of|per)$/.test(tokens[index - 1]?.plain ?? '');
    if (isOrdinal || isUnit) return;
    const earlier = text.slice(tokens[0]?.start, token.start);
    last = opensRange(side, index, earlier) ?? index;
    const { kind, value: end } = tokens[last]?.quantity ?? token.quantity;
    const unit = unitOf(side, last);
    const hours = hoursOf(unit);
    const beside = (at: number, step: 1 | -1): number[] =>
      neighbours(side, at, step, CONFLICTS.reach).map(({ term }) => term);
    const [role, roleWords] = roleOf(side, token, earlier);
    const [bound, boundWords] = boundOf(earlier.slice(-LEAD));
    const spelled = text.slice(token.start, tokens[last]?.start) + spellNumber(side, last);
    const closing = unit ? last + 1 : last;
    figures.push({
      token,
      value: token.quantity.value * (hours ?? 1),
      kind,
      upTo: last > index ? end * (hours ?? 1) : undefined,
      spelled,
      phrase: (roleWords ?? boundWords ?? '') + spelled,
      hours,
      unit: hours ? DURATION : unit?.term,
      isMeasure: unit !== undefined && isMeasure(unit),
      per: rateAt(side, closing + 1),
      bound,
      role,
      before: beside(index, -1),
      after: beside(closing, 1),
    });
  });
  return figures;
}

/** False where no number of a side can be rejected, which is quicker to see than its figures are. */
export function mayReject({ text, tokens }: Side): boolean {
  return MAY_REJECT.test(text.slice(tokens[0]?.start, tokens.at(-1)?.end));
}

const figuresOfSentence = perSide(readFigures);

export const figuresOf = perSide((side) =>
  side.tokens.some(({ quantity }) => quantity) ? sentencesOf(side).flatMap(figuresOfSentence) : [],
);
