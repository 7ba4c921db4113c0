// Decides which findings are independent: their own words, from different people. In doubt, two count as one.
import { authorFingerprint, hasSameLink, hasSameWords, nameKey } from './fingerprint';
import type { Finding } from './types';

/**
 * Returns the author's name only if it is stored, so that a run that has read withheld text again agrees with a
 * command.
 */
function storedName({ withheld, excerpt }: Finding): string | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt?.author;
}

function authorFingerprintOf(finding: Finding): string | undefined {
  const name = storedName(finding);
  return name === undefined ? finding.withheld?.author : authorFingerprint(name);
}

function mayShareAuthor(one: Finding, other: Finding): boolean {
  if (one.source === other.source && one.item === other.item) return true;
  const [name, otherName] = [storedName(one), storedName(other)];
  if (name !== undefined && otherName !== undefined) return nameKey(name) === nameKey(otherName);
  const [fingerprint, otherFingerprint] = [authorFingerprintOf(one), authorFingerprintOf(other)];
  // An unknown author may be anyone on that source, or any other unknown author.
  return (
    fingerprint === otherFingerprint || ((!fingerprint || !otherFingerprint) && one.source === other.source)
  );
}

const repeats = (one: Finding, other: Finding): boolean =>
  hasSameLink(one, other) || hasSameWords(one, other);

function publishedAt({ withheld, excerpt, foundAt }: Finding): string {
  return (withheld ? undefined : excerpt?.publishedAt) ?? foundAt;
}

/** Leaves out each finding that repeats the words or the post of an earlier one. */
export function originals(findings: readonly Finding[]): Finding[] {
  return findings
    .toSorted(
      (one, other) => publishedAt(one).localeCompare(publishedAt(other)) || one.id.localeCompare(other.id),
    )
    .filter((finding, index, all) => !all.slice(0, index).some((earlier) => repeats(finding, earlier)));
}

export function countAuthors(findings: readonly Finding[]): number {
  const isUnknown = (finding: Finding): number => Number(!authorFingerprintOf(finding));
  const authors: Finding[] = [];
  for (const finding of findings.toSorted((one, other) => isUnknown(one) - isUnknown(other)))
    if (!authors.some((counted) => mayShareAuthor(counted, finding))) authors.push(finding);
  return authors.length;
}
