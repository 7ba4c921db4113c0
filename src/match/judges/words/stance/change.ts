// Recognises the words with which a text tells of the past, announces a change, or takes something back.
import { allMatches, flatMap } from '../../../../base/lists';
import { memoizeBySpan, sentencesOf, textOf } from '../../../text/span';
import type { Token } from '../../../text/tokens';

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const OPENING = String.raw`(?<=^|[,(:—–-] ?|\b(?:and|but|whereas|while|so) )`;
const PAST = anyOf(
  String.raw`(?<!\b(?:is|are|was|were|be|been|being|gets?)(?: \w+ly| also| not| then| now| only)? )\bused to\b`,
  String.raw`\b(?:previously|formerly|originally|in the past|until (?:now|recently|today)|up to now)\b`,
  String.raw`${OPENING}(?:before(?=[,:])|(?:before|prior to|until|up to) (?:th\w+ (?:\w+ )?(?:patch|update|change|fix|release)|(?:v|version )?\d+\.\d))`,
  String.raw`\b(?:earlier|older|previous|prior|old) (?:version|release|patch|build|rule|behaviou?r|system|day)s?\b`,
  String.raw`^\W*(?:bug ?)?fix(?:ed|es)?\b|\b(?:fix(?:ed|es)?|corrected|resolved|was) (?:[\w-]+ ){0,4}(?:bug|issue|problem|error|exploit|glitch)`,
);
const PRESENT = /\b(?:now(?:adays)?|however|whereas|these days|but(?! only| not \w+ing))\b|\)/gi;
const REPLACED =
  /\b(?:instead of|rather than|as opposed to|in place of)(?: (?!(?:and|but|so|because|when|if) )(?:[^\s,;:()—]|,(?=\d))+){1,6}|\bfrom (?<=\b(?:chang\w+|moved|switched) [^,;]{0,80})[^,;]{1,60}?(?= to )/gi;

const pastTokensOfSentence = memoizeBySpan((sentence): Token[] => {
  const text = textOf(sentence);
  const ranges = allMatches(REPLACED, text).map(({ 0: found, index }) => [index, index + found.length]);
  const cue = PAST.exec(text);
  if (cue) {
    PRESENT.lastIndex = cue.index + cue[0].length;
    const end = PRESENT.exec(text)?.index ?? text.length;
    // A cue that closes its sentence, as in "it was free in older versions", dates what comes before it.
    ranges.push([end - cue.index === cue[0].length && text[end] !== ')' ? 0 : cue.index, end]);
  }
  const offset = sentence.tokens[0]?.start ?? 0;
  return flatMap(ranges, ([from = 0, to = 0]) =>
    sentence.tokens.filter(({ start }) => start >= offset + from && start < offset + to),
  );
});

/** Returns the tokens that tell how things were: those after "used to", "fixed a bug that" or "instead of". */
export const pastTokensOf = memoizeBySpan((span): readonly Token[] =>
  flatMap(sentencesOf(span), pastTokensOfSentence),
);

const CHANGED = '(?:chang|increas|reduc|decreas|rais|lower|doubl|halv|remov|replac|adjust|revers)(?:ed|ing)';
const CHANGE = anyOf(
  String.raw`\b(?:now|no longer|any ?more|(?:following|these|this) (?:\w+ )?changes?|from (?:today|v?\d+\.\d))\b`,
  String.raw`\b(?:for|in|as of) (?:v\d|the next (?:version|patch|release|update))\b|\bv\d+\.\d[\d.]*,? (?:\w+ ){0,6}will\b`,
  String.raw`\b(?:been|be|i['’]?ve|i have|i['’]?m|i am|was|were|is being) (?:also )?${CHANGED}\b`,
  String.raw`^(?:changed|increased|reduced|removed|doubled|halved)\b`,
);

export const announcesChange = (sentence: string): boolean => CHANGE.test(sentence);

const RETRACTION = anyOf(
  String.raw`(?:\bnot|n['’]t|no longer) (?:\w+ly )?(?:true|the case|correct|right|so\b(?! \w)|appl(?:y|ies)|holds?|happens?|intended|any ?more)`,
  String.raw`(?:\b(?:is|are|were|(?<!\bi )was)|['’]s) (?:\w+ly |just |now |all )?(?:wrong|false|incorrect|untrue|nonsense|out ?(?:of )?dated?|obsolete|(?:gone|history|over)\b(?! \w)|unintended|an? (?:bug|mistake|error|oversight))`,
  String.raw`\b(?:myth|misconception|scratch that|never ?mind|nope)\b|^(?:edit|correction)\b`,
  String.raw`(?:\b(?:been|being|be|was|were|is|are|i(?:['’]ve| have|['’]m| am)?)|^\W*|[([])(?: now| since)? ?(?:remov|revert|revers|scrapp|abolish|withdraw|cancell?|dropp|lift)(?:ed|ing|n)\b`,
);

/** Returns the words that call something untrue or withdrawn, such as "no longer the case" or "has been removed". */
export const retractionIn = (sentence: string): string | undefined => RETRACTION.exec(sentence)?.[0].trim();

/** Any talk of a release, of the time to come, or of what the author has done may tell of a change. */
const REVISION = anyOf(
  String.raw`\b(?:instead\b(?! of)|going forward|future|today|soon|much longer|patch|the release|(?:this|next|new|coming) (?:version|release|update|rule|behaviou?r))\b`,
  String.raw`\b(?:v|(?:from|with|in|of) )\d+\.\d+(?:\.\d+)?(?:,| (?:on|you|they|it|th))`,
  String.raw`\b(?:i|we)(?:['’]\w+| have| am| are| will)? (?:\w+ )?(?!check|test|confirm|verif|tri|look|noti|play|us|lik|think)(?:\w+ed|\w+ing|change|fix)\b`,
  String.raw`\b(?:changed?|changes|fixed) (?:this|that|it)\b|\b(?:this|that|it|which) (?:(?:will|has|is|was|be|been|being) )*(?:change[ds]?|fixed)\b`,
);

/** Whether a sentence has any sign of a change. It errs towards yes, since a wrong "Supports" is the worst error. */
export const mayRevise = (sentence: string): boolean =>
  announcesChange(sentence) || REVISION.test(sentence) || RETRACTION.test(sentence);

const PROVISIONAL = anyOf(
  String.raw`\b(?:currently|at (?:the moment|present)|(?:right|for) now|so far|(?:in|as of|under) the current)\b`,
  String.raw`^(?:\w+,? )?(?:in|as of|under|up to) (?:version )?v?\d+\.\d`,
);

/** Whether a sentence tells how things stand for the time being, as a post does before it announces a change. */
export const isProvisional = (sentence: string): boolean => PROVISIONAL.test(sentence);
