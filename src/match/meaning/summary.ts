import type { Stance } from '../../ledger/types';
import type { Heard } from './hearing';
import { SURE } from './limits';

/** From these on, a passage has much of the claim's wording, and its subject. */
const NOTABLE = { claimCovered: 0.5, cosine: 0.5 };

/** Why a passage matches, or comes near, as a sentence for a reader. */
export function summaryOf({ weighed, nearness, forward, backward }: Heard, stance: Stance): string {
  const isParaphrase = !weighed.sameWording && weighed.signals.claimCovered < NOTABLE.claimCovered;
  const manner = isParaphrase ? ' in other words' : '';
  const sameThing = `It speaks of the same thing${manner}`;
  switch (stance) {
    case 'contradicts':
      return Math.max(forward.contradicts, backward.contradicts) >= SURE
        ? `${sameThing}, and it reads as if the two cannot both be true.`
        : `${sameThing}, and seems to disagree.`;
    case 'supports':
      if (forward.entails >= SURE) return `It says what the claim says${manner}.`;
      return backward.entails >= SURE
        ? `It says${manner} what follows from the claim.`
        : `${sameThing}, and agrees.`;
    case 'unclear':
      return isParaphrase && nearness.cosine < NOTABLE.cosine
        ? "Its subject is near the claim's."
        : `${sameThing}.`;
  }
}
