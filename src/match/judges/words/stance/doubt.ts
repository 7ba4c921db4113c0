// Recognises a passage that asserts nothing: a question, a wish, a guess or a pasted table.
import { flatMap } from '../../../../base/lists';
import type { ParsedPost, ParsedSentence } from '../../../retrieve/parsed-post';
import { memoizeBySpan, spanOf, type TokenSpan } from '../../../text/span';
import type { Token } from '../../../text/tokens';
import { PASSAGES, PASTED } from '../../../tuning';

/** Why a passage is not a statement of how things work. */
export type NonAssertion = 'a question' | 'a wish' | 'a guess' | 'pasted figures';

const phrases = (list: string): RegExp => new RegExp(` (?:${list.replace(/\s*[,\n]\s*/g, '|')})(?= )`, 'g');

// These run on the plain words of a passage, each between single spaces.
const CUES: readonly (readonly [NonAssertion, RegExp])[] = [
  [
    'a question',
    phrases(`(?:does|do|did|can|could|has) (?:anyone|anybody|someone|somebody), (?:anyone|anybody) (?:knows?|got)
      is it (?:true|the case|correct|right|possible), wonder(?:ing|ed)?, (?:dont|do not) (?:really |actually |even )?(?:know|remember) (?:if|whether|what|how|why)
      no idea, (?:not sure|unsure|curious|asking|ask|cant tell) (?:if|whether|how), am i right, correct me
      (?:how|why) (?:do|does|can|is|are) (?:i|it|the|you|my), (?:my|quick|a) question, or (?:is (?:it|that)|does it|do they)`),
  ],
  [
    'a wish',
    phrases(`i (?:really |just )?(?:wish|hope), hopefully, if only, (?:would|itd|d) be (?:really |so |very )?(?:nice|great|good|cool|better|neat|awesome)
      (?:id|i would|would) (?:really )?(?:love|like|prefer), please (?:add|make|change|let|consider), suggestion, i (?:suggest|propose)
      feature request, what if, how about, (?:can|could) we, ought to, imagine if`),
  ],
  [
    'a guess',
    phrases(`i (?:think|guess|suspect|assume|believe|suppose|reckon|bet|imagine|heard|read|thought|doubt|expected)
      i (?:dont|do not) (?:think|believe), (?:wiki|guide|people|they|everyone|tooltip) (?:says?|claims?)(?<!(?:that|as|which|what|like|\\d) (?:the )?\\w+ \\w+), (?:is|are|was|were) (?:supposed|meant|said) to
      (?:test|tested|testing|check|checked|checking|see) whether, would have(?<=^ if .*), (?:im|am) (?:guessing|assuming)
      my (?:guess|theory|hunch), maybe, perhaps, probably, presumably, possibly, supposedly, iirc, afaik, imo, not sure, pretty sure
      if i (?:remember|recall), (?:could|might|may) be wrong, (?:havent|have not|never|not) (?:tested|checked), untested
      (?<!(?:this|that|which|you) )should(?:nt)?(?! now | no longer ), rumou?r, (?:someone|somebody) (?:said|told me), ive (?:heard|read)`),
  ],
];

const ASKING =
  /^ (?:(?:so|and|but|also|hey|ok|okay) )?(?:(?:does|did|is|are|can|could|would|should|will) |do (?!not )|(?:how|why|what|when|where) (?:do|does|is|are|can|many|much|often|long) )/;

/** Speech has no question mark, but a question's verb comes before its subject: "um does the drive…". */
const ASKING_ALOUD =
  / (?:like|um|uh|hmm|wait|okay|ok|right|mean|question is)(?: so)? (?:does|do|did|is|are|can|will|would) (?:the|an?|my|your|it|they|this|that|these|those|you|we|i) | (?:so|but) (?:does|do|is|are|can|will) (?:the|an?|my|your|it|they|you) .* or (?:not|just|only) /;

export const plainWordsOf = memoizeBySpan(({ tokens }) => ` ${tokens.map(({ plain }) => plain).join(' ')} `);

const cuesIn = memoizeBySpan((span) =>
  flatMap(
    CUES,
    ([doubt, cue]) =>
      plainWordsOf(span)
        .match(cue)
        ?.map((found) => ({ doubt, found })) ?? [],
  ),
);

function isPasted(sentence: ParsedSentence, text: string): boolean {
  const numbers = sentence.tokens.filter(({ quantity }) => quantity).length;
  if (numbers < PASTED.leastNumbers || numbers < PASTED.numberShare * sentence.tokens.length) return false;
  const written = text.slice(sentence.start, sentence.end);
  return !/[=.]\s|\.$/.test(written) && written.split(/\s{2,}|\t/).length > PASTED.wideGaps;
}

/**
 * Looks for a sign that the evidence is not asserted. Words that the claim has too are no such sign.
 * @param evidence the tokens that are quoted
 */
export function doubtAbout(
  parsed: ParsedPost,
  anchor: ParsedSentence,
  evidence: readonly Token[],
  claim?: TokenSpan,
): NonAssertion | undefined {
  const { text } = parsed.post;
  if (anchor.asks) return 'a question';
  if (isPasted(anchor, text)) return 'pasted figures';
  const isClaimed = (found: string): boolean => claim !== undefined && plainWordsOf(claim).includes(found);
  let { span } = anchor;
  if (anchor.runOn) {
    const around = parsed
      .around(anchor, 2)
      .filter(({ paragraph }) => paragraph === anchor.paragraph)
      .flatMap(({ tokens }) => tokens);
    const first = Math.max(0, evidence[0] ? around.indexOf(evidence[0]) : 0);
    span = spanOf(text, around.slice(Math.max(0, first - PASSAGES.spokenLead), first + evidence.length));
  }
  const words = plainWordsOf(span);
  const isClosed = !anchor.runOn && /[.!:]/.test(text.charAt(anchor.end - 1));
  const opening = isClosed
    ? undefined
    : ((anchor.runOn ? undefined : ASKING.exec(words)) ?? ASKING_ALOUD.exec(words))?.[0];
  if (opening && !isClaimed(opening)) return 'a question';
  return cuesIn(span).find(({ found }) => !isClaimed(found))?.doubt;
}
