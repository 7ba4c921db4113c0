// Every number that the matcher's verdicts depend on. docs/matching.md explains them.

export const THRESHOLDS = { high: 80, medium: 60, low: 40 };

/** The points that each signal adds at full strength. `npm run bench:fit` proposes them. */
export const POINTS = {
  base: 19.4,
  rarestWord: 9.1,
  claimCovered: 13,
  subjectCovered: 8.8,
  passageExplained: 9.3,
  sameMeasure: 4.8,
  numbersMissing: -4.8,
  sameHeadings: 6.3,
  sameContext: 10.4,
  neighbourCovered: 5.2,
  sameTopic: 10,
  sameTitle: 6.6,
  betterExplained: -1.8,
  extraSentences: -1.9,
  speech: 6.5,
  longPost: -4.1,
};

/** Added to the weight that a share is taken of, so that all of very little does not count as much. */
export const SLACK = { title: 0.5, sentence: 1, context: 3 };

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
  rarestOneIn: 12_000,
};

export const CREDIT = { synonym: 0.7, abbreviation: 0.8, otherNumberForm: 0.7, changedNumber: 0.6 };

export const CONFLICTS = {
  /** The words on either side that a number or a negation is taken to be about. */
  reach: 3,
  /** The same unit counts 1, and each shared neighbour a half. */
  leastLikeness: 2,
  /** A month is 30 days, near enough. */
  calendarMargin: 0.03,
  /** A passage that disagrees is shown in place of one that agrees, if it scores at most this much less. */
  preference: 12,
};

export const TYPOS = { shortestWord: 6 };

/** In words, but for the quote's characters. */
export const PASSAGES = {
  longestQuote: 600,
  longestSentence: 90,
  longestUnpunctuated: 45,
  shortestPiece: 10,
  longestPiece: 20,
  mostSentences: 3,
  /** A word this many sentences away counts half as context. */
  nearSentences: 6,
  /** The weight that a further sentence must add to join a passage. */
  leastGain: 0.5,
};

export const SEARCH = {
  claimsPerSentence: 8,
  placesPerClaim: 3,
  leastSharedWeight: 0.35,
  /** The topic is taken anew after this many sentences. */
  topicSentences: 6,
  /** How many entries of the manual's index one sentence may read, rarest terms first. */
  postings: 700,
  statements: 8,
};

export const SAME_WORDING = {
  /** The share of its words, and of its pairs of neighbouring words, that a passage must repeat. */
  ofClaim: { leastWords: 4, words: 0.8, order: 0.6 },
  ofSentence: { leastWords: 7, words: 0.9, order: 0.75 },
  score: 70,
};

export const LOW_MATCHES = { perPost: 3, oneMorePerCharacters: 3000 };

export const TRIAGE = {
  perPost: 3,
  /** Above this similarity to a verified statement, a passage that does not disagree with it is no news. */
  repeats: 0.7,
  leastSimilarity: 0.3,
};
