// Triage's tuned weights and limits.

export const TRIAGE = {
  /** For each entry that there is room for: the sentences that are looked at, and those that are ranked. */
  triedPerEntry: 4,
  rankedPerEntry: 1.5,
  rankedPerTopic: 3,
  leastTerms: 3,
  /** A quote takes in further sentences while it has no more characters than this. */
  longestQuote: 350,
  leastSigns: 2,
  /** Similarities to a statement of the manual: nothing like it, on its topic, about the same thing, and saying the same. */
  unlike: 0.24,
  leastSimilarity: 0.3,
  conflictSimilarity: 0.55,
  repeats: 0.72,
};

export const COVERAGE = {
  /** On either side: the manual's statements that count with the nearest, and the post's sentences. */
  statements: 2,
  sentences: 10,
  /** The most that a place counts for that lacks one of the sentence's numbers, or its condition. */
  withoutItsDetail: 0.45,
  /** Any sentence on the subject has about this much. Less is no more news, only further from the subject. */
  byChance: 0.3,
  /** The manual has a sentence from `ofSentence` on, and a whole topic from `ofTopic`, or more in a later version. */
  ofSentence: 0.7,
  ofTopic: 0.48,
  ofChangedTopic: 0.6,
};

export const CORRECTIONS = {
  /** From this similarity on, two sentences are one: a denial counts, and so does a number with no unit. */
  sameSentence: 0.8,
  /** The weight of a post's topic in a statement that is worth reading, and in one whose number the post rejects. */
  onTopic: 0.5,
  leastFit: 1.5,
  /** A statement with the post's value bears it out, if it has this share of the disputed statement's fit. */
  rivalFit: 0.85,
};

/** They add up to 100 at most. */
export const TRIAGE_POINTS = {
  correction: 20,
  'version change': 12,
  'new coverage': 5,
  'expanded detail': 0,
  substance: 25,
  lacking: 35,
  developer: 20,
};

/** What a term counts for in choosing a section, by where the post and the manual have it. */
export const SECTIONS = {
  title: 1.3,
  sameParagraph: 0.6,
  otherParagraph: 0.4,
  mostCredit: 2,
  reach: 5,
  heading: 0.5,
  page: 1.2,
  pageRepeats: 4,
  /** What an example or an appendix counts for, beside the chapter that it draws on. */
  secondary: 0.75,
  /** How many entries of the index one topic may read, weightiest terms first. */
  postings: 600,
};
