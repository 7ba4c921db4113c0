import type { Span } from '../../../manual/types';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import { announcesChange } from '../words/stance/change';
import { LATER_CHANGES } from './tuning';

/**
 * Returns the sentences that announce a change soon after a passage that announces none. A post that changes a rule
 * often states the old one in the claim's words, and then the new one in other words.
 */
export function changesAfter(passage: Span, parsed: ParsedPost): Span[] {
  const isChange = (span: Span): boolean => announcesChange(parsed.textAt(span));
  if (isChange(passage)) return [];
  return parsed.sentences
    .filter(({ start }) => start >= passage.end)
    .slice(0, LATER_CHANGES.reach)
    .filter(isChange)
    .slice(0, LATER_CHANGES.most);
}

const REMOVAL = /\b(?:no longer|any ?more|removed)\b/i;

/**
 * Keeps, at Low, the words' matches in which an official post removes something. Removing a feature ends every
 * statement about it, but the models see no likeness between the removal and the feature's details.
 */
export function withRemovals(
  decided: Assessment[],
  byWords: readonly Assessment[],
  parsed: ParsedPost,
): Assessment[] {
  const isMatch = ({ score, rejection }: Assessment): boolean => score >= THRESHOLDS.low && !rejection;
  const byClaim = new Map(decided.map((each) => [each.candidate.claim, each]));
  for (const each of parsed.post.official ? byWords.filter(isMatch) : []) {
    const { claim, window } = each.candidate;
    const own = byClaim.get(claim);
    if ((own && isMatch(own)) || !REMOVAL.test(parsed.textAt(window))) continue;
    const score = Math.min(each.score, THRESHOLDS.medium - 1);
    byClaim.delete(claim);
    byClaim.set(claim, { ...each, score, stance: 'unclear', conflict: undefined, replacement: undefined });
  }
  return [...byClaim.values()];
}
