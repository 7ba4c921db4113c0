// The thresholds of the local models' judge. Its fitted weights are in weights.json. See docs/development/matching.md.

export const NEAR = {
  /** Each passage adds this many claims to those that were retrieved, if their cosine is at least `leastCosine`. */
  claimsPerPassage: 4,
  leastCosine: 0.3,
  passagesPerClaim: 6,
  /** The title and this much of a post's text stand for its topic. */
  topicCharacters: 600,
  /** A passage is also compared with this many sentences around a claim. Those with fewer words are labels. */
  rivals: 8,
  leastRivalWords: 4,
};

export const SHORTLIST = {
  /** From these log-odds of evidence, the entailment model reads a claim's likeliest passage, and further ones. */
  read: -4,
  readFurther: -2,
  passages: 3,
  /** A post gets `least` claims, and one more for every so many sentences, up to `most`. */
  least: 4,
  sentencesPerFurtherClaim: 2,
  most: 120,
};

/** Up to `most` sentences that announce a change are read, from the `reach` sentences after a likely passage. */
export const LATER_CHANGES = { reach: 4, most: 2, leastCosine: 0.25 };

/** These thresholds are log-odds of evidence. */
export const EVIDENCE = {
  medium: 0.5,
  low: -1.8,
  /** A likely contradiction is Low from here on. */
  lowContradiction: -3.5,
  /** A conflict that the words would comment on stays Medium from here on. */
  wordsConflict: -1,
};

/** These thresholds are fitted probabilities of a contradiction. */
export const CONTRADICTION = {
  /** From here on, a contradiction may draw a comment. */
  comment: 0.6,
  /** From here on, the probability alone makes a Low contradiction. */
  low: 0.4,
  /** From here on, a firm answer of the entailment model counts whatever the cosine. */
  anyCosine: 0.2,
  /** From here on, nothing is called support. */
  noSupport: 0.15,
  /** Below this, a conflict that the words found is dropped. */
  keepConflict: 0.1,
  /** Below this, a denial that the model found is dropped. */
  keepDenial: 0.06,
};

/** A passage is on the claim's very subject from this cosine on. */
export const SAME_SUBJECT = 0.55;

/** A post counts as informal from here on, which includes a developer's post of up to four sentences. */
export const INFORMAL = 0.5;

/** Where the two probabilities of a contradiction add up to this, the claim's denial is tried too. */
export const TRY_DENIAL = 0.9;

/** These thresholds are the entailment model's probabilities. */
export const ENTAILMENT = { possible: 0.25, likely: 0.5, sure: 0.8 };

/** The manual has a topic from this mean cosine on. So many statements of its section are embedded to find out. */
export const COVERED = { leastCosine: 0.74, statementsOfSection: 30 };
