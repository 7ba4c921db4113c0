// Finds where one sentence denies what another states.
import { flatMap } from '../../../../base/lists';
import type { Conflict } from '../../../../ledger/types';
import { REFUSALS } from '../../../text/english';
import { clauseWith, coreOf, textOf, type TokenSpan } from '../../../text/span';
import { isWord, type Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { CONFLICTS } from '../../../tuning';
import { announcesChange, pastTokensOf } from './change';
import { type SentencePair, shareIn } from './comparison';

/** A denial is plain where it can be called a contradiction. Any other only rules out support. */
export interface Denial extends Conflict {
  isPlain: boolean;
}

/** After these words a negation denies nothing: "no matter", "no more than". */
const IDLE = /^\s(?:just|matter|sure|exceed|(?:be )?(?:more|less|(?!longer)\w+er) than)/i;
/** A negation asserts nothing in a condition or a description, such as "if it is not damaged". */
const CONDITION = /\b(?:if|when|whether|where|(?<!(?:note|means?|found|is|so) )that|which|who)\b[^,.;:()]*$/i;
/** "Not until" and "only when" say the same, so a negation proves little beside these words. */
const EXCEPTION = /\b(?:only|until|unless|except|without|other than|apart from|if\b.*\bnot?)\b/i;

export const isNegation = (token: Token): boolean => token.isNegation;
const isNegative = (token: Token): boolean => isNegation(token) || REFUSALS.has(token.plain);

/** Returns what a negation denies in its sentence, if the other sentence states it. */
function denialBy(
  negation: Token,
  own: TokenSpan,
  other: TokenSpan,
  { post, overlap, lexicon }: SentencePair,
): Denial | undefined {
  const clause = clauseWith(own, negation);
  const at = clause.indexOf(negation);
  if (IDLE.test(own.text.slice(negation.end, negation.end + 30)) || clause[at - 1]?.plain === 'or')
    return undefined;
  const denied = clause.slice(at + 1).filter(({ term, plain }) => term !== NO_TERM && plain !== 'longer');
  const scope = denied.slice(0, CONFLICTS.reach);
  const echoes = scope.map(({ term }) =>
    other.tokens.filter((token) => lexicon.synonyms.areAlike(term, token.term)),
  );
  const stated = flatMap(echoes, (tokens) => tokens.slice(0, 1)).sort((one, next) => one.start - next.start);
  const [head] = echoes[0] ?? [];
  const isMostlyStated = stated.length > scope.length / 2;
  const isDeniedToo = (token: Token): boolean =>
    clauseWith(other, token).some(
      (each) => (isNegative(each) || /^un(?:til|less)$/.test(each.plain)) && each.start < token.start,
    );
  const isAllDenied = head ? echoes[0]?.some(isDeniedToo) : stated.some(isDeniedToo);
  if ((!head && !isMostlyStated) || isAllDenied) return undefined;
  const isAsserted = (span: TokenSpan, token: Token): boolean =>
    !pastTokensOf(span).includes(token) &&
    !CONDITION.test(span.text.slice(span.tokens[0]?.start, token.start));
  const subject = clause.slice(0, at).filter(isWord).slice(-2);
  const exception = EXCEPTION.exec(textOf(own))?.[0];
  const isPlain =
    head !== undefined &&
    isMostlyStated &&
    isAsserted(own, negation) &&
    isAsserted(other, head) &&
    !stated.some(isDeniedToo) &&
    (!exception || exception === EXCEPTION.exec(textOf(other))?.[0]) &&
    // "Only here" agrees with "not there", so against an exception a denial must have no words of its own.
    (!EXCEPTION.test(textOf(other)) || shareIn(denied.filter(isWord), other, lexicon) === 1) &&
    (subject.length === 0 || shareIn(subject, other, lexicon) > 0) &&
    overlap >= (announcesChange(textOf(post)) ? CONFLICTS.changeOverlap : CONFLICTS.denialOverlap);
  const [denying, stating] = [textOf(own, [negation, ...scope]), textOf(other, stated)];
  return own === post
    ? { manual: stating, post: denying, isPlain }
    : { manual: denying, post: stating, isPlain };
}

/** Returns each place where one sentence of a pair has a negation that the other lacks. */
export function findDenials(pair: SentencePair): Denial[] {
  const { manual, post } = pair;
  const between = (own: TokenSpan, other: TokenSpan): (Denial | undefined)[] =>
    own.tokens.filter(isNegation).map((negation) => denialBy(negation, own, other, pair));
  return [...between(manual, post), ...between(post, manual)].filter((denial) => denial !== undefined);
}

/** Returns a negative word of the claim, such as "cannot" or "lacks", where a passage has no word of the kind. */
export const findMissingNegation = (claim: TokenSpan, passage: TokenSpan): string | undefined =>
  passage.tokens.some(isNegative) ? undefined : coreOf(claim).tokens.find(isNegative)?.plain;
