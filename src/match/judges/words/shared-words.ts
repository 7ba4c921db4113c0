import type { Corpus } from '../../retrieve/corpus';
import { RULE_WORDS } from '../../text/english';
import type { TokenSpan } from '../../text/span';
import { NO_TERM } from '../../text/vocabulary';
import type { Reasons } from '../../types';
import { valuesIn } from './stance/values';

const MOST_SHOWN = 6;
const LONGEST_PHRASE = 4;
/** These words name no topic. Nor does a unit, which is shown with its number. */
const LINKING: ReadonlySet<string> = new Set([
  ...RULE_WORDS,
  ...'after before between during all other'.split(' '),
]);

/** Returns the phrases and numbers of a passage that the manual has too, as the post spells them. */
export function sharedWords(
  post: TokenSpan,
  shared: ReadonlySet<number>,
  corpus: Corpus,
): Pick<Reasons, 'terms' | 'numbers'> {
  const runs: { start: number; end: number; weight: number; words: number }[] = [];
  const numbers: string[] = [];
  const seen = new Set<number>();
  post.tokens.forEach(({ plain, term, start, end, quantity }, index) => {
    if (term === NO_TERM || !shared.has(term) || seen.has(term)) return;
    seen.add(term);
    if (!quantity && (LINKING.has(plain) || post.tokens[index - 1]?.quantity)) return;
    const run = runs.at(-1);
    const weight = corpus.weight(term);
    if (quantity)
      numbers.push(
        valuesIn(post).find(({ token }) => token.start === start)?.spelled ?? post.text.slice(start, end),
      );
    else if (run && run.words < LONGEST_PHRASE && /^[ -]$/.test(post.text.slice(run.end, start))) {
      Object.assign(run, { end, weight: run.weight + weight, words: run.words + 1 });
    } else runs.push({ start, end, weight, words: 1 });
  });
  const terms = runs
    .sort((one, other) => other.weight - one.weight)
    .map(({ start, end }) => post.text.slice(start, end));
  return { terms: terms.slice(0, MOST_SHOWN), numbers: numbers.slice(0, MOST_SHOWN) };
}
