import type { Candidate } from './candidates';
import type { Corpus, Offers } from './corpus';
import { changedNumber, sharesMeasure } from './numbers';
import { evidenceTokens } from './passage';
import type { Reading } from './reading';
import type { Part } from './targets';
import { termsOf } from './text/tokens';
import { POINTS, SLACK } from './tuning';

export type Signal = Exclude<keyof typeof POINTS, 'base'>;

/** How strongly each signal is present, mostly from 0 to 1. */
export type Signals = Record<Signal, number>;

export const SIGNALS = Object.keys(POINTS).filter((name) => name !== 'base') as Signal[];

export function pointsOf(signals: Signals): number {
  let points = POINTS.base;
  for (const name of SIGNALS) points += POINTS[name] * signals[name];
  return points;
}

function bestCovered(parts: readonly Part[], offers: Offers, corpus: Corpus): number {
  let best = 0;
  for (const { terms, weight } of parts) {
    best = Math.max(best, corpus.sharedWeight(terms, offers) / (weight + SLACK.sentence));
  }
  return best;
}

/** How much more of a sentence some other statement of the manual accounts for than the claim does. */
function rivalLead({ target, anchor }: Candidate, reading: Reading): number {
  const { corpus } = reading.knowledge;
  let best = 0;
  for (const { shared } of reading.hits(anchor)) best = Math.max(best, shared);
  return Math.max(0, best - corpus.sharedWeight(target.terms, anchor.offers));
}

export function measure(candidate: Candidate, reading: Reading): Signals {
  const { target, anchor, window } = candidate;
  const { corpus } = reading.knowledge;
  const { offers } = window;

  let topic = 0;
  const nearby = (terms: readonly number[], slack: number): number => {
    let found = 0;
    let all = slack;
    for (const term of terms) {
      const weight = corpus.weight(term);
      const near = weight * reading.nearness(term, window);
      all += weight;
      found += near;
      topic += near * weight;
    }
    return found / all;
  };
  const headings = nearby(target.headingTerms, SLACK.sentence) + nearby(target.lastHeading, SLACK.title);
  const sameContext = nearby(target.contextTerms, SLACK.context);
  nearby(target.terms, 0);

  let rarestWord = 0;
  for (const term of target.terms)
    rarestWord = Math.max(rarestWord, corpus.weight(term) * (offers.get(term) ?? 0));

  const explained = (terms: readonly number[], slack: number): number => {
    let found = 0;
    for (const term of terms)
      if (target.own.has(term) || target.around.has(term)) found += corpus.weight(term);
    return found / (corpus.weightOf(terms) + slack);
  };
  const evidence = evidenceTokens(window, (term) => target.own.has(term));
  const post = { text: reading.post.text, tokens: window.tokens };
  const sharesNumber = target.numbers.some((term) => offers.has(term));

  return {
    rarestWord,
    claimCovered: bestCovered(target.parts, offers, corpus),
    subjectCovered: corpus.sharedWeight(target.opening, offers) / corpus.weightOf(target.opening),
    passageExplained: explained(
      evidence === window.tokens ? window.terms : termsOf(evidence),
      SLACK.sentence,
    ),
    sameMeasure: Number(sharesNumber && sharesMeasure(target, post)),
    numbersMissing: Number(target.numbers.length > 0 && !sharesNumber && !changedNumber(target, post)),
    sameHeadings: headings / 2,
    sameContext,
    sameTopic: Math.log1p(topic),
    sameTitle: explained(reading.title.terms, SLACK.title),
    betterExplained: Math.log1p(rivalLead(candidate, reading)),
    extraSentences: anchor.runOn ? 0 : window.last - window.first,
    speech: Number(anchor.runOn),
    longPost: Math.log10(reading.sentences.length),
  };
}
