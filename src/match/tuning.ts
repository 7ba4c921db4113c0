// Every number that the matcher's verdicts depend on. docs/matching.md explains them.

export const THRESHOLDS = { high: 80, medium: 60, low: 40 };

/** The points that each signal adds at full strength. `npm run bench:fit` proposes them. */
export const POINTS = {
  base: 14.4,
  sharedWords: 11.9,
  claimCovered: 4.4,
  partCovered: 11.5,
  passageExplained: 8.9,
  phrases: 2,
  numbers: 4.4,
  numbersMissing: -5.4,
  keyWordMissing: 5.9,
  nearbyWords: 10.2,
  sameTopic: 22.2,
  sameContext: 28.9,
  betterExplained: -9.3,
  extraSentences: -1.7,
};

export const ADJUSTMENTS = {
  developer: 20,
  manyTerms: 1,
  manyTermsFrom: 5,
  generic: -8,
  genericFromIssues: 3,
  /** Two claims that share this much of the shorter one's weight state the same fact. */
  sameFactShare: 0.6,
};

export const RARITY = {
  /** A small manual says little about which words are rare, so this many typical statements are assumed. */
  priorStatements: 1000,
  priorUses: 2,
};

export const CREDIT = { synonym: 0.6, abbreviation: 0.8, otherNumberForm: 0.7, changedNumber: 0.6 };

export const TYPOS = { shortestWord: 6 };

/** In words, but for the quote's characters. */
export const PASSAGES = {
  longestQuote: 600,
  longestSentence: 90,
  longestUnpunctuated: 45,
  shortestPiece: 10,
  longestPiece: 20,
  mostSentences: 4,
  /** A word this many sentences away counts half as context. */
  nearSentences: 4,
  /** The weight that a further sentence must add to join a passage. */
  leastGain: 0.5,
};

export const SEARCH = {
  claimsPerSentence: 6,
  placesPerClaim: 3,
  leastSharedWeight: 0.7,
  /** How many entries of the manual's index one sentence may read, rarest terms first. */
  postings: 700,
  statements: 8,
};

export const SAME_WORDING = { words: 0.8, order: 0.6, leastWords: 4, leastWordsOfPart: 6, score: 70 };

export const LOW_MATCHES = { perPost: 3, oneMorePerCharacters: 3000 };

export const TRIAGE = {
  perPost: 3,
  /** Above this similarity to a verified statement, a passage that does not disagree with it is no news. */
  repeats: 0.7,
  leastSimilarity: 0.3,
};
