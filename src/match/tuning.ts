// The matcher's tuned weights and limits. docs/development/matching.md explains them.

/** The scores from which a verdict on a claim has each confidence. Medium and High draw a comment. */
export const THRESHOLDS = { high: 80, medium: 60, low: 40 };

/** The points that a Low match needs by words alone. Scores below Medium are stretched to put these at `low`. */
export const LOW_MATCH = {
  usually: 40,
  /** A developer uses the manual's words in every post, so sharing them says less. */
  fromDeveloper: 48.5,
  /** A likely contradiction shares fewer words than a support, and is worth more. */
  lessForConflict: 5,
  /** Below Medium, a contradiction needs this much of one sentence of the claim. */
  coveredForConflict: 0.3,
};

/** The points that each signal adds at full strength. bench/fit.mjs proposes them. */
export const POINTS = {
  base: 21,
  claimCovered: 16,
  subjectCovered: 5,
  rarestWord: 9,
  passageExplained: 10.6,
  sameMeasure: 3.8,
  sameHeadings: 5.3,
  sameContext: 6.3,
  sameTopic: 11,
  sameTitle: 7,
  speech: 6.2,
  numbersMissing: -4.6,
  betterExplained: -1.5,
  extraSentences: -1.1,
  longClaim: -5.5,
  longPost: -4.9,
};

/** Slack is added to the weight that a share is taken of, so that all of a very short text counts for less. */
export const SLACK = { title: 0.5, sentence: 1, context: 3, usualClaim: 10 };

/** The points that are added to a score after its signals, and the limits that go with them. */
export const ADJUSTMENTS = {
  developer: 20,
  manyTerms: 1,
  manyTermsFrom: 5,
  chatter: -10,
  generic: -8,
  genericFromIssues: 3,
  /** Two claims that share this much of the shorter one's weight state the same fact. */
  sameFactShare: 0.6,
  /** Two claims that share this much of the longer one's weight are one claim, repeated. */
  repeatedShare: 0.7,
};

export const RARITY = {
  /** A small manual says little about which words are rare, so this many typical statements are assumed. */
  priorStatements: 1000,
  priorUses: 2,
  rarestOneIn: 12_000,
};

/** The share of a term's weight that a post earns with another form of it. */
export const CREDIT = { synonym: 0.7, abbreviation: 0.8, otherNumberForm: 0.7 };

export const CONFLICTS = {
  /** A number or a negation is taken to be about this many words on either side. */
  reach: 3,
  /** Two values conflict from this likeness of their places on. Like units count 1, and each shared word a half. */
  leastLikeness: 2,
  largeNumber: 10_000,
  /** Two sentences with this overlap are much the same, and a lower likeness is then enough. */
  closeOverlap: 0.7,
  closeLikeness: 1,
  /** A denial needs this overlap between two sentences, or less where the post announces a change. */
  denialOverlap: 0.5,
  changeOverlap: 0.35,
  /** A conflict needs this much of the claim's sentence in the passage, the title or the sentence before. */
  sameThing: 0.5,
  /** Less is enough where the match draws a comment, or the post announces a change. */
  sameThingIfSure: 0.3,
};

export const SUPPORT = {
  /** A passage must have this share of each thing that a claim asserts, and more of a claim that has no value. */
  leastCovered: 0.3,
  coveredWithoutValues: 0.5,
  /** A passage with this share of an assertion gives it in the claim's own words. */
  ownWords: 0.8,
  /** A sentence with this share of another's words repeats it. */
  verbatim: 0.95,
  /** Each sentence of a passage that has this much of the claim is compared with it. */
  comparedFrom: 0.3,
  /** A word of the claim's subject must be this near: in the title, or within about a dozen sentences. */
  leastProximity: 0.2,
  /** A claim of more terms than this often opens with something else than its subject. */
  shortClaim: 12,
  /** This many sentences may be added to a quote to complete it. */
  mostAddedSentences: 4,
  /** Another passage may decide if it scores at most this much less than the best. */
  nearlyAsGood: 10,
  /** Another sentence of the post is related to a claim if it has this much of it. The likeliest few are read. */
  related: 0.3,
  mostRelated: 5,
  /** A sentence that takes a passage back may come this many sentences later. */
  revisionReach: 4,
  /** A passage with less than this of the words that only the marked sentence has may be about another one. */
  ofMarked: 0.25,
  /** A neighbouring statement with this much of the claim's wording is of a kind with it, as a table's rows are. */
  siblingShare: 0.5,
};

export const TYPOS = { shortestWord: 6 };

/** Lengths are in words, except that of a quote, which is in characters. */
export const PASSAGES = {
  longestQuote: 600,
  longestSentence: 90,
  longestUnpunctuated: 45,
  shortestPiece: 10,
  longestPiece: 20,
  mostSentences: 3,
  mostPieces: 6,
  /** A word this many sentences away counts half as context. */
  nearSentences: 6,
  /** In run-on text, the words before and after the shared ones that are read for doubts and numbers. */
  spokenLead: 6,
  spokenTrail: 4,
  /** A shared word this far from the others is a coincidence. */
  longestGap: 12,
  /** A quote of run-on text goes on for this many words after the last shared one. */
  spokenTail: 10,
  /** The weight that a further sentence must add to join a passage. */
  leastGain: 0.5,
};

export const SEARCH = {
  claimsPerSentence: 6,
  /** A post gets this many claims, and one more for every so many sentences, up to `mostClaims`. */
  claimsPerPost: 8,
  sentencesPerFurtherClaim: 4,
  mostClaims: 80,
  /** With more claims than this to look back for, ruling posts out costs as much as matching them. */
  mostPrefiltered: 40,
  /** Terms lighter than this say too little about the topic to be worth looking up. */
  leastTopicWeight: 0.38,
  anchorsPerClaim: 3,
  /** A sentence with this share of a claim is always scored, up to a limit that only repetition reaches. */
  mostlyCovered: 0.7,
  mostAnchorsPerClaim: 12,
  leastSharedWeight: 0.35,
  /** The topic is taken anew after this many sentences. */
  topicSentences: 6,
  /** How many entries of the manual's index one sentence may read, rarest terms first. */
  postings: 700,
  statements: 5,
};

export const SAME_WORDING = {
  /** The share of its words, and of its pairs of neighbouring words, that a passage must repeat. */
  ofClaim: { leastWords: 4, words: 0.8, order: 0.7 },
  ofSentence: { leastWords: 7, words: 0.9, order: 0.75 },
  /** A claim with only this many terms counts where a sentence has exactly its terms, in its order. */
  shortestVerbatim: 3,
  /** A passage that has less of the claim than this is not compared. */
  leastCovered: 0.4,
  score: 70,
};

/** How many Low matches, and how many triage entries, the words may give one post. */
export const ROWS = { least: 3, oneMorePerCharacters: 2000, most: 20 };

/** A line of a pasted table or design: many numbers, set apart by wide gaps. */
export const PASTED = { leastNumbers: 4, numberShare: 0.3, wideGaps: 2 };

/** What a term counts for in choosing a section, by where the post and the manual have it. */
export const SECTIONS = {
  title: 1.3,
  sameParagraph: 0.6,
  otherParagraph: 0.4,
  mostCredit: 2,
  /** So many sentences on either side are taken to be on a sentence's topic. */
  reach: 5,
  heading: 0.5,
  page: 1.2,
  pageRepeats: 4,
  /** An example or an appendix counts this much, beside the chapter that it draws on. */
  secondary: 0.75,
  /** One topic may read this many entries of the index, weightiest terms first. */
  postings: 600,
};

export const CHATTER = {
  /** So many sentences on either side are counted. */
  reach: 8,
  slackWords: 10,
  cueWeight: 3,
  threshold: 0.04,
};
