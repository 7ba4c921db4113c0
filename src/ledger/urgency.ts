import type { Finding } from './types';

/** It conflicts with an open claim, at any confidence. */
export function isContradiction({ match }: Finding): boolean {
  return match?.stance === 'contradicts';
}

/** It conflicts with what the manual gives as verified. */
export function isCorrection({ triage }: Finding): boolean {
  return triage?.category === 'correction';
}

/** It says that the manual is wrong, so it is always listed and never lapses. */
export function isConflict(finding: Finding): boolean {
  return isContradiction(finding) || isCorrection(finding);
}

/** Contradictions, then corrections, then the rest, each by its score. */
export function byUrgency(left: Finding, right: Finding): number {
  const urgency = (finding: Finding): number =>
    isContradiction(finding) ? 2 : Number(isCorrection(finding));
  return urgency(right) - urgency(left) || right.score - left.score || left.id.localeCompare(right.id);
}

/** A finding as `fix` takes it. A correction to verified text does nothing to a claim that it may also bear on. */
export function asCorrection(finding: Finding): Finding {
  return finding.triage && !isContradiction(finding)
    ? { ...finding, match: undefined, outdated: undefined }
    : finding;
}
