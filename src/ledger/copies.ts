// Finds the findings that repeat each other, and decides which gets the credit, so that one fact is posted once.
import { groupBy } from '../base/lists';
import { isMatched, subjectOf } from './finding';
import { hasSameLink, hasSameWords } from './fingerprint';
import { AUTHORITIES } from './item';
import type { Finding } from './types';

function areCopies(left: Finding, right: Finding): boolean {
  if (left.source === right.source) {
    if (left.item === right.item) return left.provisional !== right.provisional;
    // Within one source, the same words are a copy only if an author of another authority repeats them.
    if (left.authority === right.authority) return false;
  }
  if (left.match?.stance !== right.match?.stance) return false;
  return (left.match !== undefined && hasSameLink(left, right)) || hasSameWords(left, right);
}

/** Sorts the finding that better deserves the credit first, without regard to which was found first. */
export function byCredit(left: Finding, right: Finding): number {
  return (
    Number(isMatched(right)) - Number(isMatched(left)) ||
    AUTHORITIES.indexOf(left.authority) - AUTHORITIES.indexOf(right.authority) ||
    Number(left.provisional ?? false) - Number(right.provisional ?? false)
  );
}

export interface Copies {
  /** Returns the other findings that say the same in the same words, with the one to credit first. */
  copiesOf: (finding: Finding) => Finding[];
  /** Returns the copy that deserves the credit more than this finding, if there is one. */
  originalOf: (finding: Finding) => Finding | undefined;
  /** Returns the same finding under other ids. A source that was renamed finds its posts again, with new ids. */
  duplicatesOf: (finding: Finding) => Finding[];
  /** Counts the people who have said the same of the claim in their own words, including this finding's author. */
  agreeing: (finding: Finding) => number;
}

/** @param sourceOrder the configured sources. Between two equal findings of one run, the earlier source gets the credit */
export function indexCopies(
  findings: Iterable<Finding>,
  sourceOrder: readonly string[],
  isRejected: (id: string) => boolean,
): Copies {
  const bySubject = groupBy(findings, subjectOf);
  const peersOf = (finding: Finding): Finding[] =>
    (bySubject.get(subjectOf(finding)) ?? []).filter((peer) => peer.id !== finding.id && !peer.copyOf);
  const isPosted = (finding: Finding): number => Number(finding.comment?.status === 'posted');
  const byClaimToCredit = (left: Finding, right: Finding): number =>
    byCredit(left, right) ||
    isPosted(right) - isPosted(left) ||
    left.foundAt.localeCompare(right.foundAt) ||
    sourceOrder.indexOf(left.source) - sourceOrder.indexOf(right.source);
  const copiesOf = (finding: Finding): Finding[] =>
    peersOf(finding)
      .filter((peer) => areCopies(finding, peer))
      .sort(byClaimToCredit);

  return {
    copiesOf,
    duplicatesOf: (finding) =>
      (bySubject.get(subjectOf(finding)) ?? []).filter(
        (peer) =>
          peer.id !== finding.id &&
          peer.item === finding.item &&
          peer.provisional === finding.provisional &&
          hasSameLink(peer, finding) &&
          hasSameWords(peer, finding),
      ),
    originalOf: (finding) => copiesOf(finding).find((copy) => byClaimToCredit(copy, finding) < 0),
    agreeing: (finding) => {
      if (finding.match?.stance === 'unclear') return 1;
      const agrees = (peer: Finding): boolean =>
        isMatched(peer) &&
        !isRejected(peer.id) &&
        !peer.match.sameWording &&
        peer.match.stance === finding.match?.stance &&
        // Two objections agree only where both are known to give the same value.
        (peer.match.stance === 'supports' ||
          (peer.excerpt !== undefined && peer.excerpt.conflict?.post === finding.excerpt?.conflict?.post)) &&
        !areCopies(finding, peer);
      const authors = [finding, ...peersOf(finding).filter(agrees)];
      return new Set(authors.map((counted) => counted.excerpt?.author ?? `${counted.source} ${counted.item}`))
        .size;
    },
  };
}
