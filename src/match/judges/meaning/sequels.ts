// A post that changes a rule often states the old one in the claim's words, and then the new one in others.
import { announcesChange } from '../words/stance/change';
import type { Pair, Span, Study } from '../../study';
import { THRESHOLDS } from '../../tuning';
import { SEQUELS } from './limits';

/** The sentences that announce a change soon after a passage that announces none. */
export function sequelsOf(passage: Span, { post, sentences }: Study): Span[] {
  const isChange = ({ start, end }: Span): boolean => announcesChange(post.text.slice(start, end));
  if (isChange(passage)) return [];
  return sentences
    .filter(({ start }) => start >= passage.end)
    .slice(0, SEQUELS.reach)
    .filter(isChange)
    .slice(0, SEQUELS.most);
}

/** The sequels of the passages that words rate at least Low, each paired with that passage's claim. */
export function sequelPairs(byWords: readonly (Pair & { score: number })[], study: Study): Pair[] {
  return byWords
    .filter(({ score }) => score >= THRESHOLDS.low)
    .flatMap((pair) => sequelsOf(pair, study).map(({ start, end }) => ({ claim: pair.claim, start, end })));
}
