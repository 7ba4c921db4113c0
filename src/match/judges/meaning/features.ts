// What the fitted models are given. docs/meaning.md says what each feature is for.
import type { Study } from '../../study';
import type { Heard } from './hearing';
import { type Case, overlaps } from './short-list';
import type FITTED from './weights.json';

export type Fitted = typeof FITTED;

type FeaturesOf<Model extends keyof Fitted> = Omit<Fitted[Model], 'base'>;

/** Keeps the log-odds of a near-certain answer from outweighing all else. */
const SMOOTHING = 0.01;

const oddsOf = (chance: number): number => Math.log((chance + SMOOTHING) / (1 + SMOOTHING - chance));

/** The probability that either sentence follows from the other. */
export const entailmentOf = ({ forward, backward }: Heard): number =>
  Math.max(forward.entails, backward.entails);

/** The probability of a contradiction, read both ways round. */
export const clashOf = ({ forward, backward }: Heard): number =>
  Math.min(forward.contradicts, backward.contradicts);

/** A post of one sentence is one statement, which the inference model reads best and words worst. */
const brevityOf = ({ sentences }: Study): number => 1 / sentences.length;

/** A manual echoes the wording of the developers' long posts, and not that of their remarks or of anyone else. */
export const informalityOf = (study: Study): number =>
  study.post.byDeveloper ? Math.min(1, 2 * brevityOf(study)) : 1;

/** For the chance that a passage is evidence on a claim, for it or against it. */
export function evidenceFeatures(
  passage: Heard,
  { byWords }: Case<Heard>,
  study: Study,
): FeaturesOf<'evidence'> {
  const { weighed, nearness, backward, rival } = passage;
  const entails = entailmentOf(passage);
  const [brief, informal] = [brevityOf(study), informalityOf(study)];
  // The words' ruling also knows of the post's other passages, and of claims that the manual repeats.
  const words = Math.max(nearness.words, byWords && overlaps(byWords, weighed) ? byWords.score / 10 : 0);
  return {
    words,
    sameTopic: weighed.signals.sameTopic,
    cosine: nearness.cosine,
    rival,
    entails,
    informal,
    informalClashes: informal * clashOf(passage),
    brief,
    briefWords: brief * words,
    briefEntails: brief * entails,
    briefDenies: brief * backward.contradicts,
    briefBehind: brief * nearness.behind,
  };
}

/**
 * For the chance that a passage contradicts a claim.
 * @param evidence the passage's log-odds of being evidence
 */
export function alarmFeatures(
  passage: Heard,
  { byWords }: Case<Heard>,
  study: Study,
  evidence: number,
): FeaturesOf<'alarm'> {
  const { weighed, forward, backward } = passage;
  return {
    // Past this the subject is certain, and a closer likeness is no further sign of a contradiction.
    evidence: Math.min(evidence, 1),
    forward: oddsOf(forward.contradicts),
    backward: oddsOf(backward.contradicts),
    wordsObject: Number(byWords?.stance === 'contradicts' && overlaps(byWords, weighed)),
    wordsAgree: Number(byWords?.stance === 'supports'),
    speech: weighed.signals.speech,
    informal: informalityOf(study),
    briefDenies: brevityOf(study) * backward.contradicts,
  };
}
