// Finds a passage that repeats a claim nearly word for word.
import type { ClaimPart, IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost, Window } from '../../retrieve/parsed-post';
import { isWord, type Token } from '../../text/tokens';
import { NO_TERM } from '../../text/vocabulary';
import { CREDIT, SAME_WORDING } from '../../tuning';

const wordSequence = (tokens: readonly Token[]): number[] => tokens.filter(isWord).map(({ term }) => term);

/** Returns a key for each pair of neighbouring terms. It ignores their order, since "hit chance" is "chance to hit". */
const pairsOf = (terms: readonly number[]): number[] =>
  terms.slice(1).map((term, index) => {
    const other = terms[index] ?? term;
    return Math.min(term, other) * 2 ** 26 + Math.max(term, other);
  });

function repeats(part: ClaimPart, window: Window, least: typeof SAME_WORDING.ofClaim): boolean {
  const words = wordSequence(part.tokens);
  const isShared = (term = NO_TERM): boolean => window.credits.get(term) > CREDIT.synonym;
  // With another first word, the same formula or phrase is usually about something else.
  if (words.length < least.leastWords || !isShared(words[0])) return false;
  if (words.filter(isShared).length < least.words * words.length) return false;
  const [ours, theirs] = [pairsOf(words), pairsOf(wordSequence(window.tokens))];
  return ours.filter((pair) => theirs.includes(pair)).length >= least.order * ours.length;
}

/** Whether a passage has nearly the words of a claim, or of a long sentence in it, in nearly their order. */
export function hasSameWording(claim: IndexedClaim, window: Window): boolean {
  const isVerbatim = ({ terms }: { terms: readonly number[] }): boolean =>
    terms.length === claim.terms.length && terms.every((term, at) => term === claim.terms[at]);
  return (
    (claim.terms.length >= SAME_WORDING.shortestVerbatim && window.sentences.some(isVerbatim)) ||
    repeats(claim, window, SAME_WORDING.ofClaim) ||
    claim.parts.some((part, index) =>
      repeats(part, window, index < claim.leadParts ? SAME_WORDING.ofClaim : SAME_WORDING.ofSentence),
    )
  );
}

/**
 * Returns "A, not B" where a name of the subject stands in place of the claim's, which the post never uses.
 * The same sentence about another mineral or engine is another fact.
 */
export function swappedName(claim: IndexedClaim, window: Window, parsed: ParsedPost): string | undefined {
  const { synonyms } = parsed.indexes;
  const content = (tokens: readonly Token[]): Token[] => tokens.filter(({ term }) => term !== NO_TERM);
  const [ours, theirs] = [content(claim.tokens), content(window.tokens)];
  for (const [at, word] of ours.entries()) {
    if (parsed.uses(word.term) > 0 || parsed.title.credits.has(word.term) || !synonyms.startsName(ours, at))
      continue;
    const sameAt = (place: number, step: number): boolean =>
      theirs[place + step]?.term === ours[at + step]?.term;
    const other = theirs.find(
      ({ term }, place) =>
        !claim.own.has(term) &&
        synonyms.startsName(theirs, place) &&
        [-1, 1, 2].filter((step) => sameAt(place, step)).length >= 2,
    );
    if (other) return `${parsed.textAt(other)}, not ${claim.text.slice(word.start, word.end)}`;
  }
  return undefined;
}
