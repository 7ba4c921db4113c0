// Decides which findings say that the manual is wrong, and how far a reader should trust that.
import { isMatched, isSure } from './finding';
import type { Finding } from './types';

/** Whether it disagrees with a claim, at any confidence. */
export function isContradiction({ match }: Finding): boolean {
  return match?.stance === 'contradicts';
}

/** Whether it disagrees with text that has no marker. A language model's may also be a version change. */
export function isCorrection({ triage, judge }: Finding): boolean {
  return triage?.category === 'correction' || (judge === 'llm' && triage?.statement !== undefined);
}

/** Whether it disagrees with the manual at all, so that `fix` may be asked of it. */
export function isConflict(finding: Finding): boolean {
  return isContradiction(finding) || isCorrection(finding);
}

/**
 * Whether it is a conflict that word rules only suspect: a Low contradiction, or a correction. Most of those are
 * false, so they are shown as possible evidence, ranked by score, and lapse. A finding with no judge is by words.
 */
export function mayDiffer(finding: Finding): boolean {
  if (!isContradiction(finding)) return isCorrection(finding) && finding.judge !== 'llm';
  return !isMatched(finding) && (finding.judge ?? 'words') === 'words';
}

/** Whether it is a conflict that is likely to be real. Such a finding always gets a row, and never lapses. */
export function isFirmConflict(finding: Finding): boolean {
  return isContradiction(finding) ? !mayDiffer(finding) : isCorrection(finding) && isSure(finding);
}

/** Sorts High and Medium contradictions first, then the other firm conflicts, then the rest, each by its score. */
export function byUrgency(left: Finding, right: Finding): number {
  const urgency = (finding: Finding): number =>
    isFirmConflict(finding) ? 1 + Number(isMatched(finding)) : 0;
  return urgency(right) - urgency(left) || right.score - left.score || left.id.localeCompare(right.id);
}

/** Returns a finding as `fix` takes it. A correction of unmarked text leaves alone a claim that it also bears on. */
export function asCorrection(finding: Finding): Finding {
  return finding.triage && !isContradiction(finding)
    ? { ...finding, match: undefined, outdated: undefined }
    : finding;
}
