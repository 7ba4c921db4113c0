import { findCandidates } from '../retrieve/candidates';
import { addTo } from '../index/synonyms';
import type { Reading } from '../retrieve/reading';
import type { Target } from '../index/targets';
import { ADJUSTMENTS, THRESHOLDS } from '../tuning';
import { glanceAt, holdBack, judge, type Verdict } from './verdict';

const worth = ({ score, refusal }: Verdict): number =>
  refusal ? Math.min(score, THRESHOLDS.low - 1) : score;

const sharedWeight = (one: Target, other: Target, { indexes }: Reading): number =>
  indexes.corpus.weightOf(one.terms.filter((term) => other.own.has(term)));

/** Looks closely at the likeliest passages, until the rest cannot be among the best `wanted` Low matches. */
function judgeLikeliest(reading: Reading, wanted: number): Verdict[][] {
  const prospects = findCandidates(reading).map((candidate) => glanceAt(candidate, reading));
  const byClaim = new Map<Target, Verdict[]>();
  const best = new Map<Target, number>();
  for (const prospect of prospects.sort((one, other) => other.score - one.score)) {
    const { target } = prospect.candidate;
    const { score } = prospect;
    if (score < THRESHOLDS.low && wanted < Infinity) break;
    const toBeat = best.get(target) ?? -Infinity;
    const mayRevise = toBeat >= THRESHOLDS.medium && score >= THRESHOLDS.stance && target.numbers.length > 0;
    if (!mayRevise) {
      if (score <= toBeat) continue;
      let lows = 0;
      for (const found of best.values()) if (found >= score && found < THRESHOLDS.medium) lows++;
      if (lows >= wanted) continue;
    }
    const verdict = judge(prospect, reading);
    addTo(byClaim, target, verdict);
    best.set(target, Math.max(toBeat, worth(verdict)));
  }
  return [...byClaim.values()];
}

/** The passage to show for a claim. A post that changes a rule often states the old one first. */
function choose(verdicts: readonly Verdict[]): Verdict {
  const best = verdicts.reduce((one, other) => (worth(other) > worth(one) ? other : one));
  if (best.conflict || worth(best) < THRESHOLDS.medium) return best;
  const { last } = best.candidate.window;
  const revision = verdicts.find(
    ({ conflict, penalties, candidate: { window } }) =>
      conflict?.about === 'number' &&
      penalties.length === 0 &&
      window.first > last &&
      window.first - last <= ADJUSTMENTS.revisionReach,
  );
  return revision
    ? { ...revision, score: best.score, bonuses: ['changes a rule that the post has just stated'] }
    : best;
}

/** A claim that the manual repeats gets one verdict wherever it stands. */
function shareAmongTwins(verdicts: readonly Verdict[], reading: Reading): void {
  const open = verdicts.filter(({ score, penalties }) => score >= THRESHOLDS.low && penalties.length === 0);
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

/** Neighbouring claims, such as a table's rows, differ in their numbers. Bearing one out contradicts no other. */
function excuseNeighbours(verdicts: readonly Verdict[]): void {
  const strong = verdicts.filter((verdict) => worth(verdict) >= THRESHOLDS.medium);
  const agreed = strong.filter(({ conflict }) => !conflict);
  for (const verdict of strong) {
    const { conflict, candidate } = verdict;
    if (conflict?.about !== 'number') continue;
    const isExplained = agreed.some(
      ({ score, candidate: { anchor, target } }) =>
        anchor === candidate.anchor &&
        score > verdict.score &&
        target.claim.file === candidate.target.claim.file &&
        ` ${target.text}`.includes(` ${conflict.post}`),
    );
    if (!isExplained) continue;
    verdict.score = THRESHOLDS.medium - 1;
    verdict.stance = 'unclear';
    verdict.conflict = undefined;
    verdict.penalties.push('its number is that of a neighbouring claim');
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
 * The best passage for each claim that comes near a post.
 * @param wanted how many Low matches will be used; `Infinity` also gives the claims that fall short
 */
export function judgePost(reading: Reading, wanted: number): Verdict[] {
  const verdicts = judgeLikeliest(reading, wanted).map(choose);
  excuseNeighbours(verdicts);
  shareAmongTwins(verdicts, reading);
  penalizeGeneric(verdicts, reading);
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
