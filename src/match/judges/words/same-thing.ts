// Checks that a passage speaks of the claim's own subject, and not of the next row or of the sentence beside the marked one.
import type { Conflict } from '../../../ledger/types';
import { type Candidate, closestSentence } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { TermCredits } from '../../retrieve/credits';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { coreOf, sentencesOf, textOf } from '../../text/span';
import { isWord, termsOf, type Token } from '../../text/tokens';
import { CONFLICTS, SUPPORT } from '../../tuning';

/** Whether some pieces of text have the words of the claim's other sentences, and none has much of the marked one. */
export function missesMarked(
  claim: IndexedClaim,
  pieces: readonly { credits: TermCredits }[],
  { indexes: { corpus } }: ParsedPost,
): boolean {
  const { marked, others } = claim.distinct;
  if (others.length === 0 || marked.length === 0) return false;
  const found = (terms: readonly number[]): number =>
    Math.max(...pieces.map(({ credits }) => corpus.sharedWeight(terms, credits)));
  return found(marked) < SUPPORT.ofMarked * corpus.weightOf(marked) && found(others) > found(marked);
}

/** Whether a post has neither of a short claim's first two words, which mostly name its subject, anywhere near a passage. */
export function missesSubject({ claim, anchor }: Candidate, parsed: ParsedPost): boolean {
  const opensWithout = (tokens: readonly Token[]): boolean =>
    tokens
      .filter(isWord)
      .slice(0, 2)
      .every(({ term }) => parsed.proximity(term, anchor.index) < SUPPORT.leastProximity);
  return (
    claim.focus.terms.length <= SUPPORT.shortClaim &&
    opensWithout(claim.focus.tokens) &&
    claim.parts.every(({ tokens }) => opensWithout(tokens))
  );
}

/** Whether a passage's closest sentence has what sets a neighbouring statement apart from the claim, and not the reverse. */
export function fitsSibling({ claim, window }: Candidate, parsed: ParsedPost): boolean {
  const { credits } = closestSentence(window.sentences, claim, parsed) ?? window;
  const isNamed = (terms: readonly number[]): boolean => terms.some((term) => credits.get(term) === 1);
  return claim.siblings().some(({ ours, theirs }) => !isNamed(ours) && isNamed(theirs));
}

/**
 * Whether a passage names the thing that the claim is about, which a conflict needs: a row's first cell in the
 * sentence that differs, or else much of a claim's sentence in the passage, the sentence before or the title.
 */
export function namesSubject(
  { claim, window }: Candidate,
  { manual: claimed, post: said }: Conflict,
  isSure: boolean,
  parsed: ParsedPost,
): boolean {
  const least = isSure ? CONFLICTS.sameThingIfSure : CONFLICTS.sameThing;
  const { corpus } = parsed.indexes;
  const { span } = claim.focus;
  const { text, tokens } = span;
  const cellEnd = sentencesOf(span).length === 1 ? text.indexOf(' | ') : -1;
  const cell = tokens.filter(({ end }) => end <= cellEnd);
  const around = [parsed.title, ...parsed.sentences.slice(Math.max(0, window.first - 1), window.last + 1)];
  const isRow = cell.length > 0 && cell.every(isWord);
  const saying = window.sentences.filter((sentence) => parsed.textAt(sentence).includes(said));
  const sources = isRow && saying.length > 0 ? saying : around;
  const claiming = sentencesOf(span).filter((sentence) => textOf(sentence).includes(claimed));
  const subjects = isRow
    ? [cell]
    : (claiming.length > 0 ? claiming : [span]).map((sentence) => coreOf(sentence).tokens.filter(isWord));
  return subjects.map(termsOf).some((terms) => {
    const named = terms.filter((term) => sources.some(({ credits }) => credits.has(term)));
    return corpus.weightOf(named) >= least * corpus.weightOf(terms);
  });
}
