// The words' assessment of one passage, which the local models' judge takes its features from.
import type { Span } from '../../../manual/types';
import { type Candidate, candidateAt } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { spanOf } from '../../text/span';
import { type Assessment, fullScore, quickScore } from '../words/assessment';
import { addStance } from '../words/deciding';
import { announcesChange } from '../words/stance/change';
import { doubtAbout } from '../words/stance/doubt';

const LAST_CLAUSE = /^.*(?:;|, (?:so|but|and)\b)/s;

/**
 * Whether a sentence reports a question or a wish and then announces a change, as in "Some asked why it is free,
 * so it now costs 5". The words reject such a sentence, because they cannot tell which clause bears on a claim.
 */
function answersDoubtWithChange({ anchor }: Candidate, parsed: ParsedPost): boolean {
  if (anchor.asks || anchor.runOn) return false;
  const sentence = parsed.textAt(anchor);
  const before = LAST_CLAUSE.exec(sentence)?.[0];
  if (before === undefined || !announcesChange(sentence.slice(before.length))) return false;
  const tokens = anchor.tokens.filter(({ start }) => start >= anchor.start + before.length);
  return (
    doubtAbout(parsed, anchor, anchor.tokens) !== undefined &&
    doubtAbout(parsed, { ...anchor, tokens, span: spanOf(parsed.post.text, tokens) }, tokens) === undefined
  );
}

export function assessPassage(claim: IndexedClaim, passage: Span, parsed: ParsedPost): Assessment {
  const candidate = candidateAt(claim, passage, parsed);
  const isAsserted = answersDoubtWithChange(candidate, parsed);
  const assessment = addStance(fullScore(quickScore(candidate, parsed), parsed, isAsserted), parsed);
  // The claim's words may stand in the clause that is only reported, so such a sentence is never support.
  return isAsserted && assessment.stance !== 'contradicts'
    ? { ...assessment, stance: 'unclear', partial: false, mayBeParaphrase: false }
    : assessment;
}
