// Turns any judge's verdicts into a post's result, dropping quotes that are not in the post or that cite the manual.
import type { Confidence } from '../ledger/types';
import type { Judgement, News, Observation, UnmarkedStatement, Verdict } from './judges/judge';
import type { ParsedPost } from './retrieve/parsed-post';
import { THRESHOLDS } from './tuning';
import type { Attribution, ClaimFilter, Match, NearClaim, OpenClaim, PostResult, TriageEntry } from './types';

type ClaimVerdict = Verdict & { about: OpenClaim };
type CorrectionVerdict = Verdict & { about: UnmarkedStatement };

const isOnClaim = (verdict: Verdict): verdict is ClaimVerdict => 'ref' in verdict.about;

const isCorrection = (verdict: Verdict): verdict is CorrectionVerdict =>
  !isOnClaim(verdict) && verdict.stance === 'contradicts' && verdict.rejection === undefined;

const bestFirst = <Entry extends { score: number }>(entries: readonly Entry[]): Entry[] =>
  entries.toSorted((one, other) => other.score - one.score);

const shownScore = ({ score }: Observation): number => Math.max(0, Math.min(100, Math.floor(score)));

const attributionOf = ({ reasons, judge, model }: Observation): Attribution => ({
  reasons: { terms: [], numbers: [], bonuses: [], penalties: [], ...reasons },
  judge,
  model,
});

/** A judge's conflict and replacement may have further fields, which are not to be printed or stored. */
const changeOf = ({ conflict, replacement }: Verdict): Pick<Match, 'conflict' | 'replacement'> => ({
  conflict: conflict && { manual: conflict.manual, post: conflict.post },
  replacement: replacement && { from: replacement.from, to: replacement.to },
});

/** Returns why a quote cannot be reported, whichever judge chose it. */
function failedCheck({ quote }: Observation, parsed: ParsedPost): string | undefined {
  const isInPost = quote.start >= 0 && quote.start < quote.end && quote.end <= parsed.post.text.length;
  if (!isInPost) return 'no evidence: the quote is not in the post';
  return parsed.citesManual(quote) ? 'no evidence: cites the manual' : undefined;
}

function confidenceOf(verdict: Verdict, parsed: ParsedPost): Confidence | undefined {
  const { score, rejection } = verdict;
  if (rejection !== undefined || score < THRESHOLDS.low || failedCheck(verdict, parsed)) return undefined;
  if (score < THRESHOLDS.medium) return 'low';
  return score < THRESHOLDS.high ? 'medium' : 'high';
}

/** A verdict gives one match for each open issue of its claim. */
function matchesOf(verdict: ClaimVerdict, parsed: ParsedPost): Match[] {
  const confidence = confidenceOf(verdict, parsed);
  if (!confidence) return [];
  const { about, stance, partial } = verdict;
  return about.issues.map((issue) => ({
    issue,
    claim: about.ref,
    confidence,
    score: shownScore(verdict),
    stance,
    partial: partial === true ? true : undefined,
    ...changeOf(verdict),
    ...parsed.passageAt(verdict.quote),
    sameWording: verdict.sameWording === true && !parsed.post.byDeveloper,
    ...attributionOf(verdict),
  }));
}

function correctionOf(verdict: CorrectionVerdict): Partial<TriageEntry> {
  const { about, judge, score } = verdict;
  const { text, line, endLine } = about.statement;
  return {
    statement: { text, line, endLine },
    // The words' score for a correction says what it would be worth, and not how likely it is.
    ...(judge === 'llm' && { confidence: score >= THRESHOLDS.high ? 'high' : 'low' }),
    ...changeOf(verdict),
  };
}

function triageEntryOf(found: CorrectionVerdict | News, parsed: ParsedPost): TriageEntry {
  const { file, heading, line } = 'about' in found ? found.about.section : found.section;
  const passage = parsed.passageAt(found.quote);
  const usualCategory = 'about' in found ? 'correction' : 'new coverage';
  return {
    category: found.category ?? (passage.laterVersion ? 'version change' : usualCategory),
    section: { file, heading, line },
    score: shownScore(found),
    ...('about' in found && correctionOf(found)),
    ...passage,
    ...attributionOf(found),
  };
}

/** @param only keeps just the matches with these claims, and no triage entry */
export function resultOf({ verdicts, news }: Judgement, parsed: ParsedPost, only?: ClaimFilter): PostResult {
  const matches = bestFirst(verdicts.filter(isOnClaim))
    .filter(({ about }) => only?.(about.ref) ?? true)
    .flatMap((verdict) => matchesOf(verdict, parsed));
  const triage = bestFirst(only ? [] : [...verdicts.filter(isCorrection), ...news])
    .filter((found) => !failedCheck(found, parsed))
    .map((found) => triageEntryOf(found, parsed));
  if (matches.some(({ confidence }) => confidence !== 'low')) return { route: 'comment', matches, triage };
  return { route: matches.length + triage.length > 0 ? 'triage' : 'skip', matches, triage };
}

function describeOutcome(verdict: Verdict, parsed: ParsedPost): string {
  const rejection = verdict.rejection ?? failedCheck(verdict, parsed);
  if (rejection !== undefined) return rejection;
  if (verdict.score < THRESHOLDS.low) return `too weak: a match needs a score of ${THRESHOLDS.low}`;
  return verdict.score < THRESHOLDS.medium
    ? `possible evidence: a comment needs a score of ${THRESHOLDS.medium}`
    : 'draws a comment';
}

/** The claims nearest to a post, best first, including those that are no match. */
export function nearClaims({ verdicts }: Judgement, parsed: ParsedPost, limit: number): NearClaim[] {
  return bestFirst(verdicts.filter(isOnClaim))
    .flatMap((verdict) =>
      verdict.about.issues.map((issue) => ({
        issue,
        claim: verdict.about.ref,
        quote: parsed.textAt(verdict.quote),
        score: shownScore(verdict),
        confidence: confidenceOf(verdict, parsed),
        verdict: describeOutcome(verdict, parsed),
        replacement: changeOf(verdict).replacement,
        ...attributionOf(verdict),
      })),
    )
    .slice(0, limit);
}
