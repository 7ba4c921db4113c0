import type { Stance } from '../../../ledger/types';
import type { ListedPair } from './shortlist';
import { ENTAILMENT, SAME_SUBJECT } from './tuning';

/** From this share of the claim's words on, a passage is no paraphrase. */
const MOSTLY_COVERED = 0.5;

/** Says why a passage matches, or comes near, as a sentence for a reader. */
export function summaryOf({ assessment, features, forward, backward }: ListedPair, stance: Stance): string {
  const isParaphrase = !assessment.sameWording && assessment.signals.claimCovered < MOSTLY_COVERED;
  const manner = isParaphrase ? ' in other words' : '';
  const sameThing = `It speaks of the same thing${manner}`;
  switch (stance) {
    case 'contradicts':
      return Math.max(forward.contradicts, backward.contradicts) >= ENTAILMENT.sure
        ? `${sameThing}, and it reads as if the two cannot both be true.`
        : `${sameThing}, and seems to disagree.`;
    case 'supports':
      if (forward.entails >= ENTAILMENT.sure) return `It says what the claim says${manner}.`;
      return backward.entails >= ENTAILMENT.sure
        ? `It says${manner} what follows from the claim.`
        : `${sameThing}, and agrees.`;
    case 'unclear':
      return isParaphrase && features.cosine < SAME_SUBJECT
        ? "Its subject is near the claim's."
        : `${sameThing}.`;
  }
}
