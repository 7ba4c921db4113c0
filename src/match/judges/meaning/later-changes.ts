import type { Span } from '../../../manual/types';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { announcesChange } from '../words/stance/change';
import { LATER_CHANGES } from './tuning';

/**
 * Returns the sentences that announce a change soon after a passage that announces none. A post that changes a rule
 * often states the old one in the claim's words, and then the new one in other words.
 */
export function changesAfter(passage: Span, { post, sentences }: ParsedPost): Span[] {
  const isChange = ({ start, end }: Span): boolean => announcesChange(post.text.slice(start, end));
  if (isChange(passage)) return [];
  return sentences
    .filter(({ start }) => start >= passage.end)
    .slice(0, LATER_CHANGES.reach)
    .filter(isChange)
    .slice(0, LATER_CHANGES.most);
}
