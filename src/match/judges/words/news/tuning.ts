// The tuned weights and limits for news and for corrections by words.

export const NEWS = {
  /** For each row that a post may have, so many sentences are looked at, and so many are scored. */
  triedPerRow: 4,
  scoredPerRow: 1.5,
  scoredPerTopic: 3,
  leastTerms: 3,
  /** A quote takes in further sentences while it has no more characters than this. */
  longestQuote: 350,
  /** A sentence needs this many signs that it is about the manual's subject. */
  leastSigns: 2,
  /** These four are a sentence's similarities to the nearest statement of the manual, in rising order. */
  unlike: 0.24,
  onTopic: 0.3,
  sameSubject: 0.55,
  sameFact: 0.72,
};

export const COVERAGE = {
  /** So many statements on either side count with the nearest one, and so many of the post's sentences as a topic. */
  statements: 2,
  sentences: 10,
  /** A statement covers at most this much of a sentence if it lacks one of its numbers, or its condition. */
  withoutDetails: 0.45,
  /** Any sentence on the subject is covered about this much. One with less is only further from the subject. */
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

/** The points of a piece of news. They add up to 100 at most. */
export const NEWS_POINTS = {
  correction: 20,
  'version change': 12,
  'new coverage': 5,
  'expanded detail': 0,
  substance: 25,
  lacking: 35,
  developer: 20,
};
