// Tests whether a person has since corrected a claim to what the finding that contradicted it says.
import { replaceValue } from '../base/quantity/replace';
import type { IdentifiedClaim } from '../ledger/claim-identity';
import type { Readable } from '../ledger/finding';
import { type Ledger, refTo } from '../ledger/ledger';
import { hasSameValues, hasWordsOf, valuesOf, wordCoverage, wordsOf } from '../ledger/rewording';
import { plainText } from '../manual/inline';

/** A claim that was rewritten from the post has at least this share of its words from there. */
const REWRITTEN_COVERAGE = 0.6;

/** Counts how often a text has a value, however it is spelled. */
function countValue(text: string, value: string): number {
  const [wanted, values] = [valuesOf(wordsOf(value)), valuesOf(wordsOf(text))];
  return values.filter((_, start) => wanted.every((part, index) => values[start + index] === part)).length;
}

/** @param judged the claim's text when the finding was made */
export function nowAgrees({ excerpt }: Readable, judged: string, present: string): boolean {
  const { quote, replacement } = excerpt;
  const conflict = excerpt.conflict ?? replaceValue(judged, quote)?.values;
  if (!conflict) {
    const expected = replacement ? plainText(replacement.to) : quote;
    return hasSameValues(present, expected) && !hasSameValues(present, judged);
  }
  const { manual, post } = conflict;
  const [firstValue = 'not'] = valuesOf(wordsOf(post));
  if (firstValue !== 'not')
    return (
      countValue(present, post) > countValue(judged, post) &&
      countValue(present, manual) < countValue(judged, manual)
    );
  // The disputed words must be gone, and not just replaced by others that say the same.
  const isGone = hasWordsOf(judged, manual) && !hasWordsOf(present, manual);
  return isGone && (!hasSameValues(present, judged) || hasWordsOf(present, post));
}

/** Finds the corrected claim. One that was rewritten is a new claim to the ledger, on the same page and issue. */
function correctedClaim(finding: Readable, judged: string, ledger: Ledger): IdentifiedClaim | undefined {
  const { match, excerpt } = finding;
  if (match?.stance !== 'contradicts') return undefined;
  const own = ledger.claimOf(finding);
  const candidates = own
    ? [own]
    : ledger.claims.filter(
        ({ file, issues, text }) =>
          file === match.claim.file &&
          (match.issue === undefined || issues.includes(match.issue)) &&
          wordCoverage(text, excerpt.quote) >= REWRITTEN_COVERAGE,
      );
  const [claim, ...others] = candidates.filter(({ text }) => nowAgrees(finding, judged, text));
  return others.length === 0 ? claim : undefined;
}

/** Returns a contradiction as the support that it has become, if its claim was corrected to what it says. */
export function asSupportIfCorrected(
  finding: Readable,
  judged: string,
  ledger: Ledger,
): Readable | undefined {
  const claim = correctedClaim(finding, judged, ledger);
  return (
    claim &&
    finding.match && {
      ...finding,
      outdated: undefined,
      match: { ...finding.match, claim: refTo(claim), stance: 'supports', sameWording: false },
    }
  );
}
