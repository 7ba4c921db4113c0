import type { Candidate } from '../../retrieve/candidates';
import { changedNumber, sharesMeasure } from './stance/compare-figures';
import { evidenceTokens } from './passage';
import type { Reading, ReadSentence } from '../../retrieve/reading';
import type { Target } from '../../retrieve/targets';
import type { Offers } from '../../retrieve/corpus';
import type { Indexes } from '../../retrieve/indexes';
import { termsOf } from '../../text/tokens';
import { POINTS, SEARCH, SLACK } from '../../tuning';

export type Signal = Exclude<keyof typeof POINTS, 'base'>;

/** How strongly each signal is present, mostly from 0 to 1. docs/matching.md says what each one is. */
export type Signals = Record<Signal, number>;

/** The signals that come from the text around a passage. */
export type Setting = Pick<Signals, 'sameHeadings' | 'sameContext' | 'sameTopic' | 'sameTitle'>;

const SIGNALS = Object.keys(POINTS).filter((name) => name !== 'base') as Signal[];

export function pointsOf(signals: Signals): number {
  let points = POINTS.base;
  for (const name of SIGNALS) points += POINTS[name] * signals[name];
  return points;
}

/** The share of some terms' weight that the claim, its headings or its context have too. */
function explained(terms: readonly number[], slack: number, target: Target, { corpus }: Indexes): number {
  let found = 0;
  let all = slack;
  for (const term of terms) {
    const weight = corpus.weight(term);
    all += weight;
    if (target.related.has(term)) found += weight;
  }
  return found / all;
}

export function settingOf(
  target: Target,
  title: readonly number[],
  nearness: (term: number) => number,
  indexes: Indexes,
): Setting {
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
  const headings = nearby(target.headingTerms, SLACK.sentence) + nearby(target.lastHeading, SLACK.title);
  const sameContext = nearby(target.contextTerms, SLACK.context);
  nearby(target.terms, SLACK.sentence);
  return {
    sameHeadings: headings / 2,
    sameContext,
    sameTopic: Math.log1p(topic),
    sameTitle: explained(title, SLACK.title, target, indexes),
  };
}

export const measureSetting = (target: Target, { index }: ReadSentence, reading: Reading): Setting =>
  settingOf(target, reading.title.terms, (term) => reading.nearness(term, index), reading.indexes);

/** The signals for a passage that has some terms, with those that depend on anything else at nothing. */
export function signalsOf(target: Target, offers: Offers, setting: Setting, { corpus }: Indexes): Signals {
  let shared = 0;
  let rarestWord = 0;
  let subject = 0;
  let subjectWeight = 0;
  let index = 0;
  for (const term of target.terms) {
    const weight = corpus.weight(term);
    const found = weight * (offers.get(term) ?? 0);
    shared += found;
    if (found > rarestWord) rarestWord = found;
    // A statement tends to name its subject in its first half.
    if (index++ >= target.terms.length / 2) continue;
    subject += found;
    subjectWeight += weight;
  }
  let claimCovered = target.parts.length === 1 ? shared / (target.weight + SLACK.sentence) : 0;
  for (const { terms, weight } of target.parts.length === 1 ? [] : target.parts) {
    claimCovered = Math.max(claimCovered, corpus.sharedWeight(terms, offers) / (weight + SLACK.sentence));
  }
  return {
    claimCovered,
    subjectCovered: subject / (subjectWeight || 1),
    rarestWord,
    passageExplained: 0,
    sameMeasure: Number(target.numbers.some((term) => offers.has(term))),
    sameHeadings: setting.sameHeadings,
    sameContext: setting.sameContext,
    sameTopic: setting.sameTopic,
    sameTitle: setting.sameTitle,
    speech: 0,
    numbersMissing: 0,
    betterExplained: 0,
    extraSentences: 0,
    longClaim: Math.max(0, Math.log(target.weight / SLACK.usualClaim)),
    longPost: 0,
  };
}

/** Takes the signals that are slow to measure at their most favourable, so its points are an upper bound. */
export function estimate({ target, anchor, window, setting }: Candidate, reading: Reading): Signals {
  const evidence = evidenceTokens(reading, window, target.own);
  const said = evidence === window.tokens ? window.terms : termsOf(evidence);
  const signals = signalsOf(target, window.offers, setting, reading.indexes);
  signals.passageExplained = explained(said, SLACK.sentence, target, reading.indexes);
  signals.speech = Number(anchor.runOn);
  signals.numbersMissing = Number(
    target.numbers.length > 0 && !window.tokens.some(({ quantity }) => quantity),
  );
  signals.extraSentences = anchor.runOn ? 0 : window.last - window.first;
  signals.longPost = Math.log10(reading.sentences.length);
  return signals;
}

/** Whether some terms could make a sentence a candidate. The margin allows for another order of adding up. */
export const sharesEnough = (target: Target, offers: Offers, { corpus }: Indexes): boolean =>
  corpus.sharedWeight(target.terms, offers) >= SEARCH.leastSharedWeight - 1e-9;

/** Adds to an estimate how much better another statement of the manual fits. */
export function withRivals({ target, anchor }: Candidate, estimated: Signals, reading: Reading): Signals {
  let rival = 0;
  for (const { shared } of reading.hits(anchor)) rival = Math.max(rival, shared);
  const lead = rival - reading.indexes.corpus.sharedWeight(target.terms, anchor.offers);
  return { ...estimated, betterExplained: Math.log1p(Math.max(0, lead)) };
}

/** Adds to an estimate what the numbers say, once they are read in their places. */
export function withNumbers({ target, window }: Candidate, estimated: Signals, reading: Reading): Signals {
  const post = { text: reading.post.text, tokens: window.tokens };
  const sharesNumber = estimated.sameMeasure > 0;
  return {
    ...estimated,
    sameMeasure: Number(sharesNumber && sharesMeasure(target, post)),
    numbersMissing: Number(target.numbers.length > 0 && !sharesNumber && !changedNumber(target, post)),
  };
}
