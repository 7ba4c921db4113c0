import { findCandidates } from '../../retrieve/candidates';
import { unclear } from './stance/stance';
import { decide, mayContradict } from './deciding';
import type { Reading } from '../../retrieve/reading';
import type { Target } from '../../retrieve/targets';
import { ADJUSTMENTS, THRESHOLDS, WORTH_A_LOOK } from '../../tuning';
import type { Post } from '../../types';
import { ABOUT_SIBLING, examineFor, glanceAt, holdBack, takeStance, type Verdict } from './verdict';

const worth = ({ score, refusal }: Verdict): number =>
  refusal ? Math.min(score, THRESHOLDS.low - 1) : score;

const sharedWeight = (one: Target, other: Target, { indexes }: Reading): number =>
  indexes.corpus.weightOf(one.terms.filter((term) => other.own.has(term)));

const pointsNeeded = ({ byDeveloper }: Post): number =>
  byDeveloper ? WORTH_A_LOOK.fromDeveloper : WORTH_A_LOOK.usually;

/** With fewer points than these, a passage is no match even if it contradicts. */
export const leastPoints = (post: Post): number => pointsNeeded(post) - WORTH_A_LOOK.lessForConflict;

/** Where a post is about the next row, a weak passage that only mentions this one is no evidence either. */
const isAboutSibling = ({ refusal, score }: Verdict): boolean =>
  refusal === ABOUT_SIBLING && score >= THRESHOLDS.medium;

/** The best passage for each claim. Looks closely at the likeliest, until the rest cannot be shown. */
function bestPassages(reading: Reading, withNearMisses: boolean): Verdict[] {
  const prospects = findCandidates(reading).map((candidate) => glanceAt(candidate, reading));
  const least = withNearMisses ? -Infinity : leastPoints(reading.post);
  const needed = pointsNeeded(reading.post);
  const room = withNearMisses ? Infinity : reading.room;
  const best = new Map<Target, Verdict>();
  const lowsAbove = (score: number): number =>
    [...best.values()].filter((verdict) => worth(verdict) > score && verdict.score < THRESHOLDS.medium)
      .length;
  for (const prospect of prospects.sort((one, other) => other.score - one.score)) {
    const { score, candidate } = prospect;
    if (score < least) break;
    const toBeat = best.get(candidate.target);
    if (toBeat && (score <= worth(toBeat) || (score < THRESHOLDS.medium && isAboutSibling(toBeat)))) continue;
    if (score < THRESHOLDS.medium && lowsAbove(Math.max(score, needed)) >= room) break;
    if (score < needed && !withNearMisses && !mayContradict(candidate, reading)) continue;
    const verdict = examineFor(Math.max(least, toBeat ? worth(toBeat) : least), prospect, reading);
    if (!verdict) continue;
    holdBack(verdict);
    if (!toBeat || worth(verdict) > worth(toBeat)) best.set(candidate.target, verdict);
  }
  return [...best.values()].filter(({ score }) => score >= least);
}

/** A claim that the manual repeats gets one verdict wherever it stands. */
function shareAmongTwins(verdicts: readonly Verdict[], reading: Reading): void {
  const open = verdicts.filter(
    ({ score, penalties }) => score >= pointsNeeded(reading.post) && penalties.length === 0,
  );
  for (const { candidate: leader, score } of open.filter(({ score }) => score >= THRESHOLDS.medium)) {
    for (const verdict of open) {
      const { anchor, target } = verdict.candidate;
      if (anchor !== leader.anchor || verdict.score >= THRESHOLDS.medium) continue;
      const longer = Math.max(leader.target.weight, target.weight);
      if (sharedWeight(leader.target, target, reading) < ADJUSTMENTS.twinShare * longer) continue;
      verdict.score = score;
      verdict.bonuses.push('the manual repeats a claim that matches');
    }
  }
}

/** Neighbouring claims differ in their numbers. A passage that bears one out contradicts no other with that number. */
function excuseNeighbours(verdicts: readonly Verdict[]): void {
  const agreed = verdicts.filter((verdict) => worth(verdict) >= THRESHOLDS.medium && !verdict.conflict);
  for (const verdict of verdicts) {
    const { conflict, candidate } = verdict;
    if (conflict?.about !== 'number') continue;
    const isExplained = agreed.some(
      ({ score, candidate: { window, target } }) =>
        window.sentences.includes(candidate.anchor) &&
        score >= verdict.score &&
        target.claim.file === candidate.target.claim.file &&
        ` ${target.text}`.includes(` ${conflict.post}`),
    );
    if (!isExplained) continue;
    Object.assign(verdict, unclear('its number is that of a neighbouring claim'));
    verdict.score = Math.min(verdict.score, THRESHOLDS.medium - 1);
  }
}

/** A sentence that fits unrelated claims of several issues is probably generic. */
function penalizeGeneric(verdicts: readonly Verdict[], reading: Reading): void {
  const strong = verdicts.filter((verdict) => worth(verdict) >= THRESHOLDS.medium);
  const isRelated = (one: Target, other: Target): boolean =>
    (one.issues[0] ?? one.claim.file) === (other.issues[0] ?? other.claim.file) ||
    sharedWeight(one, other, reading) >= ADJUSTMENTS.sameFactShare * Math.min(one.weight, other.weight);
  for (const verdict of strong.filter(({ sameWording }) => !sameWording)) {
    const facts: Target[] = [];
    for (const { anchor, target } of strong.map(({ candidate }) => candidate)) {
      if (anchor === verdict.candidate.anchor && !facts.some((fact) => isRelated(fact, target)))
        facts.push(target);
    }
    if (facts.length < ADJUSTMENTS.genericFromIssues) continue;
    verdict.score += ADJUSTMENTS.generic;
    verdict.penalties.push(`fits ${facts.length} unrelated issues`);
  }
}

function calibrate(verdict: Verdict, needed: number): void {
  const { medium, low } = THRESHOLDS;
  const { score, conflict } = verdict;
  if (score >= medium) return;
  const stretched = medium - ((medium - score) * (medium - low)) / (medium - needed);
  verdict.score =
    conflict && score >= needed - WORTH_A_LOOK.lessForConflict ? Math.max(stretched, low) : stretched;
}

/** Bonuses raise a match that already draws a comment. They never make one. */
function addBonuses(verdict: Verdict, reading: Reading): void {
  if (worth(verdict) < THRESHOLDS.medium) return;
  const names = new Set(verdict.candidate.window.sentences.flatMap((sentence) => sentence.names));
  if (names.size >= ADJUSTMENTS.manyTermsFrom) {
    verdict.score += ADJUSTMENTS.manyTerms;
    verdict.bonuses.push(`${names.size} of the subject's terms`);
  }
  if (reading.post.byDeveloper) {
    verdict.score += ADJUSTMENTS.developer;
    verdict.bonuses.push("developer's post");
  }
}

/**
 * The deciding passage for each claim that comes near a post.
 * @param withNearMisses also gives the claims that fall short of Low
 */
export function judgePost(reading: Reading, withNearMisses: boolean): Verdict[] {
  const needed = pointsNeeded(reading.post);
  const best = bestPassages(reading, withNearMisses).sort((one, other) => other.score - one.score);
  shareAmongTwins(best, reading);
  let room = withNearMisses ? Infinity : reading.room;
  const verdicts = best.flatMap((verdict) => {
    if (verdict.refusal && !withNearMisses) return [];
    if (verdict.score >= THRESHOLDS.medium) return decide(verdict, reading);
    if (verdict.score >= needed && !verdict.refusal && room-- <= 0) return [];
    if (mayContradict(verdict.candidate, reading)) return decide(verdict, reading);
    // It is unclear in any case, and only an explanation says why.
    const explained = withNearMisses ? takeStance(verdict, reading) : verdict;
    return explained.conflict ? verdict : explained;
  });
  excuseNeighbours(verdicts);
  penalizeGeneric(verdicts, reading);
  for (const verdict of verdicts) calibrate(verdict, needed);
  return verdicts;
}

/** Gives the verdicts their final scores, whoever ruled on them, and puts the best first. */
export function rank(verdicts: Verdict[], reading: Reading): Verdict[] {
  for (const verdict of verdicts) {
    holdBack(verdict);
    addBonuses(verdict, reading);
  }
  return verdicts.sort((one, other) => other.score - one.score);
}
