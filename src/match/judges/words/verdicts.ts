// The last step of the words' judge, which the local models' judge shares: bonuses, limits, quotes and reasons.
import type { JudgeName } from '../../../ledger/types';
import { overlaps } from '../../../manual/spans';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { ADJUSTMENTS, THRESHOLDS } from '../../tuning';
import type { Reasons } from '../../types';
import type { Judgement, JudgeOptions, Verdict } from '../judge';
import { applyCaveat, type Assessment } from './assessment';
import { judgeRestOfPost } from './news/news';
import { quotedWindow, quoteSpan } from './passage';
import { sharedWords } from './shared-words';
import { judgeCodeNames } from './stale';

/** A signal is named among the reasons from this strength on. */
const NOTABLE = { share: 0.5, lead: 0.7 };

const drawsComment = ({ score, rejection }: Assessment): boolean => !rejection && score >= THRESHOLDS.medium;

/** Bonuses raise a match that already draws a comment. They never make one. */
function addBonuses(assessment: Assessment, parsed: ParsedPost): void {
  if (!drawsComment(assessment)) return;
  const names = new Set(assessment.candidate.window.sentences.flatMap((sentence) => sentence.names));
  if (names.size >= ADJUSTMENTS.manyTermsFrom) {
    assessment.score += ADJUSTMENTS.manyTerms;
    assessment.bonuses.push(`${names.size} of the subject's terms`);
  }
  if (parsed.post.byDeveloper) {
    assessment.score += ADJUSTMENTS.developer;
    assessment.bonuses.push("developer's post");
  }
}

function reasonsOf(assessment: Assessment, parsed: ParsedPost): Reasons {
  const { candidate, evidence, signals, sameWording } = assessment;
  const bonuses: string[] = [];
  if (sameWording) bonuses.push("nearly the claim's own words");
  else if (signals.claimCovered >= NOTABLE.share) bonuses.push("most of the claim's words");
  if (Math.max(signals.sameTitle, signals.sameHeadings) >= NOTABLE.share)
    bonuses.push("on its section's topic");
  const penalties: string[] = [];
  if (assessment.gap) penalties.push(assessment.gap);
  else if (signals.numbersMissing > 0) penalties.push("none of the claim's numbers");
  if (signals.betterExplained >= NOTABLE.lead && !sameWording)
    penalties.push('another statement of the manual fits better');
  return {
    ...sharedWords(evidence, candidate.claim.own, parsed.indexes.corpus),
    summary: assessment.summary,
    bonuses: bonuses.concat(assessment.bonuses),
    penalties: penalties.concat(assessment.penalties),
  };
}

function verdictOf(assessment: Assessment, parsed: ParsedPost, judge: JudgeName): Verdict {
  const { candidate, evidence, score, stance, conflict, replacement, sameWording, rejection } = assessment;
  const window = sameWording ? candidate.window : quotedWindow(parsed, candidate.window);
  return {
    judge,
    about: candidate.claim,
    // A Low match is too unsure of its subject to be called support.
    stance: stance === 'supports' && score < THRESHOLDS.medium ? 'unclear' : stance,
    partial: stance === 'unclear' && assessment.partial,
    score,
    quote: quoteSpan(parsed, window, evidence.tokens, assessment.quoteTo),
    reasons: reasonsOf(assessment, parsed),
    conflict,
    replacement: stance === 'contradicts' ? replacement : undefined,
    sameWording,
    rejection: rejection && `no evidence: ${rejection}`,
  };
}

/**
 * Makes the verdicts on a post's claims, and adds what its other sentences say of the rest of the manual.
 * @param assessments the deciding passage of each claim
 */
export function judgementOf(
  assessments: Assessment[],
  parsed: ParsedPost,
  judge: JudgeName,
  { only, withNearMisses }: JudgeOptions,
): Judgement {
  for (const assessment of assessments) {
    applyCaveat(assessment);
    addBonuses(assessment, parsed);
  }
  const verdicts: Verdict[] = [];
  let lowMatches = 0;
  for (const assessment of assessments.sort((one, other) => other.score - one.score)) {
    const isMatch = !assessment.rejection && assessment.score >= THRESHOLDS.low;
    if (isMatch && !drawsComment(assessment) && ++lowMatches > parsed.maxRows) {
      if (withNearMisses)
        verdicts.push({ ...verdictOf(assessment, parsed, judge), rejection: 'other claims are likelier' });
    } else if (isMatch || withNearMisses) verdicts.push(verdictOf(assessment, parsed, judge));
  }
  if (only) return { verdicts, news: [] };
  const quoted = assessments.filter(drawsComment).flatMap(({ candidate }) => candidate.window.sentences);
  const rest = judgeRestOfPost(parsed, new Set(quoted.map(({ index }) => index)), judge);
  const onNames = (parsed.post.official ? judgeCodeNames(parsed) : [])
    .filter(({ stance, about }) => stance === 'contradicts' && !about.statement.claim)
    .slice(0, parsed.maxRows);
  // A line that corrects a statement has its row, and is not news as well.
  const news = rest.news.filter(({ quote }) => !onNames.some((verdict) => overlaps(verdict.quote, quote)));
  return { verdicts: [...verdicts, ...onNames, ...rest.verdicts], news };
}
