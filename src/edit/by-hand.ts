// Whether a claim that a finding contradicted has since been corrected to what the finding says.
import type { Readable } from '../ledger/finding';
import { type Ledger, refTo } from '../ledger/ledger';
import type { IdentifiedClaim } from '../ledger/claim-identity';
import { hasSameValues, valuesOf, wordsOf } from '../ledger/rewording';
import { closeness } from './locate';
import { conflictBetween, isValue, offsetsOf } from './values';

// A claim that was written anew from the post has most of its words from there.
const REWRITTEN_CLOSENESS = 0.6;

/** How often a text has a value, however it is spelled. */
function timesIn(text: string, value: string): number {
  const [wanted, values] = [valuesOf(wordsOf(value)), valuesOf(wordsOf(text))];
  return values.filter((_, start) => wanted.every((part, index) => values[start + index] === part)).length;
}

/** @param judged the claim's text when the finding was made */
export function nowAgrees({ excerpt }: Readable, judged: string, present: string): boolean {
  const conflict = excerpt.conflict ?? conflictBetween(judged, excerpt.quote);
  if (!conflict) return hasSameValues(present, excerpt.quote) && !hasSameValues(present, judged);
  const { manual, post } = conflict;
  if (isValue(post))
    return (
      timesIn(present, post) > timesIn(judged, post) && timesIn(present, manual) < timesIn(judged, manual)
    );
  // The disputed words must be gone, and not just for others that say the same.
  const isGone = offsetsOf(manual, present).length < offsetsOf(manual, judged).length;
  return isGone && (!hasSameValues(present, judged) || offsetsOf(post, present).length > 0);
}

/** The claim as it was corrected. One that was written anew is a new claim to the ledger, on the same page and issue. */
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
          closeness(text, excerpt.quote) >= REWRITTEN_CLOSENESS,
      );
  const [claim, ...others] = candidates.filter(({ text }) => nowAgrees(finding, judged, text));
  return others.length === 0 ? claim : undefined;
}

/** A contradiction as the support that it has become. Nothing unless its claim was corrected to what it says. */
export function asBorneOut(finding: Readable, judged: string, ledger: Ledger): Readable | undefined {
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
