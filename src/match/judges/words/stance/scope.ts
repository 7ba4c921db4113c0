// Checks that a passage which restates a claim holds as widely as the claim does, and says as much.
import { conditionsIn } from '../../../../base/conditions';
import { isSameValue } from '../../../../base/quantity/compare';
import type { IndexedClaim } from '../../../retrieve/claim-index';
import { clauseWith, coreOf, textOf, type TokenSpan } from '../../../text/span';
import { isWord, type Token } from '../../../text/tokens';
import { SUPPORT } from '../../../tuning';
import { type Lexicon, pairSentences, shareIn } from './comparison';
import { claimedValuesOf, type Value, valuesIn } from './values';

/** These open a condition wherever they stand. Words such as "in" and "for" have many other uses. */
const PLAIN_OPENER = /^(?:if|unless|except|provided|as long as)$/;
const INCREMENT = /^(?:extra|additional|bonus|more|less|fewer|further)$/;

/** Returns the words of each condition in a sentence that passes a test. */
function conditionsOf(sentence: TokenSpan, counts: (opener: string, words: Token[]) => boolean): Token[][] {
  const offset = sentence.tokens[0]?.start ?? 0;
  return conditionsIn(textOf(sentence)).flatMap(({ opener, start, end }) => {
    const words = coreOf(sentence).tokens.filter(
      (token) => isWord(token) && token.start >= offset + start && token.start < offset + end,
    );
    return counts(opener, words) ? [words] : [];
  });
}

/** Returns the word that makes a value vague or an increment: "about 20", "20 extra" or "an extra 20". */
function qualifierOf({ token, isApproximate }: Value, { tokens }: TokenSpan): string | undefined {
  const at = tokens.indexOf(token);
  const beside = [tokens[at - 1], tokens[at + 1]].find((each) => INCREMENT.test(each?.plain ?? ''));
  return isApproximate ? 'about' : beside?.plain;
}

/** Returns what only one of the two sides says, as a phrase fit for a reader. */
export function findScopeGap(
  { related }: IndexedClaim,
  claim: TokenSpan,
  passage: TokenSpan,
  lexicon: Lexicon,
): string | undefined {
  const [pair] = pairSentences(claim, passage, lexicon);
  if (!pair) return undefined;
  const { manual, post, covered } = pair;
  const isAbsent = (words: readonly Token[], other: TokenSpan): boolean =>
    words.length > 0 && shareIn(words, other, lexicon) === 0;
  const core = coreOf(manual);
  // Where one sentence has all the words of the other, the words that it has besides are no paraphrase.
  const isExcerpt = shareIn(post.tokens.filter(isWord), manual, lexicon) >= SUPPORT.verbatim;
  const clauses = core.tokens
    .filter(({ plain }) => isExcerpt && plain === 'and')
    .map((token) => clauseWith(core, token).filter(isWord));
  const conditions = conditionsOf(
    manual,
    (opener, words) => PLAIN_OPENER.test(opener) || (isExcerpt && words.length > 1),
  );
  const left = [...conditions, ...clauses].find((words) => isAbsent(words, passage));
  if (left) return `it leaves out "${textOf(claim, left)}"`;
  const isRestated = covered >= SUPPORT.verbatim;
  const limits = (opener: string, words: readonly Token[]): boolean => {
    if (PLAIN_OPENER.test(opener)) return covered >= SUPPORT.ownWords;
    const rest = coreOf(post).tokens.filter((token) => isWord(token) && !words.includes(token));
    return isRestated && shareIn(rest, manual, lexicon) >= SUPPORT.ownWords;
  };
  // The claim's heading or paragraph may give the condition.
  const added = conditionsOf(post, limits).find(
    (words) => isAbsent(words, claim) && !words.some(({ term }) => related.has(term)),
  );
  if (added) return `it holds only for "${textOf(passage, added)}"`;
  for (const ours of isRestated ? claimedValuesOf(manual) : []) {
    const [word] = valuesIn(post)
      .filter((theirs) => isSameValue(ours, theirs))
      .map((theirs) => qualifierOf(theirs, post));
    if (word && !qualifierOf(ours, manual)) return `it adds "${word}" to the claim's "${ours.spelled}"`;
  }
  return undefined;
}
