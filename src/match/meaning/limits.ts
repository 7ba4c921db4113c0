// The meaning stage's limits. The fitted weights are in weights.json; docs/meaning.md explains both.

export const NEAR = {
  /** The claims that each passage adds to those that words found, and the least cosine for that. */
  claimsPerPassage: 4,
  leastCosine: 0.3,
  passagesPerClaim: 6,
  /** The start of a post that, with its title, stands for its topic. */
  topicCharacters: 600,
  /** The sentences around a claim that a passage is compared with too. Shorter ones are labels. */
  rivals: 8,
  leastRivalWords: 4,
};

export const SHORT_LIST = {
  /** The log-odds of evidence from which the inference model reads a claim, and more than its likeliest passage. */
  read: -4,
  readFurther: -2,
  passages: 3,
  /** Claims for each post: `least`, and one more for every so many sentences. */
  least: 4,
  sentencesPerFurtherClaim: 2,
  most: 120,
};

/** The log-odds of evidence at which a match is Medium or Low, and a conflict that words comment on stays Medium. */
export const EVIDENCE = { medium: 0.35, low: -1.6, wordsConflict: -0.5 };

/** By the chance of a contradiction. */
export const ALARM = {
  /** From here a comment may say so. */
  named: 0.6,
  /** A Low match says so from `least` on, where that is also this share of the chance of any evidence. */
  least: 0.08,
  ofEvidence: 0.35,
  /** From here nothing is called support. */
  doubted: 0.08,
};

/** The inference model's probability from which its reading alone counts. */
export const SURE = 0.8;
