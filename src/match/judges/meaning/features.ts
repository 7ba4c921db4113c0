// The features of the two fitted models that read the entailment scores.
import { overlaps } from '../../../manual/spans';
import type { ParsedPost } from '../../retrieve/parsed-post';
import { THRESHOLDS } from '../../tuning';
import type { Assessment } from '../words/assessment';
import type { ListedPair } from './shortlist';
import type FITTED from './weights.json';

export type FittedWeights = typeof FITTED;

type FeaturesOf<Model extends keyof FittedWeights> = Omit<FittedWeights[Model], 'base'>;

/** This keeps the log-odds of a near-certain answer from outweighing all else. */
const SMOOTHING = 0.01;

const logit = (probability: number): number =>
  Math.log((probability + SMOOTHING) / (1 + SMOOTHING - probability));

/** The probability that either sentence follows from the other. */
export const entailmentOf = ({ forward, backward }: ListedPair): number =>
  Math.max(forward.entails, backward.entails);

/** The probability that each sentence contradicts the other. */
export const mutualContradictionOf = ({ forward, backward }: ListedPair): number =>
  Math.min(forward.contradicts, backward.contradicts);

/** A post of one sentence is one statement, which the entailment model reads best and the words read worst. */
const brevityOf = ({ sentences }: ParsedPost): number => 1 / sentences.length;

/** A manual echoes the wording of the developers' long posts, but not that of their remarks or of anyone else. */
export const informalityOf = (parsed: ParsedPost): number =>
  parsed.post.byDeveloper ? Math.min(1, 2 * brevityOf(parsed)) : 1;

/** Returns the features for the probability that a passage is evidence on a claim, for it or against it. */
export function evidenceFeatures(
  pair: ListedPair,
  byWords: Assessment | undefined,
  parsed: ParsedPost,
): FeaturesOf<'evidence'> {
  const { passage, assessment, features, backward, rival } = pair;
  const entails = entailmentOf(pair);
  const [brief, informal] = [brevityOf(parsed), informalityOf(parsed)];
  // The words' deciding passage also knows of the post's other passages, and of claims that the manual repeats.
  const isDeciding = byWords && overlaps(byWords.candidate.window, passage);
  const words = Math.max(features.words, isDeciding ? byWords.score / 10 : 0);
  return {
    words,
    sameTopic: assessment.signals.sameTopic,
    cosine: features.cosine,
    rival,
    entails,
    informal,
    informalContradicts: informal * mutualContradictionOf(pair),
    brief,
    briefWords: brief * words,
    briefEntails: brief * entails,
    briefContradicts: brief * backward.contradicts,
    briefBehind: brief * features.behind,
  };
}

/**
 * Returns the features for the probability that a passage contradicts a claim.
 * @param evidence the passage's log-odds of being evidence
 */
export function contradictionFeatures(
  { passage, assessment, forward, backward }: ListedPair,
  byWords: Assessment | undefined,
  parsed: ParsedPost,
  evidence: number,
): FeaturesOf<'contradiction'> {
  return {
    // Past this value the subject is certain, and a closer likeness is no further sign of a contradiction.
    evidence: Math.min(evidence, 1),
    forward: logit(forward.contradicts),
    backward: logit(backward.contradicts),
    wordsContradict: Number(byWords?.stance === 'contradicts' && overlaps(byWords.candidate.window, passage)),
    // A strong match that only leaves a part of the claim out speaks against a contradiction too.
    wordsSupport: Number(
      byWords?.stance === 'supports' || (byWords?.partial === true && byWords.score >= THRESHOLDS.medium),
    ),
    speech: assessment.signals.speech,
    informal: informalityOf(parsed),
    briefContradicts: brevityOf(parsed) * backward.contradicts,
  };
}
