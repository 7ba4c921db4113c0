// Reads the quantities of a sentence whole, for the judges and the edits alike.
import { VERSION_STAGE } from '../versions';
import { type Amount, NUMBER_LABELS, readDigits, readNumberWords } from './number';
import { COUNTING_WORDS, SCALES } from './number-words';
import { type Unit, unitNamed } from './unit';

export interface Quantity {
  /** The offset of its sign or first digit. */
  start: number;
  /** The offsets after its number, after its unit, and after its rate: "5", "5 km" and "5 km per hour". */
  amountEnd: number;
  unitEnd: number;
  end: number;
  /** The number as it is written, with its sign. */
  written: string;
  /** A `version` and a `literal`, such as "4:1" or a date, have no value. They are compared as they are written. */
  kind: Amount['kind'] | 'version' | 'literal';
  value: number;
  /** The upper end of a range. */
  upTo: number | undefined;
  unit: Unit | undefined;
  per: Unit | undefined;
  comparison: '<' | '≤' | '>' | '≥' | undefined;
  /** "By 25%" is a step, "to 25%" its result and "from 25%" its start. */
  preposition: string | undefined;
  isApproximate: boolean;
  /** It is one term of a sum, or one of several alternatives: "5 litres + 10%" or "5 or 10 litres". */
  isTerm: boolean;
  /** A value is `old` where the text replaces or denies it ("15% → 25%", "not 15%"), and `new` where it replaces one. */
  role: 'stated' | 'old' | 'new';
}

const START = new RegExp(
  String.raw`\b\w+://\S+|(?<![\p{L}\d_#§]|\d[.,])(?:([vx]?)(?:\d|(?<![.)])\.\d)|[¼-¾⅐-⅞]|(?:${[...COUNTING_WORDS].join('|')})\b)`,
  'giu',
);
const VERSION = new RegExp(String.raw`\d+(?:\.(?:\d+|x\b))*(?:${VERSION_STAGE})?`, 'iy');
const LITERAL =
  /\d{4}-\d\d-\d\d|0x[\da-f]+|(?:\d+ ?)?[¼-¾⅐-⅞]|\d+[ -]\d\/\d\d?\b|\d+d\d+[-+]\d+|\d+(?:st|nd|rd|th)\b|[\d.]+(?:(?:[:/xd]|[e^][-+]?)\d+(?:\.\d+)?)+|\d+[²³⁴-⁹]/iy;
const SIGN = /(?:(?<![\p{L}\d)%-])(?:\+\/?-|[-−–+±^])|\b(?:minus|negative) )?(?:(\p{Sc})[-−]?)?$/iu;
const UNIT = /([ \u00a0\u202f-]?)(°[CFK]?|\p{Sc}|\p{L}+(?:[²³]|\^?[23]\b)?)/uy;
const RATE = /(?: ?\/ ?| (per) | (?:an?|each|every) )(\p{L}+|\d+%)/uy;

/** The characters before a number that are searched for the words that qualify it. */
const LEAD = 40;
const FILLER = String.raw`(?:(?:the|an?|default|usual|old|previous|about|around|only|just|at|by|every|after|of) ){0,2}["“~]?$`;
const leading = (words: string, signs = '(?!)'): RegExp =>
  new RegExp(String.raw`(?:\b(?:${words}) |(?:${signs}) ?)${FILLER}`, 'i');

/** Each comparison, with the words that give it before a number and after it, and its negation. */
const COMPARISONS = [
  [
    '≥',
    leading(String.raw`at least|min(?:imum|\.)?|equal to or \w+er than`, '≥|>='),
    /^(?:\+(?!\s?[\d(])| (?:or|and) (?:more|above|up|over|higher|greater|larger|longer|newer|later)\b| min(?:imum)\b)/,
    '<',
  ],
  [
    '≤',
    leading(String.raw`at most|max(?:imum|\.)?|up to|within|equal to or less than`, '≤|<='),
    /^ (?:(?:or|and) (?:less|fewer|below|under|lower|smaller|shorter|older|earlier)|max(?:imum)?|at most)\b/,
    '>',
  ],
  [
    '>',
    leading('(?:more|greater|higher|larger|longer) than|over|above|beyond|exceed(?:s|ing)?', '(?<![-=])>'),
    undefined,
    '≤',
  ],
  ['<', leading('(?:less|fewer|lower|smaller|shorter) than|under|below', '<'), undefined, '≥'],
] as const;
const PREPOSITION = /\b(by|to|from) (?:(?:an?|about|around|roughly|only|just) )?~?$/i;
const APPROXIMATE = /(?:\b(?:about|around|roughly|approx(?:imately|\.)?|ca\.|circa|nearly|almost) |[~≈] ?)$/i;
const BETWEEN_TERMS = /^(?: ?[+×*] ?| (?:or|plus|x|and a) )$/;
const NEGATION = /(?:\bno|not|n['’]t|never) (?:\w+ ){0,2}$/i;

const REPLACED = leading(
  String.raw`not|isn['’]?t|instead of|rather than|replac\w+|previous(?:ly)?|formerly|used to be|(?:up|down) from|no longer(?: \w+){0,2}|(?:do|does|did)(?: not|n['’]?t) [a-z]+`,
  String.raw`\((?:it )?(?:was|were|from)|\b(?:was|old|before):|!=|≠|←`,
);
const CHANGE =
  /\b(?:chang|increas|reduc|decreas|rais|lower|doubl|halv|adjust|bump|buff|nerf|extend|cut\b|now\b|went|goes|dropp|instead)/i;
const [FROM, TO] = [leading('from|was|were'), leading(String.raw`to|will be|now(?: \w+){0,2}`)];
const ARROW = /^\s*(?:[→⇒⟶➔➜➡»]\ufe0f?|[-–—=]+>|>+(?= ?[-+]?\d))\s*/;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the number at an offset as an amount, or as a version or a literal where it is none. */
function readAmount(
  text: string,
  at: number,
  label: string,
): (Pick<Quantity, 'kind' | 'value'> & { end: number }) | undefined {
  if (/\p{L}/u.test(text.charAt(at))) return readNumberWords(text, at);
  const literal = matchAt(LITERAL, text, at)?.[0];
  if (literal) return { kind: 'literal', value: NaN, end: at + literal.length };
  const amount = readDigits(text, at);
  const end = at + (matchAt(VERSION, text, at)?.[0].length ?? 0);
  const isVersion =
    label.startsWith('v') ||
    (Number.isNaN(amount.value) && end >= amount.end) ||
    (end > amount.end && amount.kind === 'plain') ||
    /^ (?:or|and) (?:newer|later|older|earlier)/.test(text.slice(end, end + 12));
  // The letter of "1.2.3b" may stand for a beta or for a patch, so such a version is compared as it is written.
  if (isVersion && /^[a-z]\b/.test(text.slice(end, end + 2)))
    return { kind: 'literal', value: NaN, end: end + 1 };
  if (isVersion) return { kind: 'version', value: NaN, end };
  return Number.isNaN(amount.value) ? { ...amount, kind: 'literal' } : amount;
}

function comparisonOf(lead: string, trail: string): Quantity['comparison'] {
  for (const [comparison, before, after, negated] of COMPARISONS) {
    const found = before.exec(lead);
    if (found) return NEGATION.test(lead.slice(0, found.index)) ? negated : comparison;
    if (after?.test(trail)) return comparison;
  }
  return undefined;
}

/** Reads the quantity whose number starts at an offset, without regard to the other quantities of its sentence. */
function readQuantity(text: string, at: number): Quantity | undefined {
  const before = text.slice(Math.max(0, at - LEAD), at);
  const label = /\b([a-z]+)\.? ?$/i.exec(before.slice(-12))?.[1]?.toLowerCase() ?? '';
  const amount = readAmount(text, at, NUMBER_LABELS.has(label) ? label : '');
  if (!amount || (NUMBER_LABELS.has(label) && amount.kind !== 'version' && /\d/.test(text.charAt(at))))
    return undefined;
  // "In millions" and "per thousand" name a unit.
  if (/^(?:in|of|per)$/.test(label) && SCALES.has(text.slice(at, amount.end))) return undefined;
  const { 0: sign = '', 1: currency } = SIGN.exec(before.slice(-12)) ?? [];
  const amountEnd = amount.end;
  // "^3.1" is a range of versions.
  const kind = sign === '^' ? 'literal' : amount.kind;
  const word = kind === 'plain' && !currency ? matchAt(UNIT, text, amountEnd) : null;
  const unit = word ? unitNamed(word[2] ?? '', !word[1]) : currency ? unitNamed(currency) : undefined;
  const unitEnd = word && unit ? amountEnd + word[0].length : amountEnd;
  const rate = kind === 'version' ? null : matchAt(RATE, text, unitEnd);
  const divisor = rate ? unitNamed(rate[2] ?? '') : undefined;
  const per = rate?.[1] || divisor?.name === 'time' ? divisor : undefined;
  const end = per && rate ? unitEnd + rate[0].length : unitEnd;
  const lead = before.slice(0, before.length - sign.length).replace(/\b(?:v|version )$/i, '');
  const comparison = comparisonOf(lead, text.slice(end, end + LEAD));
  const isOld = (!comparison && REPLACED.test(lead)) || ARROW.test(text.slice(end, end + LEAD));
  const start = at - sign.length;
  // A tolerance such as "±5" is a range.
  const isTolerance = /±|\+\/?-/.test(sign);
  const isNegative = isTolerance || /^(?:[-−–mnMN]|\p{Sc}[-−])/u.test(sign);
  return {
    start,
    amountEnd,
    unitEnd,
    end,
    written: text.slice(start, amountEnd),
    kind,
    value: isNegative ? -amount.value : amount.value,
    upTo: isTolerance ? amount.value : undefined,
    unit,
    per,
    comparison,
    preposition: comparison ? undefined : PREPOSITION.exec(lead)?.[1]?.toLowerCase(),
    isApproximate: APPROXIMATE.test(lead),
    isTerm: false,
    role: isOld ? 'old' : 'stated',
  };
}

/**
 * Reads two neighbouring quantities as a change or as a range, where the words between them say so.
 * Returns true for a range, which `first` then holds whole.
 */
function connect(first: Quantity, second: Quantity, text: string): boolean {
  const [lead, gap] = [text.slice(0, first.start), text.slice(first.end, second.start)];
  const near = lead.slice(-LEAD);
  if (BETWEEN_TERMS.test(gap)) first.isTerm = second.isTerm = true;
  const isLinked = /^(?: [\p{L}-]+){0,3} to v?$/u.test(gap);
  const isChange =
    ARROW.exec(text.slice(first.end, second.end))?.[0] === gap.replace(/v$/, '') ||
    (isLinked && FROM.test(near) && (CHANGE.test(lead) || first.value > second.value));
  const isSpan = /^ ?(?:--?|[–—~]) ?$|^ to $/.test(gap) || (gap === ' and ' && /between $/i.test(near));
  const isRange = !isChange && isSpan && first.value < second.value;
  if (!isChange && !isRange) return false;
  // In "from 180 to 360 days" and "5-10%", the unit is written once.
  if (first.kind === 'plain' && !first.unit)
    Object.assign(first, { kind: second.kind, unit: second.unit, per: second.per });
  if (second.kind === 'plain' && !second.unit)
    Object.assign(second, { kind: first.kind, unit: first.unit, per: first.per });
  if (isChange) {
    [first.role, second.role] = ['old', 'new'];
    if (gap.includes('>')) second.comparison = undefined;
    return false;
  }
  const { amountEnd, unitEnd, end, value } = second;
  Object.assign(first, { amountEnd, unitEnd, end, upTo: value, written: text.slice(first.start, amountEnd) });
  return true;
}

/** Reads every quantity of one sentence, in order. */
export function readQuantities(text: string): Quantity[] {
  const quantities: Quantity[] = [];
  for (let found, from = 0; (found = matchAt(START, text, from));) {
    const quantity = found[0].includes('://')
      ? undefined
      : readQuantity(text, found.index + (found[1]?.length ?? 0));
    from = Math.max(found.index + found[0].length, quantity?.amountEnd ?? 0);
    const previous = quantities.at(-1);
    if (quantity && !(previous && connect(previous, quantity, text))) quantities.push(quantity);
  }
  const change = quantities.length > 0 ? text.search(CHANGE) : -1;
  for (const quantity of change < 0 ? [] : quantities.filter(({ role }) => role === 'stated')) {
    const lead = text.slice(Math.max(0, quantity.start - LEAD), quantity.start);
    if (change < quantity.start && TO.test(lead)) quantity.role = 'new';
    // "Raised to 20 from 10" and "it was 10, and is now 20" give an old value too.
    else if (FROM.test(lead) && quantity.upTo === undefined && quantities.length > 1) quantity.role = 'old';
  }
  return quantities;
}
