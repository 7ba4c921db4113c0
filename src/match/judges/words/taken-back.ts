// Finds what takes a passage back from outside it: the heading that it stands under, or a sentence soon after it.
import type { Candidate } from '../../retrieve/candidates';
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import { isWord, type Token } from '../../text/tokens';
import type { WithdrawnText } from '../../text/withdrawn';
import { SUPPORT } from '../../tuning';
import { announcesChange, isProvisional, mayRevise, pastTokensOf, retractionIn } from './stance/change';

interface WithdrawnPassage {
  /** Why the passage is no support, as a phrase fit for a reader. */
  reason: string;
  /** The offset to which the quote should reach, to show the heading, the lead-in or the table's header. */
  labelStart: number;
  /** The passage's tokens that still hold, such as those of a row's "After" cell. */
  rest: Token[];
}

const REFERS_BACK =
  /^(?:\w+,? ){0,5}(?:this|that|these|those|they|it)\b|\b(?:this|that|it|them)(?=[.,;:!]|$| (?:to|so|by|for|in|with|and)\b)|^(?:\w+,? ){0,4}(?:i|we)\b|^(?:\w+,? )?(?:from now on|going forward|in (?:the )?future|instead|edit|correction)\b/i;
const CHANGES_THAT = /\b(?:chang|replac)(?:ed|ing) (?:this|that|it)\b/;
const LONGEST_LABEL = 60;

/** Returns the part of a passage that the post's layout withdraws, if that has a value or words of the claim. */
export function findWithdrawal(
  { claim, window }: Candidate,
  parsed: ParsedPost,
): WithdrawnPassage | undefined {
  const ranges = parsed.withdrawnAt(window);
  if (ranges.length === 0) return undefined;
  const rangeOf = (token: Token): WithdrawnText | undefined =>
    ranges.find(({ start, end }) => token.start >= start && token.start < end);
  const [range] = window.tokens.flatMap(
    (token) => ((token.quantity ?? claim.own.has(token.term)) && rangeOf(token)) || [],
  );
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
 * Returns a sentence near a passage that may put it in the past. A post often states the old rule in the manual's
 * words, and then the new one in others, so any sign of a change counts if its sentence can be about the passage.
 */
export function findRevision({ claim, window }: Candidate, parsed: ParsedPost): ParsedSentence | undefined {
  const { sentences, post, indexes } = parsed;
  const shareOf = ({ credits }: ParsedSentence): number =>
    indexes.corpus.sharedWeight(claim.focus.terms, credits) / claim.focus.weight;
  // In the notes of several versions, whatever a later one says on the subject may be a change.
  const inLaterVersion = (parsed.versionSections().length > 0 ? sentences : []).find(
    (sentence) => shareOf(sentence) >= SUPPORT.related && parsed.compareSections(sentence, window) > 0,
  );
  if (inLaterVersion) return inLaterVersion;
  const isNew = announcesChange(parsed.textAt(window)) || /\bhas changed\b/.test(parsed.textAt(window));
  const isInParagraph = ({ paragraph }: ParsedSentence): boolean =>
    window.sentences.some((own) => own.paragraph === paragraph);
  const before = isNew
    ? []
    : sentences.slice(Math.max(0, window.first - SUPPORT.revisionReach), window.first).filter(isInParagraph);
  // "This is how it used to work" may lead in to the passage.
  const lead = before.at(-1);
  const isPast = lead && pastTokensOf(lead.span).length > lead.tokens.length / 3;
  if (isPast && !announcesChange(parsed.textAt(lead))) return lead;
  const isForNow = !isNew && [...before, window].some((each) => isProvisional(parsed.textAt(each)));
  const reach = isForNow ? 2 * SUPPORT.revisionReach : isNew ? 1 : SUPPORT.revisionReach;
  return sentences.slice(window.last + 1, window.last + 1 + reach).find((sentence) => {
    if (parsed.compareSections(sentence, window) < 0) return false;
    // "This change" is the one that the passage announces.
    const text = parsed.textAt(sentence).replace(/\b(?:this|these|following) changes?\b/gi, '');
    if (sentence.asks || sentence.runOn || !mayRevise(text) || claim.text.includes(text)) return false;
    // After a passage that is itself the new rule, "now" and "will" only go on to describe it.
    if (isNew) return REFERS_BACK.test(text) && (retractionIn(text) ?? CHANGES_THAT.test(text));
    const shared = shareOf(sentence);
    // The next heading or list item has a subject of its own.
    const isOwnEntry = /[-*#] $/.test(post.text.slice(sentence.start - 2, sentence.start));
    const isAbout = REFERS_BACK.test(text) || sentence.tokens.filter(isWord).length <= 2;
    if (isForNow || (isAbout && !isOwnEntry)) return true;
    // In a sentence with a subject of its own, "would be reduced" tells what a rule does.
    const plain = text.replace(/\bbe \w+ed\b/g, '');
    if (isInParagraph(sentence)) return mayRevise(shared > 0 ? plain : plain.replace(/\bnow\b/, ''));
    return shared >= SUPPORT.related && mayRevise(plain);
  });
}
