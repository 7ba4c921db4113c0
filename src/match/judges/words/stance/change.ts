// Tells the old state from the new one, in a text that speaks of a change.
import type { Token } from '../../../text/tokens';
import { compareVersions } from '../../../../base/versions';
import { versionIn } from '../../../text/versions';
import { perSide, sentencesOf, type Side } from './side';

/** Words that tell how things were, or what is not so. */
export interface OldState extends Side {
  /** It only names what the new state replaces, as after "instead of". */
  replaced: boolean;
}

const FAULT = String.raw`(?:bug|issue|problem|error|exploit|glitch)s?`;
const EARLIER = String.raw`(?:earlier|older|previous|prior|old|past)`;
const RELEASE = String.raw`(?:(?:the|this|that) (?:last |latest )?(?:patch|update|change|fix|release)|(?:v|version )?\d+\.\d[\d.]*)`;
const OPENING = String.raw`(?<=^|[,(:—–-] ?|\b(?:and|but|whereas|while|so) )`;
/** Not where the clause has another verb to come, as in "the formula used to rate it is simple". */
const AS_MAIN_VERB = String.raw`(?!(?:(?!\b(?:but|now|until|when|if|and|that)\b)[^,;(])*\b(?:is|are|was|were|will|has|have|can|must|depends|equals)\b)`;
const FIXING = String.raw`\b(?:fix(?:ed|es)?|corrected|resolved)(?: for)? (?:an? |the )?(?:[\w-]+ ){0,2}${FAULT}\b|\bthere was an? ${FAULT}\b`;
const HINDERING =
  /^(?:not|never|cannot|(?:could|would|did|does|was|were)nt|unable|(?:prevent|ignor|block|stopp?|fail|refus)(?:e?s?|ed|ing))$/;
const IS_FIX = new RegExp(FIXING, 'i');

const RECALLING = new RegExp(
  [
    String.raw`(?<!\b(?:is|are|was|were|be|been|being|get|gets|got|getting)(?: \w+ly| also| not| then| now| only| still)? )\bused to (?:be\b|have\b|${AS_MAIN_VERB})`,
    String.raw`${OPENING}(?:(?:previously|formerly|originally)(?! \w+ed \w+ (?:is|are|will|can)\b)|in the past|until (?:now|recently)|up to now|before,)`,
    String.raw`\b(?:previously|formerly) (?:was|were|had|could|would|did|took)\b`,
    String.raw`(?<!\b(?:an?|the|any|all|of|to|for|in|on|from|with|as|that|has|have|had|been|not) )\b(?:previously|formerly) \w+ed\b${AS_MAIN_VERB}`,
    String.raw`${OPENING}(?:before|prior to|until) ${RELEASE}(?![\d.]* ?(?:%|x\b))`,
    String.raw`${OPENING}(?:back )?in (?:the |an? )?${EARLIER} (?:version|release|patch|build)s?\b`,
    String.raw`\b(?:the|an?) ${EARLIER} (?:${FAULT}|rule|behaviou?r) `,
    FIXING,
  ].join('|'),
  'i',
);
const TURN = /\b(?:now(?:adays)?|however|whereas|these days|but(?! only| not \w+ing))\b/i;
const REPLACED =
  /\b(?:instead of|rather than|as opposed to|in place of)(?: (?!(?:and|but|so|because|when|if) )(?:[^\s,;:()—]|,(?=\d))+){1,6}|\bfrom (?<=\b(?:chang|mov|switch)\w+ [^,;]{0,80})[^,;]{1,60}?(?= to )/gi;
const UNCHANGED = /\b(?:still (?:do|does|is|are|can)|unchanged|(?:has|have)(?:n['’]?t| not) changed)\b/i;

const CHANGING =
  /\b(?:now|no longer|any ?more|(?:following|these|this) (?:\w+ )?changes?|from (?:today|v?\d+\.\d)|(?:for|in|as of) (?:v\d|the next (?:version|patch|release|update))|(?:been|be|i['’]?ve|i have|i['’]?m|i am|was|were|is being) (?:also )?(?:chang|increas|reduc|decreas|rais|lower|doubl|halv|remov|replac|adjust|revers)(?:ed|ing))\b|^(?:changed|increased|reduced|removed|doubled|halved)\b|\bv\d+\.\d[\d.]*,? (?:\w+ ){0,6}will\b/i;
const FOR_THE_TIME =
  /^(?:\w+,? )?(?:currently|at (?:the moment|present)|(?:right|for) now|(?:in|as of|under) the current)|\b(?:is|are|can|do|does) currently\b/i;

const IN_A_VERSION = /^(?:\w+,? )?(?:in|as of|under|up to) (?:version )?v?\d+\.\d/i;

const RULE = '(?:rule|claim|idea|figure|number|restriction|requirement|limit)';
const UNTRUE = String.raw`(?:(?:is|are|was|['’]s) (?:just |simply |actually |now )?(?:(?:not|no longer) (?:true|the case|correct|right)|wrong|false|incorrect|untrue|a myth|nonsense|out of date|outdated)|(?:just )?(?:isn|aren)['’]?t (?:true|the case|correct|right)|no longer (?:applies|holds|happens)|(?:has been|is being|will be|was) (?:removed|reversed|dropped))\b`;
const DISOWNING = new RegExp(
  [
    String.raw`\b(?:not|no longer|isn['’]?t) (?:true|the case) that\b`,
    String.raw`\b(?:myth|misconception) that\b`,
    String.raw`(?:^|, |\b(?:but|and|so|however,?) )(?:this|that|which)(?: (?:[\w%]+ ){0,4}${RULE})? ?${UNTRUE}`,
    String.raw`^not any ?more\b`,
    String.raw`\b(?:removed|dropped|lifted) the ${RULE} (?:that|where)\b`,
    String.raw`^the ${RULE} that .*?(${UNTRUE})`,
  ].join('|'),
  'i',
);

/** Every cue of an old state has one of these words, and few sentences do. */
const CUE_WORDS =
  /\b(?:used|previous|former|original|past|until|now|before|prior|earlier|old|fix|corrected|resolved|there|instead|rather|opposed|place|from)/i;

function oldStatesIn({ text, tokens }: Side): OldState[] {
  const start = tokens[0]?.start ?? 0;
  const written = text.slice(start, tokens.at(-1)?.end);
  if (!CUE_WORDS.test(written)) return [];
  const between = (from: number, to: number, replaced: boolean): OldState => ({
    text,
    tokens: tokens.filter((token) => token.start >= start + from && token.start < start + to),
    replaced,
  });
  const states = Array.from(written.matchAll(REPLACED), ({ 0: found, index }) =>
    between(index, index + found.length, true),
  );
  const cue = RECALLING.exec(written);
  if (!cue || UNCHANGED.test(written)) return states;
  const rest = written.slice(cue.index);
  const turn = rest.search(written.charAt(cue.index - 1) === '(' ? /\)/ : TURN);
  const old = between(cue.index, turn < 0 ? written.length : cue.index + turn, false);
  // Of a bug that prevented something, only the preventing is past.
  const hindrance = IS_FIX.test(cue[0]) ? old.tokens.find(({ plain }) => HINDERING.test(plain)) : undefined;
  return [hindrance ? { ...old, tokens: [hindrance] } : old, ...states];
}

/** What follows "used to", "previously", "fixed a bug that" or "instead of", up to the turn to the present. */
export const oldStatesOf = perSide((side) => sentencesOf(side).flatMap(oldStatesIn));

export const isOld = (side: Side, token: Token): boolean =>
  oldStatesOf(side).some(({ tokens }) => tokens.includes(token));

export const announcesChange = (sentence: string): boolean => CHANGING.test(sentence);

/**
 * Whether a sentence tells how things stand only until a change that a later one announces: after "currently",
 * or after a version that is earlier than the later sentence's.
 */
export function isOvertaken(sentence: string, later: readonly string[]): boolean {
  if (FOR_THE_TIME.test(sentence)) return later.some(announcesChange);
  const version = IN_A_VERSION.test(sentence) ? versionIn(sentence) : undefined;
  return (
    version !== undefined && later.some((each) => compareVersions(versionIn(each) ?? version, version) > 0)
  );
}

const CHANGING_THAT = new RegExp(
  [
    String.raw`\b(?:chang|remov|replac|revers|doubl|halv|increas|reduc|rais|lower|fix|correct)(?:ed|ing) (?:this|that|it)(?=[.,;:!]|$| (?:to|so|by|for|in|with|and)\b)`,
    // "The" and a single noun points back, as "that" does.
    String.raw`\bi(?:['’]?ve| have|['’]?m| am)? (?:now )?(?:remov|dropp|scrapp|revers|abolish)(?:ed|ing) (?:the|this|that) \w+(?=[.,;:!]|$| (?:entirely|completely|altogether|(?:for|in) v))`,
    String.raw`^(?:\w+,? ){0,4}(?:this|that)\b(?: \w+| (?:was|is) [\w ]+ and)? (?:(?:has (?:now )?been|is being|will be|is(?: now)?) (?:chang|replac|fix|doubl|halv)ed|(?:will|has) changed?)\b`,
    String.raw`^(?:so,? |but |however, )?(?:from now on|going forward|in (?:the )?future|(?:(?:for|in|from|with) the next|after th(?:e|is)(?: next)?) (?:version|patch|release|update))\b`,
  ].join('|'),
  'i',
);

/** Whether a sentence says that what came before it is changed: "I have changed this", "From now on…" */
export const changesThat = (sentence: string): boolean => CHANGING_THAT.test(sentence);

/** "Fixed mines collapsing" does not say whether they now do, or did. */
export const isBareFix = (sentence: string): boolean =>
  /^fix(?:ed)?\b/i.test(sentence) && !IS_FIX.test(sentence);

/** The words that call a statement untrue, such as "that is no longer the case". */
export const disowningIn = (sentence: string): string | undefined => {
  const found = DISOWNING.exec(sentence);
  return found?.[1] ?? found?.[0].replace(/^, /, '');
};
