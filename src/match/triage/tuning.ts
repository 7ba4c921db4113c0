// Triage's tuned weights and limits.

export const TRIAGE = {
  /** For each entry that there is room for: the sentences that are looked at, and those that are ranked. */
  triedPerEntry: 4,
  rankedPerEntry: 1.5,
  leastTerms: 3,
  leastSigns: 2,
  comparedStatements: 4,
  /** Similarities to a statement of the manual: nothing like it, on its topic, about the same thing, and saying the same. */
  unlike: 0.24,
  leastSimilarity: 0.3,
  conflictSimilarity: 0.55,
  repeats: 0.72,
};

export const TRIAGE_POINTS = {
  correction: 40,
  'version change': 35,
  'new coverage': 25,
  'expanded detail': 20,
  substance: 24,
  onTopic: 6,
  conflict: 10,
  developer: 10,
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
