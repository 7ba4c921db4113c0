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

/** Sentences after a likely passage that announce a change: how far on, how many, and their least cosine. */
export const SEQUELS = { reach: 4, most: 2, leastCosine: 0.25 };

/** In log-odds of evidence. */
export const EVIDENCE = {
  medium: 0.5,
  low: -1.8,
  /** A likely contradiction is Low from here on. */
  lowContradiction: -3.5,
  /** A conflict that words would comment on stays Medium from here on. */
  wordsConflict: -1,
};

/** In the fitted chance of a contradiction. */
export const ALARM = {
  /** From here a comment may say so, and a Low match does on this ground alone. */
  named: 0.6,
  shown: 0.4,
  /** From here a firm answer of the inference model counts, whatever the cosine. */
  backed: 0.2,
  /** From here nothing is called support. */
  doubted: 0.15,
  /** Below these, a conflict that words found is dropped, and a denial that the model found. */
  least: 0.1,
  faint: 0.06,
};

/** A passage is on the claim's very subject from this cosine on. */
export const SAME_SUBJECT = 0.55;

/** A post counts as informal from here on, which takes in a developer's of up to four sentences. */
export const INFORMAL = 0.5;

/** Where the two probabilities of a contradiction add up to this, the claim's denial is tried too. */
export const SUSPECT = 0.9;

/** The inference model's probabilities. */
export const INFERENCE = { possible: 0.25, likely: 0.5, sure: 0.8 };
