// Whether one sentence denies what another states.
import type { Conflict } from '../../../../ledger/types';
import { REMOVALS } from '../../../text/english';
import type { Token } from '../../../text/tokens';
import { NO_TERM } from '../../../text/vocabulary';
import { CONFLICTS } from '../../../tuning';
import { announcesChange, isOld } from './change';
import { type Comparison, type Difference, isAlike, type Language, shareIn } from './comparison';
import {
  clauseAround,
  coreOf,
  denies,
  isWord,
  neighbours,
  perSide,
  type Side,
  soundsNegative,
  spell,
} from './side';

const CONDITION = /\b(?:if|when|unless|until|whether|where|that|which|who)\b[^,.;:()]*$/i;
const REPORTING = /\b(?:note|means?|found|confirm(?:ed)?|is|so) that\b/i;
const LEAD = 60;
/** After these a negation denies nothing: "not only", "no matter", "no more than". */
const IDLE = /^\s(?:only|just|matter|sure|exceed|(?:be )?(?:more|less|(?!longer)\w+er) than)/i;
/** "Not until" and "only when" say the same, so beside these a negation proves little. */
const EXCEPTING = /\b(?:only|until|unless|except|without|other than|apart from)\b/i;
/** These deny only what follows them: "until it is repaired" is "while it is not". */
const LOOKING_AHEAD: ReadonlySet<string> = new Set(['without', 'until', 'unless']);
/** To deny one of these is to deny whatever the other side says is done. */
const ANY_EFFECT = /^(?:affect|effect|impact|influence|change)s?$/;
const LACKING: ReadonlySet<string> = new Set(['lack', 'lacks', 'lacked', 'lacking']);
const LIMITING = /(?<!-|not )\b(?:only|except|unless)\b/i;
const UNIVERSAL = /\b(?:any|anywhere|all|always|regardless|even|not only)\b/i;
const NEGATIVE_PREFIX = /^(?:un|non|in|im|ir|il|dis)(?=\w{4})/;

/**
 * Whether anything like a negation stands near a word.
 * @param other a word such as "prevents" does not count if this side has it too
 */
export function isDenied(side: Side, index: number, other?: Side): boolean {
  const { tokens } = side;
  const word = tokens[index];
  const [opening, end] = clauseAround(side, index);
  const startOf = (count: number): number => neighbours(side, index, -1, count).at(count - 1)?.start ?? 0;
  // A negation in an earlier clause counts only if it is close, as punctuation is often left out.
  const from = Math.max(startOf(CONFLICTS.reach + 2), Math.min(tokens[opening]?.start ?? 0, startOf(2)));
  const to = Math.min(
    neighbours(side, index, 1, CONFLICTS.reach).at(-1)?.end ?? Infinity,
    tokens[end - 1]?.end ?? 0,
  );
  const counts = (token: Token): boolean => {
    if (LOOKING_AHEAD.has(token.plain) || LACKING.has(token.plain)) return token.end <= (word?.start ?? 0);
    return denies(token) || (soundsNegative(token) && !other?.tokens.some(({ term }) => term === token.term));
  };
  return tokens.some(
    (token) =>
      token !== word && token.start >= from && token.end <= to && counts(token) && !isOld(side, token),
  );
}

/** In a condition or a description, as "if it is not damaged", where nothing is asserted. */
function isInSetting({ text, tokens }: Side, { start }: Token): boolean {
  const lead = text.slice(Math.max(tokens[0]?.start ?? 0, start - LEAD), start);
  return CONDITION.test(lead.replace(REPORTING, ''));
}

interface Denial {
  token: Token;
  /** The words and numbers that it denies, and those before it in its clause. */
  scope: Token[];
  subject: Token[];
  isSetting: boolean;
}

function denialAt(side: Side, token: Token): Denial[] {
  const { text, tokens } = side;
  const index = tokens.indexOf(token);
  if (IDLE.test(text.slice(token.end, token.end + LEAD)) || isOld(side, token)) return [];
  if (tokens[index - 1]?.plain === 'or' && token.plain === 'not') return [];
  const [from, to] = clauseAround(side, index);
  const following = tokens
    .slice(index + 1, to)
    .filter(({ term, plain }) => term !== NO_TERM && plain !== 'longer')
    .slice(0, CONFLICTS.reach);
  const subject = tokens.slice(from, index).filter(isWord);
  const looksBack =
    REMOVALS.has(token.plain) && /^(?:been|be|is|are|was|were)$/.test(tokens[index - 1]?.plain ?? '');
  const isSetting = token.plain === 'without' || isInSetting(side, token);
  const scope = looksBack ? subject.slice(-CONFLICTS.reach) : following;
  return scope.length > 0 ? [{ token, scope, subject: looksBack ? [] : subject, isSetting }] : [];
}

const denialsIn = perSide((side) =>
  side.tokens
    .filter((token) => denies(token) || LACKING.has(token.plain))
    .flatMap((token) => denialAt(side, token)),
);

interface Clash {
  denied: string;
  stated: string;
  firm: boolean;
}

/** The other side's words for what a denial denies, if it states them. */
function clash(denial: Denial, side: Side, other: Side, language: Language): Clash | undefined {
  const { token, scope, subject, isSetting } = denial;
  const places = scope.map((word) =>
    other.tokens
      .filter((theirs) => isAlike(word, theirs, language) && !isOld(other, theirs))
      .map((theirs) => other.tokens.indexOf(theirs)),
  );
  if (places.every((found) => found.length === 0)) return undefined;
  // A word that the denying side also states elsewhere is no sign.
  const isOwn = (word: Token): boolean =>
    side.tokens.some((own, at) => own.term === word.term && !scope.includes(own) && !isDenied(side, at));
  const stated = places.flatMap((found) => found[0] ?? []);
  const telling = scope.filter((word, at) => places[at]?.length && !isOwn(word));
  const hasHead = telling[0] === scope[0];
  if (telling.length === 0 || (!hasHead && stated.length <= scope.length / 2)) return undefined;
  if (places.flat().some((at) => isDenied(other, at, side))) return undefined;
  const first = places[scope.findIndex((word) => word === telling[0])]?.[0] ?? 0;
  const last = Math.max(...places.flat().filter((at) => at <= first + 2 * CONFLICTS.reach));
  const isAsserted = !isSetting && !isInSetting(other, other.tokens[first] ?? token);
  // As many words lead in on both sides, so that "cannot be moved" is set against "can be moved".
  const lead = side.tokens.findIndex((word) => word === scope[0]) - side.tokens.indexOf(token);
  // "Only here" agrees with "not there", so against an exception a denial must have no words of its own.
  const [, end] = clauseAround(side, side.tokens.indexOf(token));
  const denied = side.tokens.slice(side.tokens.indexOf(scope[0] ?? token), end).filter(isWord);
  const isExcepted = EXCEPTING.test(spell(side))
    ? !EXCEPTING.test(spell(other))
    : EXCEPTING.test(spell(other)) && shareIn(denied, other, language) < 1;
  // "If it has no tower, it never works" agrees with "it works with a tower".
  const hasNegativeSetting = (each: Side): boolean => denialsIn(each).some((found) => found.isSetting);
  const isMirrored = hasNegativeSetting(side) && !hasNegativeSetting(other) && !EXCEPTING.test(spell(side));
  // What holds for any ship is denied by one kind of ship.
  const named = UNIVERSAL.test(spell(other)) ? subject.slice(-1) : subject;
  const sameSubject = named.length === 0 || shareIn(named, other, language) >= CONFLICTS.sameSubject;
  return {
    denied: spell({ ...side, tokens: [token, ...scope].sort((one, next) => one.start - next.start) }),
    stated: spell({ ...other, tokens: other.tokens.slice(Math.max(0, first - Math.max(0, lead)), last + 1) }),
    firm:
      (hasHead || (subject.length > 0 && ANY_EFFECT.test(scope[0]?.plain ?? ''))) &&
      stated.length > scope.length / 2 &&
      isAsserted &&
      !isExcepted &&
      !isMirrored &&
      sameSubject,
  };
}

/** Its words, with "un-" and "non-" joined to theirs. */
const joinedWords = perSide(({ tokens }) =>
  tokens.map(({ plain }, index) => {
    const before = index > 0 ? tokens[index - 1]?.plain : undefined;
    return before === 'un' || before === 'non' ? before + plain : plain;
  }),
);

const prefixedIn = perSide((side) =>
  joinedWords(side)
    .map((word, index) => ({ word, index, root: word.replace(NEGATIVE_PREFIX, '') }))
    .filter(({ word, root }) => word !== root),
);

/** "Unavailable" against "available". */
function prefixClashes(side: Side, other: Side): Clash[] {
  return prefixedIn(side).flatMap(({ word, index, root }) => {
    const at = joinedWords(other).indexOf(root);
    if (at < 0 || joinedWords(other).includes(word) || joinedWords(side).includes(root)) return [];
    if (!coreOf(side).tokens.some((token) => token === side.tokens[index])) return [];
    return isDenied(other, at) === isDenied(side, index) ? [{ denied: word, stated: root, firm: false }] : [];
  });
}

function clashes(side: Side, other: Side, language: Language): Clash[] {
  return denialsIn(side)
    .flatMap((denial) => clash(denial, side, other, language) ?? [])
    .concat(prefixClashes(side, other));
}

/** One side holds without exception, and the other makes one. */
function restriction(manual: Side, post: Side): Conflict[] {
  const [ours, theirs] = [spell(manual), spell(post)];
  const [limited, open] = [
    (text: string) => LIMITING.exec(text)?.[0],
    (text: string) => UNIVERSAL.exec(text)?.[0],
  ];
  if ([manual, post].some((side) => side.tokens.some(denies) && !spell(side).includes('not only'))) return [];
  if (Boolean(limited(ours)) === Boolean(limited(theirs))) return [];
  const [claimed, said] = limited(ours) ? [limited(ours), open(theirs)] : [open(ours), limited(theirs)];
  return claimed && said ? [{ manual: claimed, post: said }] : [];
}

export function polarityDifferences({ manual, post, overlap, language }: Comparison): Difference[] {
  const isClose =
    overlap >= CONFLICTS.denialOverlap ||
    (overlap >= CONFLICTS.changeOverlap && announcesChange(spell(post)));
  const about = 'denial' as const;
  return [
    ...clashes(manual, post, language).map(({ denied, stated, firm }) => ({
      manual: denied,
      post: stated,
      firm,
    })),
    ...clashes(post, manual, language).map(({ denied, stated, firm }) => ({
      manual: stated,
      post: denied,
      firm,
    })),
    ...(isClose ? restriction(manual, post) : []).map((words) => ({ ...words, firm: false })),
  ].map((difference) => ({ ...difference, about, firm: difference.firm && isClose }));
}
