// The subject changes from version to version, so an old source may be right for its day and wrong for the manual.
// This file holds the rules that follow from that, and the other reasons to doubt a claim that has good support.
import { compareVersions, readVersion, versionName } from '../base/versions';
import { doubtsStatement } from '../manual/notes/purpose';
import { isOfficial } from './finding';
import type { Finding } from './types';
import { isContradiction } from './urgency';

/** Why a claim is only weak although its support would make it ready. */
export interface Doubt {
  kind: 'later post' | 'partial quote' | 'remark';
  /** A plain sentence that holds no outside text. */
  reason: string;
  /** The later post's finding, for that kind. */
  finding?: Finding;
}

/** Returns a finding's version as "v2.1", in a form that is safe to print. */
export function versionLabel({ version = '' }: Finding): string {
  const read = readVersion(version);
  return read === undefined ? 'a later version' : versionName(read);
}

function isNewer({ version }: Finding, than: Finding): boolean {
  return version !== undefined && than.version !== undefined && compareVersions(version, than.version) > 0;
}

/** Whether an official finding loses to an official opponent about a newer version, up to the manual's own. */
export function isOverruled(finding: Finding, opponents: readonly Finding[]): boolean {
  return (
    isOfficial(finding) &&
    opponents.some((other) => isOfficial(other) && !other.laterVersion && isNewer(other, finding))
  );
}

/** Whether a finding can put older support in doubt. Such a finding is stored even where it gets no row. */
export function canCastDoubt(finding: Finding): boolean {
  const { match, version } = finding;
  return match !== undefined && match.stance !== 'supports' && version !== undefined && isOfficial(finding);
}

/** Whether a quote bears out only a part of its claim. A language model's `unclear` always means that. */
export function isPartial({ match, judge }: Finding): boolean {
  return match?.stance === 'unclear' && (match.partial === true || judge === 'llm');
}

/**
 * Returns the official post about a newer version that bears on a support's claim without supporting it.
 * @param findings all that count on the claim, at any confidence
 */
export function laterPostFor(support: Finding, findings: readonly Finding[]): Finding | undefined {
  return findings
    .filter((finding) => canCastDoubt(finding) && isNewer(finding, support) && finding.item !== support.item)
    .sort(
      (one, other) =>
        Number(isContradiction(other)) - Number(isContradiction(one)) ||
        other.score - one.score ||
        one.id.localeCompare(other.id),
    )[0];
}

/** @param remark what the claim's marker says beside its issue numbers */
export function findDoubt(support: Finding, findings: readonly Finding[], remark: string): Doubt | undefined {
  const finding = laterPostFor(support, findings);
  if (finding) {
    const relation = isContradiction(finding) ? 'may contradict it' : 'bears on it without supporting it';
    const reason = `The support is for ${versionLabel(support)}, and an official post for ${versionLabel(finding)} ${relation}.`;
    return { kind: 'later post', reason, finding };
  }
  if (isPartial(support))
    return { kind: 'partial quote', reason: 'The quote covers only a part of the claim.' };
  if (doubtsStatement(remark))
    return { kind: 'remark', reason: "The marker's remark doubts the statement itself." };
  return undefined;
}
