import { shortHash } from '../base/hash';
import { groupBy } from '../base/lists';
import { AUTHORITIES } from './item';
import type { Excerpt, Finding } from './types';

const ID_LENGTH = 10;

export type MatchedFinding = Finding & { match: NonNullable<Finding['match']> };

/** A finding that has its text. A source whose text may not be stored must read it again first. */
export type Readable<Kind extends Finding = Finding> = Kind & { excerpt: Excerpt };

/** Whether it is a High or Medium match. Everything else is for triage. */
export function isMatched<Kind extends Finding>(finding: Kind): finding is Kind & MatchedFinding {
  return finding.match !== undefined && finding.match.confidence !== 'low';
}

/** Whether its source's word alone settles a claim, as authority levels 1 to 3 do. */
export function isOfficial({ authority }: Pick<Finding, 'authority'>): boolean {
  return AUTHORITIES.indexOf(authority) <= AUTHORITIES.indexOf('changelog');
}

/** Whether a language model made the verdict and was sure of it. */
export function isSure({ judge, match, triage }: Finding): boolean {
  return judge === 'llm' && (match ?? triage)?.confidence === 'high';
}

export function isReadable<Kind extends Finding>(finding: Kind): finding is Readable<Kind> {
  return finding.excerpt !== undefined;
}

/** Whether it waits for its comment. */
export function isDue(finding: Finding): boolean {
  return finding.comment?.status === 'due';
}

export function isDelivered(finding: Finding): boolean {
  return finding.listed !== undefined && !isDue(finding);
}

export function claimSubject(issue: number | undefined, claim: { text: string }): string {
  return `#${issue ?? ''} ${claim.text}`;
}

/** Names what a finding bears on: a claim with its issue, or else a page of the manual or one statement of it. */
export function subjectOf({ match, triage, judge }: Pick<Finding, 'match' | 'triage' | 'judge'>): string {
  if (match) return claimSubject(match.issue, match.claim);
  return `page ${triage?.section.file ?? ''} ${judge === 'llm' ? (triage?.statement?.text ?? '') : ''}`;
}

/** Makes a finding's id. It uses no line number or date, so that the same evidence always has the same id. */
export function findingId(finding: Pick<Finding, 'source' | 'item' | 'match'>, passageHash: string): string {
  // A triage entry's section may move as the manual grows, and it is still the same entry.
  const subject = finding.match ? subjectOf(finding) : '';
  return shortHash(ID_LENGTH, finding.source, finding.item, subject, passageHash);
}

export function hashPassage(quote: string): string {
  return shortHash(ID_LENGTH, quote);
}

export function passageHashOf(finding: Finding): string {
  return finding.withheld?.hash ?? hashPassage(finding.excerpt?.quote ?? '');
}

/** Sorts High and Medium contradictions first, and then by score. */
function byImportance(left: Finding, right: Finding): number {
  const conflicts = (finding: Finding): number =>
    Number(isMatched(finding) && finding.match.stance === 'contradicts');
  return conflicts(right) - conflicts(left) || right.score - left.score || left.id.localeCompare(right.id);
}

/** Sorts by importance, but keeps the findings on one claim together, and within those the ones with the same quote. */
export function inReadingOrder<Kind extends Finding>(findings: readonly Kind[]): Kind[] {
  const topicOf = (finding: Finding): string =>
    isMatched(finding) ? `${finding.match.stance} ${subjectOf(finding)}` : finding.id;
  const together = (some: readonly Kind[], keyOf: (finding: Kind) => unknown): Kind[][] => [
    ...groupBy(some, keyOf).values(),
  ];
  return together(findings.toSorted(byImportance), topicOf).flatMap((topic) =>
    together(topic, passageHashOf).flat(),
  );
}
