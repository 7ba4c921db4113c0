// Compares the values of a claim with those of a passage, each with the words around it.
import { flatMap } from '../../../../base/lists';
import { haveLikeUnits, isOtherValue, isSameValue } from '../../../../base/quantity/compare';
import { type Quantity, readQuantities } from '../../../../base/quantity/read';
import { isSameUnit } from '../../../../base/quantity/unit';
import type { Conflict } from '../../../../ledger/types';
import {
  clauseWith,
  coreOf,
  memoizeBySpan,
  neighbours,
  sentencesOf,
  type TokenSpan,
} from '../../../text/span';
import { isWord, mayBeValue, termsOf, type Token } from '../../../text/tokens';
import { CONFLICTS } from '../../../tuning';
import { pastTokensOf } from './change';

/** A quantity in its place in a sentence. */
export interface Value extends Quantity {
  token: Token;
  /** The number with its unit, and with its rate too, as they are written. */
  spelled: string;
  spelledRate: string;
  /** It only illustrates, as in "for example, 10 tons". */
  isExample: boolean;
  /** The terms of the nearest words on either side, nearest first. */
  before: number[];
  after: number[];
  /** The terms of its clause (or of its row, if it stands alone in a cell), and that of the first word of its sentence. */
  clause: number[];
  subject: number | undefined;
}

interface ValueConflict extends Conflict {
  ours: Value;
  theirs: Value;
}

const EXAMPLE = /\b(?:example|for instance|e\.g\.|say you|suppose|assuming)|(?:^|, )so,? (?:for |if )?an? /i;
/** A version after these words only says since when a claim holds, and a post need not repeat it. */
const DATING = /(?:(?:^|\b(?:as of|since|in|from|for|before|with)|\()\s*)(?:version |v)?$/i;
const LIMIT = /\b(?:max|min|limit|cap|threshold|least|most|requir|need|only)/i;

const valuesOfSentence = memoizeBySpan((sentence): Value[] => {
  const { text, tokens } = sentence;
  const [first = 0, last = 0] = [tokens[0]?.start, tokens.at(-1)?.end];
  if (!tokens.some(mayBeValue)) return [];
  // A sign or an arrow is no token, and may stand just outside the span.
  const from =
    first - (/[^\w\s.!?;][^\w\n.!?;]*$/.exec(text.slice(Math.max(0, first - 4), first))?.[0].length ?? 0);
  const written = text.slice(from, last) + (/^[^\w\n]*/.exec(text.slice(last, last + 4))?.[0] ?? '');
  const example = written.search(EXAMPLE);
  return flatMap(readQuantities(written), (quantity) => {
    const index = tokens.findIndex(({ end }) => end > from + quantity.start);
    const token = tokens[index];
    if (!token) return [];
    const closing = tokens.findLastIndex(({ start }) => start < from + quantity.unitEnd);
    const clause = clauseWith(sentence, token).filter(isWord);
    const value = Object.assign(quantity, {
      role: pastTokensOf(sentence).includes(token) ? 'old' : quantity.role,
      token,
      spelled: written.slice(quantity.start, quantity.unitEnd),
      spelledRate: written.slice(quantity.start, quantity.end),
      isExample: example >= 0 && example < quantity.start,
      before: neighbours(sentence, index, -1, CONFLICTS.reach),
      after: neighbours(sentence, closing, 1, CONFLICTS.reach),
      clause: termsOf(clause.length > 0 ? clause : tokens.filter(isWord)),
      subject: tokens.find(isWord)?.term,
    });
    return [value];
  });
});

export const valuesIn = memoizeBySpan((span) => flatMap(sentencesOf(span), valuesOfSentence));

export const isAsserted = ({ role, isExample }: Value): boolean => role !== 'old' && !isExample;

/** Returns the values that a claim rests on: not those in brackets, nor the "one" that is only an article. */
export const claimedValuesOf = memoizeBySpan((claim) =>
  sentencesOf(claim).flatMap((sentence) => {
    const isDate = ({ kind, token }: Value): boolean =>
      kind === 'version' && DATING.test(sentence.text.slice(sentence.tokens[0]?.start, token.start));
    const values = valuesIn(sentence).filter(
      (value) =>
        isAsserted(value) && !isDate(value) && (value.token.plain !== 'one' || value.unit !== undefined),
    );
    const main = values.filter(({ token }) => coreOf(sentence).tokens.includes(token));
    return main.length > 0 ? main : values;
  }),
);

/** Scores how alike the places of two values are: 1 for like units, and a half for each word that they share. */
function likeness(ours: Value, theirs: Value): number {
  // So much "a year" and so much "per ship" are different quantities.
  if (ours.per && theirs.per && ours.per.name !== theirs.per.name) return -1;
  const clash = ours.kind !== theirs.kind || (ours.unit !== undefined && theirs.unit !== undefined);
  // Large numbers seldom meet by chance, so the same magnitude serves as a unit.
  const [low, high] = [Math.min(ours.value, theirs.value), Math.max(ours.value, theirs.value)];
  const isSameScale = low >= CONFLICTS.largeNumber && high < 10 * low;
  let score = haveLikeUnits(ours, theirs) ? 1 : clash ? -1 : Number(isSameScale);
  const beside = [...theirs.before, ...theirs.after];
  for (const term of new Set([...ours.before, ...ours.after])) if (beside.includes(term)) score += 0.5;
  for (const side of ['before', 'after'] as const) if (ours[side][0] === theirs[side][0]) score += 0.5;
  return score + (theirs.role === 'new' ? 0.5 : 0);
}

/** Returns a value of the claim that the passage does not give, with the one that it has in its place. */
export function findValueConflict(
  claim: TokenSpan,
  passage: TokenSpan,
  leastLikeness = CONFLICTS.leastLikeness,
): ValueConflict | undefined {
  const given = claimedValuesOf(claim).length > 0 ? valuesIn(passage) : [];
  const rivals = given.filter(
    (value) =>
      isAsserted(value) && valuesIn(claim).every((ours) => !isAsserted(ours) || isOtherValue(ours, value)),
  );
  let best: { ours: Value; theirs: Value; score: number } | undefined;
  for (const ours of rivals.length > 0 ? claimedValuesOf(claim) : []) {
    const same = given.filter((value) => !isOtherValue(ours, value));
    // The claim's value may also stand elsewhere in the passage, as part of another fact. A rival must then fit far better.
    const confirmed = same.filter(({ role }) => role !== 'old').map((value) => likeness(ours, value) + 1);
    const least = confirmed.length > 0 ? Math.max(CONFLICTS.leastLikeness + 1, ...confirmed) : leastLikeness;
    for (const theirs of rivals.filter(({ kind }) => (kind === 'version') === (ours.kind === 'version'))) {
      // The value that replaces an old one stands next to it.
      const replaces = same.some(
        (old) => old.role === 'old' && Math.abs(given.indexOf(old) - given.indexOf(theirs)) === 1,
      );
      const score = likeness(ours, theirs) + (replaces ? CONFLICTS.leastLikeness : 0);
      if (score >= least && score > (best?.score ?? -Infinity)) best = { ours, theirs, score };
    }
  }
  if (!best) return undefined;
  const { ours, theirs } = best;
  const form = ours.per && theirs.per && !isSameUnit(ours.per, theirs.per) ? 'spelledRate' : 'spelled';
  return { manual: ours[form], post: theirs[form], ours, theirs };
}

/** Whether a passage has one of the claim's values in the same unit. */
export const sharesMeasure = (claim: TokenSpan, passage: TokenSpan): boolean =>
  valuesIn(claim).some((ours) =>
    valuesIn(passage).some((theirs) => haveLikeUnits(ours, theirs) && !isOtherValue(ours, theirs)),
  );

/** Returns the first of the claim's values that a passage does not give. A bare 1 is too common to give "1 year". */
export function findMissingValue(claim: TokenSpan, passage: TokenSpan): Value | undefined {
  const gives = (ours: Value, theirs: Value): boolean =>
    theirs.role !== 'old' &&
    isSameValue(ours, theirs) &&
    ((ours.upTo ?? ours.value) !== 1 || !ours.unit || !!theirs.unit);
  return claimedValuesOf(claim).find((ours) => !valuesIn(passage).some((theirs) => gives(ours, theirs)));
}

/** Returns why a passage does not give one value as the claim does, though it has its number or one in its place. */
function describeMismatch(ours: Value, claim: TokenSpan, passage: TokenSpan): string | undefined {
  const given = valuesIn(passage);
  const rivalled = (theirs?: Value): string | undefined =>
    theirs && `it has "${theirs.spelledRate}" where the claim has "${ours.spelledRate}"`;
  const same = given.filter((theirs) => isSameValue(ours, theirs));
  if (same.length === 0)
    return rivalled(
      given.find(({ before, after }) => ours.before[0] === before[0] && ours.after[0] === after[0]),
    );
  const twins = valuesIn(claim).filter((twin) => isSameValue(ours, twin));
  const impliesLimit = ({ text }: TokenSpan, { token, comparison }: Value): boolean =>
    !comparison && LIMIT.test(text.slice(Math.max(0, token.start - 40), token.end + 20));
  const hasSameLimit = (theirs: Value): boolean =>
    twins.some(({ comparison }) => comparison === theirs.comparison) ||
    impliesLimit(claim, ours) ||
    impliesLimit(passage, theirs);
  if (!same.some(hasSameLimit)) return `it sets another limit than the claim at "${ours.spelled}"`;
  const [{ preposition } = ours] = same;
  const isTurned = (theirs: Value): boolean =>
    !!theirs.preposition &&
    twins.every((twin) => twin.preposition && twin.preposition !== theirs.preposition);
  if (same.every(isTurned))
    return `it has "${preposition ?? ''} ${ours.spelled}" where the claim has "${ours.preposition ?? ''}"`;
  if (!claimedValuesOf(claim).includes(ours)) return undefined;
  const isUnclaimed = (theirs: Value): boolean =>
    theirs.isTerm && !valuesIn(claim).some((each) => isSameValue(each, theirs));
  if (!ours.isTerm && same.every(({ isTerm }) => isTerm) && given.some(isUnclaimed))
    return `it gives "${ours.spelled}" only as a part of a sum or a choice`;
  if (same.every(({ role }) => role === 'old')) return `it gives "${ours.spelled}" as an old or wrong value`;
  // In a list, the value may go to another item.
  const others = sentencesOf(claim)
    .map(({ tokens }) => tokens.find(isWord)?.term)
    .filter((term) => twins.every(({ subject }) => subject !== term));
  if (same.every(({ subject, clause }) => others.includes(subject) && !clause.includes(ours.subject ?? 0)))
    return `it gives the claim's "${ours.spelled}" for something else`;
  // Another value may fit the claim's words better, as where two values have changed places.
  const fit = ({ clause }: Value): number => ours.clause.filter((term) => clause.includes(term)).length;
  const best = Math.max(...same.map(fit));
  return rivalled(
    given.find((theirs) => isAsserted(theirs) && haveLikeUnits(ours, theirs) && fit(theirs) > best),
  );
}

export const findValueMismatch = (claim: TokenSpan, passage: TokenSpan): string | undefined =>
  valuesIn(claim)
    .map((ours) => (ours.isExample ? undefined : describeMismatch(ours, claim, passage)))
    .find(Boolean);
