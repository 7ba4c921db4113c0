// Whether a claim that a finding contradicted has since been corrected to what the finding says.
import type { Readable } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { IdentifiedClaim } from '../../ledger/claim-identity';
import { hasSameValues, valuesOf, wordsOf } from '../../ledger/rewording';
import { closeness } from './locate';
import { conflictBetween, isValue, offsetsOf } from './values';

// A claim that was written anew from the post has most of its words from there.
const REWRITTEN_CLOSENESS = 0.6;

/** @param judged the claim's text when the finding was made */
export function nowAgrees({ excerpt }: Readable, judged: string, present: string): boolean {
  const conflict = excerpt.conflict ?? conflictBetween(judged, excerpt.quote);
  if (present === judged) return false;
  if (!conflict) return hasSameValues(present, excerpt.quote) && !hasSameValues(present, judged);
  if (!isValue(conflict.post)) {
    const times = (text: string): number => offsetsOf(conflict.manual, text).length;
    return (
      times(present) < times(judged) &&
      (isValue(conflict.manual) ||
        !hasSameValues(present, judged) ||
        offsetsOf(conflict.post, present).length > 0)
    );
  }
  const times = (value: string, text: string): number => {
    const [wanted, values] = [valuesOf(wordsOf(value)), valuesOf(wordsOf(text))];
    return values.filter((_, start) => wanted.every((part, index) => values[start + index] === part)).length;
  };
  return (
    times(conflict.post, present) > times(conflict.post, judged) &&
    times(conflict.manual, present) < times(conflict.manual, judged)
  );
}

/** The claim as it was corrected. One that was written anew is a new claim to the ledger, on the same page and issue. */
export function correctedClaim(
  finding: Readable,
  judged: string,
  ledger: Ledger,
): IdentifiedClaim | undefined {
  const { match, excerpt } = finding;
  if (match?.stance !== 'contradicts') return undefined;
  const own = ledger.claimOf(finding);
  const candidates = own
    ? [own]
    : ledger.claims.filter(
        ({ file, issues, text }) =>
          file === match.claim.file &&
          (match.issue === undefined || issues.includes(match.issue)) &&
          closeness(text, excerpt.quote) >= REWRITTEN_CLOSENESS,
      );
  const [claim, ...others] = candidates.filter(({ text }) => nowAgrees(finding, judged, text));
  return others.length === 0 ? claim : undefined;
}
