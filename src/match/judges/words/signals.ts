// The signals that the words' score is the weighted sum of. docs/development/matching.md says what each one is.
import type { Candidate } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { Corpus } from '../../retrieve/corpus';
import { hitsOf, type ParsedPost } from '../../retrieve/parsed-post';
import { hasNumber, termsOf } from '../../text/tokens';
import { POINTS, SLACK } from '../../tuning';
import { evidenceIn } from './passage';
import { findValueConflict, sharesMeasure } from './stance/values';

/** How strongly each signal is present, mostly from 0 to 1. */
export type Signals = Record<Exclude<keyof typeof POINTS, 'base'>, number>;

/** The signals that come from the text around a passage. */
type ContextSignals = Pick<Signals, 'sameHeadings' | 'sameContext' | 'sameTopic' | 'sameTitle'>;

/** The sum is written out, because a loop over the names would look each one up for every candidate. */
export const pointsOf = (signals: Signals): number =>
  POINTS.base +
  POINTS.claimCovered * signals.claimCovered +
  POINTS.subjectCovered * signals.subjectCovered +
  POINTS.rarestWord * signals.rarestWord +
  POINTS.passageExplained * signals.passageExplained +
  POINTS.sameMeasure * signals.sameMeasure +
  POINTS.sameHeadings * signals.sameHeadings +
  POINTS.sameContext * signals.sameContext +
  POINTS.sameTopic * signals.sameTopic +
  POINTS.sameTitle * signals.sameTitle +
  POINTS.speech * signals.speech +
  POINTS.numbersMissing * signals.numbersMissing +
  POINTS.betterExplained * signals.betterExplained +
  POINTS.extraSentences * signals.extraSentences +
  POINTS.longClaim * signals.longClaim +
  POINTS.longPost * signals.longPost;

/** Returns the share of some terms' weight that the claim, its headings or its context have too. */
function shareExplained(
  terms: readonly number[],
  slack: number,
  claim: IndexedClaim,
  corpus: Corpus,
): number {
  const related = claim.related.byTerm();
  let found = 0;
  let all = slack;
  for (const term of terms) {
    const weight = corpus.weight(term);
    all += weight;
    found += weight * (related[term] ?? 0);
  }
  return found / all;
}

/** @param sentence the index of the sentence around which the post is searched for the claim's context */
export function measureContext(claim: IndexedClaim, sentence: number, post: ParsedPost): ContextSignals {
  const { corpus } = post.indexes;
  // A field, unlike a variable that a closure changes, is updated without an allocation.
  const sums = { topic: 0 };
  const shareNearby = (terms: readonly number[], slack: number): number => {
    let found = 0;
    let all = slack;
    for (const term of terms) {
      const weight = corpus.weight(term);
      const near = weight * post.proximity(term, sentence);
      all += weight;
      found += near;
      sums.topic += near * weight;
    }
    return found / all;
  };
  const headings =
    shareNearby(claim.headingTerms, SLACK.sentence) + shareNearby(claim.lastHeading, SLACK.title);
  const sameContext = shareNearby(claim.contextTerms, SLACK.context);
  // The claim's own terms count towards the topic too.
  shareNearby(claim.terms, SLACK.sentence);
  return {
    sameHeadings: headings / 2,
    sameContext,
    sameTopic: Math.log1p(sums.topic),
    sameTitle: shareExplained(post.title.terms, SLACK.title, claim, corpus),
  };
}

/** Takes the signals that are slow to measure at their most favourable, so that the points are an upper bound. */
export function quickSignals(
  { claim, anchor, window }: Candidate,
  context: ContextSignals,
  parsed: ParsedPost,
): Signals {
  const { corpus } = parsed.indexes;
  const { credits } = window;
  const sameMeasure = Number(claim.numbers.some((term) => credits.has(term)));
  const byTerm = credits.byTerm();
  let shared = 0;
  let rarestWord = 0;
  let subject = 0;
  let subjectWeight = 0;
  let index = 0;
  for (const term of claim.terms) {
    const weight = corpus.weight(term);
    const found = weight * (byTerm[term] ?? 0);
    shared += found;
    if (found > rarestWord) rarestWord = found;
    // A statement tends to name its subject in its first half.
    if (index++ >= claim.terms.length / 2) continue;
    subject += found;
    subjectWeight += weight;
  }
  let claimCovered = 0;
  for (const { terms, weight } of claim.parts) {
    const found = claim.parts.length === 1 ? shared : corpus.sharedWeight(terms, credits);
    claimCovered = Math.max(claimCovered, found / (weight + SLACK.sentence));
  }
  const evidence = evidenceIn(parsed, window, claim.own);
  const said = evidence === window.span ? window.terms : termsOf(evidence.tokens);
  return {
    claimCovered,
    subjectCovered: subject / (subjectWeight || 1),
    rarestWord,
    passageExplained: shareExplained(said, SLACK.sentence, claim, corpus),
    sameMeasure,
    sameHeadings: context.sameHeadings,
    sameContext: context.sameContext,
    sameTopic: context.sameTopic,
    sameTitle: context.sameTitle,
    speech: Number(anchor.runOn),
    numbersMissing: Number(claim.numbers.length > 0 && !hasNumber(window)),
    betterExplained: 0,
    extraSentences: anchor.runOn ? 0 : window.last - window.first,
    longClaim: Math.max(0, Math.log(claim.weight / SLACK.usualClaim)),
    longPost: Math.log10(parsed.sentences.length),
  };
}

/** Sets the signal for how much better another statement of the manual fits the passage. */
export function measureRivals(signals: Signals, { claim, anchor }: Candidate, parsed: ParsedPost): void {
  let rival = 0;
  for (const { shared } of hitsOf(anchor, parsed)) rival = Math.max(rival, shared);
  const lead = rival - parsed.indexes.corpus.sharedWeight(claim.terms, anchor.credits);
  signals.betterExplained = Math.log1p(Math.max(0, lead));
}

/** Corrects the signals for numbers, by reading each number with its unit and its neighbours. */
export function measureNumbers(signals: Signals, { claim, window }: Candidate): void {
  // There is nothing to read unless both the claim and the passage have a number.
  if (claim.numbers.length === 0 || (signals.sameMeasure === 0 && signals.numbersMissing === 1)) return;
  if (signals.sameMeasure === 0) signals.numbersMissing = Number(!findValueConflict(claim.span, window.span));
  else [signals.sameMeasure, signals.numbersMissing] = [Number(sharesMeasure(claim.span, window.span)), 0];
}
