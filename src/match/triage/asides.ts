// What a patch note says around its rules. Each cue is general English, and is read in a sentence's plain words.
import type { ReadSentence } from '../retrieve/reading';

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
const MENDED_FAULT = /^fixed |\bbugs?\b/;
const EXAMPLE = opening('for example|for instance|as an example|e g|here (?:is|are)|heres');
const PICTURE = /\bscreenshots?\b/;

/** Whether a sentence gives a plan, a reason, history or an example, none of which a manual lacks. */
export function isAside({ tokens, runOn }: ReadSentence): boolean {
  // A piece of speech starts and ends anywhere, so its opening says nothing of the rest.
  if (runOn) return false;
  const words = tokens.map(({ plain }) => plain).join(' ');
  return (
    [PLAN, REASON, MENDED_FAULT, EXAMPLE, PICTURE].some((cue) => cue.test(words)) ||
    (HISTORY.test(words) && !PRESENT.test(words))
  );
}
