import { type Candidate, findCandidates } from './candidates';
import { isChatter } from './chatter';
import { citesManual, hasSameWording, hidesManualLink } from './echoes';
import { addTo } from './lexicon';
import { doubtAbout } from './mood';
import { evidenceTokens } from './passage';
import type { Reading } from './reading';
import { measure, pointsOf, type Signals } from './signals';
import type { Target } from './targets';
import type { Token } from './text/tokens';
import { type Disagreement, disagreement } from './stance';
import { otherEdition } from './editions';
import { CONFLICTS, ADJUSTMENTS, SAME_WORDING, THRESHOLDS } from './tuning';

/** What a passage is worth as evidence on a claim. */
export interface Verdict extends Candidate {
  signals: Signals;
  score: number;
  evidence: Token[];
  sameWording: boolean;
  conflict: Disagreement | undefined;
  /** Why it is no evidence, whatever it shares. */
  refusal: string | undefined;
  bonuses: string[];
  penalties: string[];
}

const BELOW_MEDIUM = THRESHOLDS.medium - 1;

function judge(candidate: Candidate, reading: Reading, hiddenLink: boolean): Verdict {
  const { target, window, anchor } = candidate;
  const signals = measure(candidate, reading);
  const sameWording = hasSameWording(target, window);
  const verdict: Verdict = {
    target,
    window,
    anchor,
    signals,
    score: Math.max(pointsOf(signals), sameWording ? SAME_WORDING.score : 0),
    evidence: window.tokens,
    sameWording,
    conflict: undefined,
    refusal: undefined,
    bonuses: sameWording ? ["nearly the claim's own words"] : [],
    penalties: [],
  };
  if (verdict.score < THRESHOLDS.low) return verdict;

  if (!sameWording && isChatter(reading, anchor)) {
    verdict.score += ADJUSTMENTS.chatter;
    verdict.penalties.push('reads as a story or small talk');
  }
  const holdBack = (reason: string): void => {
    verdict.score = Math.min(verdict.score, BELOW_MEDIUM);
    verdict.penalties.push(reason);
  };
  verdict.evidence = evidenceTokens(window, (term) => target.own.has(term));
  verdict.conflict = disagreement(
    target,
    { text: reading.post.text, tokens: verdict.evidence },
    reading.knowledge.corpus,
  );
  const doubt = doubtAbout(reading, anchor, verdict.evidence, target.tokens);
  const edition = otherEdition(reading, anchor, target.text);
  if (citesManual(reading, window) || (hiddenLink && sameWording)) verdict.refusal = 'cites the manual';
  else if (doubt && doubt !== 'a guess') verdict.refusal = `reads as ${doubt}`;
  else if (doubt) holdBack(`reads as ${doubt}`);
  else if (edition) holdBack(`about ${edition}`);
  else if (hiddenLink) holdBack('the post links to the manual');
  if (verdict.refusal) verdict.penalties.push(verdict.refusal);
  return verdict;
}

function isSameFact(one: Target, other: Target, { knowledge }: Reading): boolean {
  const shared = knowledge.corpus.weightOf(one.terms.filter((term) => other.own.has(term)));
  return shared >= ADJUSTMENTS.sameFactShare * Math.min(one.weight, other.weight);
}

/** A sentence that fits unrelated claims of several issues is probably generic. */
function penalizeGeneric(verdicts: readonly Verdict[], reading: Reading): void {
  const strong = verdicts.filter(({ score, refusal }) => score >= THRESHOLDS.medium && !refusal);
  for (const verdict of strong) {
    const facts: Target[] = [];
    for (const { anchor, target } of strong) {
      const isKnown = (fact: Target): boolean =>
        fact.issues[0] === target.issues[0] || isSameFact(fact, target, reading);
      if (anchor === verdict.anchor && !facts.some(isKnown)) facts.push(target);
    }
    if (facts.length < ADJUSTMENTS.genericFromIssues || verdict.sameWording) continue;
    verdict.score += ADJUSTMENTS.generic;
    verdict.penalties.push(`fits ${facts.length} unrelated issues`);
  }
}

/** Bonuses raise a match within its route. They never make one. */
function addBonuses(verdict: Verdict, reading: Reading): void {
  if (verdict.score < THRESHOLDS.medium) return;
  const names = new Set(verdict.window.sentences.flatMap((sentence) => sentence.names));
  if (names.size >= ADJUSTMENTS.manyTermsFrom) {
    verdict.score += ADJUSTMENTS.manyTerms;
    verdict.bonuses.push(`${names.size} of the subject's terms`);
  }
  if (reading.post.byDeveloper) {
    verdict.score += ADJUSTMENTS.developer;
    verdict.bonuses.push("developer's post");
  }
}

const worth = ({ score, refusal }: Verdict): number =>
  refusal ? Math.min(score, THRESHOLDS.low - 1) : score;

/** The passage to show for a claim. A post that changes a rule often states the old one first. */
function choose(verdicts: readonly Verdict[]): Verdict {
  const best = verdicts.reduce((one, other) => (worth(other) > worth(one) ? other : one));
  if (best.conflict || worth(best) < THRESHOLDS.medium) return best;
  const revision = verdicts.find(
    ({ conflict, score, penalties, window }) =>
      conflict?.about === 'number' &&
      score >= CONFLICTS.leastRevisionScore &&
      penalties.length === 0 &&
      window.first > best.window.last,
  );
  return revision
    ? { ...revision, score: best.score, bonuses: ['changes a rule that the post has just stated'] }
    : best;
}

/** A claim that the manual repeats gets one verdict wherever it stands. */
function shareAmongTwins(verdicts: readonly Verdict[], reading: Reading): void {
  const { corpus } = reading.knowledge;
  const open = verdicts.filter(({ score, penalties }) => score >= THRESHOLDS.low && penalties.length === 0);
  for (const leader of open.filter(({ score }) => score >= THRESHOLDS.medium)) {
    for (const verdict of open) {
      if (verdict.anchor !== leader.anchor || verdict.score >= THRESHOLDS.medium) continue;
      const shared = corpus.weightOf(leader.target.terms.filter((term) => verdict.target.own.has(term)));
      if (shared < ADJUSTMENTS.twinShare * Math.max(leader.target.weight, verdict.target.weight)) continue;
      verdict.score = leader.score;
      verdict.bonuses.push('repeats a claim that matches');
    }
  }
}

const byMerit = (one: Verdict, other: Verdict): number =>
  Number(Boolean(one.refusal)) - Number(Boolean(other.refusal)) || other.score - one.score;

/** The best passage for each claim that comes near a post, best first. */
export function judgePost(reading: Reading): Verdict[] {
  const hiddenLink = hidesManualLink(reading);
  const byClaim = new Map<Target, Verdict[]>();
  for (const candidate of findCandidates(reading))
    addTo(byClaim, candidate.target, judge(candidate, reading, hiddenLink));
  const verdicts = Array.from(byClaim.values(), choose);
  shareAmongTwins(verdicts, reading);
  penalizeGeneric(verdicts, reading);
  for (const verdict of verdicts) addBonuses(verdict, reading);
  return verdicts.sort(byMerit);
}
