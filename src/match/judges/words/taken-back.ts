// Finds what takes a passage back from outside it: the heading that it stands under, or a sentence soon after it.
import type { Candidate } from '../../retrieve/candidates';
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import type { Token } from '../../text/tokens';
import { SUPPORT } from '../../tuning';
import { announcesChange, isProvisional, mayRevise, retractionIn } from './stance/change';
import { isWord } from './stance/span';

export interface Withdrawal {
  /** Why the passage is no support, as a phrase fit for a reader. */
  reason: string;
  /** The offset of the heading, the lead-in or the table's header, from which the quote should start. */
  labelStart: number;
  /** The passage's tokens that still hold, such as those of a row's "After" cell. */
  rest: Token[];
}

const REFERS_BACK =
  /^(?:\w+,? ){0,5}(?:this|that|these|those|they|it)\b|\b(?:this|that|it|them)(?=[.,;:!]|$| (?:to|so|by|for|in|with|and)\b)|^(?:\w+,? ){0,4}(?:i|we)\b|^(?:\w+,? )?(?:from now on|going forward|in (?:the )?future|instead|edit|correction)\b/i;
const LONGEST_LABEL = 60;

/** Returns the part of a passage that the post's layout withdraws, if that has words of the claim. */
export function findWithdrawal({ claim, window }: Candidate, parsed: ParsedPost): Withdrawal | undefined {
  const ranges = parsed.withdrawnText().filter(({ start, end }) => start < window.end && window.start < end);
  const rangeOf = (token: Token) =>
    ranges.find(({ start, end }) => token.start >= start && token.start < end);
  const [range] =
    ranges.length > 0
      ? window.tokens.flatMap((token) => (claim.own.has(token.term) && rangeOf(token)) || [])
      : [];
  if (!range) return undefined;
  const label =
    range.label.length > LONGEST_LABEL
      ? `…${range.label.slice(-LONGEST_LABEL).replace(/^\S* /, '')}`
      : range.label;
  return {
    reason: label ? `it stands under "${label}"` : 'it is struck out',
    labelStart: range.labelStart,
    rest: window.tokens.filter((token) => !rangeOf(token)),
  };
}

/**
 * Returns a later sentence that may change what a passage says. A post often states the old rule in the manual's words,
 * and then the new one in others, so any sign of a change counts if its sentence can be about the passage.
 */
export function findRevision({ claim, window }: Candidate, parsed: ParsedPost): ParsedSentence | undefined {
  const { sentences, post } = parsed;
  const textAt = ({ start, end }: { start: number; end: number }): string => post.text.slice(start, end);
  const isNew = announcesChange(textAt(window)) || /\bhas changed\b/.test(textAt(window));
  const paragraph = sentences
    .slice(Math.max(0, window.first - SUPPORT.revisionReach), window.last + 1)
    .filter(
      (sentence) => sentence.index >= window.first || sentence.paragraph === window.sentences[0]?.paragraph,
    );
  const isForNow = !isNew && paragraph.some((sentence) => isProvisional(textAt(sentence)));
  const reach = isForNow ? 2 * SUPPORT.revisionReach : isNew ? 1 : SUPPORT.revisionReach;
  return sentences.slice(window.last + 1, window.last + 1 + reach).find((sentence) => {
    // "This change" is the one that the passage announces.
    const text = textAt(sentence).replace(/\b(?:this|these|following) changes?\b/gi, '');
    if (sentence.asks || sentence.runOn || !mayRevise(text)) return false;
    // The claim may go on with that very sentence.
    if (claim.text.includes(text)) return false;
    // After a passage that is itself the new rule, "now" and "will" only go on to describe it.
    if (isNew)
      return (
        REFERS_BACK.test(text) &&
        (retractionIn(text) ?? /\b(?:chang|replac)(?:ed|ing) (?:this|that|it)\b/.test(text))
      );
    const shared =
      parsed.indexes.corpus.sharedWeight(claim.focus.terms, sentence.credits) / claim.focus.weight;
    if (isForNow || REFERS_BACK.test(text) || sentence.tokens.filter(isWord).length <= 2) return true;
    // In a sentence with a subject of its own, "would be reduced" tells what a rule does.
    return shared >= SUPPORT.related && mayRevise(text.replace(/\bbe \w+ed\b/g, ''));
  });
}
