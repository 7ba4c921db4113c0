import type { Retrieval } from '../../retrieve/candidates';
import { unclear } from './stance/stance';
import { decide, mayContradict, addStance } from './deciding';
import type { ParsedPost } from '../../retrieve/parsed-post';
import type { IndexedClaim } from '../../retrieve/claim-index';
import { ADJUSTMENTS, THRESHOLDS, LOW_MATCH } from '../../tuning';
import type { Post } from '../../types';
import { ABOUT_SIBLING, fullScoreIfAtLeast, quickScore, applyCaveat, type Assessment } from './assessment';

const worth = ({ score, rejection }: Assessment): number =>
  rejection ? Math.min(score, THRESHOLDS.low - 1) : score;

const sharedWeight = (one: IndexedClaim, other: IndexedClaim, { indexes }: ParsedPost): number =>
  indexes.corpus.weightOf(one.terms.filter((term) => other.own.has(term)));

const pointsNeeded = ({ byDeveloper }: Post): number =>
  byDeveloper ? LOW_MATCH.fromDeveloper : LOW_MATCH.usually;

/** With fewer points than these, a passage is no match even if it contradicts. */
export const leastPoints = (post: Post): number => pointsNeeded(post) - LOW_MATCH.lessForConflict;

/** Where a post is about the next row, a weak passage that only mentions this one is no evidence either. */
const isAboutSibling = ({ rejection, score }: Assessment): boolean =>
  rejection === ABOUT_SIBLING && score >= THRESHOLDS.medium;

/** The best passage for each claim. Looks closely at the likeliest, until the rest cannot be shown. */
function bestPassages({ parsed, candidates: retrieved }: Retrieval, withNearMisses: boolean): Assessment[] {
  const candidates = retrieved.map((candidate) => quickScore(candidate, parsed));
  const least = withNearMisses ? -Infinity : leastPoints(parsed.post);
  const needed = pointsNeeded(parsed.post);
  const room = withNearMisses ? Infinity : parsed.maxRows;
  const best = new Map<IndexedClaim, Assessment>();
  const lowsAbove = (score: number): number =>
    [...best.values()].filter(
      (assessment) => worth(assessment) > score && assessment.score < THRESHOLDS.medium,
    ).length;
  for (const scored of candidates.sort((one, other) => other.score - one.score)) {
    const { score, candidate } = scored;
    if (score < least) break;
    const toBeat = best.get(candidate.claim);
    if (toBeat && (score <= worth(toBeat) || (score < THRESHOLDS.medium && isAboutSibling(toBeat)))) continue;
    if (score < THRESHOLDS.medium && lowsAbove(Math.max(score, needed)) >= room) break;
    if (score < needed && !withNearMisses && !mayContradict(candidate, parsed)) continue;
    const assessment = fullScoreIfAtLeast(Math.max(least, toBeat ? worth(toBeat) : least), scored, parsed);
    if (!assessment) continue;
    applyCaveat(assessment);
    if (!toBeat || worth(assessment) > worth(toBeat)) best.set(candidate.claim, assessment);
  }
  return [...best.values()].filter(({ score }) => score >= least);
}

/** A claim that the manual repeats gets one verdict wherever it stands. */
function shareAmongTwins(assessments: readonly Assessment[], parsed: ParsedPost): void {
  const open = assessments.filter(
    ({ score, penalties }) => score >= pointsNeeded(parsed.post) && penalties.length === 0,
  );
  for (const { candidate: leader, score } of open.filter(({ score }) => score >= THRESHOLDS.medium)) {
    for (const assessment of open) {
      const { anchor, claim } = assessment.candidate;
      if (anchor !== leader.anchor || assessment.score >= THRESHOLDS.medium) continue;
      const longer = Math.max(leader.claim.weight, claim.weight);
      if (sharedWeight(leader.claim, claim, parsed) < ADJUSTMENTS.twinShare * longer) continue;
      assessment.score = score;
      assessment.bonuses.push('the manual repeats a claim that matches');
    }
  }
}

/** Neighbouring claims differ in their numbers. A passage that bears one out contradicts no other with that number. */
function excuseNeighbours(assessments: readonly Assessment[]): void {
  const agreed = assessments.filter(
    (assessment) => worth(assessment) >= THRESHOLDS.medium && !assessment.conflict,
  );
  for (const assessment of assessments) {
    const { conflict, candidate } = assessment;
    if (conflict?.about !== 'number') continue;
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
  const strong = assessments.filter((assessment) => worth(assessment) >= THRESHOLDS.medium);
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

function calibrate(assessment: Assessment, needed: number): void {
  const { medium, low } = THRESHOLDS;
  const { score, conflict } = assessment;
  if (score >= medium) return;
  const stretched = medium - ((medium - score) * (medium - low)) / (medium - needed);
  assessment.score =
    conflict && score >= needed - LOW_MATCH.lessForConflict ? Math.max(stretched, low) : stretched;
}

/**
 * The deciding passage for each claim that comes near a post.
 * @param withNearMisses also gives the claims that fall short of Low
 */
export function assessClaims(retrieval: Retrieval, withNearMisses: boolean): Assessment[] {
  const { parsed } = retrieval;
  const needed = pointsNeeded(parsed.post);
  const best = bestPassages(retrieval, withNearMisses).sort((one, other) => other.score - one.score);
  shareAmongTwins(best, parsed);
  let room = withNearMisses ? Infinity : parsed.maxRows;
  const assessments = best.flatMap((assessment) => {
    if (assessment.rejection && !withNearMisses) return [];
    if (assessment.score >= THRESHOLDS.medium) return decide(assessment, parsed);
    if (assessment.score >= needed && !assessment.rejection && room-- <= 0) return [];
    if (mayContradict(assessment.candidate, parsed)) return decide(assessment, parsed);
    // It is unclear in any case, and only an explanation says why.
    const explained = withNearMisses ? addStance(assessment, parsed) : assessment;
    return explained.conflict ? assessment : explained;
  });
  excuseNeighbours(assessments);
  penalizeGeneric(assessments, parsed);
  for (const assessment of assessments) calibrate(assessment, needed);
  return assessments;
}
