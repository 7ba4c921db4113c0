// Recognises what a patch note says around its rules. Each cue is general English, and is matched against a
// sentence's words in lower case, without punctuation.
import type { ParsedPost, ParsedSentence } from '../../../retrieve/parsed-post';
import { hasNumber } from '../../../text/tokens';
import { plainWordsOf } from '../stance/doubt';

const opening = (cues: string): RegExp => new RegExp(`^(?:(?:so|but|however|also|and) )?(?:${cues}) `);

const PLAN =
  /\b(?:(?:i|we) (?:may|might|plan|intend|hope|will (?:probably|look|revisit|add more))|at some point|in (?:a|the) future|future (?:post|version|update))\b/;
const REASON = opening(
  '(?:this|that|it|which) (?:is (?:intended|meant|to|because|mainly)|should|(?:will )?(?:makes?|helps?) (?:it|for|things))' +
    '|the (?:\\w+ )?(?:intention|aim|idea|goal|reason|cause|purpose|rationale|problem)',
);
const HISTORY = opening(
  String.raw`currently|previously|originally|formerly|until now|at the moment|in the past|prior to|(?:in|for) (?:[\w.]+ ){1,2}(?:and|or) (?:earlier|before)`,
);
/** A sentence that recalls the old rule may go on to give the new one. */
const PRESENT = /\b(?:but|whereas|while)\b.*\bnow\b/;
const BUG_FIX = /^fixed |^the bug /;
const EXAMPLE = opening('for example|for instance|as an example|e g');
/** An example has at most this many sentences. */
const LONGEST_EXAMPLE = 5;
const POINTER = /^here(?:s| is| are) |\bscreenshots?\b/;

const plainTextOf = ({ span }: ParsedSentence): string => plainWordsOf(span).trim();

/** A worked example goes on, in numbers, to the end of its paragraph. */
function continuesExample(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  const opensIt = (near: ParsedSentence): boolean =>
    near.index < sentence.index && near.paragraph === sentence.paragraph && EXAMPLE.test(plainTextOf(near));
  return hasNumber(sentence) && parsed.around(sentence, LONGEST_EXAMPLE).some(opensIt);
}

/** Whether a sentence gives a plan, a reason, history or an example, none of which a manual lacks. */
export function isAside(sentence: ParsedSentence, parsed: ParsedPost): boolean {
  // A piece of speech starts and ends anywhere, so its opening says nothing of the rest.
  if (sentence.runOn) return false;
  const words = plainTextOf(sentence);
  return (
    [PLAN, REASON, BUG_FIX, EXAMPLE, POINTER].some((cue) => cue.test(words)) ||
    (HISTORY.test(words) && !PRESENT.test(words)) ||
    continuesExample(sentence, parsed)
  );
}
