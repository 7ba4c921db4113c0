import type { Conflict } from '../../../../ledger/types';
import type { Token } from '../../../text/tokens';
import { CONFLICTS, SUPPORT } from '../../../tuning';
import { isOld, oldStatesOf } from './change';
import {
  changedNumber,
  confirms,
  isSameKind,
  misplacedNumbers,
  rejectedNumber,
  valuesOf,
} from './compare-figures';
import {
  compareSentences,
  type Comparison,
  type Difference,
  isAlike,
  type Language,
  shareIn,
} from './comparison';
import { misplacedWords } from './misplaced-words';
import { hasOpposite, orderDifferences } from './order';
import { polarityDifferences } from './polarity';
import { denies, isWord, sentencesOf, type Side, soundsNegative, spell } from './side';

const SHOWN_WORDS = 12;
/** The words that say that a state is old, and are no part of it. */
const FRAMING =
  /^(?:used|previous(?:ly)?|formerly|originally|fix(?:ed|es)?|bug|issue|problem|allowed|caus(?:ed|ing)|meant|past|versions?)$/;

/** Whether a sentence mostly tells of an old state itself. A post that does so too then agrees with it. */
const tellsOfOld = (side: Side): boolean =>
  side.tokens.filter((token) => isOld(side, token)).length > side.tokens.length / 2;

/** What the manual states, and a post gives only as the old state. */
function recalled({ manual, post, covered, language }: Comparison): Difference[] {
  if (oldStatesOf(post).length === 0 || tellsOfOld(manual)) return [];
  const present = (side: Side): Side => ({
    ...side,
    tokens: side.tokens.filter((token) => !isOld(side, token)),
  });
  const has = (side: Side, word: Token): boolean =>
    side.tokens.some((token) => isAlike(word, token, language));
  const [claimed, current] = [present(manual), present(post)];
  const values = valuesOf(manual);
  const areConfirmed = values.every((value) => confirms(post, value));
  return oldStatesOf(post).flatMap((old): Difference[] => {
    // Then the change is that of a value, and the numbers tell how it went.
    const isOfValue = values.length > 0 && old.tokens.some(({ quantity }) => quantity);
    if (isOfValue && areConfirmed) return [];
    const replaced = old.replaced ? old.tokens.find(isWord) : undefined;
    if (replaced && oldStatesOf(manual).some((ours) => has(ours, replaced))) return [];
    const gone = old.tokens.filter(
      (token) => isWord(token) && !FRAMING.test(token.plain) && !has(current, token),
    );
    const dropped = claimed.tokens.filter((token) => isWord(token) && has({ ...old, tokens: gone }, token));
    if (dropped.length === 0) return [];
    const isOpposed = old.tokens.some(soundsNegative) !== claimed.tokens.some(soundsNegative);
    // "Fixed a bug that prevented it" says that it works.
    if (isOpposed && !old.replaced) return [];
    const share = shareIn(gone, claimed, language);
    const lost = shareIn(claimed.tokens.filter(isWord), { ...old, tokens: gone }, language);
    if (share < CONFLICTS.sameSubject && lost < SUPPORT.leastCovered) return [];
    const firm =
      Math.max(share, lost) >= CONFLICTS.recalled &&
      covered >= CONFLICTS.denialOverlap &&
      oldStatesOf(post).length === 1 &&
      !isOfValue &&
      orderDifferences({ manual, post: { ...old, tokens: gone }, overlap: 0, covered, language }).length ===
        0;
    const shown = (side: Side, tokens: readonly Token[]): string =>
      spell({ ...side, tokens: tokens.slice(0, SHOWN_WORDS) });
    return [{ about: 'change', manual: shown(manual, dropped), post: shown(old, old.tokens), firm }];
  });
}

const asNumber = (found: Conflict | undefined, firm = true): Difference[] =>
  found ? [{ about: 'number', manual: found.manual, post: found.post, firm }] : [];

function differencesIn(comparison: Comparison, claim: Side, passage: Side): Difference[] {
  const { manual, post, overlap } = comparison;
  const isClose = overlap >= CONFLICTS.closeOverlap;
  const changed = isClose ? changedNumber(manual, post, CONFLICTS.closeLikeness) : undefined;
  return [
    ...(changed && isSameKind(changed)
      ? asNumber(changed, !confirms(passage, changed.ours) && !confirms(claim, changed.theirs))
      : []),
    ...polarityDifferences(comparison),
    ...orderDifferences(comparison),
    ...misplacedNumbers(manual, post, isClose),
    ...recalled(comparison),
    ...(isClose ? misplacedWords(comparison, passage) : []),
  ];
}

/** All that a passage has otherwise than a statement of the manual, the surest kinds first. */
export function differences(manual: Side, post: Side, comparisons: readonly Comparison[]): Difference[] {
  const compared = comparisons.filter(({ covered }, rank) => rank === 0 || covered >= SUPPORT.comparedFrom);
  const addressed = sentencesOf(manual).filter((sentence) =>
    compared.some((each) => each.manual === sentence),
  );
  const [only, another] = addressed;
  const stated = only && !another ? only : { ...manual, tokens: addressed.flatMap(({ tokens }) => tokens) };
  const changed = changedNumber(stated, post);
  return [
    // A value that a list has in another item is no rival.
    ...asNumber(changed && confirms(manual, changed.theirs) ? undefined : changed),
    ...compared.flatMap((comparison) => differencesIn(comparison, manual, post)),
    ...asNumber(rejectedNumber(stated, post)),
  ];
}

/** Whether a passage has any number, negation, opposite or old state that could be at odds with a statement. Quick to see. */
export function showsSignOfConflict(manual: Side, post: Side): boolean {
  return (
    (post.tokens.some(({ quantity }) => quantity) &&
      sentencesOf(manual).some((each) => valuesOf(each).length > 0)) ||
    post.tokens.some(denies) ||
    manual.tokens.some(denies) ||
    hasOpposite(manual, post) ||
    oldStatesOf(post).length > 0
  );
}

/** Where a passage firmly disagrees with a statement of the manual on the same subject. */
export const disagreement = (manual: Side, post: Side, language: Language): Difference | undefined =>
  differences(manual, post, compareSentences(manual, post, language)).find(({ firm }) => firm);
