// Between sentences that are much the same, one other word may turn the meaning, though no list has it as an opposite.
import type { Token } from '../../../text/tokens';
import { CONFLICTS } from '../../../tuning';
import { isOld } from './change';
import { type Comparison, type Difference, isAlike } from './comparison';
import { isMeasure } from './figures';
import { isWord, type Side, spell } from './side';

/** A unit is left out, as it is compared with its number. */
const wordsIn = (side: Side): Token[] =>
  side.tokens.filter((token) => isWord(token) && !isMeasure(token) && !isOld(side, token));

interface Run {
  tokens: Token[];
  before: Token | undefined;
  after: Token | undefined;
}

/** Short runs of words that are not among some others, each with the words on either side. */
function strangeRuns(words: readonly Token[], isKnown: (word: Token) => boolean): Run[] {
  const runs: Run[] = [];
  words.forEach((word, at) => {
    if (isKnown(word)) return;
    const run = runs.at(-1);
    if (run?.after === word) Object.assign(run, { tokens: [...run.tokens, word], after: words[at + 1] });
    else runs.push({ tokens: [word], before: words[at - 1], after: words[at + 1] });
  });
  return runs.filter(({ tokens }) => tokens.length <= CONFLICTS.longestSubstitute);
}

/**
 * Words of the manual's with others in their very place, or two that have changed places around a third.
 * @param passage all that is quoted, where the manual's words may also stand
 */
export function misplacedWords({ manual, post, language }: Comparison, passage: Side): Difference[] {
  const [ours, theirs] = [wordsIn(manual), wordsIn(post)];
  const same = (one: Token | undefined, other: Token | undefined): boolean =>
    one === other || isAlike(one, other, language);
  const among =
    (words: readonly Token[]) =>
    (word: Token): boolean =>
      words.some((other) => same(word, other));
  const differing = (claimed: readonly Token[], said: readonly Token[]): Difference => ({
    about: 'word',
    manual: spell({ ...manual, tokens: claimed }),
    post: spell({ ...post, tokens: said }),
    firm: false,
  });
  const foreign = strangeRuns(theirs, among(ours));
  const substituted = strangeRuns(ours, among(wordsIn(passage))).flatMap(({ tokens, before, after }) => {
    const other = foreign.find((run) => same(run.before, before) && same(run.after, after));
    return other ? [differing(tokens, other.tokens)] : [];
  });
  // The passive and "of" turn the order round without changing the meaning.
  const turns = (side: Side, words: readonly Token[]): boolean =>
    /\b(?:by|of)\b/.test(spell({ ...side, tokens: words }));
  const exchanged = ours.slice(2).flatMap((_, at) => {
    const claimed = ours.slice(at, at + 3);
    const standsAt = (words: readonly Token[]): number =>
      theirs.findIndex((__, place) =>
        words.every((word, step) => isAlike(word, theirs[place + step], language)),
      );
    const place = standsAt(claimed) < 0 ? standsAt(claimed.toReversed()) : -1;
    const said = theirs.slice(place, place + 3);
    return place < 0 || turns(manual, claimed) !== turns(post, said) ? [] : [differing(claimed, said)];
  });
  return [...substituted, ...exchanged];
}
