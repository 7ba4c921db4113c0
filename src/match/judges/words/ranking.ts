// Finds the passage that decides each claim, and adjusts its score for the post's other matches.
import type { Retrieval } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { ADJUSTMENTS, LOW_MATCH, THRESHOLDS } from '../../tuning';
import type { Post } from '../../types';
import {
  ABOUT_SIBLING,
  applyCaveat,
  assess,
  type Assessment,
  quickScore,
  type ScoredCandidate,
  scoreOf,
} from './assessment';
import { addStance, decide, mayContradict } from './deciding';
import { measureNumbers, measureRivals } from './signals';
import { unclear } from './stance/stance';

/** A rejected passage counts as less than Low, whatever it shares with the claim. */
const effectiveScore = ({ score, rejection }: Assessment): number =>
  rejection ? Math.min(score, THRESHOLDS.low - 1) : score;

const sharedWeight = (one: IndexedClaim, other: IndexedClaim, { indexes }: ParsedPost): number =>
  indexes.corpus.weightOf(one.terms.filter((term) => other.own.has(term)));

const pointsForLow = ({ byDeveloper }: Post): number =>
  byDeveloper ? LOW_MATCH.fromDeveloper : LOW_MATCH.usually;

/** With fewer points than these, a passage is no match even if it contradicts. */
export const minimumPoints = (post: Post): number => pointsForLow(post) - LOW_MATCH.lessForConflict;

/** Where a post is about the next row, a weak passage that only mentions this one is no evidence either. */
const isAboutSibling = ({ rejection, score }: Assessment): boolean =>
  rejection === ABOUT_SIBLING && score >= THRESHOLDS.medium;

/** Returns the candidates whose quick score reaches a minimum, best first. */
function scoreCandidates({ parsed, candidates }: Retrieval, minimum: number): ScoredCandidate[] {
  const kept: ScoredCandidate[] = [];
  let last: ScoredCandidate | undefined;
  for (const candidate of candidates) {
    const hasSameContext =
      last?.candidate.claim === candidate.claim && last.candidate.anchor === candidate.anchor;
    last = quickScore(candidate, parsed, hasSameContext ? last?.signals : undefined);
    if (last.score >= minimum) kept.push(last);
  }
  return kept.sort((one, other) => other.score - one.score);
}

/** Returns the best passage for each claim. The likeliest are scored in full, until the rest could not be shown. */
function bestPassages(retrieval: Retrieval, withNearMisses: boolean): Assessment[] {
  const { parsed } = retrieval;
  const minimum = withNearMisses ? -Infinity : minimumPoints(parsed.post);
  const needed = pointsForLow(parsed.post);
  const best = new Map<IndexedClaim, Assessment>();
  const lowMatchesAbove = (score: number): number =>
    [...best.values()].filter((each) => effectiveScore(each) > score && each.score < THRESHOLDS.medium)
      .length;
  for (const scored of scoreCandidates(retrieval, minimum)) {
    const { score, candidate, signals, sameWording } = scored;
    const toBeat = best.get(candidate.claim);
    const isLow = score < THRESHOLDS.medium;
    if (toBeat && (score <= effectiveScore(toBeat) || (isLow && isAboutSibling(toBeat)))) continue;
    if (isLow && !withNearMisses && lowMatchesAbove(Math.max(score, needed)) >= parsed.maxRows) break;
    // Each signal can only lower the score, so the slower ones are measured only while it is high enough.
    const least = Math.max(minimum, toBeat ? effectiveScore(toBeat) : minimum);
    measureRivals(signals, candidate, parsed);
    if (scoreOf(signals, sameWording) < least) continue;
    if (score < needed && !withNearMisses && !mayContradict(candidate, parsed)) continue;
    measureNumbers(signals, candidate);
    if (scoreOf(signals, sameWording) < least) continue;
    const assessment = assess(scored, parsed);
    applyCaveat(assessment);
    if (!toBeat || effectiveScore(assessment) > effectiveScore(toBeat)) best.set(candidate.claim, assessment);
  }
  return [...best.values()].filter(({ score }) => score >= minimum);
}

/** A claim that the manual repeats gets the same score wherever it stands. */
function shareAmongRepeatedClaims(assessments: readonly Assessment[], parsed: ParsedPost): void {
  const open = assessments.filter(
    ({ score, penalties }) => score >= pointsForLow(parsed.post) && penalties.length === 0,
  );
  for (const { candidate: leader, score } of open.filter(({ score }) => score >= THRESHOLDS.medium)) {
    for (const assessment of open) {
      const { anchor, claim } = assessment.candidate;
      if (anchor !== leader.anchor || assessment.score >= THRESHOLDS.medium) continue;
      const longer = Math.max(leader.claim.weight, claim.weight);
      if (sharedWeight(leader.claim, claim, parsed) < ADJUSTMENTS.repeatedShare * longer) continue;
      assessment.score = score;
      assessment.bonuses.push('the manual repeats a claim that matches');
    }
  }
}

/** Neighbouring claims differ in their numbers. A passage that bears one out contradicts no other with that number. */
function dropNeighbourConflicts(assessments: readonly Assessment[]): void {
  const agreed = assessments.filter(
    (assessment) => effectiveScore(assessment) >= THRESHOLDS.medium && !assessment.conflict,
  );
  for (const assessment of assessments) {
    const { conflict, candidate } = assessment;
    if (conflict?.about !== 'value') continue;
    const isExplained = agreed.some(
      ({ score, candidate: { window, claim } }) =>
        window.sentences.includes(candidate.anchor) &&
        score >= assessment.score &&
        claim.ref.file === candidate.claim.ref.file &&
        ` ${claim.text}`.includes(` ${conflict.post}`),
    );
    if (!isExplained) continue;
    Object.assign(assessment, unclear('its number is that of a neighbouring claim'));
    assessment.score = Math.min(assessment.score, THRESHOLDS.medium - 1);
  }
}

/** A sentence that fits unrelated claims of several issues is probably generic. */
function penalizeGeneric(assessments: readonly Assessment[], parsed: ParsedPost): void {
  const strong = assessments.filter((assessment) => effectiveScore(assessment) >= THRESHOLDS.medium);
  const isRelated = (one: IndexedClaim, other: IndexedClaim): boolean =>
    (one.issues[0] ?? one.ref.file) === (other.issues[0] ?? other.ref.file) ||
    sharedWeight(one, other, parsed) >= ADJUSTMENTS.sameFactShare * Math.min(one.weight, other.weight);
  for (const assessment of strong.filter(({ sameWording }) => !sameWording)) {
    const facts: IndexedClaim[] = [];
    for (const { anchor, claim } of strong.map(({ candidate }) => candidate)) {
      if (anchor === assessment.candidate.anchor && !facts.some((fact) => isRelated(fact, claim)))
        facts.push(claim);
    }
    if (facts.length < ADJUSTMENTS.genericFromIssues) continue;
    assessment.score += ADJUSTMENTS.generic;
    assessment.penalties.push(`fits ${facts.length} unrelated issues`);
  }
}

/** Stretches the scores below Medium, so that the points that a Low match needs come to `THRESHOLDS.low`. */
function calibrate(assessment: Assessment, needed: number): void {
  const { medium, low } = THRESHOLDS;
  const { score, conflict } = assessment;
  if (score >= medium) return;
  const stretched = medium - ((medium - score) * (medium - low)) / (medium - needed);
  assessment.score =
    conflict && score >= needed - LOW_MATCH.lessForConflict ? Math.max(stretched, low) : stretched;
}

/**
 * Returns the deciding passage for each claim that comes near a post.
 * @param withNearMisses also returns the claims that fall short of Low
 */
export function assessClaims(retrieval: Retrieval, withNearMisses: boolean): Assessment[] {
  const { parsed } = retrieval;
  const needed = pointsForLow(parsed.post);
  const best = bestPassages(retrieval, withNearMisses).sort((one, other) => other.score - one.score);
  shareAmongRepeatedClaims(best, parsed);
  let rowsLeft = withNearMisses ? Infinity : parsed.maxRows;
  const assessments = best.flatMap((assessment) => {
    if (assessment.rejection && !withNearMisses) return [];
    if (assessment.score >= THRESHOLDS.medium) return decide(assessment, parsed);
    if (assessment.score >= needed && !assessment.rejection && rowsLeft-- <= 0) return [];
    if (mayContradict(assessment.candidate, parsed)) return decide(assessment, parsed);
    // It is unclear in any case, and only an explanation says why.
    const explained = withNearMisses ? addStance(assessment, parsed) : assessment;
    return explained.conflict ? assessment : explained;
  });
  dropNeighbourConflicts(assessments);
  penalizeGeneric(assessments, parsed);
  for (const assessment of assessments) calibrate(assessment, needed);
  return assessments;
}
