// Puts a quote's value in a statement, where that is safe without rewording. In any doubt a person must do it.
import { stemmer } from 'stemmer';
import { conditionsIn } from '../conditions';
import { NEGATIONS, STOP_WORDS } from '../stop-words';
import { isOtherValue, isSameValue } from './compare';
import { type Quantity, readQuantities } from './read';
import { isSameUnit, unitNamed } from './unit';
import { writeLike } from './write';

export interface ValueReplacement {
  /** The whole statement, before and after. */
  from: string;
  to: string;
  /** The old value and the new one, with their units, as they read in the statement. */
  values: { manual: string; post: string };
}

const FORMULA = /[=×÷*^]|[\w)%] [x/+] [\w(]|\d ?\/ ?[\d(]|\)\/|\b(?:multipli|divid)ed by\b/;
const SENTENCE_END = /(?<=[.!?])\s+(?=\p{Lu})|\n/u;
const CLAUSE_END = /[,;:.!?](?=\s|$)|[()|—\n]| --? |\b(?:and|but|so|that|which|because|instead|rather)\b/i;
/** These words announce a change, and say nothing of what is changed. */
const OF_CHANGE =
  /^(?:chang|increas|reduc|decreas|rais|lower|adjust|bump|extend|cut|new|up|down|current|exactli|roughli|around|approxim|version)$/;
/** In "1.500" the point may part the thousands. */
const AMBIGUOUS = /^\D?[1-9]\d{0,2}\.\d{3}$/;
/** A number after these words may say which thing is meant, as in "a level 2 refinery". */
const RANK = /\b(?:level|lvl|tier|rank|grade|class|type|size|stage|phase|generation|mark|mk|model)\.?[ -]$/i;

function stemsOf(text: string): string[] {
  const plain = text.toLowerCase().replace(/['’]s\b|['’]/g, '');
  const words: string[] = plain.match(/\p{L}{2,}/gu) ?? [];
  return words.filter((word) => !STOP_WORDS.has(word) || NEGATIONS.has(word)).map((word) => stemmer(word));
}

/** A quantity with the words of its clause before it and after it. */
interface Mention extends Quantity {
  sentence: string;
  lead: string;
  before: string[];
  after: string[];
  /** It may only pick the case that another value is for, as in "a 2-ton crate holds 40 litres". */
  mayNameCase: boolean;
}

function mentionsIn(sentence: string): Mention[] {
  const quantities = readQuantities(sentence);
  const blank = quantities.reduce(
    (text, { start, end }) => text.slice(0, start) + '0'.repeat(end - start) + text.slice(end),
    sentence,
  );
  return quantities.map((quantity) => {
    // A label, as in "Speed: 4", belongs to the clause of its value.
    const lead = blank.slice(0, quantity.start).replace(/: $/, ' ').split(CLAUSE_END).at(-1) ?? '';
    const [trail = ''] = blank.slice(quantity.end).split(CLAUSE_END);
    const mayNameCase = / 0/.test(trail) || (RANK.test(lead) && (quantities.length > 1 || !!quantity.unit));
    return { ...quantity, sentence, lead, before: stemsOf(lead), after: stemsOf(trail), mayNameCase };
  });
}

/** A cell is named by the first cell of its row and by its column. `columns` reads "Ship: Tug, Range (km): 12". */
function asCell(old: Mention, columns: string): Mention {
  const cells = columns.split(', ').map((cell) => cell.split(': '));
  const [name = ''] = cells.find(([, value]) => value?.includes(old.written)) ?? [];
  const [, inBrackets] = /\((\p{L}+)\)/u.exec(name) ?? [];
  const [subject = ''] = old.sentence.split(' | ');
  const before = [...stemsOf(subject), ...stemsOf(name.replace(/\(.*\)/, '')), ...old.before];
  return { ...old, before, unit: old.unit ?? (inBrackets ? unitNamed(inBrackets) : undefined) };
}

/**
 * Whether two values are plainly of the same quantity: they have one unit, and their clauses the same words.
 * @param namesOld whether the quote gives the statement's value as the old one, after which fewer words are enough
 */
function isSameQuantity(old: Mention, fresh: Mention, namesOld: boolean): boolean {
  const isAlike =
    old.kind === fresh.kind &&
    old.comparison === fresh.comparison &&
    (old.isApproximate || !fresh.isApproximate) &&
    (old.upTo === undefined) === (fresh.upTo === undefined) &&
    (old.unit?.name === fresh.unit?.name || (namesOld && !fresh.unit)) &&
    (isSameUnit(old.per, fresh.per) || (namesOld && !fresh.per));
  const ours = [...old.before, ...old.after];
  const theirs = [...fresh.before, ...fresh.after];
  const shared = ours.filter((word) => theirs.includes(word));
  const isStep = ({ preposition }: Mention): boolean => preposition === 'by';
  if (!isAlike || shared.length === 0) return false;
  if (namesOld) return shared.length >= ours.length / 2 && theirs.includes(ours[0] ?? '');
  const isSigned = ({ value }: Mention): boolean => value < 0;
  return (
    isStep(old) === isStep(fresh) &&
    (isSigned(old) === isSigned(fresh) || shared.length === ours.length) &&
    old.before.every((word) => theirs.includes(word)) &&
    theirs.every((word) => ours.includes(word) || (OF_CHANGE.test(word) && !isStep(fresh)))
  );
}

/** Whether a value holds under a condition of which another text has no word. */
function hasOwnCondition(value: Mention, other: string): boolean {
  const text = `${value.sentence.slice(0, value.start)},${value.sentence.slice(value.end)}`;
  const known = stemsOf(other);
  return conditionsIn(text).some(({ start, end }) => {
    const words = stemsOf(text.slice(start, end)).filter((word) => !OF_CHANGE.test(word));
    return words.length > 0 && !words.some((word) => known.includes(word));
  });
}

/** Returns the new value with its unit. The manual's unit stays unless its size or its plural changes. */
function valueInPlaceOf(old: Mention, fresh: Mention): string | undefined {
  const amount = writeLike(old, fresh);
  const [unit, freshUnit] = [old, fresh].map(({ sentence, amountEnd, unitEnd }) =>
    sentence.slice(amountEnd, unitEnd),
  );
  const isAdjective = unit?.startsWith('-');
  const isRescaled = fresh.unit !== undefined && !isSameUnit(old.unit, fresh.unit);
  const changesPlural = (old.value === 1) !== (fresh.value === 1) && /^ \p{Ll}{3}/u.test(unit ?? '');
  // "A 180-day life" takes neither "6 months" nor, without another article, "80".
  const changesArticle =
    /\ban? $/i.test(old.lead) && /\ban $/i.test(old.lead) !== /^(?:8|1[18]\b|e)/i.test(amount ?? '');
  if (!amount || changesArticle) return undefined;
  if (!isRescaled && !changesPlural) return amount + (unit ?? '');
  return unit && freshUnit && !isAdjective && !freshUnit.startsWith('-') ? amount + freshUnit : undefined;
}

/**
 * Returns the statement with the quote's value in place of its own. Every other value of the statement must be in the
 * quote too, since it may depend on the old one, as in "120 seconds (2 minutes)".
 * @param columns for a table's row, each cell under its column's name
 */
export function replaceValue(
  statement: string,
  quote: string,
  columns?: string,
): ValueReplacement | undefined {
  if (FORMULA.test(statement)) return undefined;
  const theirs = quote.split(SENTENCE_END).flatMap(mentionsIn);
  const isConfirmed = (value: Quantity, but?: Quantity): boolean =>
    theirs.some((their) => their !== but && their.role !== 'old' && isSameValue(value, their));
  const ours = mentionsIn(statement);
  const only = ours.find((value) => !isConfirmed(value));
  if (!only || only.role === 'old' || only.mayNameCase || only.isTerm) return undefined;
  // A label such as "Tugs:" says what the statement is about.
  const label = stemsOf(/^(?!note|tip|warning|important)[^:]{1,60}(?=: )/i.exec(statement)?.[0] ?? '');
  if (label.length > 0 && !stemsOf(quote).some((word) => label.includes(word))) return undefined;
  const old = columns && statement.includes(' | ') ? asCell(only, columns) : only;
  const [fresh, another] = theirs.filter((their) => {
    const namesOld = theirs.some(
      (each) => each.sentence === their.sentence && each.role === 'old' && isSameValue(old, each),
    );
    return their.role !== 'old' && isOtherValue(old, their) && isSameQuantity(old, their, namesOld);
  });
  if (!fresh || another || fresh.isTerm || FORMULA.test(fresh.sentence)) return undefined;
  if (hasOwnCondition(fresh, `${statement} ${columns ?? ''}`) || hasOwnCondition(old, quote))
    return undefined;
  if (ours.some((value) => value !== only && !isConfirmed(value, fresh))) return undefined;
  if (AMBIGUOUS.test(fresh.written) !== AMBIGUOUS.test(old.written)) return undefined;
  const post = valueInPlaceOf(old, fresh);
  if (!post) return undefined;
  const to = statement.slice(0, old.start) + post + statement.slice(old.unitEnd);
  // The result is read again, as a check on the way that it was written.
  const written = readQuantities(to).find(({ start }) => start === old.start);
  if (!written || !isSameValue(written, fresh)) return undefined;
  return { from: statement, to, values: { manual: statement.slice(old.start, old.unitEnd), post } };
}
