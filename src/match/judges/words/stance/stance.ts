import type { Conflict, Stance } from '../../../../ledger/types';
import type { Token } from '../../../text/tokens';
import { CONFLICTS, SUPPORT } from '../../../tuning';
import { announcesChange, disowningIn, isBareFix, oldStatesOf } from './change';
import { confirms, valuesOf } from './compare-figures';
import { compareSentences, type Difference, type Language, shareIn, wordsOf } from './comparison';
import { differences } from './disagreement';
import type { Figure } from './figures';
import { unconfirmedRank } from './order';
import { coreOf, isWord, sentencesOf, type Side, soundsNegative, spell } from './side';

/** What a passage says of a claim, supposing that it is about it. */
export interface Position {
  stance: Stance;
  conflict?: (Conflict & Partial<Difference>) | undefined;
  /** Why it is unclear, as a phrase fit for a reader. */
  gap?: string | undefined;
  /** It is unclear only for what it leaves out, which another passage may give. */
  partial?: boolean;
}

const SHOWN_WORDS = 12;

const isSame = (one: Token, other: Token | undefined): boolean =>
  one.plain === other?.plain && one.term === other.term;

export const unclear = (gap: string, partial = false): Position => ({
  stance: 'unclear',
  conflict: undefined,
  gap,
  partial,
});

/** The post calls the claim untrue, in these words. */
export const disowned = (claim: Side, words: string): Position => ({
  stance: 'contradicts',
  conflict: {
    about: 'change',
    manual: spell({ ...claim, tokens: claim.tokens.slice(0, SHOWN_WORDS) }),
    post: words,
  },
});

/** Whether a passage has the claim word for word, and nothing before or after that could take it back. */
function repeats(claim: Side, passage: Side): boolean {
  const [first] = claim.tokens;
  const at = passage.tokens.findIndex(
    ({ plain }, index) =>
      plain === first?.plain &&
      claim.tokens.every((token, step) => isSame(token, passage.tokens[index + step])),
  );
  if (at < 0) return false;
  const before = { ...passage, tokens: passage.tokens.slice(0, at + 1) };
  const after = spell({ ...passage, tokens: passage.tokens.slice(at + claim.tokens.length) });
  const lead = before.tokens.slice(0, -1).slice(-CONFLICTS.reach);
  return (
    !lead.some(soundsNegative) &&
    oldStatesOf(before).length === 0 &&
    !announcesChange(after) &&
    !/\d/.test(after)
  );
}

/** A value of one item that a passage gives only where it names another item, and not this one. */
function reassigned(items: readonly Side[], passage: Side): string | undefined {
  const names = (sentence: Side, item: Side): boolean =>
    wordsOf(item).some(
      (term) =>
        wordsOf(sentence).includes(term) &&
        items.every((other) => other === item || !wordsOf(other).includes(term)),
    );
  for (const item of items.length > 1 ? items : []) {
    const isOwn = (value: Figure): boolean =>
      items.every((other) => other === item || !confirms(other, value));
    const isOthers = (sentence: Side): boolean =>
      !names(sentence, item) && items.some((other) => names(sentence, other));
    const moved = valuesOf(item).find(
      (value) =>
        isOwn(value) && sentencesOf(passage).every((each) => !confirms(each, value) || isOthers(each)),
    );
    if (moved) return moved.spelled;
  }
  return undefined;
}

function positionOn(claim: Side, passage: Side, language: Language): Position {
  if (isBareFix(spell(passage)) && !isBareFix(spell(claim)))
    return unclear('it may tell of a fault, or of its cure');
  if (repeats(claim, passage)) return { stance: 'supports' };
  const comparisons = compareSentences(claim, passage, language);
  const found = differences(claim, passage, comparisons);
  const conflict = found.find(({ firm }) => firm);
  if (conflict) return { stance: 'contradicts', conflict };
  const [loose] = found;
  if (loose) return unclear(`it has "${loose.post}" where the claim has "${loose.manual}"`);

  // Of a list or a table, only the items that the passage speaks of.
  const addressed =
    sentencesOf(claim).length <= SUPPORT.mostPartsOfOneStatement
      ? sentencesOf(claim)
      : comparisons
          .filter(({ covered }, rank) => rank === 0 || covered >= SUPPORT.addressedFrom)
          .map(({ manual }) => manual);
  const missing =
    addressed.flatMap(valuesOf).find((value) => !confirms(passage, value))?.spelled ??
    addressed.map((sentence) => unconfirmedRank(sentence, passage)).find(Boolean);
  if (missing) return unclear(`it does not give the claim's "${missing}"`, true);
  const moved = reassigned(addressed, passage);
  if (moved) return unclear(`it gives the claim's "${moved}" for something else`);
  const covered = Math.max(
    ...addressed.map(coreOf).map(({ tokens }) =>
      shareIn(
        tokens.filter((token) => isWord(token) || token.quantity),
        passage,
        language,
      ),
    ),
  );
  // A passage with only a part of the claim must give its values, or say little else.
  const isBorneOut =
    covered >= SUPPORT.mostlyCovered ||
    addressed.some((sentence) => valuesOf(sentence).length > 0) ||
    comparisons.some(
      ({ post }) => shareIn(post.tokens.filter(isWord), claim, language) >= SUPPORT.mostlyCovered,
    );
  return covered < SUPPORT.leastCovered || !isBorneOut
    ? unclear('it states too little of the claim', true)
    : { stance: 'supports' };
}

/** `supports` needs the claim's values, order and polarity, and not only its topic. */
export function positionOf(claim: Side, passage: Side, language: Language): Position {
  const written = spell(passage);
  const disowning = disowningIn(written);
  if (!disowning || disowningIn(spell(claim))) return positionOn(claim, passage, language);
  const from = (passage.tokens[0]?.start ?? 0) + written.indexOf(disowning);
  const rest = passage.tokens.filter(({ start }) => start < from || start >= from + disowning.length);
  const position = positionOn(claim, { ...passage, tokens: rest }, language);
  if (position.stance === 'supports') return disowned(claim, disowning);
  // What is called untrue may be the claim, or what the passage gives in its place.
  return position.conflict?.about === 'number' ? position : unclear(`it says "${disowning}"`);
}
