import type { Candidate } from '../../retrieve/candidates';
import { changedNumber, sharesMeasure } from './stance/compare-figures';
import { evidenceTokens } from './passage';
import type { ParsedPost, ParsedSentence } from '../../retrieve/parsed-post';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { TermCredits } from '../../retrieve/corpus';
import type { Indexes } from '../../retrieve/indexes';
import { termsOf } from '../../text/tokens';
import { POINTS, SEARCH, SLACK } from '../../tuning';

export type Signal = Exclude<keyof typeof POINTS, 'base'>;

/** How strongly each signal is present, mostly from 0 to 1. docs/matching.md says what each one is. */
export type Signals = Record<Signal, number>;

/** The signals that come from the text around a passage. */
export type ContextSignals = Pick<Signals, 'sameHeadings' | 'sameContext' | 'sameTopic' | 'sameTitle'>;

const SIGNALS = Object.keys(POINTS).filter((name) => name !== 'base') as Signal[];

export function pointsOf(signals: Signals): number {
  let points = POINTS.base;
  for (const name of SIGNALS) points += POINTS[name] * signals[name];
  return points;
}

/** The share of some terms' weight that the claim, its headings or its context have too. */
function explained(
  terms: readonly number[],
  slack: number,
  claim: IndexedClaim,
  { corpus }: Indexes,
): number {
  let found = 0;
  let all = slack;
  for (const term of terms) {
    const weight = corpus.weight(term);
    all += weight;
    if (claim.related.has(term)) found += weight;
  }
  return found / all;
}

export function contextSignalsOf(
  claim: IndexedClaim,
  title: readonly number[],
  nearness: (term: number) => number,
  indexes: Indexes,
): ContextSignals {
  let topic = 0;
  const nearby = (terms: readonly number[], slack: number): number => {
    let found = 0;
    let all = slack;
    for (const term of terms) {
      const weight = indexes.corpus.weight(term);
      const near = weight * nearness(term);
      all += weight;
      found += near;
      topic += near * weight;
    }
    return found / all;
  };
  const headings = nearby(claim.headingTerms, SLACK.sentence) + nearby(claim.lastHeading, SLACK.title);
  const sameContext = nearby(claim.contextTerms, SLACK.context);
  nearby(claim.terms, SLACK.sentence);
  return {
    sameHeadings: headings / 2,
    sameContext,
    sameTopic: Math.log1p(topic),
    sameTitle: explained(title, SLACK.title, claim, indexes),
  };
}

export const measureContext = (
  claim: IndexedClaim,
  { index }: ParsedSentence,
  parsed: ParsedPost,
): ContextSignals =>
  contextSignalsOf(claim, parsed.title.terms, (term) => parsed.nearness(term, index), parsed.indexes);

/** The signals for a passage that has some terms, with those that depend on anything else at nothing. */
export function signalsOf(
  claim: IndexedClaim,
  credits: TermCredits,
  context: ContextSignals,
  { corpus }: Indexes,
): Signals {
  let shared = 0;
  let rarestWord = 0;
  let subject = 0;
  let subjectWeight = 0;
  let index = 0;
  for (const term of claim.terms) {
    const weight = corpus.weight(term);
    const found = weight * (credits.get(term) ?? 0);
    shared += found;
    if (found > rarestWord) rarestWord = found;
    // A statement tends to name its subject in its first half.
    if (index++ >= claim.terms.length / 2) continue;
    subject += found;
    subjectWeight += weight;
  }
  let claimCovered = claim.parts.length === 1 ? shared / (claim.weight + SLACK.sentence) : 0;
  for (const { terms, weight } of claim.parts.length === 1 ? [] : claim.parts) {
    claimCovered = Math.max(claimCovered, corpus.sharedWeight(terms, credits) / (weight + SLACK.sentence));
  }
  return {
    claimCovered,
    subjectCovered: subject / (subjectWeight || 1),
    rarestWord,
    passageExplained: 0,
    sameMeasure: Number(claim.numbers.some((term) => credits.has(term))),
    sameHeadings: context.sameHeadings,
    sameContext: context.sameContext,
    sameTopic: context.sameTopic,
    sameTitle: context.sameTitle,
    speech: 0,
    numbersMissing: 0,
    betterExplained: 0,
    extraSentences: 0,
    longClaim: Math.max(0, Math.log(claim.weight / SLACK.usualClaim)),
    longPost: 0,
  };
}

/** Takes the signals that are slow to measure at their most favourable, so its points are an upper bound. */
export function estimate({ claim, anchor, window, context }: Candidate, parsed: ParsedPost): Signals {
  const evidence = evidenceTokens(parsed, window, claim.own);
  const said = evidence === window.tokens ? window.terms : termsOf(evidence);
  const signals = signalsOf(claim, window.credits, context, parsed.indexes);
  signals.passageExplained = explained(said, SLACK.sentence, claim, parsed.indexes);
  signals.speech = Number(anchor.runOn);
  signals.numbersMissing = Number(
    claim.numbers.length > 0 && !window.tokens.some(({ quantity }) => quantity),
  );
  signals.extraSentences = anchor.runOn ? 0 : window.last - window.first;
  signals.longPost = Math.log10(parsed.sentences.length);
  return signals;
}

/** Whether some terms could make a sentence a candidate. The margin allows for another order of adding up. */
export const sharesEnough = (claim: IndexedClaim, credits: TermCredits, { corpus }: Indexes): boolean =>
  corpus.sharedWeight(claim.terms, credits) >= SEARCH.leastSharedWeight - 1e-9;

/** Adds to an estimate how much better another statement of the manual fits. */
export function withRivals({ claim, anchor }: Candidate, estimated: Signals, parsed: ParsedPost): Signals {
  let rival = 0;
  for (const { shared } of parsed.hits(anchor)) rival = Math.max(rival, shared);
  const lead = rival - parsed.indexes.corpus.sharedWeight(claim.terms, anchor.credits);
  return { ...estimated, betterExplained: Math.log1p(Math.max(0, lead)) };
}

/** Adds to an estimate what the numbers say, once they are read in their places. */
export function withNumbers({ claim, window }: Candidate, estimated: Signals, parsed: ParsedPost): Signals {
  const post = { text: parsed.post.text, tokens: window.tokens };
  const sharesNumber = estimated.sameMeasure > 0;
  return {
    ...estimated,
    sameMeasure: Number(sharesNumber && sharesMeasure(claim, post)),
    numbersMissing: Number(claim.numbers.length > 0 && !sharesNumber && !changedNumber(claim, post)),
  };
}
